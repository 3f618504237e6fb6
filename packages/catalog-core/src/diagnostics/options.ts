import { failure } from './diagnostic.js';
import { suggest } from './suggest.js';

/** What an option's value has to be, in words and as a test. */
export type Rule = [expected: string, test: (value: unknown) => boolean];

export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];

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

export function assertOptions(options: object, rules: Record<string, Rule>): void {
  const [problem] = optionProblems(options, rules);
  if (problem) throw failure('invalid-config', problem.message, { hint: problem.hint });
}

/** For a function that has always let other options pass, so that callers may rely on it. */
export function warnOfUnknownOptions(caller: string, options: object | undefined, names: string[]): void {
  const rules = Object.fromEntries(names.map((name): [string, Rule] => [name, ['', () => true]]));
  for (const { message, hint } of optionProblems(options ?? {}, rules))
    console.warn(`schema-catalog: ${message} of ${caller}(), so it is ignored. ${hint}`);
}
