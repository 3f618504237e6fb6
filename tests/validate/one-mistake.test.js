import { compile, createCatalog } from '@schema-catalog/core/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DESCRIBE } from '../support/descriptions.js';
import { project, X } from '../support/project.js';

const catalog = createCatalog();
const lines = (schema, data, options) =>
  compile(catalog, schema, options)
    .validate(data)
    .errors.map((each) => `${each.instanceLocation} ${each.message}`.trim());

const [TEXT, NUMBER] = [{ type: 'string' }, { type: 'number' }];
const object = (properties, more) => ({ type: 'object', properties, required: Object.keys(properties), ...more });
const closed = (properties, more) => object(properties, { additionalProperties: false, ...more });
const is = (value) => ({ const: value });
const list = (items) => ({ type: 'array', items });
const tuple = (...prefixItems) => ({ type: 'array', prefixItems });
const KINDS = [object({ kind: is('a'), x: NUMBER }), object({ kind: is('b'), y: object({ z: TEXT }) })];
const when = (kind, then) => ({ if: { properties: { kind: is(kind) } }, then });

test('a number is not made text to explain it', () => {
  expect(lines({ anyOf: [{ type: 'integer', minimum: 5 }, is('auto')] }, 3, { coerce: true })).toEqual([
    'must be at least 5',
  ]);
});

