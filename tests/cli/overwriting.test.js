import { expect, test } from 'vitest';
import { project, X } from '../support/project.js';

const SCHEMAS = { 'schemas/a.json': { $id: `${X}a`, type: 'string' } };

test.each([
  ['types --out schemas/a.json', {}],
  ['types --out package.json', {}],
  ['types --out globals.d.ts', { 'globals.d.ts': 'interface Window { a: 1 }\n' }],
  ['types --out env.d.ts', { 'env.d.ts': '/// <reference types="vite/client" />\n' }],
  ['compile schemas/a.json --out mine.js', { 'mine.js': 'module.exports = 1;\n' }],
  ['compile schemas/a.json --out mine.js', { 'mine.js': Buffer.from('export const a = "é";\n', 'latin1') }],
  ['compile schemas/a.json --out mine.js', { 'mine.d.ts': 'type A = 1;\n' }],
  ['generate --out data.json', { 'data.json': [{ a: 1 }] }],
  ['generate --out NOTES.md', { 'NOTES.md': '# Notes\n\nSome text.\n' }],
])('%s writes nothing where a file of the user is in the way', async (command, files) => {
  const app = project({ ...SCHEMAS, ...files });
  const before = app.snapshot();
  expect(await app.cli(command)).toMatchObject({ status: 1, stderr: expect.stringContaining('would overwrite') });
  expect(app.snapshot()).toEqual(before);
});

test.each([
  ['types --out a.d.ts', { 'a.d.ts': '\n' }],
  ['generate --out c.json', { 'c.json': '' }],
  ['generate --out c.json', { 'c.json': '{\n<<<<<<< HEAD\n  "groups": [' }],
])('%s replaces a blank file, or a damaged one of its own', async (command, files) => {
  const app = project({ ...SCHEMAS, ...files });
  expect((await app.cli(command)).status).toBe(0);
  expect(app.read(Object.keys(files)[0])).toContain(`${X}a`);
});

test('--json does not turn the compiling of one ref into that of the folder', async () => {
  const app = project({
    ...SCHEMAS,
    'schemas/b.json': { $id: `${X}b` },
    'schema-catalog.config.json': { modules: { outDir: 'out' } },
  });
  await app.cli('compile');
  const before = app.snapshot();
  expect((await app.cli('compile schemas/a.json --json')).status).toBe(2);
  expect(app.snapshot()).toEqual(before);
});
