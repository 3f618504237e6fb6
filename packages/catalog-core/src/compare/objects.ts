import { groupBy } from '../spec/collections.js';
import { isTrueOf } from './evaluate.js';
import { type Facts, firstFound, isFound, type Outcome, type Search } from './outcome.js';
import type { Term, TermOf } from './terms.js';

const MOST_PROPERTIES = 2000;
const PLAIN_NAME = 'other';

/** The properties that an object is to have, each with its goals. */
type Plan = Map<string, Term[]>;

class ObjectSearch {
  private readonly refusedByName: Map<string, TermOf<'member'>[]>;
  private readonly refusedSomes: TermOf<'some'>[];
  private readonly least: number;
  private readonly most: number;

  constructor(
    private readonly facts: Facts,
    private readonly search: Search,
  ) {
    this.refusedByName = groupBy(facts.refused('member'), ({ name }) => name);
    this.refusedSomes = facts.refused('some');
    [this.least, this.most] = facts.sizes();
  }

  /** What a property has to be, if it is there. Where a name cannot be judged, the last check of the object tells. */
  private goalsOf(name: string): Term[] {
    const refused = [
      ...(this.refusedByName.get(name) ?? []),
      ...this.refusedSomes.filter(({ key }) => isTrueOf(key, name)),
    ];
    return refused.map(({ value }) => this.search.terms.not(value));
  }

  private with(plan: Plan, name: string, goal: Term): Outcome<Plan> {
    const goals = [...(plan.get(name) ?? this.goalsOf(name)), goal];
    if (!plan.has(name) && plan.size >= this.most) return undefined;
    const outcome = this.search.solve(goals);
    return isFound(outcome) ? { value: new Map(plan).set(name, goals) } : (outcome as Outcome<Plan>);
  }

  /** A name that no fact mentions. For each rule about all properties, either the name or the value escapes it. */
  private freshName(names: Term[], values: Term[], at = 0): Outcome<[name: string, goals: Term[]]> {
    const { solve, terms } = this.search;
    const value = solve(values);
    const isPlain = names.every((term) => isTrueOf(term, PLAIN_NAME));
    const name = value && (isPlain ? { value: PLAIN_NAME } : solve(names));
    const rule = this.refusedSomes[at];
    if (!name) return undefined;
    if (!rule)
      return value!.obstacle
        ? { obstacle: value!.obstacle }
        : isFound(name)
          ? { value: [name.value as string, values] }
          : name;
    const ways = [
      () => this.freshName(names, [...values, terms.not(rule.value)], at + 1),
      () => this.freshName([...names, terms.not(rule.key)], values, at + 1),
    ];
    return firstFound(ways, (way) => way());
  }

  /** The plans in which one more property matches. */
  private *extended(plan: Plan, key: Term, value: Term, isNew = false): Generator<Outcome<Plan>> {
    const { terms } = this.search;
    const known = [...new Set([...plan.keys(), ...this.refusedByName.keys()])];
    for (const name of known.slice(isNew ? plan.size : 0))
      if (isTrueOf(key, name) !== false) yield this.with(plan, name, value);
    if (plan.size >= this.most) return;
    const fresh = this.freshName([terms.type('string'), key, terms.not(terms.oneOfValues(known))], [value]);
    if (!isFound(fresh)) return yield fresh;
    // Its own goals may be those of an outer value, which count as impossible. The stricter ones have a value.
    const [name, goals] = fresh.value;
    yield this.with(plan, name, value) ?? { value: new Map(plan).set(name, goals) };
  }

  private complete(plan: Plan, somes: TermOf<'some'>[]): Outcome<Plan> {
    this.search.spend(1);
    const [first, ...others] = somes;
    if (first)
      return firstFound(this.extended(plan, first.key, first.value), (next) =>
        isFound(next) ? this.complete(next.value, others) : next,
      );
    const { always } = this.search.terms;
    let filled: Outcome<Plan> = { value: plan };
    while (isFound(filled) && filled.value.size < this.least)
      filled = firstFound(this.extended(filled.value, always, always, true), (next) => next);
    return filled;
  }

  find(): Outcome {
    const { facts, search } = this;
    const plan: Plan = new Map();
    for (const { name, value } of facts.wanted('member'))
      plan.set(name, [...(plan.get(name) ?? this.goalsOf(name)), value]);
    if (Math.max(plan.size, this.least) > this.most) return undefined;
    // The last to be added is the likeliest to be impossible.
    const outcomes: Outcome[] = [];
    for (const goals of [...plan.values()].reverse())
      if (!outcomes[outcomes.push(search.solve(goals)) - 1]) return undefined;
    const somes = facts.wanted('some');
    const isPossible = ({ key, value }: TermOf<'some'>) => firstFound(this.extended(plan, key, value), (next) => next);
    const isUndecided = outcomes.find((outcome) => !isFound(outcome));
    if ((somes.length > 1 || isUndecided) && !somes.every(isPossible)) return undefined;
    if (isUndecided) return isUndecided;
    if (this.least > MOST_PROPERTIES) return { obstacle: facts.wanted('size')[0]! };

    const whole = this.complete(plan, somes);
    // A name that was made up for one of them might have served another too, or have left one for it.
    if (!isFound(whole))
      return whole ?? (somes.length > 1 && this.hasRoomForNames(plan) ? { obstacle: somes[0]! } : undefined);
    return {
      value: Object.fromEntries(
        Array.from(whole.value, ([name, goals]) => [name, (search.solve(goals) as { value: unknown }).value]),
      ),
    };
  }

  private hasRoomForNames(plan: Plan): boolean {
    const { terms } = this.search;
    const known = terms.oneOfValues([...plan.keys(), ...this.refusedByName.keys()]);
    return plan.size < this.most && this.freshName([terms.type('string'), terms.not(known)], []) !== undefined;
  }
}

export function findObject(facts: Facts, search: Search): Outcome {
  return new ObjectSearch(facts, search).find();
}
