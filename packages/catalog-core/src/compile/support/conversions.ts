import { hasType } from './checks.js';
import { closestBranch, type Outline } from './reports.js';

function isRounded(text: string, parsed: unknown): boolean {
  if (typeof parsed !== 'number') return false;
  if (parsed === 0) return /^[^e]*[1-9]/i.test(text);
  return !Number.isFinite(parsed) || (Math.abs(parsed) > Number.MAX_SAFE_INTEGER && !/e/i.test(text));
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

export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  return typeof value === 'object' && value && Object.getPrototypeOf(value) === Object.prototype ? { ...value } : value;
}

/** The choices made so far in one validation, without which nested alternatives would take exponential time. */
type Choices = Map<unknown, Map<unknown, unknown>>;
type Branch = [
  is: (value: unknown, depth: number) => boolean,
  convert: (value: unknown, choices: Choices, depth: number) => unknown,
];

function convertByBranch(
  value: unknown,
  branches: Branch[],
  outlines: Outline[],
  choices: Choices,
  depth: number,
): unknown {
  const matching = branches.find(([is]) => is(value, depth));
  const attempts: unknown[] = [];
  for (const [is, convert] of matching ? [matching] : branches) {
    attempts.push(convert(value, choices, depth));
    if (is(attempts.at(-1), depth)) return attempts.at(-1);
  }
  // It is invalid in any case. Its errors should be those that the branch that was meant cannot mend.
  const closest = matching ? undefined : attempts[closestBranch(value, outlines).branch];
  return closest === undefined || branches.some(([is]) => is(closest, depth)) ? value : closest;
}

/** The value as converted by the branch that it matches already, else by the first that can make it match. */
export function chooseBranch(
  value: unknown,
  branches: Branch[],
  outlines: Outline[],
  choices: Choices,
  depth = 0,
): unknown {
  const union = branches[0]?.[1];
  const made = choices.get(union) ?? new Map();
  choices.set(union, made);
  if (!made.has(value)) made.set(value, convertByBranch(value, branches, outlines, choices, depth));
  return made.get(value);
}
