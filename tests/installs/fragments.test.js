import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { BUNDLERS, outputOf, printing } from '../support/bundlers.js';
import { environmentFor, PNPM, succeed, YARN } from '../support/package-managers.js';
import { BIN, checkout, Folder, installed, temporaryFolder, X } from '../support/project.js';
import { freePort } from '../support/server.js';

const work = new Folder(temporaryFolder());
afterAll(() => rmSync(work.cwd, { recursive: true, force: true }));
const folder = (name, files) => new Folder(work.path(name)).write(files);

const MANAGERS = {
  npm: { install: ['npm', ['install']] },
  pnpm: { install: [process.execPath, [PNPM, 'install']] },
  Yarn: {
    install: [process.execPath, [YARN, 'install']],
    files: { '.yarnrc.yml': 'nodeLinker: node-modules', 'yarn.lock': '' },
  },
  "Yarn Plug'n'Play": {
    install: [process.execPath, [YARN, 'install']],
    files: { '.yarnrc.yml': 'nodeLinker: pnp', 'yarn.lock': '' },
    node: [YARN, 'node'],
  },
};

const APP = {
  'package.json': {
    name: 'app',
    type: 'module',
    dependencies: { '@frag/ids': '^2', '@frag/legacy': '^1', '@frag/traffic': '^1', renamed: 'npm:@frag/yaml@^1' },
  },
  'schemas/order.json': {
    $id: `${X}order.json`,
    properties: {
      id: { $ref: 'id.json' },
      legacy: { $ref: 'legacy.json' },
      traffic: { $ref: 'traffic.json' },
      unit: { $ref: 'unit.json' },
      price: { $ref: 'npm:/@frag/yaml/schemas/Price.yaml' },
    },
  },
  'src/main.js': `import catalog from 'virtual:schema-catalog'; import { validate } from 'schema:${X}order.json';
    const paths = (data) => validate(data).errors?.map((each) => each.instanceLocation) ?? [];
    ${printing(`[paths({ id: 2, legacy: 'one', traffic: { name: 'a', value: 'b' }, unit: 'kg', price: { currency: 'EUR' } }),
      paths({ id: 'one', legacy: 2, traffic: { name: 'a' }, unit: 1, price: { currency: 'XXX' } }), catalog.resolve('./Currency.yaml', 'npm:/@frag/yaml/schemas/Price.yaml').schema]`)}`,
  'build.mjs': `import plugin from '${pathToFileURL(`${checkout}/packages/vite-plugin/dist/rollup.js`)}';
    import { rollup } from '${pathToFileURL(`${installed('rollup')}/dist/es/rollup.js`)}';
    await (await rollup({ input: 'src/main.js', plugins: [plugin()] })).write({ file: 'dist/main.mjs' });`,
};

let env;

async function publishFragments(registry) {
  const npmrc = `//${new URL(registry).host}/:_authToken=any`;
  const publish = (lib) => succeed('npm', ['publish'], { cwd: lib.write({ '.npmrc': npmrc }).cwd, env });
  const create = async (name, version, files, dependencies) => {
    const lib = folder(`${name}-${version}`, {
      'package.json': { name: `@frag/${name}`, version, type: 'module', dependencies },
      ...files,
    });
    await succeed('npm', ['install'], { cwd: lib.cwd, env });
    return lib.write({ 'node_modules/.bin/schema-catalog': { link: BIN } });
  };
  const initAndPublish = async (...args) => {
    const lib = await create(...args);
    await lib.cli('init');
    expect(await lib.check('--publish')).toEqual([]);
    // The prepack script has to bring it back.
    lib.remove('schema_catalog.json');
    await publish(lib);
  };

  cpSync(installed('har-schema'), work.path('har'), { recursive: true });
  await publish(folder('har', {}));
  await initAndPublish('ids', '1.0.0', { 'schemas/id.json': { $id: `${X}id.json`, type: 'string' } });
  await initAndPublish('ids', '2.0.0', { 'schemas/id.json': { $id: `${X}id.json`, type: 'integer' } });
  await initAndPublish('units', '1.0.0', { 'schemas/unit.json': { $id: `${X}unit.json`, enum: ['kg'] } });
  await initAndPublish(
    'legacy',
    '1.0.0',
    { 'schemas/legacy.json': { $id: `${X}legacy.json`, $ref: 'id.json' } },
    { '@frag/ids': '^1', '@frag/units': '^1' },
  );
  const traffic = {
    'schemas/traffic.json': { $id: `${X}traffic.json`, $ref: 'npm:/har-schema/lib/header.json' },
    'schema-catalog.config.json': { packages: { 'har-schema': { schemas: ['lib'] } } },
  };
  await initAndPublish('traffic', '1.0.0', traffic, { 'har-schema': '2.0.0' });

  const yaml = folder('yaml', {
    'package.json': { name: '@frag/yaml', version: '1.0.0', files: ['dist'], exports: './dist/main.mjs' },
    'schemas/Price.yaml': 'properties:\n  currency: { $ref: ./Currency.yaml }',
    'schemas/Currency.yaml': 'enum: [EUR]',
    'src/main.js': 'export const version = 1;',
  });
  await BUNDLERS['Vite 8'](yaml, { library: true });
  expect(await yaml.check('--publish')).toEqual([]);
  await publish(yaml);
}

beforeAll(async () => {
  const registry = `http://127.0.0.1:${await freePort()}`;
  env = environmentFor(registry, folder('home', { '.keep': '' }).cwd);
  const config = {
    storage: './storage',
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  };
  work.write({ 'verdaccio.yaml': config });
  const verdaccio = spawn(
    process.execPath,
    [path.join(installed('verdaccio'), 'bin/verdaccio'), '-c', work.path('verdaccio.yaml'), '-l', registry],
    { env, stdio: 'ignore' },
  );
  try {
    await vi.waitFor(() => fetch(`${registry}/-/ping`), { timeout: 60_000 });
    await publishFragments(registry);
    for (const [name, { install, files }] of Object.entries(MANAGERS))
      await succeed(...install, { cwd: folder(name, { ...APP, ...files }).cwd, env });
  } finally {
    verdaccio.kill();
    await once(verdaccio, 'exit');
  }
});

test.each(Object.entries(MANAGERS))(
  'published fragments, installed with %s, build and run once the registry is gone',
  async (name, { node = [] }) => {
    const app = folder(name, {});
    await succeed(process.execPath, [...node, 'build.mjs'], { cwd: app.cwd, env });
    expect(await outputOf(app)).toEqual([
      [],
      ['/id', '/legacy', '/traffic', '/unit', '/price/currency'],
      { enum: ['EUR'] },
    ]);
    expect(
      JSON.parse(await succeed(process.execPath, [...node, BIN, 'check', '--json'], { cwd: app.cwd, env })),
    ).toEqual({ schemas: 9, imports: 1, diagnostics: [] });
  },
);
