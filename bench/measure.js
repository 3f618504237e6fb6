import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const US = 'Schema Catalog';
export const BIN = fileURLToPath(new URL('../packages/cli/bin/schema-catalog.js', import.meta.url));
export const program = (name) => fileURLToPath(new URL(`programs/${name}`, import.meta.url));

/** Settings such as NODE_EXTRA_CA_CERTS slow every start alike, which would flatter the ratios. */
export const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

export const median = (numbers) => numbers.toSorted((left, right) => left - right)[numbers.length >> 1];
export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, each) => sum + Math.log(each), 0) / numbers.length);

/**
 * Runs processes in turn, round after round, and gives each one's median time and peak memory, and its output.
 * A contender is `{ args, cwd?, expected?, before? }`; one that fails or prints the wrong thing stops the benchmark.
 */
export function race(contenders, rounds) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, { args, cwd, expected = /(?:)/, before }] of Object.entries(contenders)) {
      before?.();
      const start = performance.now();
      const { status, output } = spawnSync(process.execPath, ['-r', program('peak.cjs'), ...args], {
        cwd,
        env,
        encoding: 'utf8',
        maxBuffer: 1 << 28,
        stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      });
      const ms = performance.now() - start;
      if (status !== 0 || !expected.test(output[1] + output[2]))
        throw new Error(`${name} gave the wrong answer:\n${output[1]}\n${output[2]}`.slice(0, 3000));
      samples[name].push({ ms, mb: Number(output[3]) / 1024, stdout: output[1] });
    }
  }
  const summarize = (runs) => ({
    ms: median(runs.map((run) => run.ms)),
    mb: median(runs.map((run) => run.mb)),
    outputs: runs.map((run) => run.stdout),
  });
  return Object.fromEntries(Object.entries(samples).map(([name, runs]) => [name, summarize(runs)]));
}

export const times = (ratio) =>
  `${ratio >= 10 ? ratio.toFixed(0) : ratio >= 0.1 ? ratio.toFixed(2) : ratio.toPrecision(2)}x`;
export const cost = ({ ms, mb }) => `${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB`;

/** A line of the results. It meets its target if `ratio` is at least `least` or at most `most`. */
export function row(work, ratio, { least, most, also = true, unit = 'x' }, detail) {
  const met = also && (least === undefined ? ratio <= most : ratio >= least);
  const result = unit === 'x' ? times(ratio) : `${ratio.toFixed(1)}${unit}`;
  return {
    work,
    result,
    target: least === undefined ? `at most ${most}${unit}` : `at least ${least}${unit}`,
    met,
    detail,
  };
}
