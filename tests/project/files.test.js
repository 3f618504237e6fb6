import { bundle, compile, dereference, loadCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { ENCODINGS } from '../support/encodings.js';
import { project } from '../support/project.js';

const open = (files) => loadCatalog({ cwd: project(files).cwd });

test.each(ENCODINGS)('%s gives the same schema and the same positions', async (_, encode) => {
  const schema = { title: 'Größe 😀', $ref: '#/nope' };
  const app = project({
    'schemas/a.JSON': encode(JSON.stringify(schema, null, 2)),
    'schemas/b.YML': encode('title: Größe 😀\n$ref: "#/nope"\n'),
  });
  const catalog = await loadCatalog({ cwd: app.cwd });
  expect(catalog.ids().map((id) => catalog.find(id))).toEqual([schema, schema]);
  expect(await app.check()).toMatchObject([
    { line: 3, column: 11 },
    { line: 2, column: 7 },
  ]);
});

test('a lone carriage return ends a line in YAML too', async () => {
  const app = project({ 'schemas/a.yaml': 'type: string\r$ref: "#/nope"\r' });
  expect(await app.check()).toMatchObject([{ code: 'unknown-pointer', line: 2 }]);
});

test('comments and trailing commas are read, and are not mistaken in strings', async () => {
  const catalog = await open({ 'schemas/a.json': '// top\n{ "enum": ["//", "/*,]", ], /* c */ "type": "string", }' });
  expect(catalog.find('schemas/a.json')).toEqual({ enum: ['//', '/*,]'], type: 'string' });
});

test('names with spaces, #, % and accents work, however the accent is composed', async () => {
  const app = project({
    'schemas/a b/50% #1.json': { type: 'null' },
    [`schemas/${'café'.normalize('NFD')}.json`]: { type: 'string' },
    'schemas/main.json': { anyOf: [{ $ref: 'a b/50%25 %231.json' }, { $ref: 'café.json' }] },
  });
  expect(await app.check()).toEqual([]);
  expect((await app.cli(['resolve', 'schemas/a b/50% #1.json#/type'])).stderr).toContain('not a schema');
  expect(JSON.parse((await app.cli(['resolve', 'schemas/a b/50% #1.json'])).stdout)).toEqual({ type: 'null' });
});

test.each([[{}], [{ include: ['**/*.json'] }]])(
  'linked folders are followed, and loops end, with %j',
  async (options) => {
    const app = project({
      'elsewhere/b.json': { type: 'null' },
      'elsewhere/back': { link: '../schemas' },
      'schemas/real/a.json': { type: 'null' },
      'schemas/alias': { link: 'real' },
      'schemas/linked': { link: '../elsewhere' },
      'schemas/real/loop': { link: '..' },
      'schemas/real/up': { link: '../..' },
      'schemas/self': { link: 'self' },
      'schemas/dangling.json': { link: 'nothing' },
    });
    expect((await loadCatalog({ cwd: app.cwd, ...options })).ids()).toEqual([
      'npm:/app/schemas/linked/b.json',
      'npm:/app/schemas/real/a.json',
    ]);
  },
);

test.each([
  ['a.json', Buffer.from('{\n  "title": "Größe"\n}', 'latin1'), 'error', 2, 'legacy code page'],
  ['a.json', ' \n', 'error', 1, 'empty'],
  ['a.yaml', '# only a comment\n', 'error', 1, 'empty'],
  ['a.yaml', 'type: string\n---\ntype: number\n', 'error', 2, 'several YAML documents'],
  ['a.yaml', 'type: string\n\tb: 1', 'error', 2, 'Invalid YAML'],
  ['a.yaml', 'type: number\nmaximum: .inf', 'error', 2, 'JSON has no number'],
  ['a.json', '{ "type": "string" }\n{}', 'error', 2, 'end of the file'],
  ['a.yaml', 'type: string\ntitle: a\ntype: number\n', 'warning', 3, 'duplicate'],
])('%s with %j gets an %s at line %i about "%s"', async (name, content, severity, line, words) => {
  expect(await project({ [`schemas/${name}`]: content }).check()).toMatchObject([
    { severity, line, message: expect.stringContaining(words) },
  ]);
});

test('YAML keeps dates and words as strings, merges keys, and lets the last duplicate win', async () => {
  const text =
    '%YAML 1.1\n---\nenum: [2024-01-02, no, !!timestamp 2024-01-02]\nx: &x { a: 1, b: 1 }\ny: { b: 2, <<: *x }\n1.10: a\nz: 1\nz: 2\n---\n';
  expect((await open({ 'schemas/a.yaml': text })).find('schemas/a.yaml')).toEqual({
    enum: ['2024-01-02', 'no', '2024-01-02'],
    x: { a: 1, b: 1 },
    y: { a: 1, b: 2 },
    '1.10': 'a',
    z: 2,
  });
});

test.each([
  [
    'a.json',
    '{ "properties": { "__proto__": { "$ref": "#/$defs/__proto__" } }, "$defs": { "__proto__": { "type": "null" } } }',
  ],
  ['a.json', '{ "properties": { "__proto__": { "type": "null" }, }, }'],
  ['a.yaml', 'properties:\n  __proto__: { type: "null" }'],
])('__proto__ is an ordinary key in %s', async (name, text) => {
  const catalog = await open({ [`schemas/${name}`]: text });
  const ref = `schemas/${name}`;
  for (const schema of [
    ref,
    bundle(catalog, ref),
    bundle(catalog, ref, { pointers: true }),
    dereference(catalog, ref),
  ]) {
    const { is } = compile(catalog, schema);
    expect([is({}), is(JSON.parse('{"__proto__":null}')), is(JSON.parse('{"__proto__":1}'))]).toEqual([
      true,
      true,
      false,
    ]);
  }
  expect({}.type).toBeUndefined();
});
