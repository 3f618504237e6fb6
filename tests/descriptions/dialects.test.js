import { bundle, compile, createCatalog, dereference } from '@schema-catalog/core';
import { addToAjv } from '@schema-catalog/core/ajv';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { answering, DESCRIBE, pointerTo } from '../support/descriptions.js';
import { DRAFT_04, DRAFT_07, DRAFT_2020, thrownBy, X } from '../support/project.js';

const API = `${X}api.yaml`;
const catalogOf = (description, options, others) =>
  createCatalog({ schemas: { [API]: description, ...others }, ...options });

/** The verdicts of a component, which have to be those of every output made from it too. */
function verdicts(kind, schemas, values, options) {
  const catalog = catalogOf(DESCRIBE[kind](schemas), options);
  const ref = API + pointerTo(kind, 'A');
  const found = values.map(compile(catalog, ref).is);
  const user = { $schema: DRAFT_2020, $ref: ref };
  for (const output of [
    bundle(catalog, ref),
    dereference(catalog, ref),
    bundle(catalog, user),
    bundle(catalog, user, { pointers: true }),
  ])
    expect(values.map(compile(createCatalog(), output).is)).toEqual(found);
  return found;
}

const TEXT = { type: 'string' };
const B = { $ref: '#/components/schemas/B' };

describe('nullable', () => {
  test.each([
    ['OpenAPI 3.0', { type: 'string', nullable: true }, true, true],
    ['OpenAPI 3.0', { type: 'string', nullable: false }, false, false],
    ['OpenAPI 3.0', { type: 'string', enum: ['a'], nullable: true }, false, true],
    ['OpenAPI 3.0', { type: 'string', enum: ['a', null], nullable: true }, true, true],
    ['OpenAPI 3.0', { allOf: [B], nullable: true }, false, true],
    ['OpenAPI 3.0', { type: 'string', allOf: [B], nullable: true }, false, true],
    ['OpenAPI 3.0', { ...B, nullable: true }, false, true],
    ['OpenAPI 3.0', { oneOf: [B, { type: 'array', items: {} }], nullable: true }, false, true],
    ['OpenAPI 3.0', { type: 'string', 'x-nullable': true }, false, false],
    ['Swagger 2.0', { type: 'string', 'x-nullable': true }, true, true],
    ['Swagger 2.0', { $ref: '#/definitions/B', 'x-nullable': true }, false, true],
    ['Swagger 2.0', { type: 'string', nullable: true }, false, true],
    ['OpenAPI 3.1', { type: 'string', nullable: true }, false, true],
    ['OpenAPI 3.1', { const: 'a', nullable: true }, false, true],
    ['AsyncAPI 3', { type: 'string', nullable: true }, false, true],
  ])('in %s, %j lets null pass: %s, and leniently: %s', (kind, A, strict, lenient) => {
    expect(verdicts(kind, { A, B: TEXT }, [null, 'a', 1])).toEqual([strict, true, false]);
    expect(verdicts(kind, { A, B: TEXT }, [null, 'a', 1], { nullable: 'lenient' })).toEqual([lenient, true, false]);
  });

  test('leaves the errors of a lenient schema where they are written', () => {
    const schemas = { A: { allOf: [B], nullable: true }, B: { type: 'string', minLength: 2 } };
    const { validate } = compile(
      catalogOf(DESCRIBE['OpenAPI 3.0'](schemas), { nullable: 'lenient' }),
      `${API}#/components/schemas/A`,
    );
    expect(validate('a').errors).toMatchObject([{ keywordLocation: '/allOf/0/$ref/minLength' }]);
    expect(validate(1).errors).toMatchObject([{ message: 'must be null or a string with minLength 2' }]);
  });

  test('is read by a dialect that is named for plain files', () => {
    const catalog = createCatalog({
      dialect: 'openapi-3.0',
      schemas: { [`${X}a`]: { type: 'string', nullable: true } },
    });
    expect([catalog.resolve(`${X}a`).dialect, compile(catalog, `${X}a`).is(null)]).toEqual(['openapi-3.0', true]);
  });
});

