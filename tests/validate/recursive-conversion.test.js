import { compile, createCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/project.js';
import { nested } from '../support/steps.js';

const SELF = { $ref: '#' };
const INTEGER = { type: 'integer' };
const listOf = (items) => ({ type: 'array', items });
const result = (schema, options, data) => compile(createCatalog(), schema, options).validate(data);

test.each([
  [{ anyOf: [INTEGER, listOf(SELF)] }, 'x', undefined],
  [{ anyOf: [INTEGER, listOf(SELF)] }, ['1', ['2']], [1, [2]]],
  [{ anyOf: [listOf(SELF), INTEGER] }, '5', 5],
  [listOf(SELF), 'x', undefined],
  [listOf({ anyOf: [SELF, INTEGER] }), '5', [5]],
  [{ oneOf: Array(12).fill({ type: 'array', prefixItems: [SELF] }) }, 'x', undefined],
  [{ ...listOf({ $ref: '#/$defs/b' }), $defs: { b: listOf({ anyOf: [INTEGER, SELF] }) } }, '5', [[5]]],
  [{ anyOf: [INTEGER, { type: 'object', properties: { list: listOf(SELF) } }] }, { list: '5' }, { list: [5] }],
])('wrapping a lone value ends: %j on %j', (schema, data, value) => {
  expect(result(schema, { coerce: 'array' }, data)).toMatchObject(value ? { valid: true, value } : { valid: false });
});

const TREE = { properties: { open: { default: true }, kids: listOf({ $ref: '#/$defs/tree' }) } };

test.each([
  [{ properties: { a: { default: {} } }, allOf: [{ properties: { a: SELF } }] }, {}, { a: {} }],
  [
    { properties: { a: { default: {} } }, allOf: [{ properties: { a: SELF } }] },
    { a: { b: 1 } },
    { a: { b: 1, a: {} } },
  ],
  [{ properties: { a: { default: {} } }, patternProperties: { '^a$': SELF } }, {}, { a: {} }],
  [{ properties: { a: { default: [{}] } }, allOf: [{ properties: { a: listOf(SELF) } }] }, {}, { a: [{}] }],
  [
    {
      allOf: [
        { properties: { a: { default: {}, properties: { b: { default: 1 } } } } },
        { additionalProperties: SELF },
      ],
    },
    {},
    { a: { b: 1 } },
  ],
  [
    { properties: { menu: { $ref: '#/$defs/tree', default: { kids: [{}] } } }, $defs: { tree: TREE } },
    {},
    { menu: { open: true, kids: [{ open: true }] } },
  ],
])('filling in defaults ends: %j on %j', (schema, data, value) => {
  expect(result(schema, { defaults: true }, data)).toEqual({ valid: true, value });
});

const both = (...members) => ({
  allOf: members,
  $defs: { other: { properties: { a: { $ref: '#/$defs/other' }, m: { default: 0 } } } },
});
const DOWN = { properties: { a: SELF, n: INTEGER } };

test.each([
  ['allOf', both(DOWN, DOWN), { n: 1 }],
  ['allOf, with another recursion between', both(DOWN, { $ref: '#/$defs/other' }, DOWN), { n: 1, m: 0 }],
  ['anyOf', { anyOf: [{ ...DOWN, required: ['x'] }, { ...DOWN, required: ['y'] }, DOWN] }, { n: 1 }],
])('data 60 deep is converted under a recursive %s, and the input is not shared', (_, schema, level) => {
  const data = nested(60, { n: '1' }, (a) => ({ a, n: '1' }));
  const { value } = result(schema, { coerce: true, defaults: true }, data);
  expect(value).toEqual(nested(60, level, (a) => ({ a, ...level })));
  expect(data.a.n).toBe('1');
});

const below = (schema) => ({ properties: { a: schema } });

test.each([
  ['recur at different strides', { allOf: [below(below(SELF)), DOWN, DOWN] }],
  ['do so under anyOf', { ...below(below(SELF)), anyOf: [{ ...DOWN, anyOf: [DOWN] }] }],
  [
    'undo each other at every level',
    {
      allOf: [DOWN, { $ref: '#/$defs/flip' }, DOWN],
      $defs: { flip: { properties: { a: { $ref: '#/$defs/flip' }, n: { type: 'string' } } } },
    },
  ],
])('parts of a schema that %s still come to an end, and keep equal values apart', (_, schema) => {
  const data = { ...nested(60, {}, (a) => ({ a, n: '1' })), twins: [{}, {}] };
  const { valid, value, errors } = result({ ...schema, additionalProperties: { items: SELF } }, { coerce: true }, data);
  if (schema.$defs) return expect(errors[0].message).toBe('must be a string');
  expect([valid, value.a.a.a.n, value.twins[0] === value.twins[1]]).toEqual([true, 1, false]);
});

test('defaults that multiply one another are stopped', () => {
  const both = (schema) => ({ properties: { a: schema, b: schema } });
  const twice = Array.from({ length: 40 }, (_, index) => [
    index,
    { allOf: [both({ default: {} }), both({ $ref: `#/$defs/${index + 1}` })] },
  ]);
  const schema = { $ref: '#/$defs/0', $defs: { ...Object.fromEntries(twice), 40: SELF } };
  expect(thrownBy(() => result(schema, { defaults: true }, {})).code).toBe('limit-exceeded');
});

test('equal values that are wrapped do not come to share one list', () => {
  const list = { $ref: '#/$defs/list' };
  const $defs = { list: { type: 'array', items: { anyOf: [{ type: 'string' }, list] } } };
  const { assert } = compile(createCatalog(), { properties: { a: list, b: list }, $defs }, { coerce: 'array' });
  const { a, b } = assert({ a: 'x', b: 'x' });
  expect([a, b]).toEqual([['x'], ['x']]);
  expect(a).not.toBe(b);
});
