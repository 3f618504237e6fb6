import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, project, run, X } from '../support/project.js';

const inShell = (app, line) =>
  run('bash', ['-c', `set -o pipefail; "${process.execPath}" "${BIN}" ${line}`], { cwd: app.cwd });

test.each(['check', 'generate', 'types', 'graph'])(
  '%s --reporter github prints annotations with paths from the repository',
  async (command) => {
    const app = project({
      'packages/a, b/package.json': {},
      'packages/a, b/schemas/a.json': { $ref: '#/100%25\n::stop' },
    });
    const env = { ...process.env, GITHUB_WORKSPACE: app.cwd };
    const { status, stdout, stderr } = await app.cli([command, '--reporter', 'github', '--cwd', 'a, b'], {
      env,
      cwd: app.path('packages'),
    });
    expect(status).toBe(1);
    expect(`${stdout}${stderr}`.match(/^\s*::.*/gm)).toEqual([
      '::error file=packages/a%2C b/schemas/a.json,line=2,col=11,title=unknown-pointer::' +
        'npm:/-/schemas/a.json has nothing at #/100%25%0A::stop%0AAt schemas/a.json:2',
    ]);
  },
);

test('validate --reporter github annotates errors and warnings', async () => {
  const app = project({ 's.json': { properties: { a: { type: 'string' } } }, 'a.yaml': 'a: x\na: 1' });
  const env = { ...process.env, GITHUB_WORKSPACE: '' };
  expect((await app.cli('validate a.yaml --schema s.json --reporter github', { env })).stdout).toMatch(
    /^::warning file=a.yaml,line=2,col=1,title=duplicate-key::.*\n::error file=a.yaml,line=2,col=4,title=invalid-data::\/a must be a string%0AAt a.yaml:2\n$/,
  );
});

test.each([
  ['validate a.json --formats yaml', 'Did you mean --format yaml?'],
  ['validate --formats=json a.json', 'Did you mean --format json?'],
  ['validate a.json --formats false', '--no-formats'],
  ['validate --format a.json', 'Did you mean --formats?'],
  ['validate a.json --format', 'Did you mean --formats?'],
  ['validate a.json --format=false', 'Did you mean --no-formats?'],
  ['validate a.json --no-format', 'Did you mean --no-formats?'],
  ['compile a.json --format', 'Did you mean --formats?'],
  ['graph --formats mermaid', 'Did you mean --format mermaid?'],
  ['check --format github', 'Did you mean --reporter github?'],
  ['check --data a=b --data a=c', 'a is given twice'],
  ['check --reporter github --json', 'cannot be used with'],
])('%s is wrong usage: %s', async (line, advice) => {
  expect(await project({ 'a.json': {} }).cli(line)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});

test('--formats may stand before a file that is named like a format', async () => {
  expect((await project({ 'a.json': {}, json: '1' }).cli('validate --schema a.json --formats json')).status).toBe(0);
});

test.each([
  ['20,000 invalid lines', '1\n'.repeat(20_000), 1],
  ['an invalid line after 20,000 warnings', `${'{"a":1,"a":2}\n'.repeat(20_000)}1\n`, 1],
  ['warnings alone', '{"a":1,"a":2}\n'.repeat(20_000), 0],
])('a reader that stops early does not change the exit code for %s', async (_, lines, status) => {
  const app = project({ 's.json': { type: 'object' }, 'a.jsonl': lines });
  for (const redirection of ['', '--json 2>&1'])
    expect(await inShell(app, `validate a.jsonl --schema s.json ${redirection} | head -1`)).toMatchObject({ status });
});

test.skipIf(!existsSync('/dev/full')).each(['bundle schemas/a.json', 'check --json', '--version', '--help'])(
  '%s on a full disk is a file-error',
  async (line) => {
    expect(await inShell(project({ 'schemas/a.json': { type: 'null' } }), `${line} > /dev/full`)).toMatchObject({
      status: 1,
      stderr: '<stdout> error file-error\n  Could not write it: the disk is full\n',
    });
  },
);

test('no control character of a schema, or of its name, reaches the terminal, and JSON keeps its meaning', async () => {
  const text = 'a\u009b2J\u001b[2J\u007f';
  const name = `schemas/${text}.json`;
  const app = project({ [name]: { $id: `${X}a`, const: text, tilte: text }, 'a.json': { [text]: 1 } });
  for (const command of [
    'resolve @ --path',
    'resolve @',
    'bundle @',
    'compile @',
    'list',
    'list --json',
    'check',
    'check --json',
    'check --reporter github',
    'graph --json',
    'validate a.json --schema @',
    'validate a.json --schema @ --json',
  ]) {
    const { stdout, stderr } = await app.cli(command.replace('@', `${X}a`));
    expect(stdout + stderr, command).not.toMatch(/[^\P{Cc}\n]/u);
  }
  expect(JSON.parse((await app.cli(`resolve ${X}a`)).stdout).const).toBe(text);
});

test('a compiled module can stand inside a script element', async () => {
  const text = '<!-- <script> </SCRIPT>';
  const app = project({ 'schemas/a.json': { const: text, pattern: '(?<script>.)|</script>' } });
  await app.cli('compile schemas/a.json --out a.js');
  expect(app.read('a.js')).not.toMatch(/<\/?script/i);
  const { is, schema } = await import(app.path('a.js'));
  expect([is(text), schema.const]).toEqual([true, text]);
});
