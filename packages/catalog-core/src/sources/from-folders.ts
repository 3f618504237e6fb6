import path from 'node:path';
import { identify } from '../catalog/document.js';
import { isMetaSchema } from '../catalog/open.js';
import type { ScopedRegistry } from '../catalog/scoped-registry.js';
import { attempt, CatalogError, failure } from '../diagnostics/diagnostic.js';
import { isFolder, isInside, isSpeltAsOnDisk, realPath, toPosix } from '../disk/paths.js';
import { readLeniently } from '../disk/read-file.js';
import { isCodeSchema, scanFolder } from '../disk/schema-files.js';
import { DEPENDENCIES_FOLDER } from '../emit/layout.js';
import type { PackageOptions } from '../read/catalog-file.js';
import { declaresItself, isSchemaFile, salvageId } from '../read/classify.js';
import { rootId } from '../spec/identifiers.js';
import { isObject } from '../spec/json.js';
import { resolveWithoutFragment } from '../spec/uri.js';
import type { FileSource } from './file-source.js';
import { catalogBase } from './from-catalog.js';
import type { PackageScope } from './package-scope.js';

export interface ScanOptions extends PackageOptions {
  /** Folders and files that hold outputs. */
  ignored?: string[];
  /** Whether the config names a file as data. */
  isData?(file: string): boolean;
  progress?: (done: number, total: number) => void;
}

/** Adds a file if it is a schema, and notes it as left out if it is an example document. */
function consider(scope: PackageScope, source: FileSource, registry: () => ScopedRegistry): void {
  let verdict: boolean | string;
  try {
    verdict = isSchemaFile(source.read());
  } catch (thrown) {
    if (!(thrown instanceof CatalogError)) throw thrown;
    scope.adopt(source, attempt([], () => salvageId(source.text(readLeniently).content)) ?? '');
    return;
  }
  if (verdict === true) scope.adopt(source);
  else scope.leftOut.add(source);
  if (verdict === false && isObject(source.value) && rootId(source.value))
    scope.leftOutById.set(identify(source.value, source).uri, source);
  if (typeof verdict !== 'string') return;
  const meta = resolveWithoutFragment(verdict, source.fileUri);
  // It can be told only when all the other files are in.
  scope.tasks.push(() => {
    const find = () => registry().inPackages(registry().mapped(meta, scope), { scope, vendored: true });
    const named = source.known ? undefined : attempt([], find);
    if (named && isMetaSchema(registry(), named)) scope.adopt(source);
  });
}

/** Data may have a `type` or `properties` of its own, so the config's word counts for more than its look. */
function isNamedAsData(source: FileSource, { isData }: ScanOptions): boolean {
  return Boolean(isData?.(source.absolute)) && !declaresItself(attempt([], () => source.read()));
}

/** Adds the schemas in some folders to a scope, and returns the files that are schemas written in code. */
export function addFolders(
  scope: PackageScope,
  folders: string[],
  options: ScanOptions,
  registry: () => ScopedRegistry,
): FileSource[] {
  scope.defaults = options;
  const sources = new Set<FileSource>();
  for (const folder of folders) {
    if (scope.confined && !isInside(scope.root, realPath(folder)))
      throw scope.outside(scope.pathOf(folder), { file: scope.shown(scope.root) });
    if (!isFolder(folder) || !isSpeltAsOnDisk(scope.root, folder)) {
      throw failure('missing-folder', 'There is no such folder of schemas', {
        file: scope.shown(folder),
        hint: scope.confined
          ? `Correct "schemas" for ${scope.name} under "packages".`
          : 'Create it, or correct the "schemas" option; letter case counts.',
      });
    }
    scope.folders.push(folder);
    const base = scope.pathOf(folder);
    const enters = (each: string) =>
      !options.ignored?.includes(each) && (!scope.confined || isInside(scope.root, realPath(each)));
    const { files, catalogs } = scanFolder(folder, options, enters);
    // A build may have emitted its copies into the very folder that they come from.
    const copies = catalogs
      .filter((file) => !scope.confined && !options.ignored?.includes(path.join(folder, file)))
      .flatMap((file) =>
        [base, DEPENDENCIES_FOLDER].map((each) => `${path.posix.join(toPosix(catalogBase(file)), each)}/`),
      );
    for (const file of files) {
      if (copies.some((prefix) => file.startsWith(prefix)) || options.ignored?.includes(`${folder}${path.sep}${file}`))
        continue;
      const source = scope.source(base ? `${base}/${file}` : file);
      source.group ??= file.slice(0, Math.max(0, file.lastIndexOf('/')));
      source.dialect = options.dialect;
      source.nullable = options.nullable;
      sources.add(source);
    }
  }
  const code: FileSource[] = [];
  let done = 0;
  for (const source of sources) {
    if (isCodeSchema(source.path)) code.push(source);
    else if (!source.known && !isNamedAsData(source, options)) consider(scope, source, registry);
    options.progress?.(++done, sources.size);
  }
  return code;
}
