import { failure } from '../diagnostics/diagnostic.js';
import { resolveWithoutFragment, splitFragment } from '../spec/uri.js';

/** Normalised ids, or prefixes that end in a slash, to their replacements. */
export type Mappings = Map<string, string>;

export function readMappings(written: Record<string, string> | undefined, base: string): Mappings | undefined {
  const entries = Object.entries(written ?? {}).map(([from, to]): [string, string] => {
    if (splitFragment(from)[1] || splitFragment(to)[1]) {
      throw failure('invalid-config', `The mapping of ${from} is not from one whole schema to another`, {
        hint: 'Map an id or a prefix to a URI or a path. Neither side can have a fragment.',
      });
    }
    const key = resolveWithoutFragment(from, base);
    const target = resolveWithoutFragment(to, base);
    return [key, from.endsWith('/') && !target.endsWith('/') ? `${target}/` : target];
  });
  return entries.length ? new Map(entries) : undefined;
}

/** The exact key, or else the longest prefix, that applies to a URI. */
function keyFor(mappings: Mappings, uri: string): string | undefined {
  let best: string | undefined;
  for (const [key, target] of mappings) {
    if (key !== uri && !(key.endsWith('/') && uri.startsWith(key))) continue;
    // `a/` to `a/v2/` has done its work once the URI is under `a/v2/`.
    if (target.startsWith(key) && uri.startsWith(target)) continue;
    if (!best || key.length > best.length) best = key;
  }
  return best;
}

/** Follows mappings until none applies. `used` gains the keys that did. */
export function applyMappings(mappings: Mappings | undefined, start: string, used?: Set<string>): string {
  if (!mappings) return start;
  const steps = new Map<string, string>();
  let uri = start;
  for (let key = keyFor(mappings, uri); key; key = keyFor(mappings, uri)) {
    if (steps.has(key)) {
      throw failure('mapping-cycle', `The mappings go round in a circle: ${[...steps.values(), uri].join(' -> ')}`, {
        hint: 'Remove one of these mappings.',
      });
    }
    steps.set(key, uri);
    used?.add(key);
    uri = mappings.get(key) + uri.slice(key.length);
  }
  return uri;
}