test.each([
  [
    'an optional list of values',
    {
      anyOf: [
        object({ url: TEXT, mode: { enum: ['get', 'put'] } }, { required: ['url'] }),
        object({ file: TEXT, mode: { enum: ['read'] } }, { required: ['file'] }),
      ],
    },
    { url: '', mode: 'reed' },
    ['/mode must be "get" or "put"'],
  ],
  [
    'a tag that may be a pattern',
    { anyOf: [...KINDS, object({ kind: { pattern: '^x-' } })] },
    { kind: 'x', x: 1 },
    ['/kind must be "a" or "b", or match the pattern ^x-'],
  ],
  [
    'values that a type covers',
    { anyOf: [{ enum: ['a', 'b'] }, TEXT, list(TEXT)] },
    1,
    ['must be a string or an array'],
  ],
  [
    'the narrower list',
    { properties: { kind: { enum: ['a', 'b', 'c'] } }, oneOf: KINDS },
    { kind: 'x', x: 1 },
    ['/kind must be "a" or "b"'],
  ],
  [
    'a wrong tag, not what depends on it',
    { properties: { kind: { enum: ['a', 'b'] } }, ...when('a', object({ x: NUMBER })), unevaluatedProperties: false },
    { kind: 'A', x: 1 },
    ['/kind must be "a" or "b"'],
  ],
  [
    'a wrong type, not the overlap',
    { type: 'object', oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    5,
    ['must be an object'],
  ],
  [
    'properties that exclude one another',
    { oneOf: [{ required: ['a'] }, { required: ['b', 'c'] }] },
    { a: 1, b: 1, c: 1 },
    ['must match exactly one alternative, but matches 2: it may have only one of "a" or "b" with "c"'],
  ],
  [
    'two properties of which one must go',
    { oneOf: [closed({ a: TEXT }), closed({ b: TEXT })] },
    { a: '', b: '' },
    ['must not have both "b" and "a"'],
  ],
  [
    'a choice of names',
    { propertyNames: { anyOf: [{ pattern: '^a' }, is('b')] } },
    { z: 1 },
    ['must not have a property named "z": a name must be a value with pattern ^a or "b"'],
  ],
  [
    'many alternatives of one type, for a value of another',
    {
      oneOf: [
        ...[...'abcdef'].map((kind) => ({ type: 'object', properties: { kind: { const: kind } }, required: ['kind'] })),
        { type: 'null' },
      ],
    },
    'text',
    ['must be an object or null'],
  ],
  ['near alternatives, once', { anyOf: [list(TEXT), list(NUMBER)] }, [true], ['/0 must be a string or a number']],
  [
    'what alternatives agree on',
    { anyOf: [closed({ a: TEXT }, { required: [] }), closed({ b: TEXT }, { required: [] })] },
    { c: 1 },
    ['must not have the property "c"'],
  ],
  [
    'that, and where they differ',
    { anyOf: [closed({ a: TEXT }), closed({ b: TEXT })] },
    { c: 1 },
    ['must not have the property "c"', 'must have the property "a" or "b"'],
  ],
  [
    'repairs at two places',
    { anyOf: [object({ a: TEXT }), object({ b: TEXT })] },
    { a: 1, b: 1 },
    ['needs one of these: /a must be a string; or /b must be a string'],
  ],
  [
    'options for a string',
    { anyOf: [{ enum: ['a', 'b'] }, is('c'), { ...TEXT, pattern: '^x' }] },
    'd',
    ['must be one of "a", "b" or "c", or match the pattern ^x'],
  ],
  [
    'a tag in a tuple',
    { oneOf: [tuple(is('add'), NUMBER), tuple(is('say'), TEXT)] },
    ['say', 1],
    ['/1 must be a string'],
  ],
  [
    'a tag at its end',
    { oneOf: [tuple(NUMBER, NUMBER, is('add')), tuple(TEXT, TEXT, is('say'))] },
    [1, 1, 'say'],
    ['/0 must be a string', '/1 must be a string'],
  ],
  [
    'a tag one level down',
    { oneOf: [object({ m: object({ k: is('a') }) }), object({ m: object({ k: is('b') }), y: TEXT })] },
    { m: { k: 'b' } },
    ['must have the property "y"'],
  ],
  [
    'a wrong tag down there',
    { oneOf: [object({ m: object({ k: is('a') }), x: TEXT }), object({ m: object({ k: is('b') }), y: TEXT })] },
    { m: { k: 'c' } },
    ['/m/k must be "a" or "b"'],
  ],
  [
    'a tag beside a shared constant',
    {
      oneOf: [
        object({ v: is(2), method: is('init'), params: tuple(TEXT) }),
        object({ v: is(2), method: is('call'), params: object({}) }),
      ],
    },
    { v: 2, method: 'cal', params: {} },
    ['/method must be "init" or "call"'],
  ],
  [
    'an enum that is no tag',
    {
      anyOf: [
        closed({ field: TEXT, type: { enum: ['a', 'b'] } }),
        closed({ datum: TEXT, type: { enum: ['a', 'b'] } }),
        closed({ value: TEXT }),
      ],
    },
    { field: 'f', type: 'c' },
    ['/type must be "a" or "b"'],
  ],
  [
    'a tag that one alternative has',
    { oneOf: [closed({ action: is('opened'), issue: NUMBER, repo: TEXT }), closed({ repo: TEXT })] },
    { action: 'open', issue: 1, repo: '' },
    ['/action must be "opened"'],
  ],
  [
    'the smaller repair',
    { oneOf: [object({ geometry: { type: 'object' }, bbox: TEXT }), object({ geometry: { type: 'null' } })] },
    { geometry: {} },
    ['must have the property "bbox"'],
  ],
  [
    'an unknown tag under unevaluatedProperties',
    { oneOf: KINDS, unevaluatedProperties: false },
    { kind: 'c', x: 1 },
    ['/kind must be "a" or "b"'],
  ],
  [
    'a known one there',
    { oneOf: KINDS, unevaluatedProperties: false },
    { kind: 'a', x: '', w: 1 },
    ['/x must be a number', 'must not have the property "w"'],
  ],
  ['a missing tag', { oneOf: KINDS }, { y: { z: 1 } }, ['must have the property "kind"']],
  [
    'a tag of the wrong type',
    { anyOf: [{ type: 'null' }, { oneOf: KINDS }] },
    { kind: 1 },
    ['/kind must be "a" or "b"'],
  ],
  [
    'a missing tag of conditions',
    { required: ['kind'], allOf: [when('a', { required: ['x'] }), when('b', { required: ['y'] })] },
    {},
    ['must have the property "kind"'],
  ],
  [
    'one rule by two ways',
    {
      allOf: [{ $ref: '#/$defs/a' }, { allOf: [{ $ref: '#/$defs/a' }] }, object({ a: TEXT })],
      $defs: { a: object({ a: TEXT }) },
    },
    { a: 1 },
    ['/a must be a string'],
  ],
  [
    'a name and a pattern',
    { properties: { a: TEXT }, patternProperties: { a: TEXT } },
    { a: 1 },
    ['/a must be a string'],
  ],
  [
    'contains',
    { contains: object({ a: TEXT }) },
    [{ a: 1 }],
    ['must have at least 1 item that is an object with "a" that matches schema/contains'],
  ],
])('says nothing but the mistake: %s', (_, schema, data, expected) => {
  expect(lines(schema, data)).toEqual(expected);
  expect(lines(schema, data, { maxErrors: 1 })).toEqual(expected.slice(0, 1));
});

test('a wrong tag is an error of enum, with only the documented fields', () => {
  expect(compile(catalog, { oneOf: KINDS }).validate({ kind: 'c' }).errors).toStrictEqual([
    {
      keyword: 'enum',
      message: 'must be "a" or "b"',
      instanceLocation: '/kind',
      keywordLocation: '/oneOf',
      absoluteKeywordLocation: 'npm:/-/#/oneOf',
      parameter: ['a', 'b'],
      value: 'c',
      cause: undefined,
    },
  ]);
});

test('a discriminator decides, though no alternative checks it', () => {
  const to = (name) => ({ $ref: `#/components/schemas/${name}` });
  const Pet = {
    oneOf: [to('Cat'), to('Dog')],
    discriminator: { propertyName: 'kind', mapping: { hound: to('Dog').$ref } },
  };
  const api = DESCRIBE['OpenAPI 3.0']({
    Pet,
    Cat: object({ lives: NUMBER }),
    Dog: object({ bark: TEXT, breed: TEXT }),
  });
  const { validate } = compile(createCatalog({ schemas: { [`${X}api`]: api } }), `${X}api#/components/schemas/Pet`);
  expect(
    [{ kind: 'hound', lives: '' }, { kind: 'Bird' }, {}].map((data) =>
      validate(data).errors.map((each) => each.message),
    ),
  ).toEqual([
    ['must have the property "bark"', 'must have the property "breed"'],
    ['must be "Cat" or "hound"'],
    ['must have the property "kind"'],
  ]);
});

test('coercion does not hide the real fault', () => {
  expect(lines({ anyOf: [{ type: 'integer', minimum: 5 }, is('all')] }, '3', { coerce: true })).toEqual([
    'must be at least 5',
  ]);
  expect(lines({ anyOf: [{ type: 'integer', minimum: 5 }, is('all')] }, 'al', { coerce: true })).toEqual([
    'must be "all"',
  ]);
  const versions = { oneOf: [object({ v: is(2) }), object({ v: is(1), a: TEXT, b: TEXT })] };
  expect(lines(versions, { v: '1' }, { coerce: true })).toEqual([
    'must have the property "a"',
    'must have the property "b"',
  ]);
});

test('a default that is at fault is named', () => {
  const schema = { properties: { a: { ...TEXT, default: null }, b: TEXT, c: { default: {}, required: ['d'] } } };
  expect(
    lines(schema, { b: 1 }, { defaults: true }).map((line) => [
      line.split(' ')[0],
      line.includes('default is at fault'),
    ]),
  ).toEqual([
    ['/a', true],
    ['/b', false],
    ['/c', true],
  ]);
});

test('an invalid value always has errors, none twice, and none asks for the type that the value has', () => {
  const { schema, value } = fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(TEXT, NUMBER, is('a'), is('b'), is(1), { ...TEXT, minLength: 2 }, false),
      tie('schema').map(list),
      fc.array(tie('schema'), { minLength: 1, maxLength: 2 }).map((items) => tuple(...items)),
      fc
        .tuple(fc.constantFrom(object, closed), fc.dictionary(fc.constantFrom('a', 'b'), tie('schema')))
        .map(([make, properties]) => make(properties)),
      fc
        .tuple(
          fc.constantFrom('anyOf', 'anyOf', 'oneOf', 'allOf'),
          fc.array(tie('schema'), { minLength: 2, maxLength: 3 }),
          fc.constantFrom({}, { unevaluatedProperties: false }),
        )
        .map(([keyword, all, more]) => ({ [keyword]: all, ...more })),
    ),
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 'b', 'cc', 1, null),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value')),
    ),
  }));
  const wordsFor = (data) =>
    Array.isArray(data)
      ? 'an array'
      : { string: 'a string', number: 'a number', object: data ? 'an object' : 'null' }[typeof data];
  const property = fc.property(schema, fc.array(value, { minLength: 10 }), (each, values) => {
    const validator = compile(catalog, each);
    for (const data of values.filter((one) => !validator.is(one))) {
      const { errors } = validator.validate(data);
      expect(new Set(errors.map((error) => `${error.instanceLocation} ${error.message}`)).size).toBe(
        errors.length || NaN,
      );
      for (const error of errors) {
        expect(error.value).toBe(
          error.instanceLocation
            .split('/')
            .slice(1)
            .reduce((inner, key) => inner[key], data),
        );
        expect(/^must be (.*)/.exec(error.message)?.[1].split(/,? or |, /) ?? []).not.toContain(wordsFor(error.value));
      }
    }
  });
  fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 1000) });
});

test('the command line hints at a near miss of a value or a name', async () => {
  const resources = ['Patient', ...Array.from({ length: 145 }, (_, index) => `Resource${index}`)];
  const app = project({
    'schemas/a.json': {
      properties: {
        resource: { oneOf: resources.toReversed().map((name) => object({ resourceType: is(name) })) },
        size: { anyOf: [is('small'), is('large')] },
        closed: closed({ colour: TEXT }, { required: [] }),
        open: object({ name: TEXT }),
      },
    },
  });
  const input = JSON.stringify({
    resource: { resourceType: 'patient' },
    size: 'smal',
    closed: { color: '' },
    open: { nmae: '' },
  });
  const { stdout } = await app.cli('validate --schema schemas/a.json', { input });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => [line.split(' ')[1], line.split('. ').at(-1)]),
  ).toEqual([
    ['/resource/resourceType', 'Did you mean "Patient"?'],
    ['/size', 'Did you mean "small"?'],
    ['/closed', 'Did you mean "colour"?'],
    ['/open', 'Did you mean it by "nmae"?'],
  ]);
});
