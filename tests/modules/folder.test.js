import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle, compile, createCatalog, loadCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import { outputOf, printing } from '../support/bundlers.js';
import { BIN, codes, DRAFT_07, dependency, eventually, manifest, project, start, X } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const CONFIG = 'schema-catalog.config.json';
const ZIP = '^zip-[0-9]+$';
const FILES = {
  'package.json': manifest(['@acme/lib']),
  ...dependency('@acme/lib', { 'zip.json': { $schema: DRAFT_07, $id: `${X}zip.json`, type: 'string', pattern: ZIP } }),
  'schemas/billing/invoice.yaml': `$id: ${X}invoice
type: object
required: [lines]
properties: { lines: { type: array, items: { $ref: '#/$defs/line_item' } }, zip: { $ref: zip.json }, payer: { $ref: person } }
$defs: { line_item: { type: object, required: [due], properties: { due: { type: string, format: date } } }, ../a b: { type: 'null' } }`,
  'schemas/person.json': {
    $id: `${X}person`,
    type: 'object',
    properties: { zip: { $ref: 'zip.json' }, last: { $ref: 'invoice' } },
  },
  'schemas/other.json': { $id: `${X}other`, type: 'integer' },
};
const publicFiles = (app) => app.files('out').filter((name) => !name.startsWith('_shared/'));
const faultsOf = async (app, line) => JSON.parse((await app.cli(`${line} --json`)).stdout).diagnostics;

async function compiled(files = FILES, flags = '') {
  const app = project(files);
  expect(await app.cli(`compile --out-dir out${flags}`)).toMatchObject({ status: 0 });
  return app;
}

test('each schema, definition and exposed schema has a module, and a shared fragment stands once', async () => {
  const app = await compiled({ ...FILES, [CONFIG]: { expose: '@acme/lib' } });
  expect(publicFiles(app).filter((name) => name.endsWith('.js'))).toEqual([
    '@acme/lib/zip.js',
    'billing/invoice.js',
    'billing/invoice/_._a b.js',
    'billing/invoice/line_item.js',
    'other.js',
    'person.js',
  ]);
  expect(Object.entries(app.snapshot('out')).flatMap(([name, text]) => (text.includes(ZIP) ? name : []))).toEqual([
    '_shared/@acme/lib/zip.js',
  ]);
  expect(app.snapshot('out')).toEqual(
    (await compiled({ ...FILES, [CONFIG]: { expose: '@acme/lib' } })).snapshot('out'),
  );
});

test.each([
  ['module', '', ['.d.ts', '.js']],
  ['module', ' --module cjs', ['.cjs', '.d.cts']],
  ['module', ' --module both', ['.cjs', '.d.cts', '.d.ts', '.js']],
  [undefined, '', ['.d.ts', '.js']],
  [undefined, ' --module esm', ['.d.mts', '.mjs']],
])('in a package of type %s,%s gives %j, which run alone and are typed', async (type, flags, endings) => {
  const app = await compiled({ ...FILES, 'package.json': manifest(['@acme/lib'], { type }) }, flags);
  expect(publicFiles(app).filter((name) => name.startsWith('person'))).toEqual(
    endings.map((ending) => `person${ending}`),
  );
  const expected = bundle(await loadCatalog({ cwd: app.cwd }), `${X}invoice`);
  for (const name of ['node_modules', 'schemas']) app.remove(name);
  for (const ending of endings.filter((each) => each.endsWith('js'))) {
    app.write({
      'use.mjs': `import { is, validate, assert, schema } from './out/billing/invoice${ending}';
        const errors = validate({ lines: [{ due: 'x' }], payer: { last: { lines: [], zip: '1' } } }).errors;
        ${printing('[is({ lines: [] }), errors.map((each) => each.instanceLocation), assert({ lines: [] }), schema]')}`,
      [`use${ending.replace('js', 'ts')}`]: `import validator, { is, type Data, type Invoice } from './out/billing/invoice${ending}';
        import type { LineItem, line_item } from './out/billing/invoice/line_item${ending}';
        export const due = (data: unknown): string | undefined => (is(data) ? data.payer?.last?.lines[0]?.due : undefined);
        export const same: [Invoice, LineItem] = [validator.assert(1) satisfies Data, { due: '' } as line_item];
        // @ts-expect-error
        export const wrong: Invoice = { lines: [{ due: 1 }] };`,
    });
    expect(await outputOf(app, 'use.mjs')).toEqual([
      true,
      ['/lines/0/due', '/payer/last/zip'],
      { lines: [] },
      expected,
    ]);
  }
  expect(await typeErrors(app)).toEqual([]);
});

