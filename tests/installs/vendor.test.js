import { cpSync } from 'node:fs';
import { compile, createCatalog, httpLoader, loadCatalog } from '@schema-catalog/core';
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
  ['a request to log in', { message: 'log in' }],
  ['an error that has a type', { type: 'about:blank', title: 'Gone', error: { type: 'auth' } }],
  ['plain words', 'Please log in'],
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

const vendored = async (app, url) => (await loadCatalog({ cwd: app.cwd })).find(url);

test('a document that only holds schemas is taken, and httpLoader refuses what vendor does', async () => {
  const { origin } = await serve({
    '/all': { components: { schemas: { a: { type: 'string' } } } },
    '/login': { message: 'log in' },
  });
  expect((await project().cli(['vendor', `${origin}/all`])).status).toBe(0);
  const catalog = createCatalog({ loaders: [httpLoader({ allow: [origin] })] });
  await expect(catalog.load(`${origin}/login`)).rejects.toThrow('answered with no schema');
});

test.each(['application/yaml', 'text/x-yaml; charset=utf-8', 'text/plain'])(
  'YAML at a URL with no ending is read when served as %s',
  async (type) => {
    const { origin } = await serve({
      '/a': (response) => response.setHeader('content-type', type).end('type: integer'),
    });
    const app = project();
    await app.cli(['vendor', `${origin}/a`]);
    expect(await vendored(app, `${origin}/a`)).toEqual({ type: 'integer' });
  },
);

test('150 refs are fetched a few at a time', async () => {
  let [open, most] = [0, 0];
  const slowly = (response) => {
    most = Math.max(most, ++open);
    setTimeout(() => response.end('{}', () => open--), 3);
  };
  const paths = Array.from({ length: 150 }, (_, index) => `/${index}`);
  const { origin } = await serve({
    ...Object.fromEntries(paths.map((path) => [path, slowly])),
    '/all': { anyOf: paths.map(($ref) => ({ $ref })) },
  });
  const app = project();
  await app.cli(['vendor', `${origin}/all`]);
  expect(app.files('schema_vendor')).toHaveLength(152);
  expect(most).toBeLessThanOrEqual(6);
});

test.each([
  ['one 503', 1, (response) => response.writeHead(503, { 'retry-after': '1' }).end(), 0, 2],
  ['a dropped connection', 1, (response) => response.destroy(), 0, 2],
  ['429 for ever', 99, (response) => response.writeHead(429, { 'retry-after': new Date(0).toUTCString() }).end(), 1, 4],
  ['a wait of an hour', 1, (response) => response.writeHead(503, { 'retry-after': '3600' }).end(), 1, 1],
  ['a 403', 1, (response) => response.writeHead(403).end(), 1, 1],
])('%s is tried again only while there is hope', async (_, failures, fail, status, tries) => {
  const { origin, requests } = await serve({
    '/a': (response) => (requests.length > failures ? response.end('{}') : fail(response)),
  });
  expect([(await project().cli(['vendor', `${origin}/a`])).status, requests.length]).toEqual([status, tries]);
});

test('a signed URL that a redirect leads to is neither stored nor shown', async () => {
  const { origin } = await serve({
    '/s/a': redirectTo('/blobs/1?signature=secret'),
    '/s/b': redirectTo('/blobs/2?signature=secret'),
    '/s/gone': redirectTo('/blobs/3?signature=secret'),
    '/blobs/1?signature=secret': { items: { $ref: 'b' } },
    '/blobs/2?signature=secret': { type: 'string' },
  });
  const app = project();
  const runs = [await app.cli(['vendor', `${origin}/s/a`]), await app.cli(['vendor', `${origin}/s/gone`])];
  expect(runs.map((each) => each.status)).toEqual([0, 1]);
  expect(JSON.stringify([runs, app.snapshot()])).not.toContain('secret');
  expect((await loadCatalog({ cwd: app.cwd })).ids()).toEqual([`${origin}/s/a`, `${origin}/s/b`]);
});

test('HTTP_PROXY and NO_PROXY are honoured, and no file is named like a device of Windows', async () => {
  const direct = await serve({ '/aux/con.v1.json': { title: 'direct' } });
  const url = `${direct.origin}/aux/con.v1.json`;
  const proxy = await serve({ [url]: { title: 'proxied' } });
  const app = project();
  const titleWith = async (more) => {
    await app.cli(['vendor', url], { env: { PATH: process.env.PATH, HTTP_PROXY: proxy.origin, ...more } });
    return (await vendored(app, url)).title;
  };
  expect([await titleWith({}), await titleWith({ NO_PROXY: '127.0.0.1' })]).toEqual(['proxied', 'direct']);
  expect(app.files('schema_vendor')[0]).toMatch(/\/_aux\/_con\.v1-\w+\.json$/);
});

test('--missing fetches what imports and the data option name, and nothing that is external', async () => {
  const { origin, requests } = await serve({ '/imported': { $ref: 'private/a' }, '/data': {} });
  const app = project({
    'schema-catalog.config.json': { data: { '*.yaml': `${origin}/data` }, external: `${origin}/private/` },
    'src/a.ts': `import type { Data } from 'schema:${origin}/imported';`,
  });
  expect((await app.cli('vendor --missing')).status).toBe(0);
  expect(requests.map(({ url }) => url).sort()).toEqual(['/data', '/imported']);
});

test("an answer that has the id of one of the project's own schemas is refused", async () => {
  const { origin } = await serve({ '/a': { $id: 'urn:mine', type: 'null' } });
  const app = project({ 'schemas/a.json': { $id: 'urn:mine' } });
  expect(await app.cli(['vendor', `${origin}/a`])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('duplicate-id'),
  });
});
