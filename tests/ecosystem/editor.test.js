import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { DRAFT_07, dependency, manifest, project, X } from '../support/project.js';

const { getLanguageService, TextDocument } = createRequire(import.meta.url)('vscode-json-languageservice');

const files = {
  'package.json': manifest(['lib']),
  ...dependency('lib', { 'colour.json': { $schema: DRAFT_07, enum: ['red', 'green'] } }),
  'schemas/theme.yaml': `$id: ${X}theme.json\nproperties:\n  accent: { $ref: colour.json }\n  size: { $ref: size.json }\n$defs:\n  size: { $id: size.json, type: integer }`,
};
const SETTINGS = '.vscode/settings.json';

test("completion and validation work in VS Code's language service, with no network", async () => {
  const app = project(files);
  expect((await app.cli('editor')).status).toBe(0);
  const asked = [];
  const service = getLanguageService({
    schemaRequestService: (uri) => Promise.reject(asked.push(uri)),
    workspaceContext: { resolveRelativePath: (to, from) => new URL(to, from).href },
  });
  service.configure({ schemas: app.json(SETTINGS)['json.schemas'].map(({ url, schema }) => ({ uri: url, schema })) });
  const text = `{ "$schema": "${X}theme.json", "size": "big", "accent": "" }`;
  const document = TextDocument.create('file:///theme.json', 'json', 1, text);
  const parsed = service.parseJSONDocument(document);
  expect((await service.doValidation(document, parsed)).map((each) => each.message).sort()).toEqual([
    expect.stringContaining('"integer"'),
    expect.stringContaining('"red", "green"'),
  ]);
  expect(
    (await service.doComplete(document, document.positionAt(text.length - 3), parsed)).items.map((each) => each.label),
  ).toEqual(['"red"', '"green"']);
  expect(asked).toEqual([]);
});

test.each([
  ['{\n\t// mine\n\t"a": [1,   2], // kept\n\t"json.schemas": [\n\t\t{ "url": "./mine.json" } // too\n\t],\n}\n'],
  ['{\r\n    "a": [1,   2] // kept\r\n}'],
  ['{"a": [1,   2]}'],
  ['// kept\n'],
])('the settings %j keep what the user wrote, run after run', async (original) => {
  const app = project({ ...files, [SETTINGS]: original });
  await app.cli('editor');
  const first = app.read(SETTINGS);
  for (const kept of original.match(/\/\/ \w+|\[1, {3}2\]|\{ "url".*\}/g)) expect(first).toContain(kept);
  expect((await app.cli('editor')).stderr).toContain('is up to date: 3 schemas');
  await app.cli('editor lib');
  expect(app.read(SETTINGS)).toBe(first);
  await app.write({ 'schemas/z.json': { $id: `${X}z` } }).cli('editor');
  expect(app.read(SETTINGS)).toContain(`${X}z`);
  app.remove('schemas/z.json');
  await app.cli('editor');
  expect(app.read(SETTINGS).replace(/\s/g, '')).toBe(first.replace(/\s/g, ''));
});

test('broken settings are an error, and are left alone', async () => {
  const app = project({ ...files, [SETTINGS]: '{ "a": }' });
  expect(await app.cli('editor')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('settings.json:1:8 error invalid-syntax'),
  });
  expect(app.read(SETTINGS)).toBe('{ "a": }');
});

test('what the user added to one of our entries outlives a change of its schema', async () => {
  const app = project({ 'schemas/a.json': { $id: `${X}a`, type: 'string' } });
  await app.cli('editor');
  app.write({
    [SETTINGS]: app.read(SETTINGS).replace('"url"', '"fileMatch": ["*.a"], // mine\n"url"'),
    'schemas/a.json': { $id: `${X}a`, type: 'number' },
  });
  await app.cli('editor');
  expect(app.read(SETTINGS)).toMatch(/"fileMatch": \["\*.a"\], \/\/ mine.*"type": "number"/s);
});
