import path from 'node:path';
import { isDescription } from '../catalog/description-places.js';
import { type Document, resourcesOf } from '../catalog/document.js';
import { duplicateId, sameBody } from '../catalog/duplicates.js';
import { failure } from '../diagnostics/diagnostic.js';
import { DEVICE, isInside, realPath, relativeTo } from '../disk/paths.js';
import { writeAtomically } from '../disk/write-file.js';
import { catalogFileOf, type Listing } from '../emit/catalog-file.js';
import type { Project } from '../project/project.js';
import { CATALOG_NAME } from '../read/catalog-file.js';
import type { FileSource } from '../sources/file-source.js';
import { idKeyword, rootId } from '../spec/identifiers.js';
import { isObject, stringify } from '../spec/json.js';
import { decode, isAbsolute } from '../spec/uri.js';

/** A path under the vendor folder. Only tame characters are kept; a hash tells apart what that would merge. */
function pathFor(uri: string): string {
  const { host, pathname, search, protocol } = new URL(uri);
  const written = [host, ...pathname.split('/').slice(1).map(decode)];
  const tame = written.map(
    (part) =>
      part
        .toLowerCase()
        .replace(/[^\w.@-]|^\.|\.$|^node_modules$/g, '_')
        .replace(DEVICE, '_$&')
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

/** The schema as it is stored: one that came through a redirect says where it lives, since that is its base. */
function storedText({ root }: Document, uri: string): string {
  const { schema } = root;
  if (!isObject(schema) || root.uri === uri || isAbsolute(rootId(schema) ?? '')) return stringify(schema);
  return stringify({
    ...schema,
    [root.dialect.api ? '$id' : typeof schema.id === 'string' ? 'id' : idKeyword(root.dialect.draft)]: root.uri,
  });
}

/**
 * What the catalog lists already, without the files that are replaced: by their path, or by the URL that they came
 * from.
 */
function keptListings(project: Project, files: string[], urls: string[]): Listing[] {
  const listings = [...project.own.entries.values()].flat().flatMap(({ id, source, pointer, declaredId }) => {
    const file = source.vendored && relativeTo(project.config.vendor, (source as FileSource).absolute);
    return file
      ? {
          id,
          declaredId,
          pointer,
          path: file,
          group: path.posix.dirname(file),
          isDescription: project.own.descriptions.has(source),
        }
      : [];
  });
  const fetched = new Set(urls);
  const replaced = new Set([
    ...files,
    ...listings.flatMap((each) => (!each.pointer && fetched.has(each.id) ? each.path : [])),
  ]);
  return listings.filter((each) => !replaced.has(each.path));
}

/** Throws if a document has the id of another schema of the project's own, since that would break the project. */
function refuseRivals({ own, registry }: Project, { root }: Document): void {
  const entries = own.entries.get(root.uri)?.filter(({ source, pointer }) => !source.vendored && !pointer) ?? [];
  const rivals = entries.map(({ source }) => registry.open(source).root).filter((each) => !sameBody(each, root));
  if (rivals.length && registry.mapped(root.uri) === root.uri)
    throw duplicateId(root.uri, [...rivals, root], 'Give your own schema another id.');
}

/** Adds documents to the vendor folder and to its catalog, by the URLs that they were asked for under. */
export function writeVendored(project: Project, documents: Map<string, Document>): { url: string; file: string }[] {
  const { config, own } = project;
  const files = new Map<string, string>();
  const listings: Listing[] = [];
  const vendored = [...documents].map(([url, document]) => {
    refuseRivals(project, document);
    const file = pathFor(url);
    const at = { path: file, group: path.posix.dirname(file), isDescription: isDescription(document) };
    files.set(file, storedText(document, url));
    listings.push(...resourcesOf(document).map(({ uri, pointer }) => ({ id: uri, pointer, ...at })));
    if (document.root.uri !== url) listings.push({ id: url, pointer: '', ...at });
    return { url, file: own.shown(path.join(config.vendor, file)) };
  });
  if (!vendored.length) return vendored;
  files.set(
    CATALOG_NAME,
    stringify(
      catalogFileOf('vendor', [...keptListings(project, [...files.keys()], [...documents.keys()]), ...listings]),
    ),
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
