import { loadCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { project, X } from '../support/project.js';

const DATA = [
  '.git/a.yaml',
  '.github/a.yaml',
  '.hidden.yaml',
  'app/(shop)/[id]/a.yaml',
  'app/(shop)/a.yaml',
  'app/[...rest]/a.yaml',
  'app/[id]/a.yaml',
  'app/[id]/v1.yaml',
  'app/i/a.yaml',
  'app/shop/a.yaml',
  'days/09.yaml',
  'days/10.yaml',
  'days/11.yaml',
  'node_modules/lib/a.yaml',
];

test.each([
  ['**/*.yaml', DATA.slice(1, -1)],
  ['node_modules/*/a.yaml', ['node_modules/lib/a.yaml']],
  ['app/(shop)/*.yaml', ['app/(shop)/a.yaml']],
  ['app/\\(shop\\)/*.yaml', ['app/(shop)/a.yaml']],
  ['app\\(shop)\\*.yaml', ['app/(shop)/a.yaml']],
  ['app/\\[id\\]/a.yaml', ['app/[id]/a.yaml']],
  ['./app/[id]/v[12].yaml', ['app/[id]/v1.yaml']],
  ['**/[id]/a.*', ['app/(shop)/[id]/a.yaml', 'app/[id]/a.yaml']],
  ['*/[...rest]/*', ['app/[...rest]/a.yaml']],
  ['app/[h-j]/*', ['app/i/a.yaml']],
  ['{app/i,days}/{a,11}.yaml', ['app/i/a.yaml', 'days/11.yaml']],
  ['days/{09..10}.yaml', ['days/09.yaml', 'days/10.yaml']],
])('validate %s reads %j', async (glob, expected) => {
  const app = project(
    { 'no.json': 'false', ...Object.fromEntries(DATA.map((name) => [name, 'a: 1'])) },
    '[project] (1)',
  );
  const { stdout } = await app.cli(['validate', glob, '--schema', 'no.json', '--json']);
  expect(JSON.parse(stdout).diagnostics.map(({ file }) => file)).toEqual(expected);
});

const SCHEMAS = [
  '(shop)/a.json',
  '[id]/a.json',
  'drafts/deep/a.json',
  'i/a.json',
  'x/jsonschema/1-0-0',
  'x/jsonschema/1.0.1',
];
const without = (...indexes) => SCHEMAS.slice(0, 4).filter((_, index) => !indexes.includes(index));

test.each([
  [{ exclude: 'drafts/' }, without(2)],
  [{ exclude: ['drafts', '(shop)/**'] }, without(0, 2)],
  [{ exclude: '[id]/*' }, without(1)],
  [{ include: ['**/*.json', '!**/deep'] }, without(2)],
  [{ include: ['drafts/', '\\(shop\\)/*'] }, without(1, 3)],
  [{ include: '**/jsonschema/*' }, SCHEMAS.slice(4)],
  [{ include: 'x' }, SCHEMAS.slice(4)],
])('%j scans %j', async (options, expected) => {
  const { cwd } = project({
    ...Object.fromEntries(SCHEMAS.map((name) => [`schemas/${name}`, { type: 'null' }])),
    'schemas/x/jsonschema/LICENSE': 'Words.',
  });
  const ids = (await loadCatalog({ cwd, ...options })).ids();
  expect(ids.map((id) => decodeURI(id).replace('npm:/app/schemas/', '')).sort()).toEqual(expected);
});

test('a file named like a manifest is a schema if it is written as one', async () => {
  const { cwd } = project({
    'schemas/package.json': { $id: `${X}package`, type: 'object' },
    'schemas/lock/package-lock.json': { properties: {} },
    'schemas/real/package.json': { name: 'real', type: 'module', dependencies: {} },
  });
  expect((await loadCatalog({ cwd })).ids()).toEqual([`${X}package`, 'npm:/app/schemas/lock/package-lock.json']);
});
