import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify';
import type { Catalog } from '../catalog/catalog.js';
import { compile } from '../compile/compile.js';
import type { CompileOptions } from '../compile/options.js';
import type { ValidationError } from '../compile/validator.js';
import { failure } from '../diagnostics/diagnostic.js';
import { entryPointFrom } from '../link/entry-point.js';
import { loadCatalog } from '../project/load-catalog.js';
import { isObject, type Schema } from '../spec/json.js';
import { isAbsolute } from '../spec/uri.js';
import { dereference } from '../transform/dereference.js';
import { pointerBundle } from '../transform/pointer-bundle.js';
import { foreignRefs, usualCompiler, withLowerCaseNames, withShared } from './fastify-schemas.js';

export interface FastifyCatalogOptions {
  /** Default: `await loadCatalog()`. */
  catalog?: Catalog;
  /** Default: defaults are filled in, and all but the body is coerced. */
  validator?: CompileOptions;
}

const REQUEST_PARTS = ['body', 'querystring', 'query', 'params', 'headers'];

/** Adds the fields by which Fastify, and error handlers written for Ajv, know an error. */
function forFastify(error: ValidationError): object {
  const params = error.keyword === 'required' ? { missingProperty: error.cause } : {};
  return { ...error, instancePath: error.instanceLocation, schemaPath: `#${error.keywordLocation}`, params };
}

/**
 * Lets a route's body, query, params, headers and response be `{ $ref: <id> }`, in any draft.
 * Whatever refers to nothing in the catalog is left to Fastify. Await its registration before adding routes.
 */
const schemaCatalog: FastifyPluginAsync<FastifyCatalogOptions> = async (fastify, options) => {
  if (Number.parseInt(fastify.version, 10) < 5)
    throw failure('invalid-config', `The plugin needs Fastify 5, and this is ${fastify.version}`);
  const catalog = options.catalog ?? (await loadCatalog());

  const validatorFor = (instance: FastifyInstance, schema: object, part?: string) => {
    const settings: CompileOptions = { defaults: true, coerce: part !== 'body' && 'array', ...options.validator };
    const all = withShared(catalog, instance);
    const { validate } = compile(
      all,
      part === 'headers' ? withLowerCaseNames(dereference(all, schema)) : schema,
      settings,
    );
    return (data: unknown) => {
      const result = validate(data);
      return result.valid ? { value: result.value } : { error: result.errors.map(forFastify) as never };
    };
  };

  // Fastify's serialiser reads draft-07 and needs only the outline of the data.
  const forSerializer = (instance: FastifyInstance, schema: unknown): unknown => {
    if (!isObject(schema) || !foreignRefs(instance, schema).some((address) => catalog.find(address))) return schema;
    if (!isObject(schema.content))
      return pointerBundle(entryPointFrom(withShared(catalog, instance), schema), { draft: 7, lossy: true });
    const forMediaType = (each: unknown) =>
      isObject(each) ? { ...each, schema: forSerializer(instance, each.schema) } : each;
    return { ...schema, content: mapValues(schema.content, forMediaType) };
  };

  fastify.addHook('onRoute', function (this: FastifyInstance, route: RouteOptions) {
    const schema = route.schema as Record<string, unknown> | undefined;
    if (!schema) return;
    // An absolute id that nothing has is taken on too, for the sake of the hint.
    const isOurs = (part: unknown) =>
      foreignRefs(this, part).some((address) => isAbsolute(address) || catalog.find(address));
    if (REQUEST_PARTS.some((part) => isOurs(schema[part]))) {
      route.validatorCompiler ??= (part) => {
        const usual = isOurs(part.schema) ? undefined : usualCompiler(this);
        if (!usual) return validatorFor(this, part.schema, part.httpPart);
        const isPlainHeaders =
          part.httpPart === 'headers' &&
          Object.getPrototypeOf(part.schema) === Object.prototype &&
          !('~standard' in part.schema);
        return usual(isPlainHeaders ? { ...part, schema: withLowerCaseNames(part.schema as Schema) as object } : part);
      };
    }
    if (isObject(schema.response))
      route.schema = { ...schema, response: mapValues(schema.response, (each) => forSerializer(this, each)) };
  });
};

function mapValues(object: Record<string, unknown>, change: (value: unknown) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

// As fastify-plugin would mark it, so that it applies to the routes of the instance that registers it.
export default Object.assign(schemaCatalog, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'schema-catalog',
}) as FastifyPluginAsync<FastifyCatalogOptions>;
