import type { FastifyInstance, FastifyPluginAsync, FastifySchemaCompiler, RouteOptions } from 'fastify';
import type { Catalog } from '../catalog/catalog.js';
import { compile } from '../compile/compile.js';
import type { CompileOptions } from '../compile/options.js';
import type { ValidationError } from '../compile/validator.js';
import { startFrom } from '../link/entry.js';
import { isObject } from '../spec/json.js';
import { splitFragment } from '../spec/uri.js';
import { pointerBundle } from '../transform/pointer-bundle.js';

export interface FastifyCatalogOptions {
  /** Default: `await loadCatalog()`. */
  catalog?: Catalog;
  /** Default: defaults are filled in, and all but the body is coerced. */
  validator?: CompileOptions;
}

const REQUEST_PARTS = ['body', 'querystring', 'query', 'params', 'headers'];

/** Whether a schema refers to anything that Fastify does not hold itself. */
function usesCatalog(fastify: FastifyInstance, schema: unknown): boolean {
  const refs: string[] = [];
  JSON.stringify(schema, (key, value) => {
    if (key === '$ref' && typeof value === 'string') refs.push(splitFragment(value)[0]);
    return value;
  });
  return refs.some((address) => address && !fastify.getSchema(address));
}

/** Adds the fields by which Fastify, and error handlers written for Ajv, know an error. */
function forFastify(error: ValidationError): object {
  const params = error.keyword === 'required' ? { missingProperty: error.cause } : {};
  return { ...error, instancePath: error.instanceLocation, schemaPath: `#${error.keywordLocation}`, params };
}

/**
 * Lets a route's body, query, params, headers and response be `{ $ref: <id> }`, in any draft.
 * Routes that refer to nothing in the catalog are left to Fastify. Await its registration before adding routes.
 */
const schemaCatalog: FastifyPluginAsync<FastifyCatalogOptions> = async (fastify, options) => {
  const catalog = options.catalog ?? (await (await import('../project/load.js')).loadCatalog());

  const validatorCompiler: FastifySchemaCompiler<object> = ({ schema, httpPart }) => {
    const { validate } = compile(catalog, schema, {
      defaults: true,
      coerce: httpPart !== 'body' && 'array',
      ...options.validator,
    });
    return (data: unknown) => {
      const result = validate(data);
      return result.valid ? { value: result.value } : { error: result.errors.map(forFastify) as never };
    };
  };

  // Fastify's serialiser reads draft-07 and needs only the outline of the data.
  const forSerializer = (instance: FastifyInstance, schema: unknown): unknown => {
    if (!isObject(schema) || !usesCatalog(instance, schema)) return schema;
    if (isObject(schema.content))
      return {
        ...schema,
        content: mapValues(schema.content, (each) => ({
          ...(each as object),
          schema: forSerializer(instance, (each as { schema: unknown }).schema),
        })),
      };
    return pointerBundle(startFrom(catalog, schema), { draft: 7, lossy: true });
  };

  fastify.addHook('onRoute', function (this: FastifyInstance, route: RouteOptions) {
    const schema = route.schema as Record<string, unknown> | undefined;
    if (!schema) return;
    if (REQUEST_PARTS.some((part) => usesCatalog(this, schema[part])))
      route.validatorCompiler ??= validatorCompiler as never;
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
