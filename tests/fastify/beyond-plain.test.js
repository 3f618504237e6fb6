import schemaCatalog from '@schema-catalog/core/fastify';
import Fastify from 'fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DESCRIBE } from '../support/descriptions.js';
import { answersOf, serverWith } from '../support/fastify.js';
import { DRAFT_07, DRAFT_2020, project, X } from '../support/project.js';

const P = { $ref: `${X}p` };
const asP = (schema) => [{ $schema: DRAFT_2020, $id: P.$ref, ...schema }];
const [TEXT, NUMBER] = [{ type: 'string' }, { type: 'number' }];
const object = (properties, more) => ({ type: 'object', properties, ...more });

async function posted(schemas, payloads, options, body = P) {
  const server = await serverWith(
    schemas,
    (app) => app.post('/', { schema: { body } }, (request) => request.body),
    options,
  );
  return answersOf(
    server,
    payloads.map((payload) => ({ payload })),
  );
}
const statuses = (answers) => answers.map(([status]) => status);

describe('a request', () => {
  test.each([
    [object({ a: NUMBER }, { additionalProperties: false }), { a: 1 }, [{ a: '1' }, { a: 1, b: 1 }]],
    [
      {
        oneOf: [
          object({ a: TEXT }, { additionalProperties: false }),
          object({ b: TEXT }, { additionalProperties: false }),
        ],
      },
      { b: 'x' },
      [{ a: 'x', b: 'x' }],
    ],
    [object({ a: { anyOf: [TEXT, NUMBER] } }), { a: 5 }, [{ a: true }]],
    [object({ a: { multipleOf: 0.01 } }), { a: 19.99 }, [{ a: 19.999 }]],
    [
      { anyOf: [object({ a: { type: 'string', format: 'url' } }), object({ b: TEXT })], unevaluatedProperties: false },
      { a: 'https://x.example', b: 'x' },
      [{ c: 1 }, { a: 'no', b: 'x' }],
    ],
    [{ prefixItems: [TEXT], unevaluatedItems: NUMBER }, ['a', 1], [['a', 'b']]],
    [{ contains: TEXT, minContains: 2, maxContains: 2 }, ['a', 'b', 1], [['a'], ['a', 'b', 'c']]],
    [
      object({ a: { format: 'iri' }, b: { format: 'made-up', pattern: '^\\-' } }, { 'x-team': 1, default: {}, if: {} }),
      { a: 'https://é.example', b: '-' },
      [{ a: ' ' }, { b: 'a' }],
    ],
  ])('is judged by %j as its draft says', async (schema, valid, invalid) => {
    const [first, ...others] = await posted(asP(schema), [valid, ...invalid]);
    expect([first, statuses(others)]).toEqual([[200, valid], invalid.map(() => 400)]);
  });

  test('may have newer keywords beside the ref', async () => {
    const answers = await posted(
      asP(object({ a: TEXT })),
      [{ a: 'a' }, { b: 1 }],
      {},
      { ...P, unevaluatedProperties: false },
    );
    expect(statuses(answers)).toEqual([200, 400]);
  });

  test('may be a component of a description, and gets a default from behind a ref', async () => {
    const schemas = {
      A: object(
        {
          id: { ...NUMBER, readOnly: true },
          b: { ...TEXT, nullable: true, example: 'b' },
          c: { $ref: '#/components/schemas/C' },
        },
        { required: ['id'] },
      ),
      C: { ...NUMBER, default: 1 },
    };
    const description = { ...DESCRIBE['OpenAPI 3.0'](schemas), $id: `${X}api` };
    const answers = await posted(
      [description],
      [{ b: null }],
      { validator: { payload: 'request' } },
      { $ref: `${X}api#/components/schemas/A` },
    );
    expect(answers).toEqual([[200, { b: null, c: 1 }]]);
  });

  test('gets the defaults of the alternative that it matches, as its type says', async () => {
    const way = (type, more) => object({ type: { const: type }, ...more }, { required: ['type'] });
    const schemas = asP({
      ...object({ ways: { type: 'array', items: { oneOf: [{ $ref: '#/$defs/post' }, way('pickup')] } } }),
      anyOf: [way('gift', { note: { ...TEXT, format: 'email', default: 'a@b.example' } }), way('sale')],
      $defs: { post: way('post', { speed: { ...TEXT, default: 'slow' } }) },
    });
    const ways = [{ type: 'post' }, { type: 'pickup' }, { type: 'post', speed: 'fast' }];
    expect(await posted(schemas, [{ type: 'gift' }, { type: 'sale', ways }])).toEqual([
      [200, { type: 'gift', note: 'a@b.example' }],
      [200, { type: 'sale', ways: [{ type: 'post', speed: 'slow' }, ways[1], ways[2]] }],
    ]);
    expect(await posted(schemas, [{ type: 'gift' }], { validator: { defaults: false } })).toEqual([
      [200, { type: 'gift' }],
    ]);
  });

  test('is judged with the validator option', async () => {
    const validator = {
      coerce: true,
      defaults: false,
      maxErrors: 5,
      formats: { sku: /^S/ },
      keywords: { even: (value) => value % 2 === 0 || 'must be even' },
      messages: { required: 'lacks {cause}' },
    };
    const schemas = asP(
      object({ a: { format: 'sku' }, b: { ...NUMBER, even: true }, c: { default: 1 } }, { required: ['a'] }),
    );
    const answers = await posted(schemas, [{ a: 'S', b: '2' }, { b: 1 }, { a: 'x' }], { validator });
    expect(answers).toMatchObject([
      [200, { a: 'S', b: 2 }],
      [400, { message: 'body lacks a, body/b must be even' }],
      [400, {}],
    ]);
    expect(answers[0][1].c).toBeUndefined();
  });

  test('has its header names matched in any case, behind refs too', async () => {
    const schemas = asP({
      propertyNames: { not: { $ref: '#/$defs/banned' } },
      properties: { 'X-Mode': { $ref: '#/$defs/banned' } },
      $defs: { banned: { enum: ['X-Debug'] } },
    });
    const server = await serverWith(schemas, (app) => app.get('/', { schema: { headers: P } }, () => 'ok'));
    expect(
      statuses(
        await answersOf(
          server,
          [{ 'X-Mode': 'X-Debug' }, { 'X-Mode': 'x-debug' }, { 'X-Debug': '1' }].map((headers) => ({ headers })),
        ),
      ),
    ).toEqual([200, 400, 400]);
  });

  test('logs what is not checked', async () => {
    const lines = [];
    const logger = { level: 'warn', stream: { write: (line) => lines.push(JSON.parse(line).msg) } };
    await posted(
      [{ $schema: DRAFT_07, $id: P.$ref, properties: { a: { format: 'made-up' }, b: { $ref: '#', minimum: 1 } } }],
      [],
      { server: { logger } },
    );
    expect(lines).toEqual([expect.stringContaining('made-up'), expect.stringContaining('beside a $ref')]);
  });
});

