import path from 'node:path';
import { attempt } from '../diagnostics/diagnostic.js';
import { listFiles } from '../disk/list-files.js';
import { isFile } from '../disk/paths.js';
import { readText } from '../disk/read-file.js';
import type { Project } from './project.js';

const IMPORT = /\b(?:from|import)\s*\(?\s*(['"])schema:([^\n]+?)\1/g;

const COMMENT_LINES = /^[ \t]*(\/\/|\* ).*/gm;

const SOURCE_FILE = /(?<!\.d)\.([cm]?[jt]sx?|vue|svelte|astro)$/;

const OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];

/** The `schema:` imports in the project's source, each with the folders of the files that have it. */
export function findImports({ config: { home } }: Project): Map<string, Set<string>> {
  const skipped = OUTPUT_FOLDERS.map((name) => path.join(home, name));
  const enters = (folder: string) => !skipped.includes(folder) && !isFile(path.join(folder, 'package.json'));
  const imports = new Map<string, Set<string>>();
  for (const name of attempt([], () => listFiles(home, { enters }).filter((each) => SOURCE_FILE.test(each))) ?? []) {
    const file = path.join(home, name);
    for (const [, , ref = ''] of attempt([], () => readText(file, name).content)
      ?.replace(COMMENT_LINES, '')
      .matchAll(IMPORT) ?? []) {
      imports.set(ref, (imports.get(ref) ?? new Set<string>()).add(path.dirname(file)));
    }
  }
  return imports;
}
