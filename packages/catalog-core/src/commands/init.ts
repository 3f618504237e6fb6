import path from 'node:path';
import type { ProjectOptions } from '../config/options.js';
import {
  CONFIG_NAMES,
  JSON_CONFIG_NAME,
  type ResolvedConfig,
  resolveConfig,
  schemaFolders,
} from '../config/resolve-config.js';
import { attempt, CatalogError, type Diagnostic, distinct, failure } from '../diagnostics/diagnostic.js';
import { JsonEditor } from '../disk/edit-json.js';
import { isFile, isFolder, relativeTo } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { hasSchemas } from '../disk/schema-files.js';
import { writeAtomically } from '../disk/write-file.js';
import { generate } from '../output/generate-catalog.js';
import { addToFiles, addToScript, shipsCode } from '../output/manifest-edits.js';
import { inspect, sourceOf } from '../project/inspect.js';
import { Project } from '../project/project.js';
import { listOf } from '../spec/collections.js';
import { metaSchemaUri } from '../spec/dialect.js';
import { equal, stringify } from '../spec/json.js';
import { setUpModules } from './init-modules.js';
import { type Compiled, writeModules } from './modules.js';

const GENERATE = 'schema-catalog generate';

/** It has no `$id`, so its id is its path in the package, which is unique and needs no domain. */
const FIRST_SCHEMA = {
  $schema: metaSchemaUri(2020),
  title: 'Example',
  type: 'object',
  properties: { name: { type: 'string', minLength: 1 } },
  required: ['name'],
};

/** Later runs, the scripts' among them, have to see what the flags said. */
function saveFlags(
  { cwd: _, config: named, validator: __, ...flags }: ProjectOptions,
  config: ResolvedConfig,
): string[] {
  const file = path.join(config.home, JSON_CONFIG_NAME);
  const saved = config.file === file ? (parseFile(file, JSON_CONFIG_NAME).value as Record<string, unknown>) : {};
  const [unsaved] = Object.entries(flags).filter(([name, value]) => !equal(saved[name], value));
  if (!unsaved) return [];
  if (named || config.file || config.cwd !== config.home) {
    throw failure('invalid-config', `The scripts would not see --${unsaved[0]}`, {
      hint: 'Put that option in the config file, and run init without it.',
    });
  }
  writeAtomically(file, stringify(flags), JSON_CONFIG_NAME);
  return [`Created ${JSON_CONFIG_NAME}`];
}

/** What the scripts need to find a config that is not where they would look. */
function configFlag({ file, root, home }: ResolvedConfig): string {
  if (!file || CONFIG_NAMES.some((name) => file === path.join(home, name))) return '';
  const named = relativeTo(root, file);
  if (/^[\w.@][\w./@-]*$/.test(named)) return ` --config ${named}`;
  throw failure('invalid-config', 'The path of the config would need quotes in a script, and shells differ in those', {
    file: named,
    hint: 'Move it to a path of letters, digits, dots and dashes.',
  });
}

/**
 * Sets a package up to publish schemas, or to import them as modules. Returns what it did, which is nothing the second
 * time.
 */
export async function init(
  options: ProjectOptions,
  flags: { modules?: boolean },
): Promise<{ changes: string[]; diagnostics: Diagnostic[] }> {
  const config = await resolveConfig(options, new Set());
  const { cwd, root } = config;
  const shown = (file: string) => relativeTo(cwd, file);
  const manifestFile = path.join(root, 'package.json');
  if (!isFile(manifestFile)) {
    throw failure('missing-file', 'There is no package.json here', {
      file: shown(manifestFile),
      hint: 'Run "npm init" first.',
    });
  }
  const manifest = new JsonEditor(manifestFile, shown(manifestFile));
  const forScripts = configFlag(config);
  const changes = saveFlags(options, config);

  const folders = schemaFolders(config);
  const first = path.join(folders[0] ?? root, 'example.json');
  if (!folders.some(hasSchemas)) {
    writeAtomically(first, stringify(FIRST_SCHEMA), shown(first));
    changes.push(`Created ${shown(first)}`);
  }

  // npm makes nothing of "." among the files.
  const listed = folders.includes(root) ? await topLevelOfSchemas(options) : folders;
  const shipped = [...listed, config.out, ...(isFolder(config.vendor) ? [config.vendor] : [])].map(
    (file) => relativeTo(root, file) || '.',
  );
  const hasCode = shipsCode(manifest.read(), root, config.modules?.outDir);
  const publishes = !flags.modules || !manifest.read().private;
  if (publishes) changes.push(...addToScript(manifest, 'prepack', GENERATE + forScripts));
  const { modules, changes: forModules = [] } = flags.modules
    ? setUpModules(manifest, config, { shipped, hasCode }, forScripts)
    : {};
  const added = publishes
    ? addToFiles(manifest, [...shipped, ...listOf(modules?.outDir).map((each) => relativeTo(root, each))], hasCode)
    : [];
  if (added.length) changes.push(`Added ${added.join(', ')} to "files" in package.json`);
  changes.push(...forModules);
  manifest.save();

  const diagnostics: Diagnostic[] = [];
  const project = await Project.open({ ...options, modules });
  const generated = publishes ? attempt(diagnostics, () => generate(project, {})) : undefined;
  if (generated?.changed) changes.push(`Wrote ${shown(generated.file)}`);
  const compiled = modules && !diagnostics.length ? await compiledOrFaults(project) : undefined;
  if (compiled?.result?.written) changes.push(`Wrote the modules in ${compiled.result.folder}`);
  return {
    changes,
    diagnostics: distinct([...diagnostics, ...(generated?.diagnostics ?? []), ...(compiled?.diagnostics ?? [])]),
  };
}

function compiledOrFaults(project: Project): Promise<Compiled> {
  return writeModules(project, []).catch((thrown) => {
    if (thrown instanceof CatalogError) return { diagnostics: thrown.diagnostics };
    throw thrown;
  });
}

/** The files and folders at the top of a package that its schemas lie in. */
async function topLevelOfSchemas(options: ProjectOptions): Promise<string[]> {
  const project = await Project.open(options);
  return [
    ...new Set(inspect(project).own.map((document) => project.own.absolute(sourceOf(document).path.split('/')[0]!))),
  ];
}
