import { hasType } from './checks.js';

/** The value as one of the types, if it can be that without loss; otherwise as it was. */
export function coerce(value: unknown, types: string[], wrap?: boolean): unknown {
  if (hasType(value, types) || typeof value === 'object' || value === undefined) return value;
  if (typeof value !== 'string') {
    if (types.includes('string') && (typeof value === 'boolean' || Number.isFinite(value))) return `${value}`;
  } else if (/^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/.test(value)) {
    const parsed = JSON.parse(value);
    const rounded =
      typeof parsed === 'number' && !(/[.e]/i.test(value) ? Number.isFinite : Number.isSafeInteger)(parsed);
    if (!rounded && hasType(parsed, types)) return parsed;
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
  prepare: (value: unknown, choices: Choices, depth: number) => unknown,
];

/** The value as prepared by the branch that it matches already, else by the first that can make it match. */
export function chooseBranch(value: unknown, branches: Branch[], choices: Choices, depth = 0): unknown {
  const union = branches[0]?.[1];
  const made = choices.get(union) ?? new Map();
  choices.set(union, made);
  if (!made.has(value)) {
    const matching = branches.find(([is]) => is(value, depth));
    let result = value;
    for (const [is, prepare] of matching ? [matching] : branches) {
      const prepared = prepare(value, choices, depth);
      if (!is(prepared, depth)) continue;
      result = prepared;
      break;
    }
    made.set(value, result);
  }
  return made.get(value);
}
