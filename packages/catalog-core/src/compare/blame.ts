// Finds the keyword of the second version that refuses a document, as near as can be to what was changed.

import { localPointer, uriOf } from '../catalog/document.js';
import { tagsOf } from '../compile/branches.js';
import { closureOf } from '../link/graph.js';
import { edgesForProperty, propertyNamesIn } from '../link/members.js';
import { type Edge, isInPlace, isReference, type Node } from '../link/node.js';
import { cached, groupBy } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { valueAt, withPointer } from '../spec/pointer.js';
import { isTrueOf } from './evaluate.js';
import type { Meanings } from './meanings.js';
import type { Revision } from './revision.js';
import { type Key, keysOf, Site } from './sites.js';
import type { Demand } from './translator.js';

export interface Cause {
  node: Node;
  demand: Demand;
  /** The value that it refuses, under the first version. */
  site: Site;
  /** The property of the first version that the second lacks. */
  lostName?: string | undefined;
  /** The same for an alternative. */
  lostBranch?: Edge | undefined;
}

const CHOICES = ['anyOf', 'oneOf'];
/** An alternative that is less like another than this is not taken for a new version of it. */
const LEAST_LIKENESS = 0.3;

export class Blame {
  private readonly firstByUri: Map<string, Node[]>;
  private readonly traits = new Map<Node, string[]>();

  constructor(
    private readonly meanings: Meanings,
    private readonly second: Revision,
    pairs: { first: Node; second: Node }[],
  ) {
    // Two files that are compared may have different ids.
    const heirs = new Map(pairs.map(({ first, second }) => [first.place.resource, second.place.resource.uri]));
    this.firstByUri = groupBy(closureOf(pairs.map(({ first }) => first)), ({ place }) =>
      withPointer(heirs.get(place.resource) ?? place.resource.uri, localPointer(place)),
    );
  }

  /** Nothing if the schema does not refuse the value. */
  causeIn(node: Node, site: Site): Cause | undefined {
    const failing = this.second.demands(node).filter(({ term }) => isTrueOf(term, site.value) === false);
    const demand = failing.find(({ keyword }) => keyword === 'type') ?? failing[0];
    if (!demand) return undefined;
    const cause = { node, demand, site };
    const { keyword, key, child, names } = demand;
    if (CHOICES.includes(keyword) && key === undefined) return this.causeInChoice(cause);
    const inner = isInPlace(keyword) ? undefined : this.refusedKey(cause);
    if (names && propertyNamesIn(site.nodes).includes(inner as string) && keyword !== 'patternProperties')
      return { ...cause, lostName: inner as string };
    // A subschema that is as it was has only come to apply here.
    if (!child || child.place.schema === false || (keyword !== 'properties' && this.isAsBefore(child))) return cause;
    return this.causeIn(child, inner === undefined ? site : site.below(inner)) ?? cause;
  }

  /** Takes a cause out of the second version. */
  excuse({ node, demand, site, lostName, lostBranch }: Cause): void {
    const { second, meanings } = this;
    const { terms } = meanings;
    const declared = terms.oneOfValues(propertyNamesIn(site.nodes));
    if (lostName !== undefined) second.spare(node, demand.keyword, terms.oneOfValues([lostName]));
    else if (
      /^(additional|unevaluated)Properties$/.test(demand.keyword) &&
      second.spared(node, demand.keyword) === terms.never
    )
      second.spare(node, demand.keyword, terms.not(declared));
    else second.waive(node, demand, lostBranch && meanings.of(lostBranch.node));
    // Values of a type that has gone are missing from a list for that same reason.
    for (const list of demand.keyword === 'type' ? second.demands(node) : [])
      if (list.keyword === 'enum' || list.keyword === 'const') second.waive(node, list, terms.not(demand.term));
  }

  private isAsBefore(node: Node): boolean {
    const term = this.meanings.of(node);
    const { resource, pointer, schema } = node.place;
    const earlier = this.firstByUri.get(uriOf(node.place));
    if (earlier) {
      const alike = earlier.filter(({ payload }) => payload === node.payload);
      return (alike.length ? alike : earlier).some((each) => this.meanings.of(each) === term);
    }
    // The first version may have had it without using it.
    const [root] = this.firstByUri.get(resource.uri) ?? [];
    return root !== undefined && equal(valueAt(root.place.resource.document.root.schema, pointer), schema);
  }

