// What one validation has found out so far. Only the schemas that compile/repetition.ts picks are called through here.

import { cached } from '../../spec/collections.js';
import type { ValidationError } from '../validator.js';

/** A result that took no more calls than this is cheaper to find again than to store. */
const CHEAP_CALLS = 8;

/** By function, then by value. There is none until a result is worth storing. */
let memory: Map<unknown, Map<unknown, unknown>> | undefined;
let calls = 0;

/**
 * Runs one validation. It starts with no memory, since data may change between two, and a custom check may start
 * another.
 */
export function remembering<Result>(run: () => Result): Result {
  const outer = memory;
  const outerCalls = calls;
  memory = undefined;
  try {
    return run();
  } finally {
    memory = outer;
    calls = outerCalls;
  }
}

function store(check: unknown, data: unknown, result: unknown, start: number): void {
  // To those who called it, it costs one call from now on.
  calls = start + 1;
  memory ??= new Map();
  cached(memory, check, () => new Map()).set(data, result);
}

export function verdictOnce(check: (data: unknown, depth?: number) => boolean, data: unknown, depth?: number): boolean {
  const known = memory?.get(check)?.get(data) as boolean | undefined;
  if (known !== undefined) return known;
  const start = calls++;
  const verdict = check(data, depth);
  if (calls - start > CHEAP_CALLS) store(check, data, verdict, start);
  return verdict;
}

/** A verdict, or the errors of a report. */
type Outcome = boolean | ValidationError[] | undefined;

/** Callers put their own locations before those of an error, so each needs a copy. */
function copyOfOutcome(outcome: Outcome): Outcome {
  return typeof outcome === 'object' ? outcome.map((error) => ({ ...error })) : outcome;
}

/** Each error once, by however many ways it was reached. */
function withoutRepeats(errors: ValidationError[]): ValidationError[] {
  const byPlace = new Map<unknown, Map<string, string[]>>();
  return errors.filter(({ instanceLocation, absoluteKeywordLocation, message, value }) => {
    // An object all but names its place, and saves reading a long location again at each level.
    const rules = cached(byPlace, typeof value === 'object' && value ? value : instanceLocation, () => new Map());
    const locations = cached(rules, `${absoluteKeywordLocation} ${message}`, () => []);
    return !locations.includes(instanceLocation) && locations.push(instanceLocation);
  });
}

/** As `verdictOnce`, for a function that reports errors, or that adds what it evaluates to `seen`. */
export function outcomeOnce(
  check: (data: unknown, ...more: unknown[]) => Outcome,
  data: unknown,
  seen: unknown[] | undefined,
  maxErrors: number,
  depth?: number,
): Outcome {
  const known = memory?.get(check)?.get(data) as [Outcome, Set<unknown>] | undefined;
  if (known) {
    for (const mark of known[1]) seen?.push(mark);
    return copyOfOutcome(known[0]);
  }
  const start = calls++;
  const length = seen?.length ?? 0;
  const found = seen ? check(data, seen, depth) : check(data, depth);
  const outcome = typeof found === 'object' && found.length > 1 ? withoutRepeats(found).slice(0, maxErrors) : found;
  if (calls - start > CHEAP_CALLS) store(check, data, [copyOfOutcome(outcome), new Set(seen?.slice(length))], start);
  return outcome;
}
