import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { outputOf, printing } from '../support/bundlers.js';
import { startMirror } from '../support/mirror.js';
import { environmentFor, PNPM, succeed } from '../support/package-managers.js';
import { checkout, PACKAGES as FOLDERS, Folder, installed, run, temporaryFolder, X } from '../support/project.js';
import { TYPESCRIPT_5, typeErrors } from '../support/typescript.js';

const work = new Folder(temporaryFolder());
const PACKAGES = Object.fromEntries(FOLDERS.map((folder) => [folder.replace('catalog-', ''), folder]));
const tarball = (name) =>
  work.path(
    'tarballs',
    work.files('tarballs').find((file) => file.startsWith(`schema-catalog-${name}`)),
  );
const gitUrl = `git+file://${work.path('repository')}`;
let mirror;
let env;

/** A repository with the checkout's files as they are now, committed or not. */
async function snapshotRepository() {
  const files = await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: checkout,
  });
  for (const file of files.split('\0').filter((name) => name && existsSync(path.join(checkout, name))))
    cpSync(path.join(checkout, file), work.path('repository', file));
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['-c', 'user.name=test', '-c', 'user.email=test@x.example', 'commit', '-qm', 'Snapshot'],
  ]) {
    await succeed('git', args, { cwd: work.path('repository') });
  }
}

beforeAll(async () => {
  mirror = await startMirror();
  env = environmentFor(mirror.origin, work.write({ 'home/.keep': '' }).path('home'));
  const destination = ['--pack-destination', work.path('tarballs')];
  for (const folder of Object.values(PACKAGES))
    await succeed(process.execPath, [PNPM, 'pack', ...destination], {
      cwd: path.join(checkout, 'packages', folder),
      env,
    });
  await succeed(process.execPath, [PNPM, 'pack', '--config.ignore-scripts=true', ...destination], {
    cwd: checkout,
    env,
  });
  await snapshotRepository();
});

afterAll(() => {
  mirror?.close();
  rmSync(work.cwd, { recursive: true, force: true });
});