describe('a response', () => {
  const closed = (properties) => object(properties, { unevaluatedProperties: false });
  const day = new Date('2020-01-02T12:00:00Z');
  test.each([
    [{ type: 'array', prefixItems: [NUMBER] }, [1, 2], [1, 2]],
    [
      { type: 'array', prefixItems: [NUMBER], items: object({ a: NUMBER }, { additionalProperties: false }) },
      [1, { a: '1', secret: 1 }],
      [1, { a: 1 }],
    ],
    [{ oneOf: [closed({ a: TEXT }), closed({ b: TEXT })] }, { b: 'x' }, { b: 'x' }],
    [
      { oneOf: [closed({ a: TEXT }), closed({ b: { ...TEXT, format: 'date' } })] },
      { b: day, secret: 1 },
      { b: '2020-01-02' },
    ],
    [
      { anyOf: [object({ a: TEXT }), object({ b: TEXT })], unevaluatedProperties: false },
      { a: 'x', b: 'x', secret: 1 },
      { a: 'x', b: 'x' },
    ],
    [
      object({ a: TEXT }, { dependentSchemas: { a: { properties: { b: TEXT } } } }),
      { a: 'x', b: 'x', secret: 1 },
      { a: 'x', b: 'x' },
    ],
    [
      object({ a: TEXT }, { dependentSchemas: { a: { required: ['a'] } }, dependentRequired: { b: ['a'] } }),
      { a: 'x', secret: 1 },
      { a: 'x' },
    ],
    [
      object({ a: { ...TEXT, default: 'a' } }, { unevaluatedProperties: object({ b: TEXT }) }),
      { z: { b: 'x', secret: 1 } },
      { a: 'a', z: { b: 'x' } },
    ],
    [{ anyOf: [object({ a: { ...NUMBER, multipleOf: 0.01 } }), TEXT] }, { a: 19.99 }, { a: 19.99 }],
  ])('of %j sends what is declared, and no more', async (schema, data, sent) => {
    const server = await serverWith(asP(schema), (app) =>
      app.get('/', { schema: { response: { 200: P } } }, () => data),
    );
    expect(await answersOf(server, [{}])).toEqual([[200, sent]]);
  });

  test('that fits no alternative is not sent', async () => {
    const schemas = asP({ oneOf: [{ ...closed({ a: TEXT }), required: ['a'] }] });
    const server = await serverWith(schemas, (app) =>
      app.get('/', { schema: { response: { 200: P } } }, () => ({ secret: 1 })),
    );
    expect(statuses(await answersOf(server, [{}]))).toEqual([500]);
  });
});

