// The pieces of an openEMS input file, in millimetres.

import { EPSILON0_F_PER_M, LIGHT_M_PER_S } from '../../base/constants.js';
import { hypot } from '../../base/math.js';
import type { Stackup } from '../../design/types.js';
import { onGrid } from './axis.js';

export type Span = [number, number];
export type Solid = Record<'x' | 'y' | 'z', Span>;
export type Lines = Record<keyof Solid, number[]>;

export function tag(name: string, attributes: Record<string, string | number>, ...children: string[]): string {
  const open = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${value}"`)].join(' ');
  return children.length ? `<${open}>\n${children.join('\n')}\n</${name}>` : `<${open}/>`;
}

export function boxes(priority: number, ...solids: Solid[]): string {
  const corner = ({ x, y, z }: Solid, end: number): string => tag(`P${end + 1}`, { X: x[end], Y: y[end], Z: z[end] });
  const box = (solid: Solid): string => tag('Box', { Priority: priority }, corner(solid, 0) + corner(solid, 1));
  return tag('Primitives', {}, ...solids.map(box));
}

/** With each face 1 nm proud of its mesh line, so that rounding cannot leave the line outside. */
export function proud({ x, y, z }: Solid): Solid {
  const wider = ([from, to]: Span): Span => [onGrid(from - 1e-6), onGrid(to + 1e-6)];
  return { x: wider(x), y: wider(y), z: wider(z) };
}

/** Its loss tangent is exact at `frequencyHz`. */
export function laminate({ er, tanD }: Stackup, frequencyHz: number, slab: Solid): string {
  const siemensPerM = 2 * Math.PI * frequencyHz * EPSILON0_F_PER_M * er * tanD;
  return tag('Material', { Name: 'laminate' }, tag('Property', { Epsilon: er, Kappa: siemensPerM }), boxes(0, slab));
}

/** How long the Gaussian pulse lasts that is 20 dB down at `pulseHz`. */
export function pulseSecondsOf(pulseHz: number): number {
  return 9 / (Math.PI * pulseHz);
}

function timestepsIn(seconds: number, { x, y, z }: Lines): number {
  const least = (mm: number[]): number => Math.min(...mm.slice(1).map((line, index) => line - mm[index]));
  const courantMm = 1 / hypot(...[x, y, z].map((mm) => 1 / least(mm)));
  return Math.min(Math.ceil((seconds * LIGHT_M_PER_S * 1e3) / courantMm), 2e9);
}

export interface Simulation {
  lines: Lines;
  pulseHz: number;
  /** The longest that it runs for. */
  seconds: number;
  walls: Record<string, string>;
  properties: string[];
}

export function inputFile({ lines, pulseHz, seconds, walls, properties }: Simulation): string {
  const fdtd = tag(
    'FDTD',
    { NumberOfTimesteps: timestepsIn(seconds, lines), endCriteria: 1e-6, f_max: pulseHz, OverSampling: 4 },
    tag('Excitation', { Type: 0, f0: 0, fc: pulseHz }),
    tag('BoundaryCond', walls),
  );
  const grid = Object.entries({ XLines: lines.x, YLines: lines.y, ZLines: lines.z }).map(
    ([name, mm]) => `<${name}>${mm}</${name}>`,
  );
  const structure = tag(
    'ContinuousStructure',
    { CoordSystem: 0 },
    tag('RectilinearGrid', { DeltaUnit: 0.001, CoordSystem: 0 }, ...grid),
    tag('Properties', {}, ...properties),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('openEMS', {}, fdtd, structure)}\n`;
}
