import { createCatalog } from '@schema-catalog/core';
import { addToAjv, ajvLoadSchema } from '@schema-catalog/core/ajv';
import Ajv from 'ajv';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';
import Ajv6 from 'ajv6';
import { expect, test } from 'vitest';
import { DRAFT_04, DRAFT_07, DRAFT_2019, DRAFT_2020, thrownBy, X } from '../support/project.js';

const FROM_DATA = {
  $schema: DRAFT_07,
  type: 'object',
  properties: { high: { type: 'number', minimum: { $data: '1/low' } }, pick: { enum: { $data: '1/list' } } },
  required: { $data: '0/needs' },
};
const holding = ($schema, ref = $schema) => ({ $schema, type: 'object', properties: { a: { $ref: ref } } });
const SCHEMAS = [{ a: { type: 'string' } }, { a: { type: 1 } }, { a: { items: { minimum: 'x' } } }];
const TUPLE = { $schema: DRAFT_2020, type: 'array', prefixItems: [{ type: 'string' }], minItems: 1, items: false };

test.each([
  [
    '$data',
    () => new Ajv({ $data: true }),
    FROM_DATA,
    [{ low: 1, high: 2 }, { low: 3, high: 2 }, { list: [1], pick: 2 }, { needs: ['a'] }],
  ],
  ['a ref to the draft-07 meta-schema', () => new Ajv(), holding(DRAFT_07), SCHEMAS],
  [
    'a ref into it',
    () => new Ajv(),
    holding(DRAFT_07, `${DRAFT_07}/definitions/stringArray`),
    [{ a: ['b'] }, { a: [1] }],
  ],
  ['a ref to the 2019-09 meta-schema', () => new Ajv2019(), holding(DRAFT_2019), SCHEMAS],
  ['a ref to the 2020-12 meta-schema', () => new Ajv2020(), holding(DRAFT_2020), SCHEMAS],
  [
    'a ref to a schema that only Ajv has',
    () => new Ajv().addSchema({ type: 'object', required: ['b'] }, `${X}own`),
    holding(DRAFT_07, `${X}own`),
    [{ a: { b: 1 } }, { a: {} }],
  ],
  [
    '2020-12 with no meta-schema',
    () => new Ajv2020({ meta: false, validateSchema: false }),
    TUPLE,
    [['a'], ['a', 1], [1]],
  ],
  [
    '2019-09 with none',
    () => new Ajv2019({ meta: false, validateSchema: false }),
    { $schema: DRAFT_2019, type: 'object', unevaluatedProperties: false },
    [{}, { a: 1 }],
  ],
  [
    'draft-04 with none',
    () => new Ajv04({ meta: false, validateSchema: false }),
    { $schema: DRAFT_04, type: 'number', minimum: 1, exclusiveMinimum: true },
    [1, 2],
  ],
])('addToAjv does as plain Ajv with %s', (_, create, schema, values) => {
  const expected = values.map((value) => create().compile(schema)(value));
  expect(new Set(expected).size).toBe(2);
  const validate = addToAjv(create(), createCatalog({ schemas: { [`${X}a`]: schema } }), `${X}a`);
  expect(values.map((value) => validate(value))).toEqual(expected);
});

test('ajvLoadSchema passes $data and the meta-schema on too', async () => {
  const catalog = createCatalog({ schemas: { [`${X}a`]: { ...FROM_DATA, additionalProperties: { $ref: DRAFT_07 } } } });
  const validate = await new Ajv({ $data: true, loadSchema: ajvLoadSchema(catalog) }).compileAsync({ $ref: `${X}a` });
  expect([{ high: 1, other: {} }, { other: { type: 1 } }].map((value) => validate(value))).toEqual([true, false]);
});

test('$data without its option is refused, as is Ajv 6', () => {
  expect(thrownBy(() => addToAjv(new Ajv(), createCatalog(), FROM_DATA)).code).toBe('invalid-schema');
  expect(() => addToAjv(new Ajv6(), createCatalog(), {})).toThrow('needs an instance of Ajv 8');
});

test('keywords that a draft-07 ref voids, and that plain Ajv would apply, are left out with a warning', () => {
  const warnings = [];
  const ajv = new Ajv({ logger: { ...console, warn: (message) => warnings.push(message) } });
  const schema = {
    $schema: DRAFT_07,
    type: 'array',
    items: { $ref: '#/definitions/n', maximum: 7 },
    definitions: { n: {} },
  };
  expect(addToAjv(ajv, createCatalog({ schemas: { [`${X}a`]: schema } }), `${X}a`)([9])).toBe(true);
  expect(warnings).toEqual([expect.stringContaining(`${X}a#/items`)]);
});
