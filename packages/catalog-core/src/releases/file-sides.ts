import fs from 'node:fs';
import path from 'node:path';
import { detailsAt, uriOf } from '../catalog/document.js';
import type { ProjectOptions } from '../config/options.js';
import { isLocalPath, resolveConfig } from '../config/resolve-config.js';
import { failure, warning } from '../diagnostics/diagnostic.js';
import { isFile, isFolder, isInside, realPath, resolvePath, workingFolder } from '../disk/paths.js';
import { isCodeSchema } from '../disk/schema-files.js';
import type { EntryPoint } from '../link/entry-point.js';
import { reach } from '../link/reach.js';
import { entryPointNamed } from '../project/named-schema.js';
import { Project } from '../project/project.js';
import { FileSource } from '../sources/file-source.js';
import { splitFragment } from '../spec/uri.js';
import { counterpartOf } from './entries.js';
import { entriesAt, type Sides } from './sides.js';

interface Opened {
  project: Project;
  start: EntryPoint;
  /** The ids that a file from elsewhere has found among the project's schemas, and so as they are today. */
  borrowed: string[];
}

/** A file among the schemas of some folders, if those are all that it needs. */
async function openAmong(options: ProjectOptions, ref: string, folders: string[]): Promise<Opened | undefined> {
  const ignored = folders.flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)));
  const project = await Project.open(
    { ...options, schemas: folders },
    { ignored: ignored.filter((each) => isFolder(each) || isCodeSchema(each)) },
  );
  const start = entryPointNamed(project, ref);
  return reach(project.registry, [start.place]).misses.length ? undefined : { project, start, borrowed: [] };
}

/** A file stands alone, or with those beside it, unless it needs the schemas of the project around it. */
async function openFile(options: ProjectOptions, ref: string): Promise<Opened> {
  if (!isLocalPath(ref)) {
    const project = await Project.open(options);
    return { project, start: entryPointNamed(project, ref), borrowed: [] };
  }
  const cwd = workingFolder(options.cwd);
  const file = resolvePath(cwd, splitFragment(ref)[0]);
  if (!isFile(file))
    throw failure('missing-file', 'There is no such file', {
      file: ref,
      hint: 'Name two schema files, or pass --against.',
    });
  const alone = await openAmong(options, ref, []);
  if (alone) return alone;
  const { root } = await resolveConfig(options, new Set());
  const project = await Project.open(isInside(root, file) ? options : { ...options, cwd: path.dirname(file) });
  const isOwn = (each: string) => project.folders.some((folder) => isInside(folder, each));
  const beside = isOwn(realPath(file)) ? undefined : await openAmong(options, ref, [path.dirname(file)]);
  if (beside) return beside;
  const start = entryPointNamed(project, ref, cwd);
  const others = isOwn(realPath(file)) ? [] : reach(project.registry, [start.place]).documents;
  const borrowed = others.filter(({ origin }) => origin instanceof FileSource && isOwn(origin.absolute));
  return { project, start, borrowed: borrowed.map((document) => document.root.uri) };
}

export async function fileSides(options: ProjectOptions, oldRef: string, newRef: string): Promise<Sides> {
  const { project: old, start: before, borrowed } = await openFile(options, oldRef);
  const { project: now, start: after } = await openFile(options, newRef);
  const [from, to] = [uriOf(before.place), uriOf(after.place)];
  const entries = entriesAt(old, before, oldRef).map((entry) => ({
    ...entry,
    ref: entry.ref === from || entry.ref.startsWith(`${from}#`) ? to + entry.ref.slice(from.length) : entry.ref,
  }));
  const { misses } = reach(now.registry, [after.place]);
  return {
    old,
    now,
    schemas: 1,
    matches: entries.map((entry) => ({
      entry,
      now: entry.ref === to ? after.place : counterpartOf(now, entry, after.place.resource),
      isEdited: true,
    })),
    hasNewEntries: false,
    diagnostics:
      from === to || from.startsWith('npm:') || before.place.pointer
        ? []
        : [
            warning('id-mismatch', `The id went from ${from} to ${to}`, {
              ...detailsAt(after.place),
              hint: 'Only what they allow is compared. Refs to the old id would lead nowhere.',
            }),
          ],
    fetched: [],
    externalIds: [
      ...new Set([
        ...misses.flatMap(({ miss, reference }) => (now.registry.isExternal(miss, reference.place) ? miss.uri! : [])),
        ...borrowed,
      ]),
    ].sort(),
  };
}
