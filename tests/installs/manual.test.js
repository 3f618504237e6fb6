// Every block of the manual, as it is written. A page has one step for each of its blocks, in their order.

import path from 'node:path';
import { expect, test } from 'vitest';
import { DESCRIBE } from '../support/descriptions.js';
import { NEXT_ENV } from '../support/hosts.js';
import { blocksOf } from '../support/manual.js';
import { environmentFor, succeed } from '../support/package-managers.js';
import { checkout, dependency, Folder, installed, manifest, project, run } from '../support/project.js';
import { commit, git, startRegistry } from '../support/releases.js';
import { typeErrors } from '../support/typescript.js';

const ACME = 'https://acme.example/';
const ADDRESS = {
  $id: `${ACME}address.json`,
  type: 'object',
  properties: { city: { type: 'string' } },
  required: ['city'],
};
const PERSON = {
  $id: `${ACME}person.json`,
  type: 'object',
  properties: { home: { $ref: 'address.json' } },
  required: ['home'],
};
const ANN = { home: { city: 'Leeds' } };
const CONFIG = 'schema-catalog.config.json';
const IMPORT = `import { is } from 'schema:${PERSON.$id}'; console.log(is({ home: { city: '' } }), is({}));`;

const LINKED = 'ajv esbuild fastify next react react-dom tsx vite webpack zod har-schema'.split(' ');

/** A project with the root package installed, in which every `fetch` is answered from memory. */
async function reader() {
  const registry = await startRegistry([{ 'package.json': manifest(), 'schemas/address.json': ADDRESS }]);
  const app = project({
    'schemas/address.json': ADDRESS,
    'schemas/person.json': PERSON,
    '.npmrc': registry.npmrc,
    '.hosted.mjs': `globalThis.fetch = async (url) => Response.json({ $id: String(url), type: 'object' });`,
    'node_modules/schema-catalog': { link: checkout },
    'node_modules/.bin/schema-catalog': { link: path.join(checkout, 'bin/schema-catalog.js') },
    'node_modules/.bin/tsx': { link: path.join(installed('tsx'), 'dist/cli.mjs') },
    ...Object.fromEntries(LINKED.map((name) => [`node_modules/${name}`, { link: installed(name) }])),
  });
  const env = {
    ...environmentFor(registry.origin, project().cwd),
    ...NEXT_ENV,
    NODE_OPTIONS: `--import=${app.path('.hosted.mjs')}`,
  };
  env.PATH = [app.path('node_modules/.bin'), environmentFor().PATH].join(path.delimiter);
  const options = { cwd: app.cwd, env };
  return Object.assign(app, {
    registry,
    sh: (text) => succeed('bash', ['-ec', `exec 2>&1\n${text}`], options),
    /** What a command prints, whether or not it fails. */
    output: async (text) => (await run('bash', ['-c', `exec 2>&1\n${text}`], options)).stdout,
  });
}

/** A script after the lines that it takes for granted; `after` gives the value that is expected. */
const script = (before, after, expected) => async (text, app) => {
  app.write({ 'sample.ts': `${before}\n${text}\nconsole.log(JSON.stringify(${after}));` });
  expect(JSON.parse(await app.sh('tsx --import schema-catalog/register sample.ts'))).toEqual(expected);
};

const API = `import { bundle, compare, compile, createCatalog, dereference, generateCatalog, httpLoader, loadCatalog } from 'schema-catalog';
  const [cwd, person, address, refOrSchema] = ${JSON.stringify(['.', PERSON, ADDRESS, PERSON.$id])};`;
const LOADED = `${API} const catalog = await loadCatalog();`;

/** A block as a file, with some others, and what a command then prints. */
const file = (name, others, command, printed) => async (text, app) => {
  expect(await app.write({ ...others, [name]: text }).sh(command)).toContain(printed);
  for (const each of [name, ...Object.keys(others)]) app.remove(each);
};

const commands = (files, printed) => async (text, app) => expect(await app.write(files).sh(text)).toContain(printed);
const printedBy = (files, command) => async (text, app) =>
  expect(await app.write(files).output(command)).toContain(text.trimEnd());

const typed = (files, uses) => async (text, app) => {
  await app.write({ ...files, 'src/typed.ts': `${text}\n${uses}` }).sh('schema-catalog types');
  expect(await typeErrors(app, { skipLibCheck: true })).toEqual([]);
};

/** It has a test of its own, which reads the page too. */
const elsewhere = (name) => () => expect(new Folder(checkout).read(name)).toMatch(/docs\/\w+\.md/);

const VITE = 'node node_modules/vite/bin/vite.js build --ssr src/main.js -l error && node dist/main.js';
const MONEY = { 'Money.yaml': { $id: 'npm:/@acme/common/schemas/Money.yaml' } };
const withCommon = (schemas) => ({
  'package.json': manifest(['@acme/common']),
  ...dependency('@acme/common', schemas),
});
const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)));

