// How large a repair some errors ask for. The weights were chosen by the benchmark's seeded mistakes.

import { member } from '../../spec/pointer.js';
import type { ValidationError } from '../validator.js';

/** An error that stands for several keeps the size of their repair, and those that it offers as options. */
export const SUMMARY: unique symbol = /* @__PURE__ */ Symbol();
export type Explained = ValidationError & { [SUMMARY]?: { cost: number; options?: Explained[] | undefined } };

const sizeOf = (value: unknown): number => (typeof value === 'object' && value ? 2 + 2 * Object.keys(value).length : 0);

const isExtra = ({ keyword, cause }: Explained): boolean =>
  cause !== undefined && /^(additional|unevaluated|propertyNames|items)/.test(keyword);

/** What is thrown away counts by its size. */
function costOfError(error: Explained): number {
  const { keyword, value, cause, parameter } = error;
  if (error[SUMMARY]) return error[SUMMARY].cost;
  if (isExtra(error)) return 5 + sizeOf(member(value, `${cause}`));
  if (/^m..Items$/.test(keyword)) return 4 * Math.abs((value as unknown[]).length - (parameter as number));
  if (/^(type|anyOf|oneOf|false|not)$/.test(keyword)) return 5 + sizeOf(value);
  return keyword === 'const' || keyword === 'enum' ? 4 + sizeOf(value) : 4;
}

/** Whether two names differ in at most two letters that stand together. */
function areAlike(left: string, right: string): boolean {
  let same = 0;
  const shorter = Math.min(left.length, right.length);
  while (same < shorter && left[same] === right[same]) same++;
  for (let back = 1; same < shorter && left.at(-back) === right.at(-back); back++) same++;
  return same > 0 && Math.max(left.length, right.length) - same <= Math.min(2, same);
}

/** Whether an error is mended along with an earlier one, since the value has to be replaced. */
export function followsFrom(error: Explained, earlier: Explained): boolean {
  return earlier.keyword === 'type' && error.cause === undefined && earlier.instanceLocation === error.instanceLocation;
}

/** An alternative that finds fault deep inside a value has recognised all that lies above. */
function weightAt(location: string): number {
  let weight = 1;
  for (let at = location.indexOf('/'); at >= 0 && weight > 0.3; at = location.indexOf('/', at + 1)) weight *= 0.625;
  return weight;
}

export function costOf(errors: Explained[]): number {
  let cost = 0;
  let last: Explained | undefined;
  for (const error of errors) {
    if (last && followsFrom(error, last)) continue;
    last = error;
    const isMisspelt =
      isExtra(error) &&
      errors
        .slice(0, 32)
        .some(
          ({ keyword, value, cause }) =>
            keyword === 'required' && value === error.value && areAlike(`${cause}`, `${error.cause}`),
        );
    if (!isMisspelt) cost += costOfError(error) * weightAt(error.instanceLocation);
  }
  return cost;
}
