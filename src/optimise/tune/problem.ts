import { pointsAcross, type Target } from '../../circuit/goals.js';
import type { Design } from '../../design/types.js';
import { targetFor, type Device } from '../../devices/device.js';
import { turn, type Knob } from '../../layout/knobs.js';
import { guardsOf, type Guard } from './guards.js';

/** Between points this share of the frequency apart, an error is a parabola. */
const TUNED_STEP = 0.05;

/** A nominal layout and all that may be done to it. */
export interface Problem<Layout> {
  device: Device<Layout>;
  design: Design;
  target: Target;
  /** The few of the target's frequencies that tuning looks at. */
  tunedHz: number[];
  guards: Guard[];
  nominal: Layout;
  knobs: Knob<Layout>[];
  /** A further wall, which squeezes the board. */
  mostAreaMm2?: number;
}

/** With no regard for what happens outside the band, which is enough for an estimate. */
export function unguardedProblem<Layout>(device: Device<Layout>, design: Design, nominal: Layout): Problem<Layout> {
  const target = targetFor(device, design);
  return {
    ...{ device, design, target, nominal, guards: [] },
    tunedHz: target.bandsHz ? pointsAcross(target.bandsHz, TUNED_STEP) : target.heldHz,
    knobs: device.knobs(design, nominal),
  };
}

export function problemOf<Layout>(device: Device<Layout>, design: Design, nominal: Layout): Problem<Layout> {
  const problem = unguardedProblem(device, design, nominal);
  if (design.spec.bandwidthPercent !== undefined) return problem;
  return { ...problem, guards: guardsOf(problem.target, design.spec, device.ideal(design, nominal)) };
}

/** The layout with each knob so many strides from its nominal value. */
export function layoutAt<Layout>({ nominal, knobs }: Problem<Layout>, strides: number[]): Layout {
  return turn(nominal, knobs, strides);
}

/** Whether the settings break the layout's symmetry. */
export function usesReserve<Layout>({ knobs }: Problem<Layout>, strides: number[]): boolean {
  return knobs.some(({ isReserve }, index) => isReserve && strides[index] !== 0);
}