test.each([
  ['OpenAPI 3.0', { minimum: 1, exclusiveMinimum: true }, [1, 2], [false, true]],
  ['OpenAPI 3.0', { ...B, maxLength: 1 }, ['abc', 1], [true, false]],
  ['OpenAPI 3.0', { id: 'other', properties: { b: B } }, [{ b: 'a' }, { b: 1 }], [true, false]],
  ['OpenAPI 3.1', { ...B, maxLength: 1 }, ['abc', 'a'], [false, true]],
  ['OpenAPI 3.1', { prefixItems: [B], items: false }, [['a'], ['a', 1]], [true, false]],
  [
    'OpenAPI 3.1',
    { $schema: DRAFT_04, minimum: 1, exclusiveMinimum: true, properties: { b: B } },
    [1, 2, { b: 1 }],
    [false, true, false],
  ],
  ['Swagger 2.0', { type: 'file' }, ['a'], [true]],
  ['AsyncAPI 2', { exclusiveMinimum: 1, if: { const: 5 }, then: false }, [1, 2, 5], [false, true, false]],
  ['AsyncAPI 2', { $id: 'lightMeasured', properties: { b: B } }, [{ b: 'a' }, { b: 1 }], [true, false]],
  ['AsyncAPI 3', { schemaFormat: 'application/schema+yaml;version=draft-07', schema: B }, ['a', 1], [true, false]],
  [
    'AsyncAPI 3',
    { schemaFormat: 'application/vnd.oai.openapi;version=3.0.0', schema: { ...TEXT, nullable: true } },
    [null, 1],
    [true, false],
  ],
  [
    'OpenAPI 3.0',
    { type: 'integer', format: 'int32' },
    [2 ** 31 - 1, 2 ** 31, -(2 ** 31), -(2 ** 31) - 1],
    [true, false, true, false],
  ],
  [
    'OpenAPI 3.1',
    { format: 'int64', minimum: 0 },
    [2 ** 62, 2 ** 64, 1.5, -1, 'text'],
    [true, false, false, false, true],
  ],
  [
    'Swagger 2.0',
    { type: 'string', format: 'byte', pattern: '^[^Z]*$' },
    ['YQ==', '', 'YQ=', 'Y===', 'a b!', 'ZZZZ'],
    [true, true, false, false, false, false],
  ],
  [
    'OpenAPI 3.0',
    { oneOf: [{ required: ['a'] }, { required: ['b'] }], discriminator: { propertyName: 'kind' } },
    [{ a: 1 }, { kind: 'B' }],
    [true, false],
  ],
])('in %s, %j is read as its specification says', (kind, A, values, expected) => {
  expect(verdicts(kind, { A, B: TEXT }, values)).toEqual(expected);
});

test('the formats of descriptions are not checked elsewhere, nor when formats are off', () => {
  const catalog = catalogOf(DESCRIBE['OpenAPI 3.0']({ A: { format: 'int32' } }));
  const ref = `${API}#/components/schemas/A`;
  expect(
    [
      compile(catalog, { format: 'int32' }),
      compile(catalog, ref, { formats: false }),
      compile(catalog, ref, { formats: { int32: false } }),
    ].map(({ is }) => is(2 ** 40)),
  ).toEqual([true, true, true]);
});

test.each([
  ['Swagger 2.0', {}, 'swagger-2.0'],
  ['Swagger 2.0', { swagger: 2 }, 'swagger-2.0'],
  ['OpenAPI 3.0', { openapi: 3 }, 'openapi-3.0'],
  ['OpenAPI 3.2', {}, 'openapi-3.1'],
  ['OpenAPI 3.1', { jsonSchemaDialect: DRAFT_07 }, 'draft-07'],
  ['OpenAPI 3.1', { jsonSchemaDialect: 'https://spec.openapis.org/oas/3.1/dialect/base' }, 'openapi-3.1'],
  ['OpenAPI 3.1', { $schema: 'https://spec.openapis.org/oas/3.1/schema/2022-10-07' }, 'openapi-3.1'],
  ['AsyncAPI 2', {}, 'draft-07'],
])('%s with %j has the dialect %s', (kind, more, dialect) => {
  const catalog = catalogOf(DESCRIBE[kind]({ A: TEXT }, more));
  expect(catalog.resolve(API + pointerTo(kind, 'A')).dialect).toBe(dialect);
  expect(catalog.ids()).toEqual([API]);
});

test.each([{ swagger: '1.2' }, { asyncapi: '1.0.0' }, { openapi: 'three' }])(
  'the version %j is refused',
  (description) => {
    expect(thrownBy(() => catalogOf(description).resolve(API)).code).toBe('unknown-dialect');
  },
);

