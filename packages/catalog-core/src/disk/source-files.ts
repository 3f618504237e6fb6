import path from 'node:path';
import { isPackage } from './manifests.js';

const OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];

export const isSourceName = (name: string): boolean => /(?<!\.d)\.([cm]?[jt]sx?|vue|svelte|astro|html)$/.test(name);

/** Most hidden folders are some tool's cache. */
const HIDDEN_SOURCE = ['.storybook', '.vitepress', '.well-known'];

/** Whether a folder below a project's home is the project's own work: neither an output nor another package. */
export function holdsOwnSource(home: string, folder: string): boolean {
  const name = path.basename(folder);
  if (folder === home) return true;
  if (name === 'node_modules' || (name.startsWith('.') && !HIDDEN_SOURCE.includes(name))) return false;
  return !OUTPUT_FOLDERS.some((output) => folder === path.join(home, output)) && !isPackage(folder);
}
