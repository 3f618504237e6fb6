import { BIN, run } from './project.js';

/**
 * Counts the work of a validator as its reads of the data, which is the same on every machine.
 * Past `most` it throws, so that a test of exponential growth fails at once.
 */
export function countingReads(data, most = 2_000_000) {
  const counter = { reads: 0 };
  const count = () => {
    if (++counter.reads > most) throw new Error(`More than ${most} reads of the data`);
  };
  const watched = (value) => {
    if (typeof value !== 'object' || !value) return value;
    const copy = Array.isArray(value)
      ? value.map(watched)
      : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, watched(member)]));
    return new Proxy(copy, {
      get(target, key) {
        count();
        return target[key];
      },
    });
  };
  return Object.assign(counter, { data: watched(data) });
}

/** `leaf` inside `depth` calls of `wrap`. */
export function nested(depth, leaf, wrap) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value, level);
  return value;
}

/** How many blocks of JavaScript a command runs, ours and our libraries', by the engine's own count. */
export async function callsOf(app, args) {
  const env = { ...process.env, NODE_V8_COVERAGE: app.path('.coverage') };
  await run(process.execPath, [BIN, ...args.split(' ')], { cwd: app.cwd, env });
  const scripts = app.files('.coverage').flatMap((file) => app.json(`.coverage/${file}`).result);
  return scripts
    .filter(({ url }) => !url.startsWith('node:'))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}
