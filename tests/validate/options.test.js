import { compile, createCatalog } from '@schema-catalog/core/runtime';
import { describe, expect, test, vi } from 'vitest';
import { frozen } from '../support/freeze.js';
import { checkout, DRAFT_07, DRAFT_2020, run, thrownBy, X } from '../support/project.js';

const validatorOf = (schema, options) => compile(createCatalog(), frozen(schema), options);
const prepared = (schema, data, options) => validatorOf(schema, options).validate(frozen(data)).value;

describe('formats', () => {
  test('are checked by default, and an unknown one passes', () => {
    expect([
      validatorOf({ format: 'uuid' }).is('x'),
      validatorOf({ format: 'uuid' }, { formats: false }).is('x'),
    ]).toEqual([false, true]);
    for (const format of ['uint', 'constructor']) expect(validatorOf({ format }).is('x')).toBe(true);
  });

  test('can be added, replaced and switched off one by one', () => {
    const formats = { sku: /^S\d$/g, email: (text) => text === 'me', uuid: false };
    const is = (format) => validatorOf({ format }, { formats }).is;
    const sku = is('sku');
    expect([sku('S1'), sku('S1'), sku('x'), sku(1), is('email')('me'), is('uuid')('x'), is('date')('x')]).toEqual([
      true,
      true,
      false,
      true,
      true,
      true,
      false,
    ]);
  });

  test('neither log nor throw on what they refuse', () => {
    const log = vi.spyOn(console, 'log');
    expect([validatorOf({ format: 'idn-hostname' }).is('-〮'), validatorOf({ format: 'email' }).is('a@[tag:x]')]).toEqual(
      [false, false],
    );
    expect(log).not.toHaveBeenCalled();
  });
});

test('custom keywords get the value and their parameter, and may give a message', () => {
  const keywords = { divisor: (value, by) => value % by === 0 || `must divide by ${by}`, 'a/b': () => false };
  const { validate } = validatorOf({ properties: { n: { divisor: 3 }, m: { 'a/b': { x: 1 } } } }, { keywords });
  expect(validate({ n: 6 }).valid).toBe(true);
  expect(validate({ n: 4, m: 1 }).errors).toMatchObject([
    { keyword: 'divisor', message: 'must divide by 3', parameter: 3 },
    { keyword: 'a/b', keywordLocation: '/properties/m/a~1b', parameter: { x: 1 } },
  ]);
});

test('a mistyped option is an error', () => {
  expect(() => validatorOf({}, { coerse: true })).toThrow('Did you mean coerce?');
});

describe('coerce', () => {
  test.each([
    ['integer', '17', 17],
    ['number', '-1.5e2', -150],
    ['boolean', 'true', true],
    ['null', 'null', null],
    ['string', 17, '17'],
    [['string', 'number'], '17', '17'],
    ...['', ' 1', '0x10', '017', '1.5', '9007199254740993', '9007199254740993.0', '1e-400', '1e999', true].map(
      (value) => ['integer', value, undefined],
    ),
    ['boolean', '1', undefined],
    ['array', 'a', undefined],
  ])('to %j makes %j into %j', (type, value, expected) => {
    expect(prepared({ properties: { a: { type } } }, { a: value }, { coerce: true })?.a).toBe(expected);
  });

  test('reaches every member, and wraps a lone value only when asked', () => {
    const number = { type: 'number' };
    const schema = {
      properties: { list: { type: 'array', prefixItems: [{ enum: [true] }], items: number } },
      patternProperties: { '^p': number },
      additionalProperties: { type: 'null' },
    };
    expect(prepared(schema, { list: ['true', '2'], p1: '3', other: 'null' }, { coerce: true })).toEqual({
      list: [true, 2],
      p1: 3,
      other: null,
    });
    expect(prepared(schema, { list: 'true' }, { coerce: 'array' })).toEqual({ list: [true] });
  });

  test('prefers the branch that matches as it is, and leaves `is` a true type guard', () => {
    expect(prepared({ anyOf: [{ type: 'number' }, { type: 'string' }] }, '17', { coerce: true })).toBe('17');
    expect(validatorOf({ type: 'number' }, { coerce: true }).is('17')).toBe(false);
  });
});

