import path from 'node:path';
import { attempt, failure } from '../diagnostics/diagnostic.js';
import { isFile, realPath } from '../disk/paths.js';
import { parseFile, readText } from '../disk/read-file.js';
import { writeAtomically } from '../disk/write-file.js';
import { TYPES_HEADER } from '../emit/types/declarations.js';
import type { Project } from '../project/project.js';
import { CATALOG_NAME } from '../read/catalog-file.js';
import { isObject } from '../spec/json.js';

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
    /^\s*(import|export|declare|const|let|var|function|class)\b/m.test(existing) &&
    !existing.includes(TYPES_HEADER)
  ) {
    throw failure('file-error', 'The output would overwrite this file, which schema-catalog did not write', {
      file: shown,
      hint: 'Choose another path, or delete the file.',
    });
  }
  return writeAtomically(file, text, shown);
}

/** Throws if the catalog is about to replace a JSON file that is something else. A damaged catalog may be replaced. */
export function refuseToReplaceOtherJson(file: string, shown: string): void {
  const value = path.basename(file) === CATALOG_NAME ? undefined : attempt([], () => parseFile(file, shown).value);
  if (!isObject(value) || !Object.keys(value).length || 'groups' in value || 'catalog' in value) return;
  throw failure('file-error', 'The catalog would overwrite this file, which is no catalog', {
    file: shown,
    hint: 'Choose another path, or delete the file.',
  });
}
