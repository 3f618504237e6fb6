import path from 'node:path';
import { createRegistry, type LoaderOptions, type Schemas } from '../catalog/create.js';
import { readExternal } from '../catalog/external.js';
import { readMappings } from '../catalog/mappings.js';
import type { ScopedRegistry } from '../catalog/scoped-registry.js';
import { checkOptions, PROJECT_RULES, type ProjectOptions } from '../config/options.js';
import { isLocalPath, type ResolvedConfig, resolveConfig, schemaFolders } from '../config/resolve-config.js';
import { attempt, type Diagnostic, throwOnError } from '../diagnostics/diagnostic.js';
import { globMatcher } from '../disk/globs.js';
import { manifestFolderAround } from '../disk/manifests.js';
import { isFile, isFolder, isInside, isInstalled, realPath, resolvePath } from '../disk/paths.js';
import type { ReachOptions } from '../link/reach.js';
import { Dependencies } from '../packages/dependencies.js';
import { PackageGraph, type Relocate } from '../packages/package-graph.js';
import { CATALOG_NAME } from '../read/catalog-file.js';
import type { FileSource } from '../sources/file-source.js';
import { addCatalog, catalogBase } from '../sources/from-catalog.js';
import { addCodeSchemas } from '../sources/from-code.js';
import { addFolders } from '../sources/from-folders.js';
import type { PackageScope } from '../sources/package-scope.js';
import { listOf } from '../spec/collections.js';
import { encodePath, splitFragment } from '../spec/uri.js';
import { strayIdHints } from './stray-schemas.js';

export type Progress = (done: number, total: number) => void;

/** What a caller adds to the options when it opens a project. */
export interface Opening extends LoaderOptions {
  inMemory?: Schemas;
  /** Folders that outputs go to, and that are not to be scanned. */
  ignored?: string[];
  /** Never search the disk for the sake of a hint, which a running server should not. */
  withoutSearch?: boolean;
  /** Leave out what was vendored. */
  withoutVendored?: boolean;
  /** Gains the files that the project depends on besides its schemas, even if opening it fails. */
  inputs?: Set<string>;
  progress?: Progress;
  /** For an earlier version of a project, whose root is the working directory. */
  earlier?: {
    relocate: Relocate;
    /** Unless it is, no code is run and nothing outside the root is read. */
    isTrusted: boolean;
    /** What lists its schemas, in place of a scan. */
    catalog?: string | undefined;
  };
}

/** A package on disk with its config, its schemas and those of all that it has installed. */
export class Project {
  readonly own: PackageScope;
  readonly dependencies: Dependencies;
  readonly registry: ScopedRegistry;
  /** The schema folders, whether or not the default one exists. */
  readonly folders: string[];
  /** Kept while the project is watched, so that a check after an edit follows only the refs that it touches. */
  knownLinks: ReachOptions['known'];
  /** The schemas written in code that were not run. */
  unread: FileSource[] = [];
  private readonly scopes: PackageScope[];

  private constructor(
    readonly config: ResolvedConfig,
    readonly inputs: Set<string>,
    { inMemory, loaders, cache, earlier }: Opening,
  ) {
    // npm and pnpm each write one of the last two when they have installed.
    for (const name of ['package.json', 'node_modules/.package-lock.json', 'node_modules/.modules.yaml'])
      inputs.add(path.join(config.root, name));
    const graph = new PackageGraph(config.root, config.cwd, earlier?.relocate);
    this.dependencies = new Dependencies(graph, config.cwd, inputs, () => this.registry);
    this.own = this.dependencies.scopeFor(graph.project, earlier?.isTrusted === false);
    this.scopes = [this.own];
    this.folders = schemaFolders(config);
    this.registry = createRegistry(this.own, this.scopes, {
      schemas: inMemory,
      loaders,
      cache,
      dialect: config.dialect,
      nullable: config.nullable,
      strict: config.strict,
    });
  }

  /** Throws on a fault of the config, a folder or a catalog. A fault in a schema waits until that schema is used. */
  static async open(options: ProjectOptions, opening: Opening = {}): Promise<Project> {
    throwOnError(checkOptions(options, PROJECT_RULES));
    const inputs = opening.inputs ?? new Set();
    const { earlier } = opening;
    const project = new Project(await resolveConfig(options, inputs, Boolean(earlier)), inputs, opening);
    const fatal: Diagnostic[] = [];
    const code = earlier?.catalog ? [] : project.addOwn(opening, fatal);
    const listed = earlier?.catalog ? addCatalog(project.own, earlier.catalog, fatal) : undefined;
    // What an earlier version lists may not be at hand, which shows when a ref needs it.
    for (const [name, each] of Object.entries((listed ?? project.config).packages ?? {}))
      attempt(earlier ? [] : fatal, () => project.dependencies.list(name, each));
    project.addDependencies(fatal);
    if (!listed) project.addRedirections(fatal);
    throwOnError(fatal);
    if (!opening.withoutSearch) project.registry.strayHint = strayIdHints(project);
    if (project.own.confined) project.unread = code;
    else await addCodeSchemas(project.own, code, project.config.cwd, inputs);
    return project;
  }

