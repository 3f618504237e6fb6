import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileError } from '../disk/file-errors.js';
import { isInside, realPath } from '../disk/paths.js';

/** A temporary folder, which is the only place that an old version is unpacked to. */
export class Scratch {
  private made: string | undefined;
  private count = 0;
  private readonly folders = new Set<string>();

  has(file: string): boolean {
    return this.made !== undefined && isInside(this.made, file);
  }

  newFolder(...below: string[]): string {
    try {
      this.made ??= realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'schema-catalog-')));
    } catch (thrown) {
      throw fileError(thrown, 'write', os.tmpdir());
    }
    const folder = path.join(this.made, `${this.count++}`, ...below);
    fs.mkdirSync(folder, { recursive: true });
    return folder;
  }

  /** Returns whether it was written, which it is not if its name leads out of the folder. */
  write(folder: string, name: string, content: Uint8Array): boolean {
    const file = path.resolve(folder, name);
    if (file === folder || !isInside(folder, file)) return false;
    try {
      const parent = path.dirname(file);
      if (this.folders.size < this.folders.add(parent).size) fs.mkdirSync(parent, { recursive: true });
      fs.writeFileSync(file, content);
    } catch (thrown) {
      throw fileError(thrown, 'write', file);
    }
    return true;
  }

  remove(): void {
    if (this.made) fs.rmSync(this.made, { recursive: true, force: true, maxRetries: 3 });
  }
}
