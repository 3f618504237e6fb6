import { createHash } from 'node:crypto';
import {
  BuildSession,
  type Diagnostic,
  formatDiagnostic,
  isError,
  messageOf,
  type PluginOptions,
} from '@schema-catalog/core/bundler';
import type { Compilation, Compiler, LoaderContext, Module, sources } from 'webpack';

export type { PluginOptions };

const NAME = 'SchemaCatalogPlugin';
const SCHEME = 'schema-catalog';

const digest = (text: string): string => createHash('sha256').update(text).digest('base64');

function report(compilation: Compilation, diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const error = new compilation.compiler.webpack.WebpackError(formatDiagnostic(diagnostic));
    Object.assign(error, { name: NAME, hideStack: true, stack: '' });
    (isError(diagnostic) ? compilation.errors : compilation.warnings).push(error);
  }
}

/** Refreshes the session before each run; in watch mode the session watches, and asks for the rebuilds. */
function keepFresh(compiler: Compiler, session: BuildSession): void {
  let watching = false;
  const refresh = async (): Promise<void> => {
    session.outputFolders = [compiler.outputPath];
    await session.refresh();
  };
  compiler.hooks.beforeRun.tapPromise(NAME, refresh);
  compiler.hooks.watchRun.tapPromise(NAME, async () => {
    if (watching) return session.settled();
    watching = true;
    const logger = compiler.getInfrastructureLogger(NAME);
    session.watch(
      () => compiler.watching?.invalidate(),
      (thrown) => logger.error(messageOf(thrown)),
    );
    await refresh();
  });
  compiler.hooks.watchClose.tap(NAME, () => {
    watching = false;
    void session.close();
  });
}

/** Serves the virtual modules under a scheme of their own, so that no loader's path becomes part of the output. */
function serveModules(compiler: Compiler, session: BuildSession): void {
  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    normalModuleFactory.hooks.beforeResolve.tap(NAME, (data) => {
      data.request = session.resolve(data.request, data.contextInfo.issuer) ?? data.request;
    });
    const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    hooks.readResource.for(SCHEME).tapPromise(NAME, async (context) => {
      const loader = context as LoaderContext<unknown>;
      // Rspack cannot be told when a module is stale, so there it is never cached.
      if (!hooks.needBuild) loader.cacheable(false);
      try {
        const text = session.load(loader.resource);
        if (hooks.needBuild) Object.assign((loader._module as Module).buildInfo ?? {}, { schemaCatalog: digest(text) });
        return text;
      } catch (thrown) {
        throw (thrown as Error).name === 'CatalogError'
          ? Object.assign(new Error(messageOf(thrown)), { hideStack: true, stack: '' })
          : thrown;
      }
    });
    // A cached module is good for just as long as its text would come out the same, whatever changed on disk.
    hooks.needBuild?.tap(NAME, ({ resource, buildInfo }) => {
      if (!session.isVirtual(resource)) return undefined as unknown as boolean;
      try {
        return buildInfo?.schemaCatalog !== digest(session.load(resource));
      } catch {
        return true;
      }
    });
  });
}

function emitAssets(compiler: Compiler, session: BuildSession): void {
  const { Compilation, sources } = compiler.webpack;
  // webpack writes an asset again unless it is the same object.
  let previous = new Map<string, sources.Source>();
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    compilation.hooks.processAssets.tap({ name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
      const { files, diagnostics } = session.assets({ library: Boolean(compilation.outputOptions.library) });
      report(compilation, [...session.diagnostics, ...diagnostics]);
      const unchanged = (name: string, text: string) =>
        previous.get(name)?.source() === text ? previous.get(name) : undefined;
      previous = new Map(
        [...files].map(([name, text]) => [name, unchanged(name, text) ?? new sources.RawSource(text)]),
      );
      // Marked as minimised, since they are to stay as they are.
      for (const [name, source] of previous) compilation.emitAsset(name, source, { minimized: true });
    });
  });
}

/** Checks every `$ref`, emits the catalog, and serves `virtual:schema-catalog` and `schema:` imports. */
export class SchemaCatalogPlugin {
  readonly #options: PluginOptions;

  constructor(options: PluginOptions = {}) {
    this.#options = options;
  }

  /** @param compiler webpack's or Rspack's */
  apply(compiler: { context: string; hooks: object }): void {
    const session = new BuildSession(this.#options, compiler.context);
    for (const setUp of [keepFresh, serveModules, emitAssets]) setUp(compiler as Compiler, session);
  }
}
