import { storeCases } from '../tests/support/suites.js';
import { geometricMean, median, program, race, row, times, US } from './measure.js';
import { PEERS } from './peers.js';
import { timesOf } from './timers.js';

/** For each peer, its time over ours on each schema that it compiles and gets wholly right. */
async function compare(peers, kind) {
  const compilers = await Promise.all(peers.map(async (name) => [name, await PEERS[name](storeCases())]));
  const ratios = Object.fromEntries(peers.map((name) => [name, []]));
  for (const entry of storeCases().filter((each) => each[kind].length)) {
    const contenders = new Map();
    for (const [name, compile] of compilers) {
      try {
        const validate = await compile(entry, { allErrors: kind === 'invalid' });
        // The labels are for formats off, so a file or two fail ours.
        const cases = name === US ? entry[kind] : [...entry.valid, ...entry.invalid];
        if (cases.some(({ data, valid }) => validate(data) !== valid)) throw new Error(`${name} is wrong`);
        contenders.set(name, [validate, entry[kind].map((each) => each.data)]);
      } catch {
        if (name === US) break;
      }
    }
    const results = timesOf([...contenders.values()]);
    for (const [index, name] of [...contenders.keys()].entries())
      ratios[name].push({ schema: entry.name, lead: results[index] / results[0] });
    if (process.env.BENCH_VERBOSE)
      console.error(
        entry.name,
        [...contenders.keys()].map((name, index) => `${name} ${(results[index] * 1e6).toFixed(0)} ns`).join(', '),
      );
  }
  return Object.fromEntries(
    peers.map((name) => [
      name,
      { lead: geometricMean(ratios[name].map(({ lead }) => lead)), count: ratios[name].length, each: ratios[name] },
    ]),
  );
}

export async function valid() {
  const results = await compare(Object.keys(PEERS), 'valid');
  const others = Object.entries(results).slice(1);
  const detail = others.map(([name, { lead, count }]) => `${times(lead)} ${name} (right on ${count})`).join('; ');
  const bars = Object.entries(results).map(([name, { lead }]) => [name, results.Ajv.lead / lead]);
  const also = others.every(([, { lead }]) => lead > 1);
  const pairings = others
    .flatMap(([name, { each }]) => each.map((one) => ({ name, ...one })))
    .sort((left, right) => left.lead - right.lead);
  const behind = new Set(pairings.flatMap(({ schema, lead }) => (lead < 0.85 ? schema : [])));
  return [
    {
      ...row(
        "SchemaStore's valid files, formats on: throughput over Ajv with them off",
        results.Ajv.lead,
        { least: 3.5, also },
        `${results[US].count} schemas; ${detail}`,
      ),
      chart: { title: "Throughput on SchemaStore's valid files, Ajv = 1 (more is better)", bars },
    },
    row(
      'The same: the worst schema, over the best peer for it',
      pairings[0].lead,
      { least: 0.85 },
      `${pairings[0].schema}, against ${pairings[0].name}; ${behind.size} schemas are under the target`,
    ),
  ];
}

export async function invalid() {
  const { Ajv } = await compare([US, 'Ajv'], 'invalid');
  return [
    row(
      "SchemaStore's invalid files: throughput over Ajv with `allErrors`",
      Ajv.lead,
      { least: 1 },
      `${Ajv.count} schemas`,
    ),
  ];
}

export function compile() {
  const results = race(
    Object.fromEntries(Object.keys(PEERS).map((name) => [name, { args: [program('compile-all.js'), name] }])),
    3,
  );
  const runsOf = (name) => results[name].outputs.map((output) => JSON.parse(output));
  const overAjv = (name) => {
    const [theirs, ajv] = [runsOf(name), runsOf('Ajv')];
    const common = Object.keys(theirs[0]).filter((schema) => schema in ajv[0]);
    return geometricMean(
      common.map((schema) => median(theirs.map((run) => run[schema])) / median(ajv.map((run) => run[schema]))),
    );
  };
  const bars = Object.keys(PEERS).map((name) => [name, overAjv(name)]);
  const detail = bars.map(([name, ratio]) => `${name} ${times(ratio)}, ${results[name].mb.toFixed(0)} MB`).join('; ');
  return [
    {
      ...row("Compile to the first verdict: time over Ajv's", overAjv(US), { most: 0.25 }, detail),
      chart: { title: 'Time to compile, Ajv = 1 (less is better)', bars },
    },
  ];
}
