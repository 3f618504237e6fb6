import { isDescription } from '../catalog/description-places.js';
import { detailsAt, type Place } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { follow, missError } from '../catalog/resolve.js';
import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { isComponentName, mappingsOf } from '../spec/api-dialects.js';
import { componentsPointer } from '../spec/description.js';
import { isSchema, type SchemaObject } from '../spec/json.js';
import { namesText, schemaFormatOf } from '../spec/kinds.js';
import { extend } from '../spec/pointer.js';

/** What is wrong with one object of a description, or is not understood in it. Its refs are checked with all others. */
export function lintPart(place: Place, holder?: Place): Diagnostic[] {
  const { kind, schema } = place;
  if (kind?.name === 'foreign') {
    const message = `This schema is not checked, and cannot be used: ${schemaFormatOf(holder?.schema)} is not JSON Schema`;
    return [warning('left-out', message, detailsAt(place, '', true))];
  }
  if (!kind || kind.name === 'data' || typeof schema !== 'object') return [];
  return Object.entries(schema).flatMap(([key, value]) => {
    const details = () => detailsAt(place, extend('', key));
    if (key === '$ref')
      return kind.name === 'unknown' && typeof value === 'string' && namesText(value)
        ? warning('left-out', `This ref is neither checked nor bundled, since ${value} is not JSON or YAML`, details())
        : [];
    if (isSchema(value) || kind.member(key, schema)) return [];
    return error('invalid-schema', `${key} must be a schema`, {
      ...details(),
      hint: 'Write an object, such as { "type": "string" }.',
    });
  });
}

/** The names in a discriminator's mapping that the description has no schema for. */
export function lintMapping(registry: Registry, place: Place, schema: SchemaObject): Diagnostic[] {
  const { document } = place.resource;
  if (!schema.discriminator || !isDescription(document)) return [];
  const components = componentsPointer(document.root.kind!.family);
  return mappingsOf(schema).flatMap(({ path, target }) => {
    const result = isComponentName(target) ? follow(registry, `#${components}/${target}`, document.root) : undefined;
    return !result || result.place ? [] : missError(result, detailsAt(place, `/${path}`)).diagnostics;
  });
}
