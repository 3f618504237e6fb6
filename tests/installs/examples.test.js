import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { buildExamples, exampleFolder, isolatedOutput } from '../../scripts/examples.js';
import { openPage } from '../support/browser.js';
import { danglingRefs, officialErrors } from '../support/descriptions.js';
import { checkout, eventually, Folder, project, run, start } from '../support/project.js';
import { serve } from '../support/server.js';

beforeAll(() => buildExamples());

/** An example's output in a folder with nothing else in it. */
function isolated(name) {
  const folder = project();
  folder.remove('package.json');
  return new Folder(isolatedOutput(name, folder.cwd));
}

test('the fragment package has validators for a consumer that knows nothing of this tool', async () => {
  const app = project({
    'node_modules/@example/common-schemas': { link: exampleFolder('common-schemas') },
    'use.js':
      "import { is } from '@example/common-schemas/money'; console.log(is({ amount: 1, currency: 'EUR' }), is({}));",
  });
  expect((await run(process.execPath, ['use.js'], { cwd: app.cwd })).stdout).toBe('true false\n');
});

test("the Vite app's script resolves refs into the fragments and into real packages", async () => {
  const { stdout } = await run(process.execPath, ['node/refs.mjs'], { cwd: isolated('vite-app').cwd });
  for (const uri of [
    'standards/address.json (2020-12)',
    'har-schema/lib/cookie.json (draft-06)',
    'api.schema.json#/definitions/AppIdentifier (draft-07)',
  ]) {
    expect(stdout).toContain(uri);
  }
});

test('the Vite app is typed', async () => {
  const tsc = path.join(checkout, 'node_modules/typescript/bin/tsc');
  expect(await run(process.execPath, [tsc, '-p', exampleFolder('vite-app')])).toMatchObject({ status: 0, stdout: '' });
});

test('the webpack service validates and serves schemas', async () => {
  const service = start(process.execPath, ['main.cjs', '0'], { cwd: isolated('webpack-service').cwd });
  await eventually(() => service.output).toMatch(/^http.*\n/);
  const origin = service.output.trim();
  const pay = (amount) =>
    fetch(`${origin}/payments`, {
      method: 'POST',
      body: JSON.stringify({ id: crypto.randomUUID(), amount: { amount, currency: 'EUR' } }),
    });
  expect((await pay(19.99)).status).toBe(201);
  expect((await (await pay(19.999)).json()).errors).toMatchObject([
    { instanceLocation: '/amount/amount', keyword: 'multipleOf' },
  ]);
  expect(await (await fetch(`${origin}/schemas?id=npm:/har-schema/lib/timings.json`)).json()).toMatchObject({
    $id: 'timings.json#',
  });
});

test("the form validates as one types, under script-src 'self', and asks no other host", async (context) => {
  const page = await openPage(context);
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
  const routes = Object.entries(isolated('vite-app').snapshot()).map(([name, text]) => [
    `/${name}`,
    (response) =>
      response
        .writeHead(200, {
          'content-type': types[path.extname(name)] ?? 'text/plain',
          'content-security-policy': "script-src 'self'",
        })
        .end(text),
  ]);
  const { origin } = await serve(Object.fromEntries(routes));
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => trouble.push(message.text()));
  page.on('request', (request) => request.url().startsWith(origin) || trouble.push(request.url()));
  await page.goto(`${origin}/index.html`);

  const type = (name, text) => page.fill(`[name="${name}"]`, text);
  for (const [name, text] of Object.entries({
    email: 'orders@shop.example',
    'address.street': '1 Canal Street',
    'address.city': 'Leeds',
    'address.postcode': 'ls1',
    'total.amount': '19.999',
  })) {
    await type(name, text);
  }
  await page.selectOption('[name="address.country"]', 'GB');
  await page.selectOption('[name="total.currency"]', 'GBP');
  expect((await page.locator('small').allTextContents()).filter(Boolean)).toEqual([
    'needs capitals and digits',
    'must be a multiple of 0.01',
  ]);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await type('address.postcode', 'LS1 4AP');
  await type('total.amount', '19.99');
  expect(await page.textContent('output')).toBe('Ready: 19.99 GBP to Leeds');
  expect(trouble).toEqual([]);
});

test('the JSON-RPC service validates each method by its schema, and each item of a batch alone', async () => {
  const service = start(process.execPath, ['src/main.js'], {
    cwd: exampleFolder('json-rpc-service'),
    env: { ...process.env, PORT: '0' },
  });
  await eventually(() => service.output).toMatch(/^http.*\n/);
  const post = (body) =>
    fetch(service.output.trim(), { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  const call = (method, params, id) => ({ jsonrpc: '2.0', method, params, id });
  const to = { street: 'a', city: 'b', postcode: 'LS1 4AP', country: 'GB' };
  const batch = [
    call('subtract', [5, 3], 1),
    call('subtract', [5, 'x'], 2),
    call('quoteShipping', { to }, 3),
    call('quoteShipping', { to, kilograms: 99 }, 4),
    call('toString', [], 5),
    call('subtract', [1]),
    7,
  ];
  expect(await (await post(JSON.stringify(batch))).json()).toMatchObject([
    { id: 1, result: 2 },
    { id: 2, error: { code: -32602, data: { errors: [{ instanceLocation: '/1', message: 'must be a number' }] } } },
    { id: 3, result: { amount: 4 } },
    { id: 4, error: { code: -32000 } },
    { id: 5, error: { code: -32601 } },
    { id: null, error: { code: -32600 } },
  ]);
  expect(await (await post('{')).json()).toMatchObject({ error: { code: -32700 } });
  expect(await (await post('[]')).json()).toMatchObject({ error: { code: -32600 } });
  expect((await post(JSON.stringify(call('subtract', [1, 2])))).status).toBe(204);
});

test('the Fastify service is typed, validates by the fragments, and serves the OpenAPI document beside it', async () => {
  const example = new Folder(exampleFolder('fastify-service'));
  expect((await example.cli('types')).status).toBe(0);
  const tsc = path.join(checkout, 'node_modules/typescript/bin/tsc');
  expect(await run(process.execPath, [tsc, '-p', example.cwd])).toMatchObject({ status: 0, stdout: '' });

  const service = start(process.execPath, ['--import', 'tsx', 'src/main.ts'], {
    cwd: example.cwd,
    env: { ...process.env, PORT: '0' },
  });
  await eventually(() => service.output).toMatch(/^http.*\n/);
  const ask = (url, body) =>
    fetch(
      service.output.trim() + url,
      body && { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) },
    );
  const parcel = {
    to: { street: 'a', city: 'b', postcode: 'LS1 4AP', country: 'GB' },
    value: { amount: 19.99, currency: 'GBP' },
  };
  const { id } = await (await ask('/parcels', parcel)).json();
  expect(await (await ask(`/parcels/${id}`)).json()).toEqual(parcel);
  expect(await (await ask('/parcels?country=GB&limit=1')).json()).toEqual([parcel]);
  expect([(await ask('/parcels?country=XX')).status, (await ask('/parcels', { to: parcel.to })).status]).toEqual([
    400, 400,
  ]);

  const document = await (await ask('/openapi.json')).json();
  expect(document).toEqual(example.json('openapi.json'));
  expect([...officialErrors(document), ...danglingRefs(document)]).toEqual([]);
});
