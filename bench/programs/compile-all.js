// Compiles each schema up to its first verdict, and prints how long each took; nothing for one that fails.

import { storeCases } from '../../tests/support/suites.js';
import { PEERS } from '../peers.js';

const entries = storeCases();
const compile = await PEERS[process.argv[2]](entries);
const times = {};
for (const entry of entries.filter(({ valid }) => valid.length)) {
  const start = performance.now();
  try {
    if ((await compile(entry))(entry.valid[0].data)) times[entry.name] = performance.now() - start;
  } catch {
    // Left out of this peer's figure.
  }
}
console.log(JSON.stringify(times));
