// What the reports of a large document call, so that they say each name and location once.

import type { ValidationError } from '../validator.js';
import { fail, nest } from './reports.js';
import { mustBeOneOf, mustHave } from './wording.js';

type Errors = ValidationError[] | undefined;

/** An error of a property's own schema. */
export function failIn(
  errors: Errors,
  start: string,
  name: string,
  value: unknown,
  keyword: string,
  message: string,
  parameter: unknown,
  cause?: string | number,
): Errors {
  return fail(errors, start, `/properties/${name}/${keyword}`, keyword, message, parameter, `/${name}`, value, cause);
}

export function enumIn(errors: Errors, start: string, name: string, value: unknown, values: unknown[]): Errors {
  return values.includes(value) ? errors : failIn(errors, start, name, value, 'enum', mustBeOneOf(values), values);
}

/** As `nest`, for errors whose absolute locations may yet lack their beginning. */
export function nestInside(errors: Errors, inner: ValidationError[], start: string, path: string, via: string): Errors {
  for (const error of inner)
    if (error.absoluteKeywordLocation[0] === '/')
      error.absoluteKeywordLocation = start + via + error.absoluteKeywordLocation;
  return nest(errors, inner, path, via);
}

export function nestIn(errors: Errors, inner: ValidationError[], start: string, name: string, via = ''): Errors {
  return nestInside(errors, inner, start, `/${name}`, `/properties/${name}${via}`);
}

/** The errors of `required`. */
export function lacking(earlier: Errors, start: string, data: Record<string, unknown>, names: string[]): Errors {
  let errors = earlier;
  for (const name of names)
    if (data[name] === undefined)
      errors = fail(errors, start, '/required', 'required', mustHave(name), names, '', data, name);
  return errors;
}
