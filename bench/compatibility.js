import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { compare, createCatalog } from '@schema-catalog/core';
import { containmentChecks } from '../tests/support/suites.js';
import { fileOf, smallSchema, write } from './fixtures.js';
import { BIN, cost, program, race, row, times } from './measure.js';

const PEER_TIMEOUT_MS = 1000;

const percentile = (numbers, share) =>
  numbers.toSorted((left, right) => left - right)[Math.floor(numbers.length * share)];
const percent = (count, all) => (100 * count) / all.length;

async function ours({ schemas, dialect, formats }) {
  const catalog = createCatalog({ dialect });
  const start = performance.now();
  const result = await compare(...schemas.map((schema) => ({ catalog, schema })), { formats });
  return {
    ...result,
    ms: performance.now() - start,
    isContained: result.verdict === 'unknown' ? undefined : result.verdict === 'compatible',
  };
}

/** A peer runs in a thread of its own, since it may never answer. */
async function answersOf(peer, checks) {
  const answers = [];
  let worker;
  for (const { schemas } of checks) {
    worker ??= new Worker(program('compare-peer.js'), { workerData: peer, stderr: true });
    let timer;
    const answer = await new Promise((resolve) => {
      timer = setTimeout(resolve, PEER_TIMEOUT_MS);
      worker
        .removeAllListeners()
        .once('message', resolve)
        .once('error', () => resolve());
      worker.postMessage(schemas);
    });
    clearTimeout(timer);
    answers.push(answer ?? { ms: PEER_TIMEOUT_MS });
    if (answer?.isContained !== undefined || answer?.isUsable) continue;
    await worker.terminate();
    worker = undefined;
  }
  await worker?.terminate();
  return answers;
}

export async function compatibility() {
  const results = {};
  for (const set of ['passau', 'schemastore-history']) {
    const checks = containmentChecks(set).filter(({ expected }) => expected !== null || set !== 'passau');
    const answers = [];
    for (const check of checks) answers.push(await ours(check));
    const wrong = checks.find(({ expected }, index) => expected !== null && answers[index].isContained === !expected);
    if (wrong) throw new Error(`The wrong answer for ${wrong.name}`);
    results[set] = {
      checks,
      answers,
      decided: percent(answers.filter((each) => each.verdict !== 'unknown').length, answers),
    };
  }
  const { checks, answers, decided } = results['schemastore-history'];
  const peers = [];
  for (const peer of ['jsoncompat', 'json-schema-diff']) {
    const theirs = await answersOf(peer, checks);
    const count = (test) =>
      theirs.filter(({ isContained }, index) => test(isContained, answers[index].isContained)).length;
    const [answered, missed, alarms] = [
      (own) => own !== undefined,
      (own, our) => own && our === false,
      (own, our) => own === false && our,
    ].map(count);
    peers.push({
      peer,
      answered,
      missed,
      alarms,
      slowest: percentile(
        theirs.map(({ ms }) => ms),
        0.95,
      ),
    });
  }
  const milliseconds = answers.map(({ ms }) => ms);
  const sizes = answers.flatMap(({ findings }) =>
    findings.flatMap((each) => ('example' in each ? Buffer.byteLength(JSON.stringify(each.example)) : [])),
  );
  const ofPeers = (words) => peers.map((each) => `${each.peer} ${words(each)}`).join('; ');
  return [
    row(
      '`compare`, the `passau` set: checks decided',
      results.passau.decided,
      { least: 99, unit: '%' },
      `${results.passau.checks.length} checks, none wrong`,
    ),
    row(
      "`compare`, SchemaStore's history: checks decided",
      decided,
      { least: 99, unit: '%' },
      `${checks.length} checks; ${ofPeers((each) => `answers ${each.answered}, misses ${each.missed} breaks, and objects to ${each.alarms} that we prove`)}`,
    ),
    row(
      'The same: time, 95th percentile',
      percentile(milliseconds, 0.95),
      { most: 100, unit: ' ms' },
      `Median ${percentile(milliseconds, 0.5).toFixed(0)} ms, slowest ${Math.max(...milliseconds).toFixed(0)} ms; ${ofPeers((each) => `${each.slowest.toFixed(0)} ms`)}`,
    ),
    row(
      'The same: size of an example, 95th percentile',
      percentile(sizes, 0.95),
      { most: 300, unit: ' bytes' },
      `${sizes.length} examples, the largest ${Math.max(...sizes)} bytes; the peers give none`,
    ),
  ];
}

export function diff() {
  const [cwd, old] = ['diff/new', 'diff/old'].map((folder) => {
    for (let index = 0; index < 10_000; index++) write(folder, fileOf(index), smallSchema(index));
    return write(folder, 'package.json', { name: 'many', version: '1.0.0' });
  });
  for (const args of [
    'init',
    'add -A',
    '-c user.name=Bench -c user.email=bench@bench.example -c gc.auto=0 commit -m Old',
    'gc',
  ])
    execFileSync('git', args.split(' '), { cwd, stdio: 'ignore' });
  write(cwd, fileOf(5019), { ...JSON.parse(readFileSync(path.join(cwd, fileOf(5019)))), required: ['name', 'count'] });
  write(cwd, 'package.json', { name: 'many', version: '2.0.0' });
  const against = (version) => ({
    args: [BIN, 'diff', '--against', version],
    cwd,
    expected: /10000 schemas: breaking \(1 breaking change\)/,
  });
  const before = () => rmSync(path.join(cwd, 'schema_catalog.json'), { force: true });
  const { generate, git, folder } = race(
    { generate: { args: [BIN, 'generate'], cwd, before }, git: against('git:HEAD'), folder: against(old) },
    5,
  );
  return [
    row(
      '`diff` against git, one of 10,000 schemas changed: time over `generate`',
      git.ms / generate.ms,
      { most: 3 },
      `${cost(git)}; against a folder ${times(folder.ms / generate.ms)}`,
    ),
  ];
}
