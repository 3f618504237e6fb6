// Finds what tells the alternatives of an `anyOf` or a `oneOf` apart, without validating against each.

import { discriminationOf } from '../link/discriminator.js';
import { type Edge, isReference, type Node } from '../link/node.js';
import type { TypeName } from '../link/shapes.js';
import { cached, firstOf, groupBy } from '../spec/collections.js';
import { equal, isPlainValue } from '../spec/json.js';
import { allowedTypes, alternativesIn } from './branches.js';
import type { Choice, Outline } from './support/choices.js';

const MOST_TAGS = 8;
/** The subschemas below the first level that are looked at for a tag. */
const MOST_SUBSCHEMAS = 5000;

/** The plain values that some schemas allow together, if they are few. */
function plainValues(nodes: Node[]): unknown[] | undefined {
  const direct = firstOf(nodes, (node) => node.values());
  const choices = direct
    ? [direct]
    : nodes.slice(0, 1).flatMap((node) => alternativesIn(node).map((each) => firstOf(each, (one) => one.values())));
  const values = choices.length && choices.every(Boolean) ? choices.flat() : undefined;
  return values?.every(isPlainValue) ? values : undefined;
}

/** The schemas for each property and each leading item. */
function membersIn(nodes: Node[]): Map<string, Node[]> {
  const edges = nodes.flatMap((node) => [...node.edgesOf('properties'), ...node.items().prefix]);
  return new Map(
    [...groupBy(edges, (edge) => `${edge.key}`)].map(([key, group]) => [
      key,
      [...new Set(group.flatMap((edge) => edge.node.withConjuncts()))],
    ]),
  );
}

interface Tag {
  path: string[];
  /** By alternative. */
  values: (unknown[] | undefined)[];
}

function tellsApart(lists: unknown[][]): boolean {
  const distinct = [...new Map(lists.map((list) => [JSON.stringify(list), list])).values()].sort(
    (left, right) => left.length - right.length,
  );
  return distinct
    .slice(0, 8)
    .some((list) => distinct.some((other) => other !== list && !list.some((value) => other.includes(value))));
}

/** The places at which alternatives allow values that have none in common: nearest first, then the most telling. */
function tagsAmong(alternatives: Node[][]): Tag[] {
  const tags: (Tag & { variety: number })[] = [];
  const places = [{ path: [] as string[], schemas: alternatives }];
  const met = new Set<Node>();
  let work = 0;
  for (const { path, schemas } of places) {
    // Where a schema recurs, its tags have been found further out.
    for (const node of schemas.flat()) met.add(node);
    const members = schemas.map(membersIn);
    const counts = groupBy(
      members.flatMap((each) => [...each.keys()]),
      (key) => key,
    );
    for (const [key, { length }] of counts) {
      if (length < 2) continue;
      const below = members.map((each) => each.get(key) ?? []);
      const substance = below.flatMap((nodes) =>
        nodes.filter((node) => Object.keys(node.keywords).some((name) => !isReference(name))),
      );
      if (new Set(substance).size < 2) continue;
      const values = below.map(plainValues);
      const lists = values.filter((each) => each !== undefined);
      if (tellsApart(lists))
        tags.push({ path: [...path, key], values, variety: new Set(lists.map((list) => `${list}`)).size });
      else if (!lists.length && substance.some((node) => !met.has(node)))
        places.push({ path: [...path, key], schemas: below });
    }
    if (path.length) work += members.reduce((sum, each) => sum + each.size, 0);
    // One that gives each alternative values of its own leaves nothing for deeper ones to tell.
    if (
      work > MOST_SUBSCHEMAS ||
      tags.length >= MOST_TAGS ||
      tags.some(({ variety }) => variety === alternatives.length)
    )
      break;
  }
  return tags
    .sort((left, right) => left.path.length - right.path.length || right.variety - left.variety)
    .slice(0, MOST_TAGS);
}

/** The outlines of some alternatives, without their tags. */
function flattened(edges: Edge[]): (Outline & { nodes: Node[] })[] {
  return edges.flatMap((edge, branch) =>
    alternativesIn(edge.node).map((nodes) => {
      const types = nodes.some((node) => node.place.schema === false) ? [] : firstOf(nodes, allowedTypes);
      return { branch, nodes, ...(types && { types }) };
    }),
  );
}

const choices = /* @__PURE__ */ new WeakMap<Edge | Node, Choice>();

export function choiceOf(node: Node, keyword: string): Choice {
  return cached(choices, node.edgeOf(keyword) ?? node, () => outline(node, node.edgesOf(keyword)));
}

function outline(node: Node, edges: Edge[]): Choice {
  const alternatives = flattened(edges);
  let tags = tagsAmong(alternatives.map(({ nodes }) => nodes));
  const discrimination = discriminationOf(node, edges);
  if (discrimination) {
    const { name } = discrimination;
    const values = alternatives.map(({ branch, nodes }) => {
      const [own, named] = [plainValues(membersIn(nodes).get(name) ?? []), discrimination.values[branch]];
      return named && (!own || named.every((value) => own.includes(value))) ? named : own;
    });
    tags = [{ path: [name], values }, ...tags.filter(({ path }) => !equal(path, [name]))];
  }
  const outlines = alternatives.map(({ nodes: _, ...plain }, index): Outline => {
    const own = tags.map(({ values }) => values[index] ?? 0);
    return own.some(Boolean) ? { ...plain, tags: own.slice(0, own.findLastIndex(Boolean) + 1) } : plain;
  });
  const isRequired = (name: string) =>
    [node.withConjuncts(), ...alternatives.map(({ nodes }) => nodes)]
      .flat()
      .some((each) => each.required().includes(name));
  const loose = tags.flatMap(({ path, values }, index) =>
    !discrimination && values.some((list) => list && list.length > 1) && !isRequired(path[0]!) ? index : [],
  );
  return {
    ...(loose.length > 0 && { loose }),
    outlines: [...new Map(outlines.map((each) => [JSON.stringify(each), each])).values()],
    paths: tags.map(({ path }) => path),
    ...(discrimination && { discriminated: true }),
  };
}

/** The types of each alternative, if no two share one, so that a value's type is all it takes to choose. */
export function distinctTypes(edges: Edge[]): TypeName[][] | undefined {
  const outlines = flattened(edges);
  if (outlines.some((outline) => !outline.types)) return undefined;
  const byBranch = groupBy(outlines, (outline) => outline.branch);
  const types = edges.map((_, branch) => [
    ...new Set(byBranch.get(branch)?.flatMap((outline) => outline.types as TypeName[])),
  ]);
  const kinds = types.flatMap((own) => [...new Set(own.map((type) => (type === 'integer' ? 'number' : type)))]);
  return new Set(kinds).size === kinds.length ? types : undefined;
}
