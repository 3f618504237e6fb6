import { cached } from '../../spec/collections.js';
import { guarded, tooDeep } from './limits.js';

export function codePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return count;
}

export function countMembers(object: Record<string, unknown>): number {
  let count = 0;
  for (const key in object) if (object[key] !== undefined) count++;
  return count;
}

/** Exact in decimal, as the numbers were written: 19.99 is a multiple of 0.01. */
export function isMultiple(value: number, divisor: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return value % divisor === 0;
  if (!Number.isFinite(value)) return false;
  const decimal = (number: number): [bigint, number] => {
    const [digits = '', exponent] = Math.abs(number).toExponential().replace('.', '').split('e');
    return [BigInt(digits), Number(exponent) - digits.length];
  };
  const [[a, aExponent], [b, bExponent]] = [decimal(value), decimal(divisor)];
  const scale = BigInt(`1${'0'.repeat(Math.abs(aExponent - bExponent))}`);
  return !(aExponent > bExponent ? (a * scale) % b : a % (b * scale));
}

/**
 * As `isMultiple`, where the divisor times `scale`, a power of ten, is the whole number `units`. A number of up to 15
 * digits is the only one that reads as its double, so to come back from the grid shows that it was written on it.
 */
export function isMultipleOnGrid(value: number, scale: number, units: number): boolean {
  const scaled = Math.floor(value * scale + 0.5);
  return Math.abs(scaled) < 1e14
    ? scaled / scale === value && (units === 1 || scaled % units === 0)
    : isMultiple(value, units / scale);
}

/** Text that is the same for two values just when they are equal. */
function canonical(value: unknown, depth: number, maxDepth: number): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (typeof value !== 'object' || !value) return `${value},`;
  if (depth > maxDepth) tooDeep(maxDepth);
  let text = '';
  if (Array.isArray(value)) {
    for (const item of value) text += canonical(item, depth + 1, maxDepth);
    return `[${text}]`;
  }
  for (const key of Object.keys(value).sort()) {
    const member = value[key as never];
    if (member !== undefined) text += `${key.length}"${key}${canonical(member, depth + 1, maxDepth)}`;
  }
  return `{${text}}`;
}

/** V8 hashes a text of more than 16,383 characters by its length alone, which makes a set of them a list. */
const LONGEST_KEY = 8192;

/** A short text for a long one, with each piece of it replaced by a number. */
function shortened(text: string, pieces: Map<string, number>): string {
  if (text.length <= LONGEST_KEY) return text;
  let short = '#';
  for (let at = 0; at < text.length; at += LONGEST_KEY)
    short += `${cached(pieces, text.slice(at, at + LONGEST_KEY), () => pieces.size)} `;
  return shortened(short, pieces);
}

/** Whether two objects or arrays can be told apart by one of the first's plain members. */
function differAtOnce(left: object, right: object): boolean {
  for (const key in left) {
    const member = left[key as never];
    if (typeof member !== 'object' && member !== right[key as never]) return true;
  }
  return false;
}

/** For a few items, comparing all pairs beats building sets. Nothing if that does not settle it. */
function repeatedAmongFew(items: unknown[]): number | undefined {
  for (let index = 1; index < items.length; index++) {
    const item = items[index];
    for (let earlier = 0; earlier < index; earlier++) {
      const other = items[earlier];
      if (typeof item !== 'object' || typeof other !== 'object' || !item || !other) {
        if (item === other) return index;
      } else if (!differAtOnce(item, other)) return undefined;
    }
  }
  return -1;
}

/** The index of the first item that equals an earlier one, or -1. Linear in the size of the array. */
export function repeatedItem(items: unknown[], maxDepth: number): number {
  return (
    (items.length < 24 ? repeatedAmongFew(items) : undefined) ??
    guarded(maxDepth, () => {
      const [plain, written] = [new Set(), new Set()];
      const pieces = new Map<string, number>();
      return items.findIndex((item) => {
        const isPlain = typeof item === 'string' ? item.length <= LONGEST_KEY : typeof item !== 'object';
        if (isPlain) return plain.size === plain.add(item).size;
        return written.size === written.add(shortened(canonical(item, 1, maxDepth), pieces)).size;
      });
    })
  );
}

export function matchesFormat(format: RegExp | ((text: string) => boolean), text: string): boolean {
  // `search` ignores `lastIndex`, which a global pattern would carry from one call to the next.
  return typeof format === 'function' ? Boolean(format(text)) : text.search(format) >= 0;
}

/** What subschemas have evaluated: names, patterns, indexes, `true` for all properties and `null` for all items. */
type Seen = (string | RegExp | number | true | null)[];

/** Passes a branch's verdict on, and forgets what it evaluated if it failed. */
export function keepIfValid(seen: Seen, mark: number, valid: boolean): boolean {
  if (!valid) seen.length = mark;
  return valid;
}

export function evaluatedSince(seen: Seen, mark: number): (key: string | number) => boolean {
  const marks = seen.slice(mark);
  const known = new Set(marks);
  const patterns = marks.filter((each) => each instanceof RegExp);
  return (key) =>
    known.has(key) ||
    (typeof key === 'number' ? known.has(null) : known.has(true) || patterns.some((each) => each.test(key)));
}

export function hasType(value: unknown, types: string[]): boolean {
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  return types.includes(type) || (Number.isInteger(value) && types.includes('integer'));
}
