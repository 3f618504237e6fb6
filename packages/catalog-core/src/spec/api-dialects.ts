import { cached } from './collections.js';
import { type Api, createDialect, type Dialect } from './dialect.js';
import { isObject, type SchemaObject } from './json.js';
import type { Draft } from './keywords.js';
import { extend } from './pointer.js';

/** The dialects of the schemas in API descriptions. */
const API_DRAFTS: Record<Api, Draft> = { 'swagger-2.0': 4, 'openapi-3.0': 4, 'openapi-3.1': 2020, asyncapi: 7 };

/** Whether a discriminator maps to a schema by its name under the components, not by a ref. */
export function isComponentName(target: string): boolean {
  return /^[\w.-]+$/.test(target) && !/\.(json|ya?ml)$/i.test(target);
}

/** What a schema's discriminator maps to, each with the way to it and the value of the tag. */
export function mappingsOf({ discriminator }: SchemaObject): { path: string; target: string; tag?: string }[] {
  if (!isObject(discriminator)) return [];
  const { mapping, defaultMapping } = discriminator;
  return [
    ...Object.entries(isObject(mapping) ? mapping : {}).map(([tag, target]) => ({
      path: extend('discriminator', 'mapping', tag),
      target,
      tag,
    })),
    { path: 'discriminator/defaultMapping', target: defaultMapping },
  ].filter((each): each is { path: string; target: string } => typeof each.target === 'string');
}

const eachMapping: Dialect['eachMapping'] = (schema, visit) => {
  for (const { path, target } of mappingsOf(schema)) if (!isComponentName(target)) visit(path, target);
};

const dialects = /* @__PURE__ */ new Map<string, Dialect>();

/** @param draft what `jsonSchemaDialect` puts in the place of the usual one */
export function apiDialect(api: Api, draft: Draft = API_DRAFTS[api]): Dialect {
  const name = api !== 'asyncapi' && draft === API_DRAFTS[api] ? api : undefined;
  return cached(dialects, `${api} ${draft}`, () => ({ ...createDialect(draft), api, name, eachMapping }));
}

/** The dialect of API descriptions that a name or a meta-schema URI stands for. */
export function namedApiDialect(name: string): Dialect | undefined {
  if (/^https:\/\/spec\.openapis\.org\/oas\/3\.[1-9]\d*\/dialect\//.test(name)) return apiDialect('openapi-3.1');
  return Object.hasOwn(API_DRAFTS, name) ? apiDialect(name as Api) : undefined;
}

const lenient = /* @__PURE__ */ new WeakMap<Dialect, Dialect>();
const strict = /* @__PURE__ */ new WeakMap<Dialect, Dialect>();

/** The dialect that a lenient one was made from. */
export function strictly(dialect: Dialect): Dialect {
  return strict.get(dialect) ?? dialect;
}

/** A dialect in which `nullable: true` always lets null pass. */
export function leniently(dialect: Dialect): Dialect {
  const found = cached(lenient, strictly(dialect), () => ({ ...dialect, lenient: true }));
  strict.set(found, strictly(dialect));
  return found;
}
