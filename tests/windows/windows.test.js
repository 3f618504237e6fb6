// Node for Windows, under Wine: drive letters, backslashes, a disk that ignores case, and CRLF. Linux is the oracle.

import { cpSync, realpathSync, rmSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { printing } from '../support/bundlers.js';
import { startMirror } from '../support/mirror.js';
import { environmentFor, PNPM, succeed } from '../support/package-managers.js';
import {
  checkout,
  codes,
  dependency,
  eventually,
  Folder,
  manifest,
  project,
  temporaryFolder,
  X,
} from '../support/project.js';
import { startWine } from '../support/wine.js';

const BIN = 'C:\\work\\node_modules\\schema-catalog\\bin\\schema-catalog.js';
const home = new Folder(temporaryFolder());
let wine;
let work;

beforeAll(async () => {
  if (!process.env.WINDOWS_NODE)
    throw new Error('Set WINDOWS_NODE to a node.exe; docs/architecture.md says how to get one.');
  wine = await startWine(home.cwd, process.env.WINDOWS_NODE);
  work = new Folder(path.join(wine.drive, 'work')).write({ 'package.json': {} });
  const mirror = await startMirror();
  try {
    const env = environmentFor(mirror.origin, home.cwd);
    await succeed(process.execPath, [PNPM, 'pack', '--config.ignore-scripts=true', '--out', home.path('package.tgz')], {
      cwd: checkout,
      env,
    });
    await succeed(
      'npm',
      ['install', '--os=win32', '--cpu=x64', '--ignore-scripts', home.path('package.tgz'), 'webpack'],
      { cwd: work.cwd, env },
    );
  } finally {
    mirror.close();
  }
}, 600_000);

afterAll(async () => {
  await wine?.idle();
  rmSync(home.cwd, { recursive: true, force: true });
});

const crlf = (value) =>
  (typeof value === 'string' ? value : `${JSON.stringify(value, null, 2)}\n`).replaceAll('\n', '\r\n');

/** The same project twice: on drive C: with CRLF, as git would check it out, and on Linux. */
function onBoth(name, files) {
  const all = { 'package.json': manifest(), ...files };
  const windows = new Folder(work.path(name)).write(
    Object.fromEntries(Object.entries(all).map(([file, value]) => [file, crlf(value)])),
  );
  windows.cli = (args, options) =>
    wine.node([BIN, ...(Array.isArray(args) ? args : args.split(' '))], { cwd: windows.cwd, ...options });
  return { windows, linux: project(all) };
}

const FILES = {
  'package.json': manifest(['@acme/lib']),
  ...dependency('@acme/lib', { 'money.json': { type: 'number' } }),
  'schema-catalog.config.json': {
    exclude: ['drafts\\**'],
    mappings: { 'urn:note': '.\\shared\\note.json' },
    data: { 'data\\*.yaml': `${X}order` },
  },
  'schemas/Billing/order.yaml': `$id: ${X}order\ndescription: |\n  Two\n  lines\nproperties:\n  total: { $ref: money.json }\n  note: { $ref: 'urn:note' }\n`,
  'schemas/Billing/my line.json': { $ref: '../address.json' },
  'schemas/address.json': { type: 'object', $defs: { zip: { $id: `${X}zip`, type: 'string' } } },
  'schemas/drafts/broken.json': '{',
  'shared/note.json': { type: 'string' },
  'data/good.yaml': 'total: 1\n',
  'src/main.js': `import catalog from 'virtual:schema-catalog';
    import { is } from 'schema:${X}order';
    import { is as isLine } from 'schema:../schemas/Billing/my line.json';
    ${printing('[catalog.ids().length, is({ total: 1 }), is({ total: "1" }), isLine(1)]')}`,
};

test('it is Windows', async () => {
  const { stdout } = await wine.node(['-p', 'process.platform + process.cwd()'], { cwd: work.cwd });
  expect(stdout.trim()).toBe('win32C:\\work');
});

test('all that is written is byte for byte what Linux writes', async () => {
  const { windows, linux } = onBoth('same bytes', FILES);
  for (const command of [
    'check',
    'generate',
    'generate --out-dir dist\\copy',
    'types',
    'editor',
    'list --json',
    `bundle ${X}order`,
    'graph',
  ]) {
    const [actual, expected] = await Promise.all([windows.cli(command), linux.cli(command)]);
    expect(actual, command).toEqual({ ...expected, status: 0 });
  }
  const written = (app) => Object.entries(app.snapshot()).filter(([file]) => !(file in FILES));
  expect(written(windows)).toEqual(written(linux));

  windows.write({ 'schema_catalog.json': crlf(windows.read('schema_catalog.json')) });
  expect(await windows.cli('generate --check')).toMatchObject({ status: 0 });
});

test('paths may have a drive letter in either case, and backslashes', async () => {
  const { windows } = onBoth('paths', { ...FILES, 'data/(new)/bad.yaml': '# note\nnote: x\ntotal: x\n' });
  for (const args of [
    ['data\\(new)\\*.yaml', '--schema', 'schemas\\Billing\\order.yaml'],
    ['C:\\work\\paths\\data\\**\\bad.yaml', '--schema', 'C:\\work\\paths\\schemas\\Billing\\order.yaml'],
    [
      'c:/work/paths/data/(new)/bad.yaml',
      '--schema',
      'c:\\work\\paths\\schemas\\Billing\\order.yaml',
      '--cwd',
      'c:\\WORK\\paths',
    ],
  ])
    expect(await windows.cli(['validate', ...args]), args[0]).toMatchObject({
      status: 1,
      stdout: 'data/(new)/bad.yaml:3:8 /total must be a number\n',
    });
  expect((await windows.cli(`resolve ${X}order --path`)).stdout).toBe(
    'C:\\work\\paths\\schemas\\Billing\\order.yaml\n',
  );
  await windows.cli(['generate', '--schemas', 'c:\\work\\paths\\schemas', '--out', 'c:\\work\\paths\\one.json']);
  await windows.cli('generate --out two.json');
  expect(windows.read('one.json')).toBe(windows.read('two.json'));
});

test.each([
  ['a ref', { 'schemas/a.json': { $ref: 'Address.json' } }, 'unknown-schema'],
  ['a folder in a ref', { 'schemas/a.json': { $ref: '../Shared/b.json' }, 'shared/b.json': {} }, 'unknown-schema'],
  ['an import', { 'src/a.js': "import 'schema:../schemas/Address.json';" }, 'unknown-schema'],
  ['the schemas option', { 'schema-catalog.config.json': { schemas: 'Schemas' } }, 'missing-folder'],
])('%s in the wrong letter case is the error that it is on Linux', async (name, files, code) => {
  const { windows, linux } = onBoth(name, { 'schemas/address.json': { type: 'object' }, ...files });
  const [actual, expected] = await Promise.all([windows.cli('check --json'), linux.cli('check --json')]);
  expect(actual).toEqual(expected);
  expect(codes(JSON.parse(actual.stdout).diagnostics)).toEqual([code]);
});

test('init keeps CRLF, and check --publish runs npm without a warning', async () => {
  const { windows } = onBoth('publish', { 'schemas/a.json': { type: 'null' } });
  await windows.cli('init');
  expect(windows.read('package.json')).not.toMatch(/[^\r]\n/);
  const npm = path.dirname(path.dirname(realpathSync(path.join(path.dirname(process.execPath), 'npm'))));
  cpSync(npm, work.path('tools/npm'), { recursive: true });
  cpSync(process.env.WINDOWS_NODE, work.path('tools/node.exe'));
  work.write({ 'tools/npm.cmd': '@"%~dp0node.exe" "%~dp0npm\\bin\\npm-cli.js" %*\r\n' });
  const env = {
    WINEPATH: 'C:\\work\\tools',
    NODE_OPTIONS: '--pending-deprecation',
    npm_config_update_notifier: 'false',
  };
  expect(await windows.cli('check --publish', { env })).toMatchObject({
    status: 0,
    stderr: 'Checked 1 schema: no faults\n',
  });
});

test('webpack builds a program that runs, and emits the same catalog', async () => {
  const build = `const { SchemaCatalogPlugin } = require('schema-catalog/webpack');
    const output = { filename: 'main.cjs' };
    require('webpack')({ mode: 'none', target: 'node', entry: './src/main.js', output, plugins: [new SchemaCatalogPlugin({ emit: 'own' })] },
      (error, stats) => console.log(JSON.stringify(error ?? [...stats.toJson().errors, ...stats.toJson().warnings])));`;
  const { windows, linux } = onBoth('webpack app', { ...FILES, 'build.cjs': build });
  expect(await wine.node(['build.cjs'], { cwd: windows.cwd })).toMatchObject({ stdout: '[]\n' });
  expect(JSON.parse((await wine.node(['dist\\main.cjs'], { cwd: windows.cwd })).stdout)).toEqual([
    6,
    true,
    false,
    false,
  ]);
  await linux.cli('generate --out-dir dist');
  const { 'main.cjs': program, ...emitted } = windows.snapshot('dist');
  expect(emitted).toEqual(linux.snapshot('dist'));
  expect(program).not.toMatch(/C:\\\\?work/i);
});

test('a watching check sees an edit', async () => {
  const { windows } = onBoth('watch', { 'schemas/deep/a.json': { type: 'null' } });
  const { child, printed, ended } = wine.start([BIN, 'check', '--watch'], { cwd: windows.cwd });
  onTestFinished(() => child.kill() && ended);
  await eventually(() => printed().stderr).toContain('no faults');
  windows.write({ 'schemas/deep/a.json': { $ref: 'gone.json' } });
  await eventually(() => printed().stderr).toContain('schemas/deep/a.json:2:11 error unknown-schema');
});
