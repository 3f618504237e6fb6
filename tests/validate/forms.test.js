import { compile, createCatalog } from '@schema-catalog/core/runtime';
import { expect, test } from 'vitest';
import { BUNDLERS, outputOf, printing } from '../support/bundlers.js';
import { project, thrownBy, X } from '../support/project.js';

const [TEXT, NUMBER] = [{ type: 'string' }, { type: 'number' }];
const SCHEMA = {
  $id: `${X}form`,
  type: 'object',
  properties: {
    n: NUMBER,
    text: TEXT,
    'a.b': NUMBER,
    flag: { type: 'boolean' },
    either: { anyOf: [{ type: 'boolean' }, NUMBER] },
    size: { ...NUMBER, default: 5 },
    tags: { type: 'array', items: NUMBER },
    home: { properties: { zip: NUMBER } },
    lines: { type: 'array', items: { properties: { n: NUMBER } } },
  },
};
const form = compile(createCatalog(), SCHEMA, { coerce: 'form' });

test.each([
  ['n=1&text=on&flag=on&either=on', { n: 1, text: 'on', flag: true, either: true }],
  ['n=&text=&flag=', {}],
  ['n=.5&size=-08&text=08', { n: 0.5, size: -8, text: '08' }],
  ['flag=false&flag=true', { flag: true }],
  ['tags[0]=1&tags[1]=', { tags: [1] }],
  ['tags=1', { tags: [1] }],
  ['tags=1&tags=&tags=2', { tags: [1, 2] }],
  ['tags[]=1', { tags: [1] }],
  ['home.zip=1&a.b=2&other.name=x', { home: { zip: 1 }, 'a.b': 2, 'other.name': 'x' }],
  ['lines[999999999][n]=2&lines.0.n=1', { lines: [{ n: 1 }, { n: 2 }] }],
  ['home[__proto__][x]=1&__proto__=2', JSON.parse('{"home": {"__proto__": {"x": "1"}}, "__proto__": "2"}')],
])('the fields %s are read as %j', (query, value) => {
  const fields = new FormData();
  for (const [name, text] of new URLSearchParams(query)) fields.append(name, text);
  for (const input of [fields, new URLSearchParams(query)])
    expect(JSON.stringify(form.assert(input))).toBe(JSON.stringify(value));
  expect({}.x).toBeUndefined();
});

const read = (schema, input) => {
  const { value, errors } = compile(createCatalog(), schema, { coerce: 'form', defaults: true }).validate(
    typeof input === 'string' ? new URLSearchParams(input) : input,
  );
  return errors?.map((each) => `${each.instanceLocation} ${each.message}`.trim()) ?? value;
};
const needing = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });

test.each([
  [
    'unchecked boxes',
    needing({ a: { type: 'array', items: TEXT }, b: TEXT }),
    { a: false, b: false },
    ['must have the property "a"', 'must have the property "b"'],
  ],
  [
    'an untouched radio group',
    { properties: { a: { enum: ['x', 'y'], default: 'x' }, b: { enum: ['x', null] } } },
    { a: null, b: null },
    { a: 'x', b: null },
  ],
  [
    'an empty list of files',
    needing({ a: {} }),
    { a: { length: 0, item: () => null } },
    ['must have the property "a"'],
  ],
  ['a skipped section', { properties: { a: needing({ b: TEXT }) } }, 'a.b=', {}],
  [
    'a section whose answers are false and null',
    {
      properties: { a: { ...needing({ b: { type: 'boolean' }, c: { type: 'null' } }), default: { b: true, c: null } } },
    },
    { a: { b: false, c: null } },
    { a: { b: false, c: null } },
  ],
  ['a skipped section with a box', { properties: { a: needing({ b: TEXT, c: {} }) } }, { a: { b: '', c: false } }, {}],
  [
    'numbers for keys',
    { properties: { a: { type: 'object' }, b: { additionalProperties: NUMBER }, c: needing({ 2024: NUMBER }) } },
    'a[17]=x&b[42]=5&b[7]=&b[17]=2&c.2024=1',
    { a: { 17: 'x' }, b: { 17: 2, 42: 5 }, c: { 2024: 1 } },
  ],
  ['a section that is needed', needing({ a: needing({ b: TEXT }) }), '', ['/a must have the property "b"']],
  ['a section of checkboxes', needing({ a: needing({ b: { default: false } }) }), '', { a: { b: false } }],
  [
    'a blank in a tuple',
    { properties: { a: { prefixItems: [NUMBER, NUMBER] } } },
    'a[0]=&a[1]=2',
    ['/a/0 must be a number'],
  ],
  [
    'a condition that comes before its field',
    {
      allOf: [
        { if: needing({ a: { const: true } }), then: needing({ b: NUMBER }) },
        needing({ a: { type: 'boolean' } }),
      ],
    },
    'a=on&b=1',
    { a: true, b: 1 },
  ],
])('a form with %s', (_, schema, input, expected) => {
  expect(read(schema, input)).toEqual(expected);
});

test('a file stays one, and a file field that was left alone is absent', () => {
  const fields = new FormData();
  fields.append('photo', new File(['x'], 'a.png'));
  fields.append('none', new File([], ''));
  expect(form.assert(fields)).toEqual({ photo: expect.any(File) });
});

test('blanks go from a plain object at any depth, and the object is left as it is', () => {
  const date = new Date();
  const input = { n: Number.NaN, home: { zip: '' }, lines: [{ n: '' }, { n: '2' }], date };
  const before = structuredClone(input);
  expect(form.assert(input)).toEqual({ home: {}, lines: [{}, { n: 2 }], date });
  expect(input).toEqual(before);
  input.self = input;
  expect(thrownBy(() => form.validate(input)).code).toBe('limit-exceeded');
});

test('a name that is sent twice where one value belongs is refused, and an issue has the path of its field', () => {
  expect(
    form['~standard'].validate(new URLSearchParams('n=1&n=2&lines[0][n]=x')).issues.map((each) => each.path),
  ).toEqual([['n'], ['lines', 0, 'n']]);
});

test.each(['Vite 8', 'webpack'])(
  'in %s, form ignores the config, and costs nothing unless it is imported',
  async (name) => {
    const app = project({
      'schema-catalog.config.json': { validator: { coerce: false } },
      'schemas/form.json': SCHEMA,
      'schemas/outer.json': { $id: `${X}outer`, $ref: 'form' },
      'src/main.js': `import { form, validate } from 'schema:${X}outer'; ${printing("[form.assert(new URLSearchParams('n=1&text=')), validate({ n: '1' }).valid]")}`,
    });
    await BUNDLERS[name](app);
    expect(await outputOf(app)).toEqual([{ n: 1, size: 5 }, false]);
    expect(app.read('dist/main.mjs')).toContain('getAll');
    app.write({ 'src/main.js': `import validator from 'schema:${X}outer'; globalThis.validator = validator;` });
    await BUNDLERS[name](app);
    expect(app.read('dist/main.mjs')).not.toMatch(/getAll|default is at fault|JSON\.parse/);
  },
);

test('one file is a list where several may be sent, and is never taken apart', () => {
  const fields = new FormData();
  fields.append('a', new File(['12345'], 'a.txt'));
  const atMost = (maximum) => ({ properties: { a: { properties: { size: { ...NUMBER, maximum } } } } });
  expect(read({ properties: { a: { type: 'array' } } }, fields).a).toEqual([expect.any(File)]);
  expect(read(atMost(5), fields).a).toBeInstanceOf(File);
  expect(read(atMost(4), fields)).toEqual(['/a/size must be at most 4']);
});
