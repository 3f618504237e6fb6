import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ModuleSystem } from '../emit/module-text.js';

/**
 * The text of a module that generated code imports. Each imports nothing, so no path of ours reaches a build.
 * scripts/bundle.js puts them beside the files that this code ends up in.
 */
export function prebuiltModule(
  name: 'support' | 'formats' | 'resolver' | `formats/${string}`,
  system: ModuleSystem = 'esm',
): string {
  return fs.readFileSync(
    path.join(path.dirname(fileURLToPath(import.meta.url)), 'prebuilt', `${name}.${system === 'esm' ? 'js' : 'cjs'}`),
    'utf8',
  );
}
