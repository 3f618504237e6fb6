import path from 'node:path';
import { hasChangedSince, stampOf } from '../disk/file-dates.js';
import { listFiles } from '../disk/list-files.js';
import { isFolder, statOf } from '../disk/paths.js';
import { isWanted, type Watched } from './watched.js';

/** What is watched, spelt out for a watcher that is not ours. */
export interface Inputs {
  /** Single files, which need not exist. */
  named: string[];
  /** The folders of schemas, and those below them. */
  folders: string[];
  /** The files in those. */
  contents: string[];
}

export function inputsOf(watched: Watched): Inputs {
  const roots = watched.folders.filter(isFolder);
  const folders = [...roots];
  const enters = (folder: string) => isWanted(watched, folder, true) && folders.push(folder) > 0;
  const contents = roots
    .flatMap((root) => listFiles(root, { enters, onUnreadable() {} }).map((name) => path.join(root, name)))
    .filter((file) => isWanted(watched, file, false));
  return { named: [...watched.files].filter((file) => !roots.includes(file)), folders, contents };
}

/** The clock that stamps files lags behind by up to this. */
const CLOCK_TICK_MS = 20;

/**
 * A text that changes when any of the files does.
 * @param readAt nothing is returned if a file has changed since then, as what was read may be older
 */
export function stampsOf({ named, contents }: Inputs, readAt: number): string | undefined {
  const files = [...named, ...contents].map((file) => ({ file, stats: statOf(file) }));
  if (files.some(({ stats }) => hasChangedSince(stats, readAt - CLOCK_TICK_MS))) return undefined;
  return files.map(({ file, stats }) => `${file} ${stampOf(stats)}`).join('\n');
}
