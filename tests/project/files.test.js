import { bundle, compile, createCatalog, dereference, loadCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import { ENCODINGS } from '../support/encodings.js';
import { codes, project, X } from '../support/project.js';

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

describe('past a limit, within a heap of 512 MB', () => {
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=512' };
  const nested = (depth, tail = '') => `${'{"not":'.repeat(depth)}{}${'}'.repeat(depth)}${tail}`;
  const levels = (count, make) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`d${index}`, make(`#/$defs/d${index + 1}`)]));
  const chain = (count, make = ($ref) => ({ $ref })) => ({
    $ref: '#/$defs/d0',
    $defs: { ...levels(count, make), [`d${count}`]: { type: 'null' } },
  });
  const laughs = `type: string\na0: &a0 [x]\n${Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`).join('\n')}`;

  test.each([
    ['a large file', 'a.json', () => JSON.stringify({ type: 'string', title: 'x'.repeat(17 << 20) }), 'check'],
    ['millions of subschemas', 'a.json', () => `{"allOf":[${'{},'.repeat(5_000_000)}{}]}`, 'check'],
    ['deep JSON', 'a.json', () => nested(200_000), 'check'],
    ['deep JSON with a comment', 'a.json', () => nested(200_000, '// c'), 'check'],
    ['deep YAML in brackets', 'a.yaml', () => nested(200_000), 'check'],
    ['deep YAML in dashes', 'a.yaml', () => `enum:\n${'- '.repeat(100_000)}1`, 'check'],
    ['long YAML', 'a.yaml', () => `enum: [${'1,'.repeat(3_000_000)}1]`, 'check'],
    ['YAML aliases that multiply', 'a.yaml', () => laughs, 'check'],
    ['a YAML alias inside itself', 'a.yaml', () => 'not: &a { not: *a }', 'check'],
    ['a chain of refs, compiled', 'a.json', () => chain(50_000), 'compile schemas/a.json'],
    ['a chain of refs, inlined', 'a.json', () => chain(50_000), 'dereference schemas/a.json'],
    [
      'a chain of items, inlined',
      'a.json',
      () => chain(50_000, ($ref) => ({ items: { $ref } })),
      'dereference schemas/a.json',
    ],
    [
      'refs that double, inlined',
      'a.json',
      () => chain(60, ($ref) => ({ anyOf: [{ $ref }, { $ref }] })),
      'dereference schemas/a.json',
    ],
  ])('%s ends in limit-exceeded', async (_, name, content, command) => {
    const result = await project({ [`schemas/${name}`]: content() }).cli(command, { env });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('limit-exceeded') });
  });

  test.each([
    ['nesting', 'a.json', () => nested(500)],
    ['nesting in YAML', 'a.yaml', () => nested(500)],
    ['a chain of refs', 'a.json', () => chain(1000)],
    [
      'a long list of required names',
      'a.json',
      () => ({ required: Array.from({ length: 20_000 }, (_, n) => `p${n}`) }),
    ],
    ['a YAML file', 'a.yaml', () => `type: string\nx-long: [${'1,'.repeat(490_000)}1]`],
  ])('%s just within it works in every command', async (_, name, content) => {
    const app = project({ [`schemas/${name}`]: content() });
    const commands = name.endsWith('yaml') ? [] : ['bundle', 'bundle --pointers', 'dereference', 'compile'];
    for (const command of ['check', 'types', ...commands.map((each) => `${each} schemas/${name}`)]) {
      expect(await app.cli(command, { env }), command).toMatchObject({ status: 0 });
    }
  });

  test('a schema object that contains itself is refused', async () => {
    const schema = { $id: `${X}a` };
    schema.not = schema;
    expect(() => createCatalog({ schemas: [schema] }).find(`${X}a`)).toThrow('limit-exceeded');
    expect(codes(await project({ 'schemas/a.json': nested(513) }).check())).toEqual(['limit-exceeded']);
  });
});
