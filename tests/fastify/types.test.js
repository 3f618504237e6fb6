import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout, installed, project, X } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const LINKS = {
  'node_modules/fastify': { link: installed('fastify') },
  'node_modules/@schema-catalog/core': { link: installed('@schema-catalog/core') },
  'node_modules/@types/node': { link: path.join(checkout, 'node_modules/@types/node') },
};

test('the type provider infers each part of a route from its ref', async () => {
  const app = project({
    ...LINKS,
    'schemas/pet.json': {
      $id: `${X}pet`,
      type: 'object',
      properties: { name: { type: 'string' } },
      required: ['name'],
      $defs: { page: { type: 'object', properties: { page: { type: 'integer' } }, required: ['page'] } },
    },
    'src/main.ts': `import type { SchemaCatalogTypeProvider } from '@schema-catalog/core/fastify';
      import Fastify from 'fastify';
      const server = Fastify().withTypeProvider<SchemaCatalogTypeProvider>();
      const page = { $ref: '${X}pet#/$defs/page' } as const;
      server.post('/', { schema: { body: { $ref: '${X}pet#' }, querystring: page, params: page, response: { 200: { type: 'array', items: { $ref: '${X}pet' } } } } }, (request, reply) => {
        const pages: number = request.query.page + request.params.page;
        // @ts-expect-error
        request.body.name.toFixed();
        // @ts-expect-error
        reply.send([{ name: pages }]);
        reply.send([{ name: request.body.name.toUpperCase() }]);
      });
      server.post('/', { schema: { body: { $ref: '${X}unknown' } } }, (request) => {
        // @ts-expect-error
        request.body.name;
      });`,
  });
  expect((await app.cli('types')).status).toBe(0);
  expect(await typeErrors(app, { types: ['node'], lib: ['esnext'] })).toEqual([]);
});

test('with the payload "request", a reply has the type of a response', async () => {
  const properties = { id: { type: 'integer', readOnly: true }, secret: { type: 'string', writeOnly: true } };
  const app = project({
    ...LINKS,
    'schema-catalog.config.json': { validator: { payload: 'request' } },
    'schemas/user.json': {
      $id: `${X}user`,
      type: 'object',
      properties: { ...properties, friends: { type: 'array', items: { $ref: '#' } } },
      required: ['id', 'secret'],
    },
    'src/main.ts': `import type { SchemaCatalogTypeProvider } from '@schema-catalog/core/fastify';
      import Fastify from 'fastify';
      import type { User } from 'virtual:schema-catalog/types';
      const user = { $ref: '${X}user' } as const;
      Fastify().withTypeProvider<SchemaCatalogTypeProvider>().post('/', { schema: { body: user, response: { 200: user } } }, (request, reply) => {
        const sent: User = request.body;
        // @ts-expect-error
        reply.send(sent);
        // @ts-expect-error
        reply.send({ id: 1, friends: [{}] });
        reply.send({ id: sent.secret.length, friends: [{ id: 2 }] });
      });`,
  });
  expect((await app.cli('types')).status).toBe(0);
  expect(await typeErrors(app, { types: ['node'], lib: ['esnext'] })).toEqual([]);
});
