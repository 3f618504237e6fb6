import { cached } from '../spec/collections.js';
import { saysMore } from './graph.js';
import { type Edge, isInPlace, type Node } from './node.js';

export type Container = 'object' | 'array';

/** The properties or items that a schema's own keywords evaluate, whatever the data. */
export interface Evaluated {
  all: boolean;
  /** Property names, or item indexes. */
  keys: (string | number)[];
  patterns: string[];
}

export const UNEVALUATED = { object: 'unevaluatedProperties', array: 'unevaluatedItems' } as const;

/** Leaves out the node's own `unevaluated*`, which comes after all else. */
export function evaluatedBy(node: Node, kind: Container): Evaluated {
  const keysOf = (keyword: string) => node.edgesOf(keyword).map((edge) => edge.key as string);
  if (kind === 'object') {
    return {
      all: 'additionalProperties' in node.keywords,
      keys: keysOf('properties'),
      patterns: keysOf('patternProperties'),
    };
  }
  const { prefix, rest } = node.items();
  return { all: rest !== undefined, keys: prefix.map((_, index) => index), patterns: [] };
}

/** Since 2020-12, the items that `contains` matches count as evaluated. */
export function marksContained(node: Node): boolean {
  return node.draft === 2020 && 'contains' in node.keywords;
}

const answers = /* @__PURE__ */ new WeakMap<Node, boolean>();

/** Whether a schema, or one that it applies to the same value, can evaluate a property or an item. */
export function evaluatesAnything(start: Node): boolean {
  return cached(answers, start, () => {
    const nodes = new Set([start]);
    for (const node of nodes) {
      for (const edge of node.edges) {
        if (!isInPlace(edge.keyword) && edge.keyword !== 'propertyNames') return true;
        if (saysMore(edge)) nodes.add(edge.node);
      }
    }
    return false;
  });
}

/**
 * All that is evaluated before a node's `unevaluated*`, if that does not depend on the data, beyond the alternative of
 * a `oneOf` that is given.
 */
export function staticallyEvaluated(start: Node, kind: Container, chosen?: Edge): Evaluated | undefined {
  const nodes = chosen ? [...start.withConjuncts(), ...chosen.node.withConjuncts()] : start.withConjuncts();
  const parts = nodes.map((node) => evaluatedBy(node, kind));
  if (parts.some((part) => part.all) || nodes.slice(1).some((node) => UNEVALUATED[kind] in node.keywords)) {
    return { all: true, keys: [], patterns: [] };
  }
  for (const node of nodes) {
    const certain = new Set([
      ...node.conjuncts(),
      ...(chosen && node.edges.includes(chosen) ? node.edgesOf('oneOf') : []),
    ]);
    const conditional = node.edges.filter((edge) => saysMore(edge) && !certain.has(edge));
    if (conditional.some((edge) => evaluatesAnything(edge.node)) || (kind === 'array' && marksContained(node)))
      return undefined;
  }
  const merged = <Item>(lists: Item[][]) => [...new Set(lists.flat())];
  return {
    all: false,
    keys: merged(parts.map((part) => part.keys)),
    patterns: merged(parts.map((part) => part.patterns)),
  };
}
