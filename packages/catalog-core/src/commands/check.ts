import { Linter } from '../check/lint.js';
import type { ProjectOptions } from '../config/options.js';
import { validatorSetup } from '../config/validator-setup.js';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { checkPublished } from '../output/check-published.js';
import { applyStrict, exposed, inspect, openAll, sourceOf } from '../project/inspect.js';
import type { Progress } from '../project/project.js';
import { Project, sourcesOf } from '../project/project.js';
import { parse } from '../read/parse.js';
import { groupBy } from '../spec/collections.js';

export interface CheckFlags {
  /** Check the refs of all dependencies' schemas, not only of those that are reached. */
  all?: boolean;
  publish?: boolean;
  progress?: Progress;
}

export interface Checked {
  /** How many schema files were checked. */
  schemas: number;
  diagnostics: Diagnostic[];
  /** The files that were taken for data. */
  leftOut: string[];
}

export async function check(options: ProjectOptions, { all, publish, progress }: CheckFlags): Promise<Checked> {
  const project = await Project.open(options, { progress });
  // Without schemas of its own, what a project has to check is the packages that it lists.
  const listed = project.ownSources().length
    ? []
    : project.allScopes().filter((scope) => project.dependencies.listings.has(scope));
  const unreached = all ? project.allScopes().slice(1) : listed;
  const inspection = inspect(project, (faults) => [
    ...exposed(project, faults),
    ...openAll(project, unreached.flatMap(sourcesOf), faults),
  ]);

  const diagnostics = [...inspection.diagnostics];
  const linter = new Linter(project.registry, (await validatorSetup(project)).settings);
  const linksTo = groupBy(inspection.links, (link) => link.place.resource.document);
  for (const document of inspection.own) {
    const source = sourceOf(document);
    if (source.vendored) continue;
    if (!source.generated) attempt(diagnostics, () => diagnostics.push(...parse(source.text()).duplicateKeys()));
    const found = linter.lint(
      document,
      (linksTo.get(document) ?? []).map((link) => link.place),
    );
    // A malformed ref has been reported as a ref already.
    const isNew = (each: Diagnostic) =>
      !inspection.diagnostics.some(
        ({ file, pointer, code }) => code === each.code && file === each.file && pointer === each.pointer,
      );
    diagnostics.push(...found.filter(isNew));
  }
  if (publish) diagnostics.push(...(await checkPublished(project, inspection)));

  const unreadable = project.ownSources().length - inspection.own.length;
  return {
    schemas: inspection.documents.length + unreadable,
    diagnostics: applyStrict(project, diagnostics),
    leftOut: project.allScopes().flatMap((scope) => [...scope.leftOut].map((source) => source.file)),
  };
}
