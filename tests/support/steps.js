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
