import { failure } from '../diagnostics/diagnostic.js';
import { declaresItself, isAnnotated, isSchemaFile } from '../read/classify.js';
import { descriptionField } from '../spec/description.js';
import { isObject } from '../spec/json.js';

const isTypeName = (value: unknown): boolean =>
  /^(null|boolean|integer|number|string|array|object|any)$/i.test(`${[value].flat()[0]}`);

/**
 * Whether an object has a keyword that does something. An error message may have a `type` too, but not one of these.
 */
function hasKeywords(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { type, ...others } = value;
  return (
    declaresItself(value) ||
    (type === undefined ? isSchemaFile(others) !== false : isTypeName(type) || isObject(value.properties))
  );
}

/** Whether there are schemas inside a value, as there are in a document that is only ever referred to by pointer. */
function holdsSchemas(value: unknown, depth: number): boolean {
  return (
    hasKeywords(value) ||
    (depth > 0 &&
      typeof value === 'object' &&
      !!value &&
      Object.values(value).some((each) => holdsSchemas(each, depth - 1)))
  );
}

/**
 * Throws if a server has answered with something else than a schema, such as a request to log in. As a schema, that
 * would allow anything.
 */
export function assertIsSchema(value: unknown, uri: string): void {
  if (
    typeof value === 'boolean' ||
    (isObject(value) && (isAnnotated(value) || descriptionField(value) || holdsSchemas(value, 8)))
  )
    return;
  throw failure('invalid-schema', `${uri} answered with no schema, but with ${JSON.stringify(value).slice(0, 100)}`, {
    file: uri,
    hint: 'Check the URL, and whether it needs credentials.',
  });
}
