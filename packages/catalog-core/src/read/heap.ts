// Running out of memory ends a process with no way to say why. So what a large input would take is worked out first.

import { failure } from '../diagnostics/diagnostic.js';
import type { Text } from './text.js';

/** For V8's young generation, which is part of the limit and holds nothing for long, and for the program itself. */
const RESERVED = 100_000_000;
/** Below this, no heap that Node starts with is in danger, and asking would cost more than the work. */
const NEGLIGIBLE = 100_000_000;

/** Whether so many bytes fit in the heap. Outside Node there is no telling. */
function fits(bytes: number): boolean {
  if (bytes < NEGLIGIBLE) return true;
  const limit = globalThis.process?.getBuiltinModule?.('v8')?.getHeapStatistics().heap_size_limit;
  return !limit || bytes + RESERVED < limit;
}

/** Throws unless so many bytes fit in the heap. */
export function assertRoom(bytes: number, what: string, file: string | undefined, advice: string): void {
  if (fits(bytes)) return;
  const mebibytes = Math.ceil((bytes + RESERVED) / 2 ** 28) * 256;
  throw failure('limit-exceeded', `${what} would take more memory than Node has been given`, {
    file,
    hint: `${advice}, or set NODE_OPTIONS=--max-old-space-size=${mebibytes}.`,
  });
}

export const SPLIT_IT = 'Split it, as into JSON Lines';

/** What V8 takes for each part of a parsed value, in bytes. A key that it has not met costs a new shape of object. */
const COST = { object: 64, array: 64, member: 8, string: 24, fraction: 16, newKey: 200 };
/** The most that one character can come to, as in `[[[…` or `{},{},…`. */
const MOST_PER_CHARACTER = 40;

function sizeAsValue(json: string): number {
  const metKeys = new Int32Array(65_536);
  let size = 0;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') {
      const start = at;
      let hash = 0;
      for (at++; at < json.length && json[at] !== '"'; at += json[at] === '\\' ? 2 : 1)
        hash = (hash * 31 + json.charCodeAt(at)) | 0;
      if (json[at + 1] !== ':') size += COST.string + at - start;
      else if (metKeys[hash & 0xffff] !== hash) {
        metKeys[hash & 0xffff] = hash;
        size += COST.newKey + at - start;
      }
    } else if (character === ',') size += COST.member;
    else if (character === '.') size += COST.fraction;
    else if (character === '{') size += COST.object;
    else if (character === '[') size += COST.array;
  }
  return size;
}

/** Returns about how many bytes the text and its value take; nothing if that is too few to matter. */
export function assertRoomForJson({ content, file }: Text): number | undefined {
  if (fits(content.length * MOST_PER_CHARACTER)) return undefined;
  // A text with any character beyond Latin-1 takes two bytes for each.
  const bytes = content.length * (/[^\0-\xff]/.test(content) ? 2 : 1) + sizeAsValue(content);
  assertRoom(bytes, 'Reading it', file, SPLIT_IT);
  return bytes;
}

/** For a parser that keeps a node and a token for everything, each with its place. */
export function assertRoomForTree({ content, file }: Text): void {
  assertRoom(content.length * 400, 'Reading it', file, 'Save it as JSON');
}
