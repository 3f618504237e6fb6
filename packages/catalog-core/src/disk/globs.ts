// Globs as people type them. A folder may well be called `(shop)` or `[id]`, and on Windows a backslash parts folders.

import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { globLibrary } from '../read/libraries.generated.js';
import { listFiles } from './list-files.js';
import { isFolder, isInside, relativeTo } from './paths.js';

const BRACKETS = /(?<!\\)[()[\]{}]/g;
const WILD = /(?<!\\)[*?()[\]{}]/;

/**
 * The parts of a glob between its slashes. A backslash escapes a bracket only in a glob that escapes a closing one too.
 */
function segmentsOf(glob: string): string[] {
  const separator = /\\[)\]}]/.test(glob) ? /\/|\\(?![()[\]{}!+@])/ : /[/\\]/;
  const segments = glob.normalize().split(separator);
  return segments.filter((segment, index) => segment !== '.' && (segment || !index));
}

const unescaped = (segment: string): string => segment.replaceAll('\\', '');

/** `{8..10}` and `{08..10}` count; `{a..c}` goes by letters. */
function expandRange(from: string, to: string): string {
  const count = Number(to) - Number(from) + 1;
  if (!(count > 0 && count < 10_000)) return `[${from}-${to}]`;
  const width = from.startsWith('0') ? from.length : 0;
  return `(?:${Array.from({ length: count }, (_, step) => `${Number(from) + step}`.padStart(width, '0')).join('|')})`;
}

function compiled(glob: string, nocase: boolean): (name: string) => boolean {
  const matches = globLibrary().default(glob || '**', { dot: true, nocase, nonegate: true, posix: true, expandRange });
  return (name) => matches(name.normalize());
}

/**
 * Tells which of some relative paths a glob names. Where a name on disk has a segment's brackets to the letter, they
 * are meant to the letter.
 */
export function matcherAmong(files: string[], glob: string, { ignoreCase = false } = {}): (file: string) => boolean {
  let names: string[] | undefined;
  const segments = segmentsOf(glob).map((segment) => {
    const literal = segment.replace(BRACKETS, '\\$&');
    if (literal === segment) return segment;
    names ??= [...new Set(files.flatMap((file) => file.split('/')))].filter((name) => /[()[\]{}]/.test(name));
    return names.some(compiled(literal, ignoreCase)) ? literal : segment;
  });
  return compiled(segments.join('/'), ignoreCase);
}

/** A glob as the folder that it starts from, and the rest. `depth` is how far below that folder it can reach. */
export function splitGlob(cwd: string, glob: string): { folder: string; rest: string; depth: number } {
  const segments = segmentsOf(glob);
  const folderAt = (count: number) =>
    path.resolve(
      cwd,
      segments
        .slice(0, count)
        .map((each) => `${unescaped(each)}/`)
        .join(''),
    );
  let fixed = 0;
  while (fixed < segments.length - 1 && (!WILD.test(segments[fixed]!) || isFolder(folderAt(fixed + 1)))) fixed++;
  const rest = segments.slice(fixed).join('/');
  return { folder: folderAt(fixed), rest, depth: rest.includes('**') ? Infinity : segments.length - fixed };
}

/** Whether a glob goes into a folder below its own. It goes into hidden ones, but into these two only by name. */
export function globEnters({ folder, rest, depth }: ReturnType<typeof splitGlob>, inner: string): boolean {
  const names = relativeTo(folder, inner).split('/');
  const isAvoided = (name: string) => (name === '.git' || name === 'node_modules') && !rest.split('/').includes(name);
  return names.length < depth && !names.some(isAvoided);
}

/** The files that a glob names, sorted. A folder that cannot be read adds a warning to `faults`. */
export function expandGlob(cwd: string, glob: string, faults: Diagnostic[]): string[] {
  const parts = splitGlob(cwd, glob);
  if (!isFolder(parts.folder)) return [];
  const files = listFiles(parts.folder, {
    everything: true,
    enters: (inner) => globEnters(parts, inner),
    onUnreadable: ({ diagnostics }) =>
      faults.push(...diagnostics.map((each): Diagnostic => ({ ...each, severity: 'warning' }))),
  });
  return files
    .filter(matcherAmong(files, parts.rest))
    .sort()
    .map((file) => path.join(parts.folder, file));
}

/** Tells whether a glob names a file, with no look at other files. */
export function globMatcher(cwd: string, glob: string): (file: string) => boolean {
  const parts = splitGlob(cwd, glob);
  return (file) => {
    if (!isInside(parts.folder, file)) return false;
    const name = relativeTo(parts.folder, file);
    return matcherAmong([name], parts.rest)(name);
  };
}
