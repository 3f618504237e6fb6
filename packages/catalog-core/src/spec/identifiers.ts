import { type Dialect, refHidesSiblings } from './dialect.js';
import type { SchemaObject } from './json.js';
import { decode, splitFragment } from './uri.js';

/** The keywords that name a schema or its dialect, in any draft. */
export const IDENTITY_KEYWORDS = [
  '$schema',
  '$id',
  'id',
  '$anchor',
  '$dynamicAnchor',
  '$recursiveAnchor',
  '$vocabulary',
];

export function idKeyword(draft: number): string {
  return draft === 4 ? 'id' : '$id';
}

/** A quick way past the many schemas that have no id or anchor in any draft. */
export function mayHaveName(schema: SchemaObject): boolean {
  for (const keyword in schema) if (keyword === 'id' || (keyword[0] === '$' && keyword !== '$ref')) return true;
  return false;
}

/**
 * The id of a document's root, where both spellings count in any draft, also beside a `$ref`. That of an API
 * description is its `$self`; AsyncAPI's `id` names an application.
 */
export function rootId(schema: SchemaObject): string | undefined {
  const other = schema.openapi ? schema.$self : schema.asyncapi ? undefined : schema.id;
  return typeof schema.$id === 'string' ? schema.$id : typeof other === 'string' ? other : undefined;
}

/** The id of a subschema. One that states its own `$schema` is read like a root. OpenAPI had none before 3.1. */
export function nestedId(schema: SchemaObject, dialect: Dialect): string | undefined {
  if (dialect.api && dialect.draft === 4) return undefined;
  const id = typeof schema.$schema === 'string' ? rootId(schema) : schema[idKeyword(dialect.draft)];
  return typeof id === 'string' && !refHidesSiblings(schema, dialect) ? id : undefined;
}

/** The plain names by which a schema can be referred to. An id shaped like a pointer gives none. */
export function anchorsOf(schema: SchemaObject, dialect: Dialect, id: string | undefined): unknown[] {
  if (dialect.draft >= 2019) return [schema.$anchor, dialect.draft === 2020 && schema.$dynamicAnchor];
  const fragment = id && decode(splitFragment(id)[1]);
  return fragment && fragment[0] !== '/' ? [fragment] : [];
}
