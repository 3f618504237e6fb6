import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { storeSchemas } from '../tests/support/suites.js';
import { fileOf, idOf, manyPackages, manySchemas, smallProject, smallSchema, write } from './fixtures.js';
import { BIN, cost, env, median, program, race, row, times, US } from './measure.js';

const generating = (count) => ({
  args: [BIN, 'generate'],
  cwd: manySchemas(count),
  expected: new RegExp(`Wrote schema_catalog.json: ${count} schemas`),
  before: () => rmSync(path.join(manySchemas(count), 'schema_catalog.json'), { force: true }),
});

export function cold() {
  const folder = manySchemas(10_000);
  const data = (tag) => JSON.stringify({ name: 'a', next: { name: 'b', tags: [tag] } });
  const contender = (name) => ({
    args: [program('first-verdict.js'), name, idOf(5000), data('a'), data('z')],
    cwd: path.join(folder, '../..'),
    expected: /^true false/,
  });
  return [
    [true, '20 that all refer to one another', 4.5],
    [false, 'a chain of 20', 4],
  ].map(([isKnot, words, least]) => {
    for (let index = 5000; index < 5020; index++) write(folder, fileOf(index), smallSchema(index, isKnot));
    race({ setUp: generating(10_000) }, 1);
    const { ours, ajv } = race({ ours: contender(US), ajv: contender('Ajv') }, 11);
    return row(
      `Cold process to first verdict, 10,000 schemas installed, ${words}: speed over Ajv adding them all`,
      ajv.ms / ours.ms,
      { least },
      `${cost(ours)}; Ajv ${cost(ajv)}`,
    );
  });
}

/** The schema that is imported heads a chain, so it needs the code of all 20. */
export function modules() {
  const cwd = manySchemas(10_000);
  const compiled = path.join(cwd, '../../compiled');
  execFileSync(process.execPath, [BIN, 'compile', '--out-dir', compiled, '--module', 'both'], { cwd, stdio: 'ignore' });
  const verdicts = "console.log(is({ name: 'a', next: { name: 'b', tags: ['a'] } }), is({ name: 'a', next: {} }));";
  write(compiled, 'first.mjs', `import { is } from './g50/s5000.mjs'; ${verdicts}`);
  write(compiled, 'first.cjs', `const { is } = require('./g50/s5000.js'); ${verdicts}`);
  return [
    ['mjs', 'an ES module'],
    ['cjs', 'CommonJS'],
  ].map(([ending, system]) => {
    const { empty, first } = race(
      {
        empty: { args: ['-e', '0'] },
        first: { args: [`first.${ending}`], cwd: compiled, expected: /^true false/ },
      },
      41,
    );
    return row(
      `Cold process to first verdict, one module of 10,000 compiled schemas, as ${system}: time over an empty Node process`,
      first.ms / empty.ms,
      { most: 1.5 },
      `${cost(first)}; empty ${cost(empty)}`,
    );
  });
}

export function generate() {
  const { ours, floor } = race(
    {
      ours: generating(10_000),
      floor: { args: [program('floor.js'), path.join(manySchemas(10_000), 'schemas')], expected: /^10000/ },
    },
    9,
  );
  return [
    row(
      "`generate`, 10,000 schemas: time over the floor's",
      ours.ms / floor.ms,
      { most: 2.5 },
      `${cost(ours)}; floor ${cost(floor)}`,
    ),
    row("`generate`, 10,000 schemas: memory over the floor's", ours.mb / floor.mb, { most: 2 }, ''),
  ];
}

export function bundle() {
  const contender = (name) => [
    name,
    { args: [program('bundle-all.js'), name, storeSchemas], expected: name === US ? /^231/ : /^\d+/ },
  ];
  const contenders = Object.fromEntries([US, 'ref-parser', 'hyperjump'].map(contender));
  const { floor, ...results } = race(
    { floor: { args: [program('floor.js'), storeSchemas], expected: /^231/ }, ...contenders },
    7,
  );
  const bars = Object.entries(results).map(([name, { ms }]) => [name, ms / floor.ms]);
  const detail = bars
    .map(
      ([name, ratio]) =>
        `${name} ${times(ratio)}, ${results[name].mb.toFixed(0)} MB, ${Number(results[name].outputs[0])} bundled`,
    )
    .join('; ');
  return [
    {
      ...row("Load SchemaStore and bundle every schema: time over the floor's", bars[0][1], { most: 3 }, detail),
      chart: { title: 'Time to load and bundle SchemaStore, floor = 1 (less is better)', bars },
    },
  ];
}

/** From saving a file to the line that reports it. Every other edit breaks a ref, which has to be noticed. */
export async function watch() {
  const { whole } = race({ whole: generating(10_000) }, 5);
  const cwd = manySchemas(10_000);
  const child = spawn(process.execPath, [BIN, 'generate', '--watch', '--json'], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines = createInterface(child.stdout);
  const samples = [];
  try {
    await once(lines, 'line');
    for (let edit = 0; edit < 22; edit++) {
      await setTimeout(300);
      const broken = edit % 2 === 0;
      const start = performance.now();
      write(cwd, fileOf(5019), { ...smallSchema(5019), ...(broken && { definitions: {} }) });
      const [line] = await once(lines, 'line');
      samples.push(performance.now() - start);
      if (JSON.parse(line).diagnostics.length !== Number(broken))
        throw new Error(`The watcher gave the wrong answer: ${line}`);
    }
  } finally {
    child.kill();
  }
  return [
    row(
      'One edit among 10,000 schemas in watch mode: time over a cold `generate`',
      median(samples) / whole.ms,
      { most: 0.1 },
      `${median(samples).toFixed(0)} ms`,
    ),
  ];
}

export function start() {
  const cwd = smallProject();
  const { empty, version, resolve } = race(
    {
      empty: { args: ['-e', '0'] },
      version: { args: [BIN, '--version'], expected: /^\d/ },
      resolve: { args: [BIN, 'resolve', idOf(3)], cwd, expected: /Schema 3/ },
    },
    41,
  );
  return [
    row(
      '`--version`: time over an empty Node process',
      version.ms / empty.ms,
      { most: 1.5 },
      `${cost(version)}; empty ${cost(empty)}`,
    ),
    row(
      '`resolve` in a small project: time over an empty Node process',
      resolve.ms / empty.ms,
      { most: 2.5 },
      cost(resolve),
    ),
  ];
}

export function scale() {
  const checking = (count) => ({
    args: [BIN, 'check'],
    cwd: manyPackages(count),
    expected: /Checked 2 schemas: no faults/,
  });
  const validating = (count) => {
    const cwd = write(
      smallProject(),
      `${count}.jsonl`,
      '{"name":"an event","count":17,"tags":["a","b"],"next":{"name":"another"}}\n'.repeat(count),
    );
    return {
      args: [BIN, 'validate', `${count}.jsonl`, '--schema', idOf(0)],
      cwd,
      expected: new RegExp(`${count} documents: no faults`),
    };
  };
  return [
    ['`generate`, 100,000 schemas over 10,000', generating, 10_000, 10],
    ['`check`, 2,000 installed packages over 200', checking, 200, 10],
    ['`validate`, 2,000,000 JSON Lines over 200,000', validating, 200_000, 1.2],
  ].flatMap(([work, contender, count, mostMemory]) => {
    const { small, large } = race({ small: contender(count), large: contender(count * 10) }, 3);
    return [
      row(`${work}: time`, large.ms / small.ms, { most: 12 }, `${cost(large)} over ${cost(small)}`),
      row(`${work}: memory`, large.mb / small.mb, { most: mostMemory }, ''),
    ];
  });
}
