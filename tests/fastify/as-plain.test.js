import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import fc from 'fast-check';
import S from 'fluent-json-schema';
import { expect, test } from 'vitest';
import { answersOf, serverWith } from '../support/fastify.js';
import { X } from '../support/project.js';

// Plain Fastify warns of each headers schema that has a ref.
process.removeAllListeners('warning');

const SCHEMAS = [
  {
    $id: `${X}p`,
    type: 'object',
    properties: { n: { type: 'integer', minimum: 1 }, zip: { type: 'string' } },
    required: ['n'],
  },
];
const P = { $ref: `${X}p` };
const echo = (request) => request.body;

function showingErrors(server) {
  server.setErrorHandler(({ statusCode = 500, message, validation }, _, reply) =>
    reply
      .code(statusCode)
      .type('application/json')
      .send(JSON.stringify({ message: statusCode === 400 && message, validation })),
  );
}

/** The statuses of some requests, whose whole answers have to be those of plain Fastify. */
async function asPlain(addRoutes, requests, options, schemas = SCHEMAS) {
  const answers = [];
  for (const plain of [true, false]) {
    const server = await serverWith(
      schemas,
      (app) => {
        showingErrors(app);
        return addRoutes(app);
      },
      { ...options, plain },
    );
    answers.push(await answersOf(server, requests));
  }
  expect(answers[1]).toEqual(answers[0]);
  return answers[1].map(([status]) => status);
}

const bodies = (...payloads) => payloads.map((payload) => ({ payload }));

test("a request's own validators give a verdict and errors", async () => {
  const handler = (request) => {
    const functions = [request.getValidationFunction('body'), request.compileValidationSchema(P)];
    const found = [
      request.validateInput({}, 'body'),
      request.validateInput({ n: 1 }, 'body'),
      ...functions.map((each) => [each({}), each.errors, each({ n: 1 }), each.errors]),
    ];
    expect(found.slice(0, 2)).toEqual([false, true]);
    return found;
  };
  expect(await asPlain((app) => app.post('/', { schema: { body: P } }, handler), bodies({ n: 1 }))).toEqual([200]);
});

test('an id can be used on a route that has no ref', async () => {
  const handler = (request, reply) => [
    request.validateInput({}, P),
    request.validateInput({ n: '1' }, P),
    reply.serializeInput({ n: 1, secret: 1 }, P),
  ];
  expect(await asPlain((app) => app.get('/', handler), [{}])).toEqual([200]);
});

test("what stands beside a ref keeps the server's formats and keywords", async () => {
  const properties = {
    p: P,
    a: { type: 'string', nullable: true },
    b: { type: 'string', format: 'url' },
    c: { type: 'integer', format: 'int32' },
    d: { type: 'string', format: 'sku' },
    e: { type: 'number', even: true },
  };
  const even = (ajv) => ajv.addKeyword({ keyword: 'even', validate: (_, data) => data % 2 === 0 });
  const server = { ajv: { customOptions: { formats: { sku: /^S/ } }, plugins: [even] } };
  const requests = bodies({ a: null, d: 'S1', e: 2 }, { b: 'no' }, { c: 2 ** 40 }, { d: 'x' }, { e: 1 });
  expect(
    await asPlain((app) => app.post('/', { schema: { body: { type: 'object', properties } } }, echo), requests, {
      server,
    }),
  ).toEqual([200, 400, 400, 400, 400]);
});

test.each([{ maxLenght: 1 }, { type: 'string', format: 'nope' }])(
  '%j beside a ref stops the server, as it would alone',
  async (a) => {
    const start = serverWith(SCHEMAS, (app) =>
      app.post('/', { schema: { body: { type: 'object', properties: { p: P, a } } } }, echo),
    );
    await expect(start).rejects.toThrow(/unknown (keyword|format)/);
  },
);

test("the headers beside a catalog body are Fastify's", async () => {
  const shared = { $id: 'headers', type: 'object', required: ['X-Key'] };
  const addRoutes = (app) => {
    app.addSchema(shared);
    app.post(
      '/',
      { schema: { body: P, headers: { type: 'object', propertyNames: { not: { enum: ['X-Debug'] } } } } },
      echo,
    );
    app.post('/key', { schema: { body: P, headers: shared } }, echo);
  };
  const requests = [
    ['/', {}],
    ['/', { 'X-Debug': '1' }],
    ['/key', { 'X-Key': '1' }],
    ['/key', {}],
  ].map(([url, headers]) => ({ url, headers, payload: { n: 1 } }));
  expect(await asPlain(addRoutes, requests)).toEqual([200, 400, 200, 400]);
});

