// What makes a change additive: a document uses a name that the first version leaves open and the second declares.

import { evaluatedBy } from '../link/evaluated.js';
import { inPlaceClosure } from '../link/graph.js';
import { edgesForProperty, propertyNamesIn } from '../link/members.js';
import { isInPlace, type Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { isTrueOf } from './evaluate.js';
import type { Meanings } from './meanings.js';
import { edgesFor, type Key, keysOf, meantFor, type Site } from './sites.js';
import type { Term } from './terms.js';
import { namesTerm } from './unevaluated-terms.js';

export interface OpenName {
  /** The way to the property. */
  path: Key[];
  /** Its schema in the second version. */
  declared: Node;
  /** The nearest schemas of the first version, and what is true of the values of theirs that use the name. */
  holders: Node[];
  use(): Term;
}

function speaksOf(meanings: Meanings, node: Node, name: string): boolean {
  const edges = [...edgesForProperty(node, name), ...node.edgesOf('unevaluatedProperties')];
  return (
    node.required().includes(name) ||
    edges.some((edge) => edge.keyword === 'properties' || meanings.of(edge.node) !== meanings.terms.always)
  );
}

export class OpenNames {
  private readonly concerned = new WeakMap<Site, [Node, Term][]>();
  private readonly anywhere = new Map<string, Term>();
  /** The declarations that have been reported. Where one is met again, it takes no search of its own. */
  readonly known = new Set<Node>();

  constructor(private readonly meanings: Meanings) {}

  /** @param seconds the schemas that the second version has for the value */
  in(site: Site, seconds: Node[]): OpenName[] {
    const { terms } = this.meanings;
    const nodes = meantFor(seconds, site.value);
    const holders = site.entries;
    return keysOf(site.value)
      .filter((key) => typeof (site.value as never)[key] === 'object' || typeof key === 'string')
      .flatMap((key): OpenName[] => {
        const edges = edgesFor(nodes, key);
        const declared = edges.find(({ keyword }) => keyword === 'properties')?.node;
        if (declared && this.isOpen(site, key as string)) {
          const others = nodes
            .flatMap((node) => node.edgesOf('properties'))
            .filter((edge) => this.known.has(edge.node));
          const names = [key, ...others.map((edge) => edge.key)] as string[];
          // Another alternative may have a declaration of its own, which is another finding.
          const hasRival = inPlaceClosure(seconds).some(
            (node) => !nodes.includes(node) && propertyNamesIn([node]).includes(key as string),
          );
          const here = hasRival ? site.nodes.map((node) => site.guards.get(node)!) : [];
          const use = () =>
            terms.and([
              ...here,
              terms.or(names.flatMap((name) => (this.isOpen(site, name) ? this.useAt(site, name) : []))),
            ]);
          return [{ path: [...site.path, key], declared, holders, use }];
        }
        const inner = edges.length
          ? this.in(
              site.below(key),
              edges.map((edge) => edge.node),
            )
          : [];
        // Where the first version says nothing of a member, it leaves the name open at any depth of it.
        const around =
          ({ use }: OpenName) =>
          () =>
            holders.length ? this.inMember(site, key, use()) : use();
        return inner.map((each) => (each.holders.length ? each : { ...each, holders, use: around(each) }));
      });
  }

  /** When the first version says something of a name. */
  private spoken(site: Site, name: string): Term {
    const guards = cached(this.concerned, site, () => [...site.concerned()]);
    return this.meanings.terms.or(
      guards.flatMap(([node, guard]) => (speaksOf(this.meanings, node, name) ? guard : [])),
    );
  }

  private isOpen(site: Site, name: string): boolean {
    return !isTrueOf(this.spoken(site, name), site.value);
  }

  private useAt(site: Site, name: string): Term {
    const { terms } = this.meanings;
    if (!site.entries.length)
      return cached(this.anywhere, name, () => {
        const link: Term = terms.link(() => this.anywhere.get(name)!);
        return terms.or([terms.member(name), terms.some(terms.always, link), terms.itemsMatching(0, 1, link)]);
      });
    return terms.and([terms.member(name), terms.not(this.spoken(site, name))]);
  }

  private inMember({ guards, nodes }: Site, key: Key, use: Term): Term {
    const { terms } = this.meanings;
    const others = [...guards].flatMap(([node, guard]) =>
      !nodes.includes(node) && node.edges.some(({ keyword }) => !isInPlace(keyword)) ? guard : [],
    );
    const taken = terms.or(nodes.map((node) => namesTerm(terms, evaluatedBy(node, 'object'))));
    const from = Math.max(...nodes.map((node) => node.items().prefix.length));
    const [own, any] =
      typeof key === 'number'
        ? [terms.item(key, use), terms.itemsMatching(from, 1, use)]
        : [terms.member(key, use), terms.some(terms.not(taken), use)];
    return terms.and([terms.or([own, any]), terms.not(terms.or(others))]);
  }
}
