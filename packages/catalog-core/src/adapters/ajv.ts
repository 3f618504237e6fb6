import type { Catalog } from '../catalog/catalog.js';
import { type Place, placeOf, type Resource, resourcesOf, uriOf } from '../catalog/document.js';
import { isBuiltIn } from '../catalog/open.js';
import type { Registry } from '../catalog/registry.js';
import { attempt, failure } from '../diagnostics/diagnostic.js';
import { entryPointFrom } from '../link/entry-point.js';
import type { Node } from '../link/node.js';
import { type Link, reach } from '../link/reach.js';
import { namedApiDialect } from '../spec/api-dialects.js';
import type { DialectName } from '../spec/dialect.js';
import { idKeyword } from '../spec/identifiers.js';
import { namedDraft } from '../spec/infer.js';
import { isObject, type SchemaInput, type SchemaObject } from '../spec/json.js';
import type { Draft } from '../spec/keywords.js';
import type { Consumer } from '../transform/flatten.js';
import { pointerBundle } from '../transform/pointer-bundle.js';
import { hasVoidKeywords, objectForm } from '../transform/translate.js';
import { isDataReference } from './data-references.js';

/** The part of an Ajv 8 instance that the adapter uses. */
export interface AjvInstance<Validate> {
  addSchema(schema: never, key?: string): unknown;
  compile(schema: never): Validate;
  defaultMeta(): unknown;
  getKeyword?(keyword: string): unknown;
  readonly opts?: { $data?: boolean; schemaId?: string; ignoreKeywordsWithRef?: boolean };
  readonly logger?: { warn(message: string): unknown };
  readonly schemas: object;
  readonly refs: object;
}

/** Each class of Ajv reads one draft, which its keywords tell even where it has no meta-schema. */
function draftOf(ajv: AjvInstance<unknown>): Draft {
  if (ajv.opts?.schemaId === 'id') return 4;
  return ajv.getKeyword?.('prefixItems') ? 2020 : ajv.getKeyword?.('unevaluatedProperties') ? 2019 : 7;
}

/** Whether a schema is one of the specification's own, in a scope in which nothing extends it. */
function isPlainMetaSchema({ place, scope }: Node): boolean {
  return [place, ...scope.anchors.values()].every(({ resource }) => isBuiltIn(resource.document));
}

/**
 * A schema that stands alone in one draft. Ajv then has no other draft to read, and resolves only what it has itself.
 */
function forAjv(registry: Registry, place: Place, consumer: Consumer): SchemaObject {
  const bundled = pointerBundle({ registry, place }, consumer);
  const { $schema: _, $id: __, id: ___, ...body } = isObject(bundled) ? bundled : objectForm(bundled);
  return body;
}

/**
 * Ajv applies the keywords beside a `$ref` in any draft. Here a schema means what its own draft says, in every tool.
 */
function warnOfVoidKeywords(ajv: AjvInstance<unknown>, links: Link[]): void {
  const places = links
    .filter((link) => !isBuiltIn(link.from.resource.document) && hasVoidKeywords(link.from))
    .map(({ from }) => uriOf(from));
  if (places.length && !ajv.opts?.ignoreKeywordsWithRef)
    ajv.logger?.warn(
      `Up to draft-07 the keywords beside a $ref have no effect, so Ajv is not given them: ${places.slice(0, 5).join(', ')}`,
    );
}

/**
 * Gives an Ajv instance a schema and all that it reaches, each under its id and in the instance's draft.
 * Returns Ajv's function for the schema. Throws `untranslatable` if that draft cannot say what the schema says.
 */
export function addToAjv<Validate>(
  ajv: AjvInstance<Validate>,
  catalog: Catalog,
  refOrSchema: string | SchemaInput,
): Validate {
  if (typeof ajv?.defaultMeta !== 'function')
    throw failure('invalid-config', 'addToAjv needs an instance of Ajv 8', { hint: 'npm install ajv@8' });
  const { registry, place } = entryPointFrom(catalog, refOrSchema);
  const draft = draftOf(ajv);
  const holds = (uri = '') => Object.hasOwn(ajv.schemas, uri) || Object.hasOwn(ajv.refs, uri);
  const isKnown = ({ uri }: Resource) => uri === registry.base || holds(uri);
  const consumer: Consumer = {
    draft,
    // In strict mode Ajv refuses what it does not know, and descriptions are full of extensions.
    accepts: (keyword, node) => !node.place.resource.dialect.api || Boolean(ajv.getKeyword?.(keyword)),
    knowsApiFormats: true,
    has: (node) => isPlainMetaSchema(node) && holds(node.place.resource.uri),
    standsIn: (miss) => holds(miss.uri),
    passesOn: ajv.opts?.$data ? isDataReference : undefined,
  };
  const main = forAjv(registry, place, consumer);
  const reached = reach(registry, [place], { metaSchemas: false });
  warnOfVoidKeywords(ajv, reached.links);
  const documents = reached.documents.filter((document) => !isBuiltIn(document) && !document.root.kind);
  for (const resource of documents.flatMap(resourcesOf)) {
    // What is beyond the instance's draft matters only where the schema asked for uses it.
    const schema = isKnown(resource)
      ? undefined
      : attempt([], () => forAjv(registry, placeOf(resource), { ...consumer, anchors: true }));
    if (schema) ajv.addSchema({ [idKeyword(draft)]: resource.uri, ...schema } as never);
  }
  return ajv.compile(main as never);
}

/**
 * A `loadSchema` option for Ajv's `compileAsync`. It answers from the catalog, through its loaders if it has any.
 * @param dialect the draft of the Ajv class in use; the default is that of plain `Ajv`
 */
export function ajvLoadSchema(
  catalog: Catalog,
  { dialect = 'draft-07' }: { dialect?: DialectName } = {},
): (uri: string) => Promise<SchemaObject> {
  const draft = namedApiDialect(dialect)?.draft ?? namedDraft(dialect);
  if (typeof draft !== 'number') throw failure('invalid-config', `${dialect} is not the name of a draft`);
  return async (uri) => {
    const { registry, place } = entryPointFrom(catalog, await catalog.load(uri));
    // Ajv judges the rest itself.
    const has = (node: Node) => isPlainMetaSchema(node) && node.draft === draft;
    return {
      [idKeyword(draft)]: uri,
      ...forAjv(registry, place, { draft, anchors: true, has, passesOn: isDataReference }),
    };
  };
}
