// Finds the schemas from which one subschema can be applied to one value many times over, as under a recursive
// `anyOf` or in a diamond of `allOf`s. Their results are remembered, or the work would multiply at each level.
// The answer for a schema depends only on what it reaches, so all modules that call it agree.

import { leadingTo } from '../link/graph.js';
import { type Edge, isInPlace, isReference, type Node } from '../link/node.js';

/** Without recursion, up to this many refs may be followed for one value before remembering pays. */
const MOST_REFS = 128;

/** The members of a value at which a schema goes on into recursion. */
interface Descents {
  names: Set<string>;
  anyName: boolean;
  items: boolean;
}

interface Profile {
  repeats: boolean;
  leadsToRepeats: boolean;
  /** Without recursion: the most refs that are followed for any one part of a value. */
  refs: number;
  /** With recursion. */
  descents?: Descents;
}

const profiles = /* @__PURE__ */ new WeakMap<Node, Profile>();

const ITEM_KEYWORDS = ['prefixItems', 'items', 'additionalItems', 'contains', 'unevaluatedItems'];
const isRecursive = (node: Node): boolean => node.height === Infinity;

/** A node's edges in groups. Of one group at most one edge applies to any part of a value; groups may overlap. */
function routesOf(edges: Edge[]): Edge[][] {
  const exclusive: Edge[] = [];
  const routes = [exclusive];
  for (const edge of edges) {
    const { keyword } = edge;
    if (isInPlace(keyword) || keyword === 'patternProperties' || keyword === 'contains') routes.push([edge]);
    else exclusive.push(edge);
  }
  return exclusive.length ? routes : routes.slice(1);
}

function descentsOf(route: Edge[]): Descents {
  const [first] = route as [Edge];
  if (isInPlace(first.keyword)) return profiles.get(first.node)!.descents!;
  const descents: Descents = { names: new Set(), anyName: false, items: false };
  for (const { keyword, key } of route) {
    if (keyword === 'properties') descents.names.add(key as string);
    else if (ITEM_KEYWORDS.includes(keyword)) descents.items = true;
    else descents.anyName = true;
  }
  return descents;
}

function overlap(left: Descents, right: Descents): boolean {
  const hasNames = ({ anyName, names }: Descents) => anyName || names.size > 0;
  if ((left.items && right.items) || (left.anyName && hasNames(right)) || (right.anyName && hasNames(left)))
    return true;
  for (const name of right.names) if (left.names.has(name)) return true;
  return false;
}

function recursiveProfile(node: Node): Profile {
  const routes = routesOf(node.edges.filter((edge) => isRecursive(edge.node)));
  // In a loop of refs that consumes nothing there is no order to work in, and nothing to gain by care.
  if (node.chain === Infinity) return { repeats: routes.length > 1, leadsToRepeats: false, refs: 0 };
  const all = routes.map(descentsOf);
  if (all.length === 1) return { repeats: false, leadsToRepeats: false, refs: 0, descents: all[0] };
  const descents: Descents = { names: new Set(), anyName: false, items: false };
  let repeats = false;
  for (const each of all) {
    repeats ||= overlap(descents, each);
    for (const name of each.names) descents.names.add(name);
    descents.anyName ||= each.anyName;
    descents.items ||= each.items;
  }
  return { repeats, leadsToRepeats: false, refs: 0, descents };
}

function finiteProfile(node: Node): Profile {
  const routes = routesOf(node.edges);
  const refsVia = (most: number, edge: Edge) =>
    Math.max(most, (profiles.get(edge.node)?.refs ?? 0) + Number(isReference(edge.keyword)));
  const refs = routes.reduce((sum, route) => sum + route.reduce(refsVia, 0), 0);
  const repeats = routes.length > 1 && refs > MOST_REFS;
  return { repeats, leadsToRepeats: false, refs: repeats ? 0 : refs };
}

/** Profiles all that a node reaches and that has no profile yet, each after those that it depends on. */
function profileFrom(start: Node): void {
  const nodes = new Set([start]);
  for (const node of nodes)
    for (const edge of node.edges) if (edge.node.edges.length && !profiles.has(edge.node)) nodes.add(edge.node);
  const all = [...nodes];
  for (const node of all.filter((each) => !isRecursive(each)).sort((left, right) => left.height! - right.height!))
    profiles.set(node, finiteProfile(node));
  for (const node of all.filter(isRecursive).sort((left, right) => left.chain! - right.chain! || 0))
    profiles.set(node, recursiveProfile(node));

  const nearest = all.filter(
    (node) => profiles.get(node)!.repeats || node.edges.some((edge) => profiles.get(edge.node)?.leadsToRepeats),
  );
  for (const node of leadingTo(nearest, all).keys()) profiles.get(node)!.leadsToRepeats = true;
}

function profileOf(node: Node): Profile | undefined {
  if (node.edges.length && !profiles.has(node)) profileFrom(node);
  return profiles.get(node);
}

/** Whether a schema can lead to one subschema and value by so many ways that its results have to be remembered. */
export function repeats(node: Node): boolean {
  return profileOf(node)?.repeats ?? false;
}

/** Whether a schema, or any that it reaches, `repeats`. */
export function leadsToRepeats(node: Node): boolean {
  return profileOf(node)?.leadsToRepeats ?? false;
}
