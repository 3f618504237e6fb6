import { createCatalog, httpLoader } from '@schema-catalog/core/runtime';
import { expect, test } from 'vitest';
import { redirectTo, serve } from '../support/server.js';

const loading = (options) => createCatalog({ loaders: [httpLoader(options)] });

test('nothing is fetched by default', async () => {
  const { origin, requests } = await serve({ '/a': {} });
  await expect(createCatalog().load(`${origin}/a`)).rejects.toMatchObject({ code: 'unknown-schema' });
  expect(requests).toEqual([]);
});

test('only URLs under an allowed prefix are fetched, by whole segments', async () => {
  const { origin, requests } = await serve({
    '/v1/a': { $ref: 'b' },
    '/v1/b': { type: 'null' },
    '/v10/a': {},
    '/secret': {},
  });
  const catalog = loading({ allow: [`${origin}/v1`] });
  await catalog.load(`${origin}/v1/a`);
  for (const path of ['/v10/a', '/v1/../secret', '/v1/%2e%2e/secret', '/v1/..%2Fsecret']) {
    await expect(catalog.load(origin + path)).rejects.toMatchObject({ code: 'unknown-schema' });
  }
  expect(requests.map((each) => each.url)).toEqual(['/v1/a', '/v1/b']);
  expect(() => httpLoader({})).toThrow('"allow" must be a list');
});

test('the prefixes are checked again at a redirect', async () => {
  const other = await serve({ '/a': {} });
  const { origin } = await serve({ '/a': redirectTo(`${other.origin}/a`), '/loop': redirectTo('/loop') });
  await expect(loading({ allow: [origin] }).load(`${origin}/a`)).rejects.toThrow('which is not allowed');
  await expect(loading({ allow: [origin] }).load(`${origin}/loop`)).rejects.toThrow('more than 10 redirects');
  expect(other.requests).toEqual([]);
});

test('headers follow a redirect within the origin, and never to another', async () => {
  const other = await serve({ '/c': { type: 'null' } });
  const { origin, requests } = await serve({ '/a': redirectTo('/b'), '/b': redirectTo(`${other.origin}/c`) });
  await loading({ allow: [origin, other.origin], headers: { authorization: 'Bearer t', 'x-key': 'k' } }).load(
    `${origin}/a`,
  );
  expect(requests.map((each) => each.headers.authorization)).toEqual(['Bearer t', 'Bearer t']);
  expect(Object.keys(other.requests[0].headers).filter((name) => /authorization|x-key/.test(name))).toEqual([]);
});

test('after a redirect, relative refs start from where the schema was found', async () => {
  const { origin } = await serve({
    '/latest/a': redirectTo('/v2/a'),
    '/v2/a': { $ref: 'b' },
    '/v2/b': { type: 'null' },
  });
  const catalog = loading({ allow: [origin] });
  expect(catalog.resolve('b', await catalog.load(`${origin}/latest/a`)).uri).toBe(`${origin}/v2/b`);
});

test.each([
  ['a status other than 2xx', (response) => response.writeHead(503).end('{}'), 'load-failed', '503'],
  ['a server that never answers', () => {}, 'load-failed', 'timed out'],
  ['a body that never ends', (response) => response.write('{'), 'load-failed', 'timed out'],
  ['a body over the cap', (response) => response.write(' '.repeat(5000)), 'limit-exceeded', '1000 bytes'],
  ['a page of HTML', '<html>', 'invalid-syntax', 'not JSON'],
])('%s is an error that names the URL', async (name, route, code, words) => {
  const { origin } = await serve({ '/a': route });
  const timeout = name.includes('never') ? 200 : 20_000;
  const error = await loading({ allow: [origin], timeout, maxBytes: 1000 })
    .load(`${origin}/a`)
    .catch((thrown) => thrown);
  expect(error.code).toBe(code);
  expect(error.message).toContain(`${origin}/a`);
  expect(error.message).toContain(words);
});
