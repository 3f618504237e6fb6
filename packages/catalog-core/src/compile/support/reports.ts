import { isObject } from '../../spec/json.js';
import { member, tokensOf } from '../../spec/pointer.js';
import type { Messages } from '../options.js';
import type { ValidationError, ValidationResult, Validator } from '../validator.js';
import { isRecord } from './conversions.js';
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
    // The input may be a form's fields, or a lone value that coercion has wrapped.
    const key =
      Array.isArray(value) || (member(value, token) === undefined && /^\d+$/.test(token)) ? Number(token) : token;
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

/**
 * Says of each error in a value that the input did not have that the schema's default is at fault. A form's sections
 * are supplied without one.
 * @param wasValid whether the input was valid as it stood, so that all errors come of defaults
 */
export function blameDefaults(
  errors: ValidationError[],
  input: unknown,
  isForm: boolean,
  wasValid: boolean,
): ValidationError[] {
  for (const error of errors) {
    let value = input;
    const isFilledIn = tokensOf(error.instanceLocation).some((token) => {
      const holder = value;
      value = member(holder, token);
      return value === undefined && isRecord(holder);
    });
    if (isFilledIn && !(isForm && isObject(error.value)))
      error.message += " (the schema's default is at fault; no value was given)";
    else if (wasValid) error.message += " (the schema's default is at fault; the data was valid without it)";
  }
  return errors;
}
