import { createCatalog } from '@schema-catalog/core';
import schemaCatalog from '@schema-catalog/core/fastify';
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';

/** A server that has some schemas from the catalog, or with `plain` from `addSchema`. */
export async function serverWith(schemas, addRoutes, { plain, server: options, validator, before } = {}) {
  const server = Fastify(options);
  onTestFinished(() => server.close());
  await before?.(server);
  if (plain) for (const schema of schemas) server.addSchema(schema);
  else await server.register(schemaCatalog, { catalog: createCatalog({ schemas }), validator });
  await addRoutes(server);
  await server.ready();
  return server;
}

/** The status and the body of each answer. */
export async function answersOf(server, requests) {
  const answers = [];
  for (const request of requests) {
    const { statusCode, body } = await server.inject({
      method: request.payload === undefined ? 'GET' : 'POST',
      url: '/',
      ...request,
    });
    answers.push([statusCode, /^[[{]/.test(body) ? JSON.parse(body) : body]);
  }
  return answers;
}
