import fs from 'node:fs';
import path from 'node:path';
import type FastGlob from 'fast-glob';
import { CATALOG_NAME, type PackageOptions } from '../read/catalog-file.js';
import { onDemand } from '../read/on-demand.js';
import { listOf } from '../spec/collections.js';
import { listFiles } from './list-files.js';
import { isFolder } from './paths.js';

export const fastGlob = onDemand<typeof FastGlob>('fast-glob');

export const isCodeSchema = (name: string): boolean => /\.schema\.[cm]?[jt]s$/i.test(name);
export const isDataName = (name: string): boolean => /\.(jsonc?|ya?ml)$/i.test(name);

/** Files that lie beside schemas and could be mistaken for one. */
const NEVER_SCHEMAS = /(^|\/)(package\.json|package-lock\.json|schema_catalog\.json|schema-catalog\.config\.json)$/;

function matching(folder: string, folders: string[], include: string[], exclude: string[]): Set<string> {
  const entered = new Set(folders.map((each) => path.resolve(folder, each)));
  const readdirSync = (each: string, options: never) =>
    entered.has(path.resolve(each)) ? fs.readdirSync(each, options) : [];
  const slashes = (glob: string) => glob.replaceAll('\\', '/').replace(/^\.\//, '');
  const found = fastGlob().sync(include.map(slashes), {
    cwd: folder,
    ignore: exclude.map(slashes),
    caseSensitiveMatch: false,
    suppressErrors: true,
    fs: { readdirSync: readdirSync as never },
  });
  return new Set(found);
}

/** The files in a folder that may be schemas, in an order that is the same on every machine. */
export function scanFolder(
  folder: string,
  options: PackageOptions,
  enters?: (absolute: string) => boolean,
): { files: string[]; catalogs: string[] } {
  const listed = listFiles(folder, enters);
  const [include, exclude] = [listOf(options.include), listOf(options.exclude)];
  const matches = (globs: string[]) => matching(folder, listed.folders, globs, exclude);
  const included = include.length || exclude.length ? matches(include.length ? include : ['**']) : undefined;
  // A glob that names an ending brings in files with any ending; one that ends in `*` does not.
  const named = include.some((glob) => !glob.endsWith('*'))
    ? matches(include.filter((glob) => !glob.endsWith('*')))
    : undefined;
  return {
    files: listed.files.filter(
      (file) =>
        (!included || included.has(file)) &&
        (isDataName(file) || isCodeSchema(file) || named?.has(file)) &&
        !NEVER_SCHEMAS.test(file),
    ),
    catalogs: listed.files.filter((file) => file.endsWith(CATALOG_NAME)),
  };
}

export function hasSchemas(folder: string): boolean {
  return isFolder(folder) && scanFolder(folder, {}).files.length > 0;
}
