import path from 'node:path';
import { catalogOf } from '../catalog/catalog.js';
import { type Document, resourcesOf } from '../catalog/document.js';
import { type Loader, noteRedirect } from '../catalog/loading.js';
import type { ProjectOptions } from '../config/options.js';
import { CatalogError, failure, throwOnError } from '../diagnostics/diagnostic.js';
import { isInside, realPath, relativeTo } from '../disk/paths.js';
import { writeAtomically } from '../disk/write-file.js';
import { allowList, parseUrl } from '../download/allow-list.js';
import { download } from '../download/download.js';
import { catalogFileOf, type Listing } from '../emit/catalog-file.js';
import { inspect } from '../project/inspect.js';
import { Project } from '../project/project.js';
import { CATALOG_NAME } from '../read/catalog-file.js';
import { isYamlName, parse } from '../read/parse.js';
import { Text } from '../read/text.js';
import type { FileSource } from '../sources/file-source.js';
import { idKeyword, rootId } from '../spec/identifiers.js';
import { isOfficial } from '../spec/infer.js';
import { isObject, type SchemaInput, stringify } from '../spec/json.js';
import { decode, isAbsolute, resolveWithoutFragment } from '../spec/uri.js';

export interface VendorFlags {
  missing?: boolean;
  /** If given, the only URL prefixes besides the origins of the named URLs. */
  allow?: string[];
  /** Sent only to the origins of the named URLs, or with `missing` to the allowed prefixes. */
  headers?: Record<string, string>;
}

