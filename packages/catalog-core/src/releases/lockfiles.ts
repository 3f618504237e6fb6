import fs from 'node:fs';
import path from 'node:path';
import { foldersUp, isFile, isInside } from '../disk/paths.js';

const NPM = (name: string) => `"(?:[^"]*node_modules/)?${name}": \\{\\s*(?:"name": "[^"]*",\\s*)?"version": "([^"]+)"`;

/** Where each kind of lockfile gives a version of a package. Their formats change, but these lines seldom do. */
const PATTERNS: Record<string, (name: string) => string> = {
  'npm-shrinkwrap.json': NPM,
  'package-lock.json': NPM,
  'pnpm-lock.yaml': (name) => `^ {2}['"]?/?${name}[@/](\\d[\\w.+-]*)`,
  'yarn.lock': (name) => `^"?${name}@.*:\\r?\\n\\s+version:? "?([^\\s"]+)`,
  'bun.lock': (name) => `\\["${name}@(\\d[^"]*)"`,
};

/** Tells the versions of a package that the nearest lockfile has, from a folder up to `top`. */
export function lockedVersions(start: string, top: string): (name: string) => string[] {
  const file = [...foldersUp(start)]
    .filter((folder) => isInside(top, folder))
    .flatMap((folder) => Object.keys(PATTERNS).map((name) => path.join(folder, name)))
    .find(isFile);
  if (!file) return () => [];
  const text = fs.readFileSync(file, 'utf8');
  const patternFor = PATTERNS[path.basename(file)]!;
  return (name) =>
    Array.from(
      text.matchAll(new RegExp(patternFor(name.replace(/[^\w@/-]/g, '\\$&')), 'gm')),
      ([, version]) => version!,
    );
}