describe('defaults', () => {
  const schema = {
    properties: { a: { default: 1 }, b: { $ref: '#/$defs/b' } },
    required: ['a'],
    $defs: { b: { default: {}, properties: { c: { default: [] } } } },
  };

  test('fill all absent properties, or the required ones', () => {
    expect(prepared(schema, {}, { defaults: true })).toEqual({ a: 1, b: { c: [] } });
    expect(prepared(schema, { a: null }, { defaults: true }).a).toBe(null);
    expect(prepared(schema, {}, { defaults: 'required' })).toEqual({ a: 1 });
  });

  test('are new each time, as is the value', () => {
    const { validate } = validatorOf(schema, { defaults: true });
    const input = { a: 1 };
    expect(validate(input).value.b.c).not.toBe(validate(input).value.b.c);
    expect(input).toEqual({ a: 1 });
  });

  test('of a branch that failed leave no trace', () => {
    const branch = (kind) => ({
      properties: { n: { type: kind === 'a' ? 'number' : 'string' }, [kind]: { default: true }, kind: { const: kind } },
    });
    for (const keyword of ['anyOf', 'oneOf']) {
      expect(
        prepared({ [keyword]: [branch('a'), branch('b')] }, { kind: 'b', n: '1' }, { defaults: true, coerce: true }),
      ).toEqual({ kind: 'b', n: '1', b: true });
    }
    const conditional = {
      if: branch('a'),
      then: { properties: { yes: { default: 1 } } },
      else: { properties: { no: { default: 1 } } },
      not: { ...branch('c'), required: ['c'] },
    };
    expect(prepared(conditional, { kind: 'b' }, { defaults: true })).toEqual({ kind: 'b', no: 1 });
  });

  test('named __proto__ are ordinary properties', () => {
    const value = prepared(
      JSON.parse('{"properties":{"__proto__":{"default":{"polluted":true}}}}'),
      {},
      { defaults: true },
    );
    expect([JSON.stringify(value), value.polluted]).toEqual(['{"__proto__":{"polluted":true}}', undefined]);
  });
});

describe('limits', () => {
  const nested = (depth, leaf = []) => Array.from({ length: depth }).reduce((inner) => [inner], leaf);
  const list = { type: 'array', items: { $ref: '#' } };
  const circular = [];
  circular.push(circular, circular);

  test('data may nest as deep as maxDepth, and no deeper', () => {
    expect([validatorOf(list).is(nested(1000)), validatorOf(list).validate(nested(999, [1])).errors.length]).toEqual([
      true,
      1,
    ]);
    expect(thrownBy(() => validatorOf(list, { maxDepth: 10 }).is(nested(11))).code).toBe('limit-exceeded');
  });

  test.each([
    ['deep data', list, nested(100_000), {}],
    ['deep data under a limit that the stack cannot reach', list, nested(100_000), { maxDepth: 1e9 }],
    ['circular data', list, circular, {}],
    ['circular data under uniqueItems', { uniqueItems: true }, circular, {}],
    ['circular data being coerced', list, circular, { coerce: true }],
    ['a loop of refs', { $ref: '#/$defs/a', $defs: { a: { anyOf: [{ $ref: '#' }] } } }, 1, {}],
  ])('%s ends in limit-exceeded', (_, schema, data, options) => {
    expect(thrownBy(() => validatorOf(schema, options).validate(data))).toMatchObject({
      name: 'CatalogError',
      code: 'limit-exceeded',
    });
  });

  /** Counts the reads of the data's properties, which is the work done, without timing anything. */
  function reads(make, use) {
    let count = 0;
    const counted = (object) => new Proxy(object, { get: (target, key) => ++count && target[key] });
    use(make(counted));
    return count;
  }

  test('uniqueItems reads each object once', () => {
    const items = (counted) => Array.from({ length: 3000 }, (_, id) => counted({ id }));
    expect(reads(items, validatorOf({ uniqueItems: true }).is)).toBe(3000);
  });

  test('errors and coercion in nested alternatives are not exponential', () => {
    const branch = (name) => ({ type: 'object', properties: { next: { $ref: '#' } }, required: [name] });
    const schema = { anyOf: [branch('a'), branch('b'), { type: 'integer' }] };
    const chain = (leaf) => (counted) => Array.from({ length: 40 }).reduce((next) => counted({ b: 1, next }), leaf);
    expect(reads(chain('x'), validatorOf(schema).validate)).toBeLessThan(20_000);
    expect(reads(chain('1'), validatorOf(schema, { coerce: true }).assert)).toBeLessThan(20_000);
  });
});

