import { describe, expect, test } from 'vitest';
import { codes, dependency, manifest, project, X } from '../support/project.js';

describe('init', () => {
  test('makes a package that is fit to publish, and changes nothing the second time', async () => {
    const app = project({ 'package.json': { name: 'lib', version: '1.0.0', main: 'index.js' } });
    await app.cli('init');
    expect(app.json('package.json')).toMatchObject({
      files: ['schemas', 'schema_catalog.json'],
      scripts: { prepack: 'schema-catalog generate' },
    });
    expect(await app.check('--publish')).toEqual([]);
    const first = app.snapshot();
    expect((await app.cli('init')).stderr).toContain('Nothing to do');
    expect(app.snapshot()).toEqual(first);
  });

  test('keeps the layout of package.json, an existing prepack and existing schemas', async () => {
    const lines = (files, prepack) =>
      `{\r\n\t"name":   "lib",\r\n\t"files": [${files}],\r\n\t"scripts": {\r\n\t\t"prepack": "${prepack}"\r\n\t}\r\n}`;
    const app = project({ 'package.json': lines('"dist", "./schemas/"', 'tsc'), 'schemas/mine.yaml': 'type: string' });
    await app.cli('init');
    expect(app.read('package.json')).toBe(
      lines('"dist", "./schemas/", "schema_catalog.json"', 'tsc && schema-catalog generate'),
    );
    expect(app.files('schemas')).toEqual(['mine.yaml']);
  });

  test('adds members in the indentation of the file, and no "files" that would leave code out', async () => {
    const app = project({ 'package.json': '{\n    "name": "lib",\n    "exports": "./lib.js"\n}\n' });
    await app.cli('init');
    expect(app.read('package.json')).toBe(
      '{\n    "name": "lib",\n    "exports": "./lib.js",\n    "scripts": {\n        "prepack": "schema-catalog generate"\n    }\n}\n',
    );
  });
});

describe('check --publish', () => {
  async function published(fields, files = {}, flags = []) {
    const app = project({
      'package.json': manifest([], fields),
      'schemas/a.json': { $id: `${X}a` },
      'dist/index.js': '',
      ...files,
    });
    await app.cli(['generate', ...flags]);
    return app;
  }

  test.each([
    [{ files: ['dist'] }, {}, /Add \\"schema_catalog.json\\" to \\"files/],
    [{ files: ['dist', 'schema_catalog.json'] }, {}, /Consumers need schemas\/a.json/],
    [{}, { '.npmignore': 'a.json' }, /Consumers need schemas\/a.json/],
  ])('finds what %j and %j would leave out', async (fields, files, words) => {
    const diagnostics = await (await published(fields, files)).check('--publish');
    expect(codes(diagnostics)).toEqual(['not-packed']);
    expect(JSON.stringify(diagnostics)).toMatch(words);
  });

  test('judges the catalog that a consumer would find, and runs no script', async () => {
    const app = await published({ files: ['dist'], scripts: { prepack: 'exit 1' } }, {}, ['--out-dir', 'dist']);
    await app.cli('generate');
    expect(await app.check('--publish')).toEqual([]);
    app.write({ 'schemas/a.json': { $id: `${X}a`, type: 'null' } });
    expect(codes(await app.check('--publish'))).toEqual(['stale-catalog']);
  });

  test('warns of a ref into a package that is only a dev dependency', async () => {
    const files = { 'schemas/a.json': { $ref: `${X}b.json` }, ...dependency('lib', { 'b.json': {} }) };
    expect(await (await published({ devDependencies: { lib: '*' } }, files)).check('--publish')).toMatchObject([
      { severity: 'warning', code: 'undeclared-dependency', line: 2 },
    ]);
    expect(await (await published({ peerDependencies: { lib: '*' } }, files)).check('--publish')).toEqual([]);
  });

  test('resolves every ref without the config', async () => {
    const files = {
      'schemas/a.json': { $ref: `${X}b.json` },
      ...dependency('side', { 'b.json': {} }, { at: 'side' }),
      'schema-catalog.config.json': { catalogs: ['side/schema_catalog.json'] },
    };
    const app = await published({}, files);
    expect([codes(await app.check()), codes(await app.check('--publish'))]).toEqual([[], ['unknown-schema']]);
  });
});

test('check --publish notices a changed ref and a deleted schema behind a built folder', async () => {
  const app = project({
    'package.json': manifest([], { files: ['dist'] }),
    'schemas/a.json': { $ref: 'b.json' },
    'schemas/b.json': { type: 'null' },
    'schemas/c.json': { type: 'string' },
  });
  await app.cli('generate --out-dir dist');
  app.write({ 'schemas/a.json': { $ref: 'c.json' } });
  expect(codes(await app.check('--publish'))).toEqual(['stale-catalog']);
  await app.cli('generate --out-dir dist');
  app.remove('schemas/b.json');
  expect(codes(await app.check('--publish'))).toEqual(['stale-catalog']);
});

test('init keeps code that package.json does not mention in the tarball, and saves its flags', async () => {
  const app = project({ 'lib/a.js': '' });
  for (const _ of [1, 2]) expect((await app.cli('init --schemas defs')).status).toBe(0);
  expect([app.json('package.json').files, app.json('schema-catalog.config.json')]).toEqual([
    undefined,
    { schemas: ['defs'] },
  ]);
  expect((await app.cli('generate --check')).status).toBe(0);
});

test('check --publish looks at the folder that publishConfig.directory names', async () => {
  const app = project({
    'package.json': manifest([], { publishConfig: { directory: 'out' } }),
    'schemas/a.json': { $id: `${X}a` },
  });
  await app.cli('generate');
  expect(await app.check('--publish')).toMatchObject([{ code: 'not-packed', file: 'out/package.json' }]);
  app.write({ 'out/package.json': manifest() });
  expect(await app.check('--publish')).toMatchObject([
    { code: 'not-packed', hint: expect.stringContaining('--out-dir out') },
  ]);
  await app.cli('generate --out-dir out');
  expect(await app.check('--publish')).toEqual([]);
});

test('check --publish works where devEngines ask for another package manager', async () => {
  const devEngines = { packageManager: { name: 'pnpm', onFail: 'error' }, runtime: { name: 'bun' } };
  const app = project({ 'package.json': manifest([], { devEngines }), 'schemas/a.json': { $id: `${X}a` } });
  await app.cli('generate');
  expect(await app.check('--publish')).toEqual([]);
});
