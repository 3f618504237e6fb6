import { renameSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import * as esbuild from 'esbuild';
import { watch as rollupWatch } from 'rollup';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  esbuildConfig,
  outputOf,
  printing,
  rollupConfig,
  VITES,
  viteConfig,
  WEBPACKS,
  webpackConfig,
} from '../support/bundlers.js';
import { dependency, eventually, manifest, project, X } from '../support/project.js';

const STATE = `{ ids: catalog.ids().map((id) => id.slice(${X.length})), own: is({ own: 1 }), linked: is({ linked: 1 }), code: is({ code: 1 }), other: other(1) }`;
const IMPORTS = `import catalog from 'virtual:schema-catalog'; import { is } from 'schema:${X}a'; import { is as other } from 'schema:${X}other';`;
const own = (type, more) => ({
  $id: `${X}a`,
  properties: { own: { type }, linked: { $ref: 'linked.json' }, code: { $ref: 'code' }, ...more },
});

const liveProject = (main) =>
  project({
    'package.json': manifest(['lib']),
    ...dependency('lib', { 'linked.json': { type: 'number' } }, { at: 'packages/lib' }),
    'node_modules/lib': { link: '../packages/lib' },
    'schemas/a.json': own('number'),
    'schemas/other.json': { $id: `${X}other` },
    'schemas/code.schema.ts': `import { type } from '../src/type.ts'; export default { $id: '${X}code', type };`,
    'src/type.ts': 'export const type = "number";',
    'src/main.js': IMPORTS + main,
  });

/** Makes every kind of change, and waits for `state()` to show each. An error shows as `{ error }`. */
async function goThroughChanges(app, state) {
  const shows = (expected) =>
    eventually(() => state().catch((error) => ({ error: error.message }))).toMatchObject(expected);
  const ids = (...more) => ({ ids: ['a', 'code', 'linked.json', ...more, 'other'] });
  await shows({ ...ids(), own: true, linked: true, code: true });
  app.write({ 'schemas/a.json': own('string') });
  await shows({ own: false });
  app.write({ 'schemas/deep/new.json': { $id: `${X}new` } });
  await shows(ids('new'));
  renameSync(app.path('schemas/a.json'), app.path('schemas/renamed.json'));
  app.remove('schemas/deep');
  await shows(ids());
  app.write({ 'schemas/renamed.json': own('number', { broken: { $ref: 'nowhere' } }) });
  await shows({ error: expect.stringMatching(/schemas\/renamed.json:\d+:\d+ error unknown-schema/) });
  app.write({ 'schemas/renamed.json': own('number') });
  await shows({ own: true });
  app.write({ 'packages/lib/schemas/linked.json': { type: 'string' } });
  await shows({ linked: false });
  app.write({ 'src/type.ts': 'export const type = "string";' });
  await shows({ code: false });
  app.write({ 'schema-catalog.config.json': { shemas: [] } });
  await shows({ error: expect.stringContaining('Did you mean schemas?') });
  app.write({ 'more/more.json': { $id: `${X}more` }, 'schema-catalog.config.json': { schemas: ['schemas', 'more'] } });
  await shows(ids('more'));
}

