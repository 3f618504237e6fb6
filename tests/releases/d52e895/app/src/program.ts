// Written against the release, and never changed to suit a later one.

import type * as types from 'virtual:schema-catalog/types';
import { Ajv } from 'ajv';
import Fastify from 'fastify';
import {
  basicOutput,
  bundle,
  type Catalog,
  CatalogError,
  type CompileOptions,
  type Config,
  compile,
  createCatalog,
  type Diagnostic,
  dereference,
  generateCatalog,
  httpLoader,
  type Loader,
  loadCatalog,
  type Resolved,
  type Schema,
  type ValidationError,
  type Validator,
} from 'schema-catalog';
import { addToAjv, ajvLoadSchema } from 'schema-catalog/ajv';
import fastifyPlugin from 'schema-catalog/fastify';

const ORDER = 'https://shop.example/orders/order.json';

const country: types.Country = 'GB';
const postcode: types.Postcode = 'LS1';
const home: types.StandardsAddress = { city: 'Leeds', country, postcode };
const price: types.Money = { amount: 19.99 };
const line: types.OrderLine = { price };
const tag: types.Tag = 'new';
const order: types.Order = { home, lines: [line], tag };
export type Others = [
  types.BillingAddress,
  types.DataType,
  types.Schema40,
  types.Schema40Patient,
  types.Text,
  types.Uuid,
];

const config: Config = { strict: true };
const catalog: Catalog = await loadCatalog({ ...config, cwd: '.', loaders: [httpLoader({ allow: [] })], cache: true });
const resolved: Resolved = catalog.resolve('#line', catalog.resolve('https://legacy.example/order.json'));

const options: CompileOptions = {
  coerce: 'array',
  defaults: true,
  formats: { uuid: false },
  maxDepth: 9,
  maxErrors: 5,
};
const validator: Validator<types.Order> = compile(catalog, ORDER, options);
const refusal = validator.validate({ home: { country: 'FR' }, tag: 'x' });
const errors: ValidationError[] = refusal.errors ?? [];

const loader: Loader = async (uri) => (uri === 'urn:even' ? { even: true } : undefined);
const inMemory = createCatalog({ schemas: { 'urn:list': { items: { $ref: 'urn:even' } } }, loaders: [loader] });
await inMemory.load('urn:list');
const even = compile(inMemory, 'urn:list', {
  keywords: { even: (value: number) => value % 2 === 0 || 'must be even' },
});

const alone: Schema[] = [
  bundle(catalog, ORDER),
  bundle(catalog, ORDER, { pointers: true }),
  dereference(catalog, ORDER, { cycles: 'error' }),
];

let diagnostics: Diagnostic[] = [];
try {
  catalog.resolve('https://shop.example/nothing.json');
} catch (thrown) {
  if (thrown instanceof CatalogError) diagnostics = thrown.diagnostics;
}

const server = Fastify();
await server.register(fastifyPlugin, { catalog, validator: { formats: false } });
server.post('/', { schema: { body: { $ref: ORDER } } }, () => 'taken');
const statusFor = async (payload: object) => (await server.inject({ method: 'POST', url: '/', payload })).statusCode;

console.log(
  JSON.stringify({
    ids: catalog.ids(),
    resolved: [resolved.uri, resolved.dialect, catalog.find('https://hosted.example/tag.json') !== undefined],
    valid: [validator.is(order), validator.assert({ home }).gift, validator['~standard'].version],
    errors: errors.map((each) => [each.keyword, each.instanceLocation, each.absoluteKeywordLocation]),
    basic: basicOutput(refusal).errors?.length,
    custom: even.validate([1]).errors?.[0]?.message,
    alone: alone.map((schema) => [order, {}].map(compile(createCatalog(), schema).is)),
    codes: diagnostics.map((each) => each.code),
    changed: (await generateCatalog({ check: true })).changed,
    ajv: [
      addToAjv(new Ajv({ strict: false, logger: false }), catalog, ORDER)({ home }),
      (await new Ajv({ loadSchema: ajvLoadSchema(catalog) }).compileAsync({ $ref: 'https://shop.example/data.json' }))(
        1.5,
      ),
    ],
    fastify: [await statusFor(order), await statusFor({})],
  }),
);