test('a shared schema keeps what stands beside its ref, also when it is added after the route', async () => {
  const addRoutes = (app) => {
    app.register(async (inner) =>
      inner.post('/', { schema: { body: { $ref: 'zipped#' }, response: { 200: { $ref: 'zipped#' } } } }, echo),
    );
    app.after(() => app.addSchema({ $id: 'zipped', type: 'object', ...P, required: ['zip'] }));
  };
  expect(await asPlain(addRoutes, bodies({ n: 1 }, { n: 1, zip: 'a', other: 1 }))).toEqual([400, 200]);
});

test('forms are coerced', async () => {
  const addRoutes = async (app) => {
    await app.register(formbody);
    await app.register(multipart, { attachFieldsToBody: 'keyValues' });
    app.post('/', { schema: { body: P } }, echo);
    app.post('/typed', { schema: { body: { content: { 'application/x-www-form-urlencoded': { schema: P } } } } }, echo);
  };
  const encoded = (url, payload) => ({
    url,
    payload,
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
  });
  const parts = {
    payload: '--b\r\nContent-Disposition: form-data; name="n"\r\n\r\n5\r\n--b--\r\n',
    headers: { 'content-type': 'multipart/form-data; boundary=b' },
  };
  expect(await asPlain(addRoutes, [encoded('/', 'n=5'), encoded('/', 'n=x'), encoded('/typed', 'n=5'), parts])).toEqual(
    [200, 400, 200, 200],
  );
});

test('fluent-json-schema can refer to an id', async () => {
  const addRoutes = (app) =>
    app.post(
      '/',
      { schema: { body: S.ref(P.$ref), response: { 200: S.object().prop('p', S.ref(P.$ref)) } } },
      ({ body }) => ({ p: body }),
    );
  expect(await asPlain(addRoutes, bodies({ n: 1, other: 1 }, {}))).toEqual([200, 400]);
});

test("an id that only the server's Ajv has is left to it", async () => {
  const server = { ajv: { plugins: [(ajv) => ajv.addSchema({ $id: `${X}own`, type: 'integer' })] } };
  const body = { type: 'object', properties: { p: P, own: { $ref: `${X}own` } } };
  expect(
    await asPlain((app) => app.post('/', { schema: { body } }, echo), bodies({ own: 1 }, { own: [] }), { server }),
  ).toEqual([200, 400]);
});

test('a server that removes all extra properties still does', async () => {
  const server = { ajv: { customOptions: { removeAdditional: 'all' } } };
  expect(
    await asPlain((app) => app.post('/', { schema: { body: P } }, echo), bodies({ n: 1, admin: true }), { server }),
  ).toEqual([200]);
});

test('a default is not filled into itself', async () => {
  const schemas = [{ $id: P.$ref, type: 'object', default: {}, properties: { next: P } }];
  const server = { ajv: { customOptions: { strict: false } } };
  expect(await asPlain((app) => app.post('/', { schema: { body: P } }, echo), bodies({}), { server }, schemas)).toEqual(
    [200],
  );
});

test("a shared id that is a fragment, and one of Ajv's that the catalog refers to, are found", async () => {
  const schemas = [{ $id: P.$ref, type: 'object', properties: { own: { $ref: `${X}own` } } }];
  const server = { ajv: { customOptions: { schemas: [{ $id: `${X}own`, type: 'integer' }] } } };
  const body = { type: 'object', properties: { p: P, file: { $ref: '#file' } } };
  const addRoutes = (app) => app.addSchema({ $id: '#file', type: 'object' }).post('/', { schema: { body } }, echo);
  expect(
    await asPlain(
      addRoutes,
      bodies({ file: {}, p: { own: 1 } }, { file: [] }, { p: { own: {} } }),
      { server },
      schemas,
    ),
  ).toEqual([200, 400, 400]);
});

test('a response with dependencies is served', async () => {
  const schemas = [{ ...SCHEMAS[0], dependencies: { n: { required: ['zip'] }, zip: ['n'] } }];
  expect(
    await asPlain(
      (app) => app.get('/', { schema: { response: { 200: P } } }, () => ({ n: 1, zip: 'a', secret: 1 })),
      [{}],
      {},
      schemas,
    ),
  ).toEqual([200]);
});