const PAGES = {
  api: [
    script(API, '[catalog.ids().length, inMemory.ids().length]', [2, 2]),
    script(API, 'catalog.ids()', [`${ACME}schemas/person.json`]),
    script(LOADED, 'true', true),
    script(LOADED, 'true', true),
    script(
      `${API} const [before, after, id] = [await loadCatalog(), await loadCatalog(), refOrSchema];`,
      '[verdict, findings]',
      ['compatible', []],
    ),
    script(`${API} const [outDir, check] = ['dist', false];`, '[changed, diagnostics]', [true, []]),
  ],
  'catalog-format': [
    file(
      'node_modules/@acme/common/schema_catalog.json',
      {
        'node_modules/@acme/common/package.json': { name: '@acme/common' },
        'package.json': manifest(['@acme/common']),
      },
      'schema-catalog list',
      'schemas/standards/address.json',
    ),
  ],
  commands: [
    commands({}, 'no faults'),
    printedBy(
      {
        ...many(9, (index) => [`schemas/s${index}.json`, { type: 'string' }]),
        ...many(3, (index) => [`people/p${index}.json`, ANN]),
        'schemas/phone.json': { type: 'string', format: 'phone' },
        'schemas/ann.json': ANN,
        'src/a.js': IMPORT,
        'src/b.js': IMPORT,
        [CONFIG]: { data: { 'people/*.json': PERSON.$id } },
      },
      'schema-catalog check',
    ),
    commands({ 'data/ann.yaml': ANN }, 'no faults'),
    printedBy(
      { 'data/ann.yaml': 'name: Ann\nage: 30\nhome:\n  city: 1\n' },
      `schema-catalog validate data/ann.yaml --schema ${PERSON.$id}`,
    ),
  ],
  compatibility: [
    async (text, app) => {
      await commit(app.write({ 'old.json': { type: 'integer' }, 'new.json': { type: 'number' } }));
      await git(app, 'update-ref', 'refs/remotes/origin/main', 'HEAD');
      expect((await app.sh(text)).match(/: compatible$/gm)).toHaveLength(3);
    },
  ],
  configuration: [
    file('schema-catalog.config.ts', { 'src/schemas/a.json': ADDRESS }, 'schema-catalog check', 'Checked 1 schema'),
    file(
      CONFIG,
      { 'schemas/config.json': { type: 'object' }, 'config/a.yaml': 'a: 1', 'people/ann.json': ANN },
      'schema-catalog check',
      '2 data files',
    ),
  ],
  diagnostics: [
    printedBy(
      {
        ...withCommon({ 'address.json': { $id: `${ACME}standards/address.json` } }),
        'schemas/person.json': `{${'\n'.repeat(7)}  "properties": {\n    "home": { "$ref": "${ACME}standards/adress.json" }\n  }\n}`,
      },
      'schema-catalog check',
    ),
  ],
  fastify: [
    script(
      "import Fastify from 'fastify';",
      `(await server.inject({ method: 'POST', url: '/people', payload: ${JSON.stringify(ANN)} })).json()`,
      ANN,
    ),
  ],
  hosts: [
    async (text, app) => {
      const route = `${IMPORT} export const dynamic = 'force-static'; export const GET = () => new Response('');`;
      // Turbopack refuses the links that lead out of this project.
      app.write({ 'next.config.ts': text, 'app/a/route.js': route });
      expect(await app.sh('node node_modules/next/dist/bin/next build --webpack')).toContain('true false');
    },
    file('build.js', { 'src/main.ts': IMPORT }, 'node build.js && node dist/main.js', 'true false'),
    commands({ 'app.js': IMPORT, 'app.ts': IMPORT }, 'true false\ntrue false'),
  ],
  modules: [
    commands({ 'schemas/billing/invoice.json': { type: 'object' } }, 'modules'),
    typed({}, 'export const all: [unknown, unknown, Invoice] = [is, validate, {}];'),
    async (text, app) => {
      const help = await app.sh('schema-catalog compile --help');
      expect(text.match(/--[\w-]+/g).filter((flag) => !help.includes(flag))).toEqual([]);
    },
  ],
  openapi: [
    commands(
      { 'schemas/api.yaml': DESCRIBE['OpenAPI 3.0']({ Pet: { type: 'object' } }), 'pet.json': {} },
      'Wrote dist/api.json',
    ),
    typed({}, 'export const pet: Pet | undefined = validate({}).value;'),
  ],
  publishing: [
    commands({ 'package.json': manifest([], { version: '1.0.1' }) }, '+ app@1.0.1'),
    async (text, app) => {
      await app.write({ 'schemas/address.json': { ...ADDRESS, maxProperties: 1 } }).sh(text);
      app.registry.requests.length = 0;
      expect(await app.output('npm publish')).toContain('1 breaking change');
      expect(app.registry.requests.join()).not.toContain('PUT');
    },
    async (text, app) => {
      await commit(app.write({ 'schemas/address.json': ADDRESS }));
      await git(app, 'update-ref', 'refs/remotes/origin/main', 'HEAD');
      app.write({ 'schemas/address.json': { ...ADDRESS, maxProperties: 1 } });
      expect(await app.output(text.split('- run: ').at(-1))).toContain('::error file=schemas/address.json');
    },
    file('schemas/both.json', withCommon(MONEY), 'schema-catalog check', 'no faults'),
    file(CONFIG, { 'package.json': manifest(['har-schema']) }, 'schema-catalog list', 'lib/har.json'),
    async (text, app) => {
      app
        .write({ 'package.json': manifest(), 'schemas/uses.json': { $ref: `${ACME}other.json` } })
        .remove('schemas/person.json');
      await app.sh(text);
      expect(app.files('schema_vendor')).toHaveLength(3);
    },
  ],
  recipes: [
    script('', `[validate({}), validate(${JSON.stringify(ANN)})]`, [false, true]),
    commands({}, 'settings.json'),
    async (text, app) => {
      app
        .write({ 'schemas/person.schema.ts': text, 'ann.json': { name: 'Ann', home: {} } })
        .remove('schemas/person.json');
      expect(await app.output(`schema-catalog validate ann.json --schema ${PERSON.$id}`)).toContain('"city"');
    },
    elsewhere('tests/installs/code-schemas.test.js'),
    elsewhere('tests/installs/code-schemas.test.js'),
  ],
  resolution: [
    file(
      CONFIG,
      withCommon({ 'address.json': { ...ADDRESS, title: 'Theirs' } }),
      `schema-catalog resolve https://old.example/person.json; schema-catalog resolve ${ADDRESS.$id}`,
      'Theirs',
    ),
    file(
      CONFIG,
      { 'package.json': manifest(), 'schemas/a.json': { $ref: 'https://partner.example/schemas/a' } },
      'schema-catalog check',
      '1 external id',
    ),
  ],
  types: [
    async (text, app) => {
      app.write({
        'src/main.ts': "import catalog from 'virtual:schema-catalog'; export const ids: string[] = catalog.ids();",
      });
      expect(await typeErrors(app, { ...JSON.parse(text).compilerOptions, skipLibCheck: true })).toEqual([]);
      app.remove('src');
    },
    typed(
      { 'schemas/common.json': { $id: `${ACME}common.json`, $defs: { money: { type: 'number' } } } },
      "export const both: [Address, CommonMoney] = [{ city: '' }, 1];",
    ),
  ],
  validation: [
    script(`${LOADED} const options = {};`, `[is({}), validate({}).valid, assert(${JSON.stringify(ANN)})]`, [
      false,
      false,
      ANN,
    ]),
  ],
  vite: [
    file('vite.config.js', { 'src/main.js': IMPORT }, VITE, 'true false'),
    typed({}, 'export const data: Data = assert([validator, is, validate, schema]);'),
    (text, app) =>
      app.write({
        'vite.config.js': `import schemaCatalog from 'schema-catalog/vite'; const plugin = ${text} export default { plugins: [plugin] };`,
      }),
    async (text, app) => {
      app.write({
        'src/checks.js': text,
        'src/main.js': `import { validate } from 'schema:${PERSON.$id}'; console.log(validate({}).errors[0].message);`,
      });
      expect(await app.sh(VITE)).toContain('home is needed');
    },
    async (text, app) =>
      expect(await app.write({ 'src/main.js': `${text} console.log(schema.$ref);` }).sh(VITE)).toContain(
        'address.json',
      ),
  ],
  webpack: [
    file(
      'webpack.config.cjs',
      { 'src/index.js': IMPORT },
      `node -e "require('webpack')({ ...require('./webpack.config.cjs'), mode: 'none' }, () => {})" && node dist/main.js`,
      'true false',
    ),
  ],
};

test.each(Object.entries(PAGES))('docs/%s.md runs as typed', async (page, steps) => {
  const blocks = blocksOf(`docs/${page}.md`);
  expect(blocks).toHaveLength(steps.length);
  const app = await reader();
  for (const [index, step] of steps.entries()) await step(blocks[index].text, app);
});

test('only the pages that other tests run, and those for contributors, have blocks that are not run here', () => {
  const pages = new Folder(checkout)
    .files('docs')
    .filter((name) => name.endsWith('.md') && blocksOf(`docs/${name}`).length);
  expect(pages.filter((name) => !(name.slice(0, -3) in PAGES))).toEqual([
    'architecture.md',
    'forms.md',
    'performance.md',
  ]);
});
