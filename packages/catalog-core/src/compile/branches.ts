import { wordsFor } from '../link/names.js';
import type { Edge, Node } from '../link/node.js';
import type { TypeName } from '../link/shapes.js';
import { cached, groupBy } from '../spec/collections.js';
import type { Outline } from './support/reports.js';
import { listed, shown, typeInWords } from './wording.js';

const MOST_NESTED_UNIONS = 3;
const MOST_FLATTENED = 64;

function typeOfValue(value: unknown): TypeName {
  if (Number.isInteger(value)) return 'integer';
  return value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as TypeName);
}

function firstOf<Result>(nodes: Node[], read: (node: Node) => Result | undefined): Result | undefined {
  return nodes.map(read).find((result) => result !== undefined);
}

/** The types that a schema allows by `type`, `const` or `enum`, if it says. */
export function allowedTypes(node: Node): TypeName[] | undefined {
  const values = node.values();
  return node.types() ?? (values && [...new Set(values.map(typeOfValue))]);
}

/** An alternative as the schemas that all apply in it; one that is only a choice stands for its own alternatives. */
function flatten(node: Node, depth = 0): Node[][] {
  const nodes = node.withConjuncts();
  const inner = firstOf(nodes, (each) => {
    const edges = [...each.edgesOf('anyOf'), ...each.edgesOf('oneOf')];
    return edges.length ? edges : undefined;
  });
  if (!inner || depth === MOST_NESTED_UNIONS || nodes.some((each) => 'properties' in each.keywords)) return [nodes];
  const alternatives = inner.flatMap((edge) => flatten(edge.node, depth + 1));
  return alternatives.length > MOST_FLATTENED ? [nodes] : alternatives.map((alternative) => [...alternative, ...nodes]);
}

function propertiesOf(nodes: Node[]): Edge[] {
  return nodes.flatMap((node) => node.edgesOf('properties'));
}

/** The properties that allow only some plain values. */
function tagsOf(nodes: Node[]): [string, unknown[]][] {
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

/** What tells the alternatives of an `anyOf` or `oneOf` apart, without validating against each. */
export function outlinesOf(edges: Edge[]): Outline[] {
  const alternatives = edges.flatMap((edge, branch) =>
    flatten(edge.node).map((nodes) => ({ branch, nodes, tags: tagsOf(nodes) })),
  );
  const spellings = spellingsOf(alternatives.flatMap((each) => each.tags));
  const tells = ([name, values]: [string, unknown[]]) => values.length === 1 || (spellings.get(name)?.size ?? 0) > 1;
  return alternatives.map(({ branch, nodes, tags }): Outline => {
    const types = nodes.some((node) => node.place.schema === false) ? [] : firstOf(nodes, allowedTypes);
    const required = [...new Set(nodes.flatMap((node) => node.required()))];
    const known = [...new Set([...propertiesOf(nodes).map((edge) => edge.key as string), ...required])];
    const telling = tags.filter(tells).map(([name, values]) => ({ name, values }));
    return { branch, ...(types && { types }), ...(known.length > 0 && { known, required, tags: telling }) };
  });
}

/** The types of each alternative, if no two share one, so that a value's type is all it takes to choose. */
export function distinctTypes(edges: Edge[], outlines: Outline[]): TypeName[][] | undefined {
  if (outlines.some((outline) => !outline.types)) return undefined;
  const byBranch = groupBy(outlines, (outline) => outline.branch);
  const types = edges.map((_, branch) => [
    ...new Set(byBranch.get(branch)?.flatMap((outline) => outline.types as TypeName[])),
  ]);
  const kinds = types.flatMap((own) => [...new Set(own.map((type) => (type === 'integer' ? 'number' : type)))]);
  return new Set(kinds).size === kinds.length ? types : undefined;
}

const DESCRIBED = [
  'format',
  'pattern',
  'minLength',
  'maxLength',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minItems',
  'maxItems',
];

function describe(nodes: Node[]): string[] {
  const values = firstOf(nodes, (node) => node.values());
  if (values) return values.map(shown);
  const types = firstOf(nodes, (node) => node.types());
  const required = [...new Set(nodes.flatMap((node) => node.required()))];
  const tag = tagsOf(nodes).find(([, allowed]) => allowed.length === 1);
  const kind = types ? listed(types.map(typeInWords)) : required.length || tag ? 'an object' : 'a value';
  if (tag) return [`${kind} whose ${shown(tag[0])} is ${shown(tag[1][0])}`];
  if (required.length) return [`${kind} with ${listed(required.map(shown), 'and')}`];
  const limits = nodes.flatMap(({ keywords }) =>
    DESCRIBED.filter((name) => name in keywords).map((name) => `${name} ${keywords[name]}`),
  );
  if (limits.length) return [`${kind} with ${listed(limits, 'and')}`];
  const [first] = nodes;
  return [
    types || !first ? kind : `a value that matches ${wordsFor((first.conjuncts()[0]?.node ?? first).place).join('/')}`,
  ];
}

/** Alternatives in words, to follow "must be". */
export function describeBranches(edges: Edge[]): string {
  return listed([...new Set(edges.flatMap((edge) => flatten(edge.node).flatMap(describe)))]);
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
