import type { ProjectOptions } from '../config/options.js';
import { CatalogError, type Diagnostic, error, throwOnError } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { isFile } from '../disk/paths.js';
import { holds } from '../disk/write-file.js';
import { typesFile, typesText } from '../output/declaration-file.js';
import { writeGenerated } from '../output/overwriting.js';
import { exposed, inspect } from '../project/inspect.js';
import type { Progress } from '../project/project.js';
import { Project } from '../project/project.js';
import { findImports } from '../project/schema-imports.js';

export interface Typed {
  file: string;
  changed: boolean;
  diagnostics: Diagnostic[];
}

export async function types(
  options: ProjectOptions,
  { check, progress }: { check?: boolean; progress?: Progress },
): Promise<Typed> {
  const project = await Project.open(options, { progress });
  const inspection = inspect(project, (faults) => exposed(project, faults));
  throwOnError(inspection.diagnostics);
  const faults: Diagnostic[] = [];
  const text = typesText(project, inspection, findImports(project), faults);
  const diagnostics = applySeverities(project.config, [...inspection.diagnostics, ...faults]);
  throwOnError(diagnostics);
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
