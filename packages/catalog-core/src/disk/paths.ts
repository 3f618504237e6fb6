// The default import, because Yarn's Plug'n'Play patches that object to read from its archives.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { failure } from '../diagnostics/diagnostic.js';

export function toPosix(file: string): string {
  return path.sep === '/' ? file : file.replaceAll(path.sep, '/');
}

/** A path from a folder, with forward slashes. */
export function relativeTo(folder: string, file: string): string {
  return toPosix(path.relative(folder, file));
}

/** Whether a path is a folder or lies below it. Both are absolute and normalised. */
export function isInside(folder: string, file: string): boolean {
  // As `path.relative` does, and above all for the sake of drive letters.
  const [outer, inner] = path.sep === '/' ? [folder, file] : [folder.toLowerCase(), file.toLowerCase()];
  return inner === outer || inner.startsWith(outer.endsWith(path.sep) ? outer : outer + path.sep);
}

export function isInstalled(file: string): boolean {
  return toPosix(file).includes('/node_modules/');
}

/** What a path is, links followed. Nothing if it cannot be reached, for whatever reason. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (file: string): boolean => statOf(file)?.isFile() ?? false;
export const isFolder = (file: string): boolean => statOf(file)?.isDirectory() ?? false;

/** The path with links resolved, as far as it exists. */
export function realPath(file: string): string {
  try {
    return process.versions.pnp ? fs.realpathSync(file) : fs.realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    return parent === file ? file : path.join(realPath(parent), path.basename(file));
  }
}

export function* foldersUp(start: string): Generator<string> {
  for (let folder = start, last = ''; folder !== last; last = folder, folder = path.dirname(folder)) yield folder;
}

/** A path as a user wrote it, perhaps with backslashes, made absolute. */
export function resolvePath(base: string, written: string): string {
  try {
    const file = written.startsWith('file:')
      ? fileURLToPath(written)
      : path.resolve(base, written.replaceAll('\\', '/'));
    return file.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    throw failure('missing-file', `${written} names no file on this machine`, { hint: 'Write a path, or an id.' });
  }
}

/**
 * Whether a path below a folder is on disk just as it is written. Windows and macOS would open it in any letter case.
 */
export function isSpeltAsOnDisk(folder: string, file: string): boolean {
  const names = (parent: string) => fs.readdirSync(parent).map((name) => name.normalize());
  try {
    for (let at = file; at.length > folder.length && isInside(folder, at); at = path.dirname(at))
      if (!names(path.dirname(at)).includes(path.basename(at).normalize())) return false;
  } catch {
    // A folder that may be entered but not listed gives no reason to doubt.
  }
  return true;
}

/** On Windows these name devices, with any ending. */
export const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** A name as a disk compares it that ignores letter case, and how an accent is composed. */
export const folded = (name: string): string => name.normalize().toLowerCase();

/** The `cwd` option as an absolute path. */
export const workingFolder = (cwd = '.'): string => resolvePath(process.cwd(), cwd);
