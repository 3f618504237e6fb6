import path from 'node:path';
import { attempt } from '../diagnostics/diagnostic.js';
import { CATALOG_NAME, type PackageOptions } from '../read/catalog-file.js';
import { declaresItself, salvageId } from '../read/classify.js';
import { parse } from '../read/parse.js';
import { groupBy, listOf } from '../spec/collections.js';
import { isObject } from '../spec/json.js';
import { matcherAmong } from './globs.js';
import { listFiles } from './list-files.js';
import { isFolder } from './paths.js';
import { readText } from './read-file.js';

export const isCodeSchema = (name: string): boolean => /\.schema\.[cm]?[jt]s$/i.test(name);
export const isDataName = (name: string): boolean => /\.(jsonc?|ya?ml)$/i.test(name);

/** Files that lie beside schemas and could be mistaken for one, as a package.json could by its `type`. */
const SELDOM_SCHEMAS = /(^|\/)(package\.json|package-lock\.json|schema_catalog\.json|schema-catalog\.config\.json)$/;

/** A version such as `1.0.0` is no ending. */
const hasEnding = (name: string): boolean => /\.[a-z]\w*$/i.test(name);

function isSchemaDespiteItsName(file: string): boolean {
  const text = attempt([], () => readText(file, file));
  const value = text && attempt([], () => parse(text).value);
  if (!isObject(value)) return text !== undefined && salvageId(text.content) !== undefined;
  return declaresItself(value) || isObject(value.properties) || '$ref' in value;
}

/** Tells a schema without an ending from a LICENSE beside it. One that cannot be read is taken, to be reported. */
function beginsAsJson(file: string): boolean {
  return /^\s*(\{|\/[/*])/.test(attempt([], () => readText(file, file).content) ?? '{');
}

/** Tells the files that some globs name. A glob that names a folder names all that is in it. */
function anyOf(files: string[], globs: string[]): (file: string) => boolean {
  const matchers = globs
    .flatMap((glob) => [glob, `${glob}/**`])
    .map((glob) => matcherAmong(files, glob, { ignoreCase: true }));
  return (file) => matchers.some((matches) => matches(file));
}

/** The files in a folder that may be schemas, in an order that is the same on every machine. */
export function scanFolder(
  folder: string,
  options: PackageOptions,
  enters?: (absolute: string) => boolean,
): { files: string[]; catalogs: string[] } {
  const listed = listFiles(folder, { enters });
  const byNegation = groupBy(listOf(options.include), (glob) => /^!(?!\()/.test(glob));
  const include = byNegation.get(false) ?? [];
  const isIncluded = anyOf(listed, include);
  const isExcluded = anyOf(listed, [
    ...listOf(options.exclude),
    ...(byNegation.get(true) ?? []).map((glob) => glob.slice(1)),
  ]);
  // A glob that names an ending brings in files with any ending; one that ends in `*` does not.
  const naming = include
    .filter((glob) => !glob.endsWith('*'))
    .map((glob) => matcherAmong(listed, glob, { ignoreCase: true }));
  const mayBeSchema = (file: string): boolean => {
    if ((include.length && !isIncluded(file)) || isExcluded(file)) return false;
    if (SELDOM_SCHEMAS.test(file)) return isSchemaDespiteItsName(path.join(folder, file));
    if (isDataName(file) || isCodeSchema(file) || naming.some((matches) => matches(file))) return true;
    return include.length > 0 && !hasEnding(file) && beginsAsJson(path.join(folder, file));
  };
  return { files: listed.filter(mayBeSchema), catalogs: listed.filter((file) => file.endsWith(CATALOG_NAME)) };
}

export function hasSchemas(folder: string): boolean {
  return isFolder(folder) && scanFolder(folder, {}).files.length > 0;
}
