import { type Edge, isInPlace, type Node } from '../link/node.js';
import { groupBy } from '../spec/collections.js';
import type { Term, Terms } from './terms.js';

/** Those that recur come last, and each after those that it needs: the lower, or those at the same value. */
export const inOrder = (nodes: Node[]): Node[] =>
  nodes.toSorted((left, right) => left.height! - right.height! || left.chain! - right.chain! || 0);

/** Whether a subschema is reached by a link, which is what keeps terms finite. */
const isLinked = ({ keyword, node }: Edge): boolean => node.height === Infinity && !isInPlace(keyword);

/** The terms of some schemas. Those that say the same have the same, through cycles too. */
export class TermTable {
  private readonly known = new Map<Node, Term>();
  private readonly links = new Map<Node, Term>();

  /** @param users for each schema, those that have it as a subschema or refer to it */
  constructor(
    private readonly terms: Terms,
    private readonly users: Map<Node, Node[]>,
    private readonly translate: (node: Node) => Term,
  ) {}

  of(node: Node): Term | undefined {
    return this.known.get(node);
  }

  at(edge: Edge): Term | undefined {
    return (isLinked(edge) ? this.links : this.known).get(edge.node);
  }

  /** Starts from all links being one, and splits them until those that are one have the same term. */
  fill(nodes: Node[]): void {
    const { known, links, users } = this;
    const recurring = new Set(nodes.filter((node) => node.height === Infinity));
    const targets = new Map<Term, Term>();
    const join = (members: Iterable<Node>): void => {
      const link: Term = this.terms.link(() => targets.get(link)!);
      for (const node of members) links.set(node, link);
    };
    join(recurring);
    for (let stale = nodes; stale.length; ) {
      for (const node of inOrder(stale)) known.set(node, this.translate(node));
      const affected = new Set<Node>();
      for (const members of groupBy(recurring, (node) => links.get(node)).values()) {
        const groups = [...groupBy(members, (node) => known.get(node)).values()].sort(
          (left, right) => right.length - left.length,
        );
        for (const group of groups.slice(1)) join(group);
        for (const node of groups.slice(1).flat())
          for (const user of users.get(node) ?? []) if (recurring.has(user)) affected.add(user);
      }
      for (const node of affected)
        for (const user of users.get(node) ?? [])
          if (recurring.has(user) && user.edges.some((edge) => edge.node === node && !isLinked(edge)))
            affected.add(user);
      stale = [...affected];
    }
    for (const node of recurring) targets.set(links.get(node)!, known.get(node)!);
  }
}
