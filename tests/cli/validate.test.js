import { expect, test } from 'vitest';
import { ENCODINGS } from '../support/encodings.js';
import { codes, project, run, X } from '../support/project.js';

const schema = {
  $id: `${X}p`,
  properties: { $schema: {}, name: { type: 'string' }, tags: { items: { type: 'integer' } } },
  required: ['name'],
  additionalProperties: false,
};
const withData = (files) => project({ 'schemas/p.json': schema, ...files });
const validate = (app, args, options) => app.cli(['validate', ...args, '--schema', `${X}p`], options);

test('each error shows its file, line, column, pointer and message', async () => {
  const app = withData({
    'data/a.json': '{\n  "name": 1,\n  "extra": true\n}',
    'data/b.yaml': '# note\nbase: &base\n  - 1\n  - x\ntags: *base\n',
    'data/c.jsonl': '{"name":"ok"}\n// a comment\n{"name":"ok","tags":[1,"x"]}\n{oops\n{}',
    'data/fine.yml': 'name: 2024-01-01',
  });
  const { status, stdout, stderr } = await validate(app, ['data/*']);
  expect(stdout.split('\n').filter((line) => line.startsWith('data'))).toEqual([
    'data/a.json:2:11 /name must be a string',
    'data/a.json:3:3 (root) must not have the property "extra"',
    'data/b.yaml:2:1 (root) must have the property "name"',
    'data/b.yaml:2:1 (root) must not have the property "base"',
    'data/b.yaml:4:5 /tags/1 must be an integer',
    'data/c.jsonl:3:24 /tags/1 must be an integer',
    'data/c.jsonl:4:2 error invalid-syntax',
    'data/c.jsonl:5:1 (root) must have the property "name"',
  ]);
  expect([status, stderr]).toEqual([1, 'Validated 7 documents: 5 invalid\n']);
  expect(await validate(app, ['data/fine.yml'])).toMatchObject({ status: 0, stdout: '' });
});

test.each(ENCODINGS)('JSON Lines in %s streams with true line numbers', async (_, encode) => {
  // U+0A0A has the byte of a line feed in it.
  const lines = `${'{"name":"ਊ😀"}\n'.repeat(9000)}{"name":1}\n`;
  const { stdout } = await validate(withData({ 'a.jsonl': encode(lines) }), ['a.jsonl', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    documents: 9001,
    invalid: 1,
    valid: false,
    diagnostics: [{ line: 9001, column: 9, keyword: 'type', pointer: '/name' }],
  });
});

test.each([
  ['{\n"name": 1}', 2],
  ['name: 1', 1],
  ['{"name":"a"}\n{"name":"b"}\n{"name":1}\n', 3],
  [Buffer.from('\ufeff{"name":1}', 'utf16le'), 1],
])('standard input %j is told by its look', async (input, line) => {
  expect((await validate(withData(), [], { input })).stdout).toMatch(
    new RegExp(`^<stdin>:${line}:\\d+ /name must be a string\n$`),
  );
});

test("without --schema, each file's own $schema is used", async () => {
  const app = withData({
    'd/id.json': { $schema: `${X}p` },
    'd/none.json': {},
    'd/path.yaml': '$schema: ../schemas/p.json\nname: a',
    'd/typo.json': { $schema: `${X}q` },
  });
  const { diagnostics, invalid } = JSON.parse((await app.cli('validate d/* --json')).stdout);
  expect(diagnostics.map(({ file, code, line }) => [file, code, line])).toEqual([
    ['d/id.json', 'invalid-data', 1],
    ['d/none.json', 'unknown-schema', 1],
    ['d/typo.json', 'unknown-schema', 2],
  ]);
  expect(invalid).toBe(3);
});

