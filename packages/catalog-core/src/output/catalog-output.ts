import path from 'node:path';
import { isDescription } from '../catalog/description-places.js';
import type { Document, Resource } from '../catalog/document.js';
import { applyMappings } from '../catalog/mappings.js';
import { isBuiltIn } from '../catalog/open.js';
import type { ResolvedConfig } from '../config/resolve-config.js';
import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { folded, relativeTo } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { catalogFileOf, type Listing } from '../emit/catalog-file.js';
import { copyText } from '../emit/copy.js';
import { carried } from '../emit/excerpt.js';
import { DEPENDENCIES_FOLDER } from '../emit/layout.js';
import type { Link } from '../link/reach.js';
import { type Inspection, sourceOf } from '../project/inspect.js';
import type { Project } from '../project/project.js';
import { type CatalogFile, readCatalogFile } from '../read/catalog-file.js';
import type { FileSource } from '../sources/file-source.js';
import { catalogBase, JAVA_FOLDER } from '../sources/from-catalog.js';
import type { PackageFolder } from '../sources/package-folder.js';
import type { PackageScope } from '../sources/package-scope.js';
import { cached, groupBy } from '../spec/collections.js';
import { equal, isObject } from '../spec/json.js';
import { resolveWithoutFragment } from '../spec/uri.js';
import { assignIds, namesById, type OutputIds } from '../transform/output-ids.js';

/** A catalog, and the files to write with it, by their paths from the folder that its locations start at. */
export interface Output {
  catalog: CatalogFile;
  files: Map<string, string>;
}

/** Where the schemas are to be: copied beside the catalog, with or without those of dependencies, or where they are. */
export type Placement = { copies: 'own' | 'all' } | { copies?: undefined; base: string };

/** Among the project's schemas with one id, the one that a lookup finds keeps it; another file goes by its URI. */
function ownNaming({ registry, own }: Project, { links }: Inspection): OutputIds {
  const winners = new Map<string, Resource | undefined>();
  for (const [id, entries] of own.entries) if (entries.length > 1) winners.set(id, registry.peek(id, id));
  const targets = new Set(winners.size ? links.map((link) => link.resource) : []);
  const lost = (resource: Resource) =>
    sourceOf(resource.document).scope === own && (winners.get(resource.uri) ?? resource) !== resource;
  const renamed = (resource: Resource) => lost(resource) && !resource.pointer && targets.has(resource);
  return {
    idOf: (resource) => (renamed(resource) ? sourceOf(resource.document).fileUri : resource.uri),
    isFirst: (resource) => !lost(resource) || renamed(resource),
  };
}

/** A path into one of several installed versions names that version, which a consumer may not have. */
function withoutVersion(own: PackageScope, uri: string): string {
  const [nearest = []] = own.ranks().filter((rank) => rank.some((scope) => uri.startsWith(`npm:/${scope.name}@`)));
  const versions = nearest.filter((scope) => uri.startsWith(`npm:/${scope.name}@`));
  const [only] = versions;
  return only && versions.length === 1 && uri.startsWith(only.keyPrefix)
    ? only.prefix + uri.slice(only.keyPrefix.length)
    : uri;
}

/** The part of the config that consumers need, because the package's own refs rely on it. */
function configForConsumers(project: Project, { links }: Inspection): Pick<CatalogFile, 'packages' | 'mappings'> {
  const { own, dependencies } = project;
  const used = new Set<string>();
  const scopes = new Set<PackageFolder>();
  if (!own.mappings && !dependencies.listings.size) return {};
  for (const { from, value, resource } of links) {
    const { scope } = sourceOf(from.resource.document);
    if (scope !== own && !dependencies.listings.has(scope)) continue;
    scopes.add(sourceOf(resource.document).scope);
    applyMappings(own.mappings, resolveWithoutFragment(value, from.resource.uri), used);
  }
  // Spelt out, so that the catalog does not depend on how the config orders or abbreviates them.
  const packages = [...dependencies.listings]
    .filter(([scope]) => scopes.has(scope))
    .map(([, [name, { schemas, include, exclude, dialect, nullable }]]) => [
      name,
      { schemas, include, exclude, dialect, nullable },
    ]);
  return {
    packages: Object.fromEntries(packages),
    mappings: Object.fromEntries(
      [...(own.mappings ?? [])]
        .filter(([key]) => used.has(key))
        .map(([key, target]) => [key, withoutVersion(own, target)]),
    ),
  };
}

/** Without the paths of this machine, and without what was left undefined. */
function validatorOptions({ config }: Project): object {
  const { module, ...options } = config.validator ?? {};
  return JSON.parse(JSON.stringify({ ...options, module: module && relativeTo(config.root, module) }));
}

/** A warning if the options in a catalog are not the config's. */
export function staleOptions(project: Project, file: string): Diagnostic[] {
  const shown = project.own.shown(file);
  if (equal(readCatalogFile(parseFile(file, shown)).validator ?? {}, validatorOptions(project))) return [];
  return [
    warning('stale-catalog', 'The catalog does not have the "validator" options of the config', {
      file: shown,
      hint: 'Run "schema-catalog generate". They are for the schema: imports in the code that you publish.',
    }),
  ];
}

/** The ids that some documents refer to and that live elsewhere, so that they are no fault for consumers either. */
function externalIn({ external }: Inspection, documents: Document[]): string[] {
  const listed = new Set(external.length ? documents : []);
  return external.flatMap(({ reference, miss }) => (listed.has(reference.place.resource.document) ? miss.uri! : []));
}

