import { append } from '../spec/collections.js';
import { type Edge, isInPlace, isReference, type Node } from './node.js';

/** Some nodes and all that they reach, nearest first. */
export function closureOf(roots: Node[]): Node[] {
  const nodes = new Set(roots);
  for (const node of nodes) for (const edge of node.edges) nodes.add(edge.node);
  return [...nodes];
}

/** Some nodes, and all among `nodes` that lead to one of them, each with the one that is nearest. */
export function leadingTo(targets: Node[], nodes: Node[]): Map<Node, Node> {
  const nearest = new Map(targets.map((target) => [target, target]));
  const parents = new Map<Node, Node[]>();
  for (const node of targets.length ? nodes : []) for (const edge of node.edges) append(parents, edge.node, node);
  for (const [node, target] of nearest)
    for (const parent of parents.get(node) ?? []) if (!nearest.has(parent)) nearest.set(parent, target);
  return nearest;
}

/** Calls `visit` for each node after those that it leads to, without recursion. Nodes that lead to a cycle are left. */
function upwards(nodes: Node[], waitsFor: (edge: Edge) => boolean, visit: (node: Node) => void): void {
  const parents = new Map<Node, Node[]>();
  const waiting = new Map<Node, number>();
  const ready: Node[] = [];
  for (const node of nodes) {
    const open = node.edges.filter(waitsFor);
    for (const edge of open) append(parents, edge.node, node);
    if (open.length) waiting.set(node, open.length);
    else ready.push(node);
  }
  for (const node of ready) {
    visit(node);
    for (const parent of parents.get(node) ?? []) {
      waiting.set(parent, waiting.get(parent)! - 1);
      if (!waiting.get(parent)) ready.push(parent);
    }
  }
}

/** Sets the longest ways down from new nodes. */
export function measure(nodes: Node[]): void {
  upwards(
    nodes,
    (edge) => edge.node.height === undefined,
    (node) => {
      node.height = node.edges.reduce((most, edge) => Math.max(most, edge.node.height! + 1), 0);
    },
  );
  upwards(
    nodes,
    (edge) => isInPlace(edge.keyword) && edge.node.chain === undefined,
    (node) => {
      node.chain = 0;
      for (const { keyword, node: next } of node.edges) {
        if (!isInPlace(keyword)) continue;
        node.chain = Math.max(node.chain, next.chain! + 1);
        node.chainedRefs = Math.max(node.chainedRefs, next.chainedRefs + Number(isReference(keyword)));
      }
    },
  );
  for (const node of nodes) {
    node.height ??= Infinity;
    node.chain ??= Infinity;
  }
}

/** Whether a subschema may say more about the same value, and so evaluate its members. */
export const saysMore = ({ keyword }: Edge): boolean => isInPlace(keyword) && keyword !== 'not';

/** Some schemas, and all that may say more about the same value through them. */
export function inPlaceClosure(start: Node[]): Node[] {
  const nodes = new Set(start);
  for (const node of nodes) for (const edge of node.edges) if (saysMore(edge)) nodes.add(edge.node);
  return [...nodes];
}
