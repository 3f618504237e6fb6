import { member, tokensOf } from '../../spec/pointer.js';
import type { Messages } from '../options.js';
import type { ValidationError, ValidationResult, Validator } from '../validator.js';
import { hasType } from './checks.js';
import { codedError } from './limits.js';

export function fail(
  errors: ValidationError[],
  instanceLocation: string,
  via: string,
  schemaUri: string,
  keyword: string,
  parameter: unknown,
  value: unknown,
  message: string,
  cause?: string | number,
  step = `/${keyword}`,
): void {
  errors.push({
    keyword,
    message,
    instanceLocation,
    keywordLocation: via + step,
    absoluteKeywordLocation: schemaUri + step,
    parameter,
    value,
    cause,
  });
}

/** What can be told of an alternative at a glance. `tags` are the properties whose value picks it. */
export type Outline = [
  branch: number,
  types: string[] | 0,
  known?: string[],
  required?: string[],
  tags?: [string, unknown[]][],
];

/** The alternative that a value was most likely meant for, or -1; and whether that is beyond doubt. */
export function closestBranch(value: unknown, outlines: Outline[]): [branch: number, certain: boolean] {
  const has = (name: string) => member(value, name) !== undefined;
  let [best, most, tied, rivals] = [-1, -Infinity, false, false];
  for (const [branch, types, known = [], required = [], tags = []] of outlines) {
    if (types && !hasType(value, types)) continue;
    let score = (types ? 1 : 0) + 4 * known.filter(has).length - 2 * required.filter((name) => !has(name)).length;
    for (const [name, values] of tags) if (has(name)) score += values.includes(member(value, name)) ? 1e4 : -1e4;
    rivals ||= best >= 0 && branch !== best;
    if (score > most) [best, most, tied] = [branch, score, false];
    else if (score === most && branch !== best) tied = true;
  }
  const clueless = (rivals && most < -5e3) || (tied && (typeof value !== 'object' || !value));
  return clueless || best < 0 ? [-1, false] : [best, !tied];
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
