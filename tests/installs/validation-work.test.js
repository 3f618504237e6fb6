import { compile, createCatalog } from '@schema-catalog/core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BUNDLERS, outputOf, printing } from '../support/bundlers.js';
import { project, X } from '../support/project.js';
import { countingReads, nested } from '../support/steps.js';

const compiled = (schema, options) => compile(createCatalog(), schema, options);
const SELF = { $ref: '#' };
const OPS = ['neg', 'abs', 'sqrt'];

function readsOf(check, data) {
  const counter = countingReads(data);
  check(counter.data);
  return counter.reads;
}

const closed = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

/** Ways to say "an operation with this name and an argument". */
const OPERATIONS = {
  'written first': (op) => closed({ op: { const: op }, arg: SELF }),
  'written last': (op) => closed({ arg: SELF, op: { const: op } }),
  'behind a ref': (op) => closed({ arg: SELF, op: { $ref: `#/$defs/${op}` } }),
  'in another member of an allOf': (op) => ({
    type: 'object',
    allOf: [{ properties: { arg: SELF } }, { properties: { op: { const: op } } }],
  }),
  'a pattern': (op) => closed({ arg: SELF, op: { pattern: `^${op}$` } }),
  'under a not': (op) => ({
    type: 'object',
    properties: { arg: SELF },
    not: { properties: { op: { not: { const: op } } } },
  }),
  'beside unevaluatedProperties': (op) => ({
    type: 'object',
    anyOf: [{ properties: { arg: SELF, op: { const: op } } }],
    unevaluatedProperties: false,
  }),
  'a condition': (op) => ({
    type: 'object',
    if: { properties: { arg: SELF } },
    then: { properties: { arg: SELF, op: { const: op } } },
    else: false,
  }),
};
const expression = (operation, keyword = 'oneOf') => ({
  [keyword]: [{ type: 'number' }, ...OPS.map(operation)],
  $defs: Object.fromEntries(OPS.map((op) => [op, { const: op }])),
});

describe.each(Object.entries(OPERATIONS))('a recursive union whose tag is %s', (_, operation) => {
  const { is, validate } = compiled(expression(operation));
  test.each([
    ['valid', 1, true],
    ['invalid', 'x', false],
  ])('takes linear work on %s data with the tag last', (_, leaf, valid) => {
    const data = (depth) => nested(depth, leaf, (arg, level) => ({ arg, op: OPS[level % 3] }));
    for (const check of [is, validate]) expect(readsOf(check, data(200))).toBeLessThan(2.3 * readsOf(check, data(100)));
    expect([is(data(900)), validate(data(900)).valid]).toEqual([valid, valid]);
  });
});

test('a tag that is a constant costs as little last as first', () => {
  const { is } = compiled(expression(OPERATIONS['in another member of an allOf']));
  const [last, first] = [(arg) => ({ arg, op: 'sqrt' }), (arg) => ({ op: 'sqrt', arg })].map((wrap) =>
    readsOf(is, nested(18, 1, wrap)),
  );
  expect(last).toBe(first);
  expect(last).toBeLessThan(18 * 10);
});

const diamond = (depth, leaf, join) => ({
  $ref: '#/$defs/0',
  $defs: Object.fromEntries(
    Array.from({ length: depth + 1 }, (_, level) => [
      level,
      level < depth ? join({ $ref: `#/$defs/${level + 1}` }) : leaf,
    ]),
  ),
});

describe.each([
  ['allOf', (next) => ({ allOf: [next, next] })],
  ['anyOf', (next) => ({ anyOf: [next, next] })],
  ['if and else', (next) => ({ if: next, then: next, else: next })],
  ['$ref and $dynamicRef', (next) => ({ ...next, $dynamicRef: next.$ref })],
  ['allOf under unevaluatedProperties', (next) => ({ allOf: [next], anyOf: [next], unevaluatedProperties: false })],
])('a diamond of %s, 60 deep,', (_, join) => {
  test('is judged at once, and its one fault is reported once', () => {
    const { validate } = compiled(diamond(60, { properties: { a: { type: 'integer' } } }, join), {
      maxErrors: Infinity,
    });
    expect(validate(countingReads({ a: 1 }).data).valid).toBe(true);
    const { errors } = validate(countingReads({ a: 'x' }).data);
    expect(errors.filter((each) => each.keyword === 'type').length).toBeLessThan(200);
    expect(errors[0]).toMatchObject({ instanceLocation: '/a', keyword: 'type' });
  });
});

test('equal values at two places each get their own errors', () => {
  const { $defs } = diamond(30, { type: 'integer' }, (next) => ({ allOf: [next, next] }));
  const { errors } = compiled({ items: { $ref: '#/$defs/0' }, $defs }).validate(['x', 1, 'x']);
  expect([...new Set(errors.map((each) => each.instanceLocation))]).toEqual(['/0', '/2']);
});

test('nothing is remembered from one validation to the next, nor into one that a custom keyword starts', () => {
  const schema = { type: 'object', anyOf: [{ properties: { a: SELF }, required: ['b'] }, { properties: { a: SELF } }] };
  const { is } = compiled(schema);
  const leaf = {};
  const data = nested(40, leaf, (a) => ({ a }));
  expect(is(data)).toBe(true);
  leaf.a = 'no object';
  expect(is(data)).toBe(false);
  delete leaf.a;
  const outer = compiled({ ...schema, inner: true }, { keywords: { inner: (value) => is(value) } });
  expect(outer.is(countingReads(data).data)).toBe(true);
});

