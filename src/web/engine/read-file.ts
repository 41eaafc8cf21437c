import { assertNoLarger, decodeText } from '../../base/text.js';

/** A user's text file, in any usual encoding. */
export async function textOfFile(file: File, maxBytes: number): Promise<string> {
  assertNoLarger(file.name, file.size, maxBytes);
  return decodeText(new Uint8Array(await file.arrayBuffer()), file.name);
}
