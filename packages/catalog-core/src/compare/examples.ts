import { compileNode } from '../compile/compile.js';
import type { Settings } from '../compile/settings.js';
import type { ValidationError, Validator } from '../compile/validator.js';
import { attempt } from '../diagnostics/diagnostic.js';
import type { Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { type Key, keysOf, replaced, type Site } from './sites.js';

/** Longer ones would crowd out what the example is about. */
const LONGEST_SAMPLE = 40;
const MOST_PARTS = 30;

/** A document with the schema's own examples and defaults in place of made-up values, as far as it stays a witness. */
export function natural(root: Site, isWitness: (document: unknown) => boolean): unknown {
  let document = root.value;
  const sites = [root];
  for (const site of sites) {
    for (const key of keysOf(site.value).slice(0, MOST_PARTS)) sites.push(site.below(key));
    if (typeof site.value === 'object') continue;
    const samples = site.nodes.flatMap((node) =>
      [node.written('examples'), node.written('example'), node.written('default')].flat(),
    );
    const candidates = samples
      .filter((sample) => typeof sample === typeof site.value && `${sample}`.length <= LONGEST_SAMPLE)
      .slice(0, 3)
      .map((sample) => replaced(document, site.path, sample));
    document = candidates.find(isWitness) ?? document;
  }
  return document;
}

/** Runs the real validators on what the search has found. */
export class Referee {
  private readonly validators = new Map<Node, Validator>();

  constructor(private readonly settings: Settings) {}

  /** The second schema's errors, if there are some and the first has none. */
  errorsOf(first: Node, second: Node, document: unknown): ValidationError[] | undefined {
    const validator = (node: Node) =>
      cached(this.validators, node, () => compileNode(node, { ...this.settings, coerce: false, defaults: false }));
    return attempt([], () => (validator(first).is(document) ? validator(second).validate(document).errors : undefined));
  }
}

/** Where a schema recurs, the search may have gone round first. So each part is tried in place of what holds it. */
export function smallest(witness: unknown, isWitness: (document: unknown) => boolean): unknown {
  const partsOf = (value: unknown, path: Key[]): [unknown, Key[]][] =>
    typeof value === 'object' && value
      ? [
          [value, path],
          ...keysOf(value).flatMap((key) => partsOf((value as Record<Key, unknown>)[key], [...path, key])),
        ]
      : [];
  const parts = partsOf(witness, []).slice(0, MOST_PARTS);
  for (const [outer, path] of parts) {
    for (const [inner] of partsOf(outer, []).slice(1, MOST_PARTS).reverse()) {
      const document = replaced(witness, path, inner);
      if (isWitness(document)) return smallest(document, isWitness);
    }
  }
  return witness;
}
