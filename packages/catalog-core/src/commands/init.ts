import path from 'node:path';
import type { ProjectOptions } from '../config/options.js';
import { type ResolvedConfig, resolveConfig, schemaFolders } from '../config/resolve-config.js';
import { attempt, type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { JsonEditor } from '../disk/edit-json.js';
import { listFiles } from '../disk/list-files.js';
import { isFile, isFolder, relativeTo } from '../disk/paths.js';
import { hasSchemas, isCodeSchema } from '../disk/schema-files.js';
import { holds, writeAtomically } from '../disk/write-file.js';
import { generate } from '../output/generate-catalog.js';
import { Project } from '../project/project.js';
import { metaSchemaUri } from '../spec/dialect.js';
import { isObject, stringify } from '../spec/json.js';

const GENERATE = 'schema-catalog generate';

/** It has no `$id`, so its id is its path in the package, which is unique and needs no domain. */
const FIRST_SCHEMA = {
  $schema: metaSchemaUri(2020),
  title: 'Example',
  type: 'object',
  properties: { name: { type: 'string', minLength: 1 } },
  required: ['name'],
};

function addToFiles(manifest: JsonEditor, wanted: string[], hasCode: boolean): string[] {
  const { files } = manifest.read();
  if (Array.isArray(files)) {
    const covers = (entry: unknown, name: string) =>
      `${name}/`.startsWith(`${`${entry}`.replace(/^\.?\/|\/(\*\*(\/\*)?)?$/g, '')}/`);
    const missing = wanted.filter((name) => !files.some((entry) => covers(entry, name)));
    manifest.append(['files'], missing);
    return missing;
  }
  // Without "files" everything is packed, and a new list would leave the package's code out.
  if (hasCode) return [];
  manifest.set(['files'], wanted);
  return wanted;
}

/** `npm init` writes "main" whether or not there is any code, so the files on disk count too. */
function shipsCode(manifest: Record<string, unknown>, root: string): boolean {
  const isCode = (file: string) =>
    /\.([cm]?[jt]sx?|css|node|wasm)$/.test(file) && !/\.config\.\w+$/.test(file) && !isCodeSchema(file);
  const named =
    (manifest.main ?? 'index.js') !== 'index.js' ||
    ['module', 'exports', 'bin', 'types'].some((field) => field in manifest);
  return named || listFiles(root).some(isCode);
}

/** Later runs, the prepack script's among them, have to see what the flags said. */
function saveFlags(
  { cwd: _, config: named, validator: __, ...flags }: ProjectOptions,
  config: ResolvedConfig,
): string[] {
  const name = 'schema-catalog.config.json';
  if (!Object.keys(flags).length || holds(path.join(config.home, name), stringify(flags))) return [];
  if (named || config.file || config.cwd !== config.home) {
    throw failure('invalid-config', `The prepack script would not see --${Object.keys(flags)[0]}`, {
      hint: 'Put that option in the config file, and run init without it.',
    });
  }
  writeAtomically(path.join(config.home, name), stringify(flags), name);
  return [`Created ${name}`];
}

function addPrepack(manifest: JsonEditor): boolean {
  const { scripts } = manifest.read();
  const prepack = isObject(scripts) ? scripts.prepack : undefined;
  if (`${prepack}`.includes(GENERATE)) return false;
  if (isObject(scripts)) manifest.set(['scripts', 'prepack'], prepack ? `${prepack} && ${GENERATE}` : GENERATE);
  else manifest.set(['scripts'], { prepack: GENERATE });
  return true;
}

/** Sets a package up to publish schemas. Returns what it did, which is nothing the second time. */
export async function init(options: ProjectOptions): Promise<{ changes: string[]; diagnostics: Diagnostic[] }> {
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
  const changes = saveFlags(options, config);

  const folders = schemaFolders(config);
  const first = path.join(folders[0] ?? root, 'example.json');
  if (!folders.some(hasSchemas)) {
    writeAtomically(first, stringify(FIRST_SCHEMA), shown(first));
    changes.push(`Created ${shown(first)}`);
  }

  const shipped = [...folders, config.out, ...(isFolder(config.vendor) ? [config.vendor] : [])].map(
    (file) => relativeTo(root, file) || '.',
  );
  const added = addToFiles(manifest, shipped, shipsCode(manifest.read(), root));
  if (added.length) changes.push(`Added ${added.join(', ')} to "files" in package.json`);
  if (addPrepack(manifest)) changes.push(`Added "${GENERATE}" to the prepack script in package.json`);
  manifest.save();

  const diagnostics: Diagnostic[] = [];
  const project = await Project.open(options);
  const generated = attempt(diagnostics, () => generate(project, {}));
  if (generated?.changed) changes.push(`Wrote ${shown(generated.file)}`);
  return { changes, diagnostics: [...diagnostics, ...(generated?.diagnostics ?? [])] };
}
