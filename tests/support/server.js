import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A server on loopback for the length of a test. A route is a body, or a function of the response. */
export async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    const route = routes[request.url];
    if (typeof route === 'function') route(response);
    else if (route === undefined) response.writeHead(404).end();
    else response.end(typeof route === 'string' || Buffer.isBuffer(route) ? route : JSON.stringify(route));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(close);
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, routes, close };
}

export const redirectTo = (location) => (response) => response.writeHead(302, { location }).end();

/** A port on loopback that was free a moment ago. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
