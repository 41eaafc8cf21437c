// The choice laid out: the boards that trade area, loss, yield and part count, with the conventional one among them.

import { noneTwice } from '../base/collections.js';
import { orRefusal } from '../base/errors.js';
import { fixed, listed, rounded } from '../base/format.js';
import { areaMm2Of, sizeMmOf } from '../base/geometry/boxes.js';
import type { SizeMm } from '../base/geometry/types.js';
import { shellWords } from '../base/shell.js';
import type { Drawn } from '../board/board.js';
import type { Alternative } from '../board/build.js';
import { passesRules } from '../board/rules/check.js';
import { pinFlags, sizeFlags } from '../design/pins.js';
import type { Design } from '../design/types.js';
import { deviceOf } from '../devices/registry.js';
import { asTopology, conventionalLayout, LEAST_CAUTION, searchFor, type Search } from './choose.js';
import { quickEstimate } from './search/estimate.js';
import { inOrder } from './search/order.js';
import type { Placed, Pool } from './search/pool.js';
import { BALANCED, FEWEST_PARTS, SMALLEST, WISHES } from './search/wishes.js';

/** Boards that differ by less than this are alike. The area's is a share. */
const ALIKE = { area: 0.04, lossDb: 0.015, yieldPercent: 0.5 };
/** How many layouts are estimated for each wish, in search of one that meets the spec. */
const MOST_ESTIMATED = 2;
/** An estimated board with less yield than this is no choice. */
const LEAST_SHOWN_PERCENT = 50;
/** An alternative need not be the very best of its kind, so few are planned to find it. */
const QUICKLY = { mostRivals: 2, mostVariantRisk: Infinity };

type Figures = Pick<Alternative, 'lossDb' | 'yieldPercent' | 'meetsSpec' | 'basis'>;

function sized(sizeMm: SizeMm): Pick<Alternative, 'sizeMm' | 'areaMm2'> {
  return { sizeMm, areaMm2: rounded(areaMm2Of(sizeMm), 1) };
}

/** `asked` is the design that the flags are added to. */
export function alternativeOf(asked: Design, { option }: Placed, board: Drawn, figures: Figures): Alternative {
  const { topology, sections = 1 } = option.design;
  const { occupied, topCopper, vias, parts } = board;
  const raised = sizeFlags(asked.pinned, { maxSizeMm: sizeMmOf(occupied), maxArmsMm: sizeMmOf(board.arms) });
  const isPlain = option.device.textbook === topology;
  const flags = [
    ...(topology === asked.topology && !asked.family ? [] : ['--topology', topology]),
    ...(sections > 1 && asked.sections === undefined ? ['--sections', String(sections)] : []),
    ...pinFlags(isPlain ? {} : option.scheme.pins, asked.pinned),
    ...raised,
  ];
  return {
    ...{ topology, layout: option.scheme.name, ...sized(sizeMmOf(occupied)), parts: parts.length },
    ...{ ...figures, meetsSpec: figures.meetsSpec && raised.length === 0 },
    ...{ flags, drawn: { occupied, topCopper, vias, parts } },
  };
}

export function estimatedAlternative(asked: Design, placed: Placed): Alternative {
  const { lossDb, yieldPercent, meetsSpec } = quickEstimate(placed.problem(), placed.option.scheme.doubt);
  return alternativeOf(asked, placed, placed.option.device.draw(placed.option.design, placed.problem().nominal), {
    ...{ lossDb, yieldPercent: rounded(yieldPercent, 1), basis: 'estimated' },
    meetsSpec: meetsSpec && yieldPercent >= (asked.spec.yieldPercent ?? 0),
  });
}

/** The textbook board as it would be drawn. If it cannot be, its lines' rectangle stands for it. */
function conventionalAlternative(design: Design, sections?: number): Alternative {
  const placed = conventionalLayout({ ...design, sections });
  if (placed) return estimatedAlternative(design, placed);
  const device = deviceOf({ ...design, sections });
  const [topology, { sizeMm }] = [device.textbook, device.conventional(design)];
  return {
    ...{ topology, layout: 'ideal lines, which cannot be drawn', ...sized(sizeMm), parts: 0 },
    ...{ lossDb: 0, yieldPercent: null, meetsSpec: false, basis: 'estimated', flags: null },
  };
}

