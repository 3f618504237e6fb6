import path from 'node:path';
import type { ScopedRegistry } from '../catalog/scoped-registry.js';
import { DEFAULT_FOLDER } from '../config/resolve-config.js';
import { attempt, type Diagnostic, failure, warning } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { isFile, isInstalled, resolvePath } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { type PackageOptions, readCatalogFile } from '../read/catalog-file.js';
import { addCatalog, CATALOG_PLACES } from '../sources/from-catalog.js';
import { addFolders } from '../sources/from-folders.js';
import type { PackageFolder } from '../sources/package-folder.js';
import { PackageScope } from '../sources/package-scope.js';
import { cached, groupBy, listOf, uniqueNames } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { addLinked, linkedSources } from './linked-package.js';
import { byDistance, type Package, type PackageGraph } from './package-graph.js';

/** The catalog files that a package could have, first choice first. */
export function catalogCandidates({ root, manifest }: Pick<Package, 'root' | 'manifest'>): string[] {
  const places = typeof manifest.schemaCatalog === 'string' ? [manifest.schemaCatalog] : CATALOG_PLACES;
  return places.map((place) => resolvePath(root, place));
}

/** Gives a scope to each package that takes part, and tells each which others it sees. */
export class Dependencies {
  /** Those that every package can fall back on. */
  readonly scopes = new Map<Package, PackageScope>();
  /** Those that only the package whose catalog lists them can see. */
  readonly privateScopes: PackageScope[] = [];
  /** What the project lists under `packages`, or maps into. */
  readonly listings = new Map<PackageFolder, [name: string, options: PackageOptions]>();
  /** Faults that leave the rest usable. */
  readonly faults: Diagnostic[] = [];
  private readonly privateByOwner = new Map<Package, PackageScope[]>();

  constructor(
    readonly graph: PackageGraph,
    private readonly cwd: string,
    private readonly inputs: Set<string>,
    private readonly registry: () => ScopedRegistry,
  ) {}

  /** A new scope for a package, which sees what that package depends on. */
  scopeFor(owner: Package, confined = true): PackageScope {
    const scope = new PackageScope(owner.name, owner.root, confined, this.cwd);
    let ranks: PackageScope[][] | undefined;
    scope.ranks = () => {
      ranks ??= this.ranksOf(owner, scope);
      return ranks;
    };
    return scope;
  }

  private ranksOf(owner: Package, scope: PackageScope): PackageScope[][] {
    const listed = this.privateByOwner.get(owner) ?? [];
    // Packages that one catalog lists may refer to each other without declaring it.
    const siblings = this.privateScopes.filter(
      (each) => each !== scope && scope.listedBy && each.listedBy === scope.listedBy,
    );
    const [direct = [], ...further] = byDistance(owner).map((rank) =>
      rank.flatMap((each) => this.scopes.get(each) ?? []),
    );
    const unlisted = direct.filter((each) => !listed.some(({ root }) => root === each.root));
    return [[...listed, ...unlisted], ...further, siblings].filter((rank) => rank.length);
  }

  /** Takes in a package that the project names, though it has no catalog. */
  list(name: string, options: PackageOptions): void {
    const { graph } = this;
    const direct = graph.find(name, graph.project);
    const installed = new Set([
      ...(direct ? [direct] : []),
      ...graph.all().filter((each) => each.name === name && each !== graph.project),
    ]);
    if (!installed.size) {
      throw failure('missing-package', `The package ${name}, which "packages" names, is not installed`, {
        hint: suggest(name, graph.project.dependencies.keys()) ?? `Install it: npm install ${name}`,
      });
    }
    if (direct) graph.project.dependencies.set(name, direct);
    for (const each of installed) this.listPackage(each, name, options);
  }

  listPackage(owner: Package, name: string, options: PackageOptions): PackageScope {
    return cached(this.scopes, owner, () => {
      const scope = this.scanned(owner, options);
      this.listings.set(scope, [name, options]);
      return scope;
    });
  }

  private scanned(owner: Package, options: PackageOptions): PackageScope {
    const scope = this.scopeFor(owner);
    const folders = listOf(options.schemas ?? DEFAULT_FOLDER).map((folder) => resolvePath(owner.root, folder));
    scope.tasks.push(() => attempt(this.faults, () => addFolders(scope, folders, options, this.registry)));
    return scope;
  }

  /**
   * Reads the catalogs of all installed packages, and finds the schemas of linked ones. The damaged ones add to
   * `fatal`.
   */
  discover(fatal: Diagnostic[]): void {
    for (const owner of this.graph.all()) {
      if (owner === this.graph.project || this.scopes.has(owner)) continue;
      const candidates = catalogCandidates(owner);
      if (!isInstalled(owner.root))
        for (const file of [...candidates, path.join(owner.root, 'package.json')]) this.inputs.add(file);
      const [file, ...others] = candidates.length > 1 ? candidates.filter(isFile) : candidates;
      if (file) this.inputs.add(file);
      attempt(fatal, () => {
        const scope =
          (isInstalled(owner.root) ? undefined : this.fromSources(owner, file)) ??
          (file && this.fromCatalog(owner, file));
        if (!scope) return;
        this.scopes.set(owner, scope);
        for (const other of others) this.compare(scope, file!, other);
      });
    }
  }

  private fromSources(owner: Package, named: string | undefined): PackageScope | undefined {
    const catalog = named && isFile(named) ? named : undefined;
    const sources = linkedSources(owner, catalog, this.cwd, this.inputs);
    if (!sources) return undefined;
    const scope = this.scopeFor(owner);
    return this.withListed(owner, scope, addLinked(scope, sources, catalog, this.registry, this.faults));
  }

  fromCatalog(owner: Package, file: string): PackageScope {
    const scope = this.scopeFor(owner);
    return this.withListed(owner, scope, addCatalog(scope, file, this.faults).packages);
  }

  private withListed(owner: Package, scope: PackageScope, packages: Record<string, PackageOptions> = {}): PackageScope {
    const listed = Object.entries(packages).flatMap(([name, options]) => {
      // One that is not installed shows when a ref needs it.
      const found = this.graph.find(name, owner) ?? this.graph.all().find((each) => each.name === name);
      return found && found !== this.graph.project
        ? Object.assign(this.scanned(found, options), { listedBy: scope })
        : [];
    });
    this.privateScopes.push(...listed);
    if (listed.length) this.privateByOwner.set(owner, listed);
    return scope;
  }

  private compare(scope: PackageScope, used: string, other: string): void {
    const idsOf = (file: string) =>
      attempt([], () => readCatalogFile(parseFile(file, file)))
        ?.groups.flatMap((group) => group.schemas.map((entry) => entry.id))
        .sort();
    if (equal(idsOf(used), idsOf(other))) return;
    this.faults.push(
      warning(
        'conflicting-catalogs',
        `${scope.name} has two catalogs that disagree; ${scope.pathOf(used)} is used and not ${scope.pathOf(other)}`,
        {
          file: scope.shown(other),
          hint: 'Its package.json can choose one, with the field "schemaCatalog".',
        },
      ),
    );
  }

  /** Gives each scope a key of its own: the version is added where one package is installed several times. */
  assignKeys(scopes: PackageScope[]): void {
    const unique = uniqueNames('~');
    for (const [name, group] of groupBy(scopes, (scope) => scope.name)) {
      for (const scope of group) {
        const { version } = this.graph.at(scope.root).manifest;
        scope.key = unique(group.length > 1 && scope.confined ? `${name}@${version}` : name);
      }
    }
  }
}
