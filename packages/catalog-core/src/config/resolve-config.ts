import path from 'node:path';
import { type Details, type Diagnostic, failure, throwOnError, warning } from '../diagnostics/diagnostic.js';
import { listFiles } from '../disk/list-files.js';
import { foldersUp, isFile, isFolder, realPath, relativeTo, resolvePath, workingFolder } from '../disk/paths.js';
import { parseFile, readText } from '../disk/read-file.js';
import { evaluateModule } from '../disk/run-module.js';
import { hasSchemas } from '../disk/schema-files.js';
import { CATALOG_NAME } from '../read/catalog-file.js';
import type { Parsed } from '../read/text.js';
import { listOf } from '../spec/collections.js';
import { isObject } from '../spec/json.js';
import { extend, tokensOf } from '../spec/pointer.js';
import { CONFIG_RULES, type Config, checkOptions, type ProjectOptions } from './options.js';

export const JSON_CONFIG_NAME = 'schema-catalog.config.json';
export const CONFIG_NAMES = ['ts', 'mts', 'js', 'mjs', 'json'].map((ending) => `schema-catalog.config.${ending}`);
export const DEFAULT_FOLDER = 'schemas';
export const DEFAULT_VENDOR_FOLDER = 'schema_vendor';

/** One entry of the `data` option. */
export interface DataRule {
  glob: string;
  ref: string;
  /** What both are relative to. */
  folder: string;
  /** Where it was written, if in a file. */
  locate(key?: boolean): Details;
}

function dataRules({ data = {} }: Config, folder: string, locate?: Parsed['locate']): DataRule[] {
  return Object.entries(data).map(([glob, ref]) => ({
    glob,
    ref,
    folder,
    locate: (key) => locate?.(extend('/data', glob), key) ?? {},
  }));
}

type FileConfig = Omit<Config, 'data'> & { data?: DataRule[]; warnings?: Diagnostic[] };

/** The config file and the caller's options as one, with every path absolute. */
export interface ResolvedConfig extends Omit<Config, 'data'> {
  data: DataRule[];
  /** About the config file, or one that seems to be meant as it. */
  warnings: Diagnostic[];
  cwd: string;
  /** The config file, if there is one. */
  file?: string;
  /** The folder that the defaults are relative to. */
  home: string;
  /** The folder of the package's package.json; `home` if there is none. */
  root: string;
  /** Absent unless the user named some. */
  schemas?: string[];
  catalogs: string[];
  out: string;
  vendor: string;
}

/** Whether a mapping's target is a path rather than a URI. */
export function isLocalPath(target: string): boolean {
  return !/^[a-z][a-z\d+.-]+:/i.test(target) || target.startsWith('file:');
}

function withAbsolutePaths(config: Config, base: string): Config {
  const resolve = (written: string) => resolvePath(base, written);
  const result = Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined)) as Config;
  for (const name of ['schemas', 'catalogs'] as const)
    if (config[name]) result[name] = listOf(config[name]).map(resolve);
  for (const name of ['out', 'vendor', 'types'] as const) if (config[name]) result[name] = resolve(config[name]);
  if (config.validator?.module) result.validator = { ...config.validator, module: resolve(config.validator.module) };
  if (config.modules?.outDir) result.modules = { ...config.modules, outDir: resolve(config.modules.outDir) };
  if (config.mappings) {
    result.mappings = Object.fromEntries(
      Object.entries(config.mappings).map(([id, to]) => [id, isLocalPath(to) ? resolve(to) : to]),
    );
  }
  return result;
}

