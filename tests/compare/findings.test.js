import { compare, createCatalog } from '@schema-catalog/core';
import { describe, expect, test } from 'vitest';
import { DRAFT_04, X } from '../support/project.js';

const [TEXT, NUMBER] = [{ type: 'string' }, { type: 'number' }];
const object = (properties, more) => ({ type: 'object', properties, ...more });
const CLOSED = { additionalProperties: false };
const kind = (name, more) => object({ kind: { const: name }, ...more }, { required: ['kind'] });
const between = (first, second, options) =>
  compare(...[first, second].map((schema) => ({ catalog: createCatalog(), schema })), options);

test.each([
  ['a bound', { maxLength: 3 }, { maxLength: 2 }, ['schema: maxLength went from 3 to 2']],
  ['values', { enum: [1, 2, 3] }, { enum: [1, 4] }, ['schema: 2 and 3 are no longer allowed']],
  ['a type with its values', { enum: ['a', null] }, { ...TEXT, enum: ['a'] }, ['schema: null is no longer allowed']],
  [
    'a property that is new and required',
    object({}),
    object({ a: TEXT }, { required: ['a'] }),
    ['schema: "a" is now required'],
  ],
  [
    'closing',
    object({ a: TEXT, b: TEXT }),
    object({ a: TEXT }, CLOSED),
    ['schema: other properties are no longer allowed', 'schema: the property "b" is no longer allowed'],
  ],
  [
    'a property under unevaluatedProperties',
    { allOf: [object({ a: TEXT, b: TEXT })], unevaluatedProperties: false },
    { allOf: [object({ a: TEXT })], unevaluatedProperties: false },
    ['schema: the property "b" is no longer allowed'],
  ],
  [
    'an alternative, and a change in another',
    { oneOf: [kind('a'), kind('b', { n: NUMBER })] },
    { oneOf: [kind('b', { n: TEXT })] },
    [
      'schema/oneOf/0/n: type went from "number" to "string"',
      'schema: an alternative was removed: an object whose "kind" is "a"',
    ],
  ],
  [
    'a widening that narrows',
    { oneOf: [TEXT, NUMBER] },
    { oneOf: [{ type: ['string', 'number'] }, NUMBER] },
    ['schema: a value can now match several alternatives, which oneOf refuses'],
  ],
  [
    'a change beside an alternative that is like it',
    { oneOf: [kind('a'), kind('b', { n: TEXT })] },
    { oneOf: [kind('a', { n: TEXT }), kind('b', { n: NUMBER })] },
    [
      'schema/oneOf/0: the property "n" is now declared, and could have any value before',
      'schema/oneOf/1/n: type went from "string" to "number"',
    ],
  ],
  [
    'a wider condition',
    ...[['a'], ['a', 'b']].map((values) => ({
      if: object({ kind: { enum: values } }, { required: ['kind'] }),
      then: object({ n: TEXT }, { required: ['x', 'y'] }),
    })),
    ['schema: if has changed, so then applies to other values'],
  ],
  [
    'closing a union',
    ...[{}, { unevaluatedProperties: false }].map((more) => ({ oneOf: [kind('a', { n: TEXT }), kind('b')], ...more })),
    ['schema: other properties are no longer allowed'],
  ],
  [
    'large sizes',
    { maxItems: 10_000 },
    { maxItems: 5000, maxLength: 100_000 },
    ['schema: maxItems went from 10000 to 5000', 'schema: maxLength: 100000 was added'],
  ],
  [
    'a length beside a format',
    { format: 'hostname' },
    { format: 'hostname', maxLength: 100 },
    ['schema: maxLength: 100 was added'],
  ],
  ['a decimal step', { multipleOf: 0.1 }, { multipleOf: 0.2 }, ['schema: multipleOf went from 0.1 to 0.2']],
  [
    'a ref to another definition',
    { $ref: '#/$defs/a', $defs: { a: TEXT, b: NUMBER } },
    { $ref: '#/$defs/b', $defs: { a: TEXT, b: NUMBER } },
    ['schema: it now refers to #/$defs/b'],
  ],
  [
    'a definition that is used twice',
    ...[TEXT, { ...TEXT, format: 'email' }].map((a) =>
      object({ x: { $ref: '#/$defs/a' }, y: { $ref: '#/$defs/a' } }, { $defs: { a } }),
    ),
    ['schema/a: format: "email" was added'],
  ],
  [
    'independent changes',
    object({ a: TEXT, b: { items: NUMBER } }),
    object({ a: { ...TEXT, minLength: 1 }, b: { items: { type: 'integer' }, uniqueItems: true } }),
    [
      'schema/a: minLength: 1 was added',
      'schema/b/items: type went from "number" to "integer"',
      'schema/b: uniqueItems: true was added',
    ],
  ],
])('each break is named once: %s', async (_, first, second, messages) => {
  const { verdict, findings } = await between(first, second);
  expect([verdict, findings.map((each) => each.message).sort()]).toEqual(['breaking', messages]);
});

