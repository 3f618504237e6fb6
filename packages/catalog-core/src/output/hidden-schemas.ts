import path from 'node:path';
import { attempt, type Diagnostic, throwOnError, warning } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { isFolder, isInside } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { scanFolder } from '../disk/schema-files.js';
import type { Project } from '../project/project.js';
import { isSchemaFile } from '../read/classify.js';
import { member } from '../spec/pointer.js';

/** An output folder is not scanned. If it lies among the schemas, this warns of one in it that is no copy. */
export function hiddenSchemas({ own, folders, config }: Project, folder: string, outputs: string[] = []): Diagnostic[] {
  if (!isFolder(folder) || !folders.some((each) => each !== folder && isInside(each, folder))) return [];
  const copies = new Set(outputs);
  const hidden = scanFolder(folder, {})
    .files.map((name) => path.join(folder, name))
    .find((file) => {
      const value = copies.has(file) ? undefined : attempt([], () => parseFile(file, file).value);
      return isSchemaFile(value) === true && !own.entries.has(`${member(value, '$id')}`);
    });
  if (!hidden) return [];
  const diagnostics = applySeverities(config, [
    warning('left-out', 'This schema lies in the output folder, and so is not read', {
      file: own.shown(hidden),
      hint: 'Move or delete it, or choose another folder for the output.',
    }),
  ]);
  throwOnError(diagnostics);
  return diagnostics;
}
