import path from 'node:path';
import { createRegistry } from '../catalog/create.js';
import { detailsAt } from '../catalog/document.js';
import { Scope } from '../catalog/scope.js';
import { reportMisses } from '../check/references.js';
import { attempt, type Diagnostic, error, isError, warning } from '../diagnostics/diagnostic.js';
import { PACKING } from '../disk/npm.js';
import { isFile, isFolder, isInside, realPath, relativeTo, resolvePath } from '../disk/paths.js';
import { type Link, reach } from '../link/reach.js';
import { catalogCandidates, Dependencies } from '../packages/dependencies.js';
import { declaredIn, type Package, PackageGraph, RUN_TIME_FIELDS } from '../packages/package-graph.js';
import { type Inspection, openAll, sourceOf } from '../project/inspect.js';
import { type Project, sourcesOf } from '../project/project.js';
import type { FileSource } from '../sources/file-source.js';
import type { PackageFolder } from '../sources/package-folder.js';
import type { PackageScope } from '../sources/package-scope.js';
import { groupBy } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { valueAt } from '../spec/pointer.js';
import { decode } from '../spec/uri.js';
import { buildOutput, staleOptions } from './catalog-output.js';
import { exportedFolders, importedFolder } from './module-patterns.js';
import { packedFiles } from './packed-files.js';
import { checkPackedTypes } from './published-types.js';

const GENERATE = 'Run "schema-catalog generate", or the build that emits it.';

function notPacked(scope: PackageScope, sources: FileSource[], catalog: string): Diagnostic[] {
  return [...groupBy(sources, (source) => source.path.split('/')[0]).entries()].map(([top, [first, ...others]]) => {
    const more = others.length ? ` and ${others.length} more in ${top}` : '';
    return error('not-packed', `Consumers need ${first?.path}${more}, which npm would not pack`, {
      file: scope.shown(catalog),
      hint:
        first && isFile(first.absolute)
          ? `Add "${top}" to "files" in package.json, or take it out of .npmignore or .gitignore.`
          : 'Generate the catalog again.',
    });
  });
}

/** One warning for each package that the schemas refer to and that a consumer would not get with them. */
function undeclared({ graph }: Dependencies, published: PackageScope, links: Link[]): Diagnostic[] {
  const declared = declaredIn(graph.project.manifest, RUN_TIME_FIELDS).map(
    (name) => graph.project.dependencies.get(name)?.root,
  );
  const targetOf = (link: Link): PackageFolder | undefined => sourceOf(link.resource.document).scope;
  const outgoing = links.filter((link) => sourceOf(link.from.resource.document).scope === published);
  return [...groupBy(outgoing, targetOf)].flatMap(([scope, [first]]) => {
    if (!scope || !first || scope === published || declared.includes(scope.root)) return [];
    return warning(
      'undeclared-dependency',
      `This refers into ${scope.name}, which is not a run-time dependency, so consumers may not have it`,
      {
        ...detailsAt(first.from, `/${first.keyword}`),
        hint: `Add ${scope.name} to "dependencies" or "peerDependencies" in package.json.`,
      },
    );
  });
}

/** An id whose schema, in the packed catalog, is missing, gone from the sources, or neither the source nor its copy. */
function outdatedId(project: Project, inspection: Inspection, published: PackageScope): string | undefined {
  const { catalog, files } = buildOutput(project, inspection, { copies: 'own' });
  const expected = new Map(
    catalog.groups.flatMap(({ baseLocation, schemas }) =>
      schemas.map(({ id, location }) => [id, decode(baseLocation + location)]),
    ),
  );
  const differs = (id: string, location: string): boolean => {
    const [entry] = published.entries.get(id) ?? [];
    const [copy, packed] = [files.get(location), entry && attempt([], () => entry.source.read())];
    return (
      !entry ||
      (copy !== undefined &&
        packed !== undefined &&
        !equal(packed, JSON.parse(copy)) &&
        !project.own.entries.get(id)?.some(({ source }) => equal(packed, source.document?.root.schema)))
    );
  };
  const known = (id: string) => expected.has(id) || attempt([], () => project.registry.peek(id, id));
  return (
    [...expected].find(([id, location]) => differs(id, location))?.[0] ??
    [...published.entries.keys()].find((id) => !known(id))
  );
}

/** pnpm, Lerna and Changesets publish the folder that `publishConfig.directory` names, and nothing around it. */
function publishedFolder({ config, dependencies }: Project): string {
  const directory = valueAt(dependencies.graph.project.manifest, '/publishConfig/directory');
  return typeof directory === 'string' ? realPath(resolvePath(config.root, directory)) : config.root;
}

