import { utimesSync } from 'node:fs';
import { compile, loadCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import { BUNDLERS, outputOf, printing } from '../support/bundlers.js';
import { codes, dependency, Folder, manifest, project, X } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const CONFIG = 'schema-catalog.config.json';
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

/** An app, and a library that is linked into it. */
function workspace(libFiles, appFiles = {}) {
  const root = project({
    ...under('lib', { 'package.json': manifest([], { name: 'lib', exports: './src/index.ts' }), ...libFiles }),
    ...under('app', { 'package.json': manifest(['lib']), 'node_modules/lib': { link: '../../lib' }, ...appFiles }),
  });
  return { lib: new Folder(root.path('lib')), app: new Folder(root.path('app')) };
}

const idsIn = async ({ cwd }) => (await loadCatalog({ cwd })).ids().map((id) => id.replace(X, ''));

describe('a linked package', () => {
  test.each([
    ['it has no catalog', undefined],
    ['its catalog is old', 'generate'],
    ['its catalog lists old copies', 'generate --out-dir dist'],
  ])('is read as its folders are now when %s', async (_, command) => {
    const { lib, app } = workspace({
      'schemas/a.yaml': `$id: ${X}a\ntype: string`,
      'schemas/gone.json': { $id: `${X}gone` },
      'schemas/renamed.json': { $id: `${X}old`, $defs: { inner: { $id: `${X}inner` } } },
    });
    if (command) await lib.cli(command);
    lib.write({
      'schemas/a.yaml': `$id: ${X}a\ntype: number`,
      'schemas/renamed.json': { $id: `${X}new` },
      'schemas/deep/b.json': { $id: `${X}b` },
    });
    lib.remove('schemas/gone.json');
    expect(await idsIn(app)).toEqual(['a', 'b', 'new']);
    expect(compile(await loadCatalog({ cwd: app.cwd }), `${X}a`).is(1)).toBe(true);
  });

  test('is read as its JSON config says', async () => {
    const { app } = workspace(
      {
        [CONFIG]: {
          schemas: 'spec',
          exclude: 'drafts',
          dialect: 'draft-07',
          mappings: { 'urn:b': './more/b.json' },
          external: 'urn:far',
          later: 1,
        },
        'spec/a.json': { $id: `${X}a`, $ref: 'urn:b', definitions: { far: { $ref: 'urn:far' } } },
        'spec/drafts/c.json': { $id: `${X}c` },
        'more/b.json': { type: 'null' },
      },
      { 'schemas/own.json': { $id: `${X}own`, $ref: 'a' } },
    );
    expect(await idsIn(app)).toEqual(['a', 'own']);
    expect(await app.check()).toEqual([]);
    expect((await loadCatalog({ cwd: app.cwd })).resolve(`${X}a`).dialect).toBe('draft-07');
  });

  test('has none of its code run: its catalog speaks for that, with a warning once it is older', async () => {
    const { lib, app } = workspace(
      {
        'schema-catalog.config.mjs':
          "import fs from 'node:fs'; fs.writeFileSync(new URL('ran', import.meta.url), ''); export default { schemas: 'spec' };",
        'spec/a.json': { $id: `${X}a` },
        'spec/code.schema.js': `export default { $id: '${X}code' };`,
      },
      { 'schemas/own.json': { $id: `${X}own` } },
    );
    expect(codes(await app.check())).toEqual(['unread-code']);
    await lib.cli('generate');
    lib.write({ 'spec/b.json': { $id: `${X}b` } }).remove('ran');
    expect([await idsIn(app), await app.check()]).toEqual([['a', 'b', 'code', 'own'], []]);
    lib.write({ 'spec/code.schema.js': `export default { $id: '${X}code', type: 'null' };` });
    utimesSync(lib.path('schema_catalog.json'), 1, 1);
    expect(await app.check()).toMatchObject([{ code: 'unread-code', file: '../lib/spec/code.schema.js' }]);
    expect(lib.files()).not.toContain('ran');
    await lib.cli('generate');
    expect(await app.check()).toEqual([]);
    utimesSync(lib.path('spec/code.schema.js'), 1, 1);
    utimesSync(lib.path('schema_catalog.json'), 2, 2);
    expect(await app.check()).toMatchObject([{ code: 'unread-code', file: '../lib/schema-catalog.config.mjs' }]);
    await lib.cli('generate');
    expect(await app.check()).toEqual([]);
    utimesSync(lib.path('schema-catalog.config.mjs'), 1, 1);
    utimesSync(lib.path('schema_catalog.json'), 2, 2);
    utimesSync(lib.path('spec/code.schema.js'), 3, 3);
    await lib.cli('generate');
    expect(await app.check()).toEqual([]);
  });
});

describe('declarations', () => {
  const address = (id, name) => ({
    $id: `${X}${id}/address.json`,
    type: 'object',
    properties: { [name]: { type: 'string' } },
    required: [name],
  });
  const LIB = {
    'schemas/address.json': address('lib', 'city'),
    'src/local.json': { type: 'number' },
    'src/index.ts': `export { type Data as Address } from 'schema:${X}lib/address.json'; export { assert } from 'schema:./local.json';`,
  };
  const APP = {
    'schemas/address.json': address('app', 'street'),
    'src/main.ts': `import { type Address as Theirs, assert } from 'lib';
      import type { AppAddress as Address } from 'virtual:schema-catalog/types/app';
      import validator, { is, type Data } from 'schema:${X}app/address.json';
      import shared from 'schema:${X}lib/address.json';
      export const all: [Theirs, Address, Data, number] = [shared.assert(1), { street: '' }, validator.assert(1), assert(1)];
      export const street = (data: unknown) => is(data) && data.street.length + all[0].city.length;
      // @ts-expect-error
      export const wrong: Theirs = { street: '' };
      // @ts-expect-error
      export const text: string = assert(1);`,
  };

  test("of an app type its library's imports, alone or beside the library's own", async () => {
    const { lib, app } = workspace(LIB, APP);
    expect(await app.cli('types')).toMatchObject({ status: 0, stderr: 'Wrote src/schema-catalog-env.d.ts\n' });
    expect(await typeErrors(app)).toEqual([]);
    await lib.cli('types');
    lib.write({ 'src/index.ts': `/// <reference path="./schema-catalog-env.d.ts" />\n${LIB['src/index.ts']}` });
    expect(await typeErrors(app)).toEqual([]);
  });

  test("keep their names, whatever the library's are", async () => {
    const { app } = workspace(LIB, { 'schemas/address.json': APP['schemas/address.json'] });
    await app.cli('types');
    expect(app.read('schema-catalog-env.d.ts')).toMatch(/export type Address = \{\s+street/);
  });
});

describe.each(['Vite 8', 'webpack'])("in %s, an import in another package has that package's options", (name) => {
  const NUMBER = { $id: `${X}n`, type: 'object', properties: { n: { type: 'integer' }, d: { default: 1 } } };
  const VERDICT = `import { validate } from 'schema:${X}n'; export const verdict = validate({ n: '1' }).value ?? validate({ n: '1' }).errors[0].message;`;
  const library = (id, more, options) => ({
    ...dependency(id, {}, { main: 'index.js', dependencies: ['fragments'], ...options }),
    [`node_modules/${id}/index.js`]: VERDICT,
    ...under(`node_modules/${id}`, more),
  });

  test("from its JSON config or its catalog, and never the app's", async () => {
    const published = project({
      'schemas/a.json': { type: 'null' },
      'schema-catalog.config.mjs': "export default { validator: { messages: { type: 'no' } } };",
    });
    await published.cli('generate');
    const names = ['plain', 'configured', 'listed'];
    const app = project({
      'package.json': manifest([...names, 'fragments']),
      ...dependency('fragments', { n: NUMBER }),
      ...library('plain', {}),
      ...library('configured', { [CONFIG]: { validator: { coerce: true, defaults: true } } }),
      ...library('listed', {}, { catalog: { validator: published.json('schema_catalog.json').validator } }),
      'src/package.json': { type: 'module' },
      'src/main.js': `${VERDICT} ${names.map((each) => `import { verdict as ${each} } from '${each}';`).join('')} ${printing(`[verdict, ${names}]`)}`,
    });
    await BUNDLERS[name](app, { options: { validator: { coerce: true } } });
    expect(await outputOf(app)).toEqual([{ n: 1 }, 'must be an integer', { n: 1, d: 1 }, 'no']);
  });

  test('and is refused if those need its code to be run', async () => {
    const app = project({
      'package.json': manifest(['lib']),
      ...dependency('fragments', { n: NUMBER }),
      ...library('lib', { [CONFIG]: { validator: { module: 'checks.js' } } }),
      'src/main.js': `import { verdict } from 'lib'; ${printing('verdict')}`,
    });
    await expect(BUNDLERS[name](app)).rejects.toThrow("need its checks.js, and no dependency's code is run");
  });
});

describe('a library whose declarations would name a schema: import', () => {
  const IMPORT = `import validator, { is, assert as parse, type Data } from 'schema:${X}a';\n`;
  const library = (source, fields = { types: 'dist/index.d.ts' }) =>
    project({
      'package.json': manifest([], fields),
      'schemas/a.json': { $id: `${X}a` },
      'src/main.js': '1',
      'src/index.ts': source,
    });
  const warningsOf = async (app) => (await BUNDLERS.Rollup(app)).filter((each) => each.includes('unpublishable-types'));

  test.each([
    [`export type { Data } from 'schema:${X}a';`, 1],
    [`export type A = import('schema:${X}a').Data;`, 1],
    [`${IMPORT}export { validator };`, 1],
    [`${IMPORT}export function read(text: string) { return parse(text) }`, 1],
    [`${IMPORT}type List = Data[]\nexport function first(list: List): void {}`, 1],
    [`${IMPORT}export class Store { get(): Promise<{ a: Data }> { return null! } }`, 1],
    [`${IMPORT}export function check(data: unknown): boolean { const d: Data = parse(data); return is(d); }`, 0],
    [
      `${IMPORT}export const check = (data: unknown): data is object => is(data);\nexport const n: number = parse(1);`,
      0,
    ],
    [
      `${IMPORT}const hidden = parse(1);\nexport class Store { has(data: unknown): boolean { return is(data) && !hidden; } }`,
      0,
    ],
  ])('as %j does, gets %i warning from its build', async (source, count) => {
    expect(await warningsOf(library(source))).toEqual(
      Array(count).fill(expect.stringMatching(/src\/index.ts:1:.*init --modules/s)),
    );
  });

  test('gets none if it publishes no declarations, and one from check --publish for those that it does', async () => {
    const app = library(`${IMPORT}export { is };`, {});
    expect(await warningsOf(app)).toEqual([]);
    for (const text of [
      `export { is } from 'schema:${X}a';`,
      `import * as all from 'virtual:schema-catalog/types/app'; export declare const a: all.A;`,
      `export declare const a: import("virtual:schema-catalog/types").A;`,
    ]) {
      app.write({ 'dist/index.d.ts': text });
      expect(await app.check('--publish')).toMatchObject([{ code: 'unpublishable-types', file: 'dist/index.d.ts' }]);
    }
  });
});
