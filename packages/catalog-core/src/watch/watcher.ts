import path from 'node:path';
import type { FSWatcher } from 'chokidar';
import { hasChangedSince, stampOf } from '../disk/file-dates.js';
import { foldersUp, isFolder, isInside, statOf } from '../disk/paths.js';
import { isWanted, type Watched } from './watched.js';

/** Long enough to gather the events of one save. */
const SETTLE_MS = 5;
/** chokidar drops a change that follows another within 50 ms, so each changed file is looked at again after this. */
const RECHECK_MS = 80;

const stamp = (file: string): string => stampOf(statOf(file));

/** Watches a changing set of files and folders. `onChange` never runs twice at once. */
export class Watcher {
  private watcher: FSWatcher | undefined;
  private signature = '';
  private readonly pending = new Set<string>();
  private readonly timers = new Set<NodeJS.Timeout>();
  private running: Promise<void> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly onChange: (files: string[]) => Promise<void>,
    private readonly onError: (thrown: unknown) => void,
  ) {}

  /** Watches these from now on. What changed after `since`, before it could be watched, is reported too. */
  async watch(watched: Watched, since: number): Promise<void> {
    const trees = (watched.trees ?? []).map(({ folder, name }) => path.join(folder, encodeURIComponent(name)));
    const targets = [...watched.files, ...watched.folders, ...trees].sort();
    const signature = [...targets, '', ...watched.ignored].join('\n');
    if (signature === this.signature || this.closed) return;
    this.signature = signature;

    // Each target is watched from two folders above it, so that it may be missing, or be deleted with its folder.
    const above = new Set(targets.flatMap((target) => [...foldersUp(path.dirname(target))]));
    const startOf = (target: string) =>
      [...foldersUp(path.dirname(target))].find(
        (folder, index) => isFolder(folder) && (index || watched.files.has(path.join(folder, 'package.json'))),
      ) ?? target;
    const starts = [...new Set(targets.map(startOf))];
    const { watch } = await import('chokidar');
    const previous = this.watcher;
    const watcher = watch(
      starts.filter((start) => !starts.some((other) => other !== start && isInside(other, start))),
      {
        atomic: false,
        alwaysStat: true,
        ignorePermissionErrors: true,
        ignored: (file, stats) =>
          !above.has(path.normalize(file)) &&
          !isWanted(watched, path.normalize(file), stats?.isSymbolicLink() ? undefined : stats?.isDirectory()),
      },
    );
    this.watcher = watcher;
    let ready = false;
    watcher.on('error', this.onError).on('all', (event, file, stats) => {
      const missed = hasChangedSince(stats, since);
      if (isWanted(watched, file, event.endsWith('Dir')) && (ready || (event === 'add' && missed))) this.notify(file);
    });
    await new Promise<void>((resolve) => watcher.once('ready', () => resolve()));
    ready = true;
    await previous?.close();
    if (this.closed) await watcher.close();
  }

  private later(milliseconds: number, action: () => void): void {
    const timer = setTimeout(() => {
      this.timers.delete(timer);
      action();
    }, milliseconds);
    this.timers.add(timer);
  }

  private notify(file: string): void {
    if (this.closed || this.pending.add(file).size > 1) return;
    this.later(SETTLE_MS, () => {
      this.running = this.running.then(() => this.flush()).catch(this.onError);
    });
  }

  private async flush(): Promise<void> {
    const stamps = new Map([...this.pending].map((file) => [file, stamp(file)]));
    this.pending.clear();
    if (!stamps.size || this.closed) return;
    this.later(RECHECK_MS, () => {
      for (const [file, before] of stamps) if (stamp(file) !== before) this.notify(file);
    });
    await this.onChange([...stamps.keys()]);
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const timer of this.timers) clearTimeout(timer);
    await this.running;
    await this.watcher?.close();
  }
}
