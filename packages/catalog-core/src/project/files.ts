// The default import, because Yarn's Plug'n'Play patches that object to read from its archives.
import fs from 'node:fs';
import path from 'node:path';
import { type CatalogError, failure, messageOf } from '../diagnostics/diagnostic.js';
import { decodeText } from '../read/decode.js';
import { parse } from '../read/parse.js';
import { type Parsed, Text } from '../read/text.js';
import { MAX_FILE_BYTES } from '../spec/limits.js';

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

const REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EEXIST: 'a file is in the way of its folder',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is not a folder',
  EROFS: 'the file system is read-only',
};

export function fileError(thrown: unknown, verb: 'read' | 'write', file: string): CatalogError {
  const { code = '' } = thrown as NodeJS.ErrnoException;
  if (code === 'ENOENT' && verb === 'read') return failure('missing-file', 'There is no such file', { file });
  return failure('file-error', `Could not ${verb} it: ${REASONS[code] ?? messageOf(thrown)}`, { file });
}

export function tooLarge(file: string, limit: number): CatalogError {
  return failure('limit-exceeded', `The file is larger than ${limit >> 20} MiB`, {
    file,
    hint: 'Split it into several.',
  });
}

/** Most files fit in here, which saves asking for their size and allocating for each. */
let scratch: Buffer | undefined;

/** A file's text, in any Unicode encoding. `shown` is its name in diagnostics. */
export function readText(file: string, shown: string, limit: number = MAX_FILE_BYTES): Text {
  scratch ??= Buffer.allocUnsafe(65_536);
  let bytes: Uint8Array | undefined;
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    const length = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
    if (length < scratch.length) bytes = scratch.subarray(0, length);
    else if (fs.fstatSync(descriptor).size <= limit) bytes = fs.readFileSync(file);
  } catch (thrown) {
    throw fileError(thrown, 'read', shown);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
  if (!bytes) throw tooLarge(shown, limit);
  return new Text(decodeText(bytes, shown), shown);
}

export function parseFile(file: string, shown: string): Parsed {
  return parse(readText(file, shown));
}

/** Whether a file holds just this text. Line endings do not count, since git may have changed them. */
export function holds(file: string, text: string): boolean {
  if (!isFile(file)) return false;
  const current = fs.readFileSync(file, 'utf8');
  return current === text || current.replaceAll('\r\n', '\n') === text;
}

/** Writes a file whole or not at all, unless it holds that text already. Returns whether it wrote. */
export function writeAtomically(file: string, text: string, shown: string): boolean {
  // Through a link, so that the link stays one.
  const target = realPath(file);
  const temporary = path.join(
    path.dirname(target),
    `.schema-catalog-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  try {
    if (holds(target, text)) return false;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    const existing = statOf(target);
    // A device such as /dev/null must not be replaced by a file.
    if (existing && !existing.isFile()) fs.writeFileSync(target, text);
    else {
      fs.writeFileSync(temporary, text, { mode: existing?.mode });
      fs.renameSync(temporary, target);
    }
    return true;
  } catch (thrown) {
    if (isFile(temporary)) fs.rmSync(temporary);
    throw fileError(thrown, 'write', shown);
  }
}