test("a finding has its place, an example made of the schema's own, and the errors for that", async () => {
  const version = (more) => ({
    $id: `${X}a`,
    ...object({ name: { ...TEXT, examples: ['Leeds'] }, zip: { ...NUMBER, ...more } }, { required: ['name'] }),
  });
  expect((await between(version(), version({ minimum: 1 }))).findings).toMatchObject([
    {
      severity: 'error',
      code: 'breaking-change',
      file: `${X}a`,
      pointer: '/properties/zip/minimum',
      example: { name: 'Leeds', zip: 0 },
      errors: [{ keyword: 'minimum', instanceLocation: '/zip' }],
    },
  ]);
});

test.each([
  ['additive', object({ a: TEXT }), object({ a: TEXT, b: TEXT })],
  ['breaking', { enum: [{ n: 1 }, { n: 2 }] }, { properties: { n: { const: 1 } } }],
  ['breaking', { enum: [{ a: { n: 1 } }] }, object({ a: object({ n: TEXT }) })],
  ['breaking', { dependentRequired: { a: ['n'] } }, { dependentRequired: { a: ['n'] }, properties: { n: TEXT } }],
  // A base gains a name that an extension of it had already.
  ...[(schema) => schema, (schema) => object({ list: { items: schema } })].flatMap((at) => {
    const version = (own, n) => ({
      ...object({ plain: { $ref: '#/$defs/base' }, more: { $ref: '#/$defs/base', ...at(object({ n })) } }),
      $defs: { base: at(object(own)) },
    });
    return [
      ['additive', version({}, NUMBER), version({ n: NUMBER }, NUMBER)],
      ['breaking', version({}, NUMBER), version({ n: NUMBER }, { ...NUMBER, maximum: 3 })],
      ['breaking', version({}, NUMBER), version({ n: { type: 'integer' } }, NUMBER)],
    ];
  }),
  [
    'breaking',
    object({ child: { $ref: '#', properties: { n: NUMBER } } }),
    object({ n: NUMBER, child: { $ref: '#', properties: { n: { maximum: 3 } } } }),
  ],
  ['additive', { type: 'array' }, { type: 'array', items: { properties: { a: TEXT, more: { $ref: '#/items' } } } }],
  [
    'additive',
    { oneOf: [kind('a'), kind('b', { n: TEXT })] },
    { oneOf: [kind('a', { n: TEXT }), kind('b', { n: TEXT })] },
  ],
  [
    'breaking',
    { oneOf: [kind('a'), kind('b', { n: {} })] },
    { oneOf: [kind('a', { n: TEXT }), kind('b', { n: TEXT })] },
  ],
  ['breaking', object({}, { additionalProperties: TEXT }), object({ a: NUMBER }, { additionalProperties: TEXT })],
  [
    'breaking',
    ...[{ patternProperties: { c: {}, '^a': { multipleOf: 2 } } }, {}].map((more) => ({
      unevaluatedProperties: { $ref: '#' },
      oneOf: [CLOSED, {}],
      ...more,
    })),
  ],
  ['compatible', object({ a: TEXT }, CLOSED), object({ a: TEXT, b: TEXT }, CLOSED)],
  [
    'compatible',
    { $schema: DRAFT_04, minimum: 1, exclusiveMinimum: true, items: [TEXT] },
    { exclusiveMinimum: 1, prefixItems: [TEXT] },
  ],
  ['compatible', { pattern: '^[a-c]{2}$' }, { pattern: '[a-z]', maxLength: 2 }],
  ['compatible', { format: 'uuid' }, { minLength: 36 }],
  ['compatible', { multipleOf: 0.3 }, { multipleOf: 0.1 }],
  ['compatible', { pattern: '(a)\\1', minLength: 3 }, { pattern: '(a)\\1' }],
])('%s: %j to %j', async (verdict, first, second) => {
  expect((await between(first, second)).verdict).toBe(verdict);
});

