import { assertOptions, type Rule } from '../diagnostics/options.js';
import { isMapOf } from '../spec/json.js';
import { DEFAULT_MAX_DEPTH } from '../spec/limits.js';
import type { CompileOptions } from './options.js';

/** The options of a validator, checked, with the defaults filled in. */
export interface Settings extends Required<Omit<CompileOptions, 'messages' | 'payload'>> {
  payload: CompileOptions['payload'];
  messages: CompileOptions['messages'];
}

const isFunction = (value: unknown) => typeof value === 'function';
const limit: Rule = ['a number, 1 or more', (value) => typeof value === 'number' && value >= 1];

export const COMPILE_RULES: Record<keyof CompileOptions, Rule> = {
  formats: [
    'true, false, or an object of functions and regular expressions',
    (value) =>
      typeof value === 'boolean' ||
      isMapOf(value, (each) => isFunction(each) || each instanceof RegExp || typeof each === 'boolean'),
  ],
  keywords: ['an object of functions', (value) => isMapOf(value, isFunction)],
  messages: [
    'an object of strings and functions',
    (value) => isMapOf(value, (each) => isFunction(each) || typeof each === 'string'),
  ],
  coerce: [
    'true, false, "array" or "form"',
    (value) => typeof value === 'boolean' || value === 'array' || value === 'form',
  ],
  defaults: ['true, false or "required"', (value) => typeof value === 'boolean' || value === 'required'],
  payload: ['"request" or "response"', (value) => value === 'request' || value === 'response'],
  maxDepth: limit,
  maxErrors: limit,
};

export function settingsFrom(options: CompileOptions = {}): Settings {
  assertOptions(options, COMPILE_RULES);
  const { formats = true, keywords = {}, messages, coerce = false, defaults = false } = options;
  return {
    formats,
    keywords,
    messages,
    coerce,
    defaults,
    payload: options.payload,
    maxDepth: options.maxDepth ?? DEFAULT_MAX_DEPTH,
    maxErrors: options.maxErrors ?? 100,
  };
}
