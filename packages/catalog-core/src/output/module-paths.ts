// Where the module of each schema lies in a folder of modules.

import path from 'node:path';
import { type Document, detailsAt, nameOf, type Place } from '../catalog/document.js';
import { isBuiltIn } from '../catalog/open.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { DEVICE, folded } from '../disk/paths.js';
import { type FolderEntry, SHARED } from '../emit/folder/layout.js';
import { sourceOf } from '../project/inspect.js';
import type { Project } from '../project/project.js';
import type { FileSource } from '../sources/file-source.js';
import { GENERATED_FOLDER } from '../sources/from-code.js';
import { cached, groupBy, uniqueNames } from '../spec/collections.js';
import { tokensOf, withPointer } from '../spec/pointer.js';

/** One part of a path that any disk can hold, and that means the same as a URL. */
function tame(name: string): string {
  return name
    .normalize()
    .replace(/[\\/:*?"<>|#%\p{Cc}]|^\.|[. ]$|^node_modules$|^$/gu, '_')
    .replace(DEVICE, '_$&')
    .slice(0, 120);
}

/** A file's folder under its schema folder. Another tool's catalog may name its groups as it likes. */
function groupOf({ group, listedGroup, path: inPackage }: FileSource): string {
  if (group !== undefined) return group;
  const folder = path.posix.dirname(inPackage).replace(`/${GENERATED_FOLDER}`, '');
  const isPath = listedGroup === '' || `/${folder}`.endsWith(`/${listedGroup}`);
  return isPath ? listedGroup! : folder.replace(/^(\.|schemas)(\/|$)/, '');
}

/** The path of a document's own module, without an ending. */
function documentPath({ own }: Project, document: Document): string {
  if (isBuiltIn(document)) return document.root.uri.replace(/^\w+:\/\//, '');
  const source = sourceOf(document);
  const name = path.posix.basename(source.path).replace(/\.[a-z]\w*$/i, '');
  const folders = [source.scope === own ? '' : source.scope.key, groupOf(source)]
    .flatMap((each) => each.split('/'))
    .filter(Boolean);
  return [...folders, name].map(tame).join('/');
}

const CONTAINER = /^\/(\$defs|definitions|components\/schemas)(?=\/)/;

/** The path and the plain name of a schema's module. */
export function moduleNameOf(project: Project, { resource, pointer }: Place): { path: string; name: string } {
  const file = documentPath(project, resource.document);
  const isWrapped =
    resource.document.root.kind?.family === 'asyncapi3' && /^(\/components\/schemas\/[^/]+)?\/schema$/.test(pointer);
  const tokens = tokensOf(pointer.replace(CONTAINER, '')).slice(0, isWrapped ? -1 : undefined);
  return { path: [file, ...tokens.map(tame)].join('/'), name: tokens.at(-1) ?? path.posix.basename(file) };
}

/** An error for each path that several schemas would have, on a disk that ignores letter case too. */
export function pathClashes(entries: FolderEntry[]): Diagnostic[] {
  const nameAt = ({ node: { place } }: FolderEntry) => withPointer(nameOf(place.resource.document), place.pointer);
  const hint = 'Rename one, or name the refs to compile.';
  return [...groupBy(entries, (entry) => folded(entry.path))].flatMap(([key, rivals]) => {
    const { path: name, node } = rivals.at(-1)!;
    const details = { ...detailsAt(node.place, '', true), hint };
    if (key.startsWith(`${SHARED}/`))
      return error('duplicate-module', `The module ${name} would lie among those that all others share`, details);
    return rivals.length > 1
      ? error('duplicate-module', `${rivals.map(nameAt).join(' and ')} would have one module, ${name}`, details)
      : [];
  });
}

/**
 * Gives each document, and each schema of a description, the path of its shared module. Nobody imports those by name,
 * so a clash is settled with a number.
 */
export function sharedPaths(project: Project): (unit: Place) => string {
  const unique = uniqueNames('-');
  const paths = new Map<Place, string>();
  return (unit) =>
    cached(paths, unit, () => {
      const wanted = moduleNameOf(project, unit).path.replace(/^_/, '__');
      return `${SHARED}/${wanted}${unique(folded(wanted)).slice(folded(wanted).length)}`;
    });
}
