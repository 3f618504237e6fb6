// Opens an old version as a project of its own. Only code from the project's own history is run.

import fs from 'node:fs';
import path from 'node:path';
import type { ProjectOptions } from '../config/options.js';
import { CONFIG_NAMES, DEFAULT_FOLDER, isLocalPath } from '../config/resolve-config.js';
import { CatalogError, type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { readInstalledManifest } from '../disk/manifests.js';
import { isFile, isFolder, isInside, isInstalled, relativeTo } from '../disk/paths.js';
import { reach } from '../link/reach.js';
import { catalogCandidates } from '../packages/dependencies.js';
import { openAll } from '../project/inspect.js';
import { Project } from '../project/project.js';
import { encodePath } from '../spec/uri.js';
import type { OldDependencies } from './old-dependencies.js';
import type { OldLocation } from './old-location.js';
import type { Version } from './version.js';

/** The options that say which schemas there are and what they mean. */
const READING = [
  'schemas',
  'include',
  'exclude',
  'dialect',
  'nullable',
  'packages',
  'catalogs',
  'mappings',
  'external',
] as const;

const undecided = (message: string, file: string, hint: string): Diagnostic =>
  warning('undecided-change', message, { file, hint });
const FROM_GIT = 'Compare against git:<ref>, or against a version that has a catalog.';

/** Its own config, with the flags of this run. Where that is code that may not run, today's stands in. */
function optionsFor(
  { config, folders }: Project,
  flags: ProjectOptions,
  { root, kind }: OldLocation,
): { options: ProjectOptions; unread?: string | undefined } {
  const moved = (file: string) => path.join(root, path.relative(config.root, file));
  const named = flags.config ? [config.file!] : CONFIG_NAMES.map((name) => path.join(config.home, name));
  const file = named.map(moved).find(isFile);
  const unread = file && !file.endsWith('.json') && kind !== 'git' ? file : undefined;
  const today: ProjectOptions = {
    ...Object.fromEntries(READING.map((name) => [name, config[name]])),
    schemas: folders.map(moved).filter(isFolder),
    catalogs: config.catalogs.map(moved),
    mappings: Object.fromEntries(
      Object.entries(config.mappings ?? {}).map(([id, to]) => [id, isLocalPath(to) ? moved(to) : to]),
    ),
  };
  const options: ProjectOptions = Object.fromEntries(
    READING.flatMap((name) => (unread || flags[name] !== undefined ? [[name, today[name]]] : [])),
  );
  if (!file && !options.schemas?.length) {
    const isBare = kind === 'folder' && !isFile(path.join(root, 'package.json'));
    options.schemas =
      [[moved(path.join(config.home, DEFAULT_FOLDER))].filter(isFolder), today.schemas!].find((each) => each.length) ??
      (isBare ? [root] : []);
  }
  return { options: { ...options, cwd: root, config: file && !unread ? file : false }, unread };
}

async function open(
  project: Project,
  flags: ProjectOptions,
  old: OldLocation,
  { relocate }: OldDependencies,
): Promise<[Project, Diagnostic[]]> {
  const { root, kind } = old;
  const { options, unread } = optionsFor(project, flags, old);
  const catalog = catalogCandidates({ root, manifest: readInstalledManifest(root) }).find(isFile);
  const opened = (how: ProjectOptions, listed?: string) =>
    Project.open(how, { withoutSearch: true, earlier: { relocate, isTrusted: kind === 'git', catalog: listed } });
  const isAsPublished = kind === 'packed' || (kind === 'folder' && (unread || isInstalled(root)));
  const scanned = catalog && isAsPublished ? undefined : await opened(options);
  if (!scanned || (catalog && kind !== 'git' && (scanned.unread.length || !scanned.own.folders.length)))
    return [await opened({ cwd: root, config: false }, catalog), []];

  const { file } = project.config;
  const isAsToday = unread && file && fs.readFileSync(unread).equals(fs.readFileSync(file));
  const code = [
    ...(unread && !isAsToday ? [relativeTo(root, unread)] : []),
    ...scanned.unread.map((source) => source.file),
  ];
  const submodules = (old.submodules ?? []).filter((each) =>
    scanned.folders.some((folder) => isInside(folder, each) || isInside(each, folder)),
  );
  return [
    scanned,
    [
      ...code.map((name) =>
        undecided('This code of the old version is not run, so what it says is not compared', name, FROM_GIT),
      ),
      ...submodules.map((each) =>
        undecided(
          'The schemas of a submodule are not compared',
          relativeTo(root, each),
          'Compare against a folder or a tarball.',
        ),
      ),
    ],
  ];
}

/** If the old version is a bare folder: the one of today's folders that has most of its files. */
function folderCopied(old: Project, { own, folders }: Project, { root, kind }: OldLocation): string | undefined {
  if (kind !== 'folder' || !old.folders.includes(root) || isFile(path.join(root, 'package.json'))) return undefined;
  const paths = old.ownSources().map((source) => source.path);
  const counts = folders.map((folder) => paths.filter((each) => isFile(path.join(folder, each))).length);
  const folder = folders[counts.indexOf(Math.max(...counts))];
  return folder && own.pathOf(folder) && `${encodePath(own.pathOf(folder))}/`;
}

/** Says which version some faults are of, since their files have the names of today's. */
const ofOldVersion = (diagnostics: Diagnostic[]): Diagnostic[] =>
  diagnostics.map((each) => ({ ...each, message: `In the old version: ${each.message}` }));

export const asUndecided = (faults: Diagnostic[]): Diagnostic[] =>
  ofOldVersion(faults).map((each) => ({
    ...each,
    severity: 'warning',
    code: 'undecided-change',
    hint: 'What depends on this is not compared.',
  }));

/** The old version, and the findings about what could not be read of it. */
export async function openOld(
  project: Project,
  flags: ProjectOptions,
  old: OldLocation,
  dependencies: OldDependencies,
): Promise<[Version, Diagnostic[]]> {
  for (;;) {
    const [opened, gaps] = await open(project, flags, old, dependencies).catch((thrown) => {
      throw thrown instanceof CatalogError ? new CatalogError(ofOldVersion(thrown.diagnostics)) : thrown;
    });
    if (await dependencies.fetchWanted(false)) continue;
    const faults: Diagnostic[] = [];
    const { documents, links, misses } = reach(opened.registry, openAll(opened, opened.ownSources(), faults));
    const isAnythingMissing = misses.some(({ miss, reference }) => !opened.registry.isExternal(miss, reference.place));
    if (await dependencies.fetchWanted(isAnythingMissing)) continue;
    const own = opened.ownSources().flatMap(({ document, vendored }) => (document && !vendored ? document : []));
    const failures = dependencies.failures().length ? dependencies.failures() : dependencies.failures(true);
    return [
      { project: opened, own, documents, links, standsFor: folderCopied(opened, project, old) },
      [...gaps, ...asUndecided(faults), ...(isAnythingMissing ? failures : [])],
    ];
  }
}
