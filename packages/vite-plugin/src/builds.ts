import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { type BuildSession, messageOf } from '@schema-catalog/core/bundler';
import { type Context, report } from './hooks.js';

/**
 * Starts each build. A bundler's own watcher cannot tell schemas from the output that lands among them, so in
 * watch mode the session watches, and asks for a rebuild by touching one file.
 */
export class Builds {
  private readonly name = `schema-catalog-${randomUUID()}`;
  /** Matches that file, for a watcher that has been told to look at some files only. */
  readonly triggerPattern = new RegExp(this.name);
  private trigger: string | undefined;

  constructor(readonly session: BuildSession) {}

  async start(context: Context): Promise<void> {
    const watching = this.trigger !== undefined;
    if (context.meta.watchMode && !watching) {
      const trigger = path.join(realpathSync(tmpdir()), this.name, 'changed');
      let count = 0;
      const touch = () => writeFileSync(trigger, `${count++}`);
      mkdirSync(path.dirname(trigger), { recursive: true, mode: 0o700 });
      touch();
      this.session.watch(touch, (thrown) => context.warn(messageOf(thrown)));
      this.trigger = trigger;
    }
    this.watchTrigger(context);
    await (watching ? this.session.settled() : this.session.refresh());
    report(context, this.session.diagnostics);
  }

  watchTrigger(context: Context): void {
    if (this.trigger) context.addWatchFile(this.trigger);
  }

  /**
   * For a watcher that the trigger cannot reach. A folder is watched with all below it, so one that holds outputs is
   * not.
   */
  inputs(): string[] {
    const { named, folders, contents } = this.session.inputs();
    const clean = folders.filter(
      (folder) => !this.session.outputFolders.some((output) => output.startsWith(folder + path.sep)),
    );
    return [...named.filter(existsSync), ...clean, ...contents];
  }

  watchInputs(context: Context): void {
    for (const input of this.inputs()) context.addWatchFile(input);
  }

  async close(): Promise<void> {
    await this.session.close();
    if (this.trigger) rmSync(path.dirname(this.trigger), { recursive: true, force: true });
    this.trigger = undefined;
  }
}
