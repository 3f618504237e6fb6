import { attempt, type CatalogError, type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { MAX_DATA_BYTES } from '../spec/limits.js';
import { decodeText, detectEncoding, type Encoding } from './decode.js';

/** Whole lines of a stream, and the number of the first. */
export interface Block {
  /** A line that cannot be decoded comes as its diagnostics. */
  lines: (string | Diagnostic[])[];
  firstLine: number;
}

/** Where the last line feed in some bytes ends, or 0. The bytes begin at a character. */
function endOfLastLine(bytes: Uint8Array, encoding: Encoding): number {
  const width = encoding === 'utf-8' ? 1 : encoding.startsWith('utf-16') ? 2 : 4;
  const position = encoding.endsWith('be') ? width - 1 : 0;
  for (let at = bytes.lastIndexOf(10); at >= 0; at = at && bytes.lastIndexOf(10, at - 1)) {
    const start = at - position;
    const unit = bytes.subarray(start, start + width);
    if (start % width === 0 && unit.length === width && unit.every((byte, index) => index === position || !byte))
      return start + width;
    if (!at) break;
  }
  return 0;
}

function lineTooLong(file: string, line: number): CatalogError {
  return failure('limit-exceeded', `The line is longer than ${MAX_DATA_BYTES >> 20} MiB`, { file, line, column: 1 });
}

/** The lines of a stream in any Unicode encoding, a block at a time, so that memory does not grow with its length. */
export async function* readLines(stream: AsyncIterable<Uint8Array>, file: string): AsyncGenerator<Block> {
  let held: Uint8Array[] = [];
  let size = 0;
  let encoding: Encoding | undefined;
  let firstLine = 1;
  const split = (bytes: Uint8Array, at: number): string[] => {
    const lines = decodeText(bytes, file, encoding, at).split(/\r\n?|\n/);
    return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  };
  const oneByOne = (bytes: Uint8Array): Block['lines'] => {
    const pieces: Uint8Array[] = [];
    for (let end = bytes.length; end > 0; end -= pieces.at(-1)!.length) {
      pieces.push(bytes.subarray(endOfLastLine(bytes.subarray(0, end - 1), encoding ?? 'utf-8'), end));
    }
    const lines: Block['lines'] = [];
    for (const piece of pieces.reverse()) {
      const faults: Diagnostic[] = [];
      lines.push(...(attempt(faults, () => split(piece, firstLine + lines.length)) ?? [faults]));
    }
    return lines;
  };
  const decode = (bytes: Uint8Array): Block => {
    const lines = attempt([], () => split(bytes, firstLine)) ?? oneByOne(bytes);
    firstLine += lines.length;
    return { lines, firstLine: firstLine - lines.length };
  };
  for await (const chunk of stream) {
    held.push(chunk);
    size += chunk.length;
    if (size > MAX_DATA_BYTES) throw lineTooLong(file, firstLine);
    if (size < 4 || !chunk.includes(10)) continue;
    const bytes = Buffer.concat(held);
    encoding ??= detectEncoding(bytes);
    const end = endOfLastLine(bytes, encoding);
    held = [bytes.subarray(end)];
    size -= end;
    if (end) yield decode(bytes.subarray(0, end));
  }
  if (size) yield decode(Buffer.concat(held));
}
