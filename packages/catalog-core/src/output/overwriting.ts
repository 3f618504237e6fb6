import path from 'node:path';
import { attempt, failure } from '../diagnostics/diagnostic.js';
import { isFile, realPath } from '../disk/paths.js';
import { readText } from '../disk/read-file.js';
import { writeAtomically } from '../disk/write-file.js';
import { TYPES_HEADER } from '../emit/types/declarations.js';
import type { Project } from '../project/project.js';

/** Throws if a file that is about to be written is one that the project is read from. */
export function refuseToOverwrite(
  project: Project,
  files: string[],
  hint = 'Choose another place for the output.',
): void {
  const existing = files.filter(isFile).map(realPath);
  if (!existing.length) return;
  const names = new Set(existing.map((file) => path.basename(file)));
  const sources = [...project.own.files.values()].filter((source) => names.has(path.posix.basename(source.path)));
  const inputs = new Set([...sources.map((source) => realPath(source.absolute)), ...project.inputs]);
  const victim = existing.find((file) => inputs.has(file));
  if (!victim) return;
  throw failure('file-error', "The output would overwrite this file, which is one of the project's own", {
    file: project.own.shown(victim),
    hint,
  });
}

/** Writes generated code or declarations, but never over a file that someone else wrote. */
export function writeGenerated(project: Project, file: string, text: string): boolean {
  const shown = project.own.shown(file);
  const existing = isFile(file) ? attempt([], () => readText(file, shown).content) : undefined;
  if (
    existing &&
    /\.d\.[cm]?ts$/.test(file) &&
    /^\s*(import|export|declare)\b/m.test(existing) &&
    !existing.includes(TYPES_HEADER)
  ) {
    throw failure('file-error', 'The declarations would overwrite this file, which schema-catalog did not write', {
      file: shown,
      hint: 'Choose another path, or delete the file.',
    });
  }
  return writeAtomically(file, text, shown);
}
