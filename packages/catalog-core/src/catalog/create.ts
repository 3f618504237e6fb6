import { failure } from '../diagnostics/diagnostic.js';
import { assertOptions, FLAG, type Rule } from '../diagnostics/options.js';
import { namedApiDialect } from '../spec/api-dialects.js';
import { rootId } from '../spec/identifiers.js';
import { namedDraft } from '../spec/infer.js';
import { isMapOf, isObject, type SchemaInput } from '../spec/json.js';
import type { NullableMode } from '../spec/plain-form.js';
import { isAbsolute, resolveWithoutFragment, splitFragment } from '../spec/uri.js';
import { type Catalog, catalogOf } from './catalog.js';
import type { Loader } from './loading.js';
import { readMappings } from './mappings.js';
import { Scope } from './scope.js';
import { ScopedRegistry } from './scoped-registry.js';

/** Schemas that have ids, schemas by URI, or a function that is asked before the other loaders. */
export type Schemas = readonly SchemaInput[] | Record<string, SchemaInput> | ReadonlyMap<string, SchemaInput> | Loader;

/** How schemas that no package has are obtained. */
export interface LoaderOptions {
  /** Tried in order for an id that nothing else has. There are none by default, so nothing is fetched. */
  loaders?: Loader[];
  /** With `false`, what loaders supplied is asked for again on each use. Default: `true`. */
  cache?: boolean;
}

export interface CatalogOptions extends LoaderOptions {
  schemas?: Schemas;
  /**
   * For schemas without `$schema`: the name of a draft or of a dialect of OpenAPI, or a meta-schema URI. Default: the
   * newest draft that fits.
   */
  dialect?: string;
  /** With `"lenient"`, `nullable: true` always lets null pass. Default: `"strict"`, as the specifications say. */
  nullable?: NullableMode;
  /** An id, or a prefix that ends in `/`, to another URI. */
  mappings?: Record<string, string>;
  /** Refuse a schema that is registered under a URI other than its id. Default: `false`. */
  strict?: boolean;
}

export const CATALOG_RULES: Record<keyof CatalogOptions, Rule> = {
  schemas: ['a list of schemas, an object of schemas, or a function', (value) => Object(value) === value],
  dialect: [
    'one of draft-04, draft-06, draft-07, 2019-09, 2020-12, swagger-2.0, openapi-3.0 and openapi-3.1, or a meta-schema URI',
    (value) =>
      typeof value === 'string' && Boolean(namedDraft(value) || namedApiDialect(value)?.name || isAbsolute(value)),
  ],
  nullable: ['"strict" or "lenient"', (value) => value === 'strict' || value === 'lenient'],
  mappings: ['an object of URIs or paths', (value) => isMapOf(value, (each) => typeof each === 'string' && each)],
  loaders: [
    'a list of functions',
    (value) => Array.isArray(value) && value.every((each) => typeof each === 'function'),
  ],
  cache: FLAG,
  strict: FLAG,
};

/** A registry over scopes, with the schemas in memory added to the project's own. */
export function createRegistry(own: Scope, scopes: Scope[], options: Omit<CatalogOptions, 'mappings'>): ScopedRegistry {
  const { schemas = [], loaders = [] } = options;
  const registry = new ScopedRegistry(own, scopes, {
    ...options,
    loaders: typeof schemas === 'function' ? [schemas, ...loaders] : loaders,
  });
  if (Array.isArray(schemas)) {
    for (const [index, schema] of schemas.entries()) {
      if (!isObject(schema) || !splitFragment(rootId(schema) ?? '')[0]) {
        throw failure('invalid-schema', `schemas[${index}] has no $id, so nothing could refer to it`, {
          hint: 'Give it an $id, or pass the schemas as { [uri]: schema }.',
        });
      }
      registry.register(own, undefined, schema);
    }
  } else if (typeof schemas !== 'function') {
    for (const [uri, schema] of schemas instanceof Map ? schemas : Object.entries(schemas)) {
      registry.register(own, resolveWithoutFragment(uri, registry.base), schema);
    }
  }
  return registry;
}

/** A catalog of schemas in memory. It works in any JavaScript runtime. */
export function createCatalog(options: CatalogOptions = {}): Catalog {
  assertOptions(options, CATALOG_RULES);
  const own = new Scope('-');
  own.mappings = readMappings(options.mappings, 'npm:/-/');
  return catalogOf(createRegistry(own, [own], options));
}
