// Usage: pnpm bench [part…] [--write]. With --write, the figures and the chart in docs/ are replaced.

import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import { hasSuites, NO_SUITES } from '../tests/support/suites.js';
import { drawCharts } from './chart.js';
import { compatibility, diff } from './compatibility.js';
import { mistakes } from './mistakes.js';
import { bundle, cold, generate, modules, scale, start, watch } from './projects.js';
import { sizes } from './sizes.js';
import { bodies, formats, unions } from './traffic.js';
import { compile, invalid, valid } from './validation.js';

const PARTS = {
  bodies,
  formats,
  unions,
  valid,
  invalid,
  mistakes,
  sizes,
  compile,
  cold,
  modules,
  generate,
  bundle,
  watch,
  compatibility,
  diff,
  start,
  scale,
};
const NEED_SUITES = ['valid', 'invalid', 'mistakes', 'sizes', 'compile', 'bundle', 'compatibility'];

const named = process.argv.slice(2).filter((argument) => argument !== '--write');
const writes = process.argv.includes('--write');
if (named.some((name) => !(name in PARTS)) || (writes && (named.length || !hasSuites))) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}. --write needs them all, and the public test suites.`);
  process.exit(2);
}

const rows = [];
for (const name of named.length ? named : Object.keys(PARTS)) {
  if (!hasSuites && NEED_SUITES.includes(name)) {
    console.log(`Skipping ${name}. ${NO_SUITES}`);
    continue;
  }
  for (const row of await PARTS[name]()) {
    rows.push(row);
    console.log(
      `${row.met ? 'met ' : 'MISS'} ${row.result.padStart(7)}  ${row.work} (${row.target})${row.detail && `\n${' '.repeat(14)}${row.detail}`}`,
    );
  }
}

if (writes) {
  const page = new URL('../docs/performance.md', import.meta.url);
  const cpus = os.cpus();
  const figures = [
    `Measured with Node ${process.versions.node} on ${os.type()}, ${os.availableParallelism()} cores of ${cpus[0].model.trim()}.`,
    '',
    '| Work | Result | Target | Details |',
    '|---|---|---|---|',
    ...rows.map(
      ({ work, result, target, met, detail }) =>
        `| ${work} | **${result}** | ${target}${met ? '' : ': **missed**'} | ${detail} |`,
    ),
  ];
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(
      /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s,
      () => `${figures.join('\n')}\n`,
    ),
  );
  writeFileSync(new URL('performance.svg', page), drawCharts(rows.flatMap((row) => row.chart ?? [])));
  execSync('npx biome format --write performance.md', { cwd: new URL('.', page) });
}
