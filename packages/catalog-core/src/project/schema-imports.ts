import path from 'node:path';
import type { Place } from '../catalog/document.js';
import type { Details, Diagnostic } from '../diagnostics/diagnostic.js';
import { attempt, placed, resultOrFaults } from '../diagnostics/diagnostic.js';
import { listFiles } from '../disk/list-files.js';
import { readLeniently } from '../disk/read-file.js';
import { holdsOwnSource, isSourceName } from '../disk/source-files.js';
import { IMPORT_PREFIX, importsIn } from '../read/imports.js';
import { resolveWithoutFragment } from '../spec/uri.js';
import { entryPointNamed } from './named-schema.js';
import type { Project } from './project.js';

/** A `schema:` import in the project's source. */
export interface SchemaImport {
  ref: string;
  /** That of the importing file. */
  folder: string;
  locate(): Details;
}

export function findImports({ config: { home }, own }: Project): SchemaImport[] {
  const names = listFiles(home, { enters: (folder) => holdsOwnSource(home, folder), onUnreadable() {} });
  return names.filter(isSourceName).flatMap((name) => {
    const file = path.join(home, name);
    const text = attempt([], () => readLeniently(file, own.shown(file)));
    if (!text?.content.includes(IMPORT_PREFIX)) return [];
    return importsIn(text)
      .filter(({ specifier }) => specifier.startsWith(IMPORT_PREFIX))
      .map(({ specifier, offset }) => ({
        ref: specifier.slice(IMPORT_PREFIX.length),
        folder: path.dirname(file),
        locate: () => text.at(offset),
      }));
  });
}

/** The schema that an import names. One that leads nowhere adds to `faults`, unless its id lives elsewhere. */
export function importedPlace(
  project: Project,
  { ref, folder, locate }: SchemaImport,
  faults: Diagnostic[],
): Place | undefined {
  const { registry } = project;
  const found = resultOrFaults(() => entryPointNamed(project, ref, ref.startsWith('.') ? folder : undefined).place);
  if (!Array.isArray(found)) return found;
  if (!registry.externalEntry(resolveWithoutFragment(ref, registry.base))) faults.push(...placed(found, locate));
  return undefined;
}
