import { member, tokensOf } from '../../spec/pointer.js';
import type { Messages } from '../options.js';
import type { ValidationError, ValidationResult, Validator } from '../validator.js';
import { hasType } from './checks.js';
import { codedError } from './limits.js';

/** The errors so far. There is no list until there is an error, so a valid value costs no allocation. */
type Errors = ValidationError[] | undefined;

export function fail(
  errors: Errors,
  start: string,
  keywordLocation: string,
  keyword: string,
  message: string,
  parameter: unknown,
  instanceLocation: string,
  value: unknown,
  cause?: string | number,
  absoluteKeywordLocation = start + keywordLocation,
): Errors {
  const error = {
    keyword,
    message,
    instanceLocation,
    keywordLocation,
    absoluteKeywordLocation,
    parameter,
    value,
    cause,
  };
  if (!errors) return [error];
  errors.push(error);
  return errors;
}

/** Takes in the errors of a subschema, with the way to it put before their locations. */
export function nest(errors: Errors, inner: ValidationError[], path: string, via: string): Errors {
  for (const error of inner) {
    error.instanceLocation = path + error.instanceLocation;
    error.keywordLocation = via + error.keywordLocation;
    errors?.push(error);
  }
  return errors || inner;
}

/** What can be told of an alternative at a glance. `tags` are the properties whose value picks it. */
export interface Outline {
  branch: number;
  types?: string[];
  known?: string[];
  required?: string[];
  tags?: { name: string; values: unknown[] }[];
}

/** How well an object's properties fit an alternative. A tag outweighs all else. */
function likeness(object: Record<string, unknown>, { known, required, tags }: Outline): number {
  let score = 0;
  if (known) for (const key in object) if (known.includes(key)) score += 4;
  if (required) for (const name of required) if (object[name] === undefined) score -= 2;
  if (tags)
    for (const { name, values } of tags)
      if (object[name] !== undefined) score += values.includes(object[name]) ? 1e4 : -1e4;
  return score;
}

/** The alternative that a value was most likely meant for, or -1; and whether that is beyond doubt. */
export function closestBranch(value: unknown, outlines: Outline[]): { branch: number; certain: boolean } {
  const isNested = typeof value === 'object' && !!value;
  let branch = -1;
  let most = -Infinity;
  let tied = false;
  let rivals = false;
  for (const outline of outlines) {
    if (outline.types && !hasType(value, outline.types)) continue;
    const score = (outline.types ? 1 : 0) + (isNested && !Array.isArray(value) ? likeness(value as never, outline) : 0);
    const isRival = branch >= 0 && outline.branch !== branch;
    rivals ||= isRival;
    if (score < most) continue;
    tied = score === most && (tied || isRival);
    if (score > most) branch = outline.branch;
    most = score;
  }
  const clueless = branch < 0 || (rivals && most < -5e3) || (tied && !isNested);
  return { branch: clueless ? -1 : branch, certain: !clueless && !tied };
}

export function messageOr(answer: unknown, fallback: string): string {
  return typeof answer === 'string' ? answer : fallback;
}

export function reword(errors: ValidationError[], messages: Messages): ValidationError[] {
  for (const error of errors) {
    const message = member(messages, error.keyword) as Messages[string] | undefined;
    const fill = (placeholder: string, field: string): string => {
      const value = member(error, field);
      return value === undefined ? placeholder : typeof value === 'object' ? JSON.stringify(value) : `${value}`;
    };
    error.message =
      (typeof message === 'function' ? message(error) : message?.replace(/\{(\w+)\}/g, fill)) ?? error.message;
  }
  return errors;
}

export function unwrap(result: ValidationResult): unknown {
  if (result.valid) return result.value;
  const lines = result.errors.map((error) => `${error.instanceLocation || 'The value'} ${error.message}`);
  throw codedError('invalid-data', lines.join('\n'), { errors: result.errors });
}

/** The keys that lead to what is wrong, so that a form shows a missing property at its own field. */
function pathOf(error: ValidationError, data: unknown): (string | number)[] {
  let value = data;
  const path = tokensOf(error.instanceLocation).map((token) => {
    const key = Array.isArray(value) ? Number(token) : token;
    value = member(value, token);
    return key;
  });
  return error.cause === undefined ? path : [...path, error.cause];
}

export function validatorOf(
  is: Validator['is'],
  validate: Validator['validate'],
  assert: Validator['assert'],
): Validator {
  const standard = (data: unknown) => {
    const { errors, value } = validate(data);
    return errors
      ? { issues: errors.map((error) => ({ message: error.message, path: pathOf(error, data) })) }
      : { value };
  };
  return { is, validate, assert, '~standard': { version: 1, vendor: 'schema-catalog', validate: standard } };
}