function hintToPack(catalog: string, isFindable: boolean): string {
  return isFindable
    ? `Add "${catalog}" to "files" in package.json.`
    : `Add "schemaCatalog": "${catalog}" to package.json.`;
}

/** An error for each folder of modules that `exports` leads to, and that consumers would not get. */
function modulesNotPacked({ own, config }: Project, { root, manifest }: Package, packed: Set<string>): Diagnostic[] {
  const { outDir } = config.modules ?? {};
  return exportedFolders(manifest, [outDir && relativeTo(root, outDir), importedFolder(manifest, root)])
    .filter((folder) => ![...packed].some((file) => file.startsWith(`${folder}/`)))
    .map((folder) =>
      error('not-packed', `"exports" leads to the modules in ${folder}, which npm would not pack`, {
        file: own.shown(path.join(root, 'package.json')),
        hint: isFolder(path.join(root, folder))
          ? `List "${folder}" and all else that is published under "files", which overrides .gitignore.`
          : 'Run "schema-catalog compile" first.',
      }),
    );
}

/** Holds the package, as npm would pack it, against what a consumer needs. */
export async function checkPublished(project: Project, inspection: Inspection): Promise<Diagnostic[]> {
  if (process.env[PACKING]) return [];
  const { own, config } = project;
  const root = publishedFolder(project);
  const manifest = own.shown(path.join(root, 'package.json'));
  if (root !== config.root && !isFile(path.join(root, 'package.json'))) {
    const hint = 'Build first, or correct publishConfig.directory.';
    return [
      error('not-packed', 'publishConfig.directory names this package to publish, and it is not there', {
        file: manifest,
        hint,
      }),
    ];
  }
  // Not the project's own graph, which the config may have added to.
  const graph = new PackageGraph(root, config.cwd);
  const packed = await packedFiles(root, manifest);
  const candidates = catalogCandidates(graph.project);
  const catalog = candidates.find((file) => packed.has(relativeTo(root, file)));
  if (!catalog) {
    const present = [...candidates, config.out].find((file) => isInside(root, file) && isFile(file));
    const hint = present
      ? hintToPack(relativeTo(root, present), candidates.includes(present))
      : root === config.root
        ? GENERATE
        : `Only publishConfig.directory is published. Run "schema-catalog generate --out-dir ${own.shown(root)}".`;
    return [
      error('not-packed', 'Consumers would find no catalog in the package', {
        file: present ? own.shown(present) : manifest,
        hint,
      }),
    ];
  }

  // The consumer has this package and what it has installed, and nothing of the config.
  const faults: Diagnostic[] = [];
  const dependencies: Dependencies = new Dependencies(graph, config.cwd, new Set(), () => registry);
  dependencies.discover(faults);
  const published = attempt(faults, () => dependencies.fromCatalog(graph.project, catalog));
  if (!published) return faults;
  const consumer = new Scope('-');
  const registry = createRegistry(consumer, [consumer, published, ...dependencies.scopes.values()], {});
  const isPacked = (source: FileSource) => packed.has(source.path.normalize());
  const roots = sourcesOf(published).filter((source) => isFile(source.absolute) && !source.path.startsWith('../'));
  const reached = reach(registry, openAll({ registry }, roots, faults));
  const outdated = inspection.diagnostics.some(isError) ? undefined : outdatedId(project, inspection, published);
  const known = new Set(inspection.misses.map(({ miss }) => miss.message));
  const misses = reached.misses.filter(
    ({ reference, miss }) => !known.has(miss.message) && !registry.isExternal(miss, reference.place),
  );
  const hint =
    'It resolves here only through the config, which consumers do not see. Generate the catalog again, depend on the package that has it, or vendor it.';
  return [
    ...dependencies.faults,
    ...faults,
    ...notPacked(
      published,
      sourcesOf(published).filter((source) => !isPacked(source) && !source.path.startsWith('../')),
      catalog,
    ),
    ...(outdated
      ? [
          error('stale-catalog', `The catalog that would be packed is out of date for ${outdated}`, {
            file: own.shown(catalog),
            hint: GENERATE,
          }),
        ]
      : staleOptions(project, catalog)),
    ...reportMisses(misses, hint),
    ...undeclared(dependencies, published, reached.links),
    ...modulesNotPacked(project, graph.project, packed),
    ...checkPackedTypes(project, root, packed),
  ];
}
