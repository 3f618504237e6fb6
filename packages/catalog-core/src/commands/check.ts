import type { Place } from '../catalog/document.js';
import { readingOf } from '../catalog/readings.js';
import { Linter } from '../check/lint.js';
import type { Settings } from '../compile/settings.js';
import type { ProjectOptions } from '../config/options.js';
import { validatorSetup } from '../config/validator-setup.js';
import { attempt, type Diagnostic, error, isError, resultOrFaults, warning } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { Linker } from '../link/linker.js';
import { checkPublished } from '../output/check-published.js';
import { exposed, externalIdsOf, type Inspection, inspect, noSchemas, openAll, sourceOf } from '../project/inspect.js';
import { entryPointNamed } from '../project/named-schema.js';
import { type Progress, Project, sourcesOf } from '../project/project.js';
import { findImports, importedPlace, type SchemaImport } from '../project/schema-imports.js';
import { parse } from '../read/parse.js';
import { groupBy } from '../spec/collections.js';
import { keepRunning, type Listener } from '../watch/keep-running.js';
import { dataTrees, sourceTree } from '../watch/watched.js';
import { DataValidator, filesOfRules } from './data-validator.js';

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
  /** The ids that live elsewhere, and were not followed. */
  externalIds: string[];
  /** How many examples were not checked, for want of a schema or a vocabulary. */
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

/** A file of the project that an import or the config names by its path counts too. */
function lintOwn(project: Project, linter: Linter, { own, documents, links }: Inspection): Diagnostic[] {
  const linksTo = groupBy(links, (link) => link.place.resource.document);
  return [...new Set([...own, ...documents.filter((document) => sourceOf(document).scope === project.own)])].flatMap(
    (document) => {
      const source = sourceOf(document);
      if (source.vendored) return [];
      const targets = (linksTo.get(document) ?? []).map((link) => link.place);
      const duplicates = source.generated ? [] : resultOrFaults(() => parse(source.text()).duplicateKeys());
      const { dialects = [], isPlainToo = true } = source.shared ?? {};
      const readings = dialects.flatMap((dialect) => linter.lint(readingOf(document, dialect), []));
      return [...duplicates, ...(isPlainToo ? linter.lint(document, targets) : []), ...readings];
    },
  );
}

/**
 * What would keep the imports from being compiled. A ref that leads nowhere is known already, unless it is external.
 */
function checkImports({ registry }: Project, linter: Linter, imported: Map<SchemaImport, Place>): Diagnostic[] {
  const linker = new Linker(registry, { standsIn: (miss, from) => !registry.isExternal(miss, from) });
  return [...imported].flatMap(([{ ref, typesOnly, locate }, place]) => {
    const faults = linter.faultsFrom(place);
    if (faults.length || typesOnly) return faults;
    attempt(faults, () => linker.link(place));
    return faults
      .slice(0, 1)
      .map(({ code, message, hint }) =>
        error(code, `schema:${ref} cannot be compiled: ${message}`, { ...locate(), hint }),
      );
  });
}

async function checkData(project: Project, settings: Settings): Promise<{ files: number; diagnostics: Diagnostic[] }> {
  const data = new DataValidator(project, settings);
  const faults: Diagnostic[] = [];
  const files = filesOfRules(data, project.config.data, faults);
  const found = [faults];
  for (const [file, validators] of files)
    for await (const each of data.validateFile(file, validators)) found.push(each);
  return { files: files.size, diagnostics: [...data.warnings, ...found.flat()] };
}

async function checkProject(project: Project, { all, publish, verbose }: CheckFlags): Promise<Checked> {
  const scopes = project.allScopes();
  // Without schemas of its own, what a project has to check is the packages that it lists.
  const listed = project.ownSources().length ? [] : scopes.filter((scope) => project.dependencies.listings.has(scope));
  const imports = findImports(project);
  const imported = new Map<SchemaImport, Place>();
  const inspection = inspect(project, (faults) => {
    for (const each of imports) {
      const place = importedPlace(project, each, faults);
      if (place) imported.set(each, place);
    }
    // A rule that names no schema is reported with its data.
    const forData = project.config.data.flatMap(
      ({ ref, folder }) => attempt([], () => entryPointNamed(project, ref, folder).place) ?? [],
    );
    return [
      ...exposed(project, faults),
      ...imported.values(),
      ...forData,
      ...openAll(project, (all ? scopes.slice(1) : listed).flatMap(sourcesOf), faults),
    ];
  });

  const { settings } = await validatorSetup(project);
  const linter = new Linter(project.registry, settings);
  const linted = [...lintOwn(project, linter, inspection), ...checkImports(project, linter, imported)];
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
    externalIds: externalIdsOf(inspection.external),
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
    externalIds: [],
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
