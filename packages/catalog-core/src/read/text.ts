import { type Details, type Diagnostic, FRAME, warning } from '../diagnostics/diagnostic.js';

const FRAME_WIDTH = 120;

/** How many duplicate keys are reported for one file. */
export const MOST_DUPLICATES = 100;

/** A file's text, which can say where an offset is. */
export class Text {
  private starts: number[] | undefined;

  constructor(
    readonly content: string,
    readonly file: string,
    private readonly firstLine = 1,
  ) {}

  /** File, line, column and code frame. */
  at(offset: number): Details {
    this.starts ??= [0, ...Array.from(this.content.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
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
}
