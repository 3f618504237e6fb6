import type { FastifyInstance, RouteOptions } from 'fastify';
import { uriOf } from '../../catalog/document.js';
import { isInPlace, type Node } from '../../link/node.js';
import { append, firstOf, groupBy, uniqueNames } from '../../spec/collections.js';
import { keywordsOf, standardDialect, validates } from '../../spec/dialect.js';
import { equal, isObject, type SchemaObject } from '../../spec/json.js';
import { member } from '../../spec/pointer.js';
import { sayInOpenApi } from '../../transform/openapi-forms.js';
import { bucketOf } from './factories.js';
import type { HostSchemas } from './host-schemas.js';
import { SharedCopies } from './shared-copies.js';

// @fastify/swagger collects the shared schemas of every context when the server is ready, and reads the routes' schemas
// after that. By then Fastify has compiled them, so they can be exchanged for ones that are made to be read by people.

const PARAMETER_PARTS = ['querystring', 'params', 'headers', 'cookies'];

/** The shared schemas, and the schemas of routes, that let @fastify/swagger describe what refers to the catalog. */
export class Documentation {
  private readonly routes = new Map<FastifyInstance, RouteOptions[]>();
  private readonly unique = uniqueNames('_');

  /** @param aliases gains the ids that are made up for parts of schemas, which shared schemas then refer to */
  constructor(
    private readonly hostOf: (instance: FastifyInstance) => HostSchemas,
    private readonly aliases: Map<string, string>,
  ) {}

  add(instance: FastifyInstance, route: RouteOptions): void {
    if (!instance.hasPlugin('@fastify/swagger')) return;
    const isFirst = !this.routes.has(instance);
    append(this.routes, instance, route);
    if (!isFirst) return;
    // A context of their own keeps these schemas, which say less than the originals, away from validation.
    let schemas: Record<string, unknown> | undefined;
    const getSchemas = () => (schemas ??= this.describe(instance));
    instance.register(async function schemaCatalogComponents(holder) {
      holder.setSchemaController({ bucket: () => bucketOf(getSchemas) as never });
    });
  }

  private aliasFor({ place }: Node, name: string): string {
    const [known] = [...this.aliases].find(([, uri]) => uri === uriOf(place)) ?? [];
    const alias = known ?? `schema-catalog:/${this.unique(name.replace(/^.*\//, ''))}`;
    this.aliases.set(alias, uriOf(place));
    return alias;
  }

  private describe(instance: FastifyInstance): Record<string, unknown> {
    const host = this.hostOf(instance);
    const own = instance.getSchemas();
    const schemas: Record<string, unknown> = {};
    const copies = new SharedCopies(host, {
      draft: 4,
      aliasFor: (node, name) => this.aliasFor(node, name),
      add(id, schema) {
        if (!Object.hasOwn(own, id))
          schemas[id] = { ...(id.startsWith('schema-catalog:') && { title: id.replace(/^.*\//, '') }), ...schema };
      },
      finish: (output) => void sayInOpenApi(output, 'any'),
    });
    for (const schema of Object.values(own))
      host.eachCatalogRef(schema, (holder, target) => {
        holder.$ref = copies.refTo(copies.separate.link(target));
      });
    for (const route of this.routes.get(instance)!)
      if (route.schema) route.schema = describeRoute(route.schema as SchemaObject, copies);
    return copies.settled(schemas);
  }
}

function mapValues(object: unknown, change: (value: unknown) => unknown): SchemaObject {
  return Object.fromEntries(Object.entries(object as object).map(([key, value]) => [key, change(value)]));
}

function describeRoute(route: SchemaObject, copies: SharedCopies): SchemaObject {
  const reaches = (schema: unknown) => copies.host.uses(schema).reachesCatalog;
  const adapted = (schema: unknown) => (reaches(schema) ? copies.adapt(schema) : schema);
  const message = (schema: unknown): unknown => {
    if (!isObject(schema)) return schema;
    const own = isObject(schema.content)
      ? {
          ...schema,
          content: mapValues(schema.content, (media) => ({
            ...(media as object),
            schema: adapted(member(media, 'schema')),
          })),
        }
      : (adapted(schema) as SchemaObject);
    // The plugin passes these on as they are, so they can have no refs.
    const header = (each: unknown) =>
      reaches(each) ? inPlace(copies.separate.link(copies.host.placeFor(each)), copies) : each;
    return isObject(schema.headers) ? { ...own, headers: mapValues(schema.headers, header) } : own;
  };
  const described = { ...route };
  if (route.body) described.body = message(route.body);
  if (route.response) described.response = mapValues(route.response, message);
  for (const part of PARAMETER_PARTS)
    if (reaches(route[part])) described[part] = parametersOf(route[part] as SchemaObject, copies);
  return described;
}

/** A parameter's schema without refs at its top or in its items, since Swagger 2.0 allows none there. */
function inPlace(node: Node, copies: SharedCopies, depth = 0): SchemaObject {
  const nodes = node.withConjuncts();
  const parts = nodes.map((each) => {
    const { $ref: _, allOf: __, ...own } = copies.separate.copy(each);
    return own;
  });
  const merged: SchemaObject = Object.assign({}, ...parts.toReversed());
  const isLossless = parts.every((part) =>
    Object.keys(part).every(
      (name) => !validates(keywordsOf(standardDialect(7)).get(name)) || equal(part[name], merged[name]),
    ),
  );
  const items = nodes.map((each) => each.items()).find(({ prefix, rest }) => rest && !prefix.length)?.rest;
  if (!isLossless) return { ...merged, allOf: parts };
  return items && depth < 3 ? { ...merged, items: inPlace(items.node, copies, depth + 1) } : merged;
}

/** One object with all the properties that a schema has anywhere, since each is a parameter of its own. */
function parametersOf(schema: SchemaObject, copies: SharedCopies): SchemaObject {
  const root = copies.separate.link(copies.host.placeFor(schema));
  const nodes = new Set([root]);
  for (const node of nodes)
    for (const edge of node.edges)
      if (isInPlace(edge.keyword) && !['not', 'if'].includes(edge.keyword)) nodes.add(edge.node);
  const properties = [...nodes]
    .flatMap((node) => node.edgesOf('properties'))
    .filter((edge) => edge.node.place.schema !== false);
  const byName = [...groupBy(properties, (edge) => edge.key)].map(([name, edges]) => [
    name,
    Object.assign({}, ...edges.toReversed().map((edge) => inPlace(edge.node, copies))),
  ]);
  const [style, explode, allowReserved] = ['style', 'explode', 'allowReserved'].map((name) =>
    firstOf(root.withConjuncts(), (node) => node.written(name)),
  );
  return {
    type: 'object',
    style,
    explode,
    allowReserved,
    properties: Object.fromEntries(byName),
    required: root.withConjuncts().flatMap((node) => node.required()),
  };
}
