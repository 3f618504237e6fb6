import { cpSync, statSync } from 'node:fs';
import { compile, generateCatalog, loadCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import { BIN, DRAFT_07, dependency, eventually, installed, manifest, project, start, X } from '../support/project.js';

const files = {
  'schemas/person.json': {
    $id: `${X}person.json`,
    properties: { home: { $ref: 'standards/address.json' } },
    $defs: { 'a/b': { $id: 'name.json', $anchor: 'n' } },
  },
  'schemas/standards/address.yaml': `$id: ${X}standards/address.json\ntype: object\n`,
  'schemas/relative.json': { $schema: DRAFT_07, $id: 'entry.json#' },
  'schemas/no id#1.json': { type: 'null' },
};

test('the catalog has the documented form', async () => {
  const app = project(files);
  await generateCatalog({ cwd: app.cwd });
  expect(app.json('schema_catalog.json')).toStrictEqual({
    name: 'app',
    groups: [
      {
        name: '',
        baseLocation: 'schemas/',
        schemas: [
          { id: `${X}name.json`, location: 'person.json#/$defs/a~1b', declaredId: 'name.json' },
          { id: `${X}person.json`, location: 'person.json' },
          { id: 'npm:/app/schemas/entry.json', location: 'relative.json', declaredId: 'entry.json' },
          { id: 'npm:/app/schemas/no%20id%231.json', location: 'no%20id%231.json' },
        ],
      },
      {
        name: 'standards',
        baseLocation: 'schemas/standards/',
        schemas: [{ id: `${X}standards/address.json`, location: 'address.yaml' }],
      },
    ],
  });
});

test('it is the same in any folder, and is not rewritten when unchanged', async () => {
  const [one, two] = [project(files), project(files, 'a b#c%20d')];
  for (const { cwd } of [one, two]) expect((await generateCatalog({ cwd })).changed).toBe(true);
  expect(two.read('schema_catalog.json')).toBe(one.read('schema_catalog.json'));
  const { ino, mtimeMs } = statSync(one.path('schema_catalog.json'));
  expect((await generateCatalog({ cwd: one.cwd })).changed).toBe(false);
  expect(statSync(one.path('schema_catalog.json'))).toMatchObject({ ino, mtimeMs });
});

test("in META-INF, locations start from that folder's parent", async () => {
  const { catalog } = await generateCatalog({
    cwd: project(files).cwd,
    out: 'META-INF/schema_catalog.json',
    name: 'java',
  });
  expect([catalog.name, catalog.groups[0].baseLocation]).toEqual(['java', 'schemas/']);
});

test('--check fails on a missing or stale catalog, and writes nothing', async () => {
  const app = project(files);
  expect(await app.cli('generate --check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('stale-catalog'),
  });
  await app.cli('generate');
  expect((await app.cli('generate --check')).status).toBe(0);
  const before = app.write({ 'schemas/new.json': { type: 'null' } }).snapshot();
  expect((await app.cli('generate --check')).status).toBe(1);
  expect(app.snapshot()).toEqual(before);
});

describe.each([
  ['in place', {}, ['schemas', 'shared', 'schema_catalog.json']],
  ['as copies', { outDir: 'dist' }, ['dist']],
])('what resolves for the author resolves for a consumer, %s', (_, options, shipped) => {
  test('with a dialect, packages, mappings, paths and fallbacks', async () => {
    const har = { 'node_modules/har-schema': { link: installed('har-schema') } };
    const libManifest = manifest(['har-schema'], { name: 'lib' });
    const lib = project({
      ...har,
      'package.json': libManifest,
      'schema-catalog.config.json': {
        dialect: 'draft-04',
        packages: { 'har-schema': { schemas: ['lib'] } },
        mappings: { 'urn:mapped': './shared/mapped.json', 'urn:unused': `${X}nothing` },
      },
      'shared/mapped.json': { id: `${X}elsewhere`, type: 'boolean' },
      'shared/outside.yaml': 'type: "null"',
      'schemas/root.yaml': `properties:
  const: { const: 1 }
  header: { $ref: 'npm:/har-schema/lib/header.json' }
  mapped: { $ref: 'urn:mapped' }
  named: { $ref: './named.yaml' }
  outside: { $ref: '../shared/outside.yaml' }
  lattice: { $ref: './material/lattice.json' }`,
      'schemas/named.yaml': `id: ${X}named\ntype: string`,
      'schemas/material/lattice.json': {
        id: 'material/lattice',
        allOf: [{ $ref: '../core/vector.json' }, { $ref: 'core/short' }],
      },
      'schemas/core/vector.json': { id: 'core/vector', type: 'array' },
      'schemas/core/short.json': { id: 'core/short', maxItems: 1 },
    });
    const { catalog, diagnostics } = await generateCatalog({ cwd: lib.cwd, ...options });
    expect(diagnostics.map((each) => each.code)).toEqual(['ref-by-path', 'ref-by-literal-id']);
    expect([Object.keys(catalog.packages), Object.keys(catalog.mappings)]).toEqual([['har-schema'], ['urn:mapped']]);

    const app = project({ ...har, 'package.json': manifest(['lib']), 'node_modules/lib/package.json': libManifest });
    for (const name of shipped) cpSync(lib.path(name), app.path('node_modules/lib', name), { recursive: true });
    const consumed = await loadCatalog({ cwd: app.cwd });
    const { validate } = compile(consumed, 'npm:/lib/schemas/root.yaml');
    const { errors } = validate({ const: 2, header: {}, mapped: 1, named: 1, outside: 1, lattice: [1, 2] });
    expect(errors.map((each) => each.instanceLocation)).toEqual([
      '/header',
      '/header',
      '/mapped',
      '/named',
      '/outside',
      '/lattice',
    ]);
    expect(consumed.find('npm:/har-schema/lib/header.json')).toBeUndefined();
  });
});

test('--out-dir writes plain JSON, never over a source, and its copies are not scanned again', async () => {
  const app = project({
    ...files,
    'schemas/twin.json': '{ /* a comment */ "type": "null", }',
    'schemas/twin.yaml': 'type: string',
  });
  expect(await app.cli('generate --out-dir .')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('would overwrite'),
  });
  await app.cli('generate --out-dir schemas/out');
  const first = app.snapshot('schemas/out');
  expect([JSON.parse(first['schemas/twin.json']), JSON.parse(first['schemas/twin-2.json'])]).toEqual([
    { type: 'null' },
    { type: 'string' },
  ]);
  await app.cli('generate --out-dir dist');
  expect(app.snapshot('dist')).toEqual(first);
});

