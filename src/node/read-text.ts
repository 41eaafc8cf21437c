import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { InputError } from '../base/errors.js';
import { assertNoLarger, decodeText } from '../base/text.js';
import { warn } from './stderr.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  EADDRINUSE: 'it is in use',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

/** Why a file could not be read or written, in words. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Reads a user's text file in any usual encoding. Reads no further than `maxBytes`, so a pipe or a huge file is safe. */
export function readText(path: string, maxBytes: number): string {
  const bytes = Buffer.allocUnsafe(maxBytes + 1);
  let length = 0;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let got = 1; got > 0 && length < bytes.length; length += got) {
      got = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  assertNoLarger(path, length, maxBytes);
  return decodeText(bytes.subarray(0, length), path, warn);
}
