import path from 'node:path';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { buildOutput, catalogPathIn } from '../output/catalog-output.js';
import { refuseToOverwrite } from '../output/overwriting.js';
import { checkLibraryTypes } from '../output/published-types.js';
import type { Inspection } from '../project/inspect.js';
import type { Project } from '../project/project.js';
import { stringify } from '../spec/json.js';

/** Files to add to a build's output, by their paths in it. */
export interface Assets {
  files: Map<string, string>;
  diagnostics: Diagnostic[];
}

/** The catalog and its files, as the option `emit` asks. A library emits only its own schemas by default. */
export function assetsOf(project: Project, inspection: Inspection, outputFolders: string[], library: boolean): Assets {
  const assets: Assets = { files: new Map(), diagnostics: [] };
  const { emit = library ? 'own' : 'all' } = project.config;
  if (library) assets.diagnostics = applySeverities(project.config, checkLibraryTypes(project));
  if (!emit) return assets;
  const conflicts: Diagnostic[] = [];
  const output =
    attempt(conflicts, () => buildOutput(project, inspection, { copies: emit })) ??
    buildOutput(project, inspection, { copies: 'own' });
  const hint = `So only the project's own schemas are emitted, as with emit: "own". Set that option to silence this.`;
  assets.diagnostics.push(
    ...applySeverities(
      project.config,
      conflicts.map((conflict) => ({ ...conflict, severity: 'warning', hint })),
    ),
  );
  if (!output.catalog.groups.length) return assets;
  const files = new Map([
    ...output.files,
    [catalogPathIn(outputFolders[0] ?? '', project.config), stringify(output.catalog)],
  ]);
  const targets = outputFolders.flatMap((folder) => [...files.keys()].map((name) => path.join(folder, name)));
  const safe = attempt(assets.diagnostics, () => {
    refuseToOverwrite(project, targets, 'Build into a folder of its own, or set the option "emit" to false.');
    return files;
  });
  return { ...assets, files: safe ?? assets.files };
}
