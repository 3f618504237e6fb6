import path from 'node:path';
import { createRegistry } from '../catalog/create.js';
import { detailsAt } from '../catalog/document.js';
import { Scope } from '../catalog/scope.js';
import { reportMisses } from '../check/references.js';
import { attempt, type Diagnostic, error, failure, isError, messageOf, warning } from '../diagnostics/diagnostic.js';
import { isFile } from '../disk/paths.js';
import { type Link, reach } from '../link/reach.js';
import { catalogCandidates, Dependencies } from '../packages/dependencies.js';
import { declaredIn, PackageGraph, RUN_TIME_FIELDS } from '../packages/package-graph.js';
import { type Inspection, openAll, sourceOf } from '../project/inspect.js';
import { type Project, sourcesOf } from '../project/project.js';
import type { FileSource } from '../sources/file-source.js';
import type { PackageFolder } from '../sources/package-folder.js';
import type { PackageScope } from '../sources/package-scope.js';
import { groupBy } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { decode } from '../spec/uri.js';
import { buildOutput } from './catalog-output.js';

/** Set while npm is asked, because some versions run `prepare` regardless, and that may run this check. */
const PACKING = 'SCHEMA_CATALOG_PACKING';

const GENERATE = 'Run "schema-catalog generate", or the build that emits it.';

/** The paths that `npm pack` would ship. No script runs, and nothing is written. */
async function packedFiles(root: string): Promise<Set<string>> {
  const [{ execFile }, { promisify }] = await Promise.all([import('node:child_process'), import('node:util')]);
  // Settings that an outer npm passes down, such as a workspace's, would apply to this one too.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(workspace|pack_destination|filter)/i.test(name)),
  );
  try {
    const { stdout } = await promisify(execFile)(
      'npm',
      ['pack', '--dry-run', '--json', '--ignore-scripts', '--offline'],
      {
        cwd: root,
        env: { ...env, [PACKING]: '1' },
        maxBuffer: 1 << 28,
        shell: process.platform === 'win32',
      },
    );
    const [tarball] = Object.values<{ files: { path: string }[] }>(JSON.parse(stdout.slice(stdout.search(/^[[{]$/m))));
    return new Set(tarball?.files.map((file) => file.path.normalize()));
  } catch (thrown) {
    const reason =
      /"summary": "(.*)"/.exec((thrown as { stdout?: string }).stdout ?? '')?.[1] ?? messageOf(thrown).trim();
    throw failure('not-packed', `npm could not tell what it would pack: ${reason}`, {
      file: 'package.json',
      hint: 'The package needs a name and a version, and npm has to be on the PATH.',
    });
  }
}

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

/** Holds the package, as npm would pack it, against what a consumer needs. */
export async function checkPublished(project: Project, inspection: Inspection): Promise<Diagnostic[]> {
  if (process.env[PACKING]) return [];
  const { own, config } = project;
  // Not the project's own graph, which the config may have added to.
  const graph = new PackageGraph(config.root, config.cwd);
  const packed = await packedFiles(config.root);
  const candidates = catalogCandidates(graph.project);
  const catalog = candidates.find((file) => packed.has(own.pathOf(file)));
  if (!catalog) {
    const present = [...candidates, config.out].find(isFile);
    const findable = !present || candidates.includes(present);
    const hint = !present
      ? GENERATE
      : findable
        ? `Add "${own.pathOf(present)}" to "files" in package.json.`
        : `Add "schemaCatalog": "${own.pathOf(present)}" to package.json.`;
    return [
      error('not-packed', 'Consumers would find no catalog in the package', {
        file: own.shown(present ?? path.join(config.root, 'package.json')),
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
      : []),
    ...reportMisses(misses, hint),
    ...undeclared(dependencies, published, reached.links),
  ];
}
