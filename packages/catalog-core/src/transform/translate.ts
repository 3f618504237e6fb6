import { detailsAt, type Place, placeOf } from '../catalog/document.js';
import { type CatalogError, failure } from '../diagnostics/diagnostic.js';
import { applies, draftName, keywordsOf, refHidesSiblings, standardDialect, validates } from '../spec/dialect.js';
import { IDENTITY_KEYWORDS } from '../spec/identifiers.js';
import { clone, isObject, type Schema, type SchemaObject, setMember } from '../spec/json.js';
import { type Draft, isDefinitions, type Shape } from '../spec/keywords.js';
import { extend } from '../spec/pointer.js';
import { eachInKeyword } from '../spec/walk.js';

/** How one output wants a schema copied. */
export interface Translation {
  draft: Draft;
  /** The output has `unevaluatedItems`, which in 2020-12 alone sees the items that `contains` matched. */
  watchesItems: boolean;
  /** Leave out what an older draft cannot say, where only the outline of the data matters. */
  lossy?: boolean;
  /** Copies a subschema; `suffix` leads to it from the copy of its parent. Nothing means leave it out. */
  subschema(schema: Schema, keyword: string, key: string | number | undefined, suffix: string): unknown;
  /** Copies the value of a keyword that the dialect does not have. Nothing means leave it out. */
  unknown(value: unknown, keyword: string): unknown;
}

const BOUNDS: Record<string, string> = { minimum: 'exclusiveMinimum', maximum: 'exclusiveMaximum' };
const DEPENDENCIES = ['dependencies', 'dependentRequired', 'dependentSchemas'];
const CONTAINS = ['contains', 'minContains', 'maxContains'];

/** Adds a schema to `allOf`, and returns the way to it. */
export function addConjunct(output: SchemaObject, conjunct: unknown): string {
  const list = Array.isArray(output.allOf) ? output.allOf : [];
  output.allOf = [...list, conjunct];
  return `/allOf/${list.length}`;
}

/** The name that a keyword has in another draft, or nothing if it has no effect and is to be left out. */
function renamed(schema: SchemaObject, keyword: string, from: Draft, to: Draft): string | undefined {
  if (from === 2020 && to < 2020) {
    return keyword === 'prefixItems'
      ? 'items'
      : keyword === 'items' && schema.prefixItems
        ? 'additionalItems'
        : keyword;
  }
  if (from < 2020 && to === 2020) {
    if (keyword === 'items' && Array.isArray(schema.items)) return 'prefixItems';
    if (keyword === 'additionalItems') return Array.isArray(schema.items) ? 'items' : undefined;
  }
  if (from === 4 && to > 4) {
    if (keyword.startsWith('exclusiveM')) return undefined;
    if (schema[BOUNDS[keyword] ?? ''] === true) return BOUNDS[keyword];
  }
  return keyword;
}

/** Whether an older draft has a keyword of this name, but means something else by it. */
function changesMeaning(keyword: string, from: Draft, { draft, watchesItems }: Translation): boolean {
  if (draft === 4) return from > 4 && keyword.startsWith('exclusiveM');
  return keyword === 'contains' && watchesItems && from === 2020 && draft === 2019;
}

/**
 * Copies one schema object into `output`, in another draft or its own, with the same meaning. Ids, anchors and refs are
 * left to the caller. Keywords that had no effect and would gain one are left out.
 */
