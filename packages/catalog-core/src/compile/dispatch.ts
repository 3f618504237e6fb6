// Among many alternatives, a table tells from a tag which few can match, so the time does not grow with their number.

import type { Edge, Node } from '../link/node.js';
import { append, cached, firstOf, groupBy } from '../spec/collections.js';
import { isPlainValue } from '../spec/json.js';
import type { AppliedSchema } from './applied-schema.js';
import { allowedTypes, alternativesIn } from './branches.js';
import { block, type Code, code, isDefined, join, memberOf } from './code.js';
import { isType } from './conditions.js';

/** With fewer, trying each is as quick. */
const FEWEST_TAGGED = 5;

/** How far inside a value a tag is looked for. */
const DEEPEST_TAG = 3;
/** How many places of one level are looked into. */
const MOST_SITES = 16;

/** The way to a tag, by names of properties and indexes of items. If it is empty, the value itself is the tag. */
type Path = (string | number)[];

interface Dispatch {
  path: Path;
  byValue: [unknown, number[]][];
  /** The alternatives for any other value of the tag, and for a value that has no tag. */
  others: number[];
  untagged: number[];
}

/** What one outline of an alternative says of a place: the schemas for it, and whether it has to be there. */
interface Demand {
  nodes: Node[];
  isNeeded: boolean;
}

/** A place in the value, with the demands of each alternative's outlines. */
interface Site {
  path: Path;
  demands: Demand[][];
}

const valuesOf = ({ nodes }: Demand): unknown[] | undefined => firstOf(nodes, (node) => node.values());

function membersOf(node: Node): [key: string | number, node: Node][] {
  return [...node.edgesOf('properties'), ...node.items().prefix].map((edge) => [
    edge.keyword === 'properties' ? `${edge.key}` : Number(edge.key),
    edge.node,
  ]);
}

function isRequired(nodes: Node[], key: string | number): boolean {
  const type = `${firstOf(nodes, allowedTypes)}`;
  return typeof key === 'string'
    ? type === 'object' && nodes.some((node) => node.required().includes(key))
    : type === 'array' && nodes.some(({ keywords }) => (keywords.minItems as number) > key);
}

/** The members of a place that at least half of the alternatives speak of. */
function sitesBelow({ path, demands }: Site): Site[] {
  const members = demands.map((own) => own.map(({ nodes }) => groupBy(nodes.flatMap(membersOf), ([key]) => key)));
  const speakers = groupBy(
    members.flatMap((own) => [...(own[0]?.keys() ?? [])]),
    (key) => key,
  );
  return [...speakers]
    .filter(([, { length }]) => length >= demands.length / 2)
    .map(([key]) => ({
      path: [...path, key],
      demands: demands.map((own, branch) =>
        own.map(({ nodes, isNeeded }, index) => ({
          nodes: members[branch]![index]!.get(key)?.flatMap(([, node]) => node.withConjuncts()) ?? [],
          isNeeded: isNeeded && isRequired(nodes, key),
        })),
      ),
    }));
}

/** A table for a place, if the alternatives allow values there that are different enough, and how many. */
function tableFor({ path, demands }: Site): (Dispatch & { variety: number })[] {
  const lists = demands.map((own) => own.map(valuesOf));
  const allowed = lists.map((own) =>
    own.every((list) => list?.every(isPlainValue)) ? new Set(own.flat()) : undefined,
  );
  const others = allowed.flatMap((each, index) => (each ? [] : index));
  const variety = new Set(lists.flat().flatMap((list) => (list ? `${list}` : []))).size;
  if (Math.min(variety, demands.length - others.length) < FEWEST_TAGGED || others.length > demands.length / 2)
    return [];
  const byValue = new Map<unknown, number[]>();
  for (const [index, each] of allowed.entries()) for (const value of each ?? []) append(byValue, value, index);
  const untagged = demands.flatMap((own, index) => (allowed[index] && own.every((each) => each.isNeeded) ? [] : index));
  return [
    { path, byValue: Array.from(byValue, ([value, own]) => [value, [...own, ...others]]), others, untagged, variety },
  ];
}

/** Whether the alternatives may differ inside a place: not all of them leave it to the same schemas. */
function mayDiffer({ demands }: Site): boolean {
  const holders = demands.flat().flatMap(({ nodes }) => nodes.filter((node) => membersOf(node).length));
  return new Set(holders).size >= FEWEST_TAGGED;
}

/** By the nearest tag, and of those that are as near the most telling. */
function dispatchFor(edges: Edge[]): Dispatch | null {
  const demands = edges.map((edge) => alternativesIn(edge.node).map((nodes) => ({ nodes, isNeeded: true })));
  let sites: Site[] = [{ path: [], demands }];
  for (let depth = 0; ; depth++) {
    const [best] = sites.flatMap(tableFor).sort((left, right) => right.variety - left.variety);
    if (best || depth === DEEPEST_TAG) return best ?? null;
    sites = sites
      .filter((site) => !depth || mayDiffer(site))
      .slice(0, MOST_SITES)
      .flatMap(sitesBelow);
  }
}

const dispatches = /* @__PURE__ */ new WeakMap<Edge, Dispatch | null>();

/**
 * Statements that declare `matching` as the number of alternatives that match, if a tag can narrow them down.
 * @param most the count at which it may stop
 */
export function countByTag(applied: AppliedSchema, edges: Edge[], most?: number): Code[] | undefined {
  const dispatch = edges.length >= FEWEST_TAGGED && cached(dispatches, edges[0]!, () => dispatchFor(edges));
  if (!dispatch) return undefined;
  const { unit, data } = applied;
  const { path, byValue, others, untagged } = dispatch;
  let tag = data;
  const holders = path.map((key) => {
    const holder = tag;
    tag = typeof key === 'string' ? memberOf(holder, key) : code`${holder}[${key}]`;
    return isType(typeof key === 'string' ? 'object' : 'array', holder);
  });
  const byTag = code`${unit.constant('names', code`/* @__PURE__ */ new Map(${byValue})`)}.get(${tag}) || ${unit.constant('values', code`${others}`)}`;
  const candidates = path.length
    ? code`${join([...holders, isDefined(tag)], ' && ')} ? ${byTag} : ${unit.constant('values', code`${untagged}`)}`
    : byTag;
  const cases = edges.flatMap((edge, index) => [
    code`case ${index}:`,
    code`if (${applied.branch(edge)}) matching++;`,
    code`break;`,
  ]);
  const goesOn = most === undefined ? code`at < candidates.length` : code`at < candidates.length && matching < ${most}`;
  return [
    code`let matching = 0;`,
    block(code`for (let candidates = ${candidates}, at = 0; ${goesOn}; at++)`, [
      block(code`switch (candidates[at])`, cases),
    ]),
  ];
}
