import { type Edge, isInPlace, isReference, type Node } from '../../link/node.js';

/** The schemas for the properties of an object that has no entry in `properties`; none if there may be anything. */
function otherProperties(node: Node): Edge[] | undefined {
  const alone = !node.edges.some((edge) => isInPlace(edge.keyword));
  const rest = node.edgeOf('additionalProperties') ?? (alone ? node.edgeOf('unevaluatedProperties') : undefined);
  return rest && !rest.node.acceptsAll() ? [...node.edgesOf('patternProperties'), rest] : undefined;
}

/** The properties whose types an index signature repeats, and which have names for that reason. */
export function repeatedProperties(node: Node): Node[] {
  if (!otherProperties(node)?.some((edge) => edge.node.place.schema !== false)) return [];
  return node
    .edgesOf('properties')
    .map((edge) => edge.node)
    .filter((each) => each.edges.some((edge) => !isReference(edge.keyword)));
}
