import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import {
  type BuildSession,
  CatalogError,
  type Diagnostic,
  formatDiagnostic,
  isError,
  messageOf,
} from '@schema-catalog/core/bundler';

export const NAME = 'schema-catalog';

/** The part of a plugin context that Rollup, Rolldown and Vite have in common. */
export interface Context {
  meta: { watchMode: boolean };
  warn(message: string): void;
  error(error: { message: string; stack?: string }): never;
  addWatchFile(file: string): void;
  emitFile(file: { type: 'asset'; fileName: string; source: string }): unknown;
}

/** The mark keeps other plugins away, and the ending has Vite treat the module as code. */
export const toModuleId = (id: string): string => `\0${id.replace(':', '/')}.js`;

function fromModuleId(moduleId: string): string | undefined {
  return /^\0schema-catalog\/.*\.js$/.test(moduleId) ? moduleId.slice(1, -3).replace('/', ':') : undefined;
}

export function describeAll(diagnostics: Diagnostic[]): string {
  return diagnostics.map(formatDiagnostic).join('\n\n');
}

export function report(context: Context, diagnostics: Diagnostic[]): void {
  for (const each of diagnostics) if (!isError(each)) context.warn(formatDiagnostic(each));
  const errors = diagnostics.filter(isError);
  if (errors.length) context.error({ message: describeAll(errors), stack: '' });
}

export async function resolveId(
  session: BuildSession,
  specifier: string,
  importer: string | undefined,
): Promise<string | undefined> {
  if (fromModuleId(specifier)) return specifier;
  if (!/^(virtual:)?schema[:-]/.test(specifier)) return undefined;
  await session.settled();
  const id = session.resolve(specifier, importer);
  return id && session.isVirtual(id) ? toModuleId(id) : id;
}

export async function load(context: Context, session: BuildSession, moduleId: string): Promise<string | undefined> {
  const id = fromModuleId(moduleId);
  if (!id) return undefined;
  await session.settled();
  try {
    return session.load(id);
  } catch (thrown) {
    if (!(thrown instanceof CatalogError)) throw thrown;
    return context.error({ message: messageOf(thrown), stack: '' });
  }
}

export function emit(context: Context, session: BuildSession, library: boolean): void {
  const { files, diagnostics } = session.assets({ library });
  report(context, diagnostics);
  for (const [fileName, source] of files) context.emitFile({ type: 'asset', fileName, source });
}

/**
 * Starts each build. A bundler's own watcher cannot tell schemas from the output that lands among them, so in
 * watch mode the session watches, and asks for a rebuild by touching one file.
 */
export class Builds {
  private trigger: string | undefined;

  constructor(readonly session: BuildSession) {}

  async start(context: Context): Promise<void> {
    const watching = this.trigger !== undefined;
    if (context.meta.watchMode && !watching) {
      const trigger = path.join(mkdtempSync(path.join(tmpdir(), 'schema-catalog-')), 'changed');
      let count = 0;
      const touch = () => writeFileSync(trigger, `${count++}`);
      touch();
      this.session.watch(touch, (thrown) => context.warn(messageOf(thrown)));
      this.trigger = trigger;
    }
    if (this.trigger) context.addWatchFile(this.trigger);
    await (watching ? this.session.settled() : this.session.refresh());
    report(context, this.session.diagnostics);
  }

  async close(): Promise<void> {
    await this.session.close();
    if (this.trigger) rmSync(path.dirname(this.trigger), { recursive: true, force: true });
    this.trigger = undefined;
  }
}