async function readConfigFile(file: string, cwd: string, inputs: Set<string>): Promise<FileConfig> {
  const shown = relativeTo(cwd, file);
  let parsed: Pick<Parsed, 'value' | 'locate'> & Partial<Parsed>;
  if (/\.[cm]?[jt]s$/.test(file)) {
    const text = readText(file, shown);
    const locate = (pointer: string) => {
      const name = (tokensOf(pointer).at(-1) ?? '').replace(/\W/g, '\\$&');
      const offset = text.content.search(new RegExp(`(?<![\\w$])${name}['"]?\\s*[:,}]`));
      return offset < 0 ? { file: shown } : text.at(offset);
    };
    parsed = { value: await (await evaluateModule(file, cwd, inputs, 'invalid-config')).default, locate };
  } else parsed = parseFile(file, shown);

  if (!isObject(parsed.value)) {
    throw failure('invalid-config', 'The config must be an object of options', {
      file: shown,
      hint: 'In a script, write: export default { schemas: ["schemas"] }',
    });
  }
  const { $schema: _, ...config } = parsed.value;
  const locate: Parsed['locate'] = (pointer, key) => parsed.locate(pointer, key);
  throwOnError(checkOptions(config, CONFIG_RULES, locate));
  return {
    ...withAbsolutePaths(config, path.dirname(file)),
    data: dataRules(config, path.dirname(file), locate),
    warnings: parsed.duplicateKeys?.() ?? [],
  };
}

/** Warns of the files that are named almost as a config is, and so are not read. */
function misnamedConfigs(home: string, cwd: string): Diagnostic[] {
  const names = listFiles(home, { everything: true, enters: () => false, onUnreadable() {} });
  return names
    .filter((name) => /^\.?schema[-_]?catalog([._-]?(config|rc)(\.\w+)?)$|^schema-catalog\.(json|ya?ml)$/i.test(name))
    .map((name) =>
      warning('left-out', 'This file is not read as the config', {
        file: relativeTo(cwd, path.join(home, name)),
        hint: `Name it one of ${CONFIG_NAMES.join(', ')}, or pass --config.`,
      }),
    );
}

const has = (folder: string, names: string[]): string[] => names.map((name) => path.join(folder, name)).filter(isFile);

/**
 * @param inputs gains the files that the result depends on, even if reading them fails
 * @param isRoot whether to look no further up than the working directory
 */
export async function resolveConfig(
  { cwd: given, config: named, ...options }: ProjectOptions,
  inputs: Set<string>,
  isRoot = false,
): Promise<ResolvedConfig> {
  const cwd = realPath(workingFolder(given));
  if (!isFolder(cwd)) throw failure('missing-folder', 'The working directory does not exist', { file: given });
  const folders = isRoot ? [cwd] : [...foldersUp(cwd)];
  const isHome = (folder: string) =>
    has(folder, ['package.json', ...CONFIG_NAMES]).length > 0 ||
    (folder === cwd && hasSchemas(path.join(cwd, DEFAULT_FOLDER)));
  const home = folders.find(isHome) ?? cwd;
  const root = folders.find((folder) => has(folder, ['package.json']).length) ?? home;

  const candidates =
    named === false ? [] : named ? [resolvePath(cwd, named)] : CONFIG_NAMES.map((name) => path.join(home, name));
  for (const candidate of candidates) inputs.add(candidate);
  const [file, second] = named ? candidates : candidates.filter(isFile);
  if (file && second) {
    throw failure('invalid-config', `There are two config files: ${path.basename(file)} and ${path.basename(second)}`, {
      file: relativeTo(cwd, second),
      hint: 'Delete one of them.',
    });
  }
  const fromFile: FileConfig = file ? await readConfigFile(file, cwd, inputs) : {};
  const overrides = withAbsolutePaths(options, cwd);
  return {
    catalogs: [],
    warnings: file || named === false ? [] : misnamedConfigs(home, cwd),
    out: path.join(home, CATALOG_NAME),
    vendor: path.join(home, DEFAULT_VENDOR_FOLDER),
    ...fromFile,
    ...overrides,
    validator: { ...fromFile.validator, ...overrides.validator },
    modules: { ...fromFile.modules, ...overrides.modules },
    diagnostics: { ...fromFile.diagnostics, ...overrides.diagnostics },
    data: options.data ? dataRules(options, cwd) : (fromFile.data ?? []),
    cwd,
    file,
    home,
    root,
  } as ResolvedConfig;
}

/** The schema folders, whether or not the default one exists. */
export function schemaFolders(config: ResolvedConfig): string[] {
  return config.schemas ?? [path.join(config.home, DEFAULT_FOLDER)];
}
