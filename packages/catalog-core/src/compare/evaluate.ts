import { codePoints, isMultiple, repeatedItem } from '../compile/support/checks.js';
import { cached } from '../spec/collections.js';
import { DEFAULT_MAX_DEPTH } from '../spec/limits.js';
import { type Atom, jsonTypeOf, type Term } from './terms.js';

const verdicts = /* @__PURE__ */ new WeakMap<object, Map<Term, boolean | undefined>>();

/** Whether a term is true of a value; nothing if that depends on what cannot be judged. */
export function isTrueOf(term: Term, value: unknown): boolean | undefined {
  if (!('parts' in term)) return evaluate(term, value);
  // Terms share their parts, so without a memory the work could double at each level.
  if (typeof value !== 'object' || !value) {
    if (!term.last || term.last.value !== value) term.last = { value, verdict: evaluate(term, value) };
    return term.last.verdict;
  }
  const known = cached(verdicts, value, () => new Map<Term, boolean | undefined>());
  if (!known.has(term)) known.set(term, evaluate(term, value));
  return known.get(term);
}

function evaluate(term: Term, value: unknown): boolean | undefined {
  switch (term.op) {
    case 'and':
      return negated(atLeast(1, term.parts, (part) => negated(isTrueOf(part, value))));
    case 'atMostOne':
      return negated(atLeast(2, term.parts, (part) => isTrueOf(part, value)));
    case 'not':
      return negated(isTrueOf(term.term, value));
    case 'link':
      return isTrueOf(term.target(), value);
    case 'opaque':
      return term.test?.(value);
    default:
      return term.on === jsonTypeOf(value) && atomHolds(term, value as never);
  }
}

const negated = (verdict: boolean | undefined): boolean | undefined => (verdict === undefined ? verdict : !verdict);

function atLeast<Item>(least: number, items: Item[], test: (item: Item) => boolean | undefined): boolean | undefined {
  let sure = 0;
  let unsure = 0;
  for (const item of items) {
    const verdict = test(item);
    if (verdict === undefined) unsure++;
    else if (verdict && ++sure >= least) return true;
  }
  return sure + unsure >= least ? undefined : false;
}

function atomHolds(atom: Atom, value: string & number & unknown[] & Record<string, unknown>): boolean | undefined {
  switch (atom.op) {
    case 'enum':
      return atom.values.has(value);
    case 'above':
      return atom.orEqual ? value >= atom.bound : value > atom.bound;
    case 'multipleOf':
      return isMultiple(value, atom.divisor);
    case 'size':
      return (atom.on === 'string' ? codePoints(value) : Object.keys(value).length) >= atom.least;
    case 'pattern':
      return atom.expression.test(value);
    case 'format':
      return atom.test(value);
    case 'unique':
      return repeatedItem(value, DEFAULT_MAX_DEPTH) < 0;
    case 'item':
      return atom.index < (value as unknown[]).length && isTrueOf(atom.value, value[atom.index]);
    case 'count':
      return atLeast(atom.least, (value as unknown[]).slice(atom.from), (item) => isTrueOf(atom.value, item));
    case 'member':
      return Object.hasOwn(value, atom.name) && isTrueOf(atom.value, value[atom.name]);
    case 'some':
      return atLeast(1, Object.entries(value), ([name, member]) =>
        negated(
          atLeast(1, [() => isTrueOf(atom.key, name), () => isTrueOf(atom.value, member)], (test) => negated(test())),
        ),
      );
    default:
      return true;
  }
}
