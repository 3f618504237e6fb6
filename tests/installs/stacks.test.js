// Real installs in a team's stacks. Each ends in a right verdict, and in a strict tsc that refuses a wrong use.

import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPage } from '../support/browser.js';
import { outputOf, printing } from '../support/bundlers.js';
import { NEXT_ENV } from '../support/hosts.js';
import { startMirror } from '../support/mirror.js';
import { environmentFor, PNPM, succeed } from '../support/package-managers.js';
import { checkout, eventually, Folder, installed, start, temporaryFolder, X } from '../support/project.js';
import { freePort } from '../support/server.js';
import { TYPESCRIPT_5, typeErrors } from '../support/typescript.js';

const work = new Folder(temporaryFolder());
const TOOL = work.path('schema-catalog.tgz');
let mirror;
let env;

beforeAll(async () => {
  mirror = await startMirror();
  env = { ...NEXT_ENV, ...environmentFor(mirror.origin, work.write({ 'home/.keep': '' }).path('home')) };
  await succeed(process.execPath, [PNPM, 'pack', '--config.ignore-scripts=true', '--out', TOOL], {
    cwd: checkout,
    env,
  });
});

afterAll(() => {
  mirror?.close();
  rmSync(work.cwd, { recursive: true, force: true });
});

/** A package in which shell commands can be run, with the programs that it has installed on the PATH. */
function packageAt(name, files) {
  const folder = new Folder(work.path(name)).write({ '.keep': '', ...files });
  const PATH = [folder.path('node_modules/.bin'), env.PATH].join(path.delimiter);
  return Object.assign(folder, {
    shell: (line) => succeed('bash', ['-ec', line], { cwd: folder.cwd, env: { ...env, PATH } }),
  });
}

const address = (type = 'string') => ({
  $id: `${X}address`,
  type: 'object',
  properties: { city: { type } },
  required: ['city'],
});
const PERSON = { $id: `${X}person`, type: 'object', properties: { home: { $ref: 'address' } }, required: ['home'] };
const SCHEMAS = { 'schemas/address.json': address(), 'schemas/person.json': PERSON };
const WRONG_USE = (type) => `// @ts-expect-error\nexport const wrong: ${type} = { home: { city: 1 } };`;

test('a Next.js app works in a browser, follows an edit, and builds', async (context) => {
  const app = packageAt('next-app', {
    'package.json': { name: 'site', private: true },
    ...SCHEMAS,
    'next.config.ts': `import type { NextConfig } from 'next'; import { withSchemaCatalog } from 'schema-catalog/next';
      const config: NextConfig = { reactStrictMode: true }; export default withSchemaCatalog(config);`,
    'app/layout.tsx':
      'export default function Layout({ children }: { children: React.ReactNode }) { return <html><body>{children}</body></html>; }',
    'app/page.tsx': `import { is } from 'schema:${X}person'; import Client from './client';
      export default function Page() { return <main>server {String(is({ home: { city: 'Leeds' } }))} <Client /></main>; }`,
    'app/client.tsx': `'use client'; import { useEffect, useState } from 'react'; import { is } from 'schema:../schemas/address.json';
      export default function Client() { const [ready, setReady] = useState(false); useEffect(() => setReady(true), []);
        return <b>client {ready && String(is({ city: 'Leeds' }))}</b>; }`,
    'app/api/route.ts': `import { validate } from 'schema:${X}person'; export const POST = async (request: Request) => Response.json(validate(await request.json()).valid);`,
    'wrong.ts': `import type { Data } from 'schema:${X}person';\n${WRONG_USE('Data')}`,
  });
  await app.shell(`npm install --omit=peer ${TOOL} next react react-dom typescript@5.9 @types/react @types/node@20`);
  const page = await openPage(context);
  const next = app.path('node_modules/next/dist/bin/next');

  async function serving(args, visit) {
    const port = await freePort();
    const origin = `http://127.0.0.1:${port}`;
    const server = start(process.execPath, [next, ...args, '-H', '127.0.0.1', '-p', port], { cwd: app.cwd, env });
    const post = () =>
      fetch(`${origin}/api`, { method: 'POST', body: '{"home":{"city":"Leeds"}}' }).then(
        (response) => response.text(),
        String,
      );
    await expect.poll(post, { timeout: 120_000 }).toBe('true');
    await page.goto(origin, { timeout: 120_000 });
    const shown = () => page.locator('main').innerText({ timeout: 1000 }).catch(String);
    await eventually(shown).toBe('server true client true');
    await visit?.(shown, post, server);
    await page.goto('about:blank');
    await new Promise((ended) => server.child.once('exit', ended).kill());
  }

  for (const bundler of ['--turbopack', '--webpack']) {
    await serving(['dev', bundler], async (shown, post, server) => {
      app.write({ 'schemas/address.json': address('number') });
      await eventually(shown).toBe('server false client false');
      await eventually(post).toBe('false');
      await eventually(() => app.read('schema-catalog-env.d.ts')).toContain('city: number');
      app.write({ 'schemas/address.json': { ...address(), $ref: 'gone' } });
      await eventually(() => post().then(() => server.output)).toMatch(/address.json:\d+:\d+ error unknown-schema/);
      app.write(SCHEMAS);
      await eventually(post).toBe('true');
    });
  }
  // The build checks the types, wrong.ts among them.
  app.remove('schema-catalog-env.d.ts');
  await app.shell('next build');
  await serving(['start']);
});

