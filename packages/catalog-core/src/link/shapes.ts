import { detailsAt, type Place } from '../catalog/document.js';
import { failure } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { draftName } from '../spec/dialect.js';
import { isMapOf, isObject, isSchema, type SchemaObject } from '../spec/json.js';
import type { Shape } from '../spec/keywords.js';
import { extend } from '../spec/pointer.js';

export const TYPE_NAMES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'] as const;
export type TypeName = (typeof TYPE_NAMES)[number];

type Test = (value: unknown) => boolean;
const isString: Test = (value) => typeof value === 'string';
const isType: Test = (value) => TYPE_NAMES.includes(value as TypeName);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const mapOf =
  (test: Test): Test =>
  (value) =>
    isMapOf(value, test);
const either =
  (left: Test, right: Test): Test =>
  (value) =>
    left(value) || right(value);

// Looser than the meta-schemas: only a value whose meaning is unclear is refused, so `required: []` passes.
const SHAPES: Record<Shape, [expected: string, test: Test]> = {
  any: ['anything', () => true],
  array: ['a list', Array.isArray],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  count: ['a whole number, zero or more', (value) => Number.isInteger(value) && (value as number) >= 0],
  dependencies: ['an object of schemas or lists of names', mapOf(either(isSchema, listOf(isString)))],
  number: ['a number', Number.isFinite],
  positive: ['a number above zero', (value) => Number.isFinite(value) && (value as number) > 0],
  reference: ['a string', isString],
  schema: ['a schema', isSchema],
  schemaMap: ['an object of schemas', mapOf(isSchema)],
  schemaOrSchemas: ['a schema or a list of schemas', either(isSchema, listOf(isSchema))],
  schemas: ['a list of schemas', listOf(isSchema)],
  string: ['a string', isString],
  strings: ['a list of names', listOf(isString)],
  stringsMap: ['an object of lists of names', mapOf(listOf(isString))],
  types: [`one of ${TYPE_NAMES.join(', ')}, or a list of them`, either(isType, listOf(isType))],
};

function hintFor(keyword: string, value: unknown): string | undefined {
  if (keyword === 'items' && Array.isArray(value)) return 'Write prefixItems, or declare an older draft in $schema.';
  if (keyword === 'required') return 'List the required names in the schema of the object that has them.';
  return keyword === 'type' && typeof value === 'string' ? suggest(value, TYPE_NAMES) : undefined;
}

/** Throws unless a keyword's value has a form that can be given a meaning. */
export function checkShape(place: Place, keyword: string, shape: Shape, value: unknown): void {
  const [expected, test] = SHAPES[shape];
  if (test(value)) return;
  const draft = draftName(place.resource.dialect.draft);
  throw failure('invalid-schema', `In ${draft}, ${keyword} must be ${expected}`, {
    ...detailsAt(place, `/${keyword}`),
    hint: hintFor(keyword, value),
  });
}

/** The flags with which a pattern compiles: `u`, or none for the older syntax that `u` forbids. */
export function patternFlags(pattern: string): string | undefined {
  return ['u', ''].find((flags) => {
    try {
      return new RegExp(pattern, flags);
    } catch {
      return false;
    }
  });
}

/** Throws unless the patterns of a schema are regular expressions. */
export function checkPatterns(place: Place, { pattern, patternProperties }: SchemaObject): void {
  const check = (text: string, suffix: string, isKey: boolean): void => {
    if (patternFlags(text) !== undefined) return;
    throw failure('invalid-schema', `${JSON.stringify(text)} is not a regular expression`, {
      ...detailsAt(place, suffix, isKey),
      hint: 'Patterns use the syntax of JavaScript.',
    });
  };
  if (typeof pattern === 'string') check(pattern, '/pattern', false);
  if (!isObject(patternProperties)) return;
  for (const key of Object.keys(patternProperties)) check(key, extend('', 'patternProperties', key), true);
}