test('named refs get a module each, and the config gives the defaults', async () => {
  const app = project({
    ...FILES,
    'schemas/broken.json': { $ref: 'gone' },
    [CONFIG]: { modules: { outDir: 'out', module: 'cjs' } },
  });
  await app.cli(`compile schemas/other.json ${X}invoice#/$defs/line_item ${X}person#/properties/zip`);
  expect(publicFiles(app).filter((name) => name.endsWith('js'))).toEqual([
    'billing/invoice/line_item.cjs',
    'other.cjs',
    'person/properties/zip.cjs',
  ]);
  const { is, schema } = createRequire(app.path('a'))('./out/person/properties/zip.cjs');
  expect([is('zip-1'), is('1'), compile(createCatalog(), schema).is('1')]).toEqual([true, false, false]);
  expect((await app.cli('compile schemas/other.json')).stdout).toContain('Number.isInteger');
});

test("the validator's options and the user's own checks are in the folder", async () => {
  const app = await compiled(
    {
      [CONFIG]: { validator: { coerce: true, module: 'checks.ts' } },
      'checks.ts': "export const keywords = { even: (value: number) => value % 2 === 0 || 'must be even' };",
      'schemas/a.json': { type: 'integer', even: true },
    },
    ' --module both',
  );
  app.remove('checks.ts');
  for (const ending of ['js', 'cjs']) {
    const { validate } = await import(app.path(`out/a.${ending}`));
    expect([validate('2').value, validate('3').errors[0].message]).toEqual([2, 'must be even']);
  }
});

test('two versions of a fragment keep their own bodies', async () => {
  const app = await compiled({
    'package.json': manifest(['a', 'lib']),
    ...dependency('lib', { 'v.json': { const: 1 } }),
    ...dependency('a', { 'a.json': { $ref: 'v.json' } }, { dependencies: ['lib'] }),
    ...dependency('lib', { 'v.json': { const: 2 } }, { at: 'node_modules/a/node_modules/lib', version: '2.0.0' }),
    'schemas/both.json': { prefixItems: [{ $ref: `${X}v.json` }, { $ref: `${X}a.json` }] },
  });
  const { is, schema } = await import(app.path('out/both.js'));
  for (const check of [is, compile(createCatalog(), schema).is])
    expect([check([1, 2]), check([1, 1])]).toEqual([true, false]);
});

test('many small files that refer to one another load as one', async () => {
  const chain = Array.from({ length: 12 }, (_, index) => [
    `schemas/s${index}.json`,
    index < 11 ? { items: { $ref: `s${index + 1}.json` } } : { type: 'null' },
  ]);
  const app = await compiled(Object.fromEntries(chain));
  expect(app.files('out/_shared').filter((name) => name.endsWith('.js'))).toEqual([
    '_runtime/support.js',
    's0+related.js',
  ]);
  const { is } = await import(app.path('out/s10.js'));
  expect([is([null]), is([1])]).toEqual([true, false]);
});

test.each([
  [{ 'schemas/a.json': { const: 1 }, 'schemas/a.yaml': 'const: 2' }, 'duplicate-module'],
  [{ 'schemas/a.json': { $defs: { B: {} } }, 'schemas/a/b.json': { const: 1 } }, 'duplicate-module'],
  [{ 'schemas/a.json': { $defs: { b: {} }, definitions: { b: {} } } }, 'duplicate-module'],
  [{ 'schemas/_shared/a.json': { const: 1 } }, 'duplicate-module'],
  [{ 'schemas/a.json': { $ref: 'urn:far' }, [CONFIG]: { external: 'urn:far' } }, 'unknown-schema'],
  [{ 'schemas/a.json': { const: 1 }, 'out/a.js': '// mine' }, 'file-error'],
  [{}, 'no-schemas'],
])('%j is %s, and nothing is written', async (files, code) => {
  const app = project(files);
  const before = app.files();
  expect(codes(await faultsOf(app, 'compile --out-dir out'))).toEqual([code]);
  expect(app.files()).toEqual(before);
});

