import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, checkout, dependency, manifest, project, run, X } from '../support/project.js';

const COMMANDS = 'init generate check list resolve bundle dereference validate compile types vendor graph editor'.split(
  ' ',
);

test('every command has help with an example', async () => {
  const app = project();
  const { stdout } = await app.cli('--help');
  for (const command of COMMANDS) {
    expect(stdout).toMatch(new RegExp(`^  ${command}\\b`, 'm'));
    expect(await app.cli([command, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(`--cwd[^]*Examples?:\n  schema-catalog ${command}`),
    });
  }
});

test('--version prints the version', async () => {
  const { version } = JSON.parse(readFileSync(`${checkout}/packages/cli/package.json`, 'utf8'));
  for (const flag of ['--version', '-V']) expect((await project().cli(flag)).stdout).toBe(`${version}\n`);
});

test.each([
  [[]],
  ['chek'],
  ['check --nope'],
  ['resolve'],
  ['check extra'],
  ['check --dialect 7'],
  ['generate --check --watch'],
  ['vendor'],
  ['graph --format png'],
  ['check --packages x'],
])('%j is wrong usage', async (args) => {
  expect(await project().cli(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/error|Usage/),
  });
});

const files = {
  'package.json': manifest(['lib']),
  'schemas/a.yaml': `$id: ${X}a\nproperties:\n  b: { $ref: b.json }`,
  ...dependency('lib', {
    'b.json': { items: { $ref: 'c.json' } },
    'c.json': { items: { $ref: 'b.json' } },
    'd"<.json': { $ref: 'c.json' },
  }),
};

test('list shows each id with its package and file', async () => {
  const app = project(files);
  expect((await app.cli('list')).stdout).toMatch(
    /^https:\/\/x.example\/a +app +schemas\/a.yaml\n.*b.json +lib +node_modules\/lib\/schemas\/b.json\n/,
  );
  expect(JSON.parse((await app.cli('list --json')).stdout).schemas[0]).toEqual({
    id: `${X}a`,
    package: 'app',
    file: 'schemas/a.yaml',
  });
});

test('resolve takes an id or a path, with a fragment or without, and --cwd on either side', async () => {
  const app = project(files);
  for (const ref of [
    `${X}a#/properties/b`,
    'schemas/a.yaml#/properties/b',
    `${app.path('schemas/a.yaml')}#/properties/b`,
  ]) {
    expect(JSON.parse((await app.cli(['resolve', ref])).stdout)).toEqual({ $ref: 'b.json' });
  }
  const elsewhere = project();
  expect((await elsewhere.cli(['--cwd', app.cwd, 'resolve', `${X}b.json`, '--path'])).stdout).toBe(
    `${app.path('node_modules/lib/schemas/b.json')}\n`,
  );
  expect(await elsewhere.cli(['resolve', 'schemas/a.yml', '--cwd', app.cwd])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Did you mean npm:/app/schemas/a.yaml'),
  });
});

test('graph draws a tree across packages, in reverse too, or Mermaid', async () => {
  const app = project(files);
  expect((await app.cli('graph')).stdout).toBe(
    `${X}a\n└─ ${X}b.json (lib)\n   └─ ${X}c.json (lib)\n      └─ ${X}b.json (lib) (cycle)\n`,
  );
  const reversed = (await app.cli(`graph ${X}c.json --reverse`)).stdout;
  expect(reversed).toBe(
    `${X}c.json (lib)\n├─ ${X}b.json (lib)\n│  ├─ ${X}a\n│  └─ ${X}c.json (lib) (cycle)\n└─ ${X}d%22%3C.json (lib)\n`,
  );
  const mermaid = (await app.cli(`graph ${X}c.json --reverse --format mermaid`)).stdout;
  expect(mermaid).toMatch(
    /^flowchart LR\n {2}n0\["https:\/\/x.example\/c.json \(lib\)"\]\n.*d#37;22#37;3C.json.* {2}n1 --> n0\n/s,
  );
  expect(JSON.parse((await app.cli('graph --json')).stdout).edges).toHaveLength(3);
});

test('colour and progress appear only on a terminal', async ({ skip }) => {
  const app = project({ 'schemas/a.json': { $ref: 'nope\u001b[2J' } });
  expect((await app.cli('check', { env: { ...process.env, FORCE_COLOR: '1' } })).stderr).not.toContain('\u001b');
  if (process.platform !== 'linux') skip('The terminal is made with the script command of util-linux.');
  // The clock runs fast, so that any scan is a long one.
  app.write({ 'clock.cjs': 'let now = 0; performance.now = () => (now += 1000);', 'schemas/b.json': { type: 'null' } });
  const env = { ...process.env, NO_COLOR: '', TERM: 'xterm' };
  const { stdout } = await run('script', ['-qec', `"${process.execPath}" -r ./clock.cjs "${BIN}" check`, '/dev/null'], {
    cwd: app.cwd,
    env,
  });
  expect(stdout).toContain('Reading schemas: 1 of 2');
  expect(stdout).toContain('\u001b[31merror unknown-schema');
});