  private addOwn({ ignored = [], progress, withoutVendored }: Opening, fatal: Diagnostic[]): FileSource[] {
    const { config, own } = this;
    const vendorCatalog = path.join(config.vendor, CATALOG_NAME);
    for (const file of [vendorCatalog, ...this.folders]) this.inputs.add(file);
    if (!withoutVendored && isFile(vendorCatalog))
      attempt(fatal, () => addCatalog(own, vendorCatalog, fatal, { vendored: true }));
    own.fill();
    const data = config.data.map(({ folder, glob }) => globMatcher(folder, glob));
    const isData = data.length ? (file: string) => data.some((matches) => matches(file)) : undefined;
    const options = {
      ...config,
      progress,
      isData,
      ignored: [...ignored, config.vendor, config.out, ...listOf(config.modules?.outDir)],
    };
    const folders = config.schemas ?? this.folders.filter(isFolder);
    own.defaults = config;
    return folders.flatMap(
      (folder) => attempt(fatal, () => addFolders(own, [folder], options, () => this.registry)) ?? [],
    );
  }

  private addDependencies(fatal: Diagnostic[]): void {
    const { config, dependencies, scopes } = this;
    dependencies.discover(fatal);
    scopes.push(...dependencies.graph.all().flatMap((each) => dependencies.scopes.get(each) ?? []));
    for (const named of config.catalogs) {
      const file = realPath(named);
      this.inputs.add(file);
      const base = catalogBase(file);
      const owner = dependencies.graph.at(manifestFolderAround(base) ?? base);
      attempt(fatal, () => scopes.push(dependencies.fromCatalog(owner, file)));
    }
    dependencies.assignKeys(this.allScopes());
  }

  private addRedirections(fatal: Diagnostic[]): void {
    const { config } = this;
    const mappings = Object.entries(config.mappings ?? {}).map(([id, to]) => [
      id,
      isLocalPath(to) ? this.uriFor(to) : to,
    ]);
    this.own.external = readExternal(listOf(config.external), this.registry.base);
    this.own.mappings = attempt(fatal, () => readMappings(Object.fromEntries(mappings), this.registry.base));
  }

  /** Those that only one package sees included. */
  allScopes(): PackageScope[] {
    return [...this.scopes, ...this.dependencies.privateScopes];
  }

  /** Without those that only another package's catalog lists. */
  visibleScopes(): PackageScope[] {
    return this.allScopes().filter((scope) => !scope.listedBy);
  }

  /** The scope of the package that a file lies in, if that is not the project. */
  private scopeAround(file: string): PackageScope | undefined {
    const around = this.allScopes().filter((scope) => isInside(scope.root, file));
    const [nearest] = around.sort((left, right) => right.root.length - left.root.length);
    return nearest === this.own || nearest?.root === this.own.root ? undefined : nearest;
  }

  /** The `npm:/` URI of a file or folder. An installed package that it lies in takes part from then on. */
  uriFor(absolute: string): string {
    const { own, dependencies } = this;
    const real = realPath(absolute);
    const scanned =
      own.folders.some((folder) => isInside(folder, absolute)) && !isInstalled(absolute.slice(own.root.length));
    let scope = scanned ? undefined : this.scopeAround(real);
    const installedIn = /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(absolute)?.[0];
    const root = installedIn && !isInside(installedIn, own.root) ? realPath(installedIn) : undefined;
    if (root && scope?.root !== root) {
      const owner = dependencies.graph.at(root);
      scope = dependencies.listPackage(owner, owner.name, { schemas: [], nullable: this.config.nullable });
      this.scopes.push(scope);
    }
    const inPackage = scope
      ? scope.pathOf(real)
      : own.pathOf(isInside(own.root, absolute) || scanned ? absolute : real);
    return (scope ?? own).keyPrefix + encodePath(inPackage);
  }

  /** A ref as a user gives it: an id, or the path of a file, either with a fragment or without. */
  refFor(written: string, from: string = this.config.cwd): string {
    if (!isLocalPath(written)) return written;
    const hash = written.lastIndexOf('#');
    const readings = [
      [written, ''],
      splitFragment(written),
      hash < 0 ? [] : [written.slice(0, hash), written.slice(hash + 1)],
    ];
    const [file, fragment] =
      readings.find(([file]) => file && isFile(resolvePath(from, file))) ??
      (written.startsWith('.') ? splitFragment(written) : []);
    return file ? this.uriFor(resolvePath(from, file)) + (fragment && `#${fragment}`) : written;
  }

  /** The project's own schema files, sorted, vendored ones included. */
  ownSources(): FileSource[] {
    this.registry.entriesOf(this.own);
    return sourcesOf(this.own);
  }
}

export function sourcesOf(scope: PackageScope): FileSource[] {
  scope.fill();
  return scope.sorted().filter((source) => source.known);
}
