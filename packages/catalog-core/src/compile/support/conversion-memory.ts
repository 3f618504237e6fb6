// Keeps coercion and defaults finite where a schema recurs. They make new values, which the schema is then applied to.

import { cached } from '../../spec/collections.js';
import { copyOf } from './conversions.js';
import { codedError } from './limits.js';

type Convert = (data: unknown, depth?: number) => unknown;

/** What one schema's function has done in this conversion. */
interface History {
  /** While a value is being converted, its result is the value itself. */
  results: Map<unknown, unknown>;
  /** When its outermost call began, if one is under way. */
  since?: number;
}

interface Conversion {
  input: unknown;
  histories: Map<Convert, History>;
  /** When each object that stems from a `default` was filled in. */
  defaults: Map<unknown, number>;
  /** The calls so far, which also serve as a clock. */
  calls: number;
  /** How many values the input has, once that matters. */
  values?: number;
  /** Set once there are too many calls for the input: then parts of the schema are converting each other's copies. */
  firstEqualTo?(value: unknown): unknown;
}

const FREE_CALLS = 200;
const USUAL_CALLS_PER_VALUE = 2;
const MOST_CALLS_PER_VALUE = 500;

let current: Conversion | undefined;

/** All the objects and arrays in a value, and how many values there are of any kind. */
function survey(root: unknown): { containers: Set<unknown>; values: number } {
  const containers = new Set(typeof root === 'object' && root ? [root] : []);
  let values = 1;
  for (const container of containers) {
    for (const member of Object.values(container)) {
      values++;
      if (typeof member === 'object' && member) containers.add(member);
    }
  }
  return { containers, values };
}

/** Runs one conversion, with a memory of its own. */
export function converting(convert: Convert, input: unknown, depth?: number): unknown {
  const outer = current;
  current = { input, histories: new Map(), defaults: new Map(), calls: 0 };
  try {
    const result = convertOnce(convert, input, depth);
    // Equal values at several places have come to be one object.
    return current.firstEqualTo ? unshared(result, current) : result;
  } finally {
    current = outer;
  }
}

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) || (typeof value === 'object' && !!value && Object.getPrototypeOf(value) === Object.prototype);

function unshared(value: unknown, conversion: Conversion): unknown {
  if (!isPlain(value)) return value;
  countCall(conversion);
  if (Array.isArray(value)) return value.map((item) => unshared(item, conversion));
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, unshared(member, conversion)]));
}

/** Gives, for any value, the first that it was asked about and that has the same content. */
function equalValues(): (value: unknown) => unknown {
  const numbers = new Map<unknown, number>();
  const byContent = new Map<string, number>();
  const firsts: unknown[] = [];
  const numberOf = (value: unknown): number =>
    cached(numbers, value, () => {
      const register = () => firsts.push(value) - 1;
      if (!isPlain(value)) return register();
      const members = Object.entries(value).map(([key, member]) => `${numberOf(key)}:${numberOf(member)}`);
      return cached(byContent, `${Array.isArray(value)} ${members}`, register);
    });
  return (value) => firsts[numberOf(value)];
}

function countCall(conversion: Conversion): void {
  if (++conversion.calls <= FREE_CALLS) return;
  conversion.values ??= survey(conversion.input).values;
  if (conversion.calls > FREE_CALLS + USUAL_CALLS_PER_VALUE * conversion.values)
    conversion.firstEqualTo ??= equalValues();
  if (conversion.calls > MOST_CALLS_PER_VALUE * (FREE_CALLS + conversion.values))
    throw codedError(
      'limit-exceeded',
      'Coercion and defaults make ever new values: parts of the schema multiply one another',
    );
}

/** Converts a value by the target of a ref, unless that is done or would never end. */
export function convertOnce(convert: Convert, data: unknown, depth?: number): unknown {
  const conversion = current!;
  const history = cached(conversion.histories, convert, (): History => ({ results: new Map() }));
  const { results, since } = history;
  // A default that leads back to the schema that filled it in stays as it is written.
  if (since !== undefined && since <= (conversion.defaults.get(data) ?? -1)) return data;
  const key = conversion.firstEqualTo ? conversion.firstEqualTo(data) : data;
  // Equal scalars at two places are two values, so the lists that they have been wrapped in are two as well.
  if (results.has(key)) return typeof data === 'object' ? results.get(key) : copyOf(results.get(key));
  countCall(conversion);
  history.since ??= conversion.calls;
  results.set(key, data);
  const result = convert(data, depth);
  results.set(key, result);
  history.since = since;
  return result;
}

/** Notes an object or array that a `default` has supplied. */
export function asDefault(value: object): object {
  if (current) for (const container of survey(value).containers) current.defaults.set(container, current.calls);
  return value;
}

/** Notes that the copy of a default is one too. */
export function asCopy(original: object, copy: object): object {
  const filledAt = current?.defaults.get(original);
  if (filledAt !== undefined) current!.defaults.set(copy, filledAt);
  return copy;
}
