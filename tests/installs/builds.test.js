import { describe } from 'vitest';
import { BUNDLERS } from '../support/bundlers.js';
import { testBundling, testServing } from '../support/host-assertions.js';
import { withRegister } from '../support/hosts.js';

describe.each(Object.entries(BUNDLERS))('%s', (name, build) => {
  testServing(build);
  testBundling(name, build);
});

describe('node --import', () => testServing(withRegister));
