import {
  BuildSession,
  type Diagnostic,
  formatDiagnostic,
  isError,
  messageOf,
  type PluginOptions,
} from '@schema-catalog/core/bundler';
import type { Compilation, Compiler, sources } from 'webpack';
import { keepOurModules } from './externals.js';
import { NAME, serveModules } from './modules.js';

export type { PluginOptions };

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

/** The root package leaves its peers' versions open, or nobody with an older one could install the command line. */
function assertSupported({ webpack }: Compiler): void {
  const [major = 4, minor = 0] = webpack?.version.split('.').map(Number) ?? [];
  // Earlier ones cannot be given a scheme, or do not run on Node 20.
  if (major < 5 || (major === 5 && minor < 61))
    throw new Error(`${NAME} needs webpack 5.61 or later, and this is ${webpack?.version ?? 'older'}`);
}

/** Checks every `$ref`, emits the catalog, and serves `virtual:schema-catalog` and `schema:` imports. */
export class SchemaCatalogPlugin {
  readonly #options: PluginOptions;

  constructor(options: PluginOptions = {}) {
    this.#options = options;
  }

  /** @param compiler webpack's or Rspack's */
  apply(compiler: { context: string; hooks: object }): void {
    assertSupported(compiler as Compiler);
    const session = new BuildSession(this.#options, compiler.context);
    for (const setUp of [keepFresh, keepOurModules, serveModules, emitAssets]) setUp(compiler as Compiler, session);
  }
}
