import type { Catalog } from '../catalog/catalog.js';
import { type Place, placeOf, type Resource, resourcesOf } from '../catalog/document.js';
import { isBuiltIn } from '../catalog/open.js';
import type { Registry } from '../catalog/registry.js';
import { attempt, failure } from '../diagnostics/diagnostic.js';
import { entryPointFrom } from '../link/entry-point.js';
import { reachAll } from '../link/reach.js';
import type { DraftName } from '../spec/dialect.js';
import { idKeyword } from '../spec/identifiers.js';
import { namedDraft } from '../spec/infer.js';
import { isObject, type SchemaInput, type SchemaObject } from '../spec/json.js';
import type { Draft } from '../spec/keywords.js';
import { pointerBundle } from '../transform/pointer-bundle.js';
import { objectForm } from '../transform/translate.js';

/** The part of an Ajv 8 instance that the adapter uses. */
export interface AjvInstance<Validate> {
  addSchema(schema: never, key?: string): unknown;
  compile(schema: never): Validate;
  defaultMeta(): unknown;
  readonly schemas: object;
  readonly refs: object;
}

/** Each class of Ajv reads one draft: that of its default meta-schema. */
function draftOf(ajv: AjvInstance<unknown>): Draft {
  const meta = ajv.defaultMeta();
  const draft = namedDraft(`${isObject(meta) ? (meta.$id ?? meta.id) : meta}`);
  return typeof draft === 'number' ? draft : 7;
}

/** A schema that stands alone in one draft. Ajv then has nothing to resolve but `#/…`, and no other draft to read. */
function forAjv(registry: Registry, place: Place, draft: Draft, anchors = true): SchemaObject {
  const bundled = pointerBundle({ registry, place }, { draft, anchors });
  const { $schema: _, $id: __, id: ___, ...body } = isObject(bundled) ? bundled : objectForm(bundled);
  return body;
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
  const { registry, place } = entryPointFrom(catalog, refOrSchema);
  const draft = draftOf(ajv);
  const isKnown = ({ uri }: Resource) =>
    uri === registry.base || Object.hasOwn(ajv.schemas, uri) || Object.hasOwn(ajv.refs, uri);
  const main = forAjv(registry, place, draft, false);
  const documents = reachAll(registry, [place], { metaSchemas: false }).documents.filter(
    (document) => !isBuiltIn(document),
  );
  for (const resource of documents.flatMap(resourcesOf)) {
    // What is beyond the instance's draft matters only where the schema asked for uses it.
    const schema = isKnown(resource) ? undefined : attempt([], () => forAjv(registry, placeOf(resource), draft));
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
  { dialect = 'draft-07' }: { dialect?: DraftName } = {},
): (uri: string) => Promise<SchemaObject> {
  const draft = namedDraft(dialect);
  if (typeof draft !== 'number') throw failure('invalid-config', `${dialect} is not the name of a draft`);
  return async (uri) => {
    const { registry, place } = entryPointFrom(catalog, await catalog.load(uri));
    return { [idKeyword(draft)]: uri, ...forAjv(registry, place, draft) };
  };
}
