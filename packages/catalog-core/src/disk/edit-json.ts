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

  append(path: JSONPath, items: unknown[]): void {
    if (items.length) this.insert(path, items, '');
  }

  /** Removes the items of a list at some indexes, each with one comma. */
  remove(path: JSONPath, indexes: number[]): void {
    const items = this.nodeAt(path)?.children ?? [];
    for (const index of indexes.toReversed()) {
      const item = items[index]!;
      const [before, after] = [this.text.slice(0, item.offset), this.text.slice(endOf(item))];
      const start = item.offset - (/(?:\r?\n)?[ \t]*$/.exec(before.slice(-200))?.[0].length ?? 0);
      const comma = /^\s*,/.exec(after)?.[0].length ?? 0;
      this.splice(start, endOf(item) + comma, '');
      const previous = items[index - 1];
      const trailing = !comma && previous ? /^\s*,/.exec(this.text.slice(endOf(previous)))?.[0].length : 0;
      if (previous && trailing) this.splice(endOf(previous), endOf(previous) + trailing, '');
    }
  }

  /** Returns whether anything changed. */
  save(): boolean {
    return this.text !== this.original && writeAtomically(this.file, this.text, this.shown);
  }

  private nodeAt(path: JSONPath): Node | undefined {
    return jsoncLibrary().findNodeAtLocation(
      jsoncLibrary().parseTree(this.text, [], { allowTrailingComma: true }) as Node,
      path,
    );
  }

  private splice(start: number, end: number, text: string): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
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
