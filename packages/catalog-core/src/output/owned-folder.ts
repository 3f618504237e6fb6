// A folder that is kept equal to a set of generated files, beside whatever else its owner keeps there.

import fs from 'node:fs';
import path from 'node:path';
import { attempt, error, throwOnError } from '../diagnostics/diagnostic.js';
import { fileError } from '../disk/file-errors.js';
import { folded, foldersUp, isFile, isInside, realPath, statOf } from '../disk/paths.js';
import { readText } from '../disk/read-file.js';
import { holds, writeAtomically } from '../disk/write-file.js';
import { MODULE_HEADER } from '../emit/folder/layout.js';
import { LIBRARIES } from '../emit/folder/scripts.js';

/** Names the files that were written, which are the only ones that are ever removed. */
export const RECORD = `${LIBRARIES}/files.txt`;

export interface FolderChanges {
  write: [name: string, text: string][];
  remove: string[];
}

function textOf(file: string): string | undefined {
  return isFile(file) ? attempt([], () => readText(file, file, Infinity).content) : undefined;
}

/** What has to be done for a folder to hold some files. Throws if one that is not ours is in the way. */
export function changesFor(folder: string, files: Map<string, string>, shown: (file: string) => string): FolderChanges {
  const isOurs = (name: string) => textOf(path.join(folder, name))?.startsWith(MODULE_HEADER);
  const real = realPath(folder);
  const recorded = textOf(path.join(folder, RECORD))?.split(/\r?\n/).slice(1) ?? [];
  const wanted: [string, string][] = [
    [RECORD, `${[MODULE_HEADER, ...[...files.keys()].sort()].join('\n')}\n`],
    ...files,
  ];
  const write = wanted.filter(([name, text]) => !holds(path.join(folder, name), text));
  const hint = 'Move it, or choose a folder of their own for the modules.';
  throwOnError(
    write
      .filter(([name]) => statOf(path.join(folder, name))?.size && !isOurs(name))
      .map(([name]) =>
        error('file-error', 'A module would overwrite this file, which the command did not write', {
          file: shown(path.join(folder, name)),
          hint,
        }),
      ),
  );
  const remove = recorded.filter(
    (name) => !files.has(name) && isOurs(name) && isInside(real, realPath(path.join(folder, name))),
  );
  // Where case is ignored, a file that is renamed only in that is removed under its old name.
  const removed = new Set(remove.map(folded));
  return { write: removed.size ? [...write, ...wanted.filter(([name]) => removed.has(folded(name)))] : write, remove };
}

function removeWithEmptyFolders(folder: string, file: string): void {
  fs.rmSync(file);
  for (const parent of foldersUp(path.dirname(file))) {
    if (parent === folder || fs.readdirSync(parent).length) return;
    fs.rmdirSync(parent);
  }
}

/**
 * The record is written after the removals and before all else, so that a run that is cut short loses track of nothing.
 */
export function applyChanges(folder: string, { write, remove }: FolderChanges, shown: (file: string) => string): void {
  for (const file of remove.map((name) => path.join(folder, name))) {
    try {
      removeWithEmptyFolders(folder, file);
    } catch (thrown) {
      throw fileError(thrown, 'write', shown(file));
    }
  }
  for (const [name, text] of write) writeAtomically(path.join(folder, name), text, shown(path.join(folder, name)));
}
