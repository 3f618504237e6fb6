import { attempt, type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import {
  type GenerateOptions,
  type GenerateResult,
  generate,
  openForGenerate,
  outputFolders,
} from '../output/generate-catalog.js';
import { inspect } from '../project/inspect.js';
import type { Progress, Project } from '../project/project.js';
import { LiveProject } from '../watch/live-project.js';
import { Watcher } from '../watch/watcher.js';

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

/** Generates now and after every change. Resolves, once it is watching, to the function that stops it. */
export async function generateAndWatch(
  options: GenerateOptions,
  onGenerated: (generated: Generated) => void,
  onError: (thrown: unknown) => void,
): Promise<() => Promise<void>> {
  const outDirs = outputFolders(options);
  const live = new LiveProject(
    (inputs) => openForGenerate(options, { inputs }),
    () => outDirs,
  );
  let last: Generated | undefined;

  const run = async (changed?: string[]): Promise<void> => {
    const startedAt = Date.now();
    const onlyBodies = await live.update(changed);
    const { project } = live;
    const diagnostics = [...live.faults];
    const inspection = project && inspect(project);
    // A catalog that lists files where they are holds nothing of their bodies.
    const unchanged =
      onlyBodies && !options.outDir && last?.result && !inspection?.diagnostics.some(isError) && last.result;
    if (unchanged) last = { result: { ...unchanged, changed: false }, diagnostics: inspection?.diagnostics ?? [] };
    else
      last = (project && attempt(diagnostics, () => summarize(project, generate(project, options, inspection)))) ?? {
        diagnostics,
      };
    if (!onlyBodies) await watcher.watch(live.watched(), startedAt);
    onGenerated(last);
  };
  const watcher = new Watcher(run, onError);
  await run();
  return () => watcher.close();
}
