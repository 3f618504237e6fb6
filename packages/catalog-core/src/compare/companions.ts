// Which schemas can meet one value together. What is open in a schema may be spoken of by another beside it.

import { inPlaceClosure, saysMore } from '../link/graph.js';
import { type Edge, isInPlace, type Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { isAlternative } from './sites.js';

const isForProperties = ({ keyword }: Edge): boolean => /[pP]roperties$/.test(keyword);
const isForItems = ({ keyword }: Edge): boolean => /([iI]tems|contains)$/.test(keyword);
const isKeyed = ({ keyword, key }: Edge): boolean => key !== undefined && keyword !== 'patternProperties';
const sharesItsMembers = ({ keyword }: Edge): boolean => keyword === 'patternProperties' || keyword === 'contains';

/** Whether two subschemas may be for one member. */
function mayMeet(left: Edge, right: Edge, areOfOneSchema: boolean): boolean {
  if (left === right || ![isForProperties, isForItems].some((is) => is(left) && is(right))) return false;
  if (areOfOneSchema) return sharesItsMembers(left) || sharesItsMembers(right);
  return !isKeyed(left) || !isKeyed(right) || left.key === right.key;
}

/**
 * The schemas that may apply to the same value as one does, wherever it is used. It errs towards too many.
 * @param users for each schema, those that have it as a subschema or refer to it
 */
export function companionsOf(start: Node, users: Map<Node, Node[]>): Node[] {
  const above = new Set([start]);
  for (const node of above) for (const user of users.get(node) ?? []) above.add(user);
  const ways = new Map<Node, Edge[]>();
  const waysDown = (node: Node) =>
    cached(ways, node, () => node.edges.filter((edge) => edge.keyword !== 'not' && above.has(edge.node)));

  const found = new Map<Node, Set<Node>>();
  const queue: [node: Node, companion: Node][] = [];
  const add = (node: Node, companions: Node[]): void => {
    const known = cached(found, node, () => new Set<Node>());
    for (const each of companions) if (known.size < known.add(each).size) queue.push([node, each]);
  };
  const below = (edges: Edge[]) => inPlaceClosure(edges.map((edge) => edge.node));
  const meet = (node: Node, way: Edge, other: Node) =>
    add(way.node, below(other.edges.filter((edge) => mayMeet(way, edge, other === node))));

  for (const node of above) {
    for (const way of waysDown(node)) {
      const isBeside = (edge: Edge) =>
        edge !== way && saysMore(edge) && !(isAlternative(edge) && edge.keyword === way.keyword);
      if (isInPlace(way.keyword)) add(way.node, [node, ...below(node.edges.filter(isBeside))]);
      else for (const other of inPlaceClosure([node])) meet(node, way, other);
    }
  }
  for (const [node, companion] of queue) {
    for (const way of waysDown(node)) {
      if (isInPlace(way.keyword)) add(way.node, [companion]);
      else meet(node, way, companion);
    }
  }
  return [...(found.get(start) ?? [])];
}
