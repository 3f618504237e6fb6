import { randomUUID } from 'node:crypto';
import type { Parcel } from 'virtual:schema-catalog/types';
import swagger from '@fastify/swagger';
import schemaCatalog, { type SchemaCatalogTypeProvider } from '@schema-catalog/core/fastify';
import Fastify from 'fastify';

const PARCEL = { $ref: 'https://shop.example/parcel.json' } as const;
const SEARCH = { $ref: 'https://shop.example/parcel-search.json' } as const;
const WITH_ID = {
  type: 'object',
  properties: { id: { $ref: 'https://acme.example/standards/uuid.json' } },
  required: ['id'],
} as const;

export async function createServer() {
  const server = Fastify().withTypeProvider<SchemaCatalogTypeProvider>();
  await server.register(schemaCatalog);
  await server.register(swagger, {
    openapi: { openapi: '3.1.0', info: { title: 'Parcels', version: '1.0.0' } },
    // Names each component after its id, not def-0, def-1 and so on.
    refResolver: { buildLocalReference: ({ $id }) => `${$id}`.replace(/^.*\/|\.json$/g, '') },
  });

  const parcels = new Map<string, Parcel>();

  server.post('/parcels', { schema: { body: PARCEL, response: { 201: WITH_ID } } }, (request, reply) => {
    const id = randomUUID();
    parcels.set(id, request.body);
    reply.code(201).send({ id });
  });

  server.get(
    '/parcels',
    { schema: { querystring: SEARCH, response: { 200: { type: 'array', items: PARCEL } } } },
    ({ query }) =>
      [...parcels.values()].filter(({ to }) => !query.country || to.country === query.country).slice(0, query.limit),
  );

  server.get('/parcels/:id', { schema: { params: WITH_ID, response: { 200: PARCEL } } }, (request, reply) => {
    const parcel = parcels.get(request.params.id);
    if (parcel) reply.send(parcel);
    else reply.callNotFound();
  });

  server.get('/openapi.json', { schema: { hide: true } }, () => server.swagger());
  return server;
}
