// Says in draft-07, -06 or -04 what keywords say that those drafts lack.

import { type Evaluated, staticallyEvaluated, UNEVALUATED } from '../link/evaluated.js';
import type { Node } from '../link/node.js';
import { firstOf } from '../spec/collections.js';
import { clone, equal, isObject, type Schema, type SchemaObject, setMember } from '../spec/json.js';
import type { Draft } from '../spec/keywords.js';
import { addConjunct } from './translate.js';

/** Copies a subschema for a keyword of the output; `suffix` leads to it from there. */
export type CopyChild = (node: Node, keyword: string, suffix: string) => unknown;

/** Keywords whose meanings depend on one another. */
const FAMILIES = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['items', 'additionalItems'],
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
];

/** Adds keywords to a schema, apart from any that they would replace or change. */
export function demand(schema: SchemaObject, more: SchemaObject): void {
  const related = Object.keys(more).flatMap((name) => FAMILIES.find((family) => family.includes(name)) ?? name);
  if (related.some((name) => name in schema)) addConjunct(schema, more);
  else Object.assign(schema, more);
}

function sayUnevaluatedProperties(
  output: SchemaObject,
  { keys, patterns }: Evaluated,
  rest: Node,
  copy: CopyChild,
): void {
  for (const [keyword, names] of [
    ['properties', keys],
    ['patternProperties', patterns],
  ] as const) {
    for (const name of names) {
      output[keyword] ??= {};
      if (!Object.hasOwn(output[keyword] as object, name)) setMember(output[keyword] as SchemaObject, `${name}`, {});
    }
  }
  output.additionalProperties = copy(rest, 'additionalProperties', '/additionalProperties');
}

function sayUnevaluatedItems(output: SchemaObject, { keys }: Evaluated, rest: Node, copy: CopyChild): void {
  const own = (output.items ?? []) as Schema[];
  const keyword = keys.length ? 'additionalItems' : 'items';
  if (keys.length) output.items = keys.map((_, index) => own[index] ?? {});
  output[keyword] = copy(rest, keyword, `/${keyword}`);
}

/** Returns the keywords that depend on the data. */
function sayUnevaluated(node: Node, output: SchemaObject, copy: CopyChild): string[] {
  return (['object', 'array'] as const).flatMap((container) => {
    const edge = node.edgeOf(UNEVALUATED[container]);
    if (!edge || edge.node.acceptsAll()) return [];
    const evaluated = staticallyEvaluated(node, container);
    if (evaluated && !evaluated.all)
      (container === 'object' ? sayUnevaluatedProperties : sayUnevaluatedItems)(output, evaluated, edge.node, copy);
    return evaluated || (container === 'object' && sayByAlternative(node, output, edge.node, copy)) ? [] : edge.keyword;
  });
}

/**
 * Closes each alternative of a `oneOf` apart. It is said with `not`, so that a form made from it has no further choice.
 */
function sayByAlternative(node: Node, output: SchemaObject, rest: Node, copy: CopyChild): boolean {
  const edges = firstOf(node.withConjuncts(), (each) => ('oneOf' in each.keywords ? each.edgesOf('oneOf') : undefined));
  const evaluated = edges?.map((edge) => staticallyEvaluated(node, 'object', edge));
  if (!edges || !evaluated?.every((each) => each !== undefined)) return false;
  for (const [index, edge] of edges.entries()) {
    if (evaluated[index]!.all) continue;
    addMade(output, (at) => {
      const closed = {};
      sayUnevaluatedProperties(closed, evaluated[index]!, rest, (child, keyword, suffix) =>
        copy(child, keyword, `${at}/not/not${suffix}`),
      );
      return { not: { allOf: [copy(edge.node, 'allOf', `${at}/not/allOf/0`)], not: closed } };
    });
  }
  return true;
}

/** Adds a conjunct whose subschemas have to know the way to it. */
function addMade(output: SchemaObject, make: (at: string) => SchemaObject): void {
  const conjunct = {};
  Object.assign(conjunct, make(addConjunct(output, conjunct)));
}

function sayCondition(node: Node, output: SchemaObject, copy: CopyChild): void {
  const [condition, ifTrue, ifFalse] = ['if', 'then', 'else'].map((keyword) => node.edgeOf(keyword)?.node);
  if (!condition) return;
  if (ifTrue)
    addMade(output, (at) => ({
      anyOf: [{ not: copy(condition, 'not', `${at}/anyOf/0/not`) }, copy(ifTrue, 'anyOf', `${at}/anyOf/1`)],
    }));
  if (ifFalse)
    addMade(output, (at) => ({
      anyOf: [condition, ifFalse].map((each, index) => copy(each, 'anyOf', `${at}/anyOf/${index}`)),
    }));
}

/** Returns the keywords that cannot be said. */
function sayInDraft4(node: Node, output: SchemaObject, copy: CopyChild): string[] {
  const { keywords } = node;
  if ('const' in keywords) demand(output, { enum: [clone(keywords.const)] });
  for (const [inclusive, exclusive, sign] of [
    ['minimum', 'exclusiveMinimum', 1],
    ['maximum', 'exclusiveMaximum', -1],
  ] as const) {
    const bound = keywords[exclusive];
    if (typeof bound === 'number' && !(sign * (output[inclusive] as number) > sign * bound))
      Object.assign(output, { [inclusive]: bound, [exclusive]: true });
  }
  const contained = keywords.minContains === 0 ? undefined : node.edgeOf('contains')?.node;
  if (contained)
    addMade(output, (at) => ({
      not: { type: 'array', items: { not: copy(contained, 'not', `${at}/not/items/not`) } },
    }));
  // Draft-04 forbids empty lists, and repeated values.
  if (Array.isArray(output.enum))
    output.enum = [...new Map(output.enum.map((value) => [JSON.stringify(value), value])).values()];
  if (equal(output.enum, [])) demand(output, { not: {} });
  for (const name of ['enum', 'required']) if (equal(output[name], [])) delete output[name];
  if (isObject(output.dependencies))
    output.dependencies = Object.fromEntries(
      Object.entries(output.dependencies).filter(([, each]) => !equal(each, [])),
    );
  const names = node.edgeOf('propertyNames')?.node;
  return !names || names.acceptsAll() || equal(names.keywords, { type: 'string' }) ? [] : ['propertyNames'];
}

/**
 * Completes a copy from which `translate` has left out what its draft does not have.
 * Returns the keywords that cannot be said in any other way either.
 */
export function sayInOlderDraft(node: Node, output: SchemaObject, draft: Draft, copy: CopyChild): string[] {
  const unsaid = sayUnevaluated(node, output, copy);
  const { contains, minContains = 1, maxContains } = node.keywords;
  if (minContains === 0) delete output.contains;
  if (contains !== undefined && (minContains as number) > 1) unsaid.push('minContains');
  if (contains !== undefined && maxContains !== undefined) unsaid.push('maxContains');
  if (draft < 7) sayCondition(node, output, copy);
  return draft === 4 ? [...unsaid, ...sayInDraft4(node, output, copy)] : unsaid;
}
