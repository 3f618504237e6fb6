import { detailsAt, type Place } from '../catalog/document.js';
import type { Settings } from '../compile/settings.js';
import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import {
  type Dialect,
  DRAFTS,
  dialectName,
  draftName,
  keywordsOf,
  refHidesSiblings,
  standardDialect,
  validates,
} from '../spec/dialect.js';
import type { SchemaObject } from '../spec/json.js';
import { nullableKeyword } from '../spec/plain-form.js';
import { extend } from '../spec/pointer.js';
import { formatMeantBy, unknownFormatOf } from './formats.js';
import { LENIENT_HINT } from './nullable.js';

/** A finding, which is located only if it is the first of its kind in its file. */
export interface Finding {
  message: string;
  report(suffix: string): Diagnostic;
}

function finding(place: Place, keyword: string, code: Diagnostic['code'], message: string, hint: string): Finding {
  return {
    message,
    report: (suffix) => warning(code, message + suffix, { ...detailsAt(place, extend('', keyword), true), hint }),
  };
}

/** Names in wide use that happen to lie one letter from a keyword. */
const KNOWN_EXTENSIONS = ['example', 'comment', 'note', 'text', 'name', 'min', 'max', 'defs', 'form', 'time', 'enums'];

function howToAllowNull({ type, enum: values }: SchemaObject): string {
  if (type === undefined) return 'Write "anyOf": [{ … }, { "type": "null" }] instead.';
  const types = JSON.stringify([type, 'null'].flat()).replaceAll(',', ', ');
  return `Write "type": ${types} instead${Array.isArray(values) && !values.includes(null) ? ', and add null to the enum' : ''}.`;
}

/** How to say what a keyword of OpenAPI or draft-03 would, unless it would say nothing new. */
function adviceOnForeign(schema: SchemaObject, keyword: string, dialect: Dialect): string | false {
  switch (keyword) {
    case 'nullable':
    case 'x-nullable':
      if (schema[keyword] !== true || [schema.type].flat().includes('null') || nullableKeyword(schema, dialect))
        return false;
      if (dialect.api && dialect.draft === 4)
        return `Write ${keyword === 'nullable' ? 'x-nullable' : 'nullable'} instead.`;
      return howToAllowNull(schema) + (dialect.api && keyword === 'nullable' ? ` ${LENIENT_HINT}` : '');
    case 'divisibleBy':
      return 'Write multipleOf instead.';
    case 'disallow':
      return 'Write "not": { "type": … } instead.';
    case 'extends':
      return typeof schema[keyword] === 'object' && 'Write allOf instead.';
    default:
      return false;
  }
}

function judge(place: Place, schema: SchemaObject, keyword: string, settings: Settings): Finding | undefined {
  const { dialect } = place.resource;
  const draft = dialectName(dialect);
  const keywords = keywordsOf(dialect);
  const format = keyword === 'format' && unknownFormatOf(place, schema, settings);
  const meant = format && formatMeantBy(format, settings);
  if (meant)
    return finding(
      place,
      keyword,
      'unknown-format',
      `The format ${format} is not known, so any value passes`,
      `Did you mean ${meant}?`,
    );
  const isBeyondOpenApi =
    ['patternProperties', 'dependencies', 'additionalItems'].includes(keyword) ||
    (['type', 'items'].includes(keyword) && Array.isArray(schema[keyword]));
  if (dialect.api === 'openapi-3.0' && isBeyondOpenApi)
    return finding(
      place,
      keyword,
      'unknown-keyword',
      `${draft} does not have ${Array.isArray(schema[keyword]) ? `a list for ${keyword}` : keyword}; it is applied here, but other tools may refuse it`,
      'OpenAPI 3.1 has it.',
    );
  if (keywords.has(keyword)) {
    const matters = validates(keywords.get(keyword)) || (dialect.api && /^(read|write)Only$/.test(keyword));
    if (keyword === '$ref' || !matters || !refHidesSiblings(schema, dialect)) return undefined;
    const hint = `Put the $ref in an allOf${dialect.api ? '' : ', or declare 2019-09 or later in $schema'}.`;
    return finding(place, keyword, 'ignored-keyword', `${draft} ignores ${keyword} beside a $ref`, hint);
  }
  const drafts = DRAFTS.filter((each) => keywordsOf(standardDialect(each)).has(keyword));
  if (drafts.includes(dialect.draft)) return undefined;
  if (!place.pointer && (keyword === 'id' || keyword === '$id')) {
    const right = keyword === 'id' ? '$id' : 'id';
    if (right in schema) return undefined;
    const message = `${draft} spells ${keyword} as ${right}; it is accepted here at the root, but other tools may ignore it`;
    return finding(place, keyword, 'unknown-keyword', message, `Rename it to ${right}.`);
  }
  if (drafts.length) {
    const message = `${draft} does not have ${keyword}, so it has no effect; it is in ${drafts.map(draftName).join(', ')}`;
    const hint = dialect.api
      ? 'Move the schema to a file whose $schema names a draft that has it.'
      : 'Declare a draft that has it in $schema, or remove it.';
    return finding(place, keyword, 'unknown-keyword', message, hint);
  }
  const advice = adviceOnForeign(schema, keyword, dialect);
  if (advice)
    return finding(
      place,
      keyword,
      'unknown-keyword',
      `${keyword} is not a keyword of ${draft}, so it has no effect`,
      advice,
    );
  if (/^(x-|_)/.test(keyword) || keyword.length < 3 || KNOWN_EXTENSIONS.includes(keyword)) return undefined;
  const near = nearest(keyword, keywords.keys(), keyword.length > 8 ? 2 : 1);
  if (!near || near in schema) return undefined;
  return finding(
    place,
    keyword,
    'unknown-keyword',
    `${keyword} is not a keyword, so it has no effect`,
    `Did you mean ${near}?`,
  );
}

/** The keywords of one schema object that do not do what their author will have meant. */
export function lintKeywords(place: Place, schema: SchemaObject, settings: Settings): Finding[] {
  return Object.keys(schema).flatMap((keyword) =>
    Object.hasOwn(settings.keywords, keyword) ? [] : (judge(place, schema, keyword, settings) ?? []),
  );
}