const NAMES = ['a', 'b', 'c'];
const scalar = fc.constantFrom(
  { type: 'integer', minimum: 1 },
  { type: 'number', exclusiveMaximum: 5, default: 2 },
  { type: 'string', maxLength: 2 },
  { type: 'string', format: 'date' },
  { type: 'string', nullable: true, pattern: '^a' },
  { type: 'boolean' },
  { type: ['string', 'null'] },
  { enum: ['a', 1, null] },
  { const: 'a' },
);
const leaf = scalar.filter((each) => !('default' in each));
const objectOf = (member) =>
  fc.record(
    {
      type: fc.constant('object'),
      properties: fc.dictionary(fc.constantFrom(...NAMES), member, { noNullPrototype: true }),
      required: fc.subarray(NAMES, { maxLength: 1 }),
    },
    { noNullPrototype: true },
  );
const refs = (...names) => fc.constantFrom(...names.map(($ref) => ({ $ref })));
const anySchema = (ref, inChoices = ref) => {
  const member = fc.oneof(scalar, ref);
  const plain = fc.oneof(leaf, inChoices);
  return fc.oneof(
    member,
    objectOf(member),
    plain.map((items) => ({ type: 'array', items, maxItems: 2 })),
    fc.tuple(fc.constantFrom('anyOf', 'oneOf'), plain, plain).map(([keyword, ...each]) => ({ [keyword]: each })),
  );
};
const value = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, 0, 1, 2.5, 7, 'a', 'abc', '1', '2020-01-01'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...NAMES, 'z'), tie('value'), { noNullPrototype: true }),
  ),
})).value;
const texts = fc.dictionary(fc.constantFrom(...NAMES, 'z'), fc.constantFrom('1', 'a', 'true', '', '2.5', 'abc'), {
  noNullPrototype: true,
});

test('random routes answer random requests as in plain Fastify', async () => {
  const inCatalog = refs(`${X}leaf`, `${X}parts#/definitions/one`);
  const anywhere = fc.oneof(inCatalog, refs(`${X}object`, 'shared#'));
  // Plain Fastify does not start with a default inside an alternative.
  const inChoices = fc.oneof(inCatalog, refs(`${X}fixed`));
  const world = fc.record({
    fixed: objectOf(leaf),
    leaves: fc.tuple(leaf, leaf),
    object: objectOf(anySchema(inCatalog)),
    shared: objectOf(fc.oneof(scalar, inCatalog)),
    body: fc.oneof(anywhere, objectOf(anySchema(anywhere, inChoices))),
    querystring: fc.oneof(refs(`${X}object`, 'shared#'), objectOf(anySchema(inCatalog))),
    headers: objectOf(anySchema(inCatalog)),
    response: anySchema(anywhere, inChoices).filter((each) => !('default' in each)),
    allErrors: fc.boolean(),
    values: fc.array(value, { minLength: 12, maxLength: 12 }),
    queries: fc.array(texts, { minLength: 6, maxLength: 6 }),
  });
  const statuses = new Set();
  const property = fc.asyncProperty(
    world,
    async ({ fixed, leaves, object, shared, body, querystring, headers, response, allErrors, values, queries }) => {
      const schemas = [
        { $id: `${X}leaf`, ...leaves[0] },
        { $id: `${X}parts`, definitions: { one: leaves[1] } },
        { $id: `${X}object`, ...object },
        { $id: `${X}fixed`, ...fixed },
      ];
      const json = (url) =>
        values.map((each) => ({ url, payload: JSON.stringify(each), headers: { 'content-type': 'application/json' } }));
      const addRoutes = (app) => {
        app.addSchema({ $id: 'shared', ...shared });
        app.post('/body', { schema: { body } }, (request) => ({ body: request.body }));
        app.get('/query', { schema: { querystring } }, (request) => ({ ...request.query }));
        app.get('/headers', { schema: { headers } }, (request) => NAMES.map((name) => request.headers[name]));
        app.post('/response', { schema: { response: { 200: response } } }, (request, reply) => ({
          text: reply.serializeInput(request.body, 200),
          ...void reply.code(201),
        }));
      };
      const others = [
        ...queries.map((query) => ({ url: '/query', query })),
        ...queries.map((each) => ({ url: '/headers', headers: each })),
        ...json('/response'),
      ];
      // That a JSON body is not coerced is promised, so there plain Fastify is told not to either.
      for (const [requests, more] of [
        [others, {}],
        [json('/body'), { coerceTypes: false }],
      ]) {
        const server = { ajv: { customOptions: { allErrors, logger: false, ...more } } };
        for (const status of await asPlain(addRoutes, requests, { server }, schemas)) statuses.add(status);
      }
    },
  );
  await fc.assert(property, { seed: 12, numRuns: Number(process.env.RUNS ?? 30), endOnFailure: true });
  expect([...statuses].sort()).toEqual([200, 201, 400, 500]);
});
