// The settings that real builds have, and that a plugin has to live with.

import { createRequire } from 'node:module';
import path from 'node:path';
import vitePlugin from '@schema-catalog/vite-plugin';
import { SchemaCatalogPlugin } from '@schema-catalog/webpack-plugin';
import { parse } from 'acorn';
import { rollup, watch as rollupWatch } from 'rollup';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  outputOf,
  printing,
  rollupConfig,
  runCompiler,
  VITES,
  viteConfig,
  WEBPACKS,
  webpackConfig,
} from '../support/bundlers.js';
import { dependency, eventually, installed, manifest, project, X } from '../support/project.js';

const schemaOf = (type) => ({ 'schemas/a.json': { $id: `${X}a`, type, format: 'date' } });
const MAIN = `import catalog from 'virtual:schema-catalog'; import { validate } from 'schema:${X}a';
  ${printing('[catalog.ids().length, validate(1).valid]')}`;
const simpleProject = (more) => project({ ...schemaOf('number'), 'src/main.js': MAIN, ...more });
const latestOutput = (app, file) => () => outputOf(app, file).catch(String);

const isBare = (id) => !id.startsWith('.') && !path.isAbsolute(id);
const CATCH_ALLS = [
  ['the name of this package', [/^schema-catalog/]],
  ['a pattern for all bare imports', /^[^./]/],
  ['a function for them', isBare],
];

const withExternal = {
  ...Object.fromEntries(
    Object.entries(VITES).map(([name, vite]) => [
      name,
      (app, external, warnings) => {
        const config = viteConfig(app, { library: true, warnings });
        config.build.rollupOptions.external = external;
        return vite.build(config);
      },
    ]),
  ),
  async Rollup(app, external, warnings) {
    const config = { ...rollupConfig(app, { warnings }), external };
    await (await rollup(config)).write(config.output);
  },
};