test.each([...Object.keys(PACKAGES), '0'])(
  'the tarball schema-catalog-%s… passes publint and attw, and has a README and the licence',
  async (name) => {
    await succeed(process.execPath, [path.join(installed('publint'), 'src/cli.js'), 'run', '--strict', tarball(name)], {
      env,
    });
    // The command line has no entry point to import.
    if (name !== 'cli')
      await succeed(
        process.execPath,
        [
          path.join(installed('@arethetypeswrong/cli'), 'dist/index.js'),
          '--profile',
          'esm-only',
          '--no-definitely-typed',
          tarball(name),
        ],
        { env },
      );
    const listing = await succeed('tar', ['-tzf', tarball(name)]);
    for (const file of ['package/README.md', 'package/LICENSE']) expect(listing).toContain(file);
    expect(listing).not.toMatch(/tsbuildinfo|package\/src\//);
  },
);

const SCOPED = {
  '.': '@schema-catalog/core',
  vite: '@schema-catalog/vite-plugin',
  rollup: '@schema-catalog/vite-plugin/rollup',
  webpack: '@schema-catalog/webpack-plugin',
  esbuild: '@schema-catalog/esbuild-plugin',
  next: '@schema-catalog/next-plugin',
  client: '@schema-catalog/vite-plugin/client',
};

describe.each([
  [
    'pnpm pack tarballs',
    () => Object.keys(PACKAGES).map(tarball),
    (entry) => SCOPED[entry] ?? `@schema-catalog/core/${entry}`,
  ],
  ['a git URL', () => [gitUrl], (entry) => path.posix.join('schema-catalog', entry)],
])('installed from %s', (from, specs, specifier) => {
  const app = new Folder(work.path(from));
  beforeAll(async () => {
    app.write({
      'package.json': { name: 'app', version: '1.0.0', type: 'module' },
      'schemas/a.json': { $id: `${X}a`, type: 'integer' },
    });
    await succeed('npm', ['install', ...specs(), 'vite@8', 'rollup', 'webpack', 'ajv@8', 'fastify', '@types/node@20'], {
      cwd: app.cwd,
      env,
    });
  }, 600_000);

  test('the bin works', async () => {
    const npx = (...args) => succeed('npx', ['--no', '--', 'schema-catalog', ...args], { cwd: app.cwd, env });
    expect(await npx('--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect(await npx('compile', `${X}a`)).toContain('Number.isInteger');
  });

  test('every entry point has types under moduleResolution node10, and can be required', async () => {
    const entries = {
      '.': 'loadCatalog',
      runtime: 'compile',
      ajv: 'addToAjv',
      fastify: 'default',
      vite: 'default',
      rollup: 'default',
      esbuild: 'default',
      webpack: 'SchemaCatalogPlugin',
      next: 'withSchemaCatalog',
    };
    const lines = Object.entries(entries).map(
      ([entry, name], index) =>
        `import { ${name} as e${index} } from '${specifier(entry)}';\n// @ts-expect-error\nconst n${index}: number = e${index};`,
    );
    const old = new Folder(app.path('old')).write({
      'package.json': {},
      'use.ts': `${lines.join('\n')}\n${printing(`[${lines.map((_, index) => `typeof n${index}`)}]`)}`,
    });
    const options = {
      module: 'commonjs',
      moduleResolution: 'node10',
      types: ['node', specifier('client')],
      skipLibCheck: true,
      noEmit: false,
      esModuleInterop: true,
    };
    expect(await typeErrors(old, options, TYPESCRIPT_5)).toEqual([]);
    expect(await outputOf(old, 'use.js', [])).toEqual(lines.map(() => 'function'));
    app.remove('old');
  });

  test('every entry point works, and has types', async () => {
    const imports = `import { loadCatalog } from '${specifier('.')}'; import { compile } from '${specifier('runtime')}';
      import { addToAjv } from '${specifier('ajv')}'; import fastifyPlugin from '${specifier('fastify')}';
      import vitePlugin from '${specifier('vite')}'; import rollupPlugin from '${specifier('rollup')}'; import { SchemaCatalogPlugin } from '${specifier('webpack')}';
      import { Ajv } from 'ajv'; import Fastify from 'fastify'; import { rollup } from 'rollup'; import { build } from 'vite'; import webpack from 'webpack';`;
    const program = `${imports}
      await build({ logLevel: 'error', plugins: [vitePlugin()], build: { ssr: 'src/main.ts', outDir: 'out/vite' } });
      await (await rollup({ input: 'src/main.ts', plugins: [rollupPlugin()] })).write({ file: 'out/rollup/main.js' });
      await new Promise((done) => webpack({ mode: 'none', entry: './src/main.ts', output: { path: process.cwd() + '/out/webpack' }, plugins: [new SchemaCatalogPlugin()] }, done));
      const catalog = await loadCatalog();
      const server = Fastify();
      await server.register(fastifyPlugin);
      server.post('/', { schema: { body: { $ref: '${X}a' } } }, () => '');
      ${printing(`[compile(catalog, '${X}a').is(1), addToAjv(new Ajv(), catalog, '${X}a')(1.5), (await server.inject({ method: 'POST', url: '/', payload: {} })).statusCode]`)}`;
    app.write({
      'use.js': program,
      'typed.ts': program,
      'src/main.ts': `import catalog from 'virtual:schema-catalog'; import { is } from 'schema:${X}a'; ${printing('[catalog.ids(), is(1)]')}`,
    });
    expect(await outputOf(app, 'use.js', [])).toEqual([true, false, 400]);
    for (const name of ['vite', 'rollup', 'webpack'])
      expect(await outputOf(app, `out/${name}/main.js`)).toEqual([[`${X}a`], true]);
    expect(await typeErrors(app, { types: ['node', specifier('client')], skipLibCheck: true })).toEqual([]);
  });
});

test.each([
  ['the root package', () => [tarball('0')]],
  ['the command line and the core', () => ['core', 'cli'].map(tarball)],
])('%s can be installed beside hosts that are too old for the plugins', async (name, specs) => {
  const OLD = { vite: '6.0.0', ajv: '6.12.6', webpack: '4.47.0', fastify: '4.0.0', rollup: '3.0.0' };
  const app = new Folder(work.path(name)).write({
    'package.json': { dependencies: Object.fromEntries(Object.keys(OLD).map((host) => [host, `file:old/${host}`])) },
    ...Object.fromEntries(
      Object.entries(OLD).map(([name, version]) => [`old/${name}/package.json`, { name, version }]),
    ),
    'schemas/a.json': { type: 'null' },
  });
  await succeed('npm', ['install', ...specs()], { cwd: app.cwd, env });
  expect(await succeed('npx', ['--no', '--', 'schema-catalog', 'list'], { cwd: app.cwd, env })).toContain(
    'schemas/a.json',
  );
});

test('pnpm installs it from a git URL, once it may build the name that it prints', async () => {
  const app = new Folder(work.path('pnpm')).write({
    'package.json': { name: 'app' },
    'schemas/a.json': { type: 'null' },
  });
  // It builds by the repository's lockfile, whose checksums the mirror's tarballs do not have, but the checkout's store has.
  const [, store] = /storeDir"?: "?([^"\n]+)/.exec(new Folder(checkout).read('node_modules/.modules.yaml'));
  // To build, it runs the pnpm that is on the PATH.
  const PATH = [work.write({ 'bin/pnpm': { link: PNPM } }).path('bin'), env.PATH].join(path.delimiter);
  const pnpm = (...args) =>
    run(process.execPath, [PNPM, ...args], {
      cwd: app.cwd,
      env: { ...env, PATH, npm_config_store_dir: path.dirname(store) },
    });
  const [, name] = /onlyBuiltDependencies:\s+- "(.*)"/.exec((await pnpm('add', '-D', gitUrl)).stdout);
  app.write({ 'pnpm-workspace.yaml': { onlyBuiltDependencies: [name] } });
  const { status, stdout, stderr } = await pnpm('add', '-D', gitUrl);
  expect(status, stdout + stderr).toBe(0);
  expect((await pnpm('exec', 'schema-catalog', 'list')).stdout).toContain('schemas/a.json');
});

test("the README's walk-through runs as typed", async () => {
  const section = readFileSync(path.join(checkout, 'README.md'), 'utf8')
    .split('\n## From a schema folder')[1]
    .split('\n## ')[0];
  const app = new Folder(work.path('walk-through')).write({ '.keep': '' });
  let printed = '';
  for (const [, language, text] of section.matchAll(/```(\w+)\n(.*?)```/gs)) {
    const [, name] = /^\/\/ (\S+)\n/.exec(text) ?? [];
    if (name) app.write({ [name]: text });
    else if (language === 'sh')
      printed = await succeed('bash', ['-ec', text], {
        cwd: app.cwd,
        env: { ...env, REPOSITORY: gitUrl.slice('git+'.length) },
      });
    else expect(printed).toContain(text);
  }
  expect(printed).not.toBe('');
  expect(await typeErrors(app, { lib: ['es2022', 'dom'] })).toEqual([]);
});
