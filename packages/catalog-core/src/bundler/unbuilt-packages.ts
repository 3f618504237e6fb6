import path from 'node:path';
import { attempt } from '../diagnostics/diagnostic.js';
import { listFiles } from '../disk/list-files.js';
import { manifestFolderAround } from '../disk/manifests.js';
import { isFile, realPath } from '../disk/paths.js';
import { readLeniently } from '../disk/read-file.js';
import { isSourceName } from '../disk/source-files.js';
import { catalogCandidates } from '../packages/dependencies.js';
import { declaredIn, isThisTool, type Package, PackageGraph, RUN_TIME_FIELDS } from '../packages/package-graph.js';
import { importsIn } from '../read/imports.js';
import { isOurSpecifier } from './our-specifiers.js';

const isScript = (name: string): boolean => /\.[cm]?js$/.test(name) || isSourceName(name);

function importsSchemas({ root }: Package): boolean {
  return listFiles(root, { onUnreadable() {} })
    .filter(isScript)
    .some((name) => {
      const text = attempt([], () => readLeniently(path.join(root, name), name));
      return (
        text &&
        /['"`](virtual:)?schema[:-]/.test(text.content) &&
        importsIn(text).some(({ specifier }) => isOurSpecifier(specifier))
      );
    });
}

/**
 * The installed packages whose code still has `schema:` imports, and those that depend on them. Node cannot run them as
 * they are. Only packages that have a catalog, or depend on one or on this tool, are searched.
 */
export function unbuiltPackages(folder: string): string[] {
  const root = manifestFolderAround(folder);
  const graph = root && attempt([], () => new PackageGraph(realPath(root), folder));
  if (!graph) return [];
  const installed = graph.all().filter((each) => each !== graph.project && !isThisTool(each.name));
  const withCatalog = new Set(installed.filter((each) => catalogCandidates(each).some(isFile)));
  const mayImport = (each: Package) =>
    withCatalog.has(each) ||
    [...each.dependencies.values()].some((dependency) => withCatalog.has(dependency)) ||
    declaredIn(each.manifest, [...RUN_TIME_FIELDS, 'devDependencies']).some(isThisTool);
  const unbuilt = new Set(installed.filter((each) => mayImport(each) && importsSchemas(each)));
  for (const known of unbuilt)
    for (const each of installed) if ([...each.dependencies.values()].includes(known)) unbuilt.add(each);
  const names = graph
    .all()
    .flatMap(({ dependencies }) => [...dependencies].flatMap(([name, each]) => (unbuilt.has(each) ? name : [])));
  return [...new Set(names)];
}
