import { isInPlace, isReference, type Node } from '../../link/node.js';
import { everyDraft } from '../../spec/infer.js';
import { type Schema, type SchemaObject, setMember } from '../../spec/json.js';
import { eachSubschema } from '../../spec/walk.js';
import { addConjunct } from '../../transform/translate.js';

const lowered = (name: unknown): unknown => (typeof name === 'string' ? name.toLowerCase() : name);

function visit(schema: Schema, isAboutNames: boolean): void {
  if (typeof schema === 'boolean') return;
  for (const keyword of ['properties', 'dependencies']) {
    const entries = Object.entries(schema[keyword] ?? {});
    if (entries.length)
      schema[keyword] = Object.fromEntries(
        entries.map(([name, each]) => [lowered(name), Array.isArray(each) ? each.map(lowered) : each]),
      );
  }
  for (const keyword of isAboutNames ? ['required', 'enum'] : ['required'])
    if (Array.isArray(schema[keyword])) schema[keyword] = [...new Set(schema[keyword].map(lowered))];
  if (isAboutNames && 'const' in schema) schema.const = lowered(schema.const);
  eachSubschema(schema, everyDraft(), (subschema, keyword) =>
    visit(subschema, isAboutNames || keyword === 'propertyNames'),
  );
}

/**
 * Changes a draft-07 schema for headers, whose names Node gives in lower case. Fastify does not follow refs for that.
 */
export function lowerHeaderNames(schema: SchemaObject): SchemaObject {
  visit(schema, false);
  return schema;
}

/** The schema for `propertyNames` with what its refs lead to in their place, since only there are values names. */
export function namesInPlace(node: Node, copy: (node: Node) => SchemaObject): SchemaObject {
  const output = copy(node);
  if (node.height === Infinity) return output;
  delete output.$ref;
  delete output.allOf;
  for (const { keyword, key, node: next } of node.edges) {
    if (keyword === 'allOf' || isReference(keyword)) addConjunct(output, namesInPlace(next, copy));
    else if (isInPlace(keyword) && !keyword.startsWith('depend'))
      setMember(
        (key === undefined ? output : output[keyword]) as SchemaObject,
        `${key ?? keyword}`,
        namesInPlace(next, copy),
      );
  }
  return output;
}
