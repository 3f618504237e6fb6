import { basicOutput, CatalogError, compile, createCatalog } from '@schema-catalog/core/runtime';
import { describe, expect, test } from 'vitest';
import { thrownBy, X } from '../support/project.js';

const catalog = createCatalog({ schemas: [{ $id: `${X}age`, $defs: { 'a b': { minimum: 0 } } }] });
const errorsOf = (schema, data, options) => compile(catalog, schema, options).validate(data).errors;
const lines = (schema, data, options) =>
  errorsOf(schema, data, options).map((each) => `${each.instanceLocation} ${each.message}`.trim());

test('an error has the documented fields, through a ref', () => {
  expect(errorsOf({ additionalProperties: { items: { $ref: `${X}age#/$defs/a%20b` } } }, { 'a/b': [0, -1] })).toEqual([
    {
      keyword: 'minimum',
      message: 'must be at least 0',
      instanceLocation: '/a~1b/1',
      keywordLocation: '/additionalProperties/items/$ref/minimum',
      absoluteKeywordLocation: `${X}age#/$defs/a%20b/minimum`,
      parameter: 0,
      value: -1,
    },
  ]);
});

test.each([
  [{ type: ['string', 'null'] }, 1, 'must be a string or null'],
  [{ enum: ['a', 'b', 1] }, 2, 'must be one of "a", "b" or 1'],
  [{ required: ['a'] }, {}, 'must have the property "a"', 'a'],
  [{ additionalProperties: false }, { b: 1 }, 'must not have the property "b"', 'b'],
  [
    { unevaluatedProperties: false, anyOf: [{ properties: { a: true } }] },
    { a: 1, b: 1 },
    'must not have the property "b"',
    'b',
  ],
  [{ dependentRequired: { a: ['b'] } }, { a: 1 }, 'must have the property "b", since it has "a"', 'b'],
  [
    { propertyNames: { maxLength: 1 } },
    { ab: 1 },
    'must not have a property named "ab": a name must be a value with maxLength 1',
    'ab',
  ],
  [{ prefixItems: [true], items: false }, [1, 2], 'must not have an item at index 1', 1],
  [
    { uniqueItems: true },
    [{ a: 1, b: 2 }, 1, { b: 2, a: 1 }],
    'must not repeat an item, as the one at index 2 does',
    2,
  ],
  [{ contains: { const: 1 } }, [2], 'must have at least 1 item that is 1'],
  [{ not: { required: ['a'] } }, { a: 1 }, 'must not be an object with "a"'],
  [{ oneOf: [{ minimum: 0 }, { maximum: 5 }] }, 1, 'must match exactly one alternative, but matches 2'],
  [{ format: 'date' }, '2023-02-29', 'must be a valid date'],
  [false, 1, 'is not allowed'],
])('%j says of %j: %s', (schema, data, message, cause) => {
  expect(errorsOf(schema, data).map((each) => [each.message, each.cause, each.value])).toEqual([
    [message, cause, data],
  ]);
});

test('all errors come by default, up to a cap', () => {
  const data = Array(5000).fill({});
  expect(errorsOf({ items: { required: ['a', 'b', 'c'] } }, data)).toHaveLength(100);
  expect(errorsOf({ items: { required: ['a', 'b', 'c'] } }, data, { maxErrors: 1 })).toHaveLength(1);
});

describe('a failed anyOf or oneOf leads with the branch that was meant', () => {
  const shape = (kind, size) => ({
    type: 'object',
    properties: { kind: { const: kind }, [size]: { type: 'number' } },
    required: ['kind', size],
  });
  const shapes = {
    oneOf: [{ $ref: '#/$defs/circle' }, shape('square', 'side')],
    $defs: { circle: shape('circle', 'radius') },
  };

  test('by its tag, even against other signs', () => {
    expect(lines(shapes, { kind: 'square', radius: 1 })).toEqual(['must have the property "side"']);
  });

  test('by its type', () => {
    expect(lines({ anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }] }, [1])).toEqual([
      '/0 must be a string',
    ]);
  });

  test('by its properties, through a nested choice', () => {
    const contact = {
      anyOf: [{ required: ['phone'] }, { properties: { email: { format: 'email' } }, required: ['email'] }],
    };
    expect(lines({ anyOf: [{ type: 'null' }, contact] }, { email: 'x' })).toEqual(['/email must be a valid email']);
  });

  test('and names the alternatives when none stands out', () => {
    expect(lines(shapes, { kind: 'oval' })).toEqual(['/kind must be "circle" or "square"']);
    expect(lines({ anyOf: [{ type: 'string' }, { type: 'null' }] }, 1)).toEqual(['must be a string or null']);
    expect(lines({ anyOf: [{ required: ['a'] }, { required: ['b'] }] }, {})).toEqual([
      'must have the property "a" or "b"',
    ]);
  });
});

