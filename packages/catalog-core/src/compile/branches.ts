import type { Edge, Node } from '../link/node.js';
import type { TypeName } from '../link/shapes.js';
import { cached, firstOf } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { hasType } from './support/checks.js';

const MOST_NESTED_UNIONS = 3;
const MOST_FLATTENED = 256;

function typeOfValue(value: unknown): TypeName {
  if (Number.isInteger(value)) return 'integer';
  return value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as TypeName);
}

/** The types that a schema allows by `type`, `const` or `enum`, if it says. */
export function allowedTypes(node: Node): TypeName[] | undefined {
  const values = node.values();
  return node.types() ?? (values && [...new Set(values.map(typeOfValue))]);
}

/** The types that all of some schemas allow, if any says. */
export function typesOf(nodes: Node[]): TypeName[] | undefined {
  const lists = nodes.flatMap((node) => (node.types() ? [node.types()!] : []));
  const isAllowed = (type: TypeName) =>
    lists.every((list) => list.includes(type) || (type === 'integer' && list.includes('number')));
  return lists[0] && [...new Set(lists.flat())].filter(isAllowed);
}

/** The only values that all of some schemas allow, if any lists them. */
export function valuesOf(nodes: Node[]): unknown[] | undefined {
  const [first, ...others] = nodes.flatMap((node) => (node.values() ? [node.values()!] : []));
  const types = nodes.flatMap((node) => (node.types() ? [node.types()!] : []));
  return first?.filter(
    (value) =>
      types.every((list) => hasType(value, list)) && others.every((list) => list.some((each) => equal(each, value))),
  );
}

/** An alternative as the schemas that all apply in it; one that is only a choice stands for its own alternatives. */
export function alternativesIn(node: Node, depth = 0): Node[][] {
  const nodes = node.withConjuncts();
  const inner = firstOf(nodes, (each) => {
    const edges = [...each.edgesOf('anyOf'), ...each.edgesOf('oneOf')];
    return edges.length ? edges : undefined;
  });
  if (!inner || depth === MOST_NESTED_UNIONS || nodes.some((each) => 'properties' in each.keywords)) return [nodes];
  const alternatives = inner.flatMap((edge) => alternativesIn(edge.node, depth + 1));
  return alternatives.length > MOST_FLATTENED ? [nodes] : alternatives.map((alternative) => [...alternative, ...nodes]);
}

function propertiesOf(nodes: Node[]): Edge[] {
  return nodes.flatMap((node) => node.edgesOf('properties'));
}

/** The properties that allow only some plain values. */
export function tagsOf(nodes: Node[]): [string, unknown[]][] {
  return propertiesOf(nodes).flatMap(({ key, node }): [string, unknown[]][] => {
    const values = firstOf(node.withConjuncts(), (each) => each.values());
    return values?.every((value) => typeof value !== 'object') ? [[key as string, values]] : [];
  });
}

/** The different lists of values that each property has among some tags. */
function spellingsOf(tags: [string, unknown[]][]): Map<string, Set<string>> {
  const spellings = new Map<string, Set<string>>();
  for (const [name, values] of tags) cached(spellings, name, () => new Set<string>()).add(JSON.stringify(values));
  return spellings;
}

/** For each alternative, a property whose value can rule it out while it allows another. */
export function decidingTags(edges: Edge[]): ([name: string, values: unknown[]] | undefined)[] {
  const tags = edges.map((edge) => tagsOf(edge.node.withConjuncts()));
  const spellings = spellingsOf(tags.flat());
  const variety = ([name]: [string, unknown[]]) => spellings.get(name)?.size ?? 0;
  return tags.map(
    (own) => own.filter((tag) => variety(tag) > 1).sort((left, right) => variety(right) - variety(left))[0],
  );
}

/** The property that an `if` asks about, where it holds for an object that lacks the property. */
export function tagOfCondition(node: Node): string | undefined {
  const condition = node.edgeOf('if')?.node.withConjuncts() ?? [];
  const [name] = tagsOf(condition)[0] ?? [];
  return condition.some((each) => each.required().length) ? undefined : name;
}
