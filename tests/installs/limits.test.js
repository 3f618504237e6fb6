import { createCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import { codes, project, X } from '../support/project.js';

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

  const list = (mebibytes, item) => `[${`${item},`.repeat((mebibytes << 20) / (item.length + 1))}${item}]`;
  const RECORD = '{"id":1,"name":"Someone Else","email":"someone@x.example","tags":["a","b"],"score":0.5}';
  test.each([
    ['118 MiB of records', () => list(118, RECORD), {}, 'limit-exceeded'],
    ['50 MiB of records', () => list(50, RECORD), { maxItems: 1 }, 'must have at most 1 item'],
    ['50 MiB of records that have to be unique', () => list(50, RECORD), { uniqueItems: true }, 'limit-exceeded'],
    ['100 MiB of empty objects', () => list(100, '{}'), {}, 'limit-exceeded'],
  ])('validating %s gives a result or limit-exceeded', async (_, content, schema, outcome) => {
    const app = project({ 'data.json': content(), 'schema.json': schema });
    expect((await app.cli('validate data.json --schema schema.json', { env })).stdout).toContain(outcome);
  });

  test.each(['types', 'editor', 'bundle schemas/a.json --pointers'])(
    '%s on 990,000 definitions ends in limit-exceeded',
    async (command) => {
      const app = project({ 'schemas/a.json': JSON.stringify({ $defs: levels(990_000, () => ({})) }) });
      expect(await app.cli(command, { env })).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('--max-old-space-size'),
      });
    },
  );
});
