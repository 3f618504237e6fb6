import { type Evaluated, staticallyEvaluated, UNEVALUATED } from '../link/evaluated.js';
import type { Node } from '../link/node.js';
import { type Schema, type SchemaObject, setMember } from '../spec/json.js';

/** Copies a subschema for a keyword of the output. */
type CopyChild = (node: Node, keyword: string) => Schema;

function sayUnevaluatedProperties(output: SchemaObject, { keys, patterns }: Evaluated, rest: Schema): void {
  for (const [keyword, names] of [
    ['properties', keys],
    ['patternProperties', patterns],
  ] as const) {
    for (const name of names) {
      output[keyword] ??= {};
      if (!Object.hasOwn(output[keyword] as object, name)) setMember(output[keyword] as SchemaObject, `${name}`, {});
    }
  }
  output.additionalProperties = rest;
}

function sayUnevaluatedItems(output: SchemaObject, { keys }: Evaluated, rest: Schema): void {
  const own = (output.items ?? []) as Schema[];
  Object.assign(
    output,
    keys.length ? { items: keys.map((_, index) => own[index] ?? {}), additionalItems: rest } : { items: rest },
  );
}

/**
 * Adds to a draft-07 copy what the newer keywords of its original say, as far as that does not depend on the data.
 * Returns the keywords for which it does.
 */
export function sayInDraft7(node: Node, output: SchemaObject, copy: CopyChild): string[] {
  const unsaid: string[] = [];
  for (const container of ['object', 'array'] as const) {
    const edge = node.edgeOf(UNEVALUATED[container]);
    if (!edge || edge.node.acceptsAll()) continue;
    const evaluated = staticallyEvaluated(node, container);
    if (!evaluated) unsaid.push(edge.keyword);
    else if (evaluated.all) continue;
    else if (container === 'object')
      sayUnevaluatedProperties(output, evaluated, copy(edge.node, 'additionalProperties'));
    else sayUnevaluatedItems(output, evaluated, copy(edge.node, evaluated.keys.length ? 'additionalItems' : 'items'));
  }
  const { contains, minContains = 1, maxContains } = node.keywords;
  if (contains === undefined) return unsaid;
  if (minContains === 0) delete output.contains;
  return [
    ...unsaid,
    ...((minContains as number) > 1 ? ['minContains'] : []),
    ...(maxContains === undefined ? [] : ['maxContains']),
  ];
}
