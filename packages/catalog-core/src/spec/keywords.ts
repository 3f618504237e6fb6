/** The drafts, numbered so that they compare by age. */
export type Draft = 4 | 6 | 7 | 2019 | 2020;

export type Vocabulary = 'core' | 'applicator' | 'unevaluated' | 'validation' | 'format' | 'annotation';

/** The form of a keyword's value. The first five hold subschemas. */
export type Shape =
  | 'schema'
  | 'schemas'
  | 'schemaOrSchemas'
  | 'schemaMap'
  | 'dependencies'
  | 'reference'
  | 'any'
  | 'array'
  | 'boolean'
  | 'count'
  | 'number'
  | 'positive'
  | 'string'
  | 'strings'
  | 'stringsMap'
  | 'types';

export type KeywordRow = [names: string, vocabulary: Vocabulary, shape: Shape, since?: Draft, until?: Draft];

/**
 * The keywords that say where subschemas and references are. Real schemas use `definitions`, `$defs` and
 * `dependencies` in every draft, so all drafts have them here.
 */
export const STRUCTURAL_KEYWORDS: KeywordRow[] = [
  ['$defs definitions', 'core', 'schemaMap'],
  ['$ref', 'core', 'reference'],
  ['$recursiveRef', 'core', 'reference', 2019, 2019],
  ['$dynamicRef', 'core', 'reference', 2020],
  ['allOf anyOf oneOf', 'applicator', 'schemas'],
  ['not additionalProperties', 'applicator', 'schema'],
  ['properties patternProperties', 'applicator', 'schemaMap'],
  ['dependencies', 'applicator', 'dependencies'],
  ['items', 'applicator', 'schemaOrSchemas', 4, 2019],
  ['additionalItems', 'applicator', 'schema', 4, 2019],
  ['contains propertyNames', 'applicator', 'schema', 6],
  ['if then else', 'applicator', 'schema', 7],
  ['dependentSchemas', 'applicator', 'schemaMap', 2019],
  ['items', 'applicator', 'schema', 2020],
  ['prefixItems', 'applicator', 'schemas', 2020],
  ['unevaluatedItems unevaluatedProperties', 'unevaluated', 'schema', 2019],
  ['contentSchema', 'annotation', 'schema', 2019],
];

/** All other keywords. They stand apart because resolving never needs them. */
export const VALUE_KEYWORDS: KeywordRow[] = [
  ['id', 'core', 'any', 4, 4],
  ['$id', 'core', 'any', 6],
  ['$schema', 'core', 'any'],
  ['$anchor $vocabulary', 'core', 'any', 2019],
  ['$recursiveAnchor', 'core', 'any', 2019, 2019],
  ['$dynamicAnchor', 'core', 'any', 2020],
  ['type', 'validation', 'types'],
  ['enum', 'validation', 'array'],
  ['const', 'validation', 'any', 6],
  ['multipleOf', 'validation', 'positive'],
  ['maximum minimum', 'validation', 'number'],
  ['exclusiveMaximum exclusiveMinimum', 'validation', 'boolean', 4, 4],
  ['exclusiveMaximum exclusiveMinimum', 'validation', 'number', 6],
  ['maxLength minLength maxItems minItems maxProperties minProperties', 'validation', 'count'],
  ['pattern', 'validation', 'string'],
  ['uniqueItems', 'validation', 'boolean'],
  ['required', 'validation', 'strings'],
  ['maxContains minContains', 'validation', 'count', 2019],
  ['dependentRequired', 'validation', 'stringsMap', 2019],
  ['format', 'format', 'string'],
  // No annotation changes a verdict, so there is no harm in knowing each in every draft.
  ['$comment title description default examples deprecated readOnly writeOnly', 'annotation', 'any'],
  ['contentEncoding contentMediaType', 'annotation', 'any'],
];

/** What API descriptions add. None changes a verdict by itself: plain-form.ts turns `nullable` into a type. */
export const API_KEYWORDS = {
  'swagger-2.0': 'discriminator example externalDocs xml x-nullable',
  'openapi-3.0': 'discriminator example externalDocs xml nullable',
  'openapi-3.1': 'discriminator example externalDocs xml',
  asyncapi: 'discriminator example externalDocs',
};

export interface Keyword {
  vocabulary: Vocabulary;
  shape: Shape;
}

export function selectKeywords(rows: KeywordRow[], draft: Draft, vocabularies?: Vocabulary[]): Map<string, Keyword> {
  const keywords = new Map<string, Keyword>();
  for (const [names, vocabulary, shape, since = 4, until = 2020] of rows) {
    if (draft < since || draft > until || (vocabularies && !vocabularies.includes(vocabulary))) continue;
    for (const name of names.split(' ')) keywords.set(name, { vocabulary, shape });
  }
  return keywords;
}

export function isDefinitions(keyword: string): boolean {
  return keyword === '$defs' || keyword === 'definitions';
}

/** Whether a pointer leads from a root to one of its own definitions. */
export function isRootDefinition(pointer: string): boolean {
  return /^\/(\$defs|definitions)\/[^/]*$/.test(pointer);
}
