import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { DRAFT_07, dependency, manifest, project, X } from '../support/project.js';

const { getLanguageService, TextDocument } = createRequire(import.meta.url)('vscode-json-languageservice');

const yamlServer = createRequire(import.meta.url)('yaml-language-server');

const files = {
  'package.json': manifest(['lib']),
  ...dependency('lib', { 'colour.json': { $schema: DRAFT_07, enum: ['red', 'green'] } }),
  'schemas/theme.yaml': `$id: ${X}theme.json\nproperties:\n  accent: { $ref: colour.json }\n  size: { $ref: size.json }\n$defs:\n  size: { $id: size.json, type: integer }`,
};
const SETTINGS = '.vscode/settings.json';

/** VS Code's JSON service with a project's settings, and the URLs that it would have fetched. */
function jsonService(app) {
  const asked = [];
  const service = getLanguageService({
    schemaRequestService: (uri) => Promise.reject(asked.push(uri)),
    workspaceContext: { resolveRelativePath: (to, from) => new URL(`./${to}`, from).href },
  });
  service.configure({ schemas: app.json(SETTINGS)['json.schemas'].map(({ url, ...rest }) => ({ uri: url, ...rest })) });
  const problemsIn = async (name, value) => {
    const document = TextDocument.create(`file:///work/${name}`, 'json', 1, JSON.stringify(value));
    return (await service.doValidation(document, service.parseJSONDocument(document))).map((each) => each.message);
  };
  return { service, asked, problemsIn };
}

test("completion and validation work in VS Code's language service, with no network", async () => {
  const app = project(files);
  expect((await app.cli('editor')).status).toBe(0);
  const { service, asked } = jsonService(app);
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

const FLAT = {
  'schemas/address.json': { $id: 'urn:acme:address', properties: { city: { type: 'string' } }, required: ['city'] },
  'schemas/flat.json': {
    $id: `${X}flat`,
    $ref: 'urn:acme:address',
    properties: { floor: { type: 'integer' }, next: { $ref: '#', required: ['door'] } },
    required: ['floor'],
    $defs: { point: { prefixItems: [{ type: 'number' }] } },
  },
};

test('keywords beside a ref count as well as its target, which may have a URN for an id', async () => {
  const app = project(FLAT);
  await app.cli('editor');
  const { problemsIn, asked } = jsonService(app);
  expect((await problemsIn('a.json', { $schema: `${X}flat`, next: { city: 'x', floor: 1 } })).sort()).toEqual(
    ['city', 'door', 'floor'].map((name) => `Missing property "${name}".`),
  );
  expect(await problemsIn('b.json', { $schema: 'urn:acme:address' })).toEqual(['Missing property "city".']);
  expect(asked).toEqual([]);
});

test('files that all lead to one another are each written once, and still work', async () => {
  const ring = Array.from({ length: 200 }, (_, index) => [
    `schemas/${index}.json`,
    { $id: `${X}${index}`, properties: { n: { const: index }, next: { $ref: `${(index + 1) % 200}` } } },
  ]);
  const app = project(Object.fromEntries(ring));
  await app.cli('editor');
  expect(app.read(SETTINGS).length).toBeLessThan(200 * 700);
  expect(await jsonService(app).problemsIn('a.json', { $schema: `${X}199`, next: { next: { n: 7 } } })).toEqual([
    'Value must be 1.',
  ]);
});

test('the data globs are associated, for JSON and for YAML, and taken back', async () => {
  const data = {
    'app/[id]/*.json': `${X}flat`,
    'flats/**': 'schemas/flat.json',
    'points/*.yaml': `${X}flat#/$defs/point`,
  };
  const app = project({
    ...FLAT,
    'app/[id]/a.json': {},
    'schema-catalog.config.json': { data },
    [SETTINGS]: { 'yaml.schemas': { mine: 'x.yaml' } },
  });
  await app.cli('editor');
  const { problemsIn } = jsonService(app);
  for (const [name, count] of [
    ['app/[id]/a.json', 2],
    ['flats/deep/a.json', 2],
    ['app/vide/a.json', 0],
  ])
    expect(await problemsIn(name, {}), name).toHaveLength(count);

  const yaml = yamlServer.getLanguageService({
    schemaRequestService: (uri) => readFile(new URL(uri), 'utf8'),
    workspaceContext: { resolveRelativePath: (to, from) => new URL(to, from).href },
  });
  const { mine: _, ...ours } = app.json(SETTINGS)['yaml.schemas'];
  yaml.configure({
    validate: true,
    schemas: Object.entries(ours).map(([file, fileMatch]) => ({ uri: pathToFileURL(app.path(file)).href, fileMatch })),
  });
  const problemsInYaml = async (name, text) =>
    (await yaml.doValidation(TextDocument.create(`file:///work/${name}`, 'yaml', 1, text), false)).map(
      (each) => each.message,
    );
  expect(await problemsInYaml('flats/a.yaml', 'city: x')).toEqual(['Missing property "floor".']);
  expect(await problemsInYaml('points/a.yaml', '- x')).toEqual([expect.stringContaining('"number"')]);

  await app
    .write({ [SETTINGS]: app.read(SETTINGS).replace('"points/*.yaml"', '"points/*.yaml", "my.yaml"') })
    .cli('editor');
  expect(app.read(SETTINGS)).toContain('my.yaml');

  app.write({
    [SETTINGS]: app.read(SETTINGS).replace('"fileMatch": [', '"fileMatch": ["*.flat", '),
    'schema-catalog.config.json': {},
  });
  await app.cli('editor');
  expect(app.json(SETTINGS)['json.schemas'].flatMap((entry) => entry.fileMatch ?? [])).toEqual(['*.flat']);
  expect(app.json(SETTINGS)['yaml.schemas']).toEqual({ mine: 'x.yaml' });
  expect(app.files('.vscode')).toEqual(['settings.json']);
});
