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

/** The text of a file that is in the way: nothing if it is absent or blank, and a stand-in if it cannot be read. */
function textInTheWay(file: string): string | undefined {
  if (!isFile(file)) return undefined;
  return (attempt([], () => readText(file, file, Infinity).content) ?? '\ufffd').trim() || undefined;
}

/** Throws if generated code or declarations are about to replace a file that someone else wrote. */
export function refuseToReplaceOtherCode(project: Project, file: string): void {
  if (textInTheWay(file)?.includes(TYPES_HEADER) !== false) return;
  throw failure('file-error', 'The output would overwrite this file, which schema-catalog did not write', {
    file: project.own.shown(file),
    hint: 'Choose another path, or delete the file.',
  });
}

export function writeGenerated(project: Project, file: string, text: string): boolean {
  refuseToReplaceOtherCode(project, file);
  return writeAtomically(file, text, project.own.shown(file));
}

/** Throws if the catalog is about to replace a file that is something else. A damaged catalog may be replaced. */
export function refuseToReplaceWithCatalog(file: string, shown: string): void {
  const text = path.basename(file) === CATALOG_NAME ? undefined : textInTheWay(file);
  if (!text) return;
  const value = attempt([], () => parseFile(file, shown).value);
  const isCatalog = isObject(value)
    ? !Object.keys(value).length || 'groups' in value || 'catalog' in value
    : value === undefined && text.includes('"groups"');
  if (isCatalog) return;
  throw failure('file-error', 'The catalog would overwrite this file, which is no catalog', {
    file: shown,
    hint: 'Choose another path, or delete the file.',
  });
}
