import type { Stackup } from '../../design/types.js';
import { addScaled, dot, rowProducts, sandwich, symmetric, times, type Rows } from '../dense/small.js';
import type { Element } from '../kernel/elements.js';
import type { Mesh } from '../mesh/types.js';
import type { Artwork } from '../types.js';
import type { Basis } from './basis.js';
import type { Late } from './late.js';
import { energyBetween } from './magnetic.js';

/**
 * The copper's impedance between its patterns of current, the terminals' first. "Late" terms are what retardation adds
 * at the design frequency. Inductances are over μ₀/4π, in mm. Elastances are over 1/4πε₀, per mm, and have a further
 * row for the voltage in each port's plane.
 */
export interface Projection {
  inductance: Rows;
  lateInductance: Rows;
  /** Over the copper's surface resistance. */
  resistance: Rows;
  elastance: Rows;
  lateElastance: Rows;
  /** The part of the elastance that is in the dielectric. */
  lossyElastance: Rows;
  /** For each port, how much of each pattern crosses its plane. */
  portCurrents: Rows;
}

/** By Wheeler's filling factor, from the elastance that the same charges would have in air. */
function dielectricShare(inAir: Rows, er: number): Rows {
  const unit = symmetric(inAir.length, (i, j) => (i === j ? 1 : 0));
  // With next to no dielectric the difference is lost in the error, and the field is mostly under the copper.
  if (er < 1.2) return unit.map((row) => row.map((value) => 0.7 * value));
  const inverse = sandwich(unit, inAir, unit);
  return symmetric(unit.length, (i, j) => (er / (er - 1)) * (unit[i][j] - inverse[i * unit.length + j]));
}

function resistanceOf(
  { currents }: Basis,
  elements: Element[],
  { staves }: Mesh,
  { heightMm, copperMm }: Stackup,
): Rows {
  const squares = staves.map(({ arcMm, wires }) => (copperMm > 0 ? heightMm / (arcMm * wires.length) : 0));
  const perMm2 = Float64Array.from(elements, ({ lossPerMm2 }) => lossPerMm2);
  const drops = currents.map(({ moments }) => ({
    x: times(moments.x, perMm2),
    y: times(moments.y, perMm2),
    staves: moments.staves.map((current, stave) => current * squares[stave]),
  }));
  return symmetric(currents.length, (i, j) => energyBetween(currents[i].moments, drops[j]));
}

/** Even current in each cell misses the energy of its slope, which would make every wave (βΔ)²/12 too fast. */
function inductanceOf({ currents, charges, charging }: Basis, elements: Element[], inAir: Rows): Rows {
  const spreads = Float64Array.from(elements, ({ lengthwiseMm2 }) => lengthwiseMm2);
  const sloped = charges.map((pattern) => times(pattern.charges, spreads));
  const missed = rowProducts(
    charging,
    symmetric(charges.length, (i, j) => dot(sloped[i], inAir[j]) + dot(sloped[j], inAir[i])),
  );
  return symmetric(
    currents.length,
    (i, j) => energyBetween(currents[i].moments, currents[j].potential) + dot(charging[i], missed[j]),
  );
}

/** `inAir` holds the potentials that the basis's charges would have with no dielectric. */
export function project(
  { substrate }: Artwork,
  mesh: Mesh,
  elements: Element[],
  basis: Basis,
  inAir: Rows,
  late: Late,
): Projection {
  const { charges, charging } = basis;
  const planes = mesh.probes.map(({ voltage }) =>
    Float64Array.from(charges, ({ potentials }) =>
      voltage.reduce((sum, { cell, weight }) => sum + weight * potentials[cell], 0),
    ),
  );
  // Each row reads the potentials of the charges, and the voltage along some uprights.
  const readings = [...charging, ...planes];
  const uprights = late.rising[0].length;
  const lateCopper = rowProducts(charging, late.elastance);
  late.rising.forEach((rising, current) =>
    rising.forEach((share, at) => addScaled(lateCopper[current], share, late.toCharges[at])),
  );
  const lateUpright = rowProducts(charging, late.toCharges);
  rowProducts(late.rising, late.toUprights).forEach((row, current) => addScaled(lateUpright[current], 1, row));
  const lateElastance = rowProducts(readings, lateCopper);
  rowProducts(late.rising, lateUpright).forEach((row, current) => addScaled(lateElastance[current], 1, row));
  planes.forEach((_, port) =>
    addScaled(
      lateElastance[charging.length + port],
      1,
      Float64Array.from(lateUpright, (row) => row[uprights + port]),
    ),
  );

  const lossy = dielectricShare(
    symmetric(charges.length, (i, j) => dot(charges[i].charges, inAir[j])),
    substrate.er,
  );
  return {
    inductance: inductanceOf(basis, elements, inAir),
    lateInductance: late.inductance,
    resistance: resistanceOf(basis, elements, mesh, substrate),
    elastance: rowProducts(readings, charging),
    lateElastance,
    lossyElastance: rowProducts(readings, rowProducts(charging, lossy)),
    portCurrents: mesh.probes.map(({ outside }, port) => {
      const held = Float64Array.from(charges, (pattern) =>
        outside.reduce((sum, cell) => sum + pattern.charges[cell], 0),
      );
      return Float64Array.from(charging, (rates, current) => (current === port ? 1 : 0) - dot(rates, held));
    }),
  };
}
