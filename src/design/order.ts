import { fixed, formatNumber, rounded } from '../base/format.js';
import { MM_PER_OUNCE } from '../base/quantity.js';
import { isLaminate, nearestOffer, suggestedOffer } from './sold.js';
import { isSameSize } from './substrate.js';
import type { Design, Finish, Stackup } from './types.js';

const FINISH_TITLES: Record<Finish, string> = {
  bare: 'bare copper',
  osp: 'OSP',
  'immersion-silver': 'immersion silver',
  enig: 'ENIG',
};

/** A board in an order form's own terms. */
export interface Order {
  material: string;
  thicknessMm: number;
  copperOz: number;
  /** Absent if neither the design nor its fab says. */
  finish?: string;
  /** `unknown` if the rules are no particular fab's. */
  standing: 'sold' | 'unsold' | 'unknown';
  /** Unless it is sold: the nearest stack-up that is, and the flags that select it. */
  nearest?: { fab: string; terms: string; flags: string[] };
}

type Terms = Pick<Order, 'material' | 'thicknessMm' | 'copperOz' | 'finish'>;

/** Such as `FR-4, 1.6 mm, 1 oz, ENIG`. */
export function termsText({ material, thicknessMm, copperOz, finish }: Terms): string {
  return [material, thicknessText(thicknessMm), `${copperOz} oz`, ...(finish ? [finish] : [])].join(', ');
}

/** Order forms write `1.0 mm`, and `0.65 mm`. */
export function thicknessText(mm: number): string {
  return `${fixed(mm, 3).replace(/0{1,2}$/, '')} mm`;
}

function termsOf(
  material: string,
  thicknessMm: number,
  { copperMm, finish }: Pick<Stackup, 'copperMm' | 'finish'>,
): Terms {
  return {
    material,
    thicknessMm,
    copperOz: rounded(copperMm / MM_PER_OUNCE, 1),
    finish: finish && FINISH_TITLES[finish],
  };
}

export function orderOf({ substrate, fab }: Pick<Design, 'substrate' | 'fab'>): Order {
  const asDesigned = termsOf(substrate.title, rounded(substrate.heightMm + 2 * substrate.copperMm), substrate);
  const isNamed = (fab.laminates ?? []).length > 0;
  const offer = isNamed ? nearestOffer(substrate, [fab]) : suggestedOffer(substrate);
  if (!offer) return { ...asDesigned, standing: 'unknown' };

  const { laminate, board } = offer;
  const copperMm = laminate.coppersMm.find((mm) => isSameSize(mm, substrate.copperMm));
  const finish = laminate.finishes.find((each) => each === substrate.finish);
  const terms = termsOf(laminate.title, board.thicknessMm, {
    copperMm: copperMm ?? laminate.coppersMm[0],
    finish: finish ?? laminate.finishes[0],
  });
  const isSame = isLaminate(laminate, substrate);
  const flags = [
    ...(isSame ? [] : ['--substrate', laminate.substrate]),
    ...(isSame && isSameSize(board.heightMm, substrate.heightMm) ? [] : ['--height', `${board.heightMm}mm`]),
    ...(copperMm === undefined ? ['--copper', `${formatNumber(laminate.coppersMm[0] * 1e3)}um`] : []),
    ...(finish === undefined && substrate.finish ? ['--finish', laminate.finishes[0]] : []),
  ];
  if (isNamed && flags.length === 0) return { ...terms, standing: 'sold' };
  return {
    ...asDesigned,
    standing: isNamed ? 'unsold' : 'unknown',
    nearest: {
      fab: offer.fab.title,
      terms: termsText(terms),
      flags: isNamed ? flags : ['--fab', offer.fab.name, ...flags],
    },
  };
}
