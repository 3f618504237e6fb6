import path from 'node:path';
import {
  BuildSession,
  CatalogError,
  type Diagnostic,
  formatDiagnostic,
  isError,
  isOurSpecifier,
  type PluginOptions,
  relativeTo,
  writeAtomically,
} from '@schema-catalog/core/bundler';
import type { BuildOptions, BuildResult, OnStartResult, PartialMessage, Plugin, PluginBuild } from 'esbuild';

export type { PluginOptions };

const NAME = 'schema-catalog';

function toMessages(diagnostics: Diagnostic[]): Required<OnStartResult> {
  const toMessage = (diagnostic: Diagnostic): PartialMessage => ({ text: formatDiagnostic(diagnostic) });
  return {
    errors: diagnostics.filter(isError).map(toMessage),
    warnings: diagnostics.filter((each) => !isError(each)).map(toMessage),
  };
}

function serveModules(build: PluginBuild, session: BuildSession): void {
  const watched = () => {
    const { named, folders, contents } = session.inputs();
    return { watchFiles: [...named, ...contents], watchDirs: folders };
  };
  let reported = new Set<string>();
  let isWatched = false;
  let checked: Promise<void> | undefined;
  build.onStart(async () => {
    isWatched = false;
    checked = undefined;
    await session.refresh();
    reported = new Set(session.diagnostics.map(({ message }) => message));
    return toMessages(session.diagnostics);
  });
  build.onResolve({ filter: /./ }, async ({ path: specifier, ...request }) => {
    const id = isOurSpecifier(specifier) ? session.resolve(specifier, request.importer) : undefined;
    const ours = id && (session.isVirtual(id) ? { path: id.slice(NAME.length + 1), namespace: NAME } : { path: id });
    if (isWatched) return ours || undefined;
    // esbuild takes what to watch only from an answer, and a build that imports no schema still checks and emits them.
    isWatched = true;
    return { ...(ours || (await build.resolve(specifier, request))), ...watched() };
  });
  build.onLoad({ filter: /./, namespace: NAME }, async ({ path: name }) => {
    // An edit since the start is one that esbuild has noted as the state to watch from.
    checked ??= session.refreshIfChanged();
    await checked;
    const before = session.inputCount();
    // Loading may bring in a file from outside the schema folders.
    const more = () => session.inputCount() > before && watched();
    try {
      return { contents: session.load(`${NAME}:${name}`), loader: 'js', ...more() };
    } catch (thrown) {
      if (!(thrown instanceof CatalogError)) throw thrown;
      return {
        contents: '',
        ...toMessages(thrown.diagnostics.filter(({ message }) => !reported.has(message))),
        ...more(),
      };
    }
  });
}

/** Another plugin may have come first and left one out, and without `bundle` no plugin is asked at all. */
function unservedImports({ metafile }: BuildResult): PartialMessage[] {
  const outputs = Object.entries(metafile?.outputs ?? {});
  return outputs.flatMap(([file, { imports }]) =>
    imports
      .filter((each) => each.external && isOurSpecifier(each.path))
      .map((each) => ({
        text: `${file} would still import ${each.path}, which nothing can load`,
        notes: [
          {
            text: 'Bundle it (in tsup, with noExternal: [/^schema/]), or import the modules of "schema-catalog compile --out-dir".',
          },
        ],
      })),
  );
}

function emit(result: BuildResult, folder: string, session: BuildSession): Diagnostic[] {
  const { files, diagnostics } = session.assets({ library: true });
  for (const [name, text] of files) {
    const file = path.join(folder, name);
    if (result.outputFiles) result.outputFiles.push({ path: file, text, contents: Buffer.from(text), hash: '' });
    else writeAtomically(file, text, file);
  }
  return diagnostics;
}

const folderOf = ({ outdir, outfile }: BuildOptions): string | undefined =>
  outdir ?? (outfile && path.dirname(outfile));

/** Checks every `$ref`, emits the catalog, and serves `virtual:schema-catalog` and `schema:` imports. */
export default function schemaCatalog(options: PluginOptions = {}): Plugin {
  return {
    name: NAME,
    setup(build) {
      const { initialOptions } = build;
      const root = initialOptions.absWorkingDir ?? process.cwd();
      const session = new BuildSession(options, root);
      const folder = folderOf(initialOptions);
      session.outputFolders = folder ? [path.resolve(root, folder)] : [];
      initialOptions.metafile = true;
      serveModules(build, session);
      build.onEnd((result) => {
        // tsup has a watcher of its own, which builds again only for the files that are named here.
        if (result.metafile && initialOptions.define?.TSUP_FORMAT) {
          const { named, contents } = session.inputs();
          for (const file of [...named, ...contents])
            result.metafile.inputs[relativeTo(root, file)] ??= { bytes: 0, imports: [] };
        }
        const errors = unservedImports(result);
        const [output] = session.outputFolders;
        return errors.length || result.errors.length || !output
          ? { errors }
          : toMessages(emit(result, output, session));
      });
    },
  };
}
