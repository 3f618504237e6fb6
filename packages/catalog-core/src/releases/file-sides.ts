import path from 'node:path';
import { detailsAt, uriOf } from '../catalog/document.js';
import type { ProjectOptions } from '../config/options.js';
import { isLocalPath } from '../config/resolve-config.js';
import { failure, warning } from '../diagnostics/diagnostic.js';
import { isFile, isInside, resolvePath } from '../disk/paths.js';
import type { EntryPoint } from '../link/entry-point.js';
import { reach } from '../link/reach.js';
import { entryPointNamed } from '../project/named-schema.js';
import { Project } from '../project/project.js';
import { splitFragment } from '../spec/uri.js';
import { counterpartOf } from './entries.js';
import { entriesAt, type Sides } from './sides.js';

/** A file stands alone with those beside it, unless it needs the schemas of the project around it. */
async function openFile(options: ProjectOptions, ref: string): Promise<[Project, EntryPoint]> {
  const cwd = resolvePath(process.cwd(), options.cwd ?? '.');
  const file = resolvePath(cwd, splitFragment(ref)[0]);
  if (isLocalPath(ref) && !isFile(file))
    throw failure('missing-file', 'There is no such file', {
      file: ref,
      hint: 'Name two schema files, or pass --against.',
    });
  const alone = await Project.open({ ...options, schemas: [] });
  const start = isLocalPath(ref) ? entryPointNamed(alone, ref) : undefined;
  if (start && !reach(alone.registry, [start.place]).misses.length) return [alone, start];
  const isOutside = start && !isInside(alone.config.root, file);
  const project = await Project.open(isOutside ? { ...options, cwd: path.dirname(file) } : options);
  return [project, entryPointNamed(project, ref, cwd)];
}

export async function fileSides(options: ProjectOptions, oldRef: string, newRef: string): Promise<Sides> {
  const [[old, before], [now, after]] = [await openFile(options, oldRef), await openFile(options, newRef)];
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
      ...new Set(
        misses.flatMap(({ miss, reference }) => (now.registry.isExternal(miss, reference.place) ? miss.uri! : [])),
      ),
    ].sort(),
  };
}
