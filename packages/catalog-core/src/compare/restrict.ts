import { append, cached } from '../spec/collections.js';
import { areApart, conjunctsOf, tagsAmong } from './outlines.js';
import type { JsonType, Term, Terms } from './terms.js';

/** Beyond so many alternatives, not every pair is looked at. */
const MOST_PAIRED = 300;

/** As `atMostOne`, but only of the pairs that may overlap, if those are few. */
function atMostOneByOutline(terms: Terms, parts: Term[]): Term {
  const pairs: Term[][] = [];
  for (const [index, left] of parts.entries()) {
    for (const right of parts.slice(0, index)) if (!areApart(terms, left, right)) pairs.push([left, right]);
    if (pairs.length > 4 * parts.length || parts.length > MOST_PAIRED) return terms.atMostOne(parts);
  }
  return terms.and(pairs.map((pair) => terms.atMostOne(pair)));
}

/**
 * As `atMostOne`, for terms about objects, but said apart for each value of a tag. Without that, to prove that no two
 * overlap takes a search for each pair.
 */
function atMostOneByTag(terms: Terms, parts: Term[], used: string[] = []): Term {
  const tags = parts.map((part) => tagsAmong(terms, conjunctsOf(part)));
  const spellings = new Map<string, Set<string>>();
  for (const [name, values] of tags.flatMap((each) => [...each]))
    if (!used.includes(name)) cached(spellings, name, () => new Set<string>()).add(JSON.stringify(values));
  const [name, variety] = [...spellings].sort(([, left], [, right]) => right.size - left.size)[0] ?? [];
  if (name === undefined || variety!.size < 2 || used.length > 1) return atMostOneByOutline(terms, parts);

  const byValue = new Map<unknown, Term[]>();
  for (const [index, part] of parts.entries())
    for (const value of new Set(tags[index]!.get(name))) append(byValue, value, part);
  const untagged = parts.filter((_, index) => !tags[index]!.has(name));
  const present = terms.member(name);
  const when = (condition: () => Term, possible: Term[]) =>
    possible.length < 2 ? terms.always : terms.implies(condition(), atMostOneByTag(terms, possible, [...used, name]));
  return terms.and([
    ...[...byValue].map(([value, tagged]) =>
      when(() => terms.member(name, terms.oneOfValues([value])), [...tagged, ...untagged]),
    ),
    when(() => terms.member(name, terms.not(terms.oneOfValues([...byValue.keys()]))), untagged),
    when(
      () => terms.not(present),
      parts.filter((part) => !conjunctsOf(part).includes(present)),
    ),
  ]);
}

/** What a term comes to for the values of one type. */
export function restrict(terms: Terms, term: Term, type: JsonType): Term {
  if (term.op === 'not') return terms.not(restrict(terms, term.term, type));
  if (term.op === 'link') return restrict(terms, term.target(), type);
  if (!('parts' in term)) return term.on && term.on !== type ? terms.never : term.op === 'type' ? terms.always : term;
  term.restricted ??= {};
  let result = term.restricted[type];
  if (!result) {
    const parts = term.parts.map((part) => restrict(terms, part, type));
    terms.whence = term.op === 'and' ? undefined : term.whence;
    result =
      term.op === 'and' ? terms.and(parts) : type === 'object' ? atMostOneByTag(terms, parts) : terms.atMostOne(parts);
    terms.whence = undefined;
    result.whence ??= term.whence;
    term.restricted[type] = result;
  }
  return result;
}