test('messages are replaced by keyword, with a template or a function', () => {
  const messages = {
    minimum: '{value} est inférieur à {parameter} {unknown}',
    required: (error) => `${error.cause} manque`,
    type: () => undefined,
  };
  const schema = { required: ['a'], properties: { n: { minimum: 3 }, s: { type: 'string' } } };
  expect(lines(schema, { n: 1, s: 1 }, { messages })).toEqual([
    'a manque',
    '/n 1 est inférieur à 3 {unknown}',
    '/s must be a string',
  ]);
});

test('a result converts to the basic output format', () => {
  const { validate } = compile(catalog, `${X}age#/$defs/a b`);
  expect(basicOutput(validate(1))).toEqual({ valid: true });
  expect(basicOutput(validate(-1))).toEqual({
    valid: false,
    errors: [
      {
        keywordLocation: '/minimum',
        absoluteKeywordLocation: `${X}age#/$defs/a%20b/minimum`,
        instanceLocation: '',
        error: 'must be at least 0',
      },
    ],
  });
});

test('assert returns the value or throws, and the validator is a Standard Schema', () => {
  const validator = compile(catalog, { items: { required: ['a'] } });
  expect(validator.assert([])).toEqual([]);
  const error = thrownBy(() => validator.assert([{}]));
  expect(error).toBeInstanceOf(CatalogError);
  expect(error).toMatchObject({
    code: 'invalid-data',
    message: '/0 must have the property "a"',
    errors: [{ keyword: 'required' }],
  });
  expect(validator['~standard']).toMatchObject({ version: 1, vendor: 'schema-catalog' });
  expect(validator['~standard'].validate([])).toEqual({ value: [] });
  expect(validator['~standard'].validate([{}])).toEqual({
    issues: [{ message: 'must have the property "a"', path: [0, 'a'] }],
  });
});

test.each([
  [{ properties: { a: { type: 'strnig' } } }, '/properties/a/type'],
  [{ minimum: '1' }, '/minimum'],
  [{ properties: { a: { required: true } } }, '/properties/a/required'],
  [{ patternProperties: { '(': {} } }, '/patternProperties/('],
  [{ $schema: 'https://json-schema.org/draft/2020-12/schema', items: [{}] }, '/items'],
])('%j does not compile, and the error names the place', (schema, pointer) => {
  expect(thrownBy(() => compile(catalog, schema)).diagnostics).toMatchObject([{ code: 'invalid-schema', pointer }]);
});

test('compile reports every fault of a schema', () => {
  const schema = { properties: { a: { $ref: `${X}one` }, b: { $ref: `${X}two` }, c: { type: 1 } } };
  expect(thrownBy(() => compile(catalog, schema)).diagnostics.map((each) => each.code)).toEqual([
    'unknown-schema',
    'unknown-schema',
    'invalid-schema',
  ]);
});

test('a failed alternative is not blamed for what coercion and defaults would mend', () => {
  const meant = {
    properties: { k: { const: 'a' }, n: { type: 'integer' }, m: { minLength: 3 }, d: { default: 1 } },
    required: ['k', 'd'],
  };
  const schema = { oneOf: [meant, { properties: { k: { const: 'b' } } }] };
  expect(lines(schema, { k: 'a', n: '1', m: 'x' }, { coerce: true, defaults: true })).toEqual([
    '/m must have at least 3 characters',
  ]);
});

test.each([
  [{ anyOf: [{ type: 'string', enum: ['a', null] }, { type: 'integer' }] }, null, 'must be "a" or an integer'],
  [{ contains: { allOf: [{ type: 'number' }, { type: 'integer' }] } }, [1.5], /that is an integer$/],
  [{ contains: { allOf: [{ enum: [1, 2] }, { enum: [2, 3] }] } }, [1], /that is 2$/],
  [{ contains: { type: 'integer', even: true } }, [1], /that is an integer that matches/],
  [{ not: { properties: { a: { const: 1 } } } }, {}, 'must not be an object whose "a" is 1 or absent'],
  [{ not: { required: ['a'] } }, { a: 1 }, 'must not be an object with "a"'],
  [{ type: 'object', not: { anyOf: [{ required: ['a'] }, { required: ['b'] }] } }, 5, 'must be an object'],
  [{ not: { even: true } }, 2, /^must not be a value that matches/],
  [
    { anyOf: [5, 6].map((length) => ({ properties: { length: { const: length } }, minItems: length })) },
    [1],
    /^must have at least 5/,
  ],
  [{ enum: ['a'], const: 'a' }, 1, 'must be "a"'],
  [{ properties: { a: { default: 1 } }, dependentRequired: { a: ['b'] } }, {}, /default is at fault/],
])('the one message of %j is true of %j', (schema, data, message) => {
  const options = { defaults: true, keywords: { even: (value) => value % 2 === 0 } };
  expect(lines(schema, data, options)).toEqual([
    typeof message === 'string' ? message : expect.stringMatching(message),
  ]);
});
