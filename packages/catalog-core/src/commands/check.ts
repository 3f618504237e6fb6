import { Linter } from '../check/lint.js';
import type { ProjectOptions } from '../config/options.js';
import { validatorSetup } from '../config/validator-setup.js';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { checkPublished } from '../output/check-published.js';
import { exposed, inspect, openAll, sourceOf } from '../project/inspect.js';
import type { Progress } from '../project/project.js';
import { Project, sourcesOf } from '../project/project.js';
import { parse } from '../read/parse.js';
import { groupBy } from '../spec/collections.js';

export interface CheckFlags {
  /** Check the refs of all dependencies' schemas, not only of those that are reached. */
  all?: boolean;
  publish?: boolean;
  /** Report each example that does not match, however many there are. */
  verbose?: boolean;
  progress?: Progress;
}

export interface Checked {
  /** How many schema files were checked. */
  schemas: number;
  diagnostics: Diagnostic[];
  /** The files that were taken for data. */
  leftOut: string[];
}

/** A malformed keyword is met as a ref, by the meta-schema and by the linker; the first to tell of it is enough. */
function oncePerPlace(diagnostics: Diagnostic[]): Diagnostic[] {
  const reported = new Set<string>();
  return diagnostics.filter(({ code, file, pointer }) => {
    if (code !== 'invalid-schema' || !pointer) return true;
    const parent = pointer.slice(0, pointer.lastIndexOf('/'));
    return !reported.has(`${file}#${parent}`) && reported.size < reported.add(`${file}#${pointer}`).size;
  });
}

export async function check(
  options: ProjectOptions,
  { all, publish, verbose, progress }: CheckFlags,
): Promise<Checked> {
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

  const linter = new Linter(project.registry, (await validatorSetup(project)).settings);
  const linksTo = groupBy(inspection.links, (link) => link.place.resource.document);
  const linted = inspection.own.flatMap((document) => {
    const source = sourceOf(document);
    if (source.vendored) return [];
    const targets = (linksTo.get(document) ?? []).map((link) => link.place);
    const faults: Diagnostic[] = [];
    const duplicates = source.generated ? [] : attempt(faults, () => parse(source.text()).duplicateKeys());
    return [...(duplicates ?? faults), ...linter.lint(document, targets)];
  });
  const diagnostics = [
    ...oncePerPlace([...inspection.diagnostics, ...linted]),
    ...linter.examples(verbose).diagnostics,
  ];
  if (publish) diagnostics.push(...(await checkPublished(project, inspection)));

  const unreadable = project.ownSources().length - inspection.own.length;
  return {
    schemas: inspection.documents.length + unreadable,
    diagnostics: applySeverities(project.config, diagnostics),
    leftOut: project.allScopes().flatMap((scope) => [...scope.leftOut].map((source) => source.file)),
  };
}
