import fs from 'node:fs';
import path from 'node:path';
import { checkOptions, PROJECT_RULES, type ProjectOptions, TEXT } from '../config/options.js';
import { attempt, CatalogError, type Diagnostic, error, throwOnError, warning } from '../diagnostics/diagnostic.js';
import { FLAG } from '../diagnostics/options.js';
import { applySeverities } from '../diagnostics/severities.js';
import { firstNewerThan } from '../disk/file-dates.js';
import { isFile, isInside, realPath, resolvePath, workingFolder } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { clearLeftovers, holds, writeAtomically } from '../disk/write-file.js';
import { type Inspection, inspect, noSchemas, sourceOf } from '../project/inspect.js';
import { type Opening, Project } from '../project/project.js';
import { type CatalogFile, readCatalogFile } from '../read/catalog-file.js';
import { catalogBase } from '../sources/from-catalog.js';
import { GENERATED_FOLDER } from '../sources/from-code.js';
import { EXTERNAL } from '../sources/package-folder.js';
import { stringify } from '../spec/json.js';
import { decode, splitFragment } from '../spec/uri.js';
import { buildOutput, catalogPathIn, staleOptions } from './catalog-output.js';
import { hiddenSchemas } from './hidden-schemas.js';
import { refuseToOverwrite, refuseToReplaceWithCatalog } from './overwriting.js';

export interface GenerateOptions extends ProjectOptions {
  /**
   * Write the catalog into this folder, with a JSON copy of each schema beside it. Default: list them where they are.
   */
  outDir?: string;
  /** Write nothing, and throw `stale-catalog` if there would be something to write. Default: `false`. */
  check?: boolean;
}

export interface GenerateResult {
  /** The catalog's absolute path. */
  file: string;
  catalog: CatalogFile;
  /** Whether any file was written. */
  changed: boolean;
  /** The warnings. */
  diagnostics: Diagnostic[];
}

/** The folders that `generate` writes to, which are neither scanned nor watched. */
export function outputFolders({ cwd, outDir }: GenerateOptions): string[] {
  return outDir ? [realPath(resolvePath(workingFolder(cwd), outDir))] : [];
}

/** Opens the project that `generate` works on. */
export async function openForGenerate(options: GenerateOptions, opening?: Opening): Promise<Project> {
  throwOnError(checkOptions(options, { ...PROJECT_RULES, outDir: TEXT, check: FLAG }));
  const { outDir: _outDir, check: _check, ...config } = options;
  return Project.open(config, { ...opening, ignored: outputFolders(options) });
}

/** The JSON files that a catalog lists for schemas written in code. */
function generatedFiles(catalog: string): string[] {
  const { groups = [] } = attempt([], () => readCatalogFile(parseFile(catalog, catalog))) ?? {};
  return groups
    .filter(({ baseLocation }) => `/${baseLocation}`.endsWith(`/${GENERATED_FOLDER}/`))
    .flatMap(({ baseLocation, schemas }) =>
      schemas.map(({ location }) =>
        path.join(catalogBase(catalog), decode(baseLocation), path.basename(decode(splitFragment(location)[0]))),
      ),
    )
    .filter(isFile);
}

/** A project that links to this one can tell only by the dates that the catalog speaks for the code as it is. */
function markAsCurrent(catalog: string, { inputs }: Project): void {
  const code = [...inputs].filter((file) => /\.[cm]?[jt]sx?$/.test(file));
  if (firstNewerThan(catalog, code)) fs.utimesSync(catalog, new Date(), new Date());
}

export function generate(
  project: Project,
  { outDir, check }: GenerateOptions,
  inspection: Inspection = inspect(project),
): GenerateResult {
  const { config, own } = project;
  const outside = outDir
    ? undefined
    : inspection.own
        .map(sourceOf)
        .find((source) => source.path.startsWith(EXTERNAL) && !isInside(own.root, source.absolute));
  const hint = 'Consumers will not find it. Move it into the package, or copy the schemas with --out-dir.';
  const diagnostics = applySeverities(project.config, [
    ...inspection.diagnostics,
    ...(outside
      ? [
          warning('outside-package', 'The catalog lists this file, which lies outside the package', {
            file: outside.file,
            hint,
          }),
        ]
      : []),
  ]);
  throwOnError(diagnostics);
  if (!inspection.own.length) throw new CatalogError([noSchemas(project)]);

  const folder = outDir && resolvePath(config.cwd, outDir);
  const file = folder ? path.join(folder, catalogPathIn(folder, config)) : config.out;
  const base = catalogBase(file);
  const { catalog, files } = buildOutput(project, inspection, outDir ? { copies: 'own' } : { base });
  // The catalog comes last, so that it never lists a file that is not there.
  const outputs: [string, string][] = [
    ...Array.from(files, ([name, text]): [string, string] => [path.join(base, name), text]),
    [file, stringify(catalog)],
  ];
  if (folder)
    diagnostics.push(
      ...hiddenSchemas(
        project,
        folder,
        outputs.map(([target]) => target),
      ),
    );
  const stale = outputs.filter(([target, text]) => !holds(target, text));
  refuseToOverwrite(
    project,
    (outDir ? outputs : stale).map(([target]) => target),
  );
  // The format lets a catalog leave the validator's options out, so their absence alone fails no check.
  if (check && stale.length === 1 && holds(file, stringify({ ...catalog, validator: undefined })))
    return { file, catalog, changed: false, diagnostics: [...diagnostics, ...staleOptions(project, file)] };
  if (check && stale[0]) {
    const [target] = stale.at(-1)!;
    const message = `${target === file ? 'The catalog' : 'This copy'} is ${isFile(target) ? 'out of date' : 'missing'}`;
    throw new CatalogError([
      ...diagnostics,
      error('stale-catalog', message, {
        file: own.shown(target),
        hint: 'Run "schema-catalog generate", with the same flags but --check.',
      }),
    ]);
  }
  if (stale.length) refuseToReplaceWithCatalog(file, own.shown(file));
  const orphans =
    outDir || !stale.length ? [] : generatedFiles(file).filter((each) => !outputs.some(([target]) => target === each));
  if (!check) for (const [target] of outputs) clearLeftovers(path.dirname(target));
  for (const [target, text] of stale) writeAtomically(target, text, own.shown(target));
  if (!check) markAsCurrent(file, project);
  for (const orphan of orphans) if (isInside(own.root, orphan)) fs.rmSync(orphan, { force: true });
  return { file, catalog, changed: stale.length > 0, diagnostics };
}

/** Checks the project's schemas and writes `schema_catalog.json`. On any error it throws, and writes nothing. */
export async function generateCatalog(options: GenerateOptions = {}): Promise<GenerateResult> {
  return generate(await openForGenerate(options), options);
}
