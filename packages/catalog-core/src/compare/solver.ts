// Looks for a value of which some terms are true. For each type it makes a candidate from the atoms alone, and branches
// only on a choice that the candidate gets wrong. To find none, having tried all, is a proof.

import { findArray } from './arrays.js';
import { Assumptions, type Clause } from './assumptions.js';
import { isTrueOf } from './evaluate.js';
import { findNumber } from './numbers.js';
import { findObject } from './objects.js';
import { Facts, firstFound, isFound, type Outcome, type Search } from './outcome.js';
import { restrict } from './restrict.js';
import { findString } from './strings.js';
import { JSON_TYPES, type JsonType, type Term, type Terms } from './terms.js';

/** The steps that one question may take. They are counted, not timed, so that the answer is the same on any machine. */
export const MOST_STEPS = 400_000;
/** Values inside values, and choices inside choices. Each takes some of the stack. */
const DEEPEST = 400;

/** So that an example is as plain as it can be. */
const PLAINEST_FIRST: JsonType[] = ['string', 'number', 'boolean', 'null', 'object', 'array'];

class OutOfSteps {
  constructor(readonly obstacle: Term) {}
}

const FINDERS: Record<JsonType, (facts: Facts, search: Search) => Outcome> = {
  object: findObject,
  array: findArray,
  string: findString,
  number: findNumber,
  boolean: (facts) => among([true, false], facts.literals),
  null: (facts) => among([null], facts.literals),
};

/** The first of some values of which all terms are true. */
function among(values: Iterable<unknown>, terms: Term[]): Outcome {
  return firstFound(values, (value) => {
    if (terms.some((term) => isTrueOf(term, value) === false)) return undefined;
    const obstacle = terms.find((term) => !isTrueOf(term, value));
    return obstacle ? { obstacle } : { value };
  });
}

export class Solver implements Search {
  private readonly settled = new Map<Term, { outcome: Outcome; assumes: number }>();
  /** The goals that are being worked on, each with its depth. */
  private readonly open = new Map<Term, number>();
  /** The goals that have no value if some open one has none. */
  private readonly tentative: Term[] = [];
  /** The outermost open goal that the current work has taken to have no value. */
  private assumes = Infinity;
  private depth = 0;
  private steps = 0;
  /** Those of all questions. */
  allSteps = 0;
  private lastChoice: Term | undefined;

  constructor(readonly terms: Terms) {}

  /** As `solve`, with a budget of its own. */
  ask(goals: Term[]): Outcome {
    this.steps = 0;
    this.lastChoice = goals.at(-1);
    try {
      return this.solve(goals);
    } catch (thrown) {
      if (!(thrown instanceof OutOfSteps)) throw thrown;
      for (const goal of this.tentative.splice(0)) this.settled.delete(goal);
      this.open.clear();
      this.depth = 0;
      return { obstacle: thrown.obstacle };
    }
  }

  /** Whether the last question was given up. */
  get isSpent(): boolean {
    return this.steps > MOST_STEPS;
  }

  spend(steps: number, on?: Term): void {
    this.steps += steps;
    this.allSteps += steps;
    if (this.isSpent) throw new OutOfSteps(on ?? this.lastChoice!);
  }

  readonly solve = (goals: Term[]): Outcome => {
    const goal = this.terms.and(goals);
    const known = this.settled.get(goal);
    // A value is finite, so one that would have to contain a value like itself is not the smallest.
    const assumes = known ? known.assumes : this.open.get(goal);
    if (assumes === undefined) return this.solveAnew(goal);
    this.assumes = Math.min(this.assumes, assumes);
    return known?.outcome;
  };

  private solveAnew(goal: Term): Outcome {
    const { terms, open, settled, tentative } = this;
    if (this.depth + 2 * open.size >= DEEPEST) return { obstacle: goal };
    const [level, outer, mark] = [open.size, this.assumes, tentative.length];
    open.set(goal, level);
    this.assumes = Infinity;
    const outcome = firstFound(level ? PLAINEST_FIRST : JSON_TYPES, (type) => {
      const restricted = restrict(terms, goal, type);
      return restricted === terms.never ? undefined : this.search(type, new Assumptions(terms).with(restricted));
    });
    open.delete(goal);

    const assumes = isFound(outcome) || this.assumes >= level ? Infinity : this.assumes;
    // What assumed that this has no value stands only if that is so, and then depends on what this depends on.
    for (const each of outcome || assumes === Infinity ? tentative.splice(mark) : tentative.slice(mark)) {
      if (outcome) settled.delete(each);
      else settled.get(each)!.assumes = assumes;
    }
    settled.set(goal, { outcome, assumes });
    if (assumes !== Infinity) tentative.push(goal);
    this.assumes = Math.min(outer, assumes);
    return outcome;
  }

  private candidate(type: JsonType, { literals, size }: Assumptions): Outcome {
    this.spend(1 + (size >> 4));
    const facts = new Facts(literals);
    const outcome = FINDERS[type](facts, this);
    // Opaque terms have had no say in it.
    const isDoubtful = isFound(outcome) && (type === 'object' || type === 'array');
    const obstacle = isDoubtful ? facts.brokenBy(outcome.value) : undefined;
    return obstacle ? { obstacle } : outcome;
  }

  private search(type: JsonType, assumptions: Assumptions | undefined): Outcome {
    if (!assumptions) return undefined;
    const listed = assumptions.literals.find((term) => term.op === 'enum');
    if (listed?.op === 'enum') {
      this.spend(1 + (listed.values.size >> 3));
      return among(listed.values, assumptions.all());
    }
    const candidate = this.candidate(type, assumptions);
    if (!candidate) return undefined;
    const broken = assumptions.brokenBy(isFound(candidate) ? candidate : undefined);
    if (!broken.length) return candidate;
    const { term, options } = this.narrowest(type, assumptions, broken);
    if (this.depth >= DEEPEST) return { obstacle: term };
    this.depth++;
    const outcome = firstFound(options, (option) => {
      this.lastChoice = term;
      return this.search(type, assumptions.with(option));
    });
    this.depth--;
    return outcome;
  }

  /** The choice with the fewest options that are possible, as far as a first look tells. */
  private narrowest(type: JsonType, assumptions: Assumptions, clauses: Clause[]): Clause {
    if (clauses.length === 1) return clauses[0]!;
    let best: Clause | undefined;
    for (const { term, options } of clauses.sort((left, right) => left.options.length - right.options.length)) {
      const possible: Term[] = [];
      let index = 0;
      for (; index < options.length && possible.length < 2; index++) {
        const next = assumptions.with(options[index]!);
        if (
          next &&
          (next.literals.some(({ op }) => op === 'enum') ? this.search(type, next) : this.candidate(type, next))
        )
          possible.push(options[index]!);
      }
      const narrowed = { term, options: [...possible, ...options.slice(index)] };
      if (narrowed.options.length < 2) return narrowed;
      if (!best || narrowed.options.length < best.options.length) best = narrowed;
    }
    return best!;
  }
}
