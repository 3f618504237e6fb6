import path from 'node:path';
import { readExternal } from '../catalog/external.js';
import { readMappings } from '../catalog/mappings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isInside, realPath } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { CATALOG_NAME, type CatalogFile, type CatalogGroup, readCatalogFile } from '../read/catalog-file.js';
import { decode, isAbsolute, resolveWithoutFragment, splitFragment } from '../spec/uri.js';
import type { PackageScope } from './package-scope.js';

/** Where the Java tool looks for a catalog. */
export const JAVA_FOLDER = 'META-INF';

/** Where a package's catalog may be, first choice first, unless its package.json says. */
export const CATALOG_PLACES = [CATALOG_NAME, `dist/${CATALOG_NAME}`, `${JAVA_FOLDER}/${CATALOG_NAME}`];

/** The folder that a catalog's locations are relative to. */
export function catalogBase(file: string): string {
  const folder = path.dirname(file);
  return path.basename(folder) === JAVA_FOLDER ? path.dirname(folder) : folder;
}

const PLAIN_PATH = /^[\w@-][\w.@-]*(\/[\w@-][\w.@-]*)*$/;

/** The path in the package that a location stands for. It begins with `../` if the location leaves the package. */
function pathFor(base: string, location: string): string {
  if (PLAIN_PATH.test(location)) return base ? `${base}/${location}` : location;
  const written = decode(location).replaceAll('\\', '/');
  if (isAbsolute(location) || written.startsWith('/')) return `../${written}`;
  return path.posix.join(base, written, '.').replace(/^\.\.$/, '../');
}

/**
 * Adds what a catalog lists to a scope. No schema is read. A location outside the package adds to `faults` when the
 * scope is filled.
 */
export function addCatalog(
  scope: PackageScope,
  file: string,
  faults: Diagnostic[],
  {
    vendored = false,
    keeps,
  }: { vendored?: boolean; keeps?(inPackage: string, id: string, fragment: string): boolean } = {},
): CatalogFile {
  if (scope.confined && !isInside(scope.root, realPath(file)))
    throw scope.outside(scope.pathOf(file), { file: scope.shown(file) });
  const parsed = parseFile(file, scope.shown(file));
  const catalog = readCatalogFile(parsed);
  const base = scope.pathOf(catalogBase(file));
  if (!vendored) {
    scope.published = true;
    scope.mappings = readMappings(catalog.mappings, scope.prefix);
    scope.external = readExternal(catalog.external, scope.prefix);
  }
  const addGroup = ({ name, baseLocation, dialect, nullable, schemas }: CatalogGroup, groupIndex: number): void => {
    for (const [index, { id: written, location, declaredId }] of schemas.entries()) {
      const [address, fragment] = splitFragment(isAbsolute(location) ? location : baseLocation + location);
      const inPackage = pathFor(base, address);
      if (inPackage.startsWith('../')) {
        const pointer = `${catalog.groupsPointer}/${groupIndex}/schemas/${index}/location`;
        faults.push(...scope.outside(`The location ${address}`, { ...parsed.locate(pointer), pointer }).diagnostics);
        if (!scope.confined) continue;
      }
      if (keeps && !keeps(inPackage, written, fragment)) continue;
      const source = scope.source(inPackage);
      const id = resolveWithoutFragment(written, isAbsolute(written) ? '' : source.fileUri);
      // A file may be listed under several ids; the one that it declares is its base.
      if (!fragment && (declaredId || !source.listed)) source.listedAs = id;
      source.known = true;
      source.listedGroup = name;
      source.dialect = dialect;
      source.nullable = nullable;
      source.vendored = vendored;
      scope.add({
        id,
        source,
        pointer: fragment && decode(fragment),
        declaredId: declaredId && splitFragment(declaredId)[0],
      });
    }
  };
  for (const [index, group] of catalog.groups.entries())
    scope.waiting.add({ schemas: group.schemas, add: () => addGroup(group, index) });
  // A linked package's descriptions are found by its scan.
  for (const location of keeps ? [] : (catalog.descriptions ?? [])) {
    const inPackage = pathFor(base, location);
    if (!inPackage.startsWith('../')) scope.descriptions.add(scope.source(inPackage));
  }
  return catalog;
}