test('multipleOf is exact in decimal', () => {
  const is = (multipleOf, value) => validatorOf({ multipleOf }).is(value);
  expect([is(0.01, 19.99), is(0.1, 0.3), is(1e-8, 1e21), is(0.01, 19.991), is(0.1, 0.1 + 0.2)]).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('values that JSON lacks are not numbers, and undefined is no property', () => {
  expect([Number.NaN, Infinity, 1n].map((value) => validatorOf({ type: 'number' }).is(value))).toEqual([
    false,
    false,
    false,
  ]);
  expect(validatorOf({ additionalProperties: false, maxProperties: 0 }).is({ a: undefined })).toBe(true);
});

test('one validation crosses drafts, each part in its own', () => {
  const old = {
    $schema: DRAFT_07,
    $id: `${X}old`,
    items: [{ $ref: '#/definitions/s', maxLength: 1 }],
    definitions: { s: { pattern: '^\\_' } },
  };
  const { is } = compile(createCatalog({ schemas: [old] }), { $schema: DRAFT_2020, $ref: `${X}old`, maxItems: 1 });
  expect([is(['_long']), is(['a']), is(['_', 1])]).toEqual([true, false, false]);
});

test('a required vocabulary that is not built in is refused, unless keywords are supplied', () => {
  const catalog = createCatalog({
    schemas: [{ $schema: DRAFT_2020, $id: `${X}meta`, $vocabulary: { [`${X}vocab`]: true } }],
  });
  expect(thrownBy(() => compile(catalog, { $schema: `${X}meta` })).code).toBe('unknown-dialect');
  expect(
    compile(catalog, { $schema: `${X}meta`, odd: true }, { keywords: { odd: (value) => value % 2 === 1 } }).is(2),
  ).toBe(false);
});

test('text from a schema stays text', () => {
  const text = `"'\`\${globalThis.broken = 1}*/</script>\u2028\n\\\\`;
  const schema = {
    $id: `${X}${encodeURIComponent(text)}`,
    title: text,
    properties: { [text]: { const: text, default: text }, b: { format: text, pattern: '"\\/\n' } },
    required: [text],
    [text]: text,
  };
  const { validate } = validatorOf(schema, {
    defaults: true,
    keywords: { [text]: () => true },
    formats: { [text]: () => true },
  });
  expect(validate({ b: '"/\n' }).value[text]).toBe(text);
  expect(validate({ [text]: 1 }).errors[0].parameter).toBe(text);
  expect(globalThis.broken).toBeUndefined();
});

test('where eval is forbidden, compile says to use a schema: import', async () => {
  const script = `import { compile, createCatalog } from 'schema-catalog/runtime'; try { compile(createCatalog(), {}) } catch (error) { console.log(error.message) }`;
  const { stdout } = await run(
    process.execPath,
    ['--disallow-code-generation-from-strings', '--input-type=module', '-e', script],
    { cwd: checkout },
  );
  expect(stdout).toMatch(/eval-forbidden.*'schema:<ref>'/s);
});

test('a default that recurs is filled in once', () => {
  expect(prepared({ default: {}, properties: { child: { $ref: '#' } } }, { name: 'a' }, { defaults: true })).toEqual({
    name: 'a',
    child: {},
  });
  expect(compile(createCatalog(), DRAFT_07, { defaults: true }).assert({}).properties).toEqual({});
});

test('coercion reaches unevaluated items and mixed enums', () => {
  const schema = { prefixItems: [{ enum: ['a', 1] }, { enum: ['1', 1] }], unevaluatedItems: { type: 'integer' } };
  expect(prepared(schema, ['1', '1', '2'], { coerce: true })).toEqual([1, '1', 2]);
});

test.each([
  ['9007199254740993e0', undefined],
  ['9.007199254740993E15', undefined],
  ['90071992547409930e-1', undefined],
  ['1.00000000000000000001', undefined],
  ['4503599627370497.5', undefined],
  ['1e-400', undefined],
  ['9007199254740991e0', 9007199254740991],
  ['1.50e2', 150],
  ['0.0e9', 0],
  ['1e23', 1e23],
])('coercing %s to a number gives %s', (text, value) => {
  expect(compile(createCatalog(), { type: 'number' }, { coerce: true }).validate(text).value).toBe(value);
});
