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
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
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
    return written.startsWith('file:') ? fileURLToPath(written) : path.resolve(base, written.replaceAll('\\', '/'));
  } catch {
    throw failure('missing-file', `${written} names no file on this machine`, { hint: 'Write a path, or an id.' });
  }
}
