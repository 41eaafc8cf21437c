// What a fab sells: its version of a laminate, and its stack-up that is nearest to a given one.

import { leastBy } from '../base/collections.js';
import { log } from '../base/math.js';
import { fold } from '../base/name.js';
import { builtInFab, builtInSubstrate, FAB_NAMES, SUBSTRATE_NAMES } from './catalog.js';
import { substrateFrom } from './substrate.js';
import type { FabRules, SoldLaminate, Substrate } from './types.js';

/** How much a factor of e in each counts as a distance between stack-ups. Permittivity changes a design most. */
const DISTANCE = { er: 3, height: 1, tanD: 0.3, otherLaminate: 10 };

/** One thickness of one laminate at one fab. */
export interface Offer {
  fab: FabRules;
  laminate: SoldLaminate;
  board: SoldLaminate['boards'][number];
}

export function isLaminate({ substrate }: SoldLaminate, { name, base }: Substrate): boolean {
  return [name, base].some((own) => own !== undefined && fold(own) === fold(substrate));
}

function distanceTo(substrate: Substrate, { laminate, board }: Offer): number {
  const apart = (a: number, b: number): number => Math.abs(log((a + 1e-4) / (b + 1e-4)));
  const height = DISTANCE.height * apart(board.heightMm, substrate.heightMm);
  if (isLaminate(laminate, substrate)) return height;
  const known = SUBSTRATE_NAMES.includes(laminate.substrate) ? builtInSubstrate(laminate.substrate) : substrate;
  const { er = known.er, tanD = known.tanD } = laminate;
  return (
    DISTANCE.otherLaminate +
    height +
    DISTANCE.er * apart(er, substrate.er) +
    DISTANCE.tanD * apart(tanD, substrate.tanD)
  );
}

/** Of all that `fabs` sell, what is most like `substrate`. The same laminate comes before any other. */
export function nearestOffer(substrate: Substrate, fabs: FabRules[]): Offer | undefined {
  const offers = fabs.flatMap((fab) =>
    (fab.laminates ?? []).flatMap((laminate) => laminate.boards.map((board) => ({ fab, laminate, board }))),
  );
  return offers.length > 0 ? leastBy(offers, (offer) => distanceTo(substrate, offer)) : undefined;
}

/** What a build with no fab suggests ordering in place of `substrate`. */
export function suggestedOffer(substrate: Substrate): Offer | undefined {
  return nearestOffer(substrate, FAB_NAMES.map(builtInFab));
}

/** That suggestion as a laminate, if it is one of `fab`'s. */
export function standInAt(fab: FabRules, substrate: Substrate): Substrate | undefined {
  const offer = suggestedOffer(substrate);
  if (offer?.fab.name !== fab.name) return undefined;
  const sold = asSoldBy(fab, builtInSubstrate(offer.laminate.substrate));
  return substrateFrom({ height: offer.board.heightMm }, sold, sold);
}

/** A built-in laminate as `fab` makes it. One that it does not sell still gets the fab's plated copper and finish. */
export function asSoldBy(fab: FabRules, substrate: Substrate): Substrate {
  const offer = nearestOffer(substrate, [fab]);
  if (!offer) return substrate;
  const { laminate, board } = offer;
  const made = {
    copper: laminate.coppersMm[0],
    finish: laminate.finishes[0],
    copperTolerance: laminate.copperTolerance,
  };
  if (!isLaminate(laminate, substrate)) return substrateFrom(made, substrate, substrate);
  const { er, erTolerance, tanD, roughnessMm: roughness } = laminate;
  const stockHeights = laminate.boards.map(({ heightMm, heightTolerance }) => ({
    heightMm,
    heightTolerance: heightTolerance ?? substrateFrom({ height: heightMm }, substrate, substrate).heightToleranceMm,
  }));
  const source = `${substrate.source} As ${fab.title} sells it: ${laminate.source}`.trim();
  const fields = { ...made, er, erTolerance, tanD, roughness, stockHeights, height: board.heightMm };
  return substrateFrom(fields, { ...substrate, source }, substrate);
}
