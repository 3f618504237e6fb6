import type { JSONScanner, JSONVisitor } from 'jsonc-parser';
import { type Details, type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { cached } from '../spec/collections.js';
import { setMember } from '../spec/json.js';
import { MAX_NESTING } from '../spec/limits.js';
import { tokensOf } from '../spec/pointer.js';
import { assertRoomForJson } from './heap.js';
import { jsoncLibrary } from './libraries.generated.js';
import { MOST_DUPLICATES, type Parsed, type Text, tooDeep } from './text.js';

const PROBLEMS: Record<string, string> = {
  InvalidSymbol: 'this is not a JSON value; strings and keys need double quotes',
  InvalidNumberFormat: 'this is not a valid number',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected a closing }',
  CloseBracketExpected: 'expected a closing ]',
  EndOfFileExpected: 'expected the end of the file after the first value',
  UnexpectedEndOfComment: 'the comment is never closed',
  UnexpectedEndOfString: 'the string is never closed',
  UnexpectedEndOfNumber: 'the number is cut short',
  InvalidUnicode: 'a \\u escape needs four hexadecimal digits',
  InvalidEscapeCharacter: 'the string has an invalid escape; write a backslash as \\\\',
  InvalidCharacter: 'the string has a control character; write a tab as \\t',
};

/** The kinds of token, as jsonc-parser numbers them in a `const enum`. */
const TOKEN = { openBrace: 1, closeBrace: 2, openBracket: 3, closeBracket: 4, comma: 5, colon: 6, string: 10, end: 17 };

/** JSON with comments and trailing commas. */
function parseLeniently(text: Text): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = '';
  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else setMember(parent, key, value);
  };
  const begin = (container: (typeof open)[number], offset: number): void => {
    add(container);
    if (open.push(container) <= MAX_NESTING + 1) return;
    throw tooDeep(text, offset);
  };
  const visitor: JSONVisitor = {
    onObjectBegin: (offset) => begin({}, offset),
    onArrayBegin: (offset) => begin([], offset),
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onLiteralValue: add,
    onObjectProperty(name) {
      key = name;
    },
    onError(kind, offset) {
      const problem = PROBLEMS[jsoncLibrary().printParseErrorCode(kind)] ?? 'unexpected text';
      throw failure('invalid-syntax', `Invalid JSON: ${problem}`, text.at(offset));
    },
  };
  jsoncLibrary().visit(text.content, visitor, { allowTrailingComma: true });
  return root[0];
}

function countKeys(root: unknown): number {
  let count = 0;
  // It holds lists, not their items, so that it stays small beside a large array.
  const stack = [[root].values()];
  while (stack.length) {
    const { done, value } = stack.at(-1)!.next();
    if (done) stack.pop();
    else if (Array.isArray(value)) stack.push(value.values());
    else if (typeof value === 'object' && value) {
      const members = Object.values(value);
      count += members.length;
      stack.push(members.values());
    }
  }
  return count;
}

/** Every key ends in a quote before a colon or a comment, so there are at most this many. */
function countKeyEndings(json: string): number {
  const ending = /"\s*(?::|\/[/*])/g;
  let count = 0;
  while (ending.test(json)) count++;
  return count;
}

/** Where the members of one object or array begin: their keys and values by name, or the items by index. */
type Offsets = Map<string, [key: number, value: number]> | Uint32Array;

function doubled(items: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(2 * items.length);
  larger.set(items);
  return larger;
}

/** Finds positions by scanning the text again, one container at a time, so that no syntax tree is ever held. */
class ParsedJson implements Parsed {
  private containers: Map<number, Offsets> | undefined;

  constructor(
    private readonly text: Text,
    readonly value: unknown,
    readonly heapBytes: number | undefined,
  ) {}

  private scanner(offset: number): JSONScanner {
    const scanner = jsoncLibrary().createScanner(this.text.content, true);
    scanner.setPosition(offset);
    return scanner;
  }

  private membersAt(offset: number): Offsets {
    const scanner = this.scanner(offset);
    const first: number = scanner.scan();
    const members = first === TOKEN.openBrace ? new Map<string, [number, number]>() : undefined;
    // Off the heap, which a long array may have nearly filled.
    let items = new Uint32Array(8);
    let count = 0;
    let depth = first === TOKEN.openBrace || first === TOKEN.openBracket ? 1 : 0;
    let key: [name: string, offset: number] = ['', 0];
    for (let previous = TOKEN.comma, token = first; depth > 0 && token !== TOKEN.end; previous = token) {
      token = scanner.scan();
      const at = scanner.getTokenOffset();
      if (token === TOKEN.closeBrace || token === TOKEN.closeBracket) depth--;
      else if (depth === 1 && previous === TOKEN.comma) {
        if (count === items.length) items = doubled(items);
        if (members) key = [scanner.getTokenValue(), at];
        else items[count++] = at;
      } else if (depth === 1 && previous === TOKEN.colon) members?.set(key[0], [key[1], at]);
      if (token === TOKEN.openBrace || token === TOKEN.openBracket) depth++;
    }
    return members ?? items.subarray(0, count);
  }

  locate(pointer: string, key?: boolean): Details {
    const scanner = this.scanner(0);
    scanner.scan();
    this.containers ??= new Map();
    let [keyOffset, offset] = [scanner.getTokenOffset(), scanner.getTokenOffset()];
    for (const token of tokensOf(pointer)) {
      const members = cached(this.containers, offset, () => this.membersAt(offset));
      const [nextKey, next] = members instanceof Map ? (members.get(token) ?? []) : [undefined, members[Number(token)]];
      if (next === undefined) break;
      [keyOffset, offset] = [nextKey ?? next, next];
    }
    return this.text.at(key ? keyOffset : offset);
  }

  duplicateKeys(): Diagnostic[] {
    if (countKeyEndings(this.text.content) === countKeys(this.value)) return [];
    const found: Diagnostic[] = [];
    const open: Set<string>[] = [];
    const scanner = this.scanner(0);
    let [name, offset] = ['', 0];
    for (
      let token: number = scanner.scan();
      token !== TOKEN.end && found.length < MOST_DUPLICATES;
      token = scanner.scan()
    ) {
      const seen = open.at(-1);
      if (token === TOKEN.openBrace) open.push(new Set());
      else if (token === TOKEN.closeBrace) open.pop();
      else if (token === TOKEN.string) [name, offset] = [scanner.getTokenValue(), scanner.getTokenOffset()];
      else if (token === TOKEN.colon && seen?.size === seen?.add(name).size)
        found.push(this.text.duplicateKey(name, offset));
    }
    return found;
  }
}

export function parseJson(text: Text): Parsed {
  const heapBytes = assertRoomForJson(text);
  let value: unknown;
  try {
    value = JSON.parse(text.content);
  } catch {
    value = parseLeniently(text);
  }
  return new ParsedJson(text, value, heapBytes);
}
