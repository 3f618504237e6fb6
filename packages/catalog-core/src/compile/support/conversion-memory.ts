// Keeps coercion and defaults finite where a schema recurs. They make new values, which the schema is then applied to.

import { cached } from '../../spec/collections.js';
import { equal } from '../../spec/json.js';
import { codedError } from './limits.js';

type Convert = (data: unknown, depth?: number) => unknown;

/** What one schema's function has done in this conversion. */
interface History {
  /** While a value is being converted, its result is the value itself. */
  results: Map<unknown, unknown>;
  /** When its outermost call began, if one is under way. */
  since?: number;
}

/** The functions that an object came out of, latest first. */
interface Lineage {
  convert: Convert;
  earlier?: Lineage;
}

interface Conversion {
  input: unknown;
  histories: Map<Convert, History>;
  lineages: Map<unknown, Lineage>;
  /** When each object that stems from a `default` was filled in. */
  defaults: Map<unknown, number>;
  /** The calls so far, which also serve as a clock. */
  calls: number;
  allowance?: number;
}

const FREE_CALLS = 20_000;
const CALLS_PER_VALUE = 1000;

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
  current = { input, histories: new Map(), lineages: new Map(), defaults: new Map(), calls: 0 };
  try {
    return convertOnce(convert, input, depth);
  } finally {
    current = outer;
  }
}

function countCall(conversion: Conversion): void {
  if (++conversion.calls <= FREE_CALLS) return;
  conversion.allowance ??= FREE_CALLS + CALLS_PER_VALUE * survey(conversion.input).values;
  if (conversion.calls <= conversion.allowance) return;
  throw codedError(
    'limit-exceeded',
    'Coercion and defaults do not settle: parts of the schema keep changing the same values',
  );
}

/** A result; or the data itself if the same function has made it and now changes nothing, so that it is known again. */
function settled({ lineages }: Conversion, convert: Convert, data: unknown, result: unknown): unknown {
  if (typeof result !== 'object' || result === data) return result;
  const earlier = lineages.get(data);
  let own = earlier;
  while (own && own.convert !== convert) own = own.earlier;
  if (own && equal(data, result)) return data;
  lineages.set(result, own ? earlier! : { convert, earlier });
  return result;
}

/** Converts a value by the target of a ref, unless that is done or would never end. */
export function convertOnce(convert: Convert, data: unknown, depth?: number): unknown {
  const conversion = current!;
  const history = cached(conversion.histories, convert, (): History => ({ results: new Map() }));
  const { results, since } = history;
  if (results.has(data)) return results.get(data);
  // A default that leads back to the schema that filled it in stays as it is written.
  if (since !== undefined && since <= (conversion.defaults.get(data) ?? -1)) return data;
  countCall(conversion);
  history.since ??= conversion.calls;
  results.set(data, data);
  const result = settled(conversion, convert, data, convert(data, depth));
  results.set(data, result);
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
