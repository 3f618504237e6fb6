import path from 'node:path';
import { failure } from '../diagnostics/diagnostic.js';
import type { JsonEditor } from '../disk/edit-json.js';
import { listFiles } from '../disk/list-files.js';
import { isCodeSchema } from '../disk/schema-files.js';
import { type Flavour, scriptOf } from '../emit/folder/layout.js';
import { equal, isObject } from '../spec/json.js';
import { member } from '../spec/pointer.js';

export function addToFiles(manifest: JsonEditor, wanted: string[], hasCode: boolean): string[] {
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
export function shipsCode(manifest: Record<string, unknown>, root: string, modules?: string): boolean {
  const isCode = (file: string) =>
    /\.([cm]?[jt]sx?|css|node|wasm)$/.test(file) && !/\.config\.\w+$/.test(file) && !isCodeSchema(file);
  const named =
    (manifest.main ?? 'index.js') !== 'index.js' ||
    ['module', 'exports', 'bin', 'types'].some((field) => field in manifest);
  return named || listFiles(root, { enters: (folder) => folder !== modules }).some(isCode);
}

/** Sets a member of a top-level object of package.json, which is made if it is missing. */
function setIn(manifest: JsonEditor, field: string, name: string, value: unknown): void {
  if (isObject(manifest.read()[field])) manifest.set([field, name], value);
  else manifest.set([field], { [name]: value });
}

/** Has a script run a command, after what it does already. Returns what it did. */
export function addToScript(manifest: JsonEditor, name: string, command: string): string[] {
  const script = member(manifest.read().scripts, name);
  if (`${script}`.includes(command)) return [];
  setIn(manifest, 'scripts', name, script ? `${script} && ${command}` : command);
  return [`Added "${command}" to the ${name} script in package.json`];
}

/** Where a pattern of `imports` or `exports` leads. TypeScript finds the declarations beside each file. */
function targetFor(folder: string, flavours: Flavour[]): unknown {
  const targets = flavours.map((flavour) => [
    flavour.system === 'esm' ? 'import' : 'require',
    scriptOf(`./${folder}/*`, flavour),
  ]);
  return targets.length > 1 ? Object.fromEntries(targets) : targets[0]![1];
}

function addPattern(manifest: JsonEditor, field: string, pattern: string, target: unknown): string[] {
  const present = member(manifest.read()[field], pattern);
  if (equal(present, target)) return [];
  if (present !== undefined) {
    throw failure('invalid-config', `"${pattern}" under "${field}" leads elsewhere already`, {
      file: 'package.json',
      hint: `Remove it and run this again, or make it ${JSON.stringify(target)}.`,
    });
  }
  setIn(manifest, field, pattern, target);
  return [`Added "${pattern}" to "${field}" in package.json`];
}

export function addModuleImports(manifest: JsonEditor, folder: string, flavours: Flavour[]): string[] {
  return addPattern(manifest, 'imports', '#schemas/*', targetFor(folder, flavours));
}

/**
 * Lets consumers import the modules. `exports` hides all that it does not name, so a new one names what they could
 * import.
 * @param shipped the files and folders of schemas
 */
export function addModuleExports(
  manifest: JsonEditor,
  folder: string,
  flavours: Flavour[],
  shipped: string[],
  hasCode: boolean,
): string[] {
  const { exports, main = 'index.js', types, typesVersions } = manifest.read();
  const local = (file: unknown) => `./${path.posix.normalize(`${file}`)}`;
  if (exports === undefined) {
    const entry = hasCode && { '.': types ? { types: local(types), default: local(main) } : local(main) };
    const files = ['package.json', ...shipped]
      .map((name) => local(name.endsWith('.json') ? name : `${name}/*`))
      .filter((name) => name !== './*');
    manifest.set(['exports'], { ...entry, ...Object.fromEntries(files.map((name) => [name, name])) });
  } else if (!isObject(exports) || !Object.keys(exports).some((key) => key.startsWith('.')))
    manifest.set(['exports'], { '.': exports });
  const changes = addPattern(manifest, 'exports', './*', targetFor(folder, flavours));
  // With `moduleResolution: node10`, TypeScript reads this and not `exports`.
  if (changes.length && !typesVersions)
    manifest.set(['typesVersions'], { '*': { '*': [`${folder}/*`, ...(hasCode ? ['*'] : [])] } });
  return changes;
}
