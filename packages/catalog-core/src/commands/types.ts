import type { ProjectOptions } from '../config/options.js';
import { CatalogError, type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { isFile } from '../disk/paths.js';
import { holds } from '../disk/write-file.js';
import { typesFile, typesText } from '../output/declaration-file.js';
import { writeGenerated } from '../output/overwriting.js';
import { exposed, inspect, noSchemas } from '../project/inspect.js';
import { type Progress, Project } from '../project/project.js';
import { findImportsToType, linkedPackages } from '../project/schema-imports.js';
import { keepRunning, type Listener } from '../watch/keep-running.js';
import { sourceTree } from '../watch/watched.js';

export interface Typed {
  /** Absent if nothing could be written. */
  file?: string;
  changed: boolean;
  diagnostics: Diagnostic[];
}

/** A faulty schema is reported, and does not keep the others from their types. */
function writeTypes(project: Project, check?: boolean): Typed {
  const inspection = inspect(project, (faults) => exposed(project, faults));
  const faults: Diagnostic[] = [];
  const imports = findImportsToType(project);
  const text = typesText(project, inspection, imports, faults);
  if (!inspection.documents.length && !imports.length && !inspection.diagnostics.length)
    faults.push({ ...noSchemas(project), severity: 'warning' });
  const diagnostics = applySeverities(project.config, [...inspection.diagnostics, ...faults]);
  const target = typesFile(project);
  const file = project.own.shown(target);
  if (!check) return { file, changed: writeGenerated(project, target, text), diagnostics };
  if (holds(target, text)) return { file, changed: false, diagnostics };
  const message = `The declaration file is ${isFile(target) ? 'out of date' : 'missing'}`;
  throw new CatalogError([
    ...diagnostics,
    error('stale-types', message, { file, hint: 'Run "schema-catalog types".' }),
  ]);
}

export async function types(
  options: ProjectOptions,
  { check, progress }: { check?: boolean; progress?: Progress },
): Promise<Typed> {
  return writeTypes(await Project.open(options, { progress }), check);
}

export function typesAndWatch(options: ProjectOptions, listener: Listener<Typed>): Promise<() => Promise<void>> {
  return keepRunning<Typed>(
    {
      open: (inputs) => Project.open(options, { inputs }),
      run: (project) => writeTypes(project),
      failed: (diagnostics) => ({ changed: false, diagnostics }),
      trees: (project) => [project.config.home, ...linkedPackages(project).map(({ root }) => root)].map(sourceTree),
    },
    listener,
  );
}
