// JLCPCB's own numbers for the built-in parts, and how many it had. scripts/refresh-stock.js writes the list.

import { JLCPCB_STOCK } from './built-in.generated.js';

/** With fewer than this, a part may be gone by the time that a board is ordered. */
export const LEAST_STOCK = 100;

export const JLCPCB_LIST_DATE = JLCPCB_STOCK.date;

export function jlcpcbListing(partNumber: string): { code: string; count: number } | undefined {
  if (!Object.hasOwn(JLCPCB_STOCK.parts, partNumber)) return undefined;
  const [code, count] = JLCPCB_STOCK.parts[partNumber];
  return { code, count };
}

export function isStockedAtJlcpcb({ partNumber }: { partNumber: string }): boolean {
  return (jlcpcbListing(partNumber)?.count ?? 0) >= LEAST_STOCK;
}
