// What can be told of a term about objects at a glance, which is enough to tell most alternatives apart.

import { cached, firstOf } from '../spec/collections.js';
import { isTrueOf } from './evaluate.js';
import type { Term, Terms } from './terms.js';

export const conjunctsOf = (term: Term): Term[] => (term.op === 'and' ? term.parts : [term]);

/** All the plain values that a term may be true of, if they are listed and it is true of nothing else. */
function listedBy(term: Term): unknown[] | undefined {
  if (term.op === 'enum') return [...term.values];
  if (term.op === 'and') return firstOf(term.parts, listedBy);
  if (term.op !== 'not' || term.term.op !== 'and') return undefined;
  const lists = term.term.parts.map((part) => part.negation && listedBy(part.negation));
  return lists.every(Boolean) ? lists.flat() : undefined;
}

/** The properties that a term about objects holds to some values, if they are there. */
export function tagsAmong(terms: Terms, conjuncts: Term[]): Map<string, unknown[]> {
  const tags = new Map<string, unknown[]>();
  for (const part of conjuncts) {
    const atom = part.op === 'not' ? part.term : part;
    const values = atom.op === 'member' && listedBy(part === atom ? atom.value : terms.not(atom.value));
    if (values) tags.set(atom.name, values);
  }
  return tags;
}

interface Shape {
  required: string[];
  tags: Map<string, unknown[]>;
  /** Each is true of names that may not be there. */
  barred: Term[];
}

const MOST_SHAPES = 64;
const shapes = /* @__PURE__ */ new WeakMap<Term, Shape[]>();

function shapeOf(terms: Terms, conjuncts: Term[]): Shape {
  return {
    required: conjuncts.flatMap((part) => (part.op === 'member' ? part.name : [])),
    tags: tagsAmong(terms, conjuncts),
    barred: conjuncts.flatMap(({ op, negation }) =>
      op === 'not' && negation?.op === 'some' && negation.value === terms.always ? negation.key : [],
    ),
  };
}

/** Every object that a term is true of has one of these. */
function shapesOf(terms: Terms, term: Term): Shape[] {
  return cached(shapes, term, () => {
    const own = conjunctsOf(term);
    const options = firstOf(own, (part) =>
      part.op === 'not' && part.term.op === 'and' && part.term.parts.every((each) => each.op === 'not')
        ? part.term.parts
        : undefined,
    );
    const ways =
      options && options.length <= MOST_SHAPES
        ? options.map((each) => [...own, ...conjunctsOf(terms.not(each))])
        : [own];
    return ways.map((conjuncts) => shapeOf(terms, conjuncts));
  });
}

function rulesOut(one: Shape, other: Shape): boolean {
  return one.required.some((name) => {
    const [own, others] = [one.tags.get(name), other.tags.get(name)];
    return (
      (own && others && !own.some((value) => others.includes(value))) || other.barred.some((key) => isTrueOf(key, name))
    );
  });
}

/** Whether it is plain that no object meets both. */
export function areApart(terms: Terms, left: Term, right: Term): boolean {
  return shapesOf(terms, left).every((one) =>
    shapesOf(terms, right).every((other) => rulesOut(one, other) || rulesOut(other, one)),
  );
}
