import type { ValidationError } from './validator.js';

/** A check for strings. `false` switches a built-in format off. */
export type Format = RegExp | ((text: string) => boolean) | boolean;

/**
 * Returns `true` if the value passes; otherwise `false`, or a message. Either argument may be given a narrower type.
 */
export type CustomKeyword = { check(value: unknown, parameter: unknown): boolean | string }['check'];

/** By keyword. In a string, `{parameter}`, `{value}`, `{cause}` and the error's other fields are filled in. */
export type Messages = Record<string, string | ((error: ValidationError) => string | undefined)>;

export interface CompileOptions {
  /** `false` checks no format; an object adds to and overrides the built-in ones. Default: `true`. */
  formats?: boolean | Record<string, Format>;
  /** Checks for keywords of your own, by name. */
  keywords?: Record<string, CustomKeyword>;
  /** Replacements for the error messages. */
  messages?: Messages;
  /**
   * Convert between strings, numbers, booleans and null as `type` asks; `"array"` also wraps a lone value; `"form"`
   * also takes `FormData` and `URLSearchParams`, reads an empty string as absent and `on` as `true`. Default:
   * `false`.
   */
  coerce?: boolean | 'array' | 'form';
  /** Fill in absent properties from `default`: all, or the `"required"` ones. Default: `false`. */
  defaults?: boolean | 'required';
  /**
   * A `"request"` need not have its `readOnly` properties, nor a `"response"` its `writeOnly` ones. Default: neither.
   */
  payload?: 'request' | 'response';
  /** How deep validation follows data before it throws `limit-exceeded`. Default: 1000. */
  maxDepth?: number;
  /** The most errors in one result. Default: 100. */
  maxErrors?: number;
}
