import type { Family } from './api-objects.js';
import type { Api } from './dialect.js';
import type { SchemaObject } from './json.js';

/** The field by which the root of a value says that it describes an API. YAML reads `2.0` as a number. */
export function descriptionField(value: unknown): string | undefined {
  return ['openapi', 'swagger', 'asyncapi'].find((name) =>
    /string|number/.test(typeof (value as SchemaObject | undefined)?.[name]),
  );
}

/** Which specification a description follows, unless its version is not known. */
export function specificationOf(description: SchemaObject): { family: Family; api: Api } | undefined {
  const field = descriptionField(description)!;
  const version = `${field} ${description[field]}`;
  if (/^swagger 2(\.|$)/.test(version)) return { family: 'swagger', api: 'swagger-2.0' };
  if (/^openapi 3(\.0\b|$)/.test(version)) return { family: 'openapi', api: 'openapi-3.0' };
  if (/^openapi [3-9](\.\d|$)/.test(version)) return { family: 'openapi', api: 'openapi-3.1' };
  const [, major] = /^asyncapi ([23])(\.|$)/.exec(version) ?? [];
  return major ? { family: `asyncapi${major}` as Family, api: 'asyncapi' } : undefined;
}

/** The pointer to where a description keeps its named schemas. */
export function componentsPointer(family: Family): string {
  return family === 'swagger' ? '/definitions' : '/components/schemas';
}
