import { CatalogError, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Project } from '../project/project.js';
import { LiveProject } from './live-project.js';
import type { Tree } from './watched.js';
import { Watcher } from './watcher.js';

/** Who is told of each run of a command that watches. */
export interface Listener<Result> {
  onResult(result: Result): void;
  onError(thrown: unknown): void;
}

export interface Task<Result> {
  open(inputs: Set<string>): Promise<Project>;
  /** @param onlyBodies whether the ids and their files are as they were at the last run */
  run(project: Project, onlyBodies: boolean): Result | Promise<Result>;
  /** The result of a run that could not be done. */
  failed(diagnostics: Diagnostic[]): Result;
  outputFolders?: string[];
  trees?(project: Project): Tree[];
}

/** Runs a task now and after every change. Resolves, once it is watching, to the function that stops it. */
export async function keepRunning<Result>(
  task: Task<Result>,
  { onResult, onError }: Listener<Result>,
): Promise<() => Promise<void>> {
  const live = new LiveProject(task.open, () => task.outputFolders ?? []);
  const resultFor = async (onlyBodies: boolean): Promise<Result> => {
    try {
      return live.project ? await task.run(live.project, onlyBodies) : task.failed(live.faults);
    } catch (thrown) {
      if (thrown instanceof CatalogError) return task.failed(thrown.diagnostics);
      throw thrown;
    }
  };
  const run = async (changed?: string[]): Promise<void> => {
    const startedAt = Date.now();
    const onlyBodies = await live.update(changed);
    const result = await resultFor(onlyBodies);
    const trees = live.project && task.trees?.(live.project);
    if (!onlyBodies) await watcher.watch({ ...live.watched(), trees }, startedAt);
    onResult(result);
  };
  const watcher = new Watcher(run, onError);
  await run();
  return () => watcher.close();
}