describe("a server's own compilers", () => {
  const schemas = asP(object({ a: NUMBER }, { required: ['a'] }));
  const refusing = () => () => ({ error: new Error('by its own') });
  const addRoutes = (app) => {
    app.addSchema({ $id: 'late' });
    app.post('/own', { schema: { body: {} } }, () => 'ok');
    app.post('/', { schema: { body: P, response: { 200: P } } }, (request) => request.body);
  };
  const requests = [{ url: '/own', payload: {} }, { payload: { a: 1 } }, { payload: {} }];

  test.each([
    ['set before the plugin', { before: (app) => void app.setValidatorCompiler(refusing) }, addRoutes],
    ['set after it', {}, (app) => addRoutes(app.setValidatorCompiler(refusing))],
    [
      'made by a factory',
      { server: { schemaController: { compilersFactory: { buildValidator: () => refusing } } } },
      addRoutes,
    ],
  ])('keep the schemas that do not reach the catalog: %s', async (_, options, add) => {
    const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warning.mockRestore());
    const answers = await answersOf(await serverWith(schemas, add, options), requests);
    expect(warning.mock.calls).toEqual([
      [expect.stringContaining("not by the server's own compiler"), 'SchemaCatalogWarning'],
    ]);
    expect(answers).toMatchObject([
      [400, { message: 'by its own' }],
      [200, { a: 1 }],
      [400, { message: expect.stringContaining("'a'") }],
    ]);
  });

  test('get a response schema that stands alone', async () => {
    const server = await serverWith(schemas, (app) =>
      addRoutes(
        app.setSerializerCompiler(
          ({ schema }) =>
            () =>
              JSON.stringify(schema),
        ),
      ),
    );
    expect((await answersOf(server, [{ payload: { a: 1 } }]))[0][1].definitions.p).toMatchObject({ required: ['a'] });
  });
});

test.each([
  [{ body: { $ref: `${X}p#/properties/b` } }, 'has nothing at'],
  [{ response: { 200: { $ref: `${X}q` } } }, `Did you mean ${X}p`],
  [{ querystring: { $ref: `${X}api` } }, 'not a schema'],
])('%j stops the server, with the reason', async (schema, reason) => {
  const schemas = [...asP(object({ a: TEXT })), { ...DESCRIBE['OpenAPI 3.0']({}), $id: `${X}api` }];
  await expect(serverWith(schemas, (app) => app.post('/', { schema }, () => ''))).rejects.toThrow(reason);
});

test.each([
  [{ payload: 'request' }, undefined, 200, 0],
  [{}, undefined, 400, 0],
  [{}, { payload: 'request' }, 200, 1],
])(
  "the payload is the config's, %j, and another, %j, gets a warning",
  async (configured, validator, status, warnings) => {
    const app = project({
      'schema-catalog.config.json': { validator: configured },
      'schemas/p.json': asP(object({ id: { ...NUMBER, readOnly: true } }, { required: ['id'] }))[0],
    });
    vi.spyOn(process, 'cwd').mockReturnValue(app.cwd);
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const server = Fastify();
    onTestFinished(() => vi.restoreAllMocks() && server.close());
    await server.register(schemaCatalog, { validator });
    server.post('/', { schema: { body: P } }, () => 'done');
    expect((await answersOf(server, [{ payload: {} }]))[0][0]).toBe(status);
    expect(warn.mock.calls.filter(([message]) => /payload/.test(message))).toHaveLength(warnings);
  },
);

test('headers get the defaults of their alternative too', async () => {
  const tagged = (tag, more) => object({ 'x-kind': { const: tag }, ...more }, { required: ['x-kind'] });
  const server = await serverWith(
    asP({ oneOf: [tagged('a', { 'x-n': { ...NUMBER, default: 1 } }), tagged('b')] }),
    (app) => app.get('/', { schema: { headers: P } }, (request) => [request.headers['x-n'] ?? null]),
  );
  const answers = await answersOf(server, [{ headers: { 'X-Kind': 'a' } }, { headers: { 'X-Kind': 'b' } }]);
  expect(answers).toEqual([
    [200, [1]],
    [200, [null]],
  ]);
});