test('a schema in an unknown dialect is refused, and the others beside it are not', () => {
  const catalog = catalogOf(DESCRIBE['OpenAPI 3.1']({ A: { $schema: `${X}unheard-of` }, B: TEXT }));
  expect(thrownBy(() => compile(catalog, `${API}#/components/schemas/A`)).code).toBe('unknown-dialect');
  expect(compile(catalog, API + B.$ref).is('a')).toBe(true);
});

test('a schema is found by anchor, by its own id, by $self, and under a path', () => {
  const schemas = { A: { $anchor: 'a', const: 1 }, B: { $id: `${X}b`, const: 2 } };
  const catalog = catalogOf(
    DESCRIBE['OpenAPI 3.2'](schemas, { $self: `${X}self`, paths: { '/c': answering({ $id: 'c', const: 3 }) } }),
  );
  const refs = [`${X}self#a`, `${X}b`, `${X}c`, `${API}#/paths/~1c/get/responses/200/content/application~1json/schema`];
  expect(refs.map((ref) => [1, 2, 3].find(compile(catalog, ref).is))).toEqual([1, 2, 3, 3]);
});

describe('what is no schema', () => {
  const pets = DESCRIBE['OpenAPI 3.0']({ A: TEXT, B: TEXT }, { paths: { '/b': answering(B) } });
  const events = DESCRIBE['AsyncAPI 2'](
    {},
    {
      components: {
        messages: {
          M: { payload: TEXT },
          Avro: { schemaFormat: 'application/vnd.apache.avro;version=1.9.0', payload: { type: 'record' } },
        },
      },
    },
  );

  test.each([
    [pets, '', 'an API description', '#/components/schemas/A, #/components/schemas/B.'],
    [pets, '#/paths/~1b', 'a path item', 'are #/components/schemas/B.'],
    [pets, '#/components/schemas', 'a collection of schema objects', '#/components/schemas/A'],
    [pets, '#/info', 'an info object', '#/components/schemas/A'],
    [events, '#/components/messages/M', 'a message', '#/components/messages/M/payload'],
  ])('is refused, with the schemas nearby: %#', (description, pointer, what, nearby) => {
    const catalog = catalogOf(description);
    const uses = [
      () => compile(catalog, API + pointer),
      () => dereference(catalog, API + pointer),
      () => bundle(catalog, { items: { $ref: API + pointer } }),
    ];
    for (const use of uses)
      expect(thrownBy(use).diagnostics).toMatchObject([
        {
          code: 'invalid-schema',
          message: expect.stringContaining(`is ${what}, not a schema`),
          hint: expect.stringContaining(nearby),
        },
      ]);
  });

  test('includes a schema in another language', () => {
    expect(thrownBy(() => compile(catalogOf(events), `${API}#/components/messages/Avro/payload`)).message).toContain(
      'apache.avro',
    );
    const wrapped = DESCRIBE['AsyncAPI 3']({
      A: { schemaFormat: 'application/vnd.google.protobuf', schema: 'message A {}' },
    });
    expect(thrownBy(() => compile(catalogOf(wrapped), `${API}#/components/schemas/A`)).code).toBe('unknown-dialect');
  });
});

describe('a file without $schema', () => {
  const description = DESCRIBE['OpenAPI 3.0']({ A: { $ref: 'pet' } });
  const files = {
    [`${X}pet`]: { properties: { name: { $ref: 'name' } } },
    [`${X}name`]: { type: 'string', nullable: true },
  };
  const dialectOf = (others) => catalogOf(description, {}, { ...files, ...others }).resolve(`${X}name`).dialect;

  test('has the dialect of the description that reaches it, whichever is asked for first', () => {
    expect(dialectOf()).toBe('openapi-3.0');
  });

  test('stays as it is if a plain schema, or a description of another dialect, reaches it too', () => {
    expect(dialectOf({ [`${X}plain`]: { $schema: DRAFT_07, $ref: 'pet' } })).toBe('2020-12');
    expect(dialectOf({ [`${X}other`]: DESCRIBE['AsyncAPI 3']({ A: { $ref: 'name' } }) })).toBe('2020-12');
  });

  test('keeps its meaning if it has an id', () => {
    expect(dialectOf({ [`${X}name`]: { $id: `${X}name`, const: 'a' } })).toBe('2020-12');
  });

  test('has that dialect when a loader supplies it', async () => {
    const all = {
      [API]: { ...description, paths: { '/a': { $ref: 'path' } } },
      [`${X}path`]: answering({ $ref: 'other' }),
      [`${X}other`]: TEXT,
      ...files,
    };
    const catalog = createCatalog({ loaders: [async (uri) => all[uri]] });
    await catalog.load(API);
    expect(compile(catalog, `${API}#/components/schemas/A`).is({ name: null })).toBe(true);
    expect(Object.keys(bundle(catalog, API).components.schemas)).toEqual(['A', 'other', 'name']);
  });
});