test('schemas that recur through several modules of a build are remembered too', async () => {
  const app = project({
    'schemas/e.json': { $id: `${X}e`, anyOf: [{ type: 'number' }, { $ref: 'a' }, { $ref: 'b' }] },
    'schemas/a.json': { $id: `${X}a`, type: 'array', items: { $ref: 'e' }, maxItems: 1 },
    'schemas/b.json': { $id: `${X}b`, type: 'array', items: { $ref: 'e' } },
    'src/main.js': `import { is, validate } from 'schema:${X}a';
      const deep = (leaf) => JSON.parse('['.repeat(80) + leaf + ']'.repeat(80));
      ${printing('[is(deep(1)), validate(deep(null)).valid]')}`,
  });
  await BUNDLERS.webpack(app);
  expect(await outputOf(app)).toEqual([true, false]);
});

describe('for random recursive schemas', () => {
  const KEYS = ['a', 'b', 'tag'];
  const key = fc.constantFrom(...KEYS);
  const target = fc.constantFrom(SELF, { $ref: '#/$defs/other' });
  const member = fc.oneof(
    { weight: 3, arbitrary: target },
    fc.record({ properties: fc.dictionary(key, target, { minKeys: 1, noNullPrototype: true }) }),
    fc.constantFrom({ const: 1 }, { const: 2 }, { type: 'number' }, true),
  );
  const descending = fc.record(
    {
      type: fc.constantFrom('object', ['object', 'array', 'number']),
      properties: fc.dictionary(key, member, { minKeys: 1, noNullPrototype: true }),
      patternProperties: fc.record({ '^a': member }),
      additionalProperties: member,
      items: member,
      required: fc.uniqueArray(key, { maxLength: 1 }),
    },
    { requiredKeys: ['properties'] },
  );
  const { schema } = fc.letrec((tie) => {
    const some = fc.array(tie('schema'), { minLength: 2, maxLength: 3 });
    return {
      schema: fc.oneof(
        { maxDepth: 2 },
        descending,
        fc.record({ anyOf: some }),
        fc.record({ oneOf: some }),
        fc.record({ allOf: some }),
        fc.record({ if: tie('schema'), then: tie('schema'), else: tie('schema') }),
        fc.record({ not: tie('schema'), allOf: some }),
      ),
    };
  });
  const root = fc
    .tuple(schema, schema)
    .map(([main, other]) => JSON.parse(JSON.stringify({ ...main, $defs: { other } })));
  const level = fc.record({
    keys: fc.shuffledSubarray(KEYS, { minLength: 1 }),
    tag: fc.constantFrom(1, 2),
    list: fc.constantFrom(false, false, false, true),
  });
  const shape = fc.tuple(fc.array(level, { minLength: 1, maxLength: 3 }), fc.constantFrom(1, 'x', {}, null));
  const dataOf = ([levels, leaf], depth) =>
    nested(depth, leaf, (inner, index) => {
      const { keys, tag, list } = levels[index % levels.length];
      const deep = keys.find((name) => name !== 'tag') ?? 'tag';
      return list ? [inner] : Object.fromEntries(keys.map((name) => [name, name === deep ? inner : tag]));
    });

  test('the work of is and validate grows at most with the square of the depth, in any key order', () => {
    const closing = fc.constantFrom({}, { unevaluatedProperties: SELF }, { contains: SELF });
    fc.assert(
      fc.property(root, closing, shape, (schema, more, shape) => {
        const { is, validate } = compiled({ ...schema, ...more });
        for (const check of [is, validate]) expect(readsOf(check, dataOf(shape, 60))).toBeLessThan(100 * 60 * 60);
      }),
      { seed: 10, numRuns: 200 },
    );
  });

  test('coercion and defaults come to an end on them too', () => {
    fc.assert(
      fc.property(root, shape, (schema, shape) => {
        const { validate } = compiled(schema, { coerce: true, defaults: true });
        expect(validate(dataOf(shape, 40)).valid).toBeTypeOf('boolean');
      }),
      { seed: 10, numRuns: 200 },
    );
  });

  test("remembering changes no verdict: they are Ajv's", () => {
    const ajv = new Ajv2020({ strict: false });
    fc.assert(
      fc.property(root, fc.array(shape, { minLength: 4 }), (schema, shapes) => {
        const [{ is, validate }, oracle] = [compiled(schema), ajv.compile(schema)];
        for (const data of shapes.map((each) => dataOf(each, 5))) {
          expect(is(data)).toBe(oracle(data));
          expect(validate(data).errors?.length > 0).toBe(!oracle(data));
        }
      }),
      { seed: 10, numRuns: 80 },
    );
  });
});

test('uniqueItems tells long items apart without holding long texts in a set', () => {
  const { is } = compiled({ uniqueItems: true });
  const text = (index) => `${'x'.repeat(20_000)}${index + 100}`;
  const add = vi.spyOn(Set.prototype, 'add');
  onTestFinished(() => add.mockRestore());
  for (const item of [text, (index) => ({ inner: [text(index)] })]) {
    const items = Array.from({ length: 50 }, (_, index) => item(index));
    expect([is(items), is([...items, item(7)])]).toEqual([true, false]);
  }
  // V8 would compare each of those with every other.
  expect(add.mock.calls.filter(([key]) => key?.length > 16_383)).toHaveLength(0);
});
