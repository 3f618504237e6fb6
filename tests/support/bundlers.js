import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import esbuildPlugin from '@schema-catalog/esbuild-plugin';
import vitePlugin from '@schema-catalog/vite-plugin';
import rollupPlugin from '@schema-catalog/vite-plugin/rollup';
import { SchemaCatalogPlugin } from '@schema-catalog/webpack-plugin';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite8 from 'vite';
import * as vite7 from 'vite7';
import webpack from 'webpack';
import { run } from './project.js';

export const VITES = { 'Vite 7': vite7, 'Vite 8': vite8 };
export const WEBPACKS = { webpack, Rspack: rspack };

// Every build turns src/main.js into dist/main.mjs, minified where the bundler can, and gives its warnings.

export function viteConfig(app, { options, library, sourcemap = false, warnings = [] } = {}) {
  const entry = app.path('src/main.js');
  const output = { entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs' };
  return {
    root: app.cwd,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...vite8.createLogger('silent'), warn: (message) => warnings.push(message) },
    plugins: [vitePlugin(options)],
    build: {
      sourcemap,
      target: 'esnext',
      modulePreload: false,
      lib: library && { entry, formats: ['es'] },
      rollupOptions: { input: entry, output },
    },
  };
}

export function rollupConfig(app, { options, sourcemap, warnings = [] } = {}) {
  return {
    input: app.path('src/main.js'),
    plugins: [rollupPlugin({ cwd: app.cwd, ...options })],
    onwarn: (warning) => warnings.push(warning.message),
    output: { dir: app.path('dist'), entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs', sourcemap },
  };
}

export function webpackConfig(app, { options, library, sourcemap } = {}) {
  return {
    context: app.cwd,
    mode: 'production',
    target: 'node20',
    entry: './src/main.js',
    devtool: sourcemap ? 'source-map' : false,
    experiments: { outputModule: true },
    output: {
      path: app.path('dist'),
      module: true,
      filename: 'main.mjs',
      chunkFilename: '[id].mjs',
      library: library && { type: 'module' },
    },
    plugins: [new SchemaCatalogPlugin(options)],
  };
}

export function esbuildConfig(app, { options, sourcemap } = {}) {
  return {
    absWorkingDir: app.cwd,
    entryPoints: ['src/main.js'],
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    sourcemap,
    logLevel: 'silent',
    plugins: [esbuildPlugin(options)],
  };
}

export async function runCompiler(compiler) {
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  if (errors.length) throw new Error(errors.map((each) => each.message).join('\n'));
  return warnings.map((each) => each.message);
}

const collecting = (build) => async (app, settings) => {
  const warnings = [];
  await build(app, { ...settings, warnings });
  return warnings;
};

export const BUNDLERS = {
  ...Object.fromEntries(
    Object.entries(VITES).map(([name, vite]) => [
      name,
      collecting((app, settings) => vite.build(viteConfig(app, settings))),
    ]),
  ),
  Rollup: collecting(async (app, settings) => {
    const config = rollupConfig(app, settings);
    await (await rollup(config)).write(config.output);
  }),
  esbuild: async (app, settings) =>
    (await esbuild.build(esbuildConfig(app, settings))).warnings.map((each) => each.text),
  ...Object.fromEntries(
    Object.entries(WEBPACKS).map(([name, create]) => [
      name,
      (app, settings) => runCompiler(create(webpackConfig(app, settings))),
    ]),
  ),
};

/** What a built program prints, as JSON. By default it runs where it cannot generate code. */
export async function outputOf(app, file = 'dist/main.mjs', flags = ['--disallow-code-generation-from-strings']) {
  const { status, stdout, stderr } = await run(process.execPath, [...flags, file], { cwd: app.cwd });
  if (status) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const printing = (expression) => `console.log(JSON.stringify(${expression}));`;