describe('a later run', () => {
  const stamps = (app) =>
    Object.fromEntries(app.files('out').map((name) => [name, statSync(app.path('out', name)).ino]));
  const changedSince = (app, before) =>
    Object.entries(stamps(app)).flatMap(([name, stamp]) => (before[name] === stamp ? [] : name));

  test('removes only what it wrote, and --check tells whether there is anything to do', async () => {
    const app = await compiled();
    app.write({
      'out/copy.js': app.read('out/other.js'),
      'out/billing/invoice.d.ts': '// mine now',
      'out/person.js': app.read('out/person.js').replaceAll('\n', '\r\n'),
    });
    app.write({ 'schemas/person.json': { $id: `${X}person`, type: 'null' } }).remove('schemas/billing');
    const before = app.snapshot();
    expect(codes(await faultsOf(app, 'compile --out-dir out --check'))).toEqual(['stale-modules']);
    expect(app.snapshot()).toEqual(before);
    await app.cli('compile --out-dir out');
    expect(publicFiles(app)).toEqual([
      'billing/invoice.d.ts',
      'copy.js',
      'other.d.ts',
      'other.js',
      'person.d.ts',
      'person.js',
    ]);
    expect(await app.cli('compile --out-dir out --check')).toMatchObject({
      status: 0,
      stderr: 'out is up to date: 2 modules\n',
    });
  });

  test('in watch mode rewrites only what an edit changes, and outlives a broken one', async () => {
    const app = project({ ...FILES, 'schemas/zip.json': { $id: `${X}zip.json`, type: 'string' } });
    const running = start(process.execPath, [BIN, 'compile', '--out-dir', 'out', '--watch'], { cwd: app.cwd });
    await eventually(() => running.output).toContain('6 modules. Watching');
    const before = stamps(app);
    app.write({ 'schemas/zip.json': '{' });
    await eventually(() => running.output).toContain('left as they were');
    app.write({ 'schemas/zip.json': { $id: `${X}zip.json`, type: 'string', maxLength: 5 } });
    await eventually(() => running.output).toContain('Wrote 1 file');
    expect(changedSince(app, before)).toEqual(['_shared/zip.js']);
  });
});

