import { type DialectName, dialectName } from '../spec/dialect.js';
import type { Schema } from '../spec/json.js';
import { resolveUri, splitFragment } from '../spec/uri.js';
import { type Place, uriOf } from './document.js';
import { fetchClosure, fetchPlace } from './fetch.js';
import type { Registry } from './registry.js';
import { type Found, follow, type Miss, missError } from './resolve.js';

/** A schema, and what is needed to read it. */
export interface Resolved {
  /** The catalog's own copy: do not change it. */
  schema: Schema;
  /** The id of the resource that holds the schema, with a pointer unless the schema is its root. */
  uri: string;
  /** The draft, or the dialect of API descriptions, that the schema is read in. */
  dialect: DialectName;
}

/** Schemas by id. */
export interface Catalog {
  /** Every id, sorted, without the built-in meta-schemas. */
  ids(): string[];
  /** The schema that a ref names, if there is one. Throws if that schema is faulty. */
  find(ref: string): Schema | undefined;
  /** Resolves a ref against a base URI or an earlier result. Throws a `CatalogError` if it leads nowhere. */
  resolve(ref: string, from?: string | Resolved): Resolved;
  /** As `resolve`, after fetching the schema and all that it refers to. */
  load(ref: string, from?: string | Resolved): Promise<Resolved>;
}

// Registered symbols, so that a catalog made by one copy of the library works with another.
const REGISTRY = /* @__PURE__ */ Symbol.for('schema-catalog.registry');
const PLACE = /* @__PURE__ */ Symbol.for('schema-catalog.place');

/** The registry behind a catalog, made ready for one operation. */
export function registryOf(catalog: Catalog): Registry {
  const registry = (catalog as { [REGISTRY]?: Registry } | undefined)?.[REGISTRY];
  if (!registry) throw new TypeError('Expected a catalog, from createCatalog() or await loadCatalog()');
  registry.begin?.();
  return registry;
}

/** The place behind a result of `resolve`. */
export function placeBehind(value: unknown): Place | undefined {
  return (value as { [PLACE]?: Place } | undefined)?.[PLACE];
}

function describe(place: Place): Resolved {
  const resolved = { schema: place.schema, uri: uriOf(place), dialect: dialectName(place.resource.dialect) };
  return Object.defineProperty(resolved, PLACE, { value: place });
}

function followFrom(registry: Registry, ref: string, from?: string | Resolved): Found | Miss {
  if (!from) return follow(registry, ref);
  const place = placeBehind(from);
  if (place) return follow(registry, ref, place.resource);
  const [address] = splitFragment(typeof from === 'string' ? from : from.uri);
  const base = resolveUri(address, registry.base);
  // The base need not name a schema; when it does, that schema's package decides the lookup.
  return follow(registry, ref, registry.peek(base, address), base);
}

export function catalogOf(registry: Registry): Catalog {
  const lookUp = (ref: string, from?: string | Resolved): Found | Miss => {
    registry.begin?.();
    return followFrom(registry, ref, from);
  };
  const catalog: Catalog = {
    ids: () => registry.ids(),
    find: (ref) => lookUp(ref).place?.schema,
    resolve(ref, from) {
      const result = lookUp(ref, from);
      if (!result.place) throw missError(result);
      return describe(result.place);
    },
    async load(ref, from) {
      const loading = registry.forLoading?.() ?? registry;
      const place = await fetchPlace(loading, () => followFrom(loading, ref, from));
      await fetchClosure(loading, place);
      return describe(place);
    },
  };
  return Object.defineProperty(catalog, REGISTRY, { value: registry });
}
