import { type Catalog, placeBehind, registryOf } from '../catalog/catalog.js';
import { type Place, placeOf } from '../catalog/document.js';
import { openDocument } from '../catalog/open.js';
import type { Registry } from '../catalog/registry.js';
import { follow, type Miss, missError } from '../catalog/resolve.js';
import { failure } from '../diagnostics/diagnostic.js';
import { isSchema, type SchemaInput } from '../spec/json.js';
import { withMetaSchemas } from './reach.js';

/** Where an operation starts. */
export interface Start {
  registry: Registry;
  place: Place;
}

/** The schema that a ref names. */
export function startAt(registry: Registry, ref: string, betterHint?: (miss: Miss) => string | undefined): Start {
  const result = follow(registry, ref);
  if (!result.place) throw missError({ ...result, hint: () => betterHint?.(result) ?? result.hint() });
  if (!isSchema(result.place.schema)) throw failure('invalid-schema', `${ref} leads to a value that is not a schema`);
  return { registry, place: result.place };
}

/** The schema that a caller means: a ref, a result of `resolve`, or a schema that need not be in the catalog. */
export function startFrom(catalog: Catalog, refOrSchema: string | SchemaInput): Start {
  const registry = withMetaSchemas(registryOf(catalog));
  if (typeof refOrSchema === 'string') return startAt(registry, refOrSchema);
  const place =
    placeBehind(refOrSchema) ??
    placeOf(openDocument(registry, refOrSchema, { uri: registry.base }, registry.dialect).root);
  return { registry, place };
}
