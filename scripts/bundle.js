// Joins the compiled core and command line into a few files each: Node takes about a millisecond to load any module.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const folderOf = (name) => fileURLToPath(new URL(`../packages/${name}`, import.meta.url));

/** These are large, so all entry points share one copy of each. The plugins serve that of the formats. */
const SHARED = { 'formats.generated.js': 'compile', 'libraries.generated.js': 'read' };
const sharedName = (file) => file.replace('.generated', '');

const sharedFiles = {
  name: 'shared-files',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\.generated\.js$/ }, ({ path: specifier }) => {
      const file = path.basename(specifier);
      return file in SHARED
        ? { path: `./prebuilt/${sharedName(file)}`, external: true, sideEffects: false }
        : undefined;
    }),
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
    plugins: [sharedFiles],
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
    {
      commands: 'commands/index.js',
      bundler: 'bundler/index.js',
      register: 'adapters/register.js',
      'node-hooks': 'adapters/node-hooks.js',
    },
    { chunkNames: 'tools-[hash]' },
  ),
  // What generated code imports, for the plugins to serve as virtual modules.
  bundle(
    'catalog-core',
    { support: 'compile/support/index.js', resolver: 'catalog/packed.js' },
    { outdir: prebuilt, splitting: false },
  ),
  bundle(
    'catalog-core',
    { support: 'compile/support/index.js' },
    { outdir: prebuilt, splitting: false, format: 'cjs', outExtension: { '.js': '.cjs' } },
  ),
]);
// No piece has side effects, and users' bundlers warn of an import that is only for those.
const pieces = path.dirname(prebuilt);
for (const file of readdirSync(pieces)
  .filter((name) => name.endsWith('.js'))
  .map((name) => path.join(pieces, name)))
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^import "\.\/chunk-\w+\.js";\n/gm, ''));
for (const [file, folder] of Object.entries(SHARED))
  copyFileSync(path.join(folderOf('catalog-core'), 'build', folder, file), path.join(prebuilt, sharedName(file)));
