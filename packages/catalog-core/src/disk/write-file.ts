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

const TEMPORARY = /^\.schema-catalog-(\d+)-\w*\.tmp$/;
/** No write takes this long, so the process of that number is another by now. */
const ABANDONED_MS = 60_000;

function isRunning(pid: number): boolean {
  try {
    // Writes are synchronous, so none of this process's own is under way.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'EPERM';
  }
}

const cleared = new Set<string>();

/** Removes the temporary files that a killed run left in a folder, or npm would pack them. */
export function clearLeftovers(folder: string): void {
  if (cleared.size === cleared.add(folder).size) return;
  try {
    for (const name of fs.readdirSync(folder)) {
      const [, pid] = TEMPORARY.exec(name) ?? [];
      if (!pid) continue;
      const file = path.join(folder, name);
      if (!isRunning(Number(pid)) || Date.now() - fs.statSync(file).mtimeMs > ABANDONED_MS)
        fs.rmSync(file, { force: true });
    }
  } catch {
    // A folder that is missing has none, and one that cannot be changed is reported when it has to be.
  }
}

/** About two seconds in all. */
const RENAME_PAUSES_MS = [10, 20, 50, 100, 200, 400, 600, 600];

/** Windows refuses to replace a file while an editor, an indexer or a virus scanner has it open. */
function renamePatiently(from: string, to: string): void {
  for (const pause of RENAME_PAUSES_MS) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (thrown) {
      if (!/^(EPERM|EBUSY|EACCES)$/.test((thrown as NodeJS.ErrnoException).code ?? '')) throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}

/** Writes a file whole or not at all, unless it holds that text already. Returns whether it wrote. */
export function writeAtomically(file: string, text: string, shown: string): boolean {
  // Through a link, so that the link stays one.
  const target = realPath(file);
  const temporary = path.join(
    path.dirname(target),
    `.schema-catalog-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  clearLeftovers(path.dirname(target));
  try {
    if (holds(target, text)) return false;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    const existing = statOf(target);
    // A device such as /dev/null must not be replaced by a file.
    if (existing && !existing.isFile()) fs.writeFileSync(target, text);
    else {
      fs.writeFileSync(temporary, text, { mode: existing?.mode });
      renamePatiently(temporary, target);
    }
    return true;
  } catch (thrown) {
    if (isFile(temporary)) fs.rmSync(temporary);
    throw fileError(thrown, 'write', shown);
  }
}
