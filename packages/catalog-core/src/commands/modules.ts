import path from 'node:path';
import type { ModulesConfig, ProjectOptions } from '../config/options.js';
import { CatalogError, type Diagnostic, error, failure, throwOnError } from '../diagnostics/diagnostic.js';
import { relativeTo } from '../disk/paths.js';
import { clearLeftovers } from '../disk/write-file.js';
import { hiddenSchemas } from '../output/hidden-schemas.js';
import { flavoursIn, moduleFolder } from '../output/module-folder.js';
import { strayPattern } from '../output/module-patterns.js';
import { applyChanges, changesFor } from '../output/owned-folder.js';
import { type Progress, Project } from '../project/project.js';
import { keepRunning, type Listener } from '../watch/keep-running.js';

export interface Compiled {
  /** Absent if there were errors. */
  result?: { folder: string; modules: number; written: number; removed: number };
  diagnostics: Diagnostic[];
}

/** @param asked what flags have said, which may be a folder for one occasion */
export async function writeModules(
  project: Project,
  refs: string[],
  asked?: ModulesConfig,
  check?: boolean,
): Promise<Compiled> {
  const { outDir, module } = project.config.modules ?? {};
  if (!outDir) {
    throw failure('invalid-config', 'There is no folder to write the modules to', {
      hint: 'Pass --out-dir <folder>, or run "schema-catalog init --modules". For one file, name one ref.',
    });
  }
  const shown = (file: string) => project.own.shown(file) || '.';
  const { root } = project.config;
  const at = { root, folder: relativeTo(root, outDir), flavours: flavoursIn(outDir, module) };
  const { modules, files, diagnostics } = await moduleFolder(project, refs, at.flavours);
  diagnostics.push(...hiddenSchemas(project, outDir));
  if (!asked?.outDir && !asked?.module) {
    const { manifest } = project.dependencies.graph.project;
    throwOnError([...diagnostics, ...strayPattern(manifest, at, shown(path.join(root, 'package.json')))]);
  }
  const changes = changesFor(outDir, files, shown);
  const stale = [...changes.remove, ...changes.write.map(([name]) => name)];
  if (check && stale.length) {
    const file = shown(path.join(outDir, stale.at(-1)!));
    const message = `The modules are out of date${stale.length > 1 ? `: this file and ${stale.length - 1} more` : ''}`;
    throw new CatalogError([
      ...diagnostics,
      error('stale-modules', message, { file, hint: 'Run this command without --check.' }),
    ]);
  }
  if (!check) {
    for (const name of files.keys()) clearLeftovers(path.dirname(path.join(outDir, name)));
    applyChanges(outDir, changes, shown);
  }
  return {
    result: { folder: shown(outDir), modules, written: changes.write.length, removed: changes.remove.length },
    diagnostics,
  };
}

export async function compileModules(
  options: ProjectOptions,
  refs: string[],
  { check, progress }: { check?: boolean; progress?: Progress },
): Promise<Compiled> {
  return writeModules(await Project.open(options, { progress }), refs, options.modules, check);
}

export function compileAndWatch(
  options: ProjectOptions,
  refs: string[],
  listener: Listener<Compiled>,
): Promise<() => Promise<void>> {
  return keepRunning<Compiled>(
    {
      open: (inputs) => Project.open(options, { inputs }),
      run: (project) => writeModules(project, refs, options.modules),
      failed: (diagnostics) => ({ diagnostics }),
    },
    listener,
  );
}
