// A package that is linked, as in a workspace, is being worked on. Its catalog may be old or missing, so its schema
// folders are read as they are now. Its code is not run, so its catalog still speaks for what only code can say.

import path from 'node:path';
import { readExternal } from '../catalog/external.js';
import { readMappings } from '../catalog/mappings.js';
import type { ScopedRegistry } from '../catalog/scoped-registry.js';
import { readForeignConfig } from '../config/foreign-config.js';
import type { Config } from '../config/options.js';
import { DEFAULT_FOLDER, DEFAULT_VENDOR_FOLDER, isLocalPath } from '../config/resolve-config.js';
import { attempt, type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { firstNewerThan } from '../disk/file-dates.js';
import { isFile, isFolder, isInside, realPath, relativeTo, resolvePath } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { CATALOG_NAME, type CatalogFile, readCatalogFile } from '../read/catalog-file.js';
import { addCatalog, catalogBase } from '../sources/from-catalog.js';
import { GENERATED_FOLDER } from '../sources/from-code.js';
import { addFolders } from '../sources/from-folders.js';
import type { PackageScope } from '../sources/package-scope.js';
import { listOf } from '../spec/collections.js';
import { rootId } from '../spec/identifiers.js';
import { isSchema } from '../spec/json.js';
import { decode, encodePath } from '../spec/uri.js';
import type { Package } from './package-graph.js';

/** Where a linked package's schemas are, and how they are to be read. */
export interface LinkedSources {
  folders: string[];
  options: Config;
  /** Its config, if that is code. */
  unread?: string;
}

/** The schema folders that a catalog was made from: each group's folder, less the group's name. */
function foldersBehind({ groups }: CatalogFile, file: string, root: string): string[] {
  const folders = groups.flatMap(({ name = '', baseLocation }) => {
    const folder = `/${decode(baseLocation).replace(`${GENERATED_FOLDER}/`, '')}`;
    const ending = name ? `/${name}/` : '/';
    return folder.endsWith(ending) ? folder.slice(1, -ending.length) : [];
  });
  // Copies in an output folder have the paths that their sources have in the package.
  return [...new Set(folders)]
    .filter((folder) => folder || catalogBase(file) === root)
    .map((folder) => resolvePath(root, folder));
}

/**
 * Nothing if the package has no folder of schemas to read.
 * @param inputs gains what the answer depends on
 */
export function linkedSources(
  { root }: Package,
  catalog: string | undefined,
  cwd: string,
  inputs: Set<string>,
): LinkedSources | undefined {
  const { candidates, config, unread } = readForeignConfig(root, cwd);
  const listed = catalog && readCatalogFile(parseFile(catalog, relativeTo(cwd, catalog)));
  const standard = [path.join(root, DEFAULT_FOLDER)];
  for (const file of [...candidates, ...standard]) inputs.add(file);
  // A folder that holds the whole package is scanned only where its config says so.
  const inferred = listed
    ? foldersBehind(listed, catalog, root).filter((folder) => folder !== root && isFolder(folder))
    : [];
  const folders = config?.schemas
    ? listOf(config.schemas).map((folder) => resolvePath(root, folder))
    : inferred.length
      ? inferred
      : standard;
  if (!folders.every((folder) => isFolder(folder) && isInside(root, realPath(folder))))
    return unread && !catalog ? { folders: [], options: {}, unread } : undefined;
  const dialect = listed ? listed.groups.find((group) => group.dialect)?.dialect : undefined;
  const nullable = listed ? listed.groups.find((group) => group.nullable)?.nullable : undefined;
  return { folders, options: { dialect, nullable: config ? undefined : nullable, ...config }, unread };
}

/** A mapping's target as a catalog would have it. */
function portable(scope: PackageScope, target: string): string {
  if (!isLocalPath(target)) return target;
  const inPackage = scope.pathOf(resolvePath(scope.root, target));
  return inPackage.includes('node_modules/')
    ? `npm:/${encodePath(inPackage.split('node_modules/').at(-1)!)}`
    : scope.prefix + encodePath(inPackage);
}

/**
 * Whether the catalog's word on a file still counts, since a scan would not find that schema or not under that id.
 * @param namesFile whether the entry gives the whole file an id that is not its path
 */
function isBeyondScan(
  scope: PackageScope,
  { folders }: LinkedSources,
  catalog: string,
  inPackage: string,
  namesFile: boolean,
): boolean {
  const listed = scope.absolute(inPackage);
  if (!isFile(listed)) return false;
  const original = path.join(scope.root, path.relative(catalogBase(catalog), listed));
  if (inPackage.includes(`${GENERATED_FOLDER}/`) || (/\.schema(\.[\w$]+)?\.json$/.test(inPackage) && !isFile(original)))
    return true;
  if (!folders.some((folder) => isInside(folder, original))) return original === listed || !isFile(original);
  if (original !== listed || !namesFile) return false;
  // A catalog that was written by hand may give an id to a file that declares none.
  const value = attempt([], () => scope.source(inPackage).read());
  return isSchema(value) && !rootId(Object(value));
}

/** Warns of what would need the package's code to be run, where its catalog is missing or older. */
function unreadCode(scope: PackageScope, files: string[], catalog: string | undefined): Diagnostic[] {
  const newer = firstNewerThan(catalog, files);
  if (!newer) return [];
  return [
    warning(
      'unread-code',
      `No dependency's code is run, and ${scope.name} has no catalog that is as new as this file`,
      {
        file: scope.shown(newer),
        hint: 'Run "schema-catalog generate" in that package.',
      },
    ),
  ];
}

/** Fills the scope of a linked package. Returns the packages without a catalog that it lists. */
export function addLinked(
  scope: PackageScope,
  sources: LinkedSources,
  catalog: string | undefined,
  registry: () => ScopedRegistry,
  faults: Diagnostic[],
): Config['packages'] {
  const { folders, options, unread } = sources;
  const keeps = (inPackage: string, id: string, fragment: string) =>
    isBeyondScan(scope, sources, catalog!, inPackage, !fragment && !id.startsWith('npm:'));
  const listed = catalog ? addCatalog(scope, catalog, faults, { keeps }) : undefined;
  const vendor = resolvePath(scope.root, options.vendor ?? DEFAULT_VENDOR_FOLDER);
  if (isFile(path.join(vendor, CATALOG_NAME)))
    addCatalog(scope, path.join(vendor, CATALOG_NAME), faults, { vendored: true });
  if (options.mappings) {
    const mappings = Object.entries(options.mappings).map(([id, target]) => [id, portable(scope, target)]);
    scope.mappings = readMappings(Object.fromEntries(mappings), scope.prefix);
  }
  if (options.external) scope.external = readExternal(listOf(options.external), scope.prefix);
  const ignored = [vendor, ...listOf(options.modules?.outDir).map((folder) => resolvePath(scope.root, folder))];
  scope.tasks.push(() => {
    const code = attempt(faults, () => addFolders(scope, folders, { ...options, ignored }, registry)) ?? [];
    faults.push(...unreadCode(scope, [...code.map((source) => source.absolute), ...listOf(unread)], catalog));
  });
  return options.packages ?? listed?.packages;
}
