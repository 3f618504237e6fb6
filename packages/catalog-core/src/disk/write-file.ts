import fs from 'node:fs';
import path from 'node:path';
import { fileError } from './file-errors.js';
import { isFile, realPath, statOf } from './paths.js';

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
