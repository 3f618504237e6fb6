// `node dist/main.cjs` shows the refs resolving; `node dist/main.cjs <port>` serves.

import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { validate } from 'schema:https://pay.example/payment.json';
import catalog from 'virtual:schema-catalog';

async function answer(request) {
  const url = new URL(request.url, 'http://localhost');
  if (request.method === 'GET' && url.pathname === '/schemas') {
    const id = url.searchParams.get('id');
    const schema = id ? catalog.find(id) : catalog.ids();
    return schema ? [200, schema] : [404, { message: 'No such schema' }];
  }
  if (request.method !== 'POST' || url.pathname !== '/payments') return [404, { message: 'No such route' }];
  const { valid, value, errors } = validate(await json(request));
  return valid ? [201, value] : [422, { errors }];
}

function serve(port) {
  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request).catch((error) => [400, { message: error.message }]);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  server.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
}

function show() {
  const payment = catalog.resolve('https://pay.example/payment.json');
  for (const { $ref } of Object.values(payment.schema.properties)) {
    const { uri, dialect } = catalog.resolve($ref, payment);
    console.log(`${$ref}\n  -> ${uri === $ref ? 'found' : uri} (${dialect})`);
  }
  const { errors } = validate({ id: '1', amount: { amount: 19.999, currency: 'EUR' }, trace: { send: 1, wait: 2 } });
  console.log('\nA payment, validated across three drafts:');
  for (const { instanceLocation, message } of errors) console.log(`  ${instanceLocation} ${message}`);
}

if (process.argv[2]) serve(Number(process.argv[2]));
else show();
