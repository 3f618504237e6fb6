// Joins the compiled core and command line into a few files each: Node takes about a millisecond to load any module.

import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const folderOf = (name) => fileURLToPath(new URL(`../packages/${name}`, import.meta.url));

/** The formats are large, so all that needs them shares the one copy that the plugins serve. */
const sharedFormats = {
  name: 'shared-formats',
  setup: ({ onResolve }) =>
    onResolve({ filter: /formats\.generated/ }, () => ({
      path: './prebuilt/formats.js',
      external: true,
      sideEffects: false,
    })),
};

function bundle(name, entryPoints, more) {
  return build({
    absWorkingDir: path.join(folderOf(name), 'build'),
    outdir: path.join(folderOf(name), 'dist'),
    entryPoints,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    packages: 'external',
    target: 'es2022',
    tsconfigRaw: {},
    plugins: [sharedFormats],
    ...more,
  });
}

for (const name of ['cli', 'catalog-core']) {
  const dist = path.join(folderOf(name), 'dist');
  mkdirSync(dist, { recursive: true });
  for (const file of readdirSync(dist)) if (file.endsWith('.js')) rmSync(path.join(dist, file));
}

const prebuilt = path.join(folderOf('catalog-core'), 'dist/prebuilt');
await Promise.all([
  bundle('cli', ['main.js']),
  // The entry points that pass catalogs to one another share their code. The tools' stand apart, in fewer pieces.
  bundle('catalog-core', {
    index: 'index.js',
    runtime: 'runtime.js',
    ajv: 'adapters/ajv.js',
    fastify: 'adapters/fastify.js',
  }),
  bundle(
    'catalog-core',
    { commands: 'commands/index.js', bundler: 'bundler/index.js' },
    { chunkNames: 'tools-[hash]' },
  ),
  // What generated code imports, for the plugins to serve as virtual modules.
  bundle(
    'catalog-core',
    { support: 'compile/support/index.js', resolver: 'catalog/packed.js' },
    { outdir: prebuilt, splitting: false },
  ),
]);
copyFileSync(
  path.join(folderOf('catalog-core'), 'build/compile/formats.generated.js'),
  path.join(prebuilt, 'formats.js'),
);
