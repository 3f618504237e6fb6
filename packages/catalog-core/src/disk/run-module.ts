import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, Loader, Plugin } from 'esbuild';
import { type CatalogError, type DiagnosticCode, failure, messageOf } from '../diagnostics/diagnostic.js';
import { isInstalled, relativeTo } from './paths.js';

/** Leaves installed packages to Node, and notes the user's own files, which are bundled and so are read afresh. */
function ownFiles(inputs: Set<string>): Plugin {
  return {
    name: 'own-files',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, async ({ path: specifier, kind, resolveDir, importer, pluginData }) => {
        if (pluginData || kind === 'entry-point' || isBuiltin(specifier)) return undefined;
        const found = await build.resolve(specifier, { kind, resolveDir, importer, pluginData: true });
        if (found.errors.length || !isInstalled(found.path) || found.path.endsWith('.json')) return undefined;
        return { external: true, path: kind === 'require-call' ? found.path : pathToFileURL(found.path).href };
      });
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path: file }) => {
        inputs.add(file);
        const loader = /\.[cm]?([jt]sx?)$/i.exec(file)?.[1]?.toLowerCase() as Loader | undefined;
        if (!loader) return undefined;
        // Each file keeps its own whereabouts, though it runs from a bundle.
        const meta = { url: pathToFileURL(file).href, filename: file, dirname: path.dirname(file) };
        const source = fs.readFileSync(file, 'utf8').replace(/^#!.*/, '');
        const needsMeta = /import\.meta|__(dir|file)name/.test(source);
        return { loader, contents: needsMeta ? `const __meta = ${JSON.stringify(meta)};${source}` : source };
      });
    },
  };
}

/**
 * It has a binary and cannot be bundled, so the bundler of a program that calls `loadCatalog` must not see the import.
 */
async function loadEsbuild(file: string): Promise<typeof import('esbuild')> {
  const name = ['es', 'build'].join('');
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ name);
  } catch (thrown) {
    throw failure(
      'missing-package',
      `Running this file needs esbuild, which could not be loaded: ${messageOf(thrown)}`,
      {
        file,
        hint: 'A bundled program needs esbuild installed beside it for a config or a schema that is code; JSON and YAML need nothing.',
      },
    );
  }
}

/** A failure of esbuild's as a diagnostic. */
export function buildError(thrown: unknown, cwd: string, file: string): CatalogError {
  const [first] = (thrown as Partial<BuildFailure>).errors ?? [];
  const { location } = first ?? {};
  const place = location
    ? { file: location.file, line: location.line, column: location.column + 1 }
    : { file: relativeTo(cwd, file) };
  return failure('invalid-syntax', first?.text ?? messageOf(thrown), place);
}

/**
 * Runs a TypeScript or JavaScript file of the user's and gives its exports.
 * @param inputs gains the files that it consists of, even if it fails
 */
export async function evaluateModule(
  file: string,
  cwd: string,
  inputs: Set<string>,
  code: DiagnosticCode,
): Promise<Record<string, unknown>> {
  inputs.add(file);
  const { build } = await loadEsbuild(relativeTo(cwd, file));
  const result = await build({
    entryPoints: [file],
    absWorkingDir: cwd,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: `node${process.versions.node}`,
    conditions: [],
    write: false,
    logLevel: 'silent',
    define: { 'import.meta': '__meta', __dirname: '__meta.dirname', __filename: '__meta.filename' },
    banner: { js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(file)});` },
    plugins: [ownFiles(inputs)],
  }).catch((thrown) => {
    throw buildError(thrown, cwd, file);
  });
  // Node keeps a module by its URL, and one that reads other files has to run again although its text is the same.
  const source = `${result.outputFiles[0]?.text}\n//# sourceURL=${pathToFileURL(file).href}?${Math.random()}`;
  try {
    return await import(
      /* webpackIgnore: true */ /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`
    );
  } catch (thrown) {
    const message = messageOf(thrown).replace(/data:text\/javascript;base64,[\w+/=]*/g, relativeTo(cwd, file));
    throw failure(code, `Running it failed: ${message}`, { file: relativeTo(cwd, file) });
  }
}
