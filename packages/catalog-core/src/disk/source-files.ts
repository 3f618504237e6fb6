import path from 'node:path';
import { isFile } from './paths.js';

const OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];

export const isSourceName = (name: string): boolean => /(?<!\.d)\.([cm]?[jt]sx?|vue|svelte|astro)$/.test(name);

/** Whether a folder below a project's home is the project's own work: neither an output nor another package. */
export function holdsOwnSource(home: string, folder: string): boolean {
  return !OUTPUT_FOLDERS.some((name) => folder === path.join(home, name)) && !isFile(path.join(folder, 'package.json'));
}
