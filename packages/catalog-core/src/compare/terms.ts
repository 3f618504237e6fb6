// Both versions of a schema become terms of one small logic, free of drafts, ids and refs. Equal terms are one object,
// so whatever has not changed cancels at once.

import type { Node } from '../link/node.js';
import { patternFlags } from '../link/shapes.js';
import { groupBy } from '../spec/collections.js';

export const JSON_TYPES = ['object', 'array', 'string', 'number', 'boolean', 'null'] as const;
export type JsonType = (typeof JSON_TYPES)[number];

/** A statement about a value of one type, which is false of all others. */
export type Atom =
  | { op: 'type'; on: JsonType }
  | { op: 'enum'; on: JsonType; values: Set<unknown> }
  | { op: 'above'; on: 'number'; bound: number; orEqual: boolean }
  | { op: 'multipleOf'; on: 'number'; divisor: number }
  /** At least so many characters, items or properties. */
  | { op: 'size'; on: 'string' | 'array' | 'object'; least: number }
  | { op: 'pattern'; on: 'string'; source: string; expression: RegExp }
  | { op: 'format'; on: 'string'; name: string; test(text: string): boolean }
  | { op: 'unique'; on: 'array' }
  /** There is an item at the index, and it matches. */
  | { op: 'item'; on: 'array'; index: number; value: Term }
  /** At least so many of the items from an index on match. */
  | { op: 'count'; on: 'array'; from: number; least: number; value: Term }
  /** There is a property of the name, and it matches. */
  | { op: 'member'; on: 'object'; name: string; value: Term }
  /** There is a property whose name and value match. */
  | { op: 'some'; on: 'object'; key: Term; value: Term }
  /** What is not understood. It has a test if at least a given value can be judged. */
  | { op: 'opaque'; on?: undefined; test: ((value: unknown) => boolean) | undefined };

type Connective =
  | { op: 'and' | 'atMostOne'; parts: Term[] }
  | { op: 'not'; term: Term }
  /** Stands for a term that recurs. */
  | { op: 'link'; target(): Term };

/** A keyword of a schema. */
export interface Whence {
  node: Node;
  keyword: string;
}

export type Term = (Atom | Connective) & {
  id: number;
  /** How many levels down it looks. Shallow options are tried first, which keeps examples small. */
  depth: number;
  negation?: Term;
  /** The last plain value that it was tried on. */
  last?: { value: unknown; verdict: boolean | undefined };
  restricted?: Partial<Record<JsonType, Term>>;
  /** The last keyword that gave rise to it. */
  whence?: Whence | undefined;
};

export type TermOf<Op extends Term['op']> = Term & { op: Op };

export const jsonTypeOf = (value: unknown): JsonType =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as JsonType);

const RECURRING = 100;

function depthOf(term: Atom | Connective): number {
  if ('parts' in term) return term.parts.reduce((most, { depth }) => Math.max(most, depth), 0);
  return 'value' in term ? term.value.depth + 1 : 0;
}

export class Terms {
  /** The keyword that is being turned into terms. */
  whence: Whence | undefined;
  private readonly table = new Map<string, Term>();
  private count = 0;
  readonly always: Term = this.intern('&', () => ({ op: 'and', parts: [] }));
  readonly never: Term = this.not(this.always);

  /** The one term with a key. */
  intern(key: string, make: () => Atom | Connective): Term {
    let term = this.table.get(key);
    if (!term) {
      const made = make();
      term = Object.assign(made, { id: this.count++, depth: depthOf(made) });
      this.table.set(key, term);
    }
    if (this.whence) term.whence = this.whence;
    return term;
  }

  not(term: Term): Term {
    term.negation ??= { op: 'not', term, id: this.count++, depth: term.depth, negation: term };
    return term.negation;
  }

  and(terms: Term[]): Term {
    if (terms.length === 1) return terms[0]!;
    const set = new Set<Term>();
    for (const term of terms) {
      if (term.op !== 'and') set.add(term);
      else for (const part of term.parts) set.add(part);
    }
    const parts = [...set];
    if (set.has(this.never) || [...terms, ...parts].some(({ negation }) => negation && set.has(negation)))
      return this.never;
    if (parts.length === 1) return parts[0]!;
    parts.sort((left, right) => left.id - right.id);
    return this.intern(`&${parts.map((part) => part.id)}`, () => ({ op: 'and', parts }));
  }

