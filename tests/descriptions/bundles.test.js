import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { bundle, compile, createCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import { answering, DESCRIBE, danglingRefs, officialErrors, pointerTo } from '../support/descriptions.js';
import { DRAFT_04, DRAFT_2020, installed, thrownBy, X } from '../support/project.js';

const API = `${X}api.yaml`;

/** A bundle, which has to be valid and whole. */
function bundled(description, others) {
  const output = bundle(createCatalog({ schemas: { [API]: description, ...others } }), API);
  expect([...officialErrors(output), ...danglingRefs(output)]).toEqual([]);
  return output;
}

const VALUES = [
  null,
  true,
  0,
  1,
  1.5,
  'a',
  'b',
  [],
  [1],
  ['a'],
  ['a', 1],
  {},
  { a: 1 },
  { a: 'a' },
  { a: null },
  { b: 1 },
  { a: 1, b: 1 },
  { a: { a: 1 } },
];
const OLD = ['Swagger 2.0', 'OpenAPI 3.0'];

describe.each(Object.keys(DESCRIBE))('in %s, a schema of the catalog', (kind) => {
  const schemas = [
    [{ type: ['string', 'null'], examples: ['a'], $comment: 'c', deprecated: true, unheardOf: 1 }],
    [{ type: ['string', 'array', 'null'] }],
    [{ type: 'null' }],
    [{ anyOf: [{ $ref: '#/$defs/a' }, { type: 'null' }], $defs: { a: { type: 'string' } } }],
    [{ properties: { a: {} }, anyOf: [{ type: 'null' }, { type: 'object', additionalProperties: false }] }],
    [{ const: 1, enum: [1, 0] }],
    [{ exclusiveMinimum: 0, maximum: 1, exclusiveMaximum: 5 }],
    [{ $schema: DRAFT_04, minimum: 1, exclusiveMinimum: true }],
    [{ type: 'string', nullable: true, 'x-nullable': true }],
    [{ anyOf: [{ type: 'string', enum: ['a'] }, { type: 'null' }] }],
    [{ properties: { a: { $ref: '#' } }, required: [], type: 'object', additionalProperties: false }],
    [{ $ref: '#/$defs/base', unevaluatedProperties: false, $defs: { base: { properties: { a: true } } } }],
    [{ type: 'object', propertyNames: { type: 'string' }, patternProperties: { '^.*$': { type: 'number' } } }],
    [{ $dynamicAnchor: 'n', type: ['object', 'number'], properties: { a: { $dynamicRef: '#n' } } }],
    [{ if: { type: 'string' }, then: { const: 'a' }, else: { type: 'number' } }, ['Swagger 2.0']],
    [{ dependentRequired: { a: ['b'] }, contains: { type: 'string' } }, ['Swagger 2.0']],
    [{ properties: { a: false } }, ['Swagger 2.0']],
    [{ prefixItems: [{ type: 'string' }], items: false }, OLD],
    [{ patternProperties: { '^a': { type: 'string' } } }, OLD],
    [{ anyOf: [{ properties: { a: true } }], unevaluatedProperties: false }, [...OLD, 'AsyncAPI 2', 'AsyncAPI 3']],
  ];

  test.each(schemas)('joins the components with its meaning, or is refused: %j', (body, beyond = []) => {
    const schema = { $schema: DRAFT_2020, ...body, [body.$schema ? 'id' : '$id']: `${X}money.json` };
    const description = DESCRIBE[kind]({ A: { allOf: [{ $ref: 'money.json' }] } });
    const others = { [`${X}money.json`]: schema };
    if (beyond.includes?.(kind)) {
      expect(thrownBy(() => bundled(description, others)).diagnostics).toMatchObject([
        { code: 'untranslatable', file: `${X}money.json` },
      ]);
      return;
    }
    const { is } = compile(
      createCatalog({ schemas: { [API]: bundled(description, others) } }),
      API + pointerTo(kind, 'money'),
    );
    expect(VALUES.filter(is)).toEqual(VALUES.filter(compile(createCatalog(), schema).is));
  });
});

test('the files of a description go where it names them, or under its components', () => {
  const description = DESCRIBE['OpenAPI 3.0'](
    { Dog: { $ref: 'dog.yaml' }, cat: { type: 'string' } },
    { paths: { '/pets': { $ref: 'paths/pets.yaml' }, '/again': { $ref: 'paths/pets.yaml' } } },
  );
  const pet = {
    oneOf: [{ $ref: '../dog.yaml' }, { $ref: '../cat.yaml' }],
    discriminator: { propertyName: 'kind', mapping: { c: '../cat.yaml', d: 'Dog' } },
  };
  const dog = { type: 'object', nullable: true, xml: { name: 'dog' } };
  const output = bundled(description, {
    [`${X}paths/pets.yaml`]: { parameters: [{ $ref: '../shared.yaml#/Limit' }], ...answering(pet) },
    [`${X}shared.yaml`]: {
      Limit: { name: 'limit', in: 'query', required: true, schema: { $ref: '#/Count' } },
      Count: { type: 'integer' },
    },
    [`${X}dog.yaml`]: dog,
    [`${X}cat.yaml`]: { properties: { name: { $ref: 'api.yaml#/components/schemas/cat' } } },
  });
  const to = (name) => ({ $ref: `#/components/schemas/${name}` });
  expect(output.components).toEqual({
    schemas: {
      Dog: dog,
      cat: { type: 'string' },
      cat_2: { properties: { name: to('cat') } },
      Count: { type: 'integer' },
    },
    parameters: { Limit: { name: 'limit', in: 'query', required: true, schema: to('Count') } },
  });
  expect(output.paths['/pets']).toEqual({
    parameters: [{ $ref: '#/components/parameters/Limit' }],
    ...answering({
      oneOf: [to('Dog'), to('cat_2')],
      discriminator: { propertyName: 'kind', mapping: { c: to('cat_2').$ref, d: 'Dog' } },
    }),
  });
  expect(output.paths['/again']).toEqual(output.paths['/pets']);
});

test("AsyncAPI 3's operations still point at its channels and their messages", () => {
  const operation = {
    action: 'send',
    channel: { $ref: 'channel.yaml' },
    messages: [{ $ref: '#/channels/pets/messages/born' }],
  };
  const avro = { schemaFormat: 'application/vnd.apache.avro;version=1.9.0', schema: { $ref: 'pet.avsc' } };
  const output = bundled(
    DESCRIBE['AsyncAPI 3']({ avro }, { operations: { send: operation }, channels: { pets: { $ref: 'channel.yaml' } } }),
    {
      [`${X}channel.yaml`]: { address: 'pets', messages: { born: { $ref: 'born.yaml' } } },
      [`${X}born.yaml`]: { payload: { $ref: 'pet.yaml' } },
      [`${X}pet.yaml`]: { schemaFormat: 'application/schema+json;version=draft-07', schema: { type: 'object' } },
      [`${X}pet.avsc`]: { type: 'record', name: 'Pet', fields: [] },
    },
  );
  expect(output.operations.send).toEqual({ ...operation, channel: { $ref: '#/channels/pets' } });
  expect(output.components.messages.born.payload).toEqual({ $ref: '#/components/schemas/pet' });
  expect(output.components.schemas).toMatchObject({
    pet: { schema: { type: 'object' } },
    avro: { schema: { name: 'Pet' } },
  });
});

test('schemas with ids and dynamic refs keep their meaning in OpenAPI 3.1', () => {
  const description = DESCRIBE['OpenAPI 3.1']({
    List: {
      $id: `${X}list`,
      type: 'array',
      items: { $dynamicRef: '#item' },
      $defs: { any: { $dynamicAnchor: 'item' } },
    },
    Texts: { $id: `${X}texts`, $ref: 'list', $defs: { text: { $dynamicAnchor: 'item', $ref: 'text' } } },
  });
  const catalog = createCatalog({
    schemas: { [API]: bundled(description, { [`${X}text`]: { $schema: DRAFT_2020, type: 'string' } }) },
  });
  const accepted = (name) => [['a'], [1]].map(compile(catalog, `${API}#/components/schemas/${name}`).is);
  expect([accepted('List'), accepted('Texts')]).toEqual([
    [true, true],
    [true, false],
  ]);
});

test('the bundle of one component has only what that reaches', () => {
  const description = DESCRIBE['OpenAPI 3.1']({
    A: { items: { $ref: '#/components/schemas/B' } },
    B: { type: 'string' },
    C: { $ref: 'nowhere' },
  });
  const catalog = createCatalog({ schemas: { [API]: description } });
  expect(bundle(catalog, `${API}#/components/schemas/A`)).toEqual({
    $schema: DRAFT_2020,
    items: { $ref: '#/$defs/B' },
    $defs: { B: { type: 'string' } },
  });
});

test('real descriptions that stand alone are their own bundles', () => {
  const files = ['2.0', '3.0', '3.1'].flatMap((version) => {
    const folder = path.join(installed('@readme/oas-examples'), version, 'json');
    return readdirSync(folder).flatMap((name) => (name.endsWith('.json') ? path.join(folder, name) : []));
  });
  const changed = files.filter((file) => {
    const description = JSON.parse(readFileSync(file, 'utf8'));
    return (
      JSON.stringify(bundle(createCatalog({ schemas: { [API]: description } }), API)) !== JSON.stringify(description)
    );
  });
  expect(files.length).toBeGreaterThan(50);
  expect(changed).toEqual([]);
});

test('what a path of another description knows by name comes along, under the names that the wire has', () => {
  const to = (name) => ({ $ref: `#/components/schemas/${name}` });
  const key = { type: 'apiKey', in: 'header', name: 'key' };
  const schemas = {
    Pet: { discriminator: { propertyName: 'kind' } },
    Cat: { allOf: [to('Pet')] },
    Any: { oneOf: [to('Cat')], discriminator: { propertyName: 'kind' } },
  };
  const { get } = answering({ anyOf: [to('Pet'), to('Any')] });
  const other = DESCRIBE['OpenAPI 3.0'](
    {},
    {
      paths: { '/a': { get: { ...get, security: [{ key: [] }] } } },
      components: { schemas, securitySchemes: { key } },
    },
  );
  const { components } = bundled(
    DESCRIBE['OpenAPI 3.0']({ Cat: {} }, { paths: { '/a': { $ref: 'other#/paths/~1a' } } }),
    { [`${X}other`]: other },
  );
  const discriminator = { mapping: { Cat: to('Cat_2').$ref } };
  expect(components).toMatchObject({
    securitySchemes: { key },
    schemas: { Pet: { discriminator }, Any: { discriminator }, Cat_2: schemas.Cat },
  });
});

test('a lenient nullable is spelt out for readers that are strict', () => {
  const description = DESCRIBE['OpenAPI 3.0']({
    A: { $ref: '#/components/schemas/B', nullable: true },
    B: { type: 'string' },
  });
  const output = bundle(createCatalog({ schemas: { [API]: description }, nullable: 'lenient' }), API);
  expect(officialErrors(output)).toEqual([]);
  expect(
    [null, 'a', 1].map(compile(createCatalog({ schemas: { [API]: output } }), `${API}#/components/schemas/A`).is),
  ).toEqual([true, true, false]);
});