describe.each(Object.entries(withExternal))('%s', (_, build) => {
  test.each(CATCH_ALLS)('keeps our modules when external is %s', async (_, external) => {
    const app = simpleProject({ 'src/main.js': `import 'node:path'; ${MAIN}` });
    await build(app, Array.isArray(external) ? [...external, 'node:path'] : external);
    expect(await outputOf(app)).toEqual([1, true]);
    expect(app.read('dist/main.mjs')).toMatch(/import ?["']node:path/);
  });

  test('leaves schema: imports that external asks for by name, and says so', async () => {
    const [app, warnings] = [simpleProject(), []];
    await build(app, [/^schema:/], warnings);
    expect(app.read('dist/main.mjs')).toContain(`schema:${X}a`);
    expect(warnings.join()).toContain('only a build with this plugin can load');
  });
});

describe.each(Object.entries(VITES))('%s', (_, vite) => {
  async function watching(app, config, watch = {}) {
    const watcher = await vite.build({ ...config, logLevel: 'silent', build: { ...config.build, watch } });
    onTestFinished(() => watcher.close());
    return app;
  }

  test('emits the catalog in a build for a server', async () => {
    const app = simpleProject();
    const config = viteConfig(app);
    await vite.build({ ...config, build: { ...config.build, ssr: true } });
    expect(app.files('dist')).toEqual(['main.mjs', 'schema_catalog.json', 'schemas/a.json']);
  });

  test.each([
    ['of its own accord', undefined],
    ['when it is given the plugin', () => [vitePlugin()]],
    ['when it is given the plugin with options', () => [vitePlugin({ validator: { maxErrors: 1 } })]],
  ])('builds a worker again after an edit, and emits nothing for it, %s', async (_, plugins) => {
    const app = simpleProject({
      'src/worker.js': MAIN,
      'src/main.js': "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });",
    });
    const worker = { plugins, format: 'es', rollupOptions: { output: { entryFileNames: 'worker.mjs' } } };
    await watching(app, { ...viteConfig(app, { options: { emit: false } }), worker });
    await eventually(latestOutput(app, 'dist/worker.mjs')).toEqual([1, true]);
    expect(app.files('dist')).toEqual(['main.mjs', 'worker.mjs']);
    await eventually(() => latestOutput(app.write(schemaOf('string')), 'dist/worker.mjs')()).toEqual([1, false]);
  });

  test('rebuilds when watch.include names only some folders', async () => {
    const app = simpleProject();
    await watching(app, viteConfig(app), { include: [app.path('src/**'), app.path('schemas/**')] });
    await followsEdits(app);
  });

  const LIBRARY = {
    'package.json': manifest(['outer']),
    'node_modules/outer/package.json': manifest(['lib'], { name: 'outer', main: 'index.js' }),
    'node_modules/outer/index.js': "export * from 'lib';",
    ...dependency('lib', { 'b.json': { type: 'number' } }, { main: 'index.js' }),
    'node_modules/lib/index.js': `export { is } from 'schema:${X}b.json'; export { validate } from 'schema:./schemas/b.json';`,
    'src/main.js': `import { is, validate } from 'outer'; export const verdicts = [is(1), validate('').valid]; ${printing('verdicts')}`,
  };

  test('serves an installed package whose code has schema: imports, to a page and to a server', async () => {
    const app = project({ ...LIBRARY, 'src/main.js': LIBRARY['src/main.js'].split('console')[0] });
    const server = await vite.createServer({ ...viteConfig(app), server: { middlewareMode: true, ws: false } });
    onTestFinished(() => server.close());
    expect((await server.ssrLoadModule('/src/main.js')).verdicts).toEqual([true, false]);
    const urls = new Set(['/src/main.js']);
    let served = '';
    for (const url of urls) {
      const { code } = await server.transformRequest(url.replace('/@id/__x00__', '\0'));
      served += code;
      for (const [, next] of code.matchAll(/from ["']([^"']+)/g)) urls.add(next);
    }
    expect([...urls].filter((url) => !url.startsWith('/'))).toEqual([]);
    expect(served).toContain('Number.isFinite(data)');
  });

  test('bundles such a package into a build for a server', async () => {
    const app = project(LIBRARY);
    const config = viteConfig(app);
    await vite.build({ ...config, build: { ...config.build, ssr: true } });
    expect(await outputOf(app)).toEqual([true, false]);
  });
});

/** A watcher may need a moment before it sees anything, so each edit is made until it shows. */
async function followsEdits(app) {
  await eventually(latestOutput(app)).toEqual([1, true]);
  await eventually(() => latestOutput(app.write(schemaOf('string')))()).toEqual([1, false]);
  app.write({ 'schemas/new.json': { type: 'null' } });
  await eventually(latestOutput(app)).toEqual([2, false]);
}

test('Rollup rebuilds when watch.include names only some folders', async () => {
  const app = simpleProject();
  const watcher = rollupWatch({
    ...rollupConfig(app),
    watch: { include: [app.path('src/**'), app.path('schemas/**')] },
  });
  onTestFinished(() => watcher.close());
  await followsEdits(app);
});

describe.each(Object.entries(WEBPACKS))('%s', (_, create) => {
  test.each([
    ...CATCH_ALLS.slice(0, 2),
    ['a function for them', ({ request }, done) => done(null, isBare(request) ? request : undefined)],
    ['an asynchronous one', async ({ request }) => (isBare(request) ? request : undefined)],
  ])('keeps our modules when externals is %s', async (_, externals) => {
    const app = simpleProject();
    await runCompiler(create({ ...webpackConfig(app), mode: 'none', externals }));
    expect(await outputOf(app)).toEqual([1, true]);
  });

  test.each([
    [
      "Create React App's",
      { oneOf: [{ exclude: [/^$/, /\.(js|mjs|jsx|ts|tsx)$/, /\.html$/, /\.json$/], type: 'asset/resource' }] },
    ],
    ['one for all but the source', { exclude: /src/, type: 'asset/source' }],
  ])('keeps our modules as JavaScript beside a catch-all rule: %s', async (_, rule) => {
    const app = simpleProject();
    await runCompiler(create({ ...webpackConfig(app), mode: 'none', module: { rules: [rule] } }));
    expect(await outputOf(app)).toEqual([1, true]);
  });

  function forOldBrowsers(app, rule) {
    const { context, entry, plugins } = webpackConfig(app);
    const options = {
      presets: [[installed('@babel/preset-env'), { targets: 'ie 11', loose: true }]],
      plugins: [addsAnImport],
    };
    const rules = [
      {
        test: /\.js$/,
        exclude: /node_modules/,
        loader: createRequire(import.meta.url).resolve('babel-loader'),
        options,
        ...rule,
      },
    ];
    const output = { path: app.path('dist'), filename: 'main.cjs' };
    return runCompiler(
      create({ context, entry, plugins, mode: 'none', target: ['web', 'es5'], output, module: { rules } }),
    );
  }
  const addsAnImport = ({ template }) => ({
    visitor: { Program: (program) => void program.unshiftContainer('body', template.ast("import 'polyfill';")) },
  });
  const oldProject = () =>
    simpleProject({ 'schemas/a.json': { $id: `${X}a`, type: 'number' }, 'node_modules/polyfill/index.js': '' });

  test('has a loader on .js files transpile our modules', async () => {
    const app = oldProject();
    expect(await forOldBrowsers(app)).toEqual([]);
    expect(() => parse(app.read('dist/main.cjs'), { ecmaVersion: 5 })).not.toThrow();
    expect(await outputOf(app, 'dist/main.cjs')).toEqual([1, true]);
  });

  test('warns when that loader is kept from them', async () => {
    const app = oldProject();
    expect(await forOldBrowsers(app, { include: app.path('src') })).toEqual([
      expect.stringContaining('/^schema-catalog:/'),
    ]);
  });
});

test('a webpack that is too old is told so', () => {
  const apply = (webpack) => () => new SchemaCatalogPlugin().apply({ context: '.', hooks: {}, webpack });
  expect(apply({ version: '5.50.0' })).toThrow('needs webpack 5.61 or later, and this is 5.50.0');
  expect(apply(undefined)).toThrow('needs webpack 5.61 or later');
});
