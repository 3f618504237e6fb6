import type { JSONPath, Node } from 'jsonc-parser';
import { failure } from '../diagnostics/diagnostic.js';
import { jsoncLibrary } from '../read/libraries.generated.js';
import { parse } from '../read/parse.js';
import { Text } from '../read/text.js';
import { isObject } from '../spec/json.js';
import { isFile } from './paths.js';
import { readText } from './read-file.js';
import { writeAtomically } from './write-file.js';

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;

type Splice = [start: number, end: number, text: string];

const endOf = (node: Node): number => node.offset + node.length;

/**
 * A JSON file of the user's, changed in place so that its comments, order and layout stay.
 * jsonc-parser's `modify` cannot serve: it reflows the neighbouring lines, and drops comments beside what it removes.
 */
export class JsonEditor {
  private text: string;
  private readonly original: string;
  private readonly indent: string;
  private readonly lineEnd: string;

  constructor(
    private readonly file: string,
    private readonly shown: string,
  ) {
    this.original = isFile(file) ? readText(file, shown, Infinity).content : '';
    const isBlank = !this.original.replace(COMMENTS, '').trim();
    this.text = isBlank ? `${this.original.trim() && `${this.original.trimEnd()}\n`}{}\n` : this.original;
    this.indent = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? '  ';
    this.lineEnd = this.text.includes('\r\n') ? '\r\n' : '\n';
    if (!isObject(this.read())) throw failure('invalid-config', 'The file must hold a JSON object', { file: shown });
  }

  read(): Record<string, unknown> {
    return parse(new Text(this.text, this.shown), false).value as Record<string, unknown>;
  }

  /** Sets a member of an object that exists. */
  set(path: JSONPath, value: unknown): void {
    const node = this.nodeAt(path);
    if (node) this.splice(node.offset, endOf(node), this.layOut(value, path.length));
    else this.insert(path.slice(0, -1), [value], `${JSON.stringify(path.at(-1))}: `);
  }

  /** Replaces values that exist and do not overlap, in one pass over the text. */
  replaceEach(changes: [JSONPath, unknown][]): void {
    if (!changes.length) return;
    const tree = this.tree();
    this.spliceEach(
      changes.map(([path, value]): Splice => {
        const node = jsoncLibrary().findNodeAtLocation(tree, path)!;
        return [node.offset, endOf(node), this.layOut(value, path.length)];
      }),
    );
  }

  append(path: JSONPath, items: unknown[]): void {
    if (items.length) this.insert(path, items, '');
  }

  /** Removes the items of a list, or the members of an object, at some indexes, each with one comma. */
  remove(path: JSONPath, indexes: number[]): void {
    if (!indexes.length) return;
    const items = this.nodeAt(path)?.children ?? [];
    const commaAfter = (item: Node): Splice[] => {
      const scanner = jsoncLibrary().createScanner(this.text, true);
      scanner.setPosition(endOf(item));
      scanner.scan();
      const at = scanner.getTokenOffset();
      return this.text[at] === ',' ? [[at, at + 1, '']] : [];
    };
    const removed = new Set(indexes);
    const splices = indexes.flatMap((index): Splice[] => {
      const item = items[index]!;
      const margin = /(?:\r?\n)?[ \t]*$/.exec(this.text.slice(Math.max(0, item.offset - 200), item.offset))![0];
      return [[item.offset - margin.length, endOf(item), ''], ...commaAfter(item)];
    });
    const lastKept = items.findLast((_, index) => !removed.has(index));
    const hasTrailingComma = commaAfter(items.at(-1)!).length > 0;
    this.spliceEach([...splices, ...(lastKept && !hasTrailingComma ? commaAfter(lastKept) : [])]);
  }

  /** Returns whether anything changed. */
  save(): boolean {
    return this.text !== this.original && writeAtomically(this.file, this.text, this.shown);
  }

  private tree(): Node {
    return jsoncLibrary().parseTree(this.text, [], { allowTrailingComma: true }) as Node;
  }

  private nodeAt(path: JSONPath): Node | undefined {
    return jsoncLibrary().findNodeAtLocation(this.tree(), path);
  }

  private splice(...splice: Splice): void {
    this.spliceEach([splice]);
  }

  private spliceEach(splices: Splice[]): void {
    const parts: string[] = [];
    let done = 0;
    for (const [start, end, text] of splices.sort(([left], [right]) => left - right)) {
      parts.push(this.text.slice(done, start), text);
      done = end;
    }
    this.text = parts.join('') + this.text.slice(done);
  }

  private margin(depth: number): string {
    return this.lineEnd + this.indent.repeat(depth);
  }

  private layOut(value: unknown, depth: number): string {
    return JSON.stringify(value, null, this.indent).replaceAll('\n', this.margin(depth));
  }

  private insert(path: JSONPath, values: unknown[], label: string): void {
    const container = this.nodeAt(path) as Node;
    const last = container.children?.at(-1);
    const depth = path.length + 1;
    const inside = this.text.slice(container.offset + 1, endOf(container) - 1);
    if (last && !inside.includes('\n')) {
      this.splice(endOf(last), endOf(last), values.map((value) => `, ${label}${JSON.stringify(value)}`).join(''));
      return;
    }
    const lines = values.map((value) => this.margin(depth) + label + this.layOut(value, depth)).join(',');
    // After any comment, so that one at the end of a line stays with its line.
    const end = container.offset + 1 + inside.trimEnd().length;
    const hasComma = last && this.text.slice(endOf(last), end).replace(COMMENTS, '').includes(',');
    this.splice(end, end, lines + (hasComma ? ',' : '') + (inside.includes('\n') ? '' : this.margin(depth - 1)));
    if (last && !hasComma) this.splice(endOf(last), endOf(last), ',');
  }
}
