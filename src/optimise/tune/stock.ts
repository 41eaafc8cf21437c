// Tuning keeps to the capacitors that are stocked, for as long as they can meet the spec.

import { ascending } from '../../base/collections.js';
import { isStockedTight, valuesAround } from '../../board/stock.js';
import { worstShare, type SpecCheck } from '../../circuit/spec.js';
import type { CapacitorValue } from '../../design/part-types.js';
import type { Knob } from '../../layout/knobs.js';
import type { Problem } from './problem.js';

/** A value in a tight grade is tried within this many strides of the best one. */
const TIGHT_REACH = 2;

function settingsAround({ nominal, stride }: Knob<unknown>, values: CapacitorValue[], strides: number): number[] {
  return valuesAround(values, nominal + strides * stride).map(({ farads }) => (farads - nominal) / stride);
}

/** A capacitor's settings near `strides` at which it is stocked in a tight grade. */
export function tightSettings(knob: Knob<unknown>, strides: number): number[] {
  const tight = (knob.stock ?? []).filter(isStockedTight);
  return settingsAround(knob, tight, strides).filter((setting) => Math.abs(setting - strides) <= TIGHT_REACH);
}

/** Those, and its settings for the stock values either side. */
export function stockSettings(knob: Knob<unknown>, strides: number): number[] {
  return ascending([...settingsAround(knob, knob.stock ?? [], strides), ...tightSettings(knob, strides)]);
}

/** Whether each capacitor that tuning may change has a value that it may take. A pinned one does not count. */
export function keepsToStock<Layout>({ knobs }: Problem<Layout>, strides: number[]): boolean {
  return knobs.every(({ stock, nominal, stride }, index) => {
    const setting = nominal + strides[index] * stride;
    return !stock || stock.some(({ farads }) => Math.abs(farads / setting - 1) < 1e-9);
  });
}

/** The same problem with every value that is made, or nothing if that adds none. */
export function withAllValues<Layout>(problem: Problem<Layout>): Problem<Layout> | undefined {
  if (problem.knobs.every(({ stock, made = stock }) => made?.length === stock?.length)) return undefined;
  return { ...problem, knobs: problem.knobs.map((knob) => ({ ...knob, stock: knob.made ?? knob.stock })) };
}

/**
 * Orders solved boards, best least. Those that meet their spec from stock rank by their cost, and under 1. Those that meet
 * it otherwise come next, and then those that miss it, by their worst share of a limit.
 */
export function rankOf({ spec, cost, isFromStock }: { spec: SpecCheck[]; cost: number; isFromStock: boolean }): number {
  const share = worstShare(spec);
  return share > 1 ? 1 + share : (isFromStock ? 0 : 1) + cost / (1 + cost);
}

/** The nominal settings, but for each capacitor that has a tight grade nearby, which tuning will take. */
export function tightStart<Layout>({ knobs }: Problem<Layout>): number[] {
  return knobs.map((knob) => tightSettings(knob, 0).toSorted((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0);
}