test('a mapping settles two own files with one id, and the catalog lists the one chosen', async () => {
  const app = project({
    'schemas/a.json': { $id: `${X}a`, type: 'null' },
    'schemas/b.json': { $id: `${X}a`, type: 'string' },
  });
  const { catalog } = await generateCatalog({ cwd: app.cwd, mappings: { [`${X}a`]: './schemas/b.json' } });
  expect(catalog.groups[0].schemas).toEqual([{ id: `${X}a`, location: 'b.json' }]);
});

test.each([
  [
    'broken JSON',
    { 'schemas/bad.json': '{\n  "type": "object"\n  "title": "x"\n}' },
    [],
    /schemas\/bad.json:3:3 error invalid-syntax\n.*expected a comma/,
  ],
  ['a named folder that is missing', {}, ['--schemas', 'shemas'], /shemas error missing-folder/],
  ['nothing to generate', { 'empty/data.json': { name: 1 } }, ['--schemas', 'empty'], /no-schemas/],
  [
    'a conflicting id',
    { 'schemas/z.json': { $id: `${X}person.json` } },
    [],
    /duplicate-id\n.*schemas\/person.json and schemas\/z.json/,
  ],
  [
    'a damaged catalog',
    { 'node_modules/lib/schema_catalog.json': { groups: [{ schemas: [{ id: 1 }] }] } },
    [],
    /lib\/schema_catalog.json:5:9 error invalid-catalog/,
  ],
  [
    'a catalog cut short',
    { 'node_modules/lib/schema_catalog.json': '{"groups": [' },
    [],
    /lib\/schema_catalog.json:1:13 error invalid-syntax/,
  ],
  [
    'a location outside its package',
    { 'node_modules/lib/schema_catalog.json': { groups: [{ schemas: [{ id: X, location: '../x.json' }] }] } },
    [],
    /outside-package/,
  ],
  ['a broken package.json', { 'package.json': '{,}' }, [], /package.json:1:2 error invalid-syntax/],
  ['a catalog path that is a folder', {}, ['--out', 'node_modules'], /file-error\n.*it is a folder/],
])('%s is a clear error, and leaves the catalog as it was', async (_, broken, flags, message) => {
  const app = project({ ...files, 'package.json': manifest(['lib']), ...dependency('lib', {}) });
  await app.cli('generate');
  const before = app.write(broken).snapshot();
  expect(await app.cli(['generate', ...flags])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(app.snapshot()).toEqual(before);
});

test('--watch follows edits, additions, deletions and the config, and recovers from a broken edit', async () => {
  const app = project();
  const watching = start(process.execPath, [BIN, 'generate', '--watch'], { cwd: app.cwd });
  const step = async (change, expected) => {
    watching.output = '';
    change();
    await eventually(() => watching.output).toMatch(expected);
  };
  await eventually(() => watching.output).toContain('no-schemas');
  await step(() => app.write({ 'schemas/deep/a.json': { $id: `${X}a`, $defs: { n: {} } } }), /Wrote.*1 schema\b/);
  await step(() => app.write({ 'schemas/b.json': { $ref: `${X}a#/$defs/n` } }), /2 schemas/);
  await step(() => app.write({ 'schemas/deep/a.json': { $id: `${X}a` } }), /unknown-pointer/);
  await step(() => app.write({ 'schemas/deep/a.json': { $id: `${X}a`, $defs: { n: true } } }), /up to date/);
  await step(() => app.write({ 'schema-catalog.config.mjs': 'export default { name: "renamed" }' }), /Wrote/);
  await step(() => app.remove('schemas/b.json'), /1 schema\b/);
  expect(app.json('schema_catalog.json')).toMatchObject({ name: 'renamed', groups: [{ name: 'deep' }] });
});

test('numbers too large for JavaScript keep their digits in what is written', async () => {
  const app = project({
    'schemas/a.json': '{ "maximum": 9223372036854775807, "items": { "$ref": "b.yaml" } }',
    'schemas/b.yaml': 'enum:\n  - -9007199254740993\n',
    'schemas/c.json': '{"enum":[1e400]}',
  });
  await app.cli('generate --out-dir dist');
  expect(Object.values(app.snapshot('dist/schemas')).join()).toMatch(
    /": 9223372036854775807,.* -9007199254740993\n.* 1e400\n/s,
  );
  expect((await app.cli('dereference schemas/a.json')).stdout).toMatch(
    /": 9223372036854775807,.* -9007199254740993\n/s,
  );
});

test('the same schema in src and in dist is one entry', async () => {
  const app = project({ 'src/a.yaml': `$id: ${X}a\ntype: string`, 'dist/a.json': { type: 'string', $id: `${X}a` } });
  const { catalog, diagnostics } = await generateCatalog({ cwd: app.cwd, schemas: ['src', 'dist'] });
  expect([catalog.groups.flatMap((group) => group.schemas.map((entry) => entry.id)), diagnostics]).toEqual([
    [`${X}a`],
    [],
  ]);
});

test.each([
  [{ type: 'Object' }, '/type'],
  [{ properties: { a: { required: true } } }, '/properties/a/required'],
  [{ type: 'null', $defs: { a: { $id: `${X}inner`, minimum: '1' } } }, '/$defs/a/minimum'],
  [{ items: { pattern: '(' } }, '/items/pattern'],
])('the malformed schema %j is neither listed nor bundled', async (schema, pointer) => {
  const app = project({ 'schemas/a.json': schema });
  expect(JSON.parse((await app.cli('generate --json')).stdout).diagnostics).toMatchObject([
    { code: 'invalid-schema', pointer },
  ]);
  expect(await app.cli('bundle schemas/a.json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('invalid-schema'),
  });
  expect(await app.check()).toHaveLength(1);
});

test('no two copies have names that differ only in case, or the name of the catalog', async () => {
  const names = ['schemas/Money.yaml', 'schemas/money.json', 'schemas/MONEY.json', 'schema_catalog.yaml'];
  const app = project(Object.fromEntries(names.map((name) => [name, { $id: X + name }])));
  await app.cli('generate --schemas . --out-dir dist');
  expect(app.files('dist')).toEqual([
    'schema_catalog-2.json',
    'schema_catalog.json',
    'schemas/MONEY.json',
    'schemas/Money-2.json',
    'schemas/money-3.json',
  ]);
});

test.each(['o', 'o/META-INF'])('a catalog for the Java tool stays in META-INF with --out-dir %s', async (folder) => {
  const app = project({ 'schemas/a.json': { $id: `${X}a` } });
  await app.cli(`generate --out META-INF/schema_catalog.json --out-dir ${folder}`);
  expect(app.files('o')).toEqual(['META-INF/schema_catalog.json', 'schemas/a.json']);
  expect(app.json('o/META-INF/schema_catalog.json').groups[0].baseLocation).toBe('schemas/');
});

/** Runs `generate` with `fs.renameSync` replaced by a function of the original. */
function generateWith(app, replacement) {
  app.write({ 'patch.cjs': `const fs = require('fs'); fs.renameSync = (${replacement})(fs.renameSync);` });
  return app.cli('generate --out-dir dist', { env: { ...process.env, NODE_OPTIONS: '-r ./patch.cjs' } });
}

test('the next run clears what a killed one left, even with nothing to write, but not what a running one is writing', async () => {
  const app = project({ 'schemas/deep/a.json': { const: 1 } });
  await app.cli('generate --out-dir dist');
  const whole = app.files('dist');
  await generateWith(
    app.write({ 'schemas/deep/a.json': { const: 2 } }),
    "() => () => process.kill(process.pid, 'SIGKILL')",
  );
  expect(app.files('dist')).toHaveLength(whole.length + 1);
  const inUse = `.schema-catalog-${process.pid}-a.tmp`;
  await app.write({ 'schemas/deep/a.json': { const: 1 }, [`dist/${inUse}`]: '' }).cli('generate --out-dir dist');
  expect(app.files('dist')).toEqual([inUse, ...whole]);
});

test('a file that another program has open for a moment is still replaced', async () => {
  const app = project({ 'schemas/a.json': { const: 1 } });
  const busy = `(rename) => { let tries = 0; return (...paths) => { if (++tries < 4) throw Object.assign(new Error(), { code: 'EPERM' }); rename(...paths); }; }`;
  expect((await generateWith(app, busy)).status).toBe(0);
  expect(app.files('dist')).toEqual(['schema_catalog.json', 'schemas/a.json']);
});

test.each(['generate --check', 'check --publish'])(
  '%s warns of validator options that the catalog lacks',
  async (command) => {
    const app = project({ 'schemas/a.json': { $id: `${X}a` } });
    await app.cli('generate');
    app.write({ 'schema-catalog.config.json': { validator: { coerce: true } } });
    expect(await app.cli(command)).toMatchObject({ status: 0, stderr: expect.stringContaining('stale-catalog') });
    await app.cli('generate');
    expect((await app.cli(command)).stderr).not.toContain('stale-catalog');
  },
);

test.each(['generate', 'compile'])(
  '%s warns of a schema that its output folder hides, but not of copies',
  async (command) => {
    const app = project({ 'schemas/a.json': { type: 'string' }, 'schemas/v1/v.json': { $id: `${X}v` } });
    const output = async () => (await app.cli(`${command} --out-dir schemas/v1`)).stderr;
    expect(await output()).toMatch(/v1.v\.json.* left-out/);
    app.remove('schemas/v1/v.json');
    expect(await output()).not.toContain('left-out');
  },
);
