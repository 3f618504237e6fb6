import { attempt, type CatalogError, type Details, failure } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import { apiDialect, leniently, namedApiDialect } from '../spec/api-dialects.js';
import { descriptionField, specificationOf } from '../spec/description.js';
import { createDialect, type Dialect, DRAFTS, metaSchemaUri, standardDialect } from '../spec/dialect.js';
import { inferDraft, isOfficial, namedDraft } from '../spec/infer.js';
import { isObject, isSchema, type Schema, type SchemaObject } from '../spec/json.js';
import type { Draft, Vocabulary } from '../spec/keywords.js';
import { dialectOfFormat, schemaFormatOf } from '../spec/kinds.js';
import { MAX_CONTAINERS, MAX_NESTING } from '../spec/limits.js';
import { META_SCHEMAS } from '../spec/meta-schemas.generated.js';
import { member } from '../spec/pointer.js';
import { passedLimit } from '../spec/size.js';
import { resolveWithoutFragment } from '../spec/uri.js';
import { kindOfRoot, layOut } from './description-places.js';
import {
  type Document,
  detailsAt,
  indexDocument,
  localPointer,
  type Origin,
  type Place,
  placeOf,
  type Resource,
} from './document.js';
import type { Registry } from './registry.js';
import { follow } from './resolve.js';

/** What is thrown when a document cannot be read until its meta-schema has been fetched. */
export type MetaSchemaPending = CatalogError & { pending?: Promise<boolean> };

const MAX_META_SCHEMA_CHAIN = 64;
const STANDARD_VOCABULARY = /^https:\/\/json-schema\.org\/draft\/(2019-09|2020-12)\/vocab\/([a-z]+)/;

function customDialect(name: string, meta: Resource): Dialect {
  const declared = isObject(meta.schema) ? meta.schema.$vocabulary : undefined;
  if (!isObject(declared)) return { ...meta.dialect, custom: name };
  let { draft } = meta.dialect;
  const vocabularies: Vocabulary[] = ['core', 'annotation'];
  let unsupported: string | undefined;
  for (const [uri, required] of Object.entries(declared)) {
    const [, version, vocabulary] = STANDARD_VOCABULARY.exec(uri) ?? [];
    if (!version && required && !uri.startsWith('https://spec.openapis.org/oas/')) unsupported = uri;
    if (!version) continue;
    draft = namedDraft(version) as Draft;
    vocabularies.push(vocabulary as Vocabulary);
    if (draft === 2019 && vocabulary === 'applicator') vocabularies.push('unevaluated');
  }
  return { ...createDialect(draft, vocabularies, name), unsupported };
}

export function unknownDialect(name: string, details: Details): CatalogError {
  const known = DRAFTS.map(metaSchemaUri);
  const near = nearest(name, known);
  const hint = `${near ? `Did you mean ${near}? ` : ''}Name draft 4, 6, 7, 2019-09 or 2020-12, a dialect of OpenAPI, or a meta-schema in the catalog.`;
  return failure('unknown-dialect', `${name} is not a known dialect`, { ...details, hint });
}

/** The origins whose `$schema` is being followed, to notice a meta-schema that leads back to itself. */
const following = /* @__PURE__ */ new Set<Origin>();

/**
 * The dialect that a name or a URI stands for.
 * @param details where that is written
 */
function dialectNamed(
  registry: Registry,
  name: string | undefined,
  resource: Resource,
  details: () => Details,
): Dialect {
  const draft = name === undefined ? 'latest' : namedDraft(name);
  const inferred = () => standardDialect(inferDraft(resource.schema));
  if (name === undefined || draft === 'latest') return inferred();
  const known = draft ? standardDialect(draft) : namedApiDialect(name);
  if (known) return known;

  const { origin } = resource.document;
  if (following.has(origin)) return inferred();
  if (following.size > MAX_META_SCHEMA_CHAIN) {
    throw failure('limit-exceeded', `More than ${MAX_META_SCHEMA_CHAIN} meta-schemas name one another`, details());
  }
  following.add(origin);
  try {
    const meta = isOfficial(name) ? undefined : follow(registry, name, resource);
    if (!meta?.place) throw Object.assign(unknownDialect(name, details()), { pending: meta?.pending });
    meta.resource.dialect ??= inferred();
    return customDialect(name, meta.resource);
  } finally {
    following.delete(origin);
  }
}

/** The dialect of the schemas in a description. A `$schema` at its root is about the description, not about them. */
function dialectOfDescription(registry: Registry, root: Resource): Dialect {
  const description = root.schema as SchemaObject;
  const field = descriptionField(description)!;
  const { api } = specificationOf(description) ?? {};
  if (!api)
    throw failure('unknown-dialect', `${field} ${description[field]} is not a known version`, {
      ...detailsAt(placeOf(root), `/${field}`),
      hint: 'Swagger 2.0, OpenAPI 3.0 and later, and AsyncAPI 2 and 3 are read.',
    });
  const { jsonSchemaDialect: name } = description;
  if (api !== 'openapi-3.1' || typeof name !== 'string') return apiDialect(api);
  const named = dialectNamed(registry, name, root, () => detailsAt(placeOf(root), '/jsonSchemaDialect'));
  return named.custom ? { ...apiDialect(api), ...named, name: undefined } : apiDialect(api, named.draft);
}