function isWorthShowing({ meetsSpec, yieldPercent }: Alternative): boolean {
  return meetsSpec && (yieldPercent ?? 0) >= LEAST_SHOWN_PERCENT;
}

/** The best of a pool for each wish, as the design's own aim would lay it out. */
function ends(design: Design, pool: Pool, known: Placed[]): Alternative[] {
  const { tightness } = WISHES[design.optimize](LEAST_CAUTION);
  const aimed = (['size', 'loss', 'yield'] as const).map((aim) => WISHES[aim](LEAST_CAUTION));
  const isNew = noneTwice(({ option }: Placed) => option.scheme.name);
  known.forEach(isNew);
  return [...aimed, SMALLEST, BALANCED, FEWEST_PARTS].flatMap((wish) => {
    let estimated = 0;
    const headrooms = design.optimize === 'size' ? [0] : wish.headrooms;
    for (const placed of inOrder(pool, { ...wish, tightness, headrooms, ...QUICKLY })) {
      if (!isNew(placed)) break;
      const alternative = orRefusal([], () => estimatedAlternative(design, placed));
      if (alternative && isWorthShowing(alternative) && passesRules(placed.drawn().checks)) return [alternative];
      if (++estimated === MOST_ESTIMATED) break;
    }
    return [];
  });
}

function isAsGood(one: Alternative, other: Alternative): boolean {
  return (
    one.areaMm2 <= (1 + ALIKE.area) * other.areaMm2 &&
    one.lossDb <= other.lossDb + ALIKE.lossDb &&
    (one.yieldPercent ?? 0) >= (other.yieldPercent ?? 0) - ALIKE.yieldPercent &&
    one.parts <= other.parts &&
    (one.meetsSpec || !other.meetsSpec)
  );
}

/**
 * The first of `known`, which is the board that was built, and then each board that no other is as good as, smallest
 * first. Unless `searches`, it adds only the conventional board to those that are known.
 */
export function alternativesOf(
  { design, own }: Search,
  known: [Placed, Alternative][],
  searches: boolean,
): Alternative[] {
  const [chosen, ...tuned] = known.map(([, alternative]) => alternative);
  const { rival, textbook } = deviceOf(design);
  const isTextbook = ({ topology }: Alternative): boolean => topology === textbook;
  const compact = design.topology === textbook && rival ? asTopology(design, rival) : undefined;
  const pool = compact ? searchFor(compact).own : own;
  const placed = known.map(([each]) => each);
  const others = [
    ...tuned.filter(({ layout }) => layout !== chosen.layout),
    ...(searches ? ends(design, pool, placed) : []),
  ];

  const kept = isTextbook(chosen)
    ? [chosen]
    : [chosen, tuned.find(isTextbook) ?? conventionalAlternative(design, placed[0].option.design.sections)];
  const front = others.filter((each) => !isTextbook(each)).sort((a, b) => a.areaMm2 - b.areaMm2);
  for (const each of front) if (!kept.some((other) => isAsGood(other, each))) kept.push(each);
  return [{ ...chosen, flags: [] }, ...kept.slice(1).sort((a, b) => a.areaMm2 - b.areaMm2)];
}

/** Says so if a compact board is no smaller than the conventional one, which leaves it nothing to be for. */
export function outdoneWarnings(design: Design, [chosen, ...others]: Alternative[]): string[] {
  const topology = deviceOf(design).textbook;
  const textbook = others.find((each) => each.topology === topology);
  if (!textbook?.flags || !textbook.meetsSpec || textbook.areaMm2 > chosen.areaMm2) return [];
  const counts = [
    `is smaller (${fixed(textbook.areaMm2, 0)} against ${fixed(chosen.areaMm2, 0)} mm²)`,
    textbook.lossDb < chosen.lossDb && 'has less loss',
    (textbook.yieldPercent ?? 0) > (chosen.yieldPercent ?? 0) + ALIKE.yieldPercent && 'has a better yield',
    textbook.parts < chosen.parts && 'has fewer parts',
  ].filter((count) => count !== false);
  const verdict = isAsGood(textbook, chosen) ? 'loses to the conventional one on every count' : 'saves no room';
  return [
    `This compact board ${verdict}: a ${topology} ${listed(counts)}${textbook.basis === 'estimated' ? ', by estimate' : ''}. ` +
      `Build with ${shellWords(textbook.flags)}.`,
  ];
}
