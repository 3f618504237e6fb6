import { failure } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { isObject } from '../spec/json.js';
import { DEFAULT_MAX_DEPTH } from '../spec/limits.js';
import type { CompileOptions } from './options.js';

/** The options of a validator, checked, with the defaults filled in. */
export interface Settings extends Required<Omit<CompileOptions, 'messages'>> {
  messages: CompileOptions['messages'];
}

export type Rule = [expected: string, test: (value: unknown) => boolean];

const mapOf = (value: unknown, test: (member: unknown) => boolean) =>
  isObject(value) && Object.values(value).every(test);
const isFunction = (value: unknown) => typeof value === 'function';
const limit: Rule = ['a number, 1 or more', (value) => typeof value === 'number' && value >= 1];

export const COMPILE_RULES: Record<keyof CompileOptions, Rule> = {
  formats: [
    'true, false, or an object of functions and regular expressions',
    (value) =>
      typeof value === 'boolean' ||
      mapOf(value, (each) => isFunction(each) || each instanceof RegExp || typeof each === 'boolean'),
  ],
  keywords: ['an object of functions', (value) => mapOf(value, isFunction)],
  messages: [
    'an object of strings and functions',
    (value) => mapOf(value, (each) => isFunction(each) || typeof each === 'string'),
  ],
  coerce: ['true, false or "array"', (value) => typeof value === 'boolean' || value === 'array'],
  defaults: ['true, false or "required"', (value) => typeof value === 'boolean' || value === 'required'],
  maxDepth: limit,
  maxErrors: limit,
};

/** What is wrong with some options, each with the name of the option. */
export function optionProblems(
  options: object,
  rules: Record<string, Rule>,
): { name: string; message: string; hint?: string }[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (!Object.hasOwn(rules, name)) {
      const hint = suggest(name, Object.keys(rules)) ?? `The options are ${Object.keys(rules).join(', ')}.`;
      return { name, message: `There is no option "${name}"`, hint };
    }
    const [expected, test] = rules[name]!;
    return value === undefined || test(value) ? [] : { name, message: `The option "${name}" must be ${expected}` };
  });
}

export function settingsFrom(options: CompileOptions = {}): Settings {
  const [problem] = optionProblems(options, COMPILE_RULES);
  if (problem) throw failure('invalid-config', problem.message, { hint: problem.hint });
  const { formats = true, keywords = {}, messages, coerce = false, defaults = false } = options;
  return {
    formats,
    keywords,
    messages,
    coerce,
    defaults,
    maxDepth: options.maxDepth ?? DEFAULT_MAX_DEPTH,
    maxErrors: options.maxErrors ?? 100,
  };
}