export function translate(place: Place, schema: SchemaObject, output: SchemaObject, translation: Translation): void {
  const { dialect } = place.resource;
  const { draft } = translation;
  const source = keywordsOf(dialect);
  const target = keywordsOf(standardDialect(draft));
  const deferred: string[] = [];

  const copy = (keyword: string, shape: Shape, name: string, prefix = '', only?: string): unknown => {
    const value = schema[keyword];
    let result: unknown;
    eachInKeyword(
      keyword,
      shape,
      only === undefined ? value : { [only]: (value as SchemaObject)[only] },
      (subschema, _, key) => {
        const copied = translation.subschema(subschema, keyword, key, extend(prefix, name, key));
        if (key === undefined || only !== undefined) result = copied;
        else if (copied !== undefined) {
          result ??= Array.isArray(value) ? [] : {};
          setMember(result as SchemaObject, `${key}`, copied);
        }
      },
    );
    if (result !== undefined || isDefinitions(keyword) || keyword === 'contentSchema') return result;
    return clone(only === undefined ? value : (value as SchemaObject)[only]);
  };

  const put = (object: SchemaObject, name: string, value: unknown): void => {
    if (value !== undefined) setMember(object, name, value);
  };

  for (const keyword of Object.keys(schema)) {
    const known = source.get(keyword);
    if (IDENTITY_KEYWORDS.includes(keyword) || known?.shape === 'reference' || schema[keyword] === undefined) continue;
    if (!known) {
      if (!target.has(keyword)) put(output, keyword, translation.unknown(schema[keyword], keyword));
      continue;
    }
    if (validates(known) && !applies(schema, dialect, keyword)) continue;
    const name = renamed(schema, keyword, dialect.draft, draft);
    if (name === undefined) continue;
    const hidesContains =
      CONTAINS.includes(keyword) && translation.watchesItems && dialect.draft < 2020 && draft === 2020;
    if (DEPENDENCIES.includes(keyword) || hidesContains) deferred.push(keyword);
    else if (target.has(name) && !changesMeaning(name, dialect.draft, translation)) {
      put(output, name, copy(keyword, known.shape, name));
    } else if (validates(known) && !translation.lossy) {
      throw untranslatable(
        place,
        keyword,
        draftName(draft),
        `Use a validator for ${draftName(dialect.draft)}, or compile() from this library.`,
      );
    }
  }

  // These may add to `allOf`, so they wait until its own members have their indexes.
  let hidden: { schema: SchemaObject; prefix: string } | undefined;
  for (const keyword of deferred) {
    if (CONTAINS.includes(keyword)) {
      // A double negation keeps the verdict and drops the annotation.
      const inner: SchemaObject = {};
      hidden ??= { schema: inner, prefix: `${addConjunct(output, { not: { not: inner } })}/not/not` };
      hidden.schema[keyword] = copy(keyword, source.get(keyword)!.shape, keyword, hidden.prefix);
      continue;
    }
    for (const [key, value] of Object.entries(isObject(schema[keyword]) ? schema[keyword] : {})) {
      const name = draft < 2019 ? 'dependencies' : Array.isArray(value) ? 'dependentRequired' : 'dependentSchemas';
      const taken = isObject(output[name]) && Object.hasOwn(output[name], key);
      const holder: SchemaObject = taken ? {} : output;
      const prefix = taken ? addConjunct(output, holder) : '';
      holder[name] ??= {};
      setMember(holder[name] as SchemaObject, key, copy(keyword, 'dependencies', name, prefix, key));
    }
  }
}

/** Whether a schema has keywords that would validate, were it not for a `$ref` beside them. */
export function hasVoidKeywords({ schema, resource: { dialect } }: Place): boolean {
  const keywords = keywordsOf(dialect);
  return (
    isObject(schema) &&
    refHidesSiblings(schema, dialect) &&
    Object.keys(schema).some((name) => name !== '$ref' && validates(keywords.get(name)))
  );
}

/** Throws if a schema needs a vocabulary that an output, which names a plain draft, would tell its reader to ignore. */
export function assertKnownVocabularies(place: Place): void {
  const { unsupported, custom } = place.resource.dialect;
  if (!unsupported) return;
  throw failure(
    'unknown-dialect',
    `${custom} requires the vocabulary ${unsupported}, which would be lost in a plain draft`,
    {
      ...detailsAt(placeOf(place.resource), '/$schema'),
      hint: 'Hand the schema on as it is, with its meta-schema; "generate --out-dir" copies both.',
    },
  );
}

/** A boolean schema as an object, for a root and for draft-04, which has them in two keywords only. */
export function objectForm(schema: boolean): SchemaObject {
  return schema ? {} : { not: {} };
}

export function translateBoolean(schema: boolean, draft: Draft, keyword?: string): Schema {
  return draft > 4 || keyword === 'additionalProperties' || keyword === 'additionalItems' ? schema : objectForm(schema);
}

/**
 * Gives a schema a ref, and returns the object that holds it. Up to draft-07 a `$ref` would void the
 * keywords beside it, so there it goes into `allOf` unless it stands with annotations alone.
 */
export function addRef(output: SchemaObject, draft: Draft, mustStandApart: boolean): SchemaObject {
  const keywords = keywordsOf(standardDialect(draft));
  const crowded = draft < 2019 && Object.keys(output).some((name) => validates(keywords.get(name)));
  const holder = '$ref' in output || crowded || mustStandApart ? {} : output;
  if (holder !== output) addConjunct(output, holder);
  return Object.assign(holder, { $ref: '' });
}

/** Where a draft keeps schemas that are only there to be referred to. */
export function definitionsKeyword(draft: Draft): string {
  return draft < 2019 ? 'definitions' : '$defs';
}

export function untranslatable(place: Place, keyword: string, dialect: string, hint: string): CatalogError {
  return failure('untranslatable', `${keyword} cannot be said in ${dialect} with the same meaning`, {
    ...detailsAt(place, `/${keyword}`, true),
    hint,
  });
}