test('Ajv takes a component in strict mode, with its verdicts', () => {
  const A = {
    type: 'object',
    'x-team': 'pets',
    xml: { name: 'a' },
    example: {},
    discriminator: { propertyName: 'b' },
    properties: { b: { ...TEXT, nullable: true }, c: { allOf: [B], nullable: true } },
  };
  const validate = addToAjv(
    new Ajv({ allowUnionTypes: true }),
    catalogOf(DESCRIBE['OpenAPI 3.0']({ A, B: TEXT })),
    `${API}#/components/schemas/A`,
  );
  expect([{ b: null }, { c: null }].map((each) => validate(each))).toEqual([true, false]);
});

describe('payload', () => {
  const schemas = {
    Id: { type: 'integer', readOnly: true },
    Base: { properties: { id: { $ref: '#/components/schemas/Id' }, secret: { writeOnly: true }, name: TEXT } },
    Needs: { required: ['id', 'secret', 'name'] },
    A: {
      allOf: [{ $ref: '#/components/schemas/Base' }, { $ref: '#/components/schemas/Needs' }],
      properties: { other: { $ref: '#/components/schemas/Needs' } },
    },
  };
  const missing = (payload, data) =>
    compile(catalogOf(DESCRIBE['OpenAPI 3.0'](schemas)), `${API}#/components/schemas/A`, { payload })
      .validate(data)
      .errors.map((each) => `${each.instanceLocation}/${each.cause}`)
      .sort();

  test('lifts required from the properties of the other direction, across allOf', () => {
    expect(missing(undefined, {})).toEqual(['/id', '/name', '/secret']);
    expect(missing('request', {})).toEqual(['/name', '/secret']);
    expect(missing('response', {})).toEqual(['/id', '/name']);
  });

  const id = { readOnly: true };
  test.each([
    [{ properties: { id }, oneOf: [{ required: ['id'] }, { required: ['name'] }] }, { name: 'a' }],
    [{ properties: { id }, oneOf: [{ required: ['id', 'size'] }, { required: ['id', 'name'] }] }, { name: 'a' }],
    [{ if: { properties: { id }, required: ['id'] }, then: { required: ['etag'] } }, {}],
    [{ not: { properties: { a: { properties: { id }, required: ['id'] } } } }, { a: {} }],
  ])('lifts it only where that lets more pass: %j', (schema, data) => {
    expect(compile(createCatalog(), schema, { payload: 'request' }).is(data)).toBe(true);
  });

  test('does not lift it where the same schema stands without the mark, nor under not', () => {
    expect(missing('request', { name: 'a', secret: 1, other: { name: 'a', secret: 1 } })).toEqual(['/other/id']);
    const { is } = compile(
      createCatalog(),
      { properties: { id: { readOnly: true } }, not: { required: ['id'] } },
      { payload: 'request' },
    );
    expect([is({}), is({ id: 1 })]).toEqual([true, false]);
  });
});

test('load follows a pointer from beneath an id in AsyncAPI, as compile does', async () => {
  const A = { $id: 'A', properties: { b: { $ref: '#/components/schemas/B' } } };
  const catalog = catalogOf(DESCRIBE['AsyncAPI 3']({ A, B: { type: 'string' } }));
  await catalog.load(`${API}#/components/schemas/A`);
  expect(compile(catalog, `${API}#/components/schemas/A`).is({ b: 1 })).toBe(false);
});

test('a circular schema that is registered under an id ends in limit-exceeded', () => {
  const schema = { $id: `${X}a`, properties: {} };
  schema.properties.self = schema;
  const use = () => compile(createCatalog({ schemas: { [`${X}a`]: schema } }), `${X}a`);
  expect(thrownBy(use).code).toBe('limit-exceeded');
});