test('a pnpm monorepo of fragments, a library and an app needs no step between edits', async () => {
  const member = (name, dependencies, more) => ({ name, version: '1.0.0', type: 'module', dependencies, ...more });
  const root = packageAt('monorepo', {
    'package.json': { private: true, devDependencies: { 'schema-catalog': `file:${TOOL}`, vite: '^8' } },
    'pnpm-workspace.yaml': 'packages: [packages/*]',
    'packages/fragments/package.json': member('fragments', {}),
    'packages/fragments/schemas/address.json': address(),
    'packages/library/package.json': member('library', { fragments: 'workspace:*' }, { exports: './src/index.ts' }),
    'packages/library/schemas/person.json': PERSON,
    'packages/library/src/index.ts':
      "export { type Data as Person, validate as validatePerson } from 'schema:../schemas/person.json';",
    'packages/app/package.json': member('app', { library: 'workspace:*' }),
    'packages/app/vite.config.js':
      "import schemaCatalog from 'schema-catalog/vite'; export default { plugins: [schemaCatalog({ validator: { coerce: true } })] };",
    'packages/app/src/main.ts': `import { type Person, validatePerson } from 'library'; import { validate } from 'schema:${X}person';
      const data = { home: { city: 1 } }; ${printing('[validatePerson(data).valid, validate(data).value?.home.city]')}\n${WRONG_USE('Person')}`,
  });
  await root.shell(`node ${PNPM} install`);
  const app = new Folder(root.path('packages/app'));
  const built = () =>
    root.shell('cd packages/app && vite build --ssr src/main.ts').then(() => outputOf(app, 'dist/main.js'));
  expect(await built()).toEqual([false, '1']);
  expect(await typeErrors(app, { lib: ['es2022', 'dom'] })).toEqual([]);
  root.write({ 'packages/fragments/schemas/address.json': address('number') });
  expect(await built()).toEqual([true, 1]);
});

test.each([
  ['tsc', 'tsc', 'typescript@5.9'],
  ['tsdown', 'tsdown src/index.ts --dts --no-fixed-extension', 'tsdown typescript@5.9'],
])('a library that is built with %s and packed has its types for a consumer', async (name, build, tools) => {
  const library = packageAt(`library-${name}`, {
    'package.json': {
      name: 'people',
      version: '1.0.0',
      type: 'module',
      exports: './dist/index.js',
      files: ['dist'],
      scripts: { build },
    },
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        declaration: true,
        module: 'nodenext',
        rootDir: 'src',
        outDir: 'dist',
        types: [],
      },
      include: ['src'],
    },
    ...SCHEMAS,
    'src/index.ts':
      "import { assert } from '#schemas/person'; export type { Person } from '#schemas/person'; export const homeOf = (data: unknown) => assert(data).home;",
  });
  await library.shell(
    `npm install --save-dev ${TOOL} ${tools} && schema-catalog init --modules && npm run build && schema-catalog check --publish --strict && npm pack`,
  );
  const consumer = packageAt(`consumer-${name}`, {
    'package.json': { type: 'module' },
    'use.ts': `import { homeOf, type Person } from 'people'; import { is } from 'people/address';
      ${printing("[homeOf({ home: { city: 'Leeds' } }).city.toUpperCase(), is({})]")}\n${WRONG_USE('Person')}`,
  });
  await consumer.shell(`npm install ${library.path('people-1.0.0.tgz')}`);
  expect(await typeErrors(consumer, { lib: ['es2022', 'dom'], noEmit: false })).toEqual([]);
  expect(await outputOf(consumer, 'use.js')).toEqual(['LEEDS', false]);
});

test('a CommonJS service is tested with a Jest that has no config', async () => {
  const service = packageAt('service', {
    'package.json': { name: 'service', private: true, scripts: { test: 'jest' } },
    ...SCHEMAS,
    'person.test.js': `const { is, validate } = require('#schemas/person');
      test('it validates', () => expect([is({ home: { city: 'Leeds' } }), validate({ home: {} }).errors[0].cause]).toEqual([true, 'city']));`,
    'use.ts': `import type { Person } from '#schemas/person';\n${WRONG_USE('Person')}`,
  });
  await service.shell(
    `npm install --save-dev ${TOOL} jest && schema-catalog init --modules && rm -r generated && npm test`,
  );
  expect(await typeErrors(service)).toEqual([]);
  const node10 = { module: 'commonjs', moduleResolution: 'node10', paths: { '#schemas/*': ['./generated/*'] } };
  expect(await typeErrors(service, node10, TYPESCRIPT_5)).toEqual([]);
});

test('the example package of fragments is clean under publint and attw, and works with nothing else installed', async () => {
  const example = packageAt('common-schemas', {});
  cpSync(path.join(checkout, 'examples/common-schemas'), example.cwd, {
    recursive: true,
    filter: (file) => !/node_modules|generated/.test(file),
  });
  example.write({ 'package.json': { ...example.json('package.json'), devDependencies: {} } });
  await example.shell(`npm install --save-dev ${TOOL} && npm pack`);
  const tarball = example.path('example-common-schemas-1.0.0.tgz');
  await example.shell(`node ${installed('publint')}/src/cli.js run --strict ${tarball}`);
  await example.shell(
    `node ${installed('@arethetypeswrong/cli')}/dist/index.js --no-definitely-typed ${tarball} --entrypoints address money uuid`,
  );
  const consumer = packageAt('consumer', {
    'package.json': {},
    'use.ts': `import { is, type Money } from '@example/common-schemas/money';
      ${printing("[is({ amount: 1.5, currency: 'EUR' }), is({ amount: 1.555, currency: 'EUR' })]")}\n${WRONG_USE('Money')}`,
  });
  await consumer.shell(`npm install ${tarball}`);
  expect(await typeErrors(consumer, { lib: ['es2022', 'dom'], noEmit: false })).toEqual([]);
  expect(await outputOf(consumer, 'use.js')).toEqual([true, false]);
});
