import type { FastifyInstance, FastifySchemaCompiler } from 'fastify';
import { type Catalog, catalogOf, registryOf } from '../catalog/catalog.js';
import type { Document } from '../catalog/document.js';
import { openDocument } from '../catalog/open.js';
import { type Registry, withLookup } from '../catalog/registry.js';
import { cached } from '../spec/collections.js';
import { standardDialect } from '../spec/dialect.js';
import { clone, isObject, type Schema } from '../spec/json.js';
import { splitFragment } from '../spec/uri.js';
import { eachSubschema } from '../spec/walk.js';

/** What a schema refers to that Fastify does not hold itself, also by way of the schemas that it does hold. */
export function foreignRefs(fastify: FastifyInstance, start: unknown): string[] {
  const foreign: string[] = [];
  const schemas = new Set([start]);
  for (const schema of schemas) {
    JSON.stringify(schema, (key, value) => {
      const [address] = key === '$ref' && typeof value === 'string' ? splitFragment(value) : [];
      const shared = address && fastify.getSchema(address);
      if (shared) schemas.add(shared);
      else if (address) foreign.push(address);
      // Another library's validator refers to nothing.
      return isObject(value) && '~standard' in value ? undefined : value;
    });
  }
  return foreign;
}

/** A catalog in which the schemas given to `fastify.addSchema` come first. */
export function withShared(catalog: Catalog, fastify: FastifyInstance): Catalog {
  const registry = registryOf(catalog);
  const opened = new Map<unknown, Document>();
  const lookup: Registry['lookup'] = (uri, written, from) => {
    const shared = fastify.getSchema(written) ?? fastify.getSchema(uri);
    if (!shared) return registry.lookup(uri, written, from);
    return {
      resource: cached(opened, shared, () => openDocument(registry, shared, { uri, listed: true }, 'draft-07')).root,
    };
  };
  return catalogOf(withLookup(registry, lookup));
}

/** A schema for headers, whose names Node gives in lower case. Fastify does this only for its own compiler. */
export function withLowerCaseNames(headers: Schema): Schema {
  const lower = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((name) => `${name}`.toLowerCase());
    const entries = Object.entries(value as object);
    return Object.fromEntries(
      entries.map(([name, each]) => [name.toLowerCase(), Array.isArray(each) ? lower(each) : each]),
    );
  };
  const visit = (schema: Schema): void => {
    if (typeof schema === 'boolean') return;
    for (const keyword of ['properties', 'required', 'dependencies', 'dependentRequired', 'dependentSchemas']) {
      if (Object(schema[keyword]) === schema[keyword]) schema[keyword] = lower(schema[keyword]);
    }
    eachSubschema(schema, standardDialect(2019), visit);
  };
  const copy = clone(headers);
  visit(copy);
  return copy;
}

/** A member that Fastify keeps under a symbol of its own. */
function internal(fastify: object | null, name: string): unknown {
  if (!fastify) return undefined;
  const symbol = Object.getOwnPropertySymbols(fastify).find((each) => each.description === `fastify.${name}`);
  return symbol ? fastify[symbol as never] : internal(Object.getPrototypeOf(fastify), name);
}

/**
 * The compiler that a route would have had. Fastify sets its default up only for routes that have none of their
 * own, and has no public way to ask for it.
 */
export function usualCompiler(fastify: FastifyInstance): FastifySchemaCompiler<object> | undefined {
  const controller = internal(fastify, 'schemaController') as { setupValidator?(options: unknown): void } | undefined;
  controller?.setupValidator?.(internal(fastify, 'options'));
  return fastify.validatorCompiler;
}