const PRIVATE_HOST =
  /^(localhost|.*\.(localhost|internal|local)|(0|10|127)\.[\d.]+|(169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+|\[(:|f[cde]).*)\.?$/;
const isPrivate = (url: URL): boolean => PRIVATE_HOST.test(url.hostname);

/** A path under the vendor folder. Only tame characters are kept; a hash tells apart what that would merge. */
function pathFor(uri: string): string {
  const { host, pathname, search, protocol } = new URL(uri);
  const written = [host, ...pathname.split('/').slice(1).map(decode)];
  const tame = written.map(
    (part) =>
      part
        .toLowerCase()
        .replace(/[^\w.@-]|^\.|\.$|^node_modules$/g, '_')
        .slice(0, 80) || 'index',
  );
  // A folder may not look like a file, which another URL could want to be.
  const parts = tame
    .slice(0, 12)
    .map((part, index, all) => (index < all.length - 1 ? part.replace(/\.json$/, '_json') : part));
  const exact =
    parts.join('/') === written.join('/') &&
    protocol === 'https:' &&
    !search &&
    pathname.endsWith('.json') &&
    !pathname.includes('%');
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256').update(uri).digest('hex').slice(0, 8);
  return exact ? parts.join('/') : `${parts.join('/').replace(/\.(json|ya?ml)$/, '')}-${hash}.json`;
}

/** Fetches what the named URLs lead to, but lets no public schema steer it to a private address. */
function fetcher(named: URL[], { allow = [], headers, missing }: VendorFlags, fetched: Set<string>): Loader {
  const isListed = allowList(allow);
  const isNamed = (url: URL) => named.some(({ origin }) => origin === url.origin);
  const isAllowed = (url: URL) =>
    isNamed(url) || isListed(url) || (!allow.length && (!isPrivate(url) || named.some(isPrivate)));
  return async (uri) => {
    const url = parseUrl(uri);
    if (!url) return undefined;
    if (!isAllowed(url))
      throw failure('load-failed', `A schema refers to ${uri}, which is not allowed`, {
        hint: `If you trust it, pass --allow ${url.origin}/`,
      });
    const trusted = missing ? isListed(url) : isNamed(url);
    const response = await download(url, isAllowed, { headers: trusted ? headers : undefined, timeout: 30_000 });
    const { value } = parse(new Text(response.text, uri), isYamlName(new URL(response.url).pathname));
    if (response.url !== url.href) noteRedirect(value, response.url);
    fetched.add(uri);
    return value as SchemaInput;
  };
}

/** The schema as it is stored: one that came through a redirect says where it lives, since that is its base. */
function storedText({ root }: Document, uri: string): string {
  const { schema } = root;
  if (!isObject(schema) || root.uri === uri || isAbsolute(rootId(schema) ?? '')) return stringify(schema);
  return stringify({ ...schema, [typeof schema.id === 'string' ? 'id' : idKeyword(root.dialect.draft)]: root.uri });
}

function keptListings(project: Project, replaced: Set<string>): Listing[] {
  return [...project.own.entries.values()].flat().flatMap(({ id, source, pointer, declaredId }) => {
    const file = source.vendored && relativeTo(project.config.vendor, (source as FileSource).absolute);
    return file && !replaced.has(file) ? { id, declaredId, pointer, path: file, group: path.posix.dirname(file) } : [];
  });
}

/** The http(s) URLs that refs, and `$schema`s, name and that nothing has. */
function unresolved(project: Project): string[] {
  const refs = inspect(project).misses.flatMap(({ miss }) => miss.uri ?? []);
  const dialects = project
    .ownSources()
    .flatMap(({ document, value }) =>
      !document && isObject(value) && typeof value.$schema === 'string' ? value.$schema : [],
    );
  return [...refs, ...dialects.filter((uri) => !isOfficial(uri))].filter((uri) =>
    parseUrl(project.registry.mapped(uri)),
  );
}

/** Copies hosted schemas into the project. Nothing is written unless every download succeeds. */
export async function vendor(
  options: ProjectOptions,
  urls: string[],
  flags: VendorFlags,
): Promise<{ url: string; file: string }[]> {
  const project = await Project.open(options);
  const { config, own } = project;
  const bad = urls.find((url) => !parseUrl(url));
  if (bad)
    throw failure('invalid-config', `${bad} is not an http or https URL without a password`, {
      hint: 'Pass credentials with --header.',
    });
  const misses = flags.missing ? unresolved(project) : [];
  const wanted = [...new Set([...urls, ...misses].map((url) => resolveWithoutFragment(url, '')))];
  const named = wanted.flatMap((url) => parseUrl(project.registry.mapped(url)) ?? []);

  // A URL that is named again is fetched again, with all that it refers to.
  const fetched = new Set<string>();
  const loaders = [fetcher(flags.allow?.length && flags.missing ? [] : named, flags, fetched)];
  const { registry } = await Project.open({ ...options, strict: false }, { loaders, withoutVendored: urls.length > 0 });
  const catalog = catalogOf(registry);
  const outcomes = await Promise.allSettled(wanted.map((url) => catalog.load(url)));
  throwOnError(
    outcomes.flatMap((outcome) => {
      if (outcome.status === 'fulfilled') return [];
      if (outcome.reason instanceof CatalogError) return outcome.reason.diagnostics;
      throw outcome.reason;
    }),
  );

  const files = new Map<string, string>();
  const listings: Listing[] = [];
  const vendored = [...fetched].sort().map((url) => {
    const { document } = registry.loaded(url)!.resource;
    const file = pathFor(url);
    const at = { path: file, group: path.posix.dirname(file) };
    files.set(file, storedText(document, url));
    listings.push(...resourcesOf(document).map(({ uri, pointer }) => ({ id: uri, pointer, ...at })));
    if (document.root.uri !== url) listings.push({ id: url, pointer: '', ...at });
    return { url, file: own.shown(path.join(config.vendor, file)) };
  });
  if (!vendored.length) return vendored;
  files.set(
    CATALOG_NAME,
    stringify(catalogFileOf('vendor', [...keptListings(project, new Set(files.keys())), ...listings])),
  );
  const escaping = [...files.keys()].find(
    (file) => !isInside(realPath(config.vendor), realPath(path.join(config.vendor, file))),
  );
  if (escaping)
    throw failure('outside-package', `A link would lead ${escaping} out of the vendor folder`, {
      file: own.shown(config.vendor),
    });
  for (const [file, text] of files)
    writeAtomically(path.join(config.vendor, file), text, own.shown(path.join(config.vendor, file)));
  return vendored;
}
