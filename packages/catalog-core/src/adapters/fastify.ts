import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify';
import { type Catalog, catalogOf } from '../catalog/catalog.js';
import type { CompileOptions } from '../compile/options.js';
import { COMPILE_RULES } from '../compile/settings.js';
import { failure } from '../diagnostics/diagnostic.js';
import { assertOptions } from '../diagnostics/options.js';
import { entryPointFrom } from '../link/entry-point.js';
import { Project } from '../project/project.js';
import { isObject, type SchemaObject } from '../spec/json.js';
import type { AjvFunction } from './fastify/ajv-setup.js';
import { Compilers } from './fastify/compilers.js';
import { Documentation } from './fastify/documentation.js';
import { type Compiler, type Factories, factoriesOf, type RoutePart, type Serialize } from './fastify/factories.js';
import { HEADERS } from './fastify/host-schemas.js';
import { noteForm } from './fastify/validators.js';

export type { SchemaCatalogTypeProvider } from './fastify/type-provider.js';

export interface FastifyCatalogOptions {
  /** Default: `await loadCatalog()`. */
  catalog?: Catalog;
  /** Default: as the server's Ajv is set up, but that a JSON body is not coerced. */
  validator?: CompileOptions;
}

/** Looks at a route's schemas as soon as it is added, for what cannot be settled when they are compiled. */
function prepareRoute(instance: FastifyInstance, route: RouteOptions, compilers: Compilers): void {
  const schema = route.schema as SchemaObject;
  if (schema.body !== undefined) route.preValidation = [...[route.preValidation ?? []].flat(), noteForm] as never;
  // Fastify would warn that it cannot match header names behind a ref in any case, which the plugin can.
  const { headers } = schema;
  if (isObject(headers) && compilers.hostOf(instance.getSchemas()).uses(headers).reachesCatalog)
    route.schema = { ...schema, headers: Object.setPrototypeOf({ ...headers }, HEADERS) };

  // A compiler that has been set takes the place of the factories.
  const validator = instance.validatorCompiler as Compiler<AjvFunction> | undefined;
  const serializer = (route.serializerCompiler ?? instance.serializerCompiler) as Compiler<Serialize> | undefined;
  if (validator)
    route.validatorCompiler ??= ((part: RoutePart) =>
      compilers.validatorBeside(instance.getSchemas(), validator)(part)) as never;
  if (serializer)
    route.serializerCompiler = ((part: RoutePart) =>
      serializer({ ...part, schema: compilers.standalone(instance.getSchemas(), part.schema) })) as never;
}

/**
 * Lets the schemas of routes refer to ids of the catalog, as they would to schemas that were given to `addSchema`.
 * Await its registration before adding routes.
 */
const schemaCatalog: FastifyPluginAsync<FastifyCatalogOptions> = async (fastify, options) => {
  if (Number.parseInt(fastify.version, 10) < 5)
    throw failure('invalid-config', `The plugin needs Fastify 5, and this is ${fastify.version}`);
  assertOptions(options.validator ?? {}, COMPILE_RULES);
  if (options.validator?.coerce === 'form')
    throw failure('invalid-config', 'Fastify\'s Ajv cannot coerce as "form" does', {
      hint: 'Use "array", or call the "form" of a schema module in the handler.',
    });
  const project = options.catalog ? undefined : await Project.open({}, { withoutSearch: true });
  const { registry } = entryPointFrom(options.catalog ?? catalogOf(project!.registry), true);
  // The types of routes follow the config's payload.
  const typedAs = project?.config.validator?.payload;
  const validator = { ...options.validator, payload: options.validator?.payload ?? typedAs };

  const { default: Fastify } = await import('fastify');
  let standard: Factories | undefined;
  const defaults = () => (standard ??= factoriesOf(Fastify() as never) as Factories);
  let own: Partial<Factories> = {};
  await fastify.register(async function schemaCatalogProbe(spare) {
    own = factoriesOf(spare);
  });
  const { validatorCompiler, serializerCompiler } = fastify;
  const factories = {
    buildValidator: (validatorCompiler && (() => validatorCompiler)) ?? own.buildValidator ?? defaults().buildValidator,
    buildSerializer:
      (serializerCompiler && (() => serializerCompiler)) ?? own.buildSerializer ?? defaults().buildSerializer,
  } as Factories;

  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (warned.size === warned.add(message).size) return;
    // By default Fastify has no logger.
    if (fastify.log.level) fastify.log.warn(message);
    else process.emitWarning(message, 'SchemaCatalogWarning');
  };
  if (project && validator.payload !== typedAs)
    warn(`The payload is "${validator.payload}" here and not in the config, so the types of routes are for another`);
  const compilers = new Compilers(registry, { validator, factories, defaults, warn });
  fastify.setSchemaController({ compilersFactory: compilers.factories() as never });

  const documentation = new Documentation((instance) => compilers.hostOf(instance.getSchemas()), compilers.aliases);
  fastify.addHook('onRoute', function (this: FastifyInstance, route: RouteOptions) {
    if (route.schema) prepareRoute(this, route, compilers);
    documentation.add(this, route);
  });
};

// As fastify-plugin would mark it, so that it applies to the routes of the instance that registers it.
export default Object.assign(schemaCatalog, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'schema-catalog',
}) as FastifyPluginAsync<FastifyCatalogOptions>;
