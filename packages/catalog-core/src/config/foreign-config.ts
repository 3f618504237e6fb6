import path from 'node:path';
import { throwOnError } from '../diagnostics/diagnostic.js';
import { isFile, relativeTo } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { isObject } from '../spec/json.js';
import { CONFIG_RULES, type Config, checkOptions } from './options.js';
import { CONFIG_NAMES } from './resolve-config.js';

/** What can be learnt of another package's config without running its code. */
export interface ForeignConfig {
  /** The files that it is in, or could be. */
  candidates: string[];
  /** Absent if there is none, or it is code. Its paths are as written. */
  config?: Config;
  /** The file, if it is code. */
  unread?: string;
}

/** Throws if a JSON config is faulty. Options that this version does not know are passed over. */
export function readForeignConfig(root: string, cwd: string): ForeignConfig {
  const candidates = CONFIG_NAMES.map((name) => path.join(root, name));
  const file = candidates.find(isFile);
  if (!file?.endsWith('.json')) return { candidates, unread: file };
  const parsed = parseFile(file, relativeTo(cwd, file));
  const config = Object.fromEntries(
    Object.entries(isObject(parsed.value) ? parsed.value : {}).filter(([name]) => Object.hasOwn(CONFIG_RULES, name)),
  );
  throwOnError(checkOptions(config, CONFIG_RULES, (pointer, key) => parsed.locate(pointer, key)));
  return { candidates, config };
}
