import { type Catalog, placeBehind, registryOf } from '../catalog/catalog.js';
import { type Place, placeOf } from '../catalog/document.js';
import { builtInMetaSchema, openDocument } from '../catalog/open.js';
import { type Registry, withLookup } from '../catalog/registry.js';
import { follow, type Miss, missError } from '../catalog/resolve.js';
import { failure } from '../diagnostics/diagnostic.js';
import { isSchema, type SchemaInput } from '../spec/json.js';

/** The schema that an operation is about, and the registry that its refs are looked up in. */
export interface EntryPoint {
  registry: Registry;
  place: Place;
}

/** The schema that a ref names. */
export function entryPointAt(
  registry: Registry,
  ref: string,
  betterHint?: (miss: Miss) => string | undefined,
): EntryPoint {
  const result = follow(registry, ref);
  if (!result.place) throw missError({ ...result, hint: () => betterHint?.(result) ?? result.hint() });
  if (!isSchema(result.place.schema)) throw failure('invalid-schema', `${ref} leads to a value that is not a schema`);
  return { registry, place: result.place };
}

/** A registry that has the built-in meta-schemas, which one packed for a browser leaves out. */
function withMetaSchemas(registry: Registry): Registry {
  return withLookup(registry, (uri, written, from) => {
    const hit = registry.lookup(uri, written, from);
    const resource = hit ? undefined : builtInMetaSchema(uri);
    return resource ? { resource } : hit;
  });
}

/** The schema that a caller means: a ref, a result of `resolve`, or a schema that need not be in the catalog. */
export function entryPointFrom(catalog: Catalog, refOrSchema: string | SchemaInput): EntryPoint {
  const registry = withMetaSchemas(registryOf(catalog));
  if (typeof refOrSchema === 'string') return entryPointAt(registry, refOrSchema);
  const place =
    placeBehind(refOrSchema) ??
    placeOf(
      openDocument(registry, refOrSchema, { uri: registry.base, nullable: registry.nullable }, registry.dialect).root,
    );
  return { registry, place };
}