describe('init --modules', () => {
  test('sets a package up to publish its modules, once', async () => {
    const app = project({
      'package.json': { name: 'lib', version: '1.0.0', type: 'module', scripts: { build: 'tsc' } },
    });
    await app.cli('init --modules');
    const target = { import: './generated/*.js', require: './generated/*.cjs' };
    expect(app.json('package.json')).toMatchObject({
      imports: { '#schemas/*': target },
      exports: { './*': target, './schemas/*': './schemas/*' },
      files: ['schemas', 'schema_catalog.json', 'generated'],
      scripts: { prebuild: 'schema-catalog compile', prepack: 'schema-catalog generate && schema-catalog compile' },
    });
    app.write({
      'use.mjs': `import { is } from '#schemas/example'; import same from 'lib/example'; ${printing('[is({}), same.is({ name: "a" })]')}`,
    });
    expect(await outputOf(app, 'use.mjs')).toEqual([false, true]);
    const first = app.snapshot();
    expect((await app.cli('init --modules')).stderr).toContain('Nothing to do');
    expect((await app.cli('compile --check')).status).toBe(0);
    expect(app.snapshot()).toEqual(first);
  });

  test('gives a private package its imports alone, and leaves a config that is code as it is', async () => {
    const app = project({ 'package.json': { private: true }, 'schema-catalog.config.mjs': 'export default {};' });
    await app.cli('init --modules');
    expect(app.json('package.json')).toEqual({
      private: true,
      imports: { '#schemas/*': './generated/*.js' },
      scripts: { schemas: 'schema-catalog compile --out-dir generated' },
    });
    expect(app.files()).toContain('generated/example.js');
  });

  test.each([
    [
      { main: 'lib/main.js', types: 'lib/main.d.ts' },
      { types: './lib/main.d.ts', default: './lib/main.js' },
    ],
    [{ main: 'lib' }, './lib/index.js'],
    [{ main: './lib/' }, './lib/index.js'],
    [
      { main: 'lib/index', module: 'lib/esm.mjs', browser: 'lib/web.js', typings: 'lib' },
      { types: './lib/index.d.ts', browser: './lib/web.js', module: './lib/esm.mjs', default: './lib/index.js' },
    ],
    [{ bin: 'lib/index.js' }, undefined],
    [{ exports: './main.js' }, './main.js'],
    [{ exports: { import: './a.mjs', require: './a.cjs' } }, { import: './a.mjs', require: './a.cjs' }],
  ])("keeps the package's entry point in %j", async (fields, entry) => {
    const app = project({ 'package.json': manifest([], fields), 'lib/index.js': '', 'lib/index.d.ts': '' });
    await app.cli('init --modules');
    expect(app.json('package.json').exports['.']).toEqual(entry);
  });

  test('refuses an entry point whose file it cannot tell, and changes nothing', async () => {
    const app = project({ 'package.json': manifest([], { main: 'dist/index' }), 'schemas/a.json': { type: 'null' } });
    const before = app.snapshot();
    expect((await app.cli('init --modules')).stderr).toContain('"main" leads to no file');
    expect(app.snapshot()).toEqual(before);
  });

  test("leaves the package's own pattern, and its types for node10, as they are", async () => {
    const patterned = project({ 'package.json': manifest([], { exports: { './*': './dist/*.js' } }) });
    await patterned.cli('init --modules');
    expect(patterned.json('package.json').exports).toEqual({
      './*': './dist/*.js',
      './generated/*': expect.anything(),
    });

    const typed = project({ 'package.json': manifest([], { types: './index.d.ts' }) });
    await typed.cli('init --modules');
    expect(typed.json('package.json').typesVersions['*']['index.d.ts']).toEqual(['index.d.ts']);
  });

  test('follows a change of the config, which compile refuses until then', async () => {
    const app = project({ 'package.json': { name: 'lib', version: '1.0.0', type: 'module' } });
    await app.cli('init --modules');
    app.write({ 'schema-catalog.config.json': { modules: { outDir: 'other' } } });
    expect(await app.cli('compile')).toMatchObject({ status: 1, stderr: expect.stringContaining('stale-modules') });
    expect((await app.cli('compile --out-dir once')).status).toBe(0);
    await app.cli('init --modules');
    expect(app.json('package.json')).toMatchObject({
      imports: { '#schemas/*': './other/*.js' },
      exports: { './*': './other/*.js' },
      typesVersions: { '*': { '*': ['other/*'] } },
    });
    app.write({ 'schema-catalog.config.json': { modules: { outDir: 'other', module: 'both' } } });
    await app.cli('init --modules');
    expect(app.json('package.json').imports['#schemas/*'].require).toBe('./other/*.cjs');
    expect((await app.cli('compile --check')).status).toBe(0);
  });

  test('check --publish finds that git ignores the modules, or that they are not there', async () => {
    const app = project({ 'package.json': { name: 'lib', version: '1.0.0' }, 'index.js': '' });
    await app.cli('init --modules');
    expect(await app.check('--publish')).toEqual([]);
    app.write({ '.gitignore': 'generated' });
    expect(await app.check('--publish')).toMatchObject([
      { code: 'not-packed', hint: expect.stringContaining('files') },
    ]);
    app.remove('generated');
    expect(await app.check('--publish')).toMatchObject([{ hint: expect.stringContaining('compile') }]);
  });
});

test('init --modules sets up scripts that work with a config in another folder', async () => {
  const app = project({ 'schemas/a.json': { type: 'string' }, 'conf/c.json': {} });
  expect((await app.cli('init --modules --config conf/c.json')).status).toBe(0);
  const { scripts } = app.json('package.json');
  expect(scripts.prepack).toBe(
    'schema-catalog generate --config conf/c.json && schema-catalog compile --config conf/c.json',
  );
  expect(await app.cli(`${scripts.schemas.replace('schema-catalog ', '')} --check`)).toMatchObject({ status: 0 });
  expect(app.files('generated')).toContain('a.js');
});

test('init --modules exports a YAML schema at the top of the package as a file', async () => {
  const app = project({ 'person.yaml': 'type: object\n' });
  await app.cli('init --modules --schemas .');
  expect(app.json('package.json').exports['./person.yaml']).toBe('./person.yaml');
});