test('a duplicate key is reported, and fails only with --strict', async () => {
  const app = withData({ 'a.json': '{"name": 1,\n"name": "a"}' });
  expect(await validate(app, ['a.json'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('a.json:2:1 warning duplicate-key'),
  });
  expect((await validate(app, ['a.json', '--strict'])).status).toBe(1);
});

test('a glob that matches nothing, an empty file and a code page are errors, and the rest is still read', async () => {
  const app = withData({
    'empty.jsonl': '',
    'old.jsonl': Buffer.from('{"name":"a"}\n{"name":"é"}\n', 'latin1'),
    'ok.json': { name: 'a' },
  });
  const { status, stdout } = await validate(app, ['nope/*.json', 'empty.jsonl', 'old.jsonl', 'ok.json', '--json']);
  expect([status, codes(JSON.parse(stdout).diagnostics)]).toEqual([
    1,
    ['missing-file', 'invalid-syntax', 'invalid-syntax'],
  ]);
  expect(JSON.parse(stdout).diagnostics[2]).toMatchObject({ line: 2, message: expect.stringContaining('code page') });
  expect(JSON.parse((await validate(app, ['ok.json', '--json'])).stdout)).toEqual({
    diagnostics: [],
    documents: 1,
    invalid: 0,
    valid: true,
  });
});

test('compile writes a module that imports nothing, with custom checks in it, and its types', async () => {
  const app = project({
    'schemas/a.json': {
      properties: { n: { type: 'integer', even: true }, sku: { format: 'sku' }, host: { format: 'hostname' } },
    },
    'checks.ts': 'export const formats = { sku: /^S/ }; export const keywords = { even: (n: number) => n % 2 === 0 };',
    'schema-catalog.config.json': { validator: { module: './checks.ts', messages: { even: 'is odd' } } },
  });
  expect((await app.cli('compile schemas/a.json --coerce --out out/a.mjs')).status).toBe(0);
  expect(app.files('out')).toEqual(['a.d.mts', 'a.mjs']);
  expect(app.read('out/a.mjs')).not.toMatch(/^import |\brequire\(|\beval\(|new Function/m);
  expect(app.read('out/a.mjs')).not.toContain(app.cwd);
  const script = `import { validate } from './out/a.mjs'; console.log(validate({ n: '3', sku: 'x', host: '-' }).errors.map((each) => each.message).join())`;
  const { stdout } = await run(
    process.execPath,
    ['--disallow-code-generation-from-strings', '--input-type=module', '-e', script],
    { cwd: app.cwd },
  );
  expect(stdout).toBe('is odd,must be a valid sku,must be a valid hostname\n');
});

test('one bad byte, or a $schema that is no path, costs only its own document', async () => {
  const lines = [
    `{"$schema":"${X}p"}`,
    '{"name":"é"}',
    '{"$schema":"file://server/a.json"}',
    `{"$schema":"${X}p","name":"a"}`,
  ];
  const { diagnostics, documents } = JSON.parse(
    (await withData({ 'a.jsonl': Buffer.from(lines.join('\n'), 'latin1') }).cli('validate a.jsonl --json')).stdout,
  );
  expect([documents, diagnostics.map(({ line, code }) => `${line} ${code}`)]).toEqual([
    4,
    ['1 invalid-data', '2 invalid-syntax', '3 missing-file'],
  ]);
});

test.each([
  ['--schema', 'validate d.json --schema nothing.json'],
  ['--data', 'validate d.json --data d.json=nothing.json'],
  ['$schema', 'validate d.json'],
])('a schema that checks nothing is warned of when %s names it', async (_, command) => {
  const app = project({ 'nothing.json': { foo: 1 }, 'd.json': { $schema: './nothing.json' } });
  const { status, stdout } = await app.cli(`${command} --strict --json`);
  expect([status, codes(JSON.parse(stdout).diagnostics)]).toEqual([1, ['unknown-keyword']]);
});

test('--json stays JSON when the rule for a later file names no schema', async () => {
  const app = project({ 'a.json': { type: 'string' }, '1.json': '1', '2.json': '2' });
  const { status, stdout } = await app.cli('validate 1.json 2.json --data 1.json=a.json --data 2.json=no.json --json');
  expect([status, JSON.parse(stdout).valid]).toEqual([1, false]);
});
