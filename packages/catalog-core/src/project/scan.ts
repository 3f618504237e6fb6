import fs from 'node:fs';
import path from 'node:path';
import type FastGlob from 'fast-glob';
import { CATALOG_NAME, type PackageOptions } from '../read/catalog-file.js';
import { onDemand } from '../read/on-demand.js';
import { compareText } from '../spec/json.js';
import { fileError, isFolder, isInside, realPath, statOf } from './files.js';
import { listOf } from './options.js';

export const fastGlob = onDemand<typeof FastGlob>('fast-glob');

export const isCodeSchema = (name: string): boolean => /\.schema\.[cm]?[jt]s$/i.test(name);
export const isDataName = (name: string): boolean => /\.(jsonc?|ya?ml)$/i.test(name);

/** Files that lie beside schemas and could be mistaken for one. */
const NEVER_SCHEMAS = /(^|\/)(package\.json|package-lock\.json|schema_catalog\.json|schema-catalog\.config\.json)$/;

/**
 * Every file below a folder, by its path from there, without `node_modules` and hidden ones.
 * A linked folder is entered unless it is met elsewhere in the walk, so a loop ends.
 */
export function listFiles(
  folder: string,
  enters: (absolute: string) => boolean = () => true,
): { files: string[]; folders: string[] } {
  const real = realPath(folder);
  const linked = [real];
  const files: string[] = [];
  const folders = [''];
  for (const prefix of folders) {
    const parent = path.join(folder, prefix);
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(parent, { withFileTypes: true });
    } catch (thrown) {
      throw fileError(thrown, 'read', parent);
    }
    for (const entry of entries.sort((left, right) => compareText(left.name, right.name))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const kind = entry.isSymbolicLink() ? statOf(path.join(parent, entry.name)) : entry;
      if (kind?.isFile()) files.push(prefix + entry.name);
      if (!kind?.isDirectory() || !enters(path.join(parent, entry.name))) continue;
      if (entry.isSymbolicLink()) {
        const target = realPath(path.join(parent, entry.name));
        if (linked.some((seen) => isInside(seen, target)) || isInside(target, real)) continue;
        linked.push(target);
      }
      folders.push(`${prefix}${entry.name}/`);
    }
  }
  return { files, folders };
}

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
