import { attempt, type CatalogError, type Details, failure } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import { createDialect, type Dialect, DRAFTS, metaSchemaUri, standardDialect } from '../spec/dialect.js';
import { inferDraft, isOfficial, namedDraft } from '../spec/infer.js';
import { isObject, isSchema } from '../spec/json.js';
import type { Draft, Vocabulary } from '../spec/keywords.js';
import { MAX_CONTAINERS, MAX_NESTING } from '../spec/limits.js';
import { META_SCHEMAS } from '../spec/meta-schemas.generated.js';
import { passedLimit } from '../spec/size.js';
import { resolveWithoutFragment } from '../spec/uri.js';
import {
  type Document,
  detailsAt,
  indexDocument,
  localPointer,
  type Origin,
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
    if (!version && required) unsupported = uri;
    if (!version) continue;
    draft = namedDraft(version) as Draft;
    vocabularies.push(vocabulary as Vocabulary);
    if (draft === 2019 && vocabulary === 'applicator') vocabularies.push('unevaluated');
  }
  return { ...createDialect(draft, vocabularies, name), unsupported };
}

function unknownDialect(name: string, details: Details): CatalogError {
  const known = DRAFTS.map(metaSchemaUri);
  const near = nearest(name, known);
  const hint = `${near ? `Did you mean ${near}? ` : ''}Name draft 4, 6, 7, 2019-09 or 2020-12, or a meta-schema in the catalog.`;
  return failure('unknown-dialect', `${name} is not a known dialect`, { ...details, hint });
}

/** The origins whose `$schema` is being followed, to notice a meta-schema that leads back to itself. */
const following = /* @__PURE__ */ new Set<Origin>();

function readDialect(registry: Registry, fallback: string | undefined, resource: Resource, parent?: Dialect): Dialect {
  const declared = isObject(resource.schema) ? resource.schema.$schema : undefined;
  if (typeof declared !== 'string' && parent) return parent;
  const name = typeof declared === 'string' ? declared : fallback;
  const draft = name === undefined ? 'latest' : namedDraft(name);
  const inferred = () => standardDialect(inferDraft(resource.schema));
  if (name === undefined || draft === 'latest') return inferred();
  if (draft) return standardDialect(draft);

  const { origin } = resource.document;
  if (following.has(origin)) return inferred();
  const details = () => detailsAt(placeOf(resource), name === declared ? '/$schema' : '');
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

/** Checks that a value can be a schema, and indexes it. */
export function openDocument(registry: Registry, value: unknown, origin: Origin, dialect?: string): Document {
  const file = origin.file ?? origin.uri;
  if (!isSchema(value)) {
    const kind = Array.isArray(value) ? 'an array' : value === null ? 'null' : `a value of type ${typeof value}`;
    throw failure('invalid-schema', `A schema is an object or a boolean, not ${kind}`, {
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
  return indexDocument(value, origin, (resource, parent) => readDialect(registry, dialect, resource, parent));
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
