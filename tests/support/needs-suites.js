import { describe, test } from 'vitest';
import { hasSuites, NO_SUITES } from './suites.js';

/** A `describe` that, without the public test data, skips and says how to get it. */
export function describeWithSuites(name, body) {
  if (hasSuites) return describe(name, body);
  process.stderr.write(`Skipping "${name}". ${NO_SUITES}\n`);
  return test.skip(`${name}: ${NO_SUITES}`, () => {});
}
