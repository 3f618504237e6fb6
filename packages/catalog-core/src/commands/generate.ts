import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import {
  type GenerateOptions,
  type GenerateResult,
  generate,
  openForGenerate,
  outputFolders,
} from '../output/generate-catalog.js';
import { inspect } from '../project/inspect.js';
import type { Progress, Project } from '../project/project.js';
import { keepRunning, type Listener } from '../watch/keep-running.js';

export interface Generated {
  /** Absent if there were errors. */
  result?: { file: string; schemas: number; changed: boolean };
  diagnostics: Diagnostic[];
}

function summarize({ own }: Project, { file, catalog, changed, diagnostics }: GenerateResult): Generated {
  const schemas = catalog.groups.reduce((sum, group) => sum + group.schemas.length, 0);
  return { result: { file: own.shown(file), schemas, changed }, diagnostics };
}

export async function generateOnce(options: GenerateOptions, progress?: Progress): Promise<Generated> {
  const project = await openForGenerate(options, { progress });
  return summarize(project, generate(project, options));
}

export function generateAndWatch(
  options: GenerateOptions,
  listener: Listener<Generated>,
): Promise<() => Promise<void>> {
  let written: Generated['result'];
  const run = (project: Project, onlyBodies: boolean): Generated => {
    const inspection = inspect(project);
    const { diagnostics } = inspection;
    // A catalog that lists files where they are holds nothing of their bodies.
    if (written && onlyBodies && !options.outDir && !diagnostics.some(isError))
      return { result: { ...written, changed: false }, diagnostics };
    const generated = summarize(project, generate(project, options, inspection));
    written = generated.result;
    return generated;
  };
  const failed = (diagnostics: Diagnostic[]): Generated => {
    written = undefined;
    return { diagnostics };
  };
  const open = (inputs: Set<string>) => openForGenerate(options, { inputs });
  return keepRunning({ open, run, failed, outputFolders: outputFolders(options) }, listener);
}
