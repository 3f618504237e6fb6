import { bundle, compile, loadCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import { codes, dependency, manifest, project, thrownBy, X } from '../support/project.js';
import { twoVersions } from '../support/two-versions.js';

const open = (files, options) => loadCatalog({ cwd: project(files).cwd, ...options });
const a = { $id: `${X}a.json`, type: 'string' };

describe('discovery', () => {
  test("follows dependencies through packages without catalogs, and only the project's dev dependencies", async () => {
    const catalog = await open({
      'package.json': manifest(['plain', 'absent'], { devDependencies: { tool: '*' } }),
      'node_modules/plain/package.json': manifest(['deep'], { name: 'plain', devDependencies: { 'their-tool': '*' } }),
      ...dependency(
        'deep',
        { 'deep.json': {} },
        { at: 'node_modules/plain/node_modules/deep', dependencies: ['plain'] },
      ),
      ...dependency('tool', { 'tool.json': {} }, { exports: { '.': './index.js' } }),
      ...dependency('their-tool', { 'no.json': {} }),
      ...dependency('undeclared', { 'nor.json': {} }),
    });
    expect(catalog.ids()).toEqual([`${X}deep.json`, `${X}tool.json`]);
  });

  test("starts from each package's real location, as pnpm lays them out", async () => {
    const store = 'node_modules/.pnpm/lib@1/node_modules';
    const catalog = await open({
      'package.json': manifest(['alias']),
      ...dependency('lib', { 'a.json': a }, { at: `${store}/lib`, dependencies: ['inner'] }),
      ...dependency('inner', { 'b.json': {} }, { at: `${store}/inner` }),
      'node_modules/alias': { link: '.pnpm/lib@1/node_modules/lib' },
    });
    expect(catalog.ids()).toEqual([`${X}a.json`, `${X}b.json`]);
    expect(catalog.resolve('npm:/lib/schemas/a.json').uri).toBe(a.$id);
  });

  const groups = (baseLocation) => [
    { name: 'g', baseLocation, future: 1, schemas: [{ id: a.$id, location: 'a%20b.json', more: 1 }] },
  ];
  test.each([
    ['dist/schema_catalog.json', { name: 'lib', groups: groups('../json/'), unknown: true }, {}],
    ['META-INF/schema_catalog.json', { name: 'lib', groups: groups('json/') }, {}],
    ['META-INF/schema_catalog.json', { catalog: { name: 'lib', groups: groups('json/') } }, {}],
    ['META-INF/schema_catalog.json', { catalog: { name: 'lib', group: groups('json/') } }, {}],
    ['meta/ids.json', { name: 'lib', groups: groups('../json/') }, { schemaCatalog: './meta/ids.json' }],
  ])('reads a catalog at %s', async (at, content, fields) => {
    const catalog = await open({
      'package.json': manifest(['lib']),
      'node_modules/lib/package.json': { name: 'lib', ...fields },
      [`node_modules/lib/${at}`]: content,
      'node_modules/lib/json/a b.json': { type: 'string' },
    });
    expect(catalog.resolve(a.$id)).toMatchObject({ uri: a.$id, schema: { type: 'string' } });
  });

  test('warns of two catalogs that disagree', async () => {
    const app = project({
      'package.json': manifest(['lib']),
      ...dependency('lib', { 'a.json': a }),
      'node_modules/lib/dist/schema_catalog.json': { groups: [] },
    });
    expect(await app.check('--all')).toMatchObject([{ severity: 'warning', code: 'conflicting-catalogs' }]);
  });

  test('takes further catalogs by path', async () => {
    const catalog = await open(dependency('side', { 'a.json': a }, { at: 'third-party' }), {
      catalogs: ['third-party/schema_catalog.json'],
    });
    expect(catalog.find(a.$id)).toEqual(a);
  });
});

describe("a dependency's schema", () => {
  test('is read when first needed, and a broken one fails alone', async () => {
    const app = project({
      'package.json': manifest(['lib']),
      ...dependency('lib', { 'a.json': a, 'broken.json': '{', 'gone.json': {} }),
    });
    const catalog = await loadCatalog({ cwd: app.cwd });
    app
      .write({ 'node_modules/lib/schemas/a.json': { ...a, title: 'read late' } })
      .remove('node_modules/lib/schemas/gone.json');
    expect(catalog.find(a.$id).title).toBe('read late');
    expect(thrownBy(() => catalog.resolve(`${X}broken.json`)).diagnostics).toMatchObject([
      { code: 'invalid-syntax', file: 'node_modules/lib/schemas/broken.json' },
    ]);
    expect(thrownBy(() => catalog.resolve(`${X}gone.json`)).code).toBe('missing-file');
    expect(await app.check()).toMatchObject([{ code: 'no-schemas', hint: expect.stringContaining('--all') }]);
    expect(codes(await app.check('--all'))).toEqual(['invalid-syntax', 'missing-file']);
  });

  test.each([
    '../../../secret.json',
    '..%2F..%2F..%2Fsecret.json',
    '..\\..\\..\\secret.json',
    'file:///secret.json',
    'link.json',
  ])('is never read from outside its package, as at %s', async (location) => {
    const app = project({
      'package.json': manifest(['lib']),
      'secret.json': { title: 'secret' },
      'schemas/own.json': { $ref: a.$id },
      ...dependency(
        'lib',
        {},
        { catalog: { groups: [{ baseLocation: 'schemas/', schemas: [{ id: a.$id, location }] }] } },
      ),
      'node_modules/lib/schemas/link.json': { link: '../../../secret.json' },
    });
    const catalog = await loadCatalog({ cwd: app.cwd });
    expect(thrownBy(() => catalog.resolve(a.$id)).code).toBe('outside-package');
    expect(new Set(codes(await app.check()))).toEqual(new Set(['outside-package']));
  });

  test("cannot name the project's other files", async () => {
    const catalog = await open({
      'package.json': manifest(['lib']),
      'secret.json': { title: 'secret' },
      ...dependency('lib', { 'a.json': { $ref: 'npm:/app/secret.json' } }),
    });
    expect(thrownBy(() => bundle(catalog, a.$id)).code).toBe('unknown-schema');
  });
});

describe('lookup order', () => {
  test('two installed versions each serve their own dependents', async () => {
    const catalog = await open(twoVersions);
    const { is } = compile(catalog, `${X}both.json`);
    expect([is({ direct: 2, legacy: 'one' }), is({ direct: 'one' }), is({ legacy: 2 })]).toEqual([true, false, false]);
    expect(
      compile(catalog, bundle(catalog, `${X}both.json`, { pointers: true })).is({ direct: 2, legacy: 'one' }),
    ).toBe(true);
  });

  test('an output that needs two bodies for one id fails and names both, but only then', async () => {
    const catalog = await open(twoVersions);
    expect(() => bundle(catalog, `${X}both.json`)).toThrow(
      /node_modules\/ids\/schemas\/id.json and node_modules\/legacy\/node_modules\/ids\/schemas\/id.json/,
    );
    expect(bundle(catalog, `${X}legacy.json`).$defs[`${X}id.json`].type).toBe('string');
  });

  test('different bodies at one rank name both files, and a mapping settles it', async () => {
    const files = {
      'package.json': manifest(['one', 'two']),
      'schemas/own.json': { $ref: a.$id },
      ...dependency('one', { 'a.json': a }),
      ...dependency('two', { 'a.json': { ...a, type: 'number' } }),
    };
    expect(await project(files).check()).toMatchObject([
      { code: 'duplicate-id', message: expect.stringMatching(/one\/schemas\/a.json and node_modules\/two/) },
    ]);
    const catalog = await open(files, { mappings: { [a.$id]: 'node_modules/two/schemas/a.json' } });
    expect(catalog.find(a.$id).type).toBe('number');
    expect((await open({ ...files, 'schemas/a.json': { ...a, type: 'null' } })).find(a.$id).type).toBe('null');
  });

  test('packages that do not declare each other can refer to each other', async () => {
    const catalog = await open({
      'package.json': manifest(['one', 'two']),
      ...dependency('one', { 'a.json': { items: { $ref: 'b.json' } } }),
      ...dependency('two', { 'b.json': { type: 'array', items: { $ref: 'a.json' } } }),
    });
    expect(compile(catalog, a.$id).is([[[1]]])).toBe(false);
  });

  test("a package's mappings apply to its own refs only", async () => {
    const catalog = await open({
      'package.json': manifest(['lib']),
      ...dependency('lib', { 'a.json': a, 'b.json': { $ref: 'urn:a' } }, { catalog: { mappings: { 'urn:a': a.$id } } }),
    });
    expect(catalog.resolve('urn:a', `${X}b.json`).uri).toBe(a.$id);
    expect(catalog.find('urn:a')).toBeUndefined();
  });

  test('relative ids never conflict across packages', async () => {
    const listed = (name, type) => ({
      [`node_modules/${name}/package.json`]: { name },
      [`node_modules/${name}/schemas/order.json`]: { id: '/orderSchema', type },
      [`node_modules/${name}/schemas/list.json`]: { id: `/${name}List`, items: { $ref: '/orderSchema' } },
    });
    const files = { 'package.json': manifest(['one', 'two']), ...listed('one', 'string'), ...listed('two', 'number') };
    const single = await open(files, { packages: { one: {} } });
    expect(single.resolve('/orderSchema')).toMatchObject({ dialect: 'draft-04', schema: { type: 'string' } });
    const both = await open(files, { packages: { one: {}, two: {} } });
    expect(both.find('/orderSchema')).toBeUndefined();
    const bundled = bundle(both, { properties: { one: { $ref: '/oneList' }, two: { $ref: '/twoList' } } });
    const { is } = compile(await open({}), bundled);
    expect([is({ one: ['a'], two: [1] }), is({ one: [1] }), is({ two: ['a'] })]).toEqual([true, false, false]);
  });
});

test('the hint names an installed package that has the id but is not listed', async () => {
  const app = project({
    'package.json': manifest(['plain']),
    'node_modules/plain/package.json': { name: 'plain' },
    'node_modules/plain/lib/a.json': a,
    'schemas/own.json': { $ref: a.$id },
  });
  expect((await app.check())[0].hint).toContain('"packages": {"plain":{"schemas":["lib"]}}');
  expect(await app.check('--packages', 'plain=lib')).toEqual([]);
  expect(await app.check('--mappings', `${X}=node_modules/plain/lib/`)).toEqual([]);
  expect(codes(await app.check('--packages', 'plian=lib'))).toEqual(['missing-package']);
  expect(codes(await app.check('--packages', 'plain=../..'))).toContain('outside-package');
});

describe('a bundle of two packages', () => {
  const both = (schemasOf) =>
    open(
      {
        'package.json': manifest(['one', 'two']),
        ...Object.fromEntries(
          ['one', 'two'].flatMap((name) => [
            [`node_modules/${name}/package.json`, { name }],
            ...Object.entries(schemasOf(name)).map(([file, schema]) => [
              `node_modules/${name}/schemas/${file}`,
              schema,
            ]),
          ]),
        ),
      },
      { packages: { one: {}, two: {} } },
    );
  const either = { anyOf: ['one', 'two'].map((name) => ({ $ref: `npm:/${name}/schemas/top.json` })) };

  test('does not merge equal texts whose refs lead to different schemas', async () => {
    const catalog = await both((name) => ({
      'top.json': { $ref: `${X}wrap.json` },
      'wrap.json': { $id: `${X}wrap.json`, $ref: './leaf.json' },
      'leaf.json': { const: name },
    }));
    expect(thrownBy(() => bundle(catalog, either)).code).toBe('duplicate-id');
  });

  test('keeps their embedded relative ids apart', async () => {
    const catalog = await both((name) => ({
      'top.json': { id: '/order', allOf: [{ $ref: '/item' }], definitions: { i: { id: '/item', enum: [name] } } },
    }));
    expect(['one', 'two', 'three'].map(compile(await open({}), bundle(catalog, either)).is)).toEqual([
      true,
      true,
      false,
    ]);
  });
});

test('a mapping into one of two installed versions is published without the version', async () => {
  const app = project({ ...twoVersions, 'schemas/both.json': { $ref: 'urn:old' } });
  await app.cli('generate --mappings urn:old=node_modules/ids/schemas/id.json');
  expect(app.json('schema_catalog.json').mappings).toEqual({ 'urn:old': 'npm:/ids/schemas/id.json' });
});
