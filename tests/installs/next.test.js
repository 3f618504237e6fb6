import { describe } from 'vitest';
import { testServing } from '../support/host-assertions.js';
import { NEXTS } from '../support/hosts.js';

describe.each(Object.entries(NEXTS))('%s', (_, build) => testServing(build));
