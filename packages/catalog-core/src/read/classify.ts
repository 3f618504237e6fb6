import { descriptionField } from '../spec/description.js';
import { draftsValidating, keywordsOf, standardDialect, validates } from '../spec/dialect.js';
import { isOfficial } from '../spec/infer.js';
import { isObject, type SchemaObject } from '../spec/json.js';
import { isDefinitions } from '../spec/keywords.js';

/** Whether a value says itself that it is a schema: by an `$id`, or by one of the specification's own dialects. */
export function declaresItself(value: unknown): boolean {
  return (
    isObject(value) &&
    (typeof value.$id === 'string' || (typeof value.$schema === 'string' && isOfficial(value.$schema)))
  );
}

/**
 * Whether an object is a parameter, a header, a request body or a security scheme, which have keywords of schemas in
 * another sense.
 */
function looksLikeApiObject({ name, in: where, required, schema, content, type }: SchemaObject): boolean {
  return (
    (typeof name === 'string' && typeof where === 'string') ||
    /^(http|oauth2|openIdConnect|mutualTLS)$/.test(`${type}`) ||
    (typeof required === 'boolean' && isObject(schema ?? content))
  );
}

/**
 * Whether a file among the schemas is one or an API description, or an example document. If that depends on whether its
 * `$schema` names a meta-schema, the answer is that `$schema`.
 */
export function isSchemaFile(value: unknown): boolean | string {
  if (!isObject(value)) return false;
  if (descriptionField(value) || declaresItself(value)) return true;
  if (typeof value.$schema === 'string') return value.$schema;
  return (
    !looksLikeApiObject(value) &&
    Object.keys(value).some((name) => isDefinitions(name) || draftsValidating(name).length > 0)
  );
}

/** Whether all that an object has is what a schema that allows anything may have. */
export function isAnnotated(value: object): boolean {
  const keywords = keywordsOf(standardDialect(2020));
  return Object.keys(value).every(
    (name) => name === 'id' || name.startsWith('x-') || (keywords.has(name) && !validates(keywords.get(name))),
  );
}

/** The id in a file that cannot be parsed, so that refs to it report the real fault and not a missing schema. */
export function salvageId(text: string): string | undefined {
  return /(?:"\$id"\s*:\s*"|^\$id:\s*["']?)([^"'\s#]+)/m.exec(text)?.[1];
}