  or(terms: Term[]): Term {
    return this.not(this.and(terms.map((term) => this.not(term))));
  }

  implies(condition: Term, consequence: Term): Term {
    return consequence === this.always ? consequence : this.or([this.not(condition), consequence]);
  }

  atMostOne(terms: Term[]): Term {
    const possible = terms.filter((term) => term !== this.never).sort((left, right) => left.id - right.id);
    const repeated = possible.filter((term, index) => term === possible[index + 1]);
    const parts = possible.filter((term) => !repeated.includes(term));
    const others = parts.includes(this.always) ? parts.filter((part) => part !== this.always) : [];
    const rest =
      parts.length < 2 || others.length
        ? []
        : [this.intern(`1${parts.map((part) => part.id)}`, () => ({ op: 'atMostOne', parts }))];
    return this.and([...[...repeated, ...others].map((term) => this.not(term)), ...rest]);
  }

  /** What cannot be judged at all. Those with the same name are the same; one without is like no other. */
  opaque(name = `${this.count}`): Term {
    return this.intern(`opaque ${name}`, () => ({ op: 'opaque', test: undefined }));
  }

  link(target: () => Term): Term {
    return { op: 'link', target, id: this.count++, depth: RECURRING };
  }

  type(on: JsonType): Term {
    return this.intern(on, () => ({ op: 'type', on }));
  }

  /** What holds of values of one type, and of all others in any case. */
  about(type: JsonType, term: Term): Term {
    return this.implies(this.type(type), term);
  }

  above(bound: number, orEqual: boolean): Term {
    return this.intern(`>${orEqual}${bound}`, () => ({ op: 'above', on: 'number', bound, orEqual }));
  }

  multipleOf(divisor: number): Term {
    return this.intern(`%${divisor}`, () => ({ op: 'multipleOf', on: 'number', divisor }));
  }

  size(on: 'string' | 'array' | 'object', least: number): Term {
    return least <= 0 ? this.type(on) : this.intern(`#${on}${least}`, () => ({ op: 'size', on, least }));
  }

  pattern(source: string): Term {
    return this.intern(`/${source}`, () => ({
      op: 'pattern',
      on: 'string',
      source,
      expression: new RegExp(source, patternFlags(source)),
    }));
  }

  item(index: number, value: Term): Term {
    return value === this.never
      ? value
      : this.intern(`[${index} ${value.id}`, () => ({ op: 'item', on: 'array', index, value }));
  }

  itemsMatching(from: number, least: number, value: Term): Term {
    if (least <= 0) return this.type('array');
    if (value === this.always) return this.size('array', from + least);
    return value === this.never
      ? value
      : this.intern(`*${from} ${least} ${value.id}`, () => ({ op: 'count', on: 'array', from, least, value }));
  }

  member(name: string, value: Term = this.always): Term {
    return value === this.never
      ? value
      : this.intern(`.${value.id} ${name}`, () => ({ op: 'member', on: 'object', name, value }));
  }

  some(key: Term, value: Term): Term {
    return value === this.never || key === this.never
      ? this.never
      : this.intern(`?${key.id} ${value.id}`, () => ({ op: 'some', on: 'object', key, value }));
  }

  /** The value is one of these. Objects and arrays are spelt out, so that an `enum` atom has only plain values. */
  oneOfValues(values: unknown[]): Term {
    const parts = [...groupBy(values, jsonTypeOf)].flatMap(([on, group]) => {
      if (on === 'object' || on === 'array') return group.map((value) => this.container(on, value as object));
      const key = `=${[...new Set(group.map((value) => JSON.stringify(value)))].sort()}`;
      return on === 'null' ? this.type(on) : this.intern(key, () => ({ op: 'enum', on, values: new Set(group) }));
    });
    return this.or(parts);
  }

  private container(on: 'object' | 'array', value: object): Term {
    const members = Object.entries(value).map(([key, member]) =>
      on === 'array'
        ? this.item(Number(key), this.oneOfValues([member]))
        : this.member(key, this.oneOfValues([member])),
    );
    return this.and([this.type(on), ...members, this.not(this.size(on, members.length + 1))]);
  }
}
