import type { JsonEditor } from '../disk/edit-json.js';
import { listFiles } from '../disk/list-files.js';
import { isCodeSchema } from '../disk/schema-files.js';
import { isObject } from '../spec/json.js';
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
export function setIn(manifest: JsonEditor, field: string, name: string, value: unknown): void {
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
