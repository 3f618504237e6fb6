import path from 'node:path';
import { expect, test } from 'vitest';
import workerd from 'workerd';
import { BUNDLERS, outputOf, printing } from '../support/bundlers.js';
import { dependency, eventually, installed, manifest, project, run, start, X } from '../support/project.js';
import { freePort } from '../support/server.js';

const linked = (...names) =>
  Object.fromEntries(names.map((name) => [`node_modules/${name}`, { link: installed(name) }]));

test.each([
  ['webpack', `require('webpack')({ ...config, cache: { type: 'filesystem' } })`],
  ['@rspack/core', `require('@rspack/core').rspack({ ...config, cache: { type: 'persistent' } })`],
])('the cache of %s on disk is right across processes, from a CommonJS config', async (name, create) => {
  const lib = (type, version) => dependency('lib', { 'dep.json': { type } }, { version });
  const app = project({
    ...linked(name, '@schema-catalog/webpack-plugin'),
    'package.json': manifest(['lib']),
    ...lib('number', '1.0.0'),
    'schemas/a.json': { $id: `${X}a`, items: { $ref: 'dep.json' } },
    'src/main.js': `import catalog from 'virtual:schema-catalog'; import { is } from 'schema:${X}a'; ${printing('[catalog.ids().length, is([1]), is([])]')}`,
    'build.cjs': `const { SchemaCatalogPlugin } = require('@schema-catalog/webpack-plugin');
      const config = { mode: 'development', devtool: false, target: 'node', entry: './src/main.js', output: { filename: 'main.cjs' }, plugins: [new SchemaCatalogPlugin()] };
      const compiler = ${create};
      compiler.run((error, stats) => compiler.close(() => console.log(JSON.stringify({ errors: error ?? stats.toJson().errors, built: [...stats.compilation.modules].filter((each) => stats.compilation.builtModules.has(each)).length }))));`,
  });
  const build = async () => {
    const { errors, built } = await outputOf(app, 'build.cjs', []);
    expect(errors).toEqual([]);
    return { built, output: await outputOf(app, 'dist/main.cjs') };
  };
  expect((await build()).output).toEqual([2, true, true]);
  expect(await build()).toEqual({ built: name === 'webpack' ? 0 : expect.any(Number), output: [2, true, true] });
  app.write(lib('string', '2.0.0'));
  expect((await build()).output).toEqual([2, false, true]);
  app.write({
    'schemas/a.json': { $id: `${X}a`, minItems: 1 },
    'schemas/b.json': { type: 'null' },
    'schemas/c.json': { type: 'null' },
  });
  expect((await build()).output).toEqual([3, true, false]);
  app.remove('schemas/b.json');
  expect((await build()).output).toEqual([2, true, false]);
});

const vitestProject = () =>
  project({
    ...linked('vitest', '@schema-catalog/vite-plugin'),
    'vite.config.js': `import schemaCatalog from '@schema-catalog/vite-plugin'; export default { plugins: [schemaCatalog()] };`,
    'schemas/a.json': { $id: `${X}a`, $defs: { n: { type: 'number' } } },
    'a.test.js': `import { expect, test } from 'vitest'; import catalog from 'virtual:schema-catalog'; import { is } from 'schema:${X}a#/$defs/n';
      test('imports work', () => expect([is(1), is('a'), catalog.ids()]).toEqual([true, false, ['${X}a']]));`,
  });
const VITEST = path.join(installed('vitest'), 'vitest.mjs');
const env = { PATH: process.env.PATH, NO_COLOR: '1' };

test('Vitest runs tests that import schemas', async () => {
  expect(await run(process.execPath, [VITEST, 'run'], { cwd: vitestProject().cwd, env })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Tests +1 passed/),
  });
});

test('Vitest in watch mode runs them again when a schema changes', async () => {
  const app = vitestProject();
  const watching = start(process.execPath, [VITEST, '--watch'], { cwd: app.cwd, env });
  await eventually(() => watching.output).toContain('Waiting for file changes');
  app.write({ 'schemas/a.json': { $id: `${X}a`, $defs: { n: { type: 'string' } } } });
  await eventually(() => watching.output).toMatch(/Tests +1 failed/);
});

test('a built validator runs in workerd', async () => {
  const port = await freePort();
  const app = project({
    'schemas/a.json': { $id: `${X}a`, properties: { email: { format: 'email' }, price: { multipleOf: 0.01 } } },
    'src/main.js': `import { validate } from 'schema:${X}a'; export default { fetch: async (request) => Response.json(validate(await request.json())) };`,
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (modules = [(name = "main", esModule = embed "dist/main.mjs")], compatibilityDate = "2025-01-01"))],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]);`,
  });
  await BUNDLERS['Vite 8'](app, { library: true });
  start(workerd, ['serve', 'config.capnp'], { cwd: app.cwd });
  const post = () =>
    fetch(`http://127.0.0.1:${port}`, { method: 'POST', body: '{"email":"x","price":19.99}' }).then(
      (response) => response.json(),
      String,
    );
  await eventually(post).toMatchObject({ valid: false, errors: [{ instanceLocation: '/email' }] });
});
