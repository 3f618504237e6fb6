import { cached } from './collections.js';
import type { SchemaObject } from './json.js';
import {
  API_KEYWORDS,
  type Draft,
  type Keyword,
  type KeywordRow,
  STRUCTURAL_KEYWORDS,
  selectKeywords,
  VALUE_KEYWORDS,
  type Vocabulary,
} from './keywords.js';

export type DraftName = 'draft-04' | 'draft-06' | 'draft-07' | '2019-09' | '2020-12';

/** The kinds of API description, by the dialect of their schemas. */
export type Api = 'swagger-2.0' | 'openapi-3.0' | 'openapi-3.1' | 'asyncapi';

export type DialectName = DraftName | Exclude<Api, 'asyncapi'>;

export const DRAFTS: Draft[] = [4, 6, 7, 2019, 2020];

/** A draft, narrowed to the vocabularies of a custom meta-schema if there is one. */
export interface Dialect {
  draft: Draft;
  /** Absent when all vocabularies apply. */
  vocabularies?: Vocabulary[];
  /** The `$schema` that chose this dialect, when that names a schema of the catalog. */
  custom?: string;
  /** A vocabulary that the custom meta-schema requires and that is not built in. */
  unsupported?: string;
  /** For one schema of a description: a `$schema` that is not known, which is a fault only where it is used. */
  unknown?: string;
  structure: Map<string, Keyword>;
  /** The kind of API description that it belongs to, which adds keywords and formats to the draft. */
  api?: Api;
  /** Unless it goes by the name of its draft. */
  name?: DialectName;
  /** `nullable: true` always lets null pass. */
  lenient?: boolean;
  /** Visits the refs in a discriminator, each with the path to it in the place of a keyword. */
  eachMapping?(schema: SchemaObject, visit: (path: string, value: string) => void): void;
}

export function dialectName({ name, draft }: Dialect): DialectName {
  return name ?? draftName(draft);
}

export function draftName(draft: Draft): DraftName {
  return draft < 2019 ? (`draft-0${draft}` as DraftName) : draft === 2019 ? '2019-09' : '2020-12';
}

export function metaSchemaUri(draft: Draft): string {
  return draft < 2019
    ? `http://json-schema.org/${draftName(draft)}/schema#`
    : `https://json-schema.org/draft/${draftName(draft)}/schema`;
}

export function createDialect(draft: Draft, vocabularies?: Vocabulary[], custom?: string): Dialect {
  return { draft, vocabularies, custom, structure: selectKeywords(STRUCTURAL_KEYWORDS, draft, vocabularies) };
}

const standard = /* @__PURE__ */ new Map<Draft, Dialect>();

export function standardDialect(draft: Draft): Dialect {
  return cached(standard, draft, () => createDialect(draft));
}

const tables = /* @__PURE__ */ new WeakMap<Dialect, Map<string, Keyword>>();

/** Every keyword that a dialect has. */
export function keywordsOf(dialect: Dialect): Map<string, Keyword> {
  return cached(tables, dialect, () => {
    const { draft, vocabularies, api } = dialect;
    const annotations: KeywordRow[] = api ? [[API_KEYWORDS[api], 'annotation', 'any']] : [];
    const keywords = selectKeywords([...STRUCTURAL_KEYWORDS, ...VALUE_KEYWORDS, ...annotations], draft, vocabularies);
    if (api) keywords.delete('id');
    return keywords;
  });
}

/** Whether a keyword can change a verdict. */
export function validates(keyword: Keyword | undefined): boolean {
  if (!keyword) return false;
  return keyword.shape === 'reference' || (keyword.vocabulary !== 'core' && keyword.vocabulary !== 'annotation');
}

/** The drafts in which a name is a keyword that can change a verdict. */
export function draftsValidating(name: string): Draft[] {
  return DRAFTS.filter((draft) => validates(keywordsOf(standardDialect(draft)).get(name)));
}

/** Up to draft-07, a `$ref` makes the keywords beside it void. */
export function refHidesSiblings(schema: SchemaObject, dialect: Dialect): boolean {
  return dialect.draft < 2019 && typeof schema.$ref === 'string';
}

/** Whether a keyword of this schema takes part in validation. */
export function applies(schema: SchemaObject, dialect: Dialect, name: string): boolean {
  return (
    schema[name] !== undefined &&
    validates(keywordsOf(dialect).get(name)) &&
    (name === '$ref' || !refHidesSiblings(schema, dialect))
  );
}
