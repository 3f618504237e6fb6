import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  BuildSession,
  type Diagnostic,
  describeAll,
  isError,
  type PluginOptions,
  unbuiltPackages,
  writeAtomically,
} from '@schema-catalog/core/bundler';
import { SchemaCatalogPlugin } from '@schema-catalog/webpack-plugin';
import { STUB_NAME } from './loader.js';

export type { PluginOptions };

interface Compiled {
  projectDir: string;
  distDir: string;
}

/** The part of Next.js's config that is added to. */
interface Config {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: { plugins: unknown[] }, context: { dev?: boolean }) => unknown) | null;
  compiler?: { runAfterProductionCompile?(compiled: Compiled): unknown };
  transpilePackages?: string[];
}

const LOADER = path.join(path.dirname(fileURLToPath(import.meta.url)), 'loader.js');
const SOURCE_FILES = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';

function report(diagnostics: Diagnostic[]): void {
  if (diagnostics.some(isError)) throw Object.assign(new Error(describeAll(diagnostics)), { stack: '' });
  if (diagnostics.length) console.warn(describeAll(diagnostics));
}

/** Checks all schemas, imported or not, and writes the types and the catalog. It runs before Next.js checks types. */
async function finishBuild(options: PluginOptions, { projectDir, distDir }: Compiled): Promise<void> {
  const session = new BuildSession(options, projectDir);
  const folder = path.resolve(projectDir, distDir);
  session.outputFolders = [folder];
  await session.refresh();
  const { files, diagnostics } = session.assets({ library: false });
  report([...session.diagnostics, ...diagnostics]);
  for (const [name, text] of files) writeAtomically(path.join(folder, name), text, name);
}

/** A build has three compilers, which would each repeat the warnings that `finishBuild` gives. */
const withoutOurWarnings = {
  apply(compiler: {
    hooks: { afterCompile: { tap(name: string, use: (done: { warnings: Error[] }) => void): void } };
  }) {
    compiler.hooks.afterCompile.tap(SchemaCatalogPlugin.name, (compilation) => {
      compilation.warnings = compilation.warnings.filter(({ name }) => name !== SchemaCatalogPlugin.name);
    });
  },
};

function extended(config: Config, options: PluginOptions): Config {
  // Turbopack takes only what JSON can say.
  const loaders = [{ loader: LOADER, options: JSON.parse(JSON.stringify(options)) }];
  const rules = config.turbopack?.rules ?? {};
  const ours = { condition: { content: /["'`](schema:|virtual:schema-catalog)/ }, loaders };
  const transpilePackages = [...new Set([...(config.transpilePackages ?? []), ...unbuiltPackages(process.cwd())])];
  return {
    ...config,
    ...(transpilePackages.length > 0 && { transpilePackages }),
    turbopack: {
      ...config.turbopack,
      rules: { ...rules, [STUB_NAME]: { loaders }, [SOURCE_FILES]: [ours, rules[SOURCE_FILES] ?? []].flat() },
    },
    webpack(webpackConfig, context) {
      const result = (config.webpack?.(webpackConfig, context) ?? webpackConfig) as typeof webpackConfig;
      result.plugins.push(
        new SchemaCatalogPlugin({ ...options, emit: false }),
        ...(context.dev ? [] : [withoutOurWarnings]),
      );
      return result;
    },
    compiler: {
      ...config.compiler,
      async runAfterProductionCompile(compiled) {
        await finishBuild(options, compiled);
        await config.compiler?.runAfterProductionCompile?.(compiled);
      },
    },
  };
}

/**
 * Checks every `$ref`, emits the catalog, and serves `virtual:schema-catalog` and `schema:` imports, with Turbopack and
 * with webpack.
 * @param nextConfig an object, a promise of one, or a function that gives either; the result has the same form
 */
export function withSchemaCatalog<NextConfig extends object = object>(
  nextConfig?: NextConfig,
  options: PluginOptions = {},
): NextConfig {
  if (typeof nextConfig === 'function')
    return (async (...context: unknown[]) =>
      extended(await (nextConfig as (...context: unknown[]) => Config)(...context), options)) as NextConfig;
  if (nextConfig instanceof Promise) return nextConfig.then((config) => extended(config, options)) as NextConfig;
  return extended(nextConfig ?? {}, options) as NextConfig;
}
