// Swagger 2.0 and OpenAPI 3.0 have some of draft-04's keywords and forbid all others. This rewrites one draft-04 schema
// whose subschemas have been rewritten already.

import { keywordsOf, standardDialect, validates } from '../spec/dialect.js';
import { equal, type SchemaObject } from '../spec/json.js';
import { demand } from './older-forms.js';
import { addConjunct } from './translate.js';

/** `any` is for a description whose version is not known: it keeps to what all versions read alike. */
export type OpenApiTarget = 'swagger-2.0' | 'openapi-3.0' | 'any';

const IN_BOTH = `$ref title description default example readOnly discriminator xml externalDocs type format enum multipleOf
  minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength pattern items minItems maxItems uniqueItems
  required properties additionalProperties minProperties maxProperties allOf`;
const IN_OPENAPI = 'anyOf oneOf not nullable writeOnly deprecated';

/** Removes a keyword, and gives its value. */
function take<Value = SchemaObject>(schema: SchemaObject, keyword: string): Value | undefined {
  const value = schema[keyword];
  delete schema[keyword];
  return value as Value | undefined;
}

function sayExample(schema: SchemaObject): void {
  const examples = take<unknown>(schema, 'examples');
  if (Array.isArray(examples) && examples.length) schema.example ??= examples[0];
}

/** The nearest number that a schema can allow beyond a bound. */
function beyond(bound: number, direction: 1 | -1, { type, multipleOf }: SchemaObject): number {
  const isWhole = [type].flat().includes('integer') && ![type].flat().includes('number');
  if (isWhole) return direction * (Math.floor(direction * bound) + 1);
  if (bound === 0) return direction * (typeof multipleOf === 'number' ? multipleOf : Number.MIN_VALUE);
  const bits = new BigInt64Array(new Float64Array([bound]).buffer);
  bits[0]! += BigInt(direction * Math.sign(bound));
  return new Float64Array(bits.buffer)[0]!;
}

/** OpenAPI 3.0 and 3.1 have no way to write an exclusive bound in common. */
function makeBoundsInclusive(schema: SchemaObject): void {
  for (const [inclusive, exclusive, direction] of [
    ['minimum', 'exclusiveMinimum', 1],
    ['maximum', 'exclusiveMaximum', -1],
  ] as const) {
    const bound = schema[inclusive];
    if (take<boolean>(schema, exclusive) && typeof bound === 'number')
      Object.assign(schema, { [inclusive]: beyond(bound, direction, schema), [`x-${exclusive}`]: bound });
  }
}

function sayDependencies(schema: SchemaObject): void {
  for (const [name, dependent] of Object.entries(take(schema, 'dependencies') ?? {})) {
    if (Array.isArray(dependent) && !dependent.length) continue;
    addConjunct(schema, {
      anyOf: [
        { not: { type: 'object', required: [name] } },
        Array.isArray(dependent) ? { required: dependent } : dependent,
      ],
    });
  }
}

/** What schema builders write for a map: a pattern that all names match. */
function sayMaps(schema: SchemaObject): void {
  const [only, ...others] = Object.entries(schema.patternProperties ?? {});
  if (!only) delete schema.patternProperties;
  if (!only || others.length || schema.properties || !/^\^?(\.\*|\(\.\*\))?$|^\^?(\.\*|\(\.\*\))\$$/.test(only[0]))
    return;
  delete schema.patternProperties;
  schema.additionalProperties = only[1];
}

function sayTypes(schema: SchemaObject, target: OpenApiTarget): void {
  const all = schema.type === undefined ? [] : ([schema.type].flat() as string[]);
  if (all.includes('array')) schema.items ??= {};
  if (target === 'any' || !all.length) return;
  const types = all.filter((type) => type !== 'null');
  const mayBeNull = types.length < all.length && (!Array.isArray(schema.enum) || schema.enum.includes(null));
  const nullable = mayBeNull && { [target === 'swagger-2.0' ? 'x-nullable' : 'nullable']: true };
  delete schema.type;
  if (!types.length) demand(schema, { type: 'object', ...nullable, enum: [null] });
  else if (types.length === 1 || target === 'swagger-2.0')
    Object.assign(schema, { type: types.length > 1 ? types : types[0], ...nullable });
  else
    demand(schema, {
      anyOf: types.map((type, index) => ({ type, ...(type === 'array' && { items: {} }), ...(!index && nullable) })),
    });
}

/** Swagger has no choices, but for that between null and one type. */
function sayChoiceOfNull(schema: SchemaObject): void {
  const isNull = (each: SchemaObject) => equal(each.enum, [null]) && each['x-nullable'];
  const choices = (schema.anyOf ?? []) as SchemaObject[];
  const [other, ...more] = choices.filter((each) => !isNull(each));
  if (choices.length !== 2 || !other?.type || more.length || other.allOf) return;
  delete schema.anyOf;
  demand(schema, {
    ...other,
    'x-nullable': true,
    ...(Array.isArray(other.enum) && !other.enum.includes(null) && { enum: [...other.enum, null] }),
  });
}

/**
 * Returns the keywords that cannot be said. Those and the unknown ones become extensions, which only lets more pass.
 */
export function sayInOpenApi(schema: SchemaObject, target: OpenApiTarget): string[] {
  const isSwagger = target === 'swagger-2.0';
  sayExample(schema);
  if (target === 'any') makeBoundsInclusive(schema);
  if (!isSwagger) sayDependencies(schema);
  sayMaps(schema);
  const isTuple = Array.isArray(schema.items);
  if (isTuple) schema['x-items'] = take(schema, 'items');
  else delete schema.additionalItems;
  sayTypes(schema, target);
  if (isSwagger) sayChoiceOfNull(schema);

  const allowed = `${IN_BOTH} ${isSwagger ? '' : IN_OPENAPI}`.split(/\s+/);
  const others = Object.keys(schema).filter((name) => !allowed.includes(name) && !name.startsWith('x-'));
  for (const name of 'patternProperties' in schema ? [...others, 'additionalProperties'] : others)
    if (name in schema) schema[`x-${name.replace('$', '')}`] = take(schema, name);
  const unsaid = others.filter((name) => validates(keywordsOf(standardDialect(4)).get(name)));
  return isTuple ? ['items', ...unsaid] : unsaid;
}
