import swagger from '@fastify/swagger';
import { compile, createCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import { DESCRIBE, danglingRefs, officialErrors } from '../support/descriptions.js';
import { answersOf, serverWith } from '../support/fastify.js';
import { DRAFT_04, DRAFT_2020, X } from '../support/project.js';

const SCHEMAS = [
  { $schema: DRAFT_04, id: `${X}count`, type: 'integer', minimum: 0, exclusiveMinimum: true },
  { $id: 'urn:acme:tag', type: 'string', maxLength: 3, $comment: 'short' },
  {
    $id: `${X}page`,
    type: 'object',
    properties: { page: { $ref: 'count', description: 'Which' } },
    required: ['page'],
  },
  {
    $schema: DRAFT_2020,
    $id: `${X}query`,
    $ref: 'page',
    properties: { tags: { type: 'array', items: { $ref: 'urn:acme:tag' } } },
    unevaluatedProperties: false,
  },
  {
    $schema: DRAFT_2020,
    $id: `${X}order`,
    type: 'object',
    properties: {
      price: { $ref: '#/$defs/price' },
      next: { $ref: '#' },
      kind: { const: 'order' },
      tag: { $ref: 'urn:acme:tag' },
      pet: { $ref: 'api#/components/schemas/Pet' },
      point: { type: 'array', prefixItems: [{ type: 'number' }] },
    },
    $defs: { price: { $anchor: 'price', type: 'number', exclusiveMinimum: 0, examples: [1] } },
  },
  { ...DESCRIBE['OpenAPI 3.0']({ Pet: { type: 'object', properties: { name: { type: 'string' } } } }), $id: `${X}api` },
];
const to = (name) => ({ $ref: X + name });

function addRoutes(app) {
  app.addSchema({ $id: 'offer', type: 'object', properties: { price: to('order#price') } });
  app.get(
    '/orders/:page',
    {
      schema: {
        params: to('page'),
        querystring: to('query'),
        headers: to('page'),
        response: { 200: { type: 'array', items: to('order') } },
      },
    },
    () => [],
  );
  app.register(async (inner) => {
    const response = { 200: { description: 'Taken', headers: { 'x-count': to('count') }, ...to('order') } };
    inner.post('/orders', { schema: { body: to('order'), response } }, (request) => ({
      kind: request.validateInput({ price: 0 }, { $ref: 'offer#' }) ? 'wrong' : 'order',
    }));
    inner.post('/offers', { schema: { body: { $ref: 'offer#' } } }, () => '');
  });
}

describe.each([
  ['Swagger 2.0', {}],
  ['OpenAPI 3.0', { openapi: {} }],
  ['OpenAPI 3.1', { openapi: { openapi: '3.1.0' }, decorator: 'docs' }],
])('%s', (kind, options) => {
  test.each(['before', 'after'])(
    'is whole and valid when @fastify/swagger is registered %s the plugin',
    async (order) => {
      const register = (app) => app.register(swagger, options);
      const server = await serverWith(
        SCHEMAS,
        async (app) => {
          if (order === 'after') await register(app);
          addRoutes(app);
        },
        { before: order === 'before' ? register : undefined },
      );
      const document = JSON.parse(JSON.stringify(server[options.decorator ?? 'swagger']()));
      expect([...officialErrors(document), ...danglingRefs(document)]).toEqual([]);

      const { parameters } = document.paths['/orders/{page}'].get;
      expect(
        parameters.map((each) => `${each.in} ${each.name} ${each.required} ${(each.schema ?? each).type}`).sort(),
      ).toEqual([
        'header page true integer',
        'path page true integer',
        'query page true integer',
        'query tags false array',
      ]);
      const body = kind === 'Swagger 2.0' ? 'parameters/0' : 'requestBody/content/application~1json';
      const { is } = compile(
        createCatalog({ schemas: { [`${X}made`]: document } }),
        `${X}made#/paths/~1orders/post/${body}/schema`,
      );
      const orders = [
        { price: 0.5, next: { kind: 'order' } },
        { price: 0 },
        { next: { tag: 'long' } },
        { kind: 'other' },
        { pet: { name: 1 } },
      ];
      expect(orders.map(is)).toEqual([true, false, false, false, false]);
      expect(
        await answersOf(server, [
          { url: '/orders', payload: {} },
          { url: '/orders', payload: { point: ['a'] } },
        ]),
      ).toMatchObject([
        [200, { kind: 'order' }],
        [400, {}],
      ]);
    },
  );
});
