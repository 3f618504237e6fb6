import { createCatalog } from '@schema-catalog/core';
import { addToAjv, ajvLoadSchema } from '@schema-catalog/core/ajv';
import schemaCatalog from '@schema-catalog/core/fastify';
import Ajv from 'ajv';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';
import Fastify from 'fastify';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DRAFT_04, DRAFT_07, DRAFT_2020, thrownBy, X } from '../support/project.js';

const schemas = [
  { $schema: DRAFT_04, id: `${X}age`, type: 'integer', minimum: 0, exclusiveMinimum: true },
  {
    $schema: DRAFT_07,
    $id: `${X}pair`,
    type: 'array',
    items: [{ type: 'string' }, { $ref: 'age' }],
    definitions: { name: { $id: '#name', type: 'string' } },
  },
  {
    $schema: DRAFT_2020,
    $id: `${X}person`,
    type: 'object',
    properties: {
      age: { $ref: 'age', maximum: 150 },
      pair: { $ref: 'pair' },
      point: { type: 'array', prefixItems: [{ type: 'number' }], items: false },
      boss: { $ref: '#' },
    },
    dependentRequired: { boss: ['age'] },
  },
  { $id: `${X}headers`, type: 'object', properties: { 'X-Age': { $ref: 'age' } }, required: ['X-Age'] },
  { $schema: DRAFT_2020, $id: `${X}closed`, $ref: 'person', unevaluatedProperties: false },
  {
    $schema: DRAFT_2020,
    $id: `${X}query`,
    type: 'object',
    properties: { age: { $ref: 'age' }, tags: { type: 'array' }, page: { default: 1 } },
  },
];
const catalog = createCatalog({ schemas });
const VALID = { age: 1, pair: ['a', 2], point: [1], boss: {} };
const INVALID = [
  { age: 0 },
  { age: 151 },
  { pair: ['a', 0] },
  { point: [1, 2] },
  { boss: {} },
  { age: 1, boss: { age: 0 } },
];
const verdicts = (validate) => [VALID, ...INVALID].map((data) => validate(data));
const EXPECTED = [true, ...INVALID.map(() => false)];
const options = { strictTuples: false, strictTypes: false };

describe.each([
  ['draft-07', Ajv],
  ['2019-09', Ajv2019],
  ['2020-12', Ajv2020],
])('Ajv for %s', (dialect, Class) => {
  test('gets a schema and all that it reaches in one call', () => {
    const ajv = new Class(options);
    expect(verdicts(addToAjv(ajv, catalog, `${X}person`))).toEqual(EXPECTED);
    expect(verdicts(addToAjv(ajv, catalog, `${X}person`))).toEqual(EXPECTED);
    expect([
      ajv.validate(`${X}age`, 0),
      ajv.validate({ $ref: `${X}pair#/definitions/name` }, 'a'),
      ajv.validate({ $ref: `${X}pair#name` }, 1),
    ]).toEqual([false, true, false]);
  });

  test('loads from the catalog in compileAsync', async () => {
    const ajv = new Class({ ...options, loadSchema: ajvLoadSchema(catalog, { dialect }) });
    expect(verdicts(await ajv.compileAsync({ $ref: `${X}person` }))).toEqual(EXPECTED);
    await expect(ajv.compileAsync({ $ref: `${X}persn` })).rejects.toThrow(`Did you mean ${X}person`);
  });
});

test("what Ajv's draft cannot say is refused, with its place", () => {
  expect(thrownBy(() => addToAjv(new Ajv(), catalog, `${X}closed`)).diagnostics).toMatchObject([
    { code: 'untranslatable', pointer: '/unevaluatedProperties' },
  ]);
  expect(addToAjv(new Ajv2019(options), catalog, `${X}closed`)({ other: 1 })).toBe(false);
  expect(addToAjv(new Ajv04(options), catalog, `${X}pair`)(['a', 0])).toBe(false);
  expect(thrownBy(() => addToAjv(new Ajv04(), catalog, { exclusiveMinimum: 1 })).code).toBe('untranslatable');
});

