import {
  type CatalogError,
  type Details,
  type Diagnostic,
  FRAME,
  failure,
  warning,
} from '../diagnostics/diagnostic.js';
import { MAX_NESTING } from '../spec/limits.js';

const FRAME_WIDTH = 120;

/** How many duplicate keys are reported for one file. */
export const MOST_DUPLICATES = 100;

/**
 * Where each line begins. They are counted first, and kept off the heap, since a large file may have nearly filled it.
 */
function lineStarts(content: string): Uint32Array {
  const lineBreak = /\r\n?|\n/g;
  let count = 1;
  while (lineBreak.test(content)) count++;
  const starts = new Uint32Array(count);
  for (let line = 1; lineBreak.test(content); line++) starts[line] = lineBreak.lastIndex;
  return starts;
}

/** A file's text, which can say where an offset is. */
export class Text {
  private starts: Uint32Array | undefined;

  constructor(
    readonly content: string,
    readonly file: string,
    private readonly firstLine = 1,
  ) {}

  /** File, line, column and code frame. */
  at(offset: number): Details {
    this.starts ??= lineStarts(this.content);
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    const start = this.starts[low]!;
    const end = this.starts[low + 1] ?? this.content.length;
    // Only a window of a long line is shown: a minified file is all one line.
    const from = offset - start > FRAME_WIDTH - 20 ? offset - 40 : start;
    const to = Math.min(end, Math.max(from + FRAME_WIDTH, offset + 80));
    const lead = from > start ? '…' : '';
    const shown = lead + this.content.slice(from, to).trimEnd() + (to < end ? '…' : '');
    const line = this.firstLine + low;
    const caret = `${' '.repeat(`${line}`.length)} | ${' '.repeat(lead.length + offset - from)}^`;
    return { file: this.file, line, column: offset - start + 1, [FRAME]: `${line} | ${shown}\n${caret}` };
  }

  /** Throws if there is nothing but white space. */
  assertNotEmpty(): void {
    if (/\S/.test(this.content)) return;
    throw failure('invalid-syntax', 'The file is empty', {
      file: this.file,
      line: 1,
      column: 1,
      ...(!/^(<stdin>$|https?:)/.test(this.file) && { hint: 'Write something in it, such as {}, or delete it.' }),
    });
  }

  duplicateKey(key: string, offset: number): Diagnostic {
    return warning('duplicate-key', `The key ${JSON.stringify(key)} is a duplicate; the last value wins`, {
      ...this.at(offset),
      hint: 'Remove or rename one of them.',
    });
  }
}

/** A value, and the way back to where its parts were written. */
export interface Parsed {
  value: unknown;
  /** The position of the value at a pointer, or of its key; failing that, of the nearest value around it. */
  locate(pointer: string, key?: boolean): Details;
  duplicateKeys(): Diagnostic[];
  /** About how much memory it takes, if that is enough to matter. */
  heapBytes?: number;
  /** About what was written and is not in the value. */
  warnings?: Diagnostic[];
  /** The schema that a comment names for editors. */
  schemaComment?: { ref: string; locate(): Details };
}

export function tooDeep(text: Text, offset: number, or = ''): CatalogError {
  return failure('limit-exceeded', `The file nests more than ${MAX_NESTING} levels deep${or}`, text.at(offset));
}

/** The fault of a number such as `.inf`. */
export function notFinite(text: Text, offset: number, written: string): CatalogError {
  return failure('invalid-syntax', `JSON has no number ${written}`, {
    ...text.at(offset),
    hint: 'Write a finite number, or put it in quotes.',
  });
}
