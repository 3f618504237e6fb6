import { expect, test } from 'vitest';
import { codes, project, X } from '../support/project.js';

const SCHEMAS = {
  'schemas/n.json': { $id: `${X}n`, type: 'object', properties: { n: { type: 'integer' } }, required: ['n'] },
  'schemas/s.json': { $id: `${X}s`, type: 'object', properties: { n: { type: 'string' } } },
};

async function validated(name, text, flags = ['--schema', `${X}n`], more = {}) {
  const app = project({ ...SCHEMAS, ...more, ...(name !== '-' && { [name]: text }) });
  const result = JSON.parse(
    (await app.cli(['validate', name, '--json', ...flags], { input: name === '-' ? text : '' })).stdout,
  );
  return { ...result, found: result.diagnostics.map(({ code, line, column }) => `${line}:${column} ${code}`) };
}

test('each document of a YAML file is validated at its own lines, and empty ones are passed over', async () => {
  const text = '---\nn: 1\n---\n# nothing\n---\nn: x\n...\n---\nn: [\n---\nm: 1\n---\n';
  expect(await validated('a.yaml', text)).toMatchObject({
    documents: 4,
    invalid: 3,
    found: ['6:4 invalid-data', '10:1 invalid-syntax', '11:1 invalid-data'],
  });
});

test.each([
  ['a.yaml', `# yaml-language-server: $schema=${X}n\nn: x`, ['2:4 invalid-data']],
  [
    'data/a.yaml',
    '#yaml-language-server: $schema=../schemas/n.json\r\n---\r\nn: 1\r\n---\r\nn: x',
    ['5:4 invalid-data'],
  ],
  ['a.yaml', `# $schema: ${X}n\nn: 1\n# $schema: ${X}s\n---\nn: x\n---\n# $schema: ${X}n\nn: x`, ['8:4 invalid-data']],
  ['a.yaml', `n: x\n# yaml-language-server: $schema=${X}n\n`, ['1:4 invalid-data']],
  ['a.yaml', `\n# yaml-language-server: $schema=${X}nope\nn: 1`, ['2:1 unknown-schema']],
  ['a.yaml', `n: |\n  # yaml-language-server: $schema=${X}s\n`, ['1:1 unknown-schema']],
  ['a.toml', `#:schema ${X}n\nn = "x"`, ['2:5 invalid-data']],
])('in %s, a comment names the schema: %j', async (name, text, found) => {
  expect((await validated(name, text, [])).found).toEqual(found);
});

const TOML = `title = "x"
day = 2026-01-02
at = 2026-01-02 03:04:05Z
big.hex = 0xff
__proto__ = { a.b = [1, [2.5]] }

[[items]]
n = 1
[items.inner]
on = true
[[items]]
n = 2
`;
const FROM_TOML = `{"title":"x","day":"2026-01-02","at":"2026-01-02T03:04:05Z","big":{"hex":255},"__proto__":{"a":{"b":[1,[2.5]]}},
  "items":[{"n":1,"inner":{"on":true}},{"n":2}]}`;

test.each([
  ['a.toml', TOML, FROM_TOML],
  ['-', TOML, FROM_TOML],
  ['Pipfile', '# settings\n[a.b]\nc = 1', '{"a":{"b":{"c":1}}}'],
  ['a.toml', '', '{}'],
  [
    'a.json5',
    "// note\n{ a: 'it\\'s', b: [0x10, .5, +1, null,], __proto__: 1 }",
    `{"a":"it's","b":[16,0.5,1,null],"__proto__":1}`,
  ],
])('%s with %j is read as its JSON', async (name, text, json) => {
  expect(await validated(name, text, ['--schema', 'is.json'], { 'is.json': `{"const":${json}}` })).toMatchObject({
    valid: true,
    found: [],
  });
});

test.each([
  ['a.toml', 'a = 1\nn = "x"', ['2:5 invalid-data']],
  ['a.toml', 'n = 1\nn = 2', ['2:1 invalid-syntax']],
  ['a.toml', 'n = inf', ['1:5 invalid-syntax']],
  ['a.json5', '{\n  n: 1,\n  n: "x" }', ['3:3 duplicate-key', '3:6 invalid-data']],
  ['a.json5', '{\n  n: NaN }', ['2:6 invalid-syntax']],
  ['a.json5', '{\n  n 1 }', ['2:5 invalid-syntax']],
  ['a.xml', '<a>\n  <n>1</n>\n</a>', ['1:1 invalid-syntax']],
  ['a.yaml', 'n: 1\na: !Ref b\nb: !Ref c\nc: !!set { d }\nd: !!str 1', ['2:4 unknown-tag', '4:4 unknown-tag']],
])('%s with %j gives %j', async (name, text, found) => {
  expect((await validated(name, text)).found).toEqual(found);
});

test.each([
  ['a.json5', '['.repeat(50_000)],
  ['a.toml', `a = ${'['.repeat(600)}${']'.repeat(600)}`],
])('%s that nests without end is past a limit', async (name, text) => {
  expect(codes((await validated(name, text)).diagnostics)).toEqual(['limit-exceeded']);
});

test("a tag in one's own schema is a warning wherever the schema is read", async () => {
  const app = project({ 'schemas/a.yaml': 'type: object\ndescription: !include text.md' });
  expect(await app.check()).toMatchObject([{ code: 'unknown-tag', severity: 'warning', line: 2 }]);
  expect((await app.cli('generate')).stderr).toContain('warning unknown-tag');
});

test.each([
  [100, 0],
  [101, 1],
])('a document with %i errors shows 100, and %i word that there are more', async (count, words) => {
  const list = { 'list.json': { items: { type: 'string' } } };
  const { diagnostics } = await validated(
    'a.json',
    JSON.stringify(Array(count).fill(1)),
    ['--schema', 'list.json'],
    list,
  );
  expect(codes(diagnostics)).toEqual([...Array(100).fill('invalid-data'), ...Array(words).fill('limit-exceeded')]);
});