/** Where in an output folder the catalog goes. One for the Java tool stays in a `META-INF`. */
export function catalogPathIn(folder: string, { out }: ResolvedConfig): string {
  return path.basename(folder) === JAVA_FOLDER ? path.basename(out) : relativeTo(catalogBase(out), out);
}

/** Gives each copy a path of its own that ends in `.json`. A file that is JSON already keeps its name. */
function copyPaths(project: Project, sources: FileSource[]): (source: FileSource) => string {
  const natural = ({ scope, path: inPackage }: FileSource) =>
    scope === project.own
      ? inPackage
      : path.posix.join(DEPENDENCIES_FOLDER, scope.key.replace(/(^|[/\\])\.\.(?=[/\\]|$)/g, '$1_'), inPackage);
  const isJson = (source: FileSource) => /\.json$/i.test(source.path);
  const taken = new Set([folded(catalogPathIn('', project.config))]);
  const take = (name: string) => taken.size < taken.add(folded(name)).size;
  const kept = new Set(sources.filter((source) => isJson(source) && take(natural(source))));
  return (source) => {
    if (kept.has(source)) return natural(source);
    const stem = natural(source).replace(/\.[a-z]\w*$/i, '');
    let name = `${stem}.json`;
    for (let number = 2; !take(name); number++) name = `${stem}-${number}.json`;
    return name;
  };
}

function groupOf(project: Project, source: FileSource): string {
  const folder = source.group ?? path.posix.dirname(source.path).replace(/^\.$/, '');
  return source.scope === project.own ? folder : path.posix.join(source.scope.key, folder);
}

export function buildOutput(project: Project, inspection: Inspection, placement: Placement): Output {
  const { own, config } = project;
  const whole = placement.copies === 'all';
  const documents = whole ? [...new Set([...inspection.own, ...inspection.documents])] : inspection.own;
  const local = ownNaming(project, inspection);
  const naming = whole ? wholeNaming(documents, inspection.links, local) : local;

  // In a copy, a ref cannot count on the path of its file or of its target, nor in a whole output on mappings.
  const needsId = (link: Link): boolean =>
    !isBuiltIn(link.resource.document) &&
    (whole || Boolean(link.fallback) || sourceOf(link.resource.document).scope === own) &&
    !namesById(link, naming.idOf);
  let linksFrom: Map<Document, Link[]> | undefined;
  const textOf = (document: Document): string => {
    linksFrom ??= groupBy(inspection.links, (link) => link.from.resource.document);
    return copyText(
      document,
      carried(document, inspection.excerpts).value,
      (linksFrom.get(document) ?? []).filter(needsId),
      naming.idOf,
    );
  };

  const files = new Map<string, string>();
  const listings: Listing[] = [];
  const copyPath = placement.copies && copyPaths(project, documents.map(sourceOf));
  const folders = new Map<string, string>();
  const inPlace = (source: FileSource, base: string): string => {
    const inPackage = source.generated?.path ?? source.path;
    const cut = inPackage.lastIndexOf('/') + 1;
    const folder = cached(folders, inPackage.slice(0, cut), () =>
      relativeTo(base, own.absolute(inPackage.slice(0, cut))),
    );
    return (folder && `${folder}/`) + inPackage.slice(cut);
  };
  const aliases = aliasesOf(project, inspection, placement);
  for (const document of documents) {
    const source = sourceOf(document);
    const resources = carried(document, inspection.excerpts).resources.filter(naming.isFirst);
    if (!resources.length) continue;
    const at = copyPath ? copyPath(source) : inPlace(source, (placement as { base: string }).base);
    if (copyPath || source.generated) files.set(at, textOf(document));
    const { schema } = document.root;
    const dialect = isObject(schema) && schema.$schema ? undefined : source.dialect;
    const common = {
      path: at,
      group: groupOf(project, source),
      dialect,
      nullable: source.nullable,
      isDescription: isDescription(document),
    };
    for (const resource of resources) {
      listings.push({
        id: naming.idOf(resource),
        declaredId: resource.declaredId,
        pointer: resource.pointer,
        ...common,
      });
    }
    for (const id of aliases.get(source) ?? [])
      if (id !== document.root.uri) listings.push({ id, pointer: '', ...common });
  }
  const settings = {
    ...(!whole && configForConsumers(project, inspection)),
    external: externalIn(inspection, documents),
    validator: whole ? {} : validatorOptions(project),
  };
  return { files, catalog: catalogFileOf(config.name ?? own.name, listings, settings) };
}

function wholeNaming(documents: Document[], links: Link[], local: OutputIds): OutputIds {
  const kept = (resource: Resource) => local.isFirst(resource) && local.idOf(resource) === resource.uri;
  const ids = assignIds({ documents, links }, 'An output folder holds one body for each id.', kept);
  return {
    idOf: (resource) => (kept(resource) ? ids.idOf(resource) : local.idOf(resource)),
    isFirst: (resource) => (kept(resource) ? ids.isFirst(resource) : local.isFirst(resource)),
  };
}

/** The further ids to list a file under: the URL that it was vendored from, and the path by which refs name code. */
function aliasesOf({ own }: Project, { links }: Inspection, { copies }: Placement): Map<FileSource, Set<string>> {
  const aliases = new Map<FileSource, Set<string>>();
  const add = (source: FileSource, id: string) => cached(aliases, source, () => new Set<string>()).add(id);
  for (const [id, entries] of own.entries) {
    for (const { source, pointer } of entries)
      if (source.vendored && !pointer && entries.length === 1) add(source as FileSource, id);
  }
  for (const link of copies ? [] : links) {
    const target = sourceOf(link.resource.document);
    if (target.generated && !namesById(link, (resource) => resource.uri)) add(target, target.fileUri);
  }
  return aliases;
}
