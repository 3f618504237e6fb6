import type { Place } from '../catalog/document.js';
import { Linter } from '../check/lint.js';
import type { Settings } from '../compile/settings.js';
import type { ProjectOptions } from '../config/options.js';
import { validatorSetup } from '../config/validator-setup.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isError, resultOrFaults, warning } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { checkPublished } from '../output/check-published.js';
import { DataValidator, filesOfRules } from '../project/data-validator.js';
import type { Inspection } from '../project/inspect.js';
import { exposed, inspect, noSchemas, openAll, sourceOf } from '../project/inspect.js';
import type { Progress } from '../project/project.js';
import { Project, sourcesOf } from '../project/project.js';
import { findImports, importedPlace } from '../project/schema-imports.js';
import { parse } from '../read/parse.js';
import { groupBy } from '../spec/collections.js';
import type { Listener } from '../watch/keep-running.js';
import { keepRunning } from '../watch/keep-running.js';
import { dataTrees, sourceTree } from '../watch/watched.js';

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
  /** How many data files and `schema:` imports were. */
  dataFiles: number;
  imports: number;
  /** How many refs were not followed, and how many examples not checked for want of a schema or a vocabulary. */
  externalRefs: number;
  uncheckedExamples: number;
  /** The formats that any value passes. */
  unknownFormats: string[];
  /** The files that were taken for data. */
  leftOut: string[];
  diagnostics: Diagnostic[];
}

/** A malformed keyword is met as a ref, by the meta-schema and by the linker; the first to tell of it is enough. */
function oncePerPlace(diagnostics: Diagnostic[]): Diagnostic[] {
  const reported = new Set<string>();
  return diagnostics.filter(({ severity, code, file, pointer }) => {
    if (!pointer || !(code === 'invalid-schema' || code.startsWith('unknown-')) || severity === 'warning') return true;
    const parent = pointer.slice(0, pointer.lastIndexOf('/'));
    return !reported.has(`${file}#${parent}`) && reported.size < reported.add(`${file}#${pointer}`).size;
  });
}

function lintOwn(linter: Linter, { own, links }: Inspection): Diagnostic[] {
  const linksTo = groupBy(links, (link) => link.place.resource.document);
  return own.flatMap((document) => {
    const source = sourceOf(document);
    if (source.vendored) return [];
    const targets = (linksTo.get(document) ?? []).map((link) => link.place);
    const duplicates = source.generated ? [] : resultOrFaults(() => parse(source.text()).duplicateKeys());
    return [...duplicates, ...linter.lint(document, targets)];
  });
}

async function checkData(project: Project, settings: Settings): Promise<{ files: number; diagnostics: Diagnostic[] }> {
  const data = new DataValidator(project, settings);
  const faults: Diagnostic[] = [];
  const files = filesOfRules(data, project.config.data, faults);
  const found = [faults];
  for (const [file, validators] of files)
    for await (const each of data.validateFile(file, validators)) found.push(each);
  return { files: files.size, diagnostics: found.flat() };
}

async function checkProject(project: Project, { all, publish, verbose }: CheckFlags): Promise<Checked> {
  const scopes = project.allScopes();
  // Without schemas of its own, what a project has to check is the packages that it lists.
  const listed = project.ownSources().length ? [] : scopes.filter((scope) => project.dependencies.listings.has(scope));
  const imports = findImports(project);
  let imported: Place[] = [];
  const inspection = inspect(project, (faults) => {
    imported = imports.flatMap((each) => importedPlace(project, each, faults) ?? []);
    return [
      ...exposed(project, faults),
      ...imported,
      ...openAll(project, (all ? scopes.slice(1) : listed).flatMap(sourcesOf), faults),
    ];
  });

  const { settings } = await validatorSetup(project);
  const linter = new Linter(project.registry, settings);
  const linted = [...lintOwn(linter, inspection), ...imported.flatMap((place) => linter.faultsFrom(place))];
  const examples = linter.examples(verbose);
  const data = await checkData(project, settings);
  const diagnostics = [
    ...oncePerPlace([...inspection.diagnostics, ...linted, ...data.diagnostics]),
    ...examples.diagnostics,
    ...(publish ? await checkPublished(project, inspection) : []),
  ];
  const schemas = inspection.documents.length + project.ownSources().length - inspection.own.length;
  if (!schemas && !data.files && !diagnostics.some(isError)) {
    const { message, hint } = noSchemas(project);
    diagnostics.push(
      warning('no-schemas', `Nothing was checked. ${message}`, {
        hint: scopes.length > 1 ? `${hint} --all checks those of the dependencies.` : hint,
      }),
    );
  }
  return {
    schemas,
    dataFiles: data.files,
    imports: imports.length,
    externalRefs: inspection.external.length,
    uncheckedExamples: examples.beyondReach,
    unknownFormats: [...linter.unknownFormats].sort(),
    leftOut: scopes.flatMap((scope) => [...scope.leftOut].map((source) => source.file)),
    diagnostics: applySeverities(project.config, diagnostics),
  };
}

export async function check(options: ProjectOptions, flags: CheckFlags): Promise<Checked> {
  return checkProject(await Project.open(options, { progress: flags.progress }), flags);
}

export function checkAndWatch(
  options: ProjectOptions,
  flags: CheckFlags,
  listener: Listener<Checked>,
): Promise<() => Promise<void>> {
  const nothing = {
    schemas: 0,
    dataFiles: 0,
    imports: 0,
    externalRefs: 0,
    uncheckedExamples: 0,
    unknownFormats: [],
    leftOut: [],
  };
  return keepRunning<Checked>(
    {
      open: (inputs) => Project.open(options, { inputs }),
      run: (project) => checkProject(project, flags),
      failed: (diagnostics) => ({ ...nothing, diagnostics }),
      trees: ({ config }) => [sourceTree(config.home), ...dataTrees(config)],
    },
    listener,
  );
}