describe('Fastify', () => {
  async function serverWith(addRoutes, serverOptions) {
    const server = Fastify(serverOptions);
    onTestFinished(() => server.close());
    await server.register(schemaCatalog, { catalog });
    addRoutes(server);
    return server;
  }

  test('validates a body of any draft', async () => {
    const server = await serverWith((app) =>
      app.post('/', { schema: { body: { $ref: `${X}closed` } } }, (request) => request.body),
    );
    const post = (payload) => server.inject({ method: 'POST', url: '/', payload });
    expect((await post(VALID)).json()).toEqual(VALID);
    for (const payload of [...INVALID, { age: '1' }]) expect((await post(payload)).statusCode).toBe(400);
    expect((await post({ pair: [1], other: 1 })).json()).toMatchObject({
      code: 'FST_ERR_VALIDATION',
      message: 'body/pair/0 must be string',
    });
    expect((await post({ other: 1 })).statusCode).toBe(400);
  });

  test('coerces a query and fills in its defaults', async () => {
    const server = await serverWith((app) =>
      app.get('/', { schema: { querystring: { $ref: `${X}query` } } }, (request) => request.query),
    );
    expect((await server.inject('/?age=3&tags=a')).json()).toEqual({ age: 3, tags: ['a'], page: 1 });
    expect((await server.inject('/?age=0')).statusCode).toBe(400);
  });

  test('answers 400 to a query that no wrapping in arrays can make valid', async () => {
    const nested = { anyOf: [{ type: 'integer' }, { type: 'array', items: { $ref: '#/$defs/nested' } }] };
    const query = {
      $id: `${X}lists`,
      type: 'object',
      additionalProperties: { $ref: '#/$defs/nested' },
      $defs: { nested },
    };
    const server = Fastify();
    onTestFinished(() => server.close());
    await server.register(schemaCatalog, { catalog: createCatalog({ schemas: [query] }) });
    server.get('/', { schema: { querystring: { $ref: `${X}lists` } } }, (request) => request.query);
    expect((await server.inject('/?n=1&n=2')).json()).toEqual({ n: [1, 2] });
    for (const url of ['/?n=x', '/?n=1&n=x']) expect((await server.inject(url)).statusCode).toBe(400);
  });

  test('serialises a response through relative refs, and drops what its schema does not name', async () => {
    const handler = () => ({ ...VALID, secret: 1, boss: { age: 2, secret: 1 } });
    const server = await serverWith((app) => {
      app.get('/a', { schema: { response: { 200: { $ref: `${X}closed` } } } }, handler);
      app.get(
        '/b',
        { schema: { response: { 200: { content: { 'application/json': { schema: { $ref: `${X}person` } } } } } } },
        handler,
      );
      app.get('/c', { schema: { response: { 200: { $ref: `${X}person` } } } }, handler);
    });
    for (const url of ['/a', '/b', '/c'])
      expect((await server.inject(url)).json()).toEqual({ ...VALID, boss: { age: 2 } });
  });

  test("leaves Fastify's own shared schemas working, alone and beside the catalog's", async () => {
    const server = await serverWith((app) => {
      app.addSchema({ $id: 'local', type: 'object', required: ['a'], properties: { a: { type: 'number' } } });
      app.post('/own', { schema: { body: { $ref: 'local#' } } }, (request) => request.body);
      const both = { type: 'object', properties: { local: { $ref: 'local#' }, age: { $ref: `${X}age` } } };
      app.post('/both', { schema: { body: both, response: { 200: both } } }, (request) => request.body);
    });
    const post = (url, payload) => server.inject({ method: 'POST', url, payload });
    expect((await post('/own', { a: '1' })).json()).toEqual({ a: 1 });
    expect((await post('/both', { local: { a: 1, b: 1 }, age: 1 })).json()).toEqual({ local: { a: 1 }, age: 1 });
    expect((await post('/both', { local: {} })).statusCode).toBe(400);
  });

  test('does not start with a ref that leads nowhere', async () => {
    const server = await serverWith((app) => app.post('/', { schema: { body: { $ref: `${X}persn` } } }, () => ''));
    await expect(server.ready()).rejects.toThrow(`Did you mean ${X}person`);
  });

  test("leaves a route's other parts to Fastify, with its options", async () => {
    const schema = {
      body: { $ref: `${X}person` },
      headers: { type: 'object', properties: { 'X-Role': { enum: ['user'] } }, required: ['X-Role'] },
      querystring: { type: 'object', properties: { sku: { type: 'string', format: 'sku' } } },
    };
    const server = await serverWith((app) => app.register(async (inner) => inner.post('/', { schema }, () => 'ok')), {
      ajv: { customOptions: { formats: { sku: /^S/ } } },
    });
    const status = async (role, sku) =>
      (await server.inject({ method: 'POST', url: `/?sku=${sku}`, headers: { 'X-Role': role }, payload: {} }))
        .statusCode;
    expect([await status('user', 'S1'), await status('admin', 'S1'), await status('user', 'x')]).toEqual([
      200, 400, 400,
    ]);
  });

  test('matches header names in any case, and follows refs from a shared schema', async () => {
    const server = await serverWith((app) => {
      app.addSchema({ $id: 'shared', allOf: [{ $ref: `${X}headers` }] });
      app.get('/', { schema: { headers: { $ref: 'shared#' } } }, (request) => [request.headers['x-age']]);
    });
    expect((await server.inject({ url: '/', headers: { 'X-Age': '3' } })).json()).toEqual([3]);
    expect((await server.inject({ url: '/', headers: { 'X-Age': '0' } })).statusCode).toBe(400);
  });
});