test('each alternative that gains a property has a finding of its own', async () => {
  const { findings } = await between(
    { oneOf: [kind('a'), kind('b')] },
    { oneOf: [kind('a', { n: TEXT }), kind('b', { n: NUMBER })] },
  );
  expect(findings.map((each) => each.pointer).sort()).toEqual(['/oneOf/0/properties/n', '/oneOf/1/properties/n']);
});

test('what is neither proved nor refuted is named, with its place', async () => {
  expect(await between(object({ a: { pattern: '^(a)\\1$' } }), object({ a: { pattern: '^(.)\\1$' } }))).toMatchObject({
    verdict: 'unknown',
    findings: [
      { code: 'undecided-change', pointer: '/properties/a/pattern', message: expect.stringContaining('pattern') },
    ],
  });
});

test('formats count unless they are off, and custom ones are only ever tried', async () => {
  const verdict = async (format, options) => (await between(TEXT, { format }, options)).verdict;
  expect(await verdict('email')).toBe('breaking');
  expect(await verdict('email', { formats: false })).toBe('compatible');
  expect(await verdict('own', { formats: { own: /^x/ } })).toBe('breaking');
  expect(await verdict('own', { formats: { own: () => true } })).toBe('unknown');
});

test('a change to one of 200 alternatives that recur is decided within the budget', async () => {
  const version = (more) => ({
    oneOf: Array.from({ length: 200 }, (_, index) =>
      kind(`k${index}`, { below: { items: { $ref: '#' } }, ...(index === 7 && more) }),
    ),
  });
  expect(await between(version(), version({ n: NUMBER }))).toMatchObject({
    verdict: 'additive',
    findings: [{ example: { kind: 'k7' } }],
  });
});

test('each version is read in its own catalog, and wrong arguments are refused', async () => {
  const version = (b) => ({
    catalog: createCatalog({
      schemas: [
        { $id: `${X}a`, $ref: 'b' },
        { $id: `${X}b`, ...b },
      ],
    }),
    schema: `${X}a`,
  });
  expect((await compare(version({}), version(TEXT))).findings).toMatchObject([{ file: `${X}b` }]);
  await expect(compare(TEXT, TEXT)).rejects.toMatchObject({ code: 'invalid-config' });
  await expect(between(TEXT, TEXT, { format: false })).rejects.toMatchObject({ code: 'invalid-config' });
});

describe.each([
  ['at the top', (schema) => schema],
  ['inside the alternatives', (schema) => object({ p: { type: 'object', ...schema } }, { required: ['p'] })],
])('a name that another alternative had already, %s', (_, within) => {
  const choice = (keyword, ...alternatives) => ({ type: 'object', [keyword]: alternatives.map(within) });
  const [A, B] = [{ required: ['a'] }, object({ x: TEXT }, { required: ['x'] })];
  const LONG = { ...B, properties: { x: { ...TEXT, minLength: 2 } } };
  test.each([
    ['breaking', 'that one is widened until they overlap', choice('oneOf', A, LONG), choice('oneOf', A, B)],
    [
      'breaking',
      'the one that left it open is narrowed',
      choice('anyOf', A, object({ x: TEXT })),
      choice('anyOf', { required: ['a', 'b'] }, object({ x: TEXT })),
    ],
    ['additive', 'both declare it', choice('anyOf', A, B), choice('anyOf', object({ x: TEXT }, A), B)],
  ])('is %s when %s', async (verdict, _, first, second) => {
    expect((await between(first, second)).findings.map(({ code }) => code)).toEqual([`${verdict}-change`]);
  });
});
