import { compile, loadCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import {
  codes,
  DRAFT_04,
  DRAFT_07,
  DRAFT_2020,
  dependency,
  manifest,
  project,
  thrownBy,
  X,
} from '../support/project.js';

const checkOne = (schema, ...flags) => project({ 'schemas/a.json': schema }).check(...flags);

describe('refs', () => {
  test('a broken one is shown with its place, a code frame and the nearest id', async () => {
    const app = project({
      'package.json': manifest(['@acme/common']),
      ...dependency('@acme/common', { 'address.json': {} }),
      'schemas/person.json': `{\n  "properties": {\n    "home": { "$ref": "${X}adress.json" }\n  }\n}`,
    });
    expect(await app.cli('check')).toEqual({
      status: 1,
      stdout: '',
      stderr: `schemas/person.json:3:23 error unknown-schema
  No schema has the id ${X}adress.json
  3 |     "home": { "$ref": "${X}adress.json" }
    |                       ^
  Did you mean ${X}address.json (@acme/common)?

Checked 1 schema: 1 error, 0 warnings
`,
    });
    expect(Object.keys((await app.check())[0])).toEqual([
      'severity',
      'code',
      'message',
      'file',
      'line',
      'column',
      'pointer',
      'hint',
    ]);
  });

  test('all faults of a run are reported, and those with one cause once', async () => {
    const many = Object.fromEntries(
      Array.from({ length: 60 }, (_, index) => [
        `schemas/s${index}.json`,
        { $ref: `${X}missing${index % 3}#/a${index}` },
      ]),
    );
    const app = project({
      ...many,
      'schemas/t.yaml': 'items:\n  $ref: "#/nope"',
      'schemas/u.json': `{ "$id": "${X}u", oops }`,
      'schemas/v.json': { $ref: `${X}u` },
    });
    const diagnostics = await app.check();
    expect(codes(diagnostics)).toEqual([
      'invalid-syntax',
      'unknown-schema',
      'unknown-schema',
      'unknown-schema',
      'unknown-pointer',
    ]);
    expect(diagnostics[1].message).toContain('20 refs in 20 files');
    expect(diagnostics[4]).toMatchObject({ file: 'schemas/t.yaml', line: 2, column: 9 });
  });

  test('a $ref in data, or as the name of a property, is no reference', async () => {
    const ref = { $ref: 'nowhere.json' };
    expect(
      await checkOne({
        properties: { $ref: { type: 'string' }, $id: {}, id: {} },
        const: ref,
        enum: [ref],
        default: ref,
        examples: [ref],
        'x-a': ref,
      }),
    ).toEqual([]);
  });

  test("a pointer's target in an unknown keyword is walked as a schema", async () => {
    const diagnostics = await checkOne({
      $ref: '#/defs/a',
      defs: { a: { items: { $ref: '#/defs/b' } }, unused: { $ref: 'nowhere' } },
    });
    expect(diagnostics).toMatchObject([{ code: 'unknown-pointer', pointer: '/defs/a/items/$ref' }]);
  });

  test('a ref that is no string, or leads to no schema, is an error', async () => {
    expect(await project({ 'schemas/a.yaml': 'items:\n  $ref: #/$defs/a' }).check()).toMatchObject([
      { code: 'invalid-schema', line: 2, hint: expect.stringContaining('quotes') },
    ]);
    expect(codes(await checkOne({ title: 'a', $ref: '#/title' }))).toEqual(['invalid-schema']);
  });

  test('refs meant as paths resolve with one warning, which strict makes an error', async () => {
    const users = Object.fromEntries(
      [1, 2, 3].map((n) => [`schemas/material/m${n}.json`, { $id: `material/m${n}`, $ref: '../core/vector.json' }]),
    );
    const app = project({ ...users, 'schemas/core/vector.json': { $id: 'core/vector' } });
    expect(await app.check()).toMatchObject([
      { severity: 'warning', code: 'ref-by-path', message: expect.stringContaining('3 refs in 3 files') },
    ]);
    expect([(await app.cli('check')).status, (await app.cli('check --strict')).status]).toEqual([0, 1]);
  });

  test('an id is never guessed from a file name, and a mapping gives the other URL', async () => {
    const app = project({
      'schemas/real.json': { $id: `${X}id` },
      'schemas/a.json': { $ref: 'https://mirror.example/real.json' },
    });
    expect(codes(await app.check())).toEqual(['unknown-schema']);
    expect(await app.check('--mappings', 'https://mirror.example/=schemas')).toEqual([]);
  });

  test('at run time a broken file fails when it is used, and the rest work', async () => {
    const catalog = await loadCatalog({
      cwd: project({ 'schemas/a.json': `{ "$id": "${X}a", oops`, 'schemas/b.json': { $id: `${X}b` } }).cwd,
    });
    expect(catalog.find(`${X}b`)).toBeDefined();
    expect(thrownBy(() => catalog.find(`${X}a`)).code).toBe('invalid-syntax');
  });
});

describe('example documents', () => {
  const files = {
    'schemas/person.json': { $id: `${X}person.json`, properties: { note: { $ref: 'npm:/app/schemas/named.json' } } },
    'schemas/meta.json': { $schema: DRAFT_07, $id: `${X}meta`, allOf: [{ $ref: DRAFT_07 }] },
    'schemas/custom.json': { $schema: `${X}meta`, type: 'null' },
    'schemas/lends.json': { $schema: `${X}meta2`, $id: `${X}lends`, items: [{}] },
    'schemas/meta2.json': { $schema: DRAFT_07, $id: `${X}meta2`, required: ['other'] },
    'schemas/named.json': { description: 'anything' },
    'schemas/data/alice.json': { $schema: '../person.json', id: 'alice', type: 'admin' },
    'schemas/data/bob.json': { $schema: `${X}person.json`, id: 'alice' },
    'schemas/data/list.yaml': '- 1',
    'schemas/data/plain.json': { id: 'p', title: 'no keyword that validates' },
  };

  test('are left out without an error, and --verbose lists them', async () => {
    const app = project(files);
    const { stdout } = await app.cli('check --json --verbose');
    expect(JSON.parse(stdout)).toEqual({
      schemas: 6,
      diagnostics: [],
      leftOut: Object.keys(files).filter((name) => name.includes('data/')),
    });
    const catalog = await loadCatalog({ cwd: app.cwd });
    expect(catalog.ids()).toContain('npm:/app/schemas/named.json');
    expect(catalog.resolve(`${X}lends`).dialect).toBe('draft-07');
  });

  test('a mistyped json-schema.org URI is no reason to leave a file out', async () => {
    expect(await checkOne({ $schema: 'https://json-schema.org/draft/2020-21/schema' })).toMatchObject([
      { code: 'unknown-dialect', line: 2 },
    ]);
  });
});

describe('lint', () => {
  test.each([
    [{ $schema: DRAFT_04, required: [] }, 'error', 'invalid-schema', /required must have at least 1 item/],
    [{ type: 'strnig' }, 'error', 'invalid-schema', /Did you mean string/],
    [{ properties: { a: { minimum: '1' } } }, 'error', 'invalid-schema', /minimum must be a number/],
    [{ pattern: '(' }, 'error', 'invalid-schema', /not a regular expression/],
    [
      { $schema: DRAFT_07, prefixItems: [{}] },
      'warning',
      'unknown-keyword',
      /draft-07 does not have prefixItems.*2020-12/,
    ],
    [{ type: 'object', requierd: ['a'] }, 'warning', 'unknown-keyword', /Did you mean required/],
    [{ $schema: DRAFT_04, $id: `${X}a` }, 'warning', 'unknown-keyword', /Rename it to id/],
    [
      { $schema: DRAFT_07, items: { $ref: '#', maxLength: 1, description: 'fine' } },
      'warning',
      'ignored-keyword',
      /ignores maxLength/,
    ],
    [
      { properties: { a: { type: 'integer', default: 'x' } } },
      'warning',
      'invalid-example',
      /default.*must be an integer/,
    ],
    [
      { $ref: '#/$defs/a', examples: [{ n: 1 }, {}], $defs: { a: { required: ['n'] } } },
      'warning',
      'invalid-example',
      /examples\/1/,
    ],
    ['{ "type": "null",\n "type": "string" }', 'warning', 'duplicate-key', /"line":2/],
  ])('%j gets an %s: %s', async (schema, severity, code, words) => {
    const diagnostics = await checkOne(schema);
    expect(diagnostics).toMatchObject([{ severity, code, file: 'schemas/a.json', line: expect.any(Number) }]);
    expect(JSON.stringify(diagnostics)).toMatch(words);
  });

  test('extensions, unknown formats and an embedded schema of another draft are accepted', async () => {
    const old = { $schema: DRAFT_07, $id: `${X}old`, items: [{}] };
    expect(
      await checkOne({
        $schema: DRAFT_2020,
        'x-note': 1,
        format: 'uint',
        markdownDescription: '',
        example: 1,
        pattern: '\\_',
        $defs: { old },
      }),
    ).toEqual([]);
  });

  test("a dependency's schemas are not linted, and still compile", async () => {
    const app = project({
      'package.json': manifest(['lib']),
      ...dependency('lib', { 'a.json': { $schema: DRAFT_04, required: [], requierd: 1, type: 'object', default: 1 } }),
      'schemas/own.json': { $ref: `${X}a.json` },
    });
    expect(await app.check()).toEqual([]);
    expect(compile(await loadCatalog({ cwd: app.cwd }), 'schemas/own.json').is({})).toBe(true);
  });
});

test('a file with only a plain id is a schema once a ref names that id', async () => {
  expect(
    await project({
      'schemas/any.json': { id: `${X}any`, description: 'anything' },
      'schemas/a.json': { $ref: `${X}any` },
    }).check(),
  ).toEqual([]);
});

test('an id shaped like a pointer is no fault in any draft', async () => {
  expect(await checkOne({ properties: { a: { $id: '#/properties/a' } } })).toEqual([]);
});

test('thousands of defaults that refer to one another are checked', async () => {
  const $defs = Object.fromEntries(
    Array.from({ length: 3000 }, (_, n) => [
      n,
      { type: 'object', default: n ? {} : 1, properties: { next: { $ref: `#/$defs/${(n + 1) % 3000}` } } },
    ]),
  );
  expect(await checkOne({ $defs })).toMatchObject([{ code: 'invalid-example', pointer: '/$defs/0/default' }]);
});

test('examples that do not match are gathered: defaults of null for the run, others where a file has many', async () => {
  const nullDefault = { type: 'string', default: null };
  const app = project({
    'schemas/a.json': { properties: { a: nullDefault, b: nullDefault }, type: 'object', examples: [1, 2, 3, 4, 5] },
    'schemas/b.json': { properties: { a: nullDefault }, type: 'object', examples: [1, 2] },
  });
  expect((await app.check()).map(({ file, message }) => [file, /\((.*);/.exec(message)?.[1]])).toEqual([
    ['schemas/a.json', '5 examples and defaults in this file'],
    ['schemas/a.json', '3 defaults of null in 2 files'],
    ['schemas/b.json', undefined],
    ['schemas/b.json', undefined],
  ]);
  expect(await app.check('--verbose')).toHaveLength(10);
});

test.each([
  [{ format: 'datetime' }, 'unknown-format', 'Did you mean date-time?'],
  [{ format: 'URL' }, 'unknown-format', 'Did you mean uri?'],
  [{ format: 'emial' }, 'unknown-format', 'Did you mean email?'],
  [{ type: 'string', nullable: true }, 'unknown-keyword', '"type": ["string", "null"]'],
  [{ $ref: '#/$defs/a', 'x-nullable': true, $defs: { a: {} } }, 'unknown-keyword', '"anyOf"'],
  [{ type: 'number', divisibleBy: 2 }, 'unknown-keyword', 'multipleOf'],
])('%j does nothing, and gets the warning %s', async (schema, code, advice) => {
  expect(await project({ 'schemas/a.json': schema }).check()).toMatchObject([
    { code, hint: expect.stringContaining(advice) },
  ]);
});

test("a format of the project's own is no fault, nor is any when formats are off, nor a nullable that changes nothing", async () => {
  const app = project({
    'schemas/a.json': { properties: { a: { format: 'url', nullable: false }, b: { type: ['null'], nullable: true } } },
    'checks.js': 'export const formats = { url: /./ };',
  });
  expect(await app.check('--no-formats')).toEqual([]);
  expect(await app.write({ 'schema-catalog.config.json': { validator: { module: 'checks.js' } } }).check()).toEqual([]);
});
