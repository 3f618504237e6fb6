import { type Facts, firstFound, isFound, type Outcome, type Search } from './outcome.js';
import type { Term, TermOf } from './terms.js';

const MOST_ITEMS = 120_000;

/** The start of an array: the goals of its last item, and how many of all items count for each counter. */
interface Start {
  length: number;
  counts: number[];
  last?: { goals: Term[]; before: Start };
}

function goalsIn(start: Start): Term[][] {
  const items: Term[][] = [];
  for (let { last } = start; last; last = last.before.last) items.push(last.goals);
  return items.reverse();
}

/** A bound on how many items match. */
interface Counter {
  term: TermOf<'count'>;
  isWanted: boolean;
}

/** Finds an array by what each of its items has to be, for those facts that are about single items. */
class ArraySearch {
  private readonly counters: Counter[];
  /** From here on, all items have to be the same things. */
  readonly tail: number;
  private readonly least: number;
  private readonly most: number;

  constructor(
    private readonly facts: Facts,
    private readonly search: Search,
    /** Further goals, by index. */
    private readonly fixed = new Map<number, Term>(),
  ) {
    const counts = [...facts.wanted('count'), ...facts.refused('count')];
    const items = [...facts.wanted('item'), ...facts.refused('item')];
    const [least, most] = facts.sizes();
    const present = [...facts.wanted('item').map(({ index }) => index), ...fixed.keys()];
    this.counters = [
      ...facts.wanted('count').map((term) => ({ term, isWanted: true })),
      ...facts.refused('count').flatMap((term) => (term.least > 1 ? { term, isWanted: false } : [])),
    ];
    this.tail = Math.max(
      0,
      ...counts.map(({ from }) => from),
      ...[...items.map(({ index }) => index), ...present].map((index) => index + 1),
    );
    this.least = Math.max(least, ...present.map((index) => index + 1));
    this.most = most;
  }

  get isCounted(): boolean {
    return this.counters.length > 0;
  }

  goalsAt(index: number): Term[] {
    const { facts, search, fixed } = this;
    const refused = [
      ...facts.refused('item').filter((item) => item.index === index),
      ...facts.refused('count').filter(({ from, least }) => least === 1 && from <= index),
    ];
    return [
      ...facts.wanted('item').flatMap((item) => (item.index === index ? item.value : [])),
      ...refused.map(({ value }) => search.terms.not(value)),
      ...(fixed.has(index) ? [fixed.get(index)!] : []),
    ];
  }

  /** The ways in which an item can count or not, each with its goals. */
  private *itemsAt(
    index: number,
    counts: number[],
    onObstacle: (term: Term) => void,
    goals = this.goalsAt(index),
    at = 0,
  ): Generator<[goals: Term[], counts: number[]]> {
    const outcome = this.search.solve(goals);
    if (!isFound(outcome)) {
      // More goals may yet rule it out.
      if (outcome && at === this.counters.length) onObstacle(outcome.obstacle!);
      if (!outcome || at === this.counters.length) return;
    }
    const counter = this.counters[at];
    if (!counter) return yield [goals, counts];
    const { term, isWanted } = counter;
    const counted = counts.with(at, counts[at]! + 1);
    const onwards = (more: Term[], next: number[]) =>
      this.itemsAt(index, next, onObstacle, [...goals, ...more], at + 1);
    if (index < term.from) return yield* onwards([], counts);
    if (isWanted && counts[at]! < term.least) yield* onwards([term.value], counted);
    yield* onwards(isWanted ? [] : [this.search.terms.not(term.value)], counts);
    if (!isWanted && counted[at]! < term.least) yield* onwards([], counted);
  }

  /** The goals of each item of a shortest array. */
  plan(): Outcome<Term[][]> {
    const { counters, least, most, tail } = this;
    const needed = Math.max(
      least,
      ...counters.flatMap(({ term, isWanted }) => (isWanted ? term.from + term.least : [])),
    );
    if (needed > most) return undefined;
    let obstacle: Term | undefined;
    const queue: Start[] = [{ length: 0, counts: counters.map(() => 0) }];
    const seen = new Set<string>();
    for (const before of queue) {
      const { length, counts } = before;
      if (length >= least && counters.every(({ term, isWanted }, at) => !isWanted || counts[at]! >= term.least))
        return { value: goalsIn(before) };
      if (length > MOST_ITEMS) return { obstacle: this.facts.literals.at(-1)! };
      this.search.spend(1);
      const note = (term: Term) => {
        obstacle ??= term;
      };
      for (const [goals, next] of length < most ? this.itemsAt(length, counts, note) : [])
        if (seen.size < seen.add(`${Math.min(length + 1, Math.max(tail, least))} ${next}`).size)
          queue.push({ length: length + 1, counts: next, last: { goals, before } });
    }
    return obstacle && { obstacle };
  }

  find(): Outcome {
    const { facts, search } = this;
    const plan = this.plan();
    if (!isFound(plan)) return plan;
    const [unique] = facts.wanted('unique');
    const values: unknown[] = [];
    // Those with the most goals are likely to have the fewest values to choose from.
    const order = [...plan.value.entries()].sort(([, left], [, right]) => right.length - left.length);
    for (const [index, goals] of order) {
      if (unique) search.spend(values.length, unique);
      const outcome = search.solve(
        unique ? [...goals, search.terms.not(search.terms.oneOfValues(Object.values(values)))] : goals,
      );
      if (!isFound(outcome)) return outcome ?? (this.tail || this.isCounted ? { obstacle: unique! } : undefined);
      values[index] = outcome.value;
    }
    return { value: values };
  }
}

export function findArray(facts: Facts, search: Search): Outcome {
  const plain = new ArraySearch(facts, search);
  const [repeated] = facts.refused('unique');
  if (!repeated) return plain.find();
  if (facts.sizes()[1] < 2 || !plain.plan()) return undefined;

  const indexes = Array.from({ length: Math.min(plain.tail + 2, facts.sizes()[1]) }, (_, index) => index);
  const pairs = indexes.flatMap((second) => indexes.slice(0, second).map((first) => [first, second]));
  return firstFound(pairs, (pair) => {
    const both = pair.flatMap((index) => plain.goalsAt(index));
    const counted = facts.wanted('count').map(({ value }) => [value]);
    const uncounted = facts.refused('count').map(({ value }) => search.terms.not(value));
    const outcome = firstFound([[], ...counted, uncounted], (more) => {
      const item = search.solve([...both, ...more]);
      if (!isFound(item)) return item;
      return new ArraySearch(
        facts,
        search,
        new Map(pair.map((index) => [index, search.terms.oneOfValues([item.value])])),
      ).find();
    });
    // Where items are counted, another value might have done.
    return outcome ?? (plain.isCounted && search.solve(both) ? { obstacle: repeated } : undefined);
  });
}
