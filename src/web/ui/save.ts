import type { OutputFile } from '../../formats/file.js';

/** Long enough for any browser to have begun the download. */
const KEPT_MS = 60_000;

export function save({ path, bytes }: OutputFile): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement('a'), { href, download: path }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