async function devServer(vite, app) {
  const server = await vite.createServer({
    ...viteConfig(app),
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  return server;
}

describe.each(Object.entries(VITES))('the %s dev server', (_, vite) => {
  test('is never stale, in SSR too', async () => {
    const app = liveProject(`export const state = ${STATE};`);
    const server = await devServer(vite, app);
    await goThroughChanges(app, async () => (await server.ssrLoadModule('/src/main.js')).state);
  });

  test('evaluates again only the modules that an edit affects, and writes the types again', async () => {
    const app = liveProject('export { is, other };');
    const server = await devServer(vite, app);
    const before = { ...(await server.ssrLoadModule('/src/main.js')) };
    app.write({ 'schemas/a.json': own('boolean') });
    await eventually(async () => (await server.ssrLoadModule('/src/main.js')).is({ own: true })).toBe(true);
    expect((await server.ssrLoadModule('/src/main.js')).other).toBe(before.other);
    expect(app.read('src/schema-catalog-env.d.ts')).toContain('own?: boolean');
  });
});

/** Each starts a watch build into a folder, and reports every end of a build with its error, if any. */
const WATCHERS = {
  ...Object.fromEntries(
    Object.entries(VITES).map(([name, vite]) => [
      name,
      async (app, outDir, onEnd) => {
        const config = viteConfig(app);
        return following(
          await vite.build({ ...config, logLevel: 'silent', build: { ...config.build, outDir, watch: {} } }),
          onEnd,
        );
      },
    ]),
  ),
  Rollup(app, dir, onEnd) {
    const config = rollupConfig(app);
    return following(rollupWatch({ ...config, output: { ...config.output, dir } }), onEnd);
  },
  async esbuild(app, outdir, onEnd) {
    const config = esbuildConfig(app);
    const ending = {
      name: 'ending',
      setup: (build) => build.onEnd(({ errors: [first] }) => onEnd(first && new Error(first.text))),
    };
    const context = await esbuild.context({ ...config, outdir, plugins: [...config.plugins, ending] });
    await context.watch();
    return () => context.dispose();
  },
  ...Object.fromEntries(
    Object.entries(WEBPACKS).map(([name, create]) => [
      name,
      (app, path, onEnd, onCompiler) => {
        const config = webpackConfig(app);
        const compiler = create({ ...config, mode: 'development', output: { ...config.output, path } });
        onCompiler?.(compiler);
        const watching = compiler.watch({}, (error, stats) =>
          onEnd(error ?? stats.toJson({ all: false, errors: true }).errors[0]),
        );
        return () => new Promise((resolve) => watching.close(resolve));
      },
    ]),
  ),
};

function following(watcher, onEnd) {
  watcher.on('event', (event) => {
    if (event.code === 'BUNDLE_END' || event.code === 'ERROR') onEnd(event.error);
    event.result?.close();
  });
  return () => watcher.close();
}

describe.each(Object.entries(WATCHERS))('a %s watch build', (_, startWatching) => {
  test('is never stale', async () => {
    const app = liveProject(printing(STATE));
    let failure = new Error('Not built yet');
    onTestFinished(
      await startWatching(app, app.path('dist'), (error) => {
        failure = error;
      }),
    );
    await goThroughChanges(app, () => (failure ? Promise.reject(failure) : outputOf(app)));
  });

  test('notices when a file that is imported by its path arrives', async () => {
    const app = project({ 'src/main.js': `import { is } from 'schema:./late.json'; ${printing('is(1)')}` });
    const ends = [];
    onTestFinished(await startWatching(app, app.path('dist'), (error) => ends.push(error)));
    await eventually(() => ends[0]?.message).toContain('unknown-schema');
    app.write({ 'src/late.json': { type: 'number' } });
    await eventually(() => outputOf(app).catch(String)).toBe(true);
  });

  test('does not loop when it emits into the schema folder', async () => {
    const app = liveProject(printing(STATE));
    const ends = [];
    onTestFinished(await startWatching(app, app.path('schemas/out'), (error) => ends.push(error)));
    await eventually(() => ends.length).toBeGreaterThan(0);
    app.write({ 'schemas/a.json': own('string') });
    await eventually(() => outputOf(app, 'schemas/out/main.mjs').catch(() => ({}))).toMatchObject({ own: false });
    // A loop would never leave the count alone for a second.
    const isQuiet = async (count = ends.length) => (await setTimeout(1000, count)) === ends.length;
    await eventually(isQuiet).toBe(true);
    expect(ends.filter(Boolean)).toEqual([]);
    expect(app.files('schemas/out').filter((name) => name.includes('out/'))).toEqual([]);
  });
});

test('webpack builds again only the modules that an edit affects', async () => {
  const app = liveProject(printing(STATE));
  const built = new Set();
  const note = ({ resource }) => resource.startsWith('schema-catalog:') && built.add(resource.split('/').at(-1));
  const noteBuilds = ({ hooks }) =>
    hooks.thisCompilation.tap('test', (compilation) => compilation.hooks.buildModule.tap('test', note));
  onTestFinished(await WATCHERS.webpack(app, app.path('dist'), () => {}, noteBuilds));
  const state = () => outputOf(app).catch(() => ({}));
  await eventually(state).toMatchObject({ own: true });
  built.clear();
  // In one step, since a file that is empty for a moment has lost its id.
  app.write({ 'a.json': own('string') });
  renameSync(app.path('a.json'), app.path('schemas/a.json'));
  await eventually(state).toMatchObject({ own: false });
  expect([...built].sort()).toEqual(['a.js', 'catalog.js']);
});
