import { isDescription } from '../catalog/description-places.js';
import { detailsAt, type Place, uriOf } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { follow, missError } from '../catalog/resolve.js';
import { attempt, type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { followReference } from '../link/reach.js';
import { isComponentName, mappingsOf } from '../spec/api-dialects.js';
import { componentsPointer } from '../spec/description.js';
import { isSchema, type SchemaObject } from '../spec/json.js';
import { namesText, schemaFormatOf } from '../spec/kinds.js';
import { extend, member } from '../spec/pointer.js';
import { textNamedBy } from '../transform/description-schemas.js';

/** What is wrong with one object of a description, or is not understood in it. Its refs are checked with all others. */
export function lintPart(registry: Registry, place: Place, holder?: Place): Diagnostic[] {
  const { kind, schema } = place;
  if (kind?.name === 'foreign') {
    const message = `This schema is not checked, and cannot be used: ${schemaFormatOf(holder?.schema)} is not JSON Schema`;
    return [warning('left-out', message, detailsAt(place, '', true))];
  }
  if (!kind || kind.name === 'data' || typeof schema !== 'object') return [];
  return Object.entries(schema).flatMap(([key, value]) => {
    const details = () => detailsAt(place, extend('', key));
    if (key === '$ref') {
      const faults: Diagnostic[] = [];
      if (kind.name === 'unknown' && typeof value === 'string' && namesText(value))
        attempt(faults, () => textNamedBy(place));
      else if (behindRefs(registry, place) === undefined)
        faults.push(error('circular-ref', 'This ref leads only to other refs, in a circle', details()));
      return faults;
    }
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

/**
 * The object that a ref stands for; nothing if refs go round in a circle. One that leads nowhere is reported elsewhere.
 */
export function behindRefs(registry: Registry, start: Place): Place | undefined {
  const passed = new Set<string>();
  let place = start;
  while (passed.size < passed.add(uriOf(place)).size) {
    const reference = { place, keyword: '$ref', value: member(place.schema, '$ref') };
    const next = reference.value !== undefined && attempt([], () => followReference(registry, reference).place);
    if (!next) return place;
    place = next;
  }
  return undefined;
}
