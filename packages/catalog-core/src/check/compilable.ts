import { needsUnknownVocabulary } from '../compile/compilation-unit.js';
import type { Settings } from '../compile/settings.js';
import { closureOf, leadingTo } from '../link/graph.js';
import type { Node } from '../link/node.js';

/** Tells which of some schemas can be compiled: they reach no stand-in, and no vocabulary that is unknown. */
export function compilableAmong(roots: Node[], settings: Settings): (node: Node) => boolean {
  const all = closureOf(roots);
  const beyondReach = leadingTo(
    all.filter((node) => node.standsFor || needsUnknownVocabulary(node, settings)),
    all,
  );
  return (node) => !beyondReach.has(node);
}
