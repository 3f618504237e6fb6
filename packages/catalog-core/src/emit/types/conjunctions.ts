// The schemas that apply to one value are merged into one type, and each choice among them multiplies that. A choice is
// an `anyOf`, a `oneOf`, or the `if`s that ask about one tag.

import { typesOf, valuesOf } from '../../compile/branches.js';
import { uncheckedTagsOf } from '../../link/discriminator.js';
import { edgesForProperty, propertyNamesIn } from '../../link/members.js';
import { type Edge, isInPlace, Node } from '../../link/node.js';
import type { TypeName } from '../../link/shapes.js';
import { cached, firstOf, groupBy } from '../../spec/collections.js';
import { equal } from '../../spec/json.js';

/** Schemas that all apply to one value, with their conjuncts; and the choices among them that have been made. */
export interface Conjunction {
  nodes: Node[];
  settled: Set<unknown>;
  /** The alternatives of the choices that were too many to make. */
  unmade?: Node[] | undefined;
}

export interface Fork {
  /** What the choice is known by, in `settled`. */
  keys: unknown[];
  /** For each alternative, the schemas that it adds. */
  ways: Node[][];
}

export function conjunction(nodes: Node[], settled: Iterable<unknown> = []): Conjunction {
  return { nodes: [...new Set(nodes.flatMap((node) => node.withConjuncts()))], settled: new Set(settled) };
}

/** As `typesOf`, with an integer as the number that it is to TypeScript. */
export function kindsOf(nodes: Node[]): TypeName[] | undefined {
  const types = typesOf(nodes);
  return types && [...new Set(types.map((type) => (type === 'integer' ? 'number' : type)))];
}

/** The schemas that some apply to a property. */
export const propertyOf = (nodes: Node[], name: string): Node[] =>
  nodes.flatMap((node) => edgesForProperty(node, name).map((edge) => edge.node));

const pins = /* @__PURE__ */ new WeakMap<Node, Map<string, Node>>();

/** A schema that holds a property to some values, or without any, forbids it. */
function pin(near: Node, name: string, values: unknown[] | undefined, isRequired: boolean): Node {
  return cached(
    cached(pins, near, () => new Map<string, Node>()),
    JSON.stringify([name, values, isRequired]),
    () => {
      const [outer, inner] = [{}, values ? {} : false].map((schema) =>
        Object.assign(new Node({ ...near.place, schema }, near.scope), { height: 1, chain: 0 }),
      ) as [Node, Node];
      if (values) inner.keywords.enum = values;
      Object.assign(outer.keywords, { properties: {} }, isRequired && { required: [name] });
      outer.edges.push({ keyword: 'properties', key: name, node: inner });
      return outer;
    },
  );
}

function forkOfAlternatives(node: Node, edges: Edge[]): Fork {
  const { name, values } = uncheckedTagsOf(node, edges) ?? {};
  const ways = edges.map(({ node: branch }, index) =>
    values?.[index] ? [branch, pin(branch, name!, values[index], false)] : [branch],
  );
  return { keys: [edges[0] ?? node], ways };
}

/** An `if` that asks only whether one property has one of some values. */
interface TagTest {
  node: Node;
  name: string;
  values: unknown[];
  isRequired: boolean;
}

function tagTestOf(node: Node): TagTest | undefined {
  const condition = node.edgeOf('if')?.node.withConjuncts() ?? [];
  const [name, other] = propertyNamesIn(condition);
  const says = (nodes: Node[], keywords: RegExp) =>
    nodes.every((each) => Object.keys(each.keywords).every((keyword) => keywords.test(keyword)));
  if (name === undefined || other !== undefined || !says(condition, /^(properties|required|type|\$ref|allOf)$/))
    return undefined;
  const required = condition.flatMap((each) => each.required());
  const tag = conjunction(propertyOf(condition, name)).nodes;
  const values = says(tag, /^(const|enum|type|\$ref|allOf)$/) ? valuesOf(tag) : undefined;
  const isAboutObjects = kindsOf(condition)?.includes('object') ?? true;
  return values && isAboutObjects && required.every((each) => each === name)
    ? { node, name, values, isRequired: required.length > 0 }
    : undefined;
}

/** One way for each set of the tag's values that the tests treat alike, and one for its absence. */
function forkOfTests(nodes: Node[], tests: TagTest[]): Fork | undefined {
  const [{ name, node: first }] = tests as [TagTest];
  const tag = conjunction(propertyOf(nodes, name)).nodes;
  const possible = valuesOf(tag) ?? (equal(kindsOf(tag), ['boolean']) ? [true, false] : undefined);
  if (!possible || !equal(kindsOf(nodes) ?? ['object'], ['object'])) return undefined;
  const outcomes = (holds: (test: TagTest) => boolean) =>
    tests.flatMap((test) => test.node.edgeOf(holds(test) ? 'then' : 'else')?.node ?? []);
  const passes = (value: unknown) => (test: TagTest) => test.values.some((each) => equal(each, value));
  const groups = groupBy(possible, (value) => tests.map(passes(value)).join());
  const ways = [...groups.values()].map((values) => [pin(first, name, values, true), ...outcomes(passes(values[0]))]);
  if (!nodes.some((node) => node.required().includes(name)))
    ways.push([pin(first, name, undefined, false), ...outcomes((test) => !test.isRequired)]);
  return { keys: tests.map((test) => test.node.edgeOf('if')), ways };
}

/** The first choice that has not been made. */
export function nextFork({ nodes, settled }: Conjunction): Fork | undefined {
  for (const node of nodes) {
    for (const keyword of ['anyOf', 'oneOf']) {
      const edges = node.edgesOf(keyword);
      if (keyword in node.keywords && !settled.has(edges[0] ?? node)) return forkOfAlternatives(node, edges);
    }
  }
  const tests = nodes.flatMap(
    (node) => ('if' in node.keywords && !settled.has(node.edgeOf('if')) && tagTestOf(node)) || [],
  );
  return firstOf([...groupBy(tests, (test) => test.name).values()], (group) => forkOfTests(nodes, group));
}

/** What may evaluate a value before a schema's `unevaluated*`, given the alternatives that have been chosen. */
export function evaluatorsOf(start: Node, chosen: Node[]): Node[] {
  const nodes = new Set([start]);
  for (const node of nodes) {
    const only = node.edgesOf('oneOf').find((edge) => chosen.includes(edge.node));
    for (const edge of node.edges)
      if (isInPlace(edge.keyword) && edge.keyword !== 'not' && (edge.keyword !== 'oneOf' || !only || edge === only))
        nodes.add(edge.node);
  }
  return [...nodes];
}
