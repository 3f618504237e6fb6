import { expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.js';
import { project, X } from '../support/project.js';

const CONFIG = 'schema-catalog.config.json';
const files = {
  'schemas/a.json': { $id: `${X}a`, minLenght: 1, $ref: 'b.json' },
  'schemas/b.json': { $id: `${X}elsewhere/b`, type: 'string' },
  'src/main.js': 'console.log(1);',
};
const levelsOf = (diagnostics) => Object.fromEntries(diagnostics.map(({ code, severity }) => [code, severity]));

test.each([
  [{ diagnostics: { 'unknown-keyword': 'off' } }, [], { 'ref-by-path': 'warning' }],
  [{ diagnostics: { 'unknown-keyword': 'error' } }, [], { 'ref-by-path': 'warning', 'unknown-keyword': 'error' }],
  [
    { strict: true, diagnostics: { 'ref-by-path': 'warning' } },
    [],
    { 'ref-by-path': 'warning', 'unknown-keyword': 'error' },
  ],
  [
    { diagnostics: { 'ref-by-path': 'off' } },
    ['--diagnostics', 'unknown-keyword=error'],
    { 'unknown-keyword': 'error' },
  ],
])('the config %j with the flags %j gives %j', async (config, flags, levels) => {
  expect(levelsOf(await project({ ...files, [CONFIG]: config }).check(...flags))).toEqual(levels);
});

test.each([
  [{ 'unknown-keywrd': 'off' }, 'Did you mean unknown-keyword?'],
  [{ 'unknown-schema': 'off' }, 'An error cannot be turned off'],
  [{ 'ref-by-path': 'warn' }, '"off", "warning" or "error"'],
])('the levels %j are refused at their line', async (diagnostics, text) => {
  const { status, stderr } = await project({ [CONFIG]: { diagnostics } }).cli('check');
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${CONFIG}:3:5 error invalid-config`)]);
  expect(stderr).toContain(text);
});

test.each(['Vite 8', 'webpack'])('%s takes the levels as an option', async (name) => {
  const build = (level) => BUNDLERS[name](project(files), { options: { diagnostics: { 'ref-by-path': level } } });
  expect(await build('off')).toEqual([]);
  await expect(build('error')).rejects.toThrow('error ref-by-path');
});
