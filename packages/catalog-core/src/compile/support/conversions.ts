import { isObject } from '../../spec/json.js';
import type { ValidationError } from '../validator.js';
import { hasType } from './checks.js';
import { type Choice, contradicts } from './choices.js';
import { costOf } from './repairs.js';

const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** Whether a number that came out whole is another than the one written, or is too large to be sure of. */
function isRounded(text: string, parsed: unknown): boolean {
  if (typeof parsed !== 'number') return false;
  if (!Number.isInteger(parsed)) return !Number.isFinite(parsed);
  return (
    significantDigits(text) !== significantDigits(`${parsed}`) || (!Number.isSafeInteger(parsed) && !/e/i.test(text))
  );
}

/** The value as one of the types, if it can be that without loss; otherwise as it was. */
export function coerce(value: unknown, types: string[], wrap?: boolean): unknown {
  if (hasType(value, types) || typeof value === 'object' || value === undefined) return value;
  if (typeof value !== 'string') {
    if (types.includes('string') && (typeof value === 'boolean' || Number.isFinite(value))) return `${value}`;
  } else if (/^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/.test(value)) {
    const parsed = JSON.parse(value);
    if (!isRounded(value, parsed) && hasType(parsed, types)) return parsed;
  }
  return wrap && types.includes('array') ? [value] : value;
}

/** Whether a value is an object that its members are all of, unlike a file or a date. */
export const isRecord = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]';

/** As `coerce`, with the spellings that inputs send. */
export function coerceField(value: unknown, types: string[], wrap?: boolean): unknown {
  // A checkbox may have a hidden field of the same name, which speaks for it while it is not checked.
  const isChecked = Array.isArray(value)
    ? value.length === 2 && value.includes('false') && (value.includes('true') || value.includes('on'))
    : value === 'on';
  if (isChecked && types.includes('boolean') && !hasType(value, types)) return true;
  const isFile = isObject(value) && !isRecord(value);
  if (isFile && types.includes('array') && !types.includes('object')) return [value];
  const plain =
    typeof value === 'string' &&
    coerce(
      value.replace(/^(-?)0*(\d|(?=\.))/, (_, sign, digit) => sign + (digit || 0)),
      types,
    );
  return typeof plain === 'number' ? plain : coerce(value, types, wrap);
}

export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  return typeof value === 'object' && value && Object.getPrototypeOf(value) === Object.prototype ? { ...value } : value;
}

type Branch = [
  is: (value: unknown, depth: number) => boolean,
  convert: (value: unknown, depth: number) => unknown,
  report: (value: unknown, depth: number) => ValidationError[] | undefined,
];

/** Comparing takes a report on all that lies below, so in a deep value only the outer levels have one. */
const DEEPEST_COMPARED = 4;

/** The value as converted by the branch that it matches already, else by the first that can make it match. */
export function chooseBranch(value: unknown, branches: Branch[], choice: Choice, depth = 0): unknown {
  const matching = branches.find(([is]) => is(value, depth));
  const attempts: unknown[] = [];
  for (const [is, convert] of matching ? [matching] : branches) {
    attempts.push(convert(value, depth));
    if (is(attempts.at(-1), depth)) return attempts.at(-1);
  }
  if (matching) return value;
  // It is invalid in any case. Its errors should be those that the branch that was meant cannot mend.
  const left = attempts.flatMap((attempt, index) =>
    contradicts(attempt, choice, index) ? [] : { attempt, report: branches[index]![2] },
  );
  const isCompared =
    left.length > 1 && depth < DEEPEST_COMPARED && left.some(({ attempt }) => attempt !== left[0]!.attempt);
  // Of two that are as near, text is likelier to stand for a number than a number for text.
  const bonus = typeof value === 'number' || typeof value === 'boolean' ? -0.01 : 0.01;
  const costs = left.map(({ attempt, report }) =>
    isCompared ? costOf(report(attempt, depth) ?? []) - (attempt === value ? 0 : bonus) : 0,
  );
  const closest = left.length ? left[costs.indexOf(Math.min(...costs))]!.attempt : undefined;
  return closest === undefined || branches.some(([is]) => is(closest, depth)) ? value : closest;
}
