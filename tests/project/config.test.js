import { loadCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { project, X } from '../support/project.js';

const files = {
  'a/one.json': { $id: `${X}one` },
  'b/deep/two.json': { $id: `${X}two` },
  'b/deep/three.txt': { $id: `${X}three` },
  'b/README.md': '# B',
};
const ids = async (cwd, options) => (await loadCatalog({ cwd, ...options })).ids().map((id) => id.slice(X.length));

test.each([
  [
    'ts',
    'import { folder } from "./folder.ts"; const config: { schemas: string[] } = { schemas: [folder] }; export default config;',
  ],
  ['mts', 'export default { schemas: [new URL("a", import.meta.url).href] } satisfies object;'],
  ['js', 'import path from "node:path"; export default { schemas: [path.join(import.meta.dirname, "a")] };'],
  ['mjs', 'export default { schemas: "a" };'],
  ['json', '{ "$schema": "x", /* why */ "schemas": [".\\\\a\\\\"], }'],
])('a .%s config is read, in a folder with an awkward name', async (ending, text) => {
  const app = project(
    { ...files, 'folder.ts': 'export const folder: string = "a";', [`schema-catalog.config.${ending}`]: text },
    'a b#c%20d',
  );
  expect(await ids(app.cwd)).toEqual(['one']);
});

test('a CommonJS config is read too', async () => {
  const config = 'module.exports = { schemas: [require("node:path").join(__dirname, "a")] };';
  expect(
    await ids(project({ ...files, 'package.json': { name: 'app' }, 'schema-catalog.config.js': config }).cwd),
  ).toEqual(['one']);
});

test('options override the file, and the file is found from a folder below it', async () => {
  const app = project({
    ...files,
    'schema-catalog.config.json': { schemas: ['a'] },
    'conf/other.json': { schemas: ['../b'] },
  });
  expect(await ids(app.cwd, { schemas: ['b'] })).toEqual(['two']);
  expect(await ids(app.cwd, { config: 'conf/other.json' })).toEqual(['two']);
  expect(await ids(app.path('b/deep'))).toEqual(['one']);
});

test('include and exclude are globs inside the folders', async () => {
  const { cwd } = project(files);
  expect(await ids(cwd, { schemas: ['a', 'b'], exclude: ['deep\\**'] })).toEqual(['one']);
  expect(await ids(cwd, { schemas: ['a', 'b'], include: ['**/*.txt'] })).toEqual(['three']);
  expect(await ids(cwd, { schemas: ['b'], include: ['**/*'] })).toEqual(['two']);
});

test('a project needs no schemas, config or package.json', async () => {
  const app = project({ 'other/a.json': { type: 'null' } });
  app.remove('package.json');
  expect(await ids(app.cwd)).toEqual([]);
  expect((await loadCatalog({ cwd: app.cwd, schemas: ['other'] })).ids()).toEqual(['npm:/-/other/a.json']);
});

test('a folder outside the project puts no path of the machine into an id', async () => {
  const outside = project({ 'set/a.json': { $ref: 'b.json' }, 'set/b.json': { type: 'null' } });
  const catalog = await loadCatalog({ cwd: project().cwd, schemas: [outside.path('set')] });
  expect(catalog.ids()).toEqual(['npm:/app/_external/set/a.json', 'npm:/app/_external/set/b.json']);
});

test('every fault of the config is reported with its place, and a typo with the right name', async () => {
  const config =
    '{\n  "shemas": ["a"],\n  "dialect": "draft-7",\n  "packages": { "p": { "exlude": [] } },\n  "coerce": true\n}';
  expect(await project({ 'schema-catalog.config.json': config }).check()).toMatchObject([
    { code: 'invalid-config', file: 'schema-catalog.config.json', line: 2, column: 3, hint: 'Did you mean schemas?' },
    { line: 3, message: expect.stringContaining('draft-07') },
    { line: 5, hint: expect.stringContaining('"validator"') },
    { line: 4, hint: 'Did you mean exclude?' },
  ]);
  await expect(loadCatalog({ mapings: {} })).rejects.toThrow('Did you mean mappings?');
});

test.each([
  ['export default {\n  stirct: true,\n};', { code: 'invalid-config', line: 2, hint: 'Did you mean strict?' }],
  ['export default {\n  a: ,\n};', { code: 'invalid-syntax', line: 2 }],
  ['throw new Error("no");', { code: 'invalid-config', message: 'Running it failed: no' }],
  ['export const schemas = [];', { code: 'invalid-config', hint: expect.stringContaining('export default') }],
])('the script %j is a clear error', async (text, expected) => {
  expect(await project({ 'schema-catalog.config.ts': text }).check()).toMatchObject([
    { file: 'schema-catalog.config.ts', ...expected },
  ]);
});

test('a folder named schemas that holds none does not hide the project above it', async () => {
  expect(await ids(project({ 'schemas/a.json': { $id: `${X}a` }, 'web/schemas/login.ts': '' }).path('web'))).toEqual([
    'a',
  ]);
});

test('a command ends although the config leaves a timer running', async () => {
  expect(
    (await project({ 'schema-catalog.config.js': 'setInterval(() => {}, 1000); export default {};' }).cli('check'))
      .status,
  ).toBe(0);
});
