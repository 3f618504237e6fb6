// Among many alternatives, a table tells from a tag which few can match, so the time does not grow with their number.

import type { Edge, Node } from '../link/node.js';
import { append, cached, firstOf } from '../spec/collections.js';
import { isPlainValue } from '../spec/json.js';
import type { AppliedSchema } from './applied-schema.js';
import { allowedTypes, alternativesIn, tagsOf } from './branches.js';
import { block, type Code, code, isDefined, memberOf } from './code.js';
import { isType } from './conditions.js';

/** With fewer, trying each is as quick. */
const FEWEST_TAGGED = 5;

/** The values that an alternative allows for a tag, and whether it holds to them only if the tag is there. */
interface Allowed {
  values: unknown[];
  needsTag: boolean;
}

interface Dispatch {
  /** Without it, the value itself is the tag. */
  name: string | undefined;
  byValue: [unknown, number[]][];
  /** The alternatives for any other value of the tag, and for a value that has no tag. */
  others: number[];
  untagged: number[];
}

function allowedBy(outlines: Node[][], name: string | undefined): Allowed | undefined {
  const lists = outlines.map((nodes) =>
    name === undefined ? firstOf(nodes, (node) => node.values()) : tagsOf(nodes).find(([key]) => key === name)?.[1],
  );
  if (!lists.every((list) => list?.every(isPlainValue))) return undefined;
  const needsTag = (nodes: Node[]) =>
    nodes.some((node) => node.required().includes(name!)) && `${firstOf(nodes, allowedTypes)}` === 'object';
  return { values: [...new Set(lists.flat())], needsTag: name === undefined || outlines.every(needsTag) };
}

function dispatchFor(edges: Edge[]): Dispatch | null {
  const outlines = edges.map((edge) => alternativesIn(edge.node));
  const spellings = new Map<string | undefined, Set<string>>();
  for (const nodes of outlines.flat()) {
    const own = firstOf(nodes, (node) => node.values());
    for (const [name, values] of own ? [[undefined, own] as const] : tagsOf(nodes))
      cached(spellings, name, () => new Set<string>()).add(`${values}`);
  }
  const [name, variety] = [...spellings].sort(([, left], [, right]) => right.size - left.size)[0] ?? [];
  if (!variety || variety.size < FEWEST_TAGGED) return null;
  const allowed = outlines.map((each) => allowedBy(each, name));
  const others = allowed.flatMap((each, index) => (each ? [] : index));
  if (edges.length - others.length < FEWEST_TAGGED || others.length > edges.length / 2) return null;
  const byValue = new Map<unknown, number[]>();
  for (const [index, each] of allowed.entries()) for (const value of each?.values ?? []) append(byValue, value, index);
  return {
    name,
    byValue: Array.from(byValue, ([value, indexes]) => [value, [...indexes, ...others]]),
    others,
    untagged: allowed.flatMap((each, index) => (each?.needsTag ? [] : index)),
  };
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
  const { name, byValue, others, untagged } = dispatch;
  const tag = name === undefined ? data : memberOf(data, name);
  const byTag = code`${unit.constant('names', code`/* @__PURE__ */ new Map(${byValue})`)}.get(${tag}) || ${unit.constant('values', code`${others}`)}`;
  const candidates =
    name === undefined
      ? byTag
      : code`${isType('object', data)} && ${isDefined(tag)} ? ${byTag} : ${unit.constant('values', code`${untagged}`)}`;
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
