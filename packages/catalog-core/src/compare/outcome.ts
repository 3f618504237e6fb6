import { isTrueOf } from './evaluate.js';
import type { Atom, Term, TermOf, Terms } from './terms.js';

/** What a search comes to: a value, the proof that there is none, or a term that stands in the way of both. */
export type Outcome<Value = unknown> = { value: Value; obstacle?: undefined } | { obstacle: Term } | undefined;

export const isFound = <Value>(outcome: Outcome<Value>): outcome is { value: Value } =>
  outcome !== undefined && !outcome.obstacle;

/** The first value that one of some searches finds. There is none only if each has proved that. */
export function firstFound<Item, Value>(items: Iterable<Item>, search: (item: Item) => Outcome<Value>): Outcome<Value> {
  let undecided: Outcome<Value>;
  for (const item of items) {
    const outcome = search(item);
    if (isFound(outcome)) return outcome;
    undecided ??= outcome;
  }
  return undecided;
}

/** The atoms that have to be true of a value of one type, and those that have to be false. */
export class Facts {
  constructor(readonly literals: Term[]) {}

  wanted<Op extends Atom['op']>(op: Op): TermOf<Op>[] {
    return this.literals.filter((term): term is TermOf<Op> => term.op === op);
  }

  refused<Op extends Atom['op']>(op: Op): TermOf<Op>[] {
    const found: TermOf<Op>[] = [];
    for (const term of this.literals) if (term.op === 'not' && term.term.op === op) found.push(term.term as TermOf<Op>);
    return found;
  }

  /** How many characters, items or properties there may be. */
  sizes(): [least: number, most: number] {
    return [
      Math.max(0, ...this.wanted('size').map(({ least }) => least)),
      Math.min(Infinity, ...this.refused('size').map(({ least }) => least - 1)),
    ];
  }

  /** The first that is not known to be true of a value. */
  brokenBy(value: unknown): Term | undefined {
    return this.literals.find((term) => !isTrueOf(term, value));
  }
}

/** What the search for a value of one type may call on. */
export interface Search {
  terms: Terms;
  /** A value of which all of some terms are true. */
  solve(goals: Term[]): Outcome;
  /** Counts work, and throws once there has been too much. */
  spend(steps: number, on?: Term): void;
}
