import path from 'node:path';
import { type Document, uriOf } from '../catalog/document.js';
import type { ProjectOptions } from '../config/options.js';
import {
  attempt,
  CatalogError,
  type Diagnostic,
  failure,
  isError,
  throwOnError,
  warning,
} from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { externalIdsOf, type Inspection, inspect, noSchemas, sourceOf } from '../project/inspect.js';
import { entryPointNamed } from '../project/named-schema.js';
import { type Progress, Project } from '../project/project.js';
import { firstOf } from '../spec/collections.js';
import type { Match } from './differences.js';
import { counterpartOf, type Entry, entriesIn } from './entries.js';
import { OldDependencies } from './old-dependencies.js';
import { locateOld } from './old-location.js';
import { openOld } from './old-project.js';
import type { Scratch } from './scratch.js';
import { entriesAt, type Sides } from './sides.js';
import { changedIn, movedDescription, renamed, type Version } from './version.js';

/** A schema that only the new version has breaks nothing. */
function namedEntries(old: Version, now: Version, ref: string, notes: Diagnostic[]): Entry[] {
  const faults: Diagnostic[] = [];
  const current = attempt(faults, () => entryPointNamed(now.project, ref));
  const { config } = now.project;
  const folder = path.join(old.project.config.root, path.relative(config.root, config.cwd));
  const names = [...(current ? [renamed(uriOf(current.place), now, old)] : []), ref];
  const earlier = firstOf(names, (name) => attempt([], () => entryPointNamed(old.project, name, folder)));
  if (earlier) return entriesAt(old.project, earlier, ref);
  throwOnError(faults);
  notes.push(warning('no-schemas', `The old version has no ${ref}, so there is nothing to break`));
  return [];
}

/** There are two if a dependency's range has been left behind, whose lowest and highest versions both count. */
export async function packageSides(
  options: ProjectOptions,
  refs: string[],
  against: string,
  scratch: Scratch,
  progress?: Progress,
): Promise<Sides[] | { nothing: Diagnostic[] }> {
  const project = await Project.open(options, { progress });
  const inspection = inspect(project);
  throwOnError(inspection.diagnostics.filter(isError));
  const location = await locateOld(project, against, scratch);
  const isEmpty = !inspection.own.length && !refs.length;
  if ('nothing' in location) {
    if (isEmpty) throw new CatalogError([noSchemas(project)]);
    const note = warning('no-schemas', `${location.nothing}, so there is nothing to break`);
    return { nothing: applySeverities(project.config, [note]) };
  }
  const all: Sides[] = [];
  for (const end of ['lowest', 'highest'] as const) {
    const dependencies = new OldDependencies(project, location, scratch, end);
    const [old, diagnostics] = await openOld(project, options, location, dependencies);
    if (!old.own.length && !refs.length && !diagnostics.length) {
      if (isEmpty) throw new CatalogError([noSchemas(project)]);
      const fault = [
        `There are no schemas in ${against}`,
        { hint: 'If they are in another folder there, name it with --schemas.' },
      ] as const;
      if (location.kind === 'folder') throw failure('no-schemas', ...fault);
      diagnostics.push(warning('no-schemas', ...fault));
    }
    const [before, after] = [old.project.own.name, project.own.name];
    if (before !== after && before !== '-')
      diagnostics.push(
        warning('id-mismatch', `The old version is of ${before}, and this package is ${after}`, {
          hint: 'Is it the one that you meant?',
        }),
      );
    all.push({ ...sidesOf(old, project, inspection, refs, diagnostics), diagnostics, fetched: dependencies.fetched() });
    if (!dependencies.hasOtherEnd) break;
  }
  return all;
}

function sidesOf(
  old: Version,
  project: Project,
  inspection: Inspection,
  refs: string[],
  notes: Diagnostic[],
): Omit<Sides, 'diagnostics' | 'fetched'> {
  const now: Version = { project, ...inspection };
  const { edited, touched } = changedIn(old, now);
  const entries = refs.length
    ? refs.flatMap((ref) => namedEntries(old, now, ref, notes))
    : old.own.filter((document) => touched.has(document)).flatMap((document) => entriesIn(old.project, document));
  const moved = movedDescription(old, now);
  const matches = entries.map((each): Match => {
    const entry = { ...each, ref: renamed(each.ref, old, now) };
    const { document } = entry.place.resource;
    const ref =
      moved?.from === document && entry.what !== 'id' ? moved.to.root.uri + entry.ref.replace(/^[^#]*/, '') : entry.ref;
    return { entry, now: counterpartOf(project, { ...entry, ref }), isEdited: edited.has(document) };
  });
  const known = new Set([
    ...old.own.map(({ root }) => renamed(root.uri, old, now)),
    ...matches.map(({ entry }) => entry.ref),
  ]);
  const heirs = new Set(matches.flatMap((match) => (match.isEdited && match.now?.resource.document) || []));
  const isNew = (document: Document) =>
    !known.has(document.root.uri) ||
    (heirs.has(document) && entriesIn(project, document).some(({ ref }) => !known.has(ref)));
  return {
    old: old.project,
    now: project,
    schemas: refs.length ? new Set(entries.map(({ place }) => place.resource.document)).size : old.own.length,
    matches,
    hasNewEntries: !refs.length && inspection.own.some((document) => !sourceOf(document).vendored && isNew(document)),
    externalIds: externalIdsOf(inspection.external),
  };
}
