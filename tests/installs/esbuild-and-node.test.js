import path from 'node:path';
import * as esbuild from 'esbuild';
import { describe, expect, test } from 'vitest';
import { esbuildConfig, outputOf, printing } from '../support/bundlers.js';
import { REGISTER } from '../support/hosts.js';
import { eventually, installed, manifest, project, run, start, X } from '../support/project.js';

const schemaOf = (type) => ({ 'schemas/a.json': { $id: `${X}a`, type } });
const MAIN = `import { is } from 'schema:${X}a'; ${printing('is(1)')}`;
const simpleProject = (more) => project({ ...schemaOf('number'), 'src/main.js': MAIN, ...more });

describe('esbuild', () => {
  test('serves the imports though all packages are external, and hands the catalog over when it does not write', async () => {
    const app = simpleProject();
    const { outputFiles } = await esbuild.build({ ...esbuildConfig(app), packages: 'external', write: false });
    expect(outputFiles.map((file) => path.relative(app.cwd, file.path))).toEqual([
      'dist/main.mjs',
      'dist/schemas/a.json',
      'dist/schema_catalog.json',
    ]);
    expect(outputFiles[0].text).not.toContain('import');
  });

  test.each([
    ['it does not bundle', { bundle: false, splitting: false }],
    [
      'an earlier plugin leaves the import out',
      {
        before: {
          name: 'all-external',
          setup: (build) => build.onResolve({ filter: /^schema:/ }, () => ({ external: true })),
        },
      },
    ],
  ])('fails when %s', async (_, { before, ...settings }) => {
    const config = esbuildConfig(simpleProject());
    await expect(
      esbuild.build({ ...config, ...settings, plugins: [before ?? [], config.plugins].flat(2) }),
    ).rejects.toThrow(`would still import schema:${X}a`);
  });
});

test('tsup builds with the plugin, and again after an edit', async () => {
  const app = simpleProject({
    'package.json': manifest([], { dependencies: { 'schema-catalog': '*' } }),
    'node_modules/@schema-catalog/esbuild-plugin': { link: installed('@schema-catalog/esbuild-plugin') },
    'tsup.config.mjs': `import schemaCatalog from '@schema-catalog/esbuild-plugin';
      export default { entry: ['src/main.js'], format: ['esm', 'cjs'], esbuildPlugins: [schemaCatalog()] };`,
  });
  const running = start(process.execPath, [path.join(installed('tsup'), 'dist/cli-default.js'), '--watch'], {
    cwd: app.cwd,
  });
  const outputs = () =>
    Promise.all(['js', 'cjs'].map((ending) => outputOf(app, `dist/main.${ending}`).catch(() => running.output)));
  await eventually(outputs).toEqual([true, true]);
  expect(app.files('dist')).toContain('schema_catalog.json');
  await eventually(() => app.write(schemaOf('string')) && outputs()).toEqual([false, false]);
});

describe('node --import', () => {
  const TSX = path.join(installed('tsx'), 'dist/cli.mjs');

  test('serves require, under tsx too, and says what is wrong with one', async () => {
    const program = `const { is } = require('schema:${X}a'); let code;
      try { require('schema:./gone.json'); } catch (error) { code = error.code; }
      console.log(is([[]]), is([1]), require('virtual:schema-catalog').default.ids().length, code);`;
    const app = project({
      'schemas/a.json': { $id: `${X}a`, type: 'array', items: { $ref: 'b' } },
      'schemas/b.json': { $id: `${X}b`, $ref: 'a', format: 'date' },
      'a.cjs': program,
      'a.cts': program,
      'imports.mjs': "import './a.cjs';",
    });
    for (const args of [
      ['--import', REGISTER, 'a.cjs'],
      ['--import', REGISTER, 'imports.mjs'],
      [TSX, '--import', REGISTER, 'a.cts'],
    ])
      expect(await run(process.execPath, args, { cwd: app.cwd })).toEqual({
        status: 0,
        stdout: 'true false 2 unknown-schema\n',
        stderr: '',
      });
  });

  test('works with tsx, checks of your own in TypeScript included', async () => {
    const app = project({
      'node_modules/tsx': { link: installed('tsx') },
      'schemas/a.json': { $id: `${X}a`, odd: true },
      'schema-catalog.config.json': { validator: { module: 'checks.ts' } },
      'checks.ts': 'export const keywords = { odd: (value: number) => value % 2 === 1 };',
      'main.ts': `import { is } from 'schema:${X}a'; const two: number = 2; ${printing('[is(1), is(two)]')}`,
    });
    for (const args of [
      [TSX, '--import', REGISTER],
      ['--import', 'tsx', '--import', REGISTER],
      ['--import', REGISTER, '--import', 'tsx'],
    ])
      expect(await run(process.execPath, [...args, 'main.ts'], { cwd: app.cwd })).toMatchObject({
        stdout: '[true,false]\n',
      });
  });

  test('has node --watch start again after an edit to a schema', async () => {
    const app = simpleProject();
    const running = start(process.execPath, ['--watch', '--import', REGISTER, 'src/main.js'], { cwd: app.cwd });
    await eventually(() => running.output).toContain('true');
    await expect
      .poll(() => app.write(schemaOf('string')) && running.output, { timeout: 30_000, interval: 1500 })
      .toContain('false');
  });

  test('writes no declarations in production', async () => {
    const app = simpleProject();
    await run(process.execPath, ['--import', REGISTER, 'src/main.js'], {
      cwd: app.cwd,
      env: { NODE_ENV: 'production' },
    });
    expect(app.files('src')).toEqual(['main.js']);
  });
});
