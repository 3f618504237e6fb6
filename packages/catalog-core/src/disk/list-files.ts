import fs from 'node:fs';
import path from 'node:path';
import type { CatalogError } from '../diagnostics/diagnostic.js';
import { compareText } from '../spec/json.js';
import { fileError } from './file-errors.js';
import { isInside, realPath, statOf } from './paths.js';

interface Listing {
  enters?(folder: string): boolean;
  /** List hidden files, `node_modules` and broken links too. */
  everything?: boolean;
  /** Without it, a folder that cannot be read is an error. */
  onUnreadable?(fault: CatalogError): void;
}

/**
 * Every file below a folder, by its path from there, without `node_modules` and hidden ones.
 * A linked folder is entered unless it is met elsewhere in the walk, so a loop ends.
 */
export function listFiles(folder: string, { enters = () => true, everything, onUnreadable }: Listing = {}): string[] {
  const real = realPath(folder);
  const linked = [real];
  const files: string[] = [];
  const folders = [''];
  for (const prefix of folders) {
    const parent = path.join(folder, prefix);
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(parent, { withFileTypes: true });
    } catch (thrown) {
      const fault = fileError(thrown, 'read', parent);
      if (!onUnreadable) throw fault;
      onUnreadable(fault);
      continue;
    }
    for (const entry of entries.sort((left, right) => compareText(left.name, right.name))) {
      if (!everything && (entry.name.startsWith('.') || entry.name === 'node_modules')) continue;
      const kind = entry.isSymbolicLink() ? statOf(path.join(parent, entry.name)) : entry;
      // A link that leads nowhere is there to be reported, unless it is the lock of an editor.
      const isBroken = everything && !kind && !entry.name.startsWith('.#');
      if (kind?.isFile() || isBroken) files.push(prefix + entry.name);
      if (!kind?.isDirectory() || !enters(path.join(parent, entry.name))) continue;
      if (entry.isSymbolicLink()) {
        const target = realPath(path.join(parent, entry.name));
        if (linked.some((seen) => isInside(seen, target)) || isInside(target, real)) continue;
        linked.push(target);
      }
      folders.push(`${prefix}${entry.name}/`);
    }
  }
  return files;
}
