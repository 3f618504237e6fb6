import { loadCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { outputOf, printing } from './bundlers.js';
import { checkout, DRAFT_07, dependency, manifest, project, X } from './project.js';
import { twoVersions } from './two-versions.js';

const base = {
  'package.json': manifest(['lib']),
  ...dependency('lib', {
    'address.json': {
      $schema: DRAFT_07,
      $id: `${X}address.json`,
      required: ['city'],
      properties: { zip: { $ref: '#/definitions/zip' } },
      definitions: { zip: { pattern: '^\\d+ZIP_MARK$' } },
    },
    'unreached.json': { title: 'UNREACHED_MARK' },
    'broken.json': '{',
  }),
  'schemas/person.yaml': `$id: ${X}person.json\ntitle: TITLE_MARK\nproperties:\n  home: { $ref: address.json }\n  age: { type: integer, default: 1 }`,
  'schemas/a b/50%.json': { $id: 'urn:x:odd', type: 'null', $defs: { 'a b': { type: 'boolean' } } },
};
const withMain = (main, more) => project({ ...base, 'src/main.js': main, ...more });
const code = (app) =>
  app
    .files('dist')
    .filter((name) => name.endsWith('.mjs'))
    .map((name) => app.read(`dist/${name}`))
    .join('\n');
const idsIn = (app) =>
  app
    .json('dist/schema_catalog.json')
    .groups.flatMap((group) => group.schemas.map((entry) => entry.id))
    .sort();
const CATALOG = `import catalog from 'virtual:schema-catalog';`;

/** What holds wherever a `schema:` import is served. `build` leaves a program in dist/main.mjs, and gives its warnings. */
export function testServing(build) {
  test('serves the resolver, with what is reached and nothing else', async () => {
    const app =
      withMain(`${CATALOG} const home = catalog.resolve('address.json', catalog.resolve('schemas/person.yaml'));
      let miss; try { catalog.resolve('${X}unreached.json') } catch (error) { miss = [error.code, error.diagnostics[0].hint] }
      ${printing('[catalog.ids(), home.dialect, catalog.resolve("#/definitions/zip", home).uri, miss]')}`);
    expect(await build(app)).toEqual([]);
    expect(await outputOf(app)).toEqual([
      [`${X}address.json`, `${X}person.json`, 'urn:x:odd'],
      'draft-07',
      `${X}address.json#/definitions/zip`,
      ['unknown-schema', expect.stringContaining('"expose"')],
    ]);
    expect(Object.values(app.snapshot('dist')).join()).not.toMatch(/UNREACHED_MARK|Core schema meta-schema/);
  });

  test('fails with our diagnostic on a broken ref, a bad import or a mistyped option', async () => {
    const broken = withMain('', { 'schemas/bad.json': `{\n  "$ref": "${X}adress.json"\n}` });
    await expect(build(broken)).rejects.toThrow(
      /schemas\/bad.json:2:11 error unknown-schema.*Did you mean https:\/\/x.example\/address.json \(lib\)/s,
    );
    await expect(build(withMain(`import { is } from 'schema:${X}preson.json'; is();`))).rejects.toThrow(
      /src\/main.js error unknown-schema.*Did you mean https:\/\/x.example\/person.json/s,
    );
    await expect(build(withMain(''), { options: { emitt: false } })).rejects.toThrow('Did you mean emit?');
  });

  test('serves validators by id, fragment, urn and relative path', async () => {
    const app = withMain(
      `import person, { is, validate, assert, schema } from 'schema:${X}person.json';
      import { is as isZip } from 'schema:${X}address.json#/definitions/zip';
      import { is as isUrn } from 'schema:urn:x:odd#/$defs/a%20b';
      import { is as isPath } from 'schema:../schemas/a b/50%.json';
      import { is as isLocal } from 'schema:./local.json';
      ${printing(`[is({ home: {} }), validate({ home: {} }).errors[0].absoluteKeywordLocation, assert({}), Object.keys(schema.$defs), person['~standard'].validate(1),
        person.is === is, isZip('x'), isUrn(true), isPath(null), isLocal({})]`)}`,
      { 'src/local.json': { $ref: `${X}address.json` } },
    );
    await build(app);
    expect(await outputOf(app)).toEqual([
      false,
      `${X}address.json#/required`,
      {},
      [`${X}address.json`],
      { value: 1 },
      true,
      false,
      true,
      true,
      false,
    ]);
    expect(app.read('src/schema-catalog-env.d.ts')).toContain('declare module "schema:./local.json"');
  });

  test('takes validator options, and custom checks from a module', async () => {
    const app = withMain(
      `import { validate } from 'schema:${X}c'; ${printing('[validate({ age: "2" }).value, validate({ sku: "x", n: 1 }).errors.map((each) => each.message)]')}`,
      {
        'schemas/c.json': {
          $id: `${X}c`,
          $ref: 'person.json',
          properties: { sku: { format: 'sku' }, n: { even: true }, d: { default: 0 } },
        },
        'src/checks.js':
          'export const formats = { sku: /^S/ }, keywords = { even: (n) => n % 2 === 0 }, messages = { even: () => "is odd" };',
      },
    );
    await build(app, {
      options: {
        validator: { coerce: true, defaults: true, module: 'src/checks.js', messages: { format: 'is no {parameter}' } },
      },
    });
    expect(await outputOf(app)).toEqual([{ age: 2, d: 0 }, ['is no sku', 'is odd']]);
  });

  test('serves a path that means two files, and warns that it gets no type', async () => {
    const app = project({
      'schemas/a.json': { type: 'string' },
      'src/schemas/a.json': { type: 'number' },
      'src/deep/more.js': `export { is } from 'schema:../schemas/a.json';`,
      'src/main.js': `import { is } from 'schema:../schemas/a.json'; import { is as other } from './deep/more.js';
        ${printing('[is(1), other(1)]')}`,
    });
    expect(await build(app)).toEqual([expect.stringContaining('warning duplicate-id')]);
    expect(await outputOf(app)).toEqual([false, true]);
  });

  test('lets no import by path change what an id means', async () => {
    const app = withMain(
      `import { is as old } from 'schema:./old.json'; import { is } from 'schema:${X}address.json'; ${printing('[old(1), is({}), is({ city: 1 })]')}`,
      { 'src/old.json': { $id: `${X}address.json`, type: 'number' } },
    );
    await build(app);
    expect(await outputOf(app)).toEqual([true, false, true]);
  });
}

/** What holds for a bundler's output too. */
export function testBundling(name, build) {
  test('emits a catalog that stands alone for an app, its own for a library, or none', async () => {
    const app = withMain('export const a = 1; console.log(a);');
    await build(app, { options: ['Rollup', 'esbuild'].includes(name) ? { emit: 'all' } : {} });
    const alone = project(app.snapshot('dist'));
    const catalog = await loadCatalog({ cwd: alone.cwd, schemas: [], catalogs: ['schema_catalog.json'] });
    expect((await catalog.load(`${X}person.json`)).schema).toEqual(alone.json('schemas/person.json'));
    app.remove('dist');
    await build(app, { library: true });
    expect(idsIn(app)).toEqual([`${X}person.json`, 'urn:x:odd']);
    app.remove('dist');
    await build(app, { options: { emit: false } });
    expect(app.files('dist')).toEqual(['main.mjs']);
  });

  test('keeps only what is imported, and a shared fragment once', async () => {
    const users = [1, 2, 3];
    const app = withMain(
      `${users.map((n) => `import { is as is${n} } from 'schema:${X}user${n}.json';`).join('')} import { is } from 'schema:${X}person.json';
      ${printing(`[is, ${users.map((n) => `is${n}`)}].map((each) => each(globalThis.data ?? [{}]))`)}`,
      Object.fromEntries(
        users.map((n) => [
          `schemas/user${n}.json`,
          { $id: `${X}user${n}.json`, items: { $ref: n > 1 ? 'address.json' : 'address.json#/definitions/zip' } },
        ]),
      ),
    );
    await build(app);
    expect(await outputOf(app)).toEqual([true, true, false, false]);
    expect(code(app).match(/ZIP_MARK/g)).toHaveLength(1);
    expect(code(app)).not.toMatch(/TITLE_MARK|must |instanceLocation|RegExp.*RegExp/s);
  });

  test('keeps two versions apart, and warns that the output folder cannot', async () => {
    const app = project({
      ...twoVersions,
      'node_modules/legacy/index.js': `export { is } from 'schema:${X}id.json';`,
      'src/main.js': `${CATALOG} import { is, schema } from 'schema:${X}both.json'; import { is as theirs } from '../node_modules/legacy/index.js';
        ${printing(`[is({ direct: 1, legacy: 'a' }), is({ legacy: 1 }), theirs('a'), Object.keys(schema.$defs).length, catalog.find('${X}id.json').type, catalog.resolve('id.json', '${X}legacy.json').schema.type]`)}`,
    });
    expect(await build(app, { options: { emit: 'all' } })).toEqual([expect.stringContaining('warning duplicate-id')]);
    expect(await outputOf(app)).toEqual([true, false, true, 3, 'integer', 'string']);
    expect(idsIn(app)).toEqual([`${X}both.json`]);
  });

  test('exposes ids to an app that only consumes, as chunks when lazy', async () => {
    const app = withMain(`${CATALOG} const before = catalog.find('${X}unreached.json');
      catalog.load('${X}unreached.json').then(({ schema }) => { ${printing(`[before, schema.title, catalog.find('${X}unreached.json').title, catalog.ids().length]`)} });`);
    app.remove('schemas');
    await build(app, { options: { lazy: true, expose: [`${X}unreached.json`, `${X}address.json`] } });
    expect(await outputOf(app)).toEqual([null, 'UNREACHED_MARK', 'UNREACHED_MARK', 2]);
    expect(app.read('dist/main.mjs')).not.toContain('_MARK');
    await expect(build(app, { options: { expose: ['lib'] } })).rejects.toThrow('broken.json:1:2 error invalid-syntax');
  });

  test('gives the same bytes in two folders, with no absolute path, source maps included', async () => {
    const files = {
      ...base,
      'src/main.js': `${CATALOG} import { validate } from 'schema:../schemas/person.yaml'; ${printing('[catalog.ids(), validate(1)]')}`,
    };
    const apps = [project(files, 'one'), project(files, 'deeper/an other')];
    for (const app of apps) await build(app, { sourcemap: true });
    expect(apps[1].snapshot('dist')).toEqual(apps[0].snapshot('dist'));
    for (const absolute of [apps[0].cwd, checkout.slice(0, -1)])
      expect(Object.values(apps[0].snapshot('dist')).join()).not.toContain(absolute);
  });

  test('shares no state between two builds in one process', async () => {
    const apps = ['string', 'number'].map((type) =>
      withMain(`import { is } from 'schema:${X}t'; ${printing('is(1)')}`, { 'schemas/t.json': { $id: `${X}t`, type } }),
    );
    await Promise.all(apps.map((app) => build(app)));
    expect(await Promise.all(apps.map((app) => outputOf(app)))).toEqual([false, true]);
  });
}
