import { cpSync } from 'node:fs';
import { compile, loadCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { manifest, project } from '../support/project.js';
import { redirectTo, serve } from '../support/server.js';

test('a schema and all that it refers to are copied, and work offline, for consumers too', async () => {
  const other = await serve({ '/c.yaml': 'type: integer' });
  const { origin, close } = await serve({
    '/latest': redirectTo('/v2/a.json'),
    '/v2/a.json': {
      properties: {
        b: { $ref: 'b.json' },
        c: { $ref: `${other.origin}/c.yaml` },
        meta: { $ref: 'http://json-schema.org/draft-07/schema#' },
      },
    },
    '/v2/b.json': { $id: 'urn:its:own', type: 'string' },
  });
  const lib = project({
    'package.json': manifest([], { name: 'lib' }),
    'schemas/own.json': { $ref: `${origin}/latest` },
  });
  expect((await lib.cli(['vendor', `${origin}/latest`])).status).toBe(0);
  close();
  other.close();
  expect(lib.files('schema_vendor')).toHaveLength(4);
  expect(await lib.check()).toEqual([]);

  for (const flags of [[], ['--out-dir', 'dist']]) {
    lib.remove('schema_catalog.json');
    await lib.cli(['generate', ...flags]);
    const app = project({ 'package.json': manifest(['lib']) });
    cpSync(lib.cwd, app.path('node_modules/lib'), { recursive: true });
    const { errors } = compile(await loadCatalog({ cwd: app.cwd }), 'npm:/lib/schemas/own.json').validate({
      b: 1,
      c: 'x',
    });
    expect(errors.map((each) => each.instanceLocation)).toEqual(['/b', '/c']);
  }
});

test('--missing fetches just the unresolved refs, and naming a URL again refreshes it', async () => {
  const { origin, requests, routes } = await serve({ '/a': { title: 'one' }, '/b': {} });
  const app = project({
    'schemas/own.json': { anyOf: [{ $ref: `${origin}/a` }, { $ref: `${origin}/b#` }, { $ref: `${origin}/here` }] },
    'schemas/here.json': { $id: `${origin}/here` },
  });
  expect(await app.check()).toHaveLength(2);
  expect(requests).toEqual([]);
  await app.cli('vendor --missing');
  expect((await app.cli('vendor --missing')).stderr).toContain('Nothing to fetch');
  expect(requests.map((each) => each.url).sort()).toEqual(['/a', '/b']);
  routes['/a'] = { title: 'two' };
  await app.cli(['vendor', `${origin}/a`]);
  expect((await loadCatalog({ cwd: app.cwd })).find(`${origin}/a`).title).toBe('two');
  expect(await app.check()).toEqual([]);
});

test.each([
  ['a 404', undefined],
  ['a page of HTML', '<html>'],
  ['a list', []],
  ['a broken pointer', { $ref: '#/nope' }],
])('%s deep in the closure changes nothing', async (_, body) => {
  const { origin } = await serve({ '/ok': {}, '/a': { $ref: 'b' }, '/b': body });
  const app = project();
  await app.cli(['vendor', `${origin}/ok`]);
  const before = app.snapshot();
  expect(await app.cli(['vendor', `${origin}/a`])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${origin}/b`),
  });
  expect(app.snapshot()).toEqual(before);
});

test('no URL writes outside the folder, or over what another wrote', async () => {
  const paths = [
    '/..%2F..%2F..%2Fout.json',
    '/a%5C..%5C..%5Cb',
    '/x.json',
    '/X.json',
    '/x.json/y',
    '/x.json?v=2',
    '/dir/',
    '/%00',
    `/${'n'.repeat(400)}`,
    '/schema_catalog.json',
  ];
  const { origin } = await serve({
    ...Object.fromEntries(paths.map((path) => [path, { title: path }])),
    '/all': { anyOf: paths.map(($ref) => ({ $ref })) },
  });
  const outer = project({ 'app/package.json': manifest() });
  expect((await outer.cli(['vendor', `${origin}/all`, '--cwd', 'app'])).status).toBe(0);
  expect(outer.files().filter((name) => !name.startsWith('app/schema_vendor/'))).toEqual([
    'app/package.json',
    'package.json',
  ]);
  const catalog = await loadCatalog({ cwd: outer.path('app') });
  expect(paths.map((path) => catalog.find(origin + path).title)).toEqual(paths);
});

test('headers go to the named origin only, and --allow confines the rest', async () => {
  const other = await serve({ '/b': {} });
  const { origin, requests } = await serve({ '/a': { $ref: `${other.origin}/b` } });
  const app = project();
  expect((await app.cli(['vendor', `${origin}/a`, '--allow', `${other.origin}/elsewhere/`])).stderr).toContain(
    'not allowed',
  );
  expect(other.requests).toEqual([]);
  await app.cli(['vendor', `${origin}/a`, '--header', 'Authorization: Bearer t']);
  expect([requests.at(-1).headers.authorization, other.requests[0].headers.authorization]).toEqual([
    'Bearer t',
    undefined,
  ]);
  expect((await app.cli(['vendor', 'file:///a.json'])).stderr).toContain('not an http or https URL');
});

test('--missing fetches a hosted meta-schema too', async () => {
  const { origin } = await serve({ '/meta': { $schema: 'http://json-schema.org/draft-07/schema#' } });
  const app = project({ 'schemas/a.json': { $id: 'urn:a', $schema: `${origin}/meta` } });
  await app.cli('vendor --missing');
  expect(await app.check()).toEqual([]);
});
