import { given } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { defaultSpec, GREATEST_LIMIT, LIMIT_NAMES, limitsIn } from '../../design/spec.js';
import { ASSUMED_TOLERANCES, limitOf, type Tolerance } from '../../design/tolerances.js';
import type { Spec, Topology } from '../../design/types.js';
import { kindsWith, requirePorts, type Kind } from '../../devices/registry.js';
import type { Artwork } from '../../field/types.js';
import type { BoardFile } from '../../formats/board-file/schema.js';
import { nameOf, toleranceText, VARIABLES } from '../../optimise/yield/labels.js';
import type { Deviation, Variable } from '../../optimise/yield/types.js';
import { describedBands, describedKind } from '../described.js';
import type { Study } from './types.js';

/** What stands in for the description's own. */
export interface StudyOverrides {
  topology?: Topology;
  splitDb?: number;
  spec?: Partial<Spec>;
  tolerances?: Partial<Record<Variable, Tolerance>>;
}

/** Beyond this share of a nominal value, three solutions no longer describe a variable. */
const WIDEST_SHARE = 0.5;
const WIDEST_PART_SHARE = 0.9;
const WIDEST = { etchMm: 0.5, henries: 2e-9 };

function specOf({ spec: described, bandsHz }: BoardFile, overrides: Partial<Spec>): { spec: Spec; assumed: string[] } {
  const [stated, usual] = [limitsIn({ ...described, ...given(overrides) }), defaultSpec(bandsHz)];
  const assumed = (Object.keys(usual) as (keyof Spec)[])
    .filter((key) => !(key in stated))
    .map((key) => `${LIMIT_NAMES[key][0]} ${usual[key]}${LIMIT_NAMES[key][1]}`);
  return { spec: { ...usual, ...stated }, assumed };
}

function tolerancesOf(
  { substrate, parts }: Artwork,
  description: BoardFile,
  overrides: StudyOverrides['tolerances'] = {},
): { tolerances: Deviation; assumed: string[] } {
  const defaulted = new Set<Variable>();
  function settle(
    variable: Variable,
    described: number | undefined,
    nominal: number | undefined,
    widest: number,
  ): number {
    const own = overrides[variable] ?? described;
    const tolerance = own ?? ASSUMED_TOLERANCES[variable];
    if (typeof tolerance !== 'number' && nominal === undefined) {
      throw new InputError(`The tolerance on ${nameOf(variable)} cannot be a percentage. Give it with a unit.`);
    }
    const value = limitOf(tolerance, nominal ?? 0);
    if (own === undefined) defaulted.add(variable);
    // A description's tolerance means nothing once the copper is taken as an ideal sheet, or the dielectric as air.
    if (own === undefined || (widest === 0 && overrides[variable] === undefined)) return Math.min(value, widest);
    if (value >= 0 && value <= widest) return value;
    throw new InputError(
      `The tolerance on ${nameOf(variable)} must be from 0 to ${toleranceText(variable, widest)} on this board, ` +
        `and is ${value < 0 ? 'negative' : toleranceText(variable, value)}.`,
    );
  }
  const { er, heightMm, copperMm } = substrate;
  const described = description.tolerances ?? {};
  const entries = parts.map(({ farads, ohms }, index) => ({ ...description.parts[index], farads, ohms }));
  const tolerances = {
    er: settle('er', described.er, er, Math.min(WIDEST_SHARE * er, er - 1)),
    heightMm: settle('heightMm', described.heightMm, heightMm, WIDEST_SHARE * heightMm),
    etchMm: settle('etchMm', described.etchMm, undefined, WIDEST.etchMm),
    copperMm: settle('copperMm', described.copperMm, copperMm, WIDEST_SHARE * copperMm),
    // A part is exact in the shortcut, so its value need only stay above zero.
    farads: entries.map((part) =>
      part.kind === 'resistor'
        ? 0
        : settle('farads', part.toleranceFarads, part.farads, WIDEST_PART_SHARE * part.farads),
    ),
    henries: entries.map(({ toleranceHenries }) => settle('henries', toleranceHenries, undefined, WIDEST.henries)),
    ohms: entries.map((part) =>
      part.kind === 'resistor' ? settle('ohms', part.toleranceOhms, part.ohms, WIDEST_PART_SHARE * part.ohms) : 0,
    ),
  };
  const assumed = VARIABLES.filter((variable) => defaulted.has(variable));
  return {
    tolerances,
    assumed: assumed.map(
      (variable) => `${nameOf(variable, tolerances)} ${toleranceText(variable, tolerances[variable])}`,
    ),
  };
}

/** A topology that is given for a board with one port too few is taken to have a load on its isolated port. */
function kindOf(description: BoardFile, topology?: Topology): Kind | undefined {
  if (!topology || topology === description.topology) return describedKind(description);
  return kindsWith(description.ports.length).find((kind) => kind.topology === topology) ?? { topology };
}

/** The study of a board.json: its own limits and tolerances, under `overrides` and over stated defaults. */
export function studyOf(description: BoardFile, artwork: Artwork, overrides: StudyOverrides = {}): Study {
  const kind = kindOf(description, overrides.topology);
  requirePorts('A tolerance study', artwork.ports.length, kind);
  if (!kind) {
    const choices = [...new Set(kindsWith(artwork.ports.length).map(({ topology }) => topology))].join(', ');
    throw new InputError(`The board does not say what kind of device it is. Add --topology with one of ${choices}.`);
  }
  const splitDb = overrides.splitDb ?? description.splitDb ?? 0;
  if (!(Math.abs(splitDb) < GREATEST_LIMIT))
    throw new InputError(`The split must be within ±${GREATEST_LIMIT} dB, not ${splitDb} dB.`);
  const limits = specOf(description, overrides.spec ?? {});
  const spread = tolerancesOf(artwork, description, overrides.tolerances);
  const sentence = (what: string, items: string[]): string[] =>
    items.length > 0 ? [`The board does not give these ${what}, so they are assumed: ${items.join(', ')}.`] : [];
  return {
    name: description.name ?? 'board',
    artwork,
    target: { ...kind, frequencyHz: artwork.frequencyHz, ...describedBands(description), splitDb },
    spec: limits.spec,
    tolerances: spread.tolerances,
    grades: description.parts.map((part, index) =>
      (part.kind === 'resistor' ? [] : (part.grades ?? []))
        .filter(({ toleranceFarads }) => toleranceFarads < artwork.parts[index].farads)
        .sort((a, b) => a.toleranceFarads - b.toleranceFarads),
    ),
    assumed: [...sentence('limits', limits.assumed), ...sentence('tolerances', spread.assumed)],
  };
}
