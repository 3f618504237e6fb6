import type { AST } from '@eslint-community/regexpp';
import { cached } from '../spec/collections.js';

/** Sorted bounds: a character is in the set if an odd number of them are at or below it. */
export type CharacterSet = number[];

const END_OF_UNICODE = 0x110000;

export function includes(set: CharacterSet, character: number): boolean {
  let [low, high] = [0, set.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (set[middle]! <= character) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

/** The set of all that pass a test, whose answer changes only at some points. */
function setWhere(points: Iterable<number>, test: (character: number) => boolean): CharacterSet {
  const set: CharacterSet = [];
  for (const point of points) if (point < END_OF_UNICODE && test(point) !== (set.length % 2 === 1)) set.push(point);
  return set;
}

const boundsOf = (sets: CharacterSet[]): number[] =>
  [...new Set([0, ...sets.flat()])].sort((left, right) => left - right);

function* upTo(end: number): Generator<number> {
  for (let point = 0; point < end; point++) yield point;
}

const escapes = /* @__PURE__ */ new Map<string, CharacterSet>();

/** What `.`, `\d` or `\p{L}` matches. The engine is asked, so that its version of Unicode is the one that counts. */
function setOfEscape({ raw, kind }: AST.CharacterSet): CharacterSet {
  return cached(escapes, raw, () => {
    const expression = new RegExp(raw, 'u');
    const points =
      kind === 'property'
        ? upTo(END_OF_UNICODE)
        : kind === 'digit' || kind === 'word'
          ? upTo(0x80)
          : [...upTo(0x3002), 0xfeff, 0xff00];
    return setWhere(points, (point) => expression.test(String.fromCodePoint(point)));
  });
}

export function setOf(element: AST.Node): CharacterSet {
  switch (element.type) {
    case 'Character':
      return [element.value, element.value + 1];
    case 'CharacterClassRange':
      return [element.min.value, element.max.value + 1];
    case 'CharacterSet':
      return setOfEscape(element);
    default: {
      const { elements, negate } = element as AST.CharacterClass;
      const sets = elements.map(setOf);
      return setWhere(boundsOf(sets), (point) => sets.some((set) => includes(set, point)) !== negate);
    }
  }
}

const PLEASANT = [...'abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_./:@ '].map((each) =>
  each.charCodeAt(0),
);

/** One character for each group of those that no set tells apart, the most readable first. */
export function alphabetOf(sets: CharacterSet[]): number[] {
  const printable = Array.from({ length: 94 }, (_, index) => 33 + index);
  // Half a surrogate pair is the last resort; a whole one is two units to a pattern without the flag `u`.
  const bounds = boundsOf([...sets, [0xe9, 0xd800, 0xe000, 0x10000]]).filter((point) => point < END_OF_UNICODE);
  const rank = (point: number) => (point >= 0xd800 && point < 0xe000 ? 2 : point < 0xa1 ? 1 : 0);
  const groups = new Map<string, number>();
  for (const point of [...PLEASANT, ...printable, ...bounds.sort((left, right) => rank(left) - rank(right))]) {
    const key = `${point > 0xffff} ${sets.map((set) => Number(includes(set, point))).join('')}`;
    if (!groups.has(key)) groups.set(key, point);
  }
  return [...groups.values()];
}
