// What makes a change additive: a document uses a name that the first version leaves open and the second declares.

import { evaluatedBy } from '../link/evaluated.js';
import { inPlaceClosure, saysMore } from '../link/graph.js';
import { edgesForProperty, propertyNamesIn } from '../link/members.js';
import { isInPlace, type Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { companionsOf } from './companions.js';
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
  /** The same, said of the value at which the search began. */
  useFromTop(): Term;
  /** Whether somewhere a holder stands beside a schema that does not leave the name open. */
  isContested(): boolean;
}

const listsWholeValues = (node: Node): boolean => node.values() !== undefined;
const speaksOfMembers = (node: Node): boolean =>
  listsWholeValues(node) || node.edges.some(({ keyword }) => !isInPlace(keyword));

/** The names on either side of a schema's dependencies. */
function namesInDependencies({ keywords }: Node): unknown[] {
  return [keywords.dependencies, keywords.dependentRequired, keywords.dependentSchemas].flatMap((each) =>
    Object.entries(each ?? {}).flat(2),
  );
}

function speaksOf(meanings: Meanings, node: Node, name: string): boolean {
  const edges = [...edgesForProperty(node, name), ...node.edgesOf('unevaluatedProperties')];
  return (
    node.required().includes(name) ||
    listsWholeValues(node) ||
    namesInDependencies(node).includes(name) ||
    edges.some((edge) => edge.keyword === 'properties' || meanings.of(edge.node) !== meanings.terms.always)
  );
}

/** How many of the schemas for a value declare a name, and how many of their alternatives and conditional parts. */
function declarationsOf(name: string, entries: Node[], value: unknown): number[] {
  const nodes = meantFor(entries, value);
  const branches = nodes.flatMap((node) =>
    node.edges.flatMap((edge) => (saysMore(edge) && !node.conjuncts().includes(edge) ? edge.node : [])),
  );
  const declares = (node: Node) => propertyNamesIn(node.withConjuncts()).includes(name);
  return [entries, branches.filter((node) => nodes.includes(node))].map((each) => each.filter(declares).length);
}

/** A declaration is not new just because a document, which matched another alternative, now meets it. */
function isNewlyDeclared(name: string, firsts: Node[], seconds: Node[], value: unknown): boolean {
  const before = declarationsOf(name, firsts, value);
  return declarationsOf(name, seconds, value).some((count, index) => count > before[index]!);
}

export class OpenNames {
  private readonly concerned = new WeakMap<Site, [Node, Term][]>();
  private readonly anywhere = new Map<string, Term>();
  private readonly companions = new Map<Node, Node[]>();
  /** The declarations that have been reported. Where one is met again, it takes no search of its own. */
  readonly known = new Set<Node>();

  constructor(private readonly meanings: Meanings) {}

  /**
   * @param seconds the schemas that the second version has for the value
   * @param firsts those of the first, also in the alternatives that the document did not match
   */
  in(site: Site, seconds: Node[], firsts: Node[] = site.entries): OpenName[] {
    if (typeof site.value !== 'object' || site.nodes.some(listsWholeValues)) return [];
    const { terms } = this.meanings;
    const nodes = meantFor(seconds, site.value);
    const holders = site.entries;
    const former = meantFor(firsts, site.value);
    return keysOf(site.value)
      .filter((key) => typeof (site.value as never)[key] === 'object' || typeof key === 'string')
      .flatMap((key): OpenName[] => {
        const edges = edgesFor(nodes, key);
        const declared = edges.find(({ keyword }) => keyword === 'properties')?.node;
        if (
          declared &&
          this.isOpen(site, key as string) &&
          isNewlyDeclared(key as string, firsts, seconds, site.value)
        ) {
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
          const isContested = () =>
            this.besideOf(site).some((node) => names.some((name) => speaksOf(this.meanings, node, name)));
          return [{ path: [...site.path, key], declared, holders, use, useFromTop: use, isContested }];
        }
        const inner = edges.length
          ? this.in(
              site.below(key),
              edges.map((edge) => edge.node),
              edgesFor(former, key).map((edge) => edge.node),
            )
          : [];
        return inner.map((each) => this.seenFrom(site, key, each));
      });
  }

  /** An open name inside a member, for the holder of that member. */
  private seenFrom(site: Site, key: Key, name: OpenName): OpenName {
    if (name.holders.length) return { ...name, useFromTop: () => this.inLikeMember(site, key, name.useFromTop()) };
    // Where the first version says nothing of a member, it leaves the name open at any depth of it.
    const holders = site.entries;
    const use = () => (holders.length ? this.inMember(site, key, name.use()) : name.use());
    return { ...name, holders, use, useFromTop: use, isContested: () => this.besideOf(site).some(speaksOfMembers) };
  }

  /** The schemas that stand beside those of a site in other places, and not here. */
  private besideOf(site: Site): Node[] {
    return site.entries
      .flatMap((node) => cached(this.companions, node, () => companionsOf(node, this.meanings.users)))
      .filter((node) => !site.guards.has(node));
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

  /** That no schema which speaks of members applies, but those that do at a site. */
  private withNoOthers({ guards, nodes }: Site): Term {
    const { terms } = this.meanings;
    const others = [...guards].flatMap(([node, guard]) =>
      !nodes.includes(node) && speaksOfMembers(node) ? guard : [],
    );
    return terms.not(terms.or(others));
  }

  /** That a term is true of a member which has the same schemas as a given one, or fewer. */
  private inLikeMember(site: Site, key: Key, use: Term): Term {
    const { terms } = this.meanings;
    const parts = site.nodes.map((node) => evaluatedBy(node, typeof key === 'number' ? 'array' : 'object'));
    const keys = parts.flatMap((part) => part.keys);
    const patterns = parts.flatMap((part) => part.patterns).map((source) => terms.pattern(source));
    const isAlike = (term: Term) => (isTrueOf(term, key) ? term : terms.not(term));
    const inOwn = () => (typeof key === 'number' ? terms.item(key, use) : terms.member(key, use));
    const inAlike = () =>
      typeof key === 'number'
        ? terms.itemsMatching(Math.max(0, ...parts.map((part) => part.keys.length)), 1, use)
        : terms.some(terms.and([terms.oneOfValues(keys), ...patterns].map(isAlike)), use);
    return terms.and([keys.includes(key) ? inOwn() : inAlike(), this.withNoOthers(site)]);
  }

  private inMember(site: Site, key: Key, use: Term): Term {
    const { terms } = this.meanings;
    const { nodes } = site;
    const taken = terms.or(nodes.map((node) => namesTerm(terms, evaluatedBy(node, 'object'))));
    const from = Math.max(...nodes.map((node) => node.items().prefix.length));
    const [own, any] =
      typeof key === 'number'
        ? [terms.item(key, use), terms.itemsMatching(from, 1, use)]
        : [terms.member(key, use), terms.some(terms.not(taken), use)];
    return terms.and([terms.or([own, any]), this.withNoOthers(site)]);
  }
}
