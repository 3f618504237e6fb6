import { detailsAt, type Place } from '../catalog/document.js';
import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import { DRAFTS, draftName, keywordsOf, refHidesSiblings, standardDialect, validates } from '../spec/dialect.js';
import type { SchemaObject } from '../spec/json.js';
import { extend } from '../spec/pointer.js';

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

function judge(place: Place, schema: SchemaObject, keyword: string): Finding | undefined {
  const { dialect } = place.resource;
  const draft = draftName(dialect.draft);
  const keywords = keywordsOf(dialect);
  if (keywords.has(keyword)) {
    if (keyword === '$ref' || !validates(keywords.get(keyword)) || !refHidesSiblings(schema, dialect)) return undefined;
    const hint = 'Put the $ref in an allOf, or declare 2019-09 or later in $schema.';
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
    return finding(place, keyword, 'unknown-keyword', message, 'Declare a draft that has it in $schema, or remove it.');
  }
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
export function lintKeywords(place: Place, schema: SchemaObject, custom: string[]): Finding[] {
  return Object.keys(schema).flatMap((keyword) =>
    custom.includes(keyword) ? [] : (judge(place, schema, keyword) ?? []),
  );
}
