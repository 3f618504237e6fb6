import {
  type BuildSession,
  CatalogError,
  type Diagnostic,
  describeAll,
  formatDiagnostic,
  isError,
  isOurSpecifier,
  leavesExternal,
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
  if (!isOurSpecifier(specifier)) return undefined;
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

type IsExternal = (id: string, importer: string | undefined, isResolved: boolean) => unknown;

/** A bundler's options, with an `external` that cannot take our modules by accident. It is asked before any plugin. */
export function keepingOurModules<Options extends { external?: unknown }>(options: Options): Options | undefined {
  const { external } = options;
  const rules = [external].flat() as (string | RegExp | IsExternal | undefined)[];
  if (rules.every((rule) => !rule || typeof rule === 'string')) return undefined;
  const isExternal: IsExternal = (id, ...more) =>
    rules.some((rule) => {
      if (rule instanceof RegExp) return leavesExternal(rule, id);
      return typeof rule === 'function' ? !isOurSpecifier(id) && rule(id, ...more) : rule === id;
    });
  return { ...options, external: isExternal };
}

/** Warns of the imports that a build was told to leave as they are. */
export function warnOfExternals(context: Context & { getModuleIds(): Iterable<string> }): void {
  const left = [...context.getModuleIds()].filter((id) => isOurSpecifier(id) && !fromModuleId(id));
  if (left.length)
    context.warn(`"external" leaves ${left.join(', ')} in the output, which only a build with this plugin can load`);
}
