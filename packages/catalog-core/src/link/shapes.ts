import { type Document, detailsAt, type Place, placeOf, walk } from '../catalog/document.js';
import { attempt, type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { cached } from '../spec/collections.js';
import { applies, type Dialect, dialectName, keywordsOf } from '../spec/dialect.js';
import { isMapOf, isObject, isSchema, type Schema, type SchemaObject } from '../spec/json.js';
import type { Shape } from '../spec/keywords.js';
import { plainForm } from '../spec/plain-form.js';
import { extend } from '../spec/pointer.js';
import { eachInKeyword } from '../spec/walk.js';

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
  const draft = dialectName(place.resource.dialect);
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

function isWellFormed(schema: Schema, dialect: Dialect): boolean {
  if (typeof schema === 'boolean') return true;
  const keywords = keywordsOf(dialect);
  let holds = true;
  const descend = (subschema: Schema): void => {
    holds &&= isWellFormed(subschema, dialect);
  };
  for (const keyword in schema) {
    const shape = keywords.get(keyword)?.shape;
    if (!shape || shape === 'any') continue;
    const value = schema[keyword];
    if (!SHAPES[shape][1](value)) return false;
    if (typeof value === 'object') eachInKeyword(keyword, shape, value, descend);
  }
  const { pattern, patternProperties } = schema as { pattern?: string; patternProperties?: object };
  if (typeof pattern === 'string' && patternFlags(pattern) === undefined) return false;
  return (
    holds && (!patternProperties || Object.keys(patternProperties).every((key) => patternFlags(key) !== undefined))
  );
}

const found = /* @__PURE__ */ new WeakMap<Document, Diagnostic[]>();

/** The keywords of a document that cannot be given a meaning. Refs are left to those who follow them. */
export function malformedKeywords(document: Document): Diagnostic[] {
  return cached(found, document, () => {
    const faults: Diagnostic[] = [];
    // Nearly all are sound, which can be told without keeping track of places.
    if (!document.embedded && !document.root.kind && isWellFormed(document.root.schema, document.root.dialect))
      return faults;
    walk(placeOf(document.root), (place, schema) => {
      const { dialect } = place.resource;
      const applied = Object.entries(plainForm(schema, dialect)).filter(([keyword]) =>
        applies(schema, dialect, keyword),
      );
      for (const [keyword, value] of applied) {
        const { shape } = keywordsOf(dialect).get(keyword)!;
        if (shape !== 'reference') attempt(faults, () => checkShape(place, keyword, shape, value));
      }
      attempt(faults, () => checkPatterns(place, Object.fromEntries(applied)));
    });
    return faults;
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