  /** The property or item that a demand is not met by. */
  private refusedKey({ node, demand: { keyword, key, child, names, from }, site }: Cause): Key | undefined {
    if (!child) return undefined;
    if (!names && from === undefined) return key;
    const value = site.value as Record<Key, unknown>;
    const evaluated = keyword.startsWith('unevaluated') ? this.evaluatedIn(node, site) : [];
    return keysOf(value).find(
      (each) =>
        (names ? isTrueOf(names, each) : (each as number) >= from!) &&
        !evaluated.includes(each as string) &&
        isTrueOf(this.second.of(child), value[each]) === false,
    );
  }

  private evaluatedIn(node: Node, { value }: Site): string[] {
    const { nodes } = new Site(this.meanings, [node], value);
    return keysOf(value).filter((key): key is string =>
      nodes.some((each) => edgesForProperty(each, key as string).length),
    );
  }

  /** The alternative that the value had is either gone, or has become the one that is most like it. */
  private causeInChoice(cause: Cause): Cause {
    const { meanings } = this;
    const { node, demand, site } = cause;
    const without = (edges: Edge[], others: Edge[]) => {
      const known = new Set(others.map((edge) => meanings.of(edge.node)));
      return edges.filter((edge) => !known.has(meanings.of(edge.node)));
    };
    const branches = node.edgesOf(demand.keyword);
    const choices = site.nodes
      .flatMap((each) => CHOICES.map((keyword) => each.edgesOf(keyword)))
      .filter((edges) => edges.length);
    const nodesOf = (edges: Edge[]) => edges.map((edge) => edge.node);
    const earlier = best(choices, (edges) => this.likeness(nodesOf(edges), nodesOf(branches))) ?? [];
    const [gone, come] = [without(earlier, branches), without(branches, earlier)];
    const lostBranch = gone.find((edge) => site.nodes.includes(edge.node));
    const marks = lostBranch ? marksOf(lostBranch.node) : [];
    const namesake = best(
      come.filter((edge) =>
        marksOf(edge.node).some(
          (mark) =>
            marks.includes(mark) && !gone.some((other) => other !== lostBranch && marksOf(other.node).includes(mark)),
        ),
      ),
      (edge) => this.likeness([lostBranch!.node], [edge.node]),
    );
    const likenessTo = (edge: Edge) => this.likeness(lostBranch ? [lostBranch.node] : site.entries, [edge.node]);
    const heir = namesake ?? best(come, likenessTo);
    const rivals =
      heir && lostBranch && !namesake
        ? [LEAST_LIKENESS, ...gone.map((edge) => this.likeness([edge.node], [heir.node]))]
        : [];
    const isHeir = heir && rivals.every((likeness) => likenessTo(heir) >= likeness);
    return (isHeir && this.causeIn(heir.node, site)) || { ...cause, lostBranch };
  }

  /** From 0 to 1, by the keywords that two have in common, and the schemas that they refer to. */
  private likeness(firsts: Node[], seconds: Node[]): number {
    const [left, right] = [firsts, seconds].map((nodes) => new Set(nodes.flatMap((node) => this.traitsOf(node)))) as [
      Set<string>,
      Set<string>,
    ];
    return (2 * [...left].filter((trait) => right.has(trait)).length) / (left.size + right.size || 1);
  }

  private traitsOf(start: Node): string[] {
    return cached(this.traits, start, () =>
      start.withConjuncts().flatMap((node) =>
        this.meanings.demands(this.meanings, node).flatMap(({ keyword, key, term, child }) => {
          if (isReference(keyword)) return child ? uriOf(child.place) : [];
          return keyword === 'allOf' ? [] : [`${term.id}`, ...(keyword === 'type' ? [] : [`${keyword} ${key}`])];
        }),
      ),
    );
  }
}

function best<Item>(items: Item[], scoreOf: (item: Item) => number): Item | undefined {
  const scores = items.length > 1 ? items.map(scoreOf) : [0];
  return items[scores.indexOf(Math.max(...scores))];
}

/** What an alternative may be known by: its ref, and its tags. */
function marksOf(node: Node): string[] {
  return [node.written('$ref'), ...tagsOf(node.withConjuncts())].flatMap((mark) => JSON.stringify(mark) ?? []);
}
