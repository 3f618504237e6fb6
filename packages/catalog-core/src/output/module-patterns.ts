// The patterns in package.json that lead to a folder of modules.

import path from 'node:path';
import { type Diagnostic, error, failure } from '../diagnostics/diagnostic.js';
import type { JsonEditor } from '../disk/edit-json.js';
import { isFile, isFolder } from '../disk/paths.js';
import { type Flavour, scriptOf } from '../emit/folder/layout.js';
import { equal, isObject } from '../spec/json.js';
import { member } from '../spec/pointer.js';
import { setIn } from './manifest-edits.js';
import { RECORD } from './owned-folder.js';
import { entryOf, exported, typesEntryOf } from './package-entry.js';

const IMPORTED = '#schemas/*';

/** A folder of modules, by its path in the package at `root`. */
export interface ModulesAt {
  root: string;
  folder: string;
  flavours: Flavour[];
}

/** Where a pattern of `imports` or `exports` leads. TypeScript finds the declarations beside each file. */
function targetFor({ folder, flavours }: ModulesAt): unknown {
  const targets = flavours.map((flavour) => [
    flavour.system === 'esm' ? 'import' : 'require',
    scriptOf(`./${folder}/*`, flavour),
  ]);
  return targets.length > 1 ? Object.fromEntries(targets) : targets[0]![1];
}

const pathsIn = (target: unknown): unknown[] =>
  isObject(target) && equal(Object.keys(target), ['import', 'require']) ? Object.values(target) : [target];

/** The folder of a target that has the form of ours. */
function folderOf(target: unknown): string | undefined {
  const folders = new Set(pathsIn(target).map((each) => /^\.\/(.+)\/\*\.[cm]?js$/.exec(`${each}`)?.[1]));
  return folders.size === 1 ? [...folders][0] : undefined;
}

/** The folder that `#schemas/*` leads to, unless that holds files of the user's. */
export function importedFolder(manifest: Record<string, unknown>, root: string): string | undefined {
  const folder = folderOf(member(manifest.imports, IMPORTED));
  return folder && (!isFolder(path.join(root, folder)) || isFile(path.join(root, folder, RECORD))) ? folder : undefined;
}

/** @param ours the folders whose patterns may be replaced */
function setPattern(manifest: JsonEditor, field: string, pattern: string, at: ModulesAt, ours: unknown[]): string[] {
  const [present, target] = [member(manifest.read()[field], pattern), targetFor(at)];
  if (equal(present, target)) return [];
  if (present !== undefined && !ours.includes(folderOf(present))) {
    throw failure('invalid-config', `"${pattern}" under "${field}" leads elsewhere already`, {
      file: 'package.json',
      hint: `Remove it and run this again, or make it ${JSON.stringify(target)}.`,
    });
  }
  setIn(manifest, field, pattern, target);
  return [`${present ? `Updated "${pattern}" in` : `Added "${pattern}" to`} "${field}" in package.json`];
}

/** `exports` hides all that it does not name, so a new one names the entry point and the schemas. */
function startExports(manifest: JsonEditor, root: string, { shipped, hasCode }: Published): string[] {
  const { exports } = manifest.read();
  if (exports !== undefined) {
    if (!isObject(exports) || !Object.keys(exports).some((key) => key.startsWith('.')))
      manifest.set(['exports'], { '.': exports });
    return [];
  }
  const files = ['package.json', ...shipped]
    .map((name) => exported(name.endsWith('.json') || isFile(path.join(root, name)) ? name : `${name}/*`))
    .filter((name) => name !== './*');
  const entry = hasCode ? entryOf(manifest.read(), root) : undefined;
  manifest.set(['exports'], { '.': entry, ...Object.fromEntries(files.map((name) => [name, name])) });
  return hasCode
    ? ['Added "exports" to package.json. Add to it any other file that consumers import by its path.']
    : [];
}

/** With `moduleResolution: node10`, TypeScript reads this and not `exports`. */
function typesVersionsFor(manifest: Record<string, unknown>, folder: string, hasCode: boolean): unknown {
  const main = typesEntryOf(manifest);
  return { '*': hasCode ? { [main]: [main], '*': [`${folder}/*`, '*'] } : { '*': [`${folder}/*`] } };
}

export interface Published {
  /** The files and folders of schemas. */
  shipped: string[];
  hasCode: boolean;
}

/** Lets the package import its modules, and its consumers too if it is published. Returns what it did. */
export function addModulePatterns(manifest: JsonEditor, at: ModulesAt, published: Published | undefined): string[] {
  const before = importedFolder(manifest.read(), at.root) ?? at.folder;
  const ours = [at.folder, before];
  const changes = setPattern(manifest, 'imports', IMPORTED, at, ours);
  if (!published) return changes;
  changes.push(...startExports(manifest, at.root, published));
  const fields = manifest.read();
  const present = member(fields.exports, './*');
  // Where the package's own code has the short paths, the modules go by their folder.
  if (present !== undefined && !ours.includes(folderOf(present)!))
    return [...changes, ...setPattern(manifest, 'exports', `./${at.folder}/*`, at, ours)];
  const forExports = setPattern(manifest, 'exports', './*', at, ours);
  const mapped = member(member(fields.typesVersions, '*'), '*');
  if (forExports.length && !fields.typesVersions)
    manifest.set(['typesVersions'], typesVersionsFor(fields, at.folder, published.hasCode));
  else if (Array.isArray(mapped) && mapped[0] === `${before}/*`)
    manifest.set(['typesVersions', '*', '*', 0], `${at.folder}/*`);
  return [...changes, ...forExports];
}

/** The error for a `#schemas/*` that leads to other files than those that are written. */
export function strayPattern(manifest: Record<string, unknown>, at: ModulesAt, file: string): Diagnostic[] {
  const written = pathsIn(targetFor(at));
  const folder = importedFolder(manifest, at.root);
  // One that leads nowhere fails by itself, or leads to what a build will make.
  const stray =
    folder &&
    (folder === at.folder || isFolder(path.join(at.root, folder))) &&
    pathsIn(member(manifest.imports, IMPORTED)).find((each) => !written.includes(each));
  if (!stray) return [];
  return [
    error('stale-modules', `"${IMPORTED}" leads to ${stray}, and the config has ${written.join(' and ')} written`, {
      file,
      hint: 'Run "schema-catalog init --modules", which brings package.json into line.',
    }),
  ];
}

/** Those of some folders that `exports` leads into. */
export function exportedFolders({ exports }: Record<string, unknown>, folders: (string | undefined)[]): string[] {
  const text = JSON.stringify(exports ?? null);
  return [...new Set(folders)].flatMap((folder) => (folder && text.includes(`"./${folder}/`) ? folder : []));
}
