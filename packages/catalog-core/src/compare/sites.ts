// Follows a document down through the schemas that apply to it.

import { tagsOf } from '../compile/branches.js';
import { inPlaceClosure, saysMore } from '../link/graph.js';
import { edgesForProperty } from '../link/members.js';
import type { Edge, Node } from '../link/node.js';
import { member } from '../spec/pointer.js';
import { isTrueOf } from './evaluate.js';
import type { Meanings } from './meanings.js';
import { inOrder } from './term-table.js';
import type { Term } from './terms.js';
import { conditionOf } from './unevaluated-terms.js';

export type Key = string | number;

export const isAlternative = ({ keyword }: Edge): boolean => keyword === 'anyOf' || keyword === 'oneOf';

export function keysOf(value: unknown): Key[] {
  return Array.isArray(value) ? [...value.keys()] : typeof value === 'object' && value ? Object.keys(value) : [];
}

/** The subschemas that some schemas have for a property or an item. */
export function edgesFor(nodes: Node[], key: Key): Edge[] {
  const own = nodes.flatMap((node) =>
    typeof key === 'string' ? edgesForProperty(node, key) : (node.items().prefix[key] ?? node.items().rest ?? []),
  );
  return own.length
    ? own
    : nodes.flatMap((node) => node.edgesOf(typeof key === 'string' ? 'unevaluatedProperties' : 'unevaluatedItems'));
}

/** A value in a document that is valid, and the schemas that make it so. */
export class Site {
  /** Those that may apply, each with when it does. */
  readonly guards: Map<Node, Term>;
  /** Those that do. */
  readonly nodes: Node[];

  /** @param entries the schemas that its holder has for it */
  constructor(
    private readonly meanings: Meanings,
    readonly entries: Node[],
    readonly value: unknown,
    readonly path: Key[] = [],
  ) {
    this.guards = this.guardsBy((node, edge) => conditionOf(meanings, node, edge));
    this.nodes = [...this.guards].flatMap(([node, guard]) => (isTrueOf(guard, value) ? node : []));
  }

  /** All that concern the value unless another alternative is chosen: a `then` too, whether or not its `if` holds. */
  concerned(): Map<Node, Term> {
    const { meanings } = this;
    return this.guardsBy((_, edge) => (isAlternative(edge) ? meanings.exact(edge) : meanings.terms.always));
  }

  private guardsBy(condition: (node: Node, edge: Edge) => Term): Map<Node, Term> {
    const { terms } = this.meanings;
    const guards = new Map(this.entries.map((node) => [node, terms.always]));
    for (const node of inOrder(inPlaceClosure(this.entries)).reverse()) {
      for (const edge of node.edges.filter(saysMore)) {
        const guard = terms.and([guards.get(node) ?? terms.never, condition(node, edge)]);
        guards.set(edge.node, terms.or([guards.get(edge.node) ?? terms.never, guard]));
      }
    }
    return guards;
  }

  below(key: Key): Site {
    const entries = edgesFor(this.nodes, key).map((edge) => edge.node);
    return new Site(this.meanings, entries, (this.value as Record<Key, unknown>)[key], [...this.path, key]);
  }
}

/** A copy of a document with another value at a path; `undefined` takes a property out. */
export function replaced(document: unknown, [key, ...rest]: Key[], value: unknown): unknown {
  if (key === undefined) return value;
  const members = Object.entries(document as object).map(([name, member]) => [
    name,
    name === `${key}` ? replaced(member, rest, value) : member,
  ]);
  return Array.isArray(document)
    ? members.map(([, item]) => item)
    : Object.fromEntries(members.filter(([, member]) => member !== undefined));
}

/** Some schemas and all that may say more of the same value, but for the alternatives that are for another tag. */
export function meantFor(entries: Node[], value: unknown): Node[] {
  const nodes = new Set(entries);
  const isForOther = (node: Node) =>
    tagsOf(node.withConjuncts()).some(
      ([name, values]) => values.length === 1 && ![values[0], undefined].includes(member(value, name)),
    );
  for (const node of nodes)
    for (const edge of node.edges)
      if (saysMore(edge) && !(isAlternative(edge) && isForOther(edge.node))) nodes.add(edge.node);
  return [...nodes];
}
