import { cached } from '../spec/collections.js';
import type { Edge, Node } from './node.js';
import { patternFlags } from './shapes.js';

const expressions = /* @__PURE__ */ new WeakMap<Edge, RegExp>();

/** The subschemas that a schema's own keywords apply to a property, `unevaluatedProperties` aside. */
export function edgesForProperty(node: Node, name: string): Edge[] {
  const matches = (edge: Edge) =>
    cached(expressions, edge, () => new RegExp(edge.key as string, patternFlags(edge.key as string))).test(name);
  const own = node.edges.filter((edge) =>
    edge.keyword === 'properties' ? edge.key === name : edge.keyword === 'patternProperties' && matches(edge),
  );
  return own.length ? own : node.edgesOf('additionalProperties');
}

/** The default of a schema, wherever among its conjuncts that is. */
export function defaultOf(node: Node): unknown {
  return node
    .withConjuncts()
    .map((each) => each.written('default'))
    .find((each) => each !== undefined);
}

/** Whether one of a schema's own properties has a default. */
export function fillsDefaults(node: Node): boolean {
  return node.edgesOf('properties').some((edge) => defaultOf(edge.node) !== undefined);
}

export function propertyNamesIn(nodes: Node[]): string[] {
  return [...new Set(nodes.flatMap((node) => node.edgesOf('properties').map((edge) => edge.key as string)))];
}
