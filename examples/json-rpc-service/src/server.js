import { fileURLToPath } from 'node:url';
import { compile, loadCatalog } from '@schema-catalog/core';
import Fastify from 'fastify';
import { methods } from './methods.js';

const failure = (id, code, message, data) => ({ jsonrpc: '2.0', id, error: { code, message, data } });

export async function createServer() {
  const catalog = await loadCatalog({ cwd: fileURLToPath(new URL('..', import.meta.url)) });
  const envelope = compile(catalog, 'schemas/request.json');
  // A method without a schema stops the start, not a call.
  const validators = new Map(
    Object.keys(methods).map((name) => [name, compile(catalog, `schemas/methods/${name}.json`, { defaults: true })]),
  );

  async function call({ method, params = {}, id }) {
    const result = validators.get(method)?.validate(params);
    if (!result) return failure(id, -32601, 'Method not found');
    if (!result.valid) return failure(id, -32602, 'Invalid params', { errors: result.errors });
    try {
      return { jsonrpc: '2.0', id, result: await methods[method](result.value) };
    } catch (error) {
      return failure(id, -32000, error.message);
    }
  }

  /** A notification, which has no id, gets no response. */
  async function respond(request) {
    if (!envelope.is(request)) return failure(null, -32600, 'Invalid Request');
    const response = await call(request);
    return 'id' in request ? response : undefined;
  }

  const server = Fastify();
  server.setErrorHandler((error, _, reply) => {
    const unparsed = /^FST_ERR_CTP_(INVALID|EMPTY)_JSON_BODY$/.test(error.code);
    return reply.send(unparsed ? failure(null, -32700, 'Parse error') : error);
  });
  server.post('/', async ({ body }, reply) => {
    if (!Array.isArray(body) || !body.length) return (await respond(body)) ?? reply.code(204).send();
    const responses = (await Promise.all(body.map(respond))).filter(Boolean);
    return responses.length ? responses : reply.code(204).send();
  });
  return server;
}
