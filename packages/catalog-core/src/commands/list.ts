import type { ProjectOptions } from '../config/options.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { openAll } from '../project/inspect.js';
import { type Progress, Project } from '../project/project.js';
import type { FileSource } from '../sources/file-source.js';
import { compareText } from '../spec/json.js';

export interface Listed {
  schemas: { id: string; package: string; file: string; pointer?: string }[];
  diagnostics: Diagnostic[];
}

/** Every id, with its package and file. No dependency's schema is read for it, unless that package has no catalog. */
export async function list(options: ProjectOptions, progress?: Progress): Promise<Listed> {
  const project = await Project.open(options, { progress });
  const { registry } = project;
  const faults: Diagnostic[] = [];
  openAll(project, project.ownSources(), faults);
  const schemas = project.visibleScopes().flatMap((scope) =>
    [...registry.entriesOf(scope).values()].flat().map(({ id, source, pointer }) => ({
      id,
      package: scope.key,
      file: (source as FileSource).file,
      ...(pointer && { pointer }),
    })),
  );
  schemas.sort((left, right) => compareText(left.id, right.id) || compareText(left.file, right.file));
  return { schemas, diagnostics: applySeverities(project.config, [...project.dependencies.faults, ...faults]) };
}
