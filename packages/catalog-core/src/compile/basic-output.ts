import type { ValidationResult } from './validator.js';

/** The `basic` output format of the JSON Schema specification. */
export interface BasicOutput {
  valid: boolean;
  errors?: { keywordLocation: string; absoluteKeywordLocation: string; instanceLocation: string; error: string }[];
}

/** A result in the specification's `basic` output format. */
export function basicOutput(result: ValidationResult): BasicOutput {
  if (result.valid) return { valid: true };
  const errors = result.errors.map(({ keywordLocation, absoluteKeywordLocation, instanceLocation, message }) => ({
    keywordLocation,
    absoluteKeywordLocation,
    instanceLocation,
    error: message,
  }));
  return { valid: false, errors };
}
