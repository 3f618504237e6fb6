import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout, installed, project, X } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

test('the type provider infers each part of a route from its ref', async () => {
  const app = project({
    'node_modules/fastify': { link: installed('fastify') },
    'node_modules/@schema-catalog/core': { link: installed('@schema-catalog/core') },
    'node_modules/@types/node': { link: path.join(checkout, 'node_modules/@types/node') },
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
