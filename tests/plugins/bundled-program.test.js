import { buildSync } from 'esbuild';
import { build } from 'vite';
import { expect, test } from 'vitest';
import webpack from 'webpack';
import { outputOf, printing, runCompiler } from '../support/bundlers.js';
import { checkout, project, X } from '../support/project.js';

const withEsbuild = (format, outfile) => (app) => {
  const options = { absWorkingDir: app.cwd, entryPoints: ['main.js'], bundle: true, platform: 'node', format, outfile };
  return buildSync({ ...options, minify: true, logLevel: 'silent' }).warnings;
};

test.each([
  ['esbuild, as a module', 'out/main.mjs', withEsbuild('esm', 'out/main.mjs')],
  ['esbuild, as CommonJS', 'out/main.cjs', withEsbuild('cjs', 'out/main.cjs')],
  [
    'webpack',
    'out/main.cjs',
    (app) =>
      runCompiler(
        webpack({
          context: app.cwd,
          mode: 'none',
          target: 'node',
          entry: './main.js',
          output: { path: app.path('out'), filename: 'main.cjs' },
        }),
      ),
  ],
  [
    'Vite',
    'out/main.js',
    (app) =>
      build({
        root: app.cwd,
        logLevel: 'silent',
        ssr: { noExternal: true },
        build: { ssr: 'main.js', outDir: 'out' },
      }).then(() => []),
  ],
])('a program that calls loadCatalog works when bundled by %s', async (_, output, bundle) => {
  const app = project({
    'node_modules/schema-catalog': { link: checkout },
    'schemas/a.yaml': `$id: ${X}a\nitems: { $ref: b }`,
    'schemas/b.json': `{ "$id": "${X}b", /* lenient */ "format": "date", }`,
    'schemas/drafts/c.json': '{',
    'schema-catalog.config.json': { exclude: ['drafts/**'] },
    'main.js': `import { compile, loadCatalog } from 'schema-catalog';
      loadCatalog().then((catalog) => { ${printing(`[catalog.ids(), compile(catalog, '${X}a').is(['x'])]`)} },
        (error) => { ${printing('error.code')} });`,
  });
  expect(await bundle(app)).toEqual([]);
  app.remove('node_modules');
  expect(await outputOf(app, output, [])).toEqual([[`${X}a`, `${X}b`], false]);
  app.remove('schema-catalog.config.json');
  app.write({ 'schema-catalog.config.ts': 'export default {};' });
  expect(await outputOf(app, output, [])).toBe('missing-package');
});
