import path from 'node:path';
import type { ModulesConfig } from '../config/options.js';
import { JSON_CONFIG_NAME, type ResolvedConfig } from '../config/resolve-config.js';
import { failure } from '../diagnostics/diagnostic.js';
import { JsonEditor } from '../disk/edit-json.js';
import { relativeTo } from '../disk/paths.js';
import { addToScript } from '../output/manifest-edits.js';
import { flavoursIn } from '../output/module-folder.js';
import { addModulePatterns, type Published } from '../output/module-patterns.js';
import { member } from '../spec/pointer.js';

const COMPILE = 'schema-catalog compile';

const MODULES_FOLDER = 'generated';

/**
 * Puts the `modules` option into the config, unless it is there. Returns what it did, and the flags that stand in for
 * it.
 */
function saveModules(config: ResolvedConfig, modules: ModulesConfig): { changes: string[]; flags: string } {
  if (config.modules?.outDir) return { changes: [], flags: '' };
  // A config that is code is not ours to edit.
  if (config.file && !config.file.endsWith('.json'))
    return { changes: [], flags: ` --out-dir ${modules.outDir}${modules.module ? ` --module ${modules.module}` : ''}` };
  const file = config.file ?? path.join(config.home, JSON_CONFIG_NAME);
  const editor = new JsonEditor(file, relativeTo(config.cwd, file));
  editor.set(['modules'], {
    ...modules,
    outDir: relativeTo(path.dirname(file), path.join(config.home, MODULES_FOLDER)),
  });
  editor.save();
  return { changes: [`Added "modules" to ${relativeTo(config.cwd, file)}`], flags: '' };
}

/** The scripts that need the modules to be there. */
const CONSUMING_SCRIPTS = ['build', 'dev', 'test'];

/** Sets package.json and the config up for modules on disk. Returns what it did, and the option that is in effect. */
export function setUpModules(
  manifest: JsonEditor,
  config: ResolvedConfig,
  published: Published,
  configFlag: string,
): { changes: string[]; modules: ModulesConfig } {
  const { private: isPrivate, scripts } = manifest.read();
  // What a package's consumers run on is not known.
  const {
    outDir = path.join(config.home, MODULES_FOLDER),
    module = isPrivate || config.modules?.outDir ? undefined : 'both',
  } = config.modules ?? {};
  const [folder, flavours] = [relativeTo(config.root, outDir), flavoursIn(outDir, module)];
  if (!folder || folder.startsWith('..'))
    throw failure('invalid-config', '"modules.outDir" has to be a folder inside the package', {
      hint: 'package.json cannot point anywhere else.',
    });
  const at = { root: config.root, folder, flavours };
  const changes = addModulePatterns(manifest, at, isPrivate ? undefined : published);
  const saved = saveModules(config, { outDir: MODULES_FOLDER, module });
  const consuming = CONSUMING_SCRIPTS.filter((name) => /^(?!echo )./.test(`${member(scripts, name) ?? ''}`));
  for (const name of ['schemas', ...consuming.map((each) => `pre${each}`), ...(isPrivate ? [] : ['prepack'])])
    changes.push(...addToScript(manifest, name, COMPILE + configFlag + saved.flags));
  return { changes: [...saved.changes, ...changes], modules: { outDir, module } };
}
