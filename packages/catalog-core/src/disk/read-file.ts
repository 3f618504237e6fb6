import fs from 'node:fs';
import { decodeAs, decodeText, detectEncoding } from '../read/decode.js';
import { parse } from '../read/parse.js';
import { type Parsed, Text } from '../read/text.js';
import { MAX_FILE_BYTES } from '../spec/limits.js';
import { fileError, tooLarge } from './file-errors.js';

/** Most files fit in here, which saves asking for their size and allocating for each. */
let scratch: Buffer | undefined;

/** A file's bytes, which last until the next call. */
function readBytes(file: string, shown: string, limit: number): Uint8Array {
  scratch ??= Buffer.allocUnsafe(65_536);
  let bytes: Uint8Array | undefined;
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    const length = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
    if (length < scratch.length) bytes = scratch.subarray(0, length);
    else if (fs.fstatSync(descriptor).size <= limit) bytes = fs.readFileSync(file);
  } catch (thrown) {
    throw fileError(thrown, 'read', shown);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
  if (!bytes) throw tooLarge(shown, limit);
  return bytes;
}

/** A file's text, in any Unicode encoding. `shown` is its name in diagnostics. */
export function readText(file: string, shown: string, limit: number = MAX_FILE_BYTES): Text {
  return new Text(decodeText(readBytes(file, shown, limit), shown), shown);
}

/** As `readText`, for a search that a stray byte of a legacy code page need not stop. */
export function readLeniently(file: string, shown: string): Text {
  const bytes = readBytes(file, shown, MAX_FILE_BYTES);
  return new Text(decodeAs(bytes, detectEncoding(bytes), false), shown);
}

export function parseFile(file: string, shown: string): Parsed {
  return parse(readText(file, shown));
}
