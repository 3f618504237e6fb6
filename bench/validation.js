import { storeCases } from '../tests/support/suites.js';
import { geometricMean, median, program, race, row, times, US } from './measure.js';
import { PEERS } from './peers.js';

const WARM_UP_MS = 40;
const SAMPLE_MS = 4;
const ROUNDS = 5;

let loops = 0;

/** Times passes over some documents. Each gets a loop of its own, so that no call in it sees two validators. */
function timerFor(validate, documents) {
  const body = `// ${loops++}\nlet valid = 0; for (let pass = 0; pass < passes; pass++) for (let i = 0; i < documents.length; i++) if (validate(documents[i])) valid++; return valid;`;
  const loop = new Function('validate', 'documents', 'passes', body);
  const time = (passes) => {
    const start = performance.now();
    loop(validate, documents, passes);
    return (performance.now() - start) / passes;
  };
  let each = time(1);
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; )
    each = time(Math.ceil(0.5 / (each || 1e-4)));
  return () => time(Math.ceil(SAMPLE_MS / (each || 1e-4)));
}

/** For each peer, its time over ours on each schema that it compiles and gets wholly right. */
async function compare(peers, kind) {
  const compilers = await Promise.all(peers.map(async (name) => [name, await PEERS[name](storeCases())]));
  const ratios = Object.fromEntries(peers.map((name) => [name, []]));
  for (const entry of storeCases().filter((each) => each[kind].length)) {
    const timers = [];
    for (const [name, compile] of compilers) {
      try {
        const validate = await compile(entry, { allErrors: kind === 'invalid' });
        const wrong = [...entry.valid, ...entry.invalid].find(({ data, valid }) => validate(data) !== valid);
        if (wrong) throw new Error(`${name} is wrong on ${wrong.name}`);
        timers.push({
          name,
          time: timerFor(validate, JSON.parse(JSON.stringify(entry[kind].map((each) => each.data)))),
          samples: [],
        });
      } catch (error) {
        if (name === US) throw error;
      }
    }
    for (let round = 0; round < ROUNDS; round++) for (const timer of timers) timer.samples.push(timer.time());
    for (const { name, samples } of timers) ratios[name].push(median(samples) / median(timers[0].samples));
    if (process.env.BENCH_VERBOSE)
      console.error(
        entry.name,
        timers.map(({ name, samples }) => `${name} ${(median(samples) * 1e6).toFixed(0)} ns`).join(', '),
      );
  }
  return Object.fromEntries(
    peers.map((name) => [name, { lead: geometricMean(ratios[name]), count: ratios[name].length }]),
  );
}

export async function valid() {
  const results = await compare(Object.keys(PEERS), 'valid');
  const others = Object.entries(results).slice(1);
  const detail = others
    .map(([name, { lead, count }]) => `${times(lead)} ${name} (right on ${count} of ${results[US].count} schemas)`)
    .join('; ');
  const bars = Object.entries(results).map(([name, { lead }]) => [name, results.Ajv.lead / lead]);
  const also = others.every(([, { lead }]) => lead > 1);
  return [
    {
      ...row('`validate`, valid files: throughput over Ajv', results.Ajv.lead, { least: 2, also }, detail),
      chart: { title: 'Validation throughput on valid files, Ajv = 1 (more is better)', bars },
    },
  ];
}

export async function invalid() {
  const { Ajv } = await compare([US, 'Ajv'], 'invalid');
  return [
    row(
      '`validate`, invalid files: throughput over Ajv with `allErrors`',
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
  const timesOf = (name) => results[name].outputs.map((output) => JSON.parse(output));
  const overAjv = (name) => {
    const [theirs, ajv] = [timesOf(name), timesOf('Ajv')];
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