function readDialect(registry: Registry, fallback: string | undefined, resource: Resource, parent?: Dialect): Dialect {
  if (!parent && descriptionField(resource.schema)) return dialectOfDescription(registry, resource);
  const declared = member(resource.schema, '$schema');
  if (typeof declared === 'string')
    return dialectNamed(registry, declared, resource, () => detailsAt(placeOf(resource), '/$schema'));
  return (
    parent ??
    resource.document.origin.described?.dialect ??
    dialectNamed(registry, fallback, resource, () => detailsAt(placeOf(resource)))
  );
}

/** The dialect that a schema in a description has by its own `$schema`, or by the `schemaFormat` beside it. */
function dialectOfRegion(registry: Registry, place: Place, holder?: Place): Dialect | undefined {
  const declared = member(place.schema, '$schema');
  const format = /\/(payload|schema)$/.test(place.pointer) ? schemaFormatOf(holder?.schema) : undefined;
  const name = typeof declared === 'string' ? declared : format && dialectOfFormat(format);
  const { dialect } = place.resource;
  if (!name || (dialect.api === 'asyncapi' && namedDraft(name) === 7)) return undefined;
  try {
    return dialectNamed(registry, name, place.resource, () => detailsAt(place));
  } catch (thrown) {
    if ((thrown as MetaSchemaPending).pending || (thrown as CatalogError).code !== 'unknown-dialect') throw thrown;
    return { ...dialect, unknown: name };
  }
}

/** Checks that a value can be a schema or an API description, and indexes it. */
export function openDocument(registry: Registry, value: unknown, origin: Origin, dialect?: string): Document {
  const file = origin.file ?? origin.uri;
  const kind = kindOfRoot(value, origin.described?.parts);
  if (!isSchema(value) && !(kind && Array.isArray(value))) {
    const what = Array.isArray(value) ? 'an array' : value === null ? 'null' : `a value of type ${typeof value}`;
    throw failure('invalid-schema', `A schema is an object or a boolean, not ${what}`, {
      file,
      ...origin.locate?.(''),
    });
  }
  const passed = passedLimit(value);
  if (passed === 'containers') {
    throw failure('limit-exceeded', `The schema has more than ${MAX_CONTAINERS} objects and arrays`, {
      file,
      hint: 'Split it into several.',
    });
  }
  if (passed) {
    throw failure('limit-exceeded', `The schema nests more than ${MAX_NESTING} levels deep, or contains itself`, {
      file,
      hint: 'Move the inner parts to $defs and refer to them with $ref.',
    });
  }
  const asSet = (found: Dialect) => (origin.nullable === 'lenient' ? leniently(found) : found);
  return indexDocument(
    value as Schema,
    origin,
    (resource, parent) => asSet(readDialect(registry, dialect, resource, parent)),
    (root) =>
      layOut(root, kind, (place, holder) => {
        const own = dialectOfRegion(registry, place, holder);
        return own && asSet(own);
      }),
  );
}

const builtIns = /* @__PURE__ */ new Map<string, Resource>();

/** One of the five drafts' meta-schemas, under `http` or `https`. */
export function builtInMetaSchema(uri: string): Resource | undefined {
  const path = /^https?:\/\/json-schema\.org\/(draft.*)$/.exec(uri)?.[1];
  const text = path && META_SCHEMAS[path];
  if (!text) return undefined;
  if (!builtIns.has(path)) {
    const schema = JSON.parse(text);
    const dialect = standardDialect(namedDraft(schema.$schema) as Draft);
    builtIns.set(path, indexDocument(schema, { uri }, () => dialect).root);
  }
  return builtIns.get(path);
}

/**
 * A meta-schema has `$vocabulary`, or extends a built-in one. Any other schema that `$schema` names only lends its
 * dialect.
 */
export function isMetaSchema(registry: Registry, start: Resource): boolean {
  const bases = new Set([start]);
  for (const resource of bases) {
    if (isOfficial(resource.uri) || (isObject(resource.schema) && '$vocabulary' in resource.schema)) return true;
    for (const { place, value } of resource.document.references) {
      if (place.resource !== resource || !/^(\/allOf\/\d+)*$/.test(localPointer(place))) continue;
      const base = attempt([], () => registry.peek(resolveWithoutFragment(`${value}`, resource.uri), `${value}`));
      if (base) bases.add(base);
    }
  }
  return false;
}

export function isBuiltIn(document: Document): boolean {
  return builtInMetaSchema(document.root.uri) === document.root;
}
