// What is there only for speed or size may change no verdict.

import * as library from '@hyperjump/json-schema-formats';
import { compile, createCatalog } from '@schema-catalog/core/runtime';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { countingReads } from '../support/steps.js';

const catalog = createCatalog();
const SEEDED = { seed: 1 };

const safely = (check) => (text) => {
  try {
    return check(text);
  } catch {
    return false;
  }
};
const isHostname = (text) =>
  library.isHostname(text) && text.split('.').every((label) => !/^xn--/i.test(label) || library.isIdn(label));
const isTime = (text) =>
  library.isTime(text) || ['2016-12-31T', '2017-01-01T'].some((day) => library.isDateTime(day + text));

const URIS = [
  'https://a.example:80/b/c%2F?d=e&f#g',
  'a://b',
  'urn:a:b',
  'a+b:/c',
  'http://a#b',
  'a://b?c',
  '../a/b',
  '/a#b',
  'a?b',
  '',
];
const EMAILS = ['a.b+c@d-e.example', 'a@b', `a@${'b'.repeat(62)}`];
const HOSTS = ['a-b.c1.example', 'a', 'a'.repeat(63), 'ab-c'];

/** An edit or two: characters put in, taken out or replaced. */
const near = (samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(
        fc.tuple(fc.nat(), fc.constantFrom('', ...'0123456789afgzTZ_-+.,:;/?#[]@!$&\'()*=%~{}|^`"\\ \né'), fc.nat(1)),
        { maxLength: 2 },
      ),
    )
    .map(([text, edits]) =>
      edits.reduce((each, [place, piece, removed]) => {
        const at = place % (each.length + 1);
        return each.slice(0, at) + piece + each.slice(at + removed);
      }, text),
    );

test.each([
  ['date', library.isDate, ['2023-02-28', '2024-02-29', '2024-10-31', '2024-04-30']],
  ['time', isTime, ['23:59:59Z', '10:20:30.45+01:00']],
  ['date-time', library.isDateTime, ['2023-02-28T23:59:59Z', '2024-12-31T10:20:30.45-21:50']],
  ['email', library.isEmail, EMAILS],
  ['idn-email', library.isIdnEmail, EMAILS],
  ['hostname', isHostname, HOSTS],
  ['idn-hostname', library.isIdn, HOSTS],
  ['ipv4', library.isIPv4, ['1.20.249.255', '0.0.0.0']],
  ['ipv6', library.isIPv6, ['1:2:3:4:5:6:7:abcd', '1:2:3::4:5:6', '::', '::1']],
  ['uri', library.isUri, URIS],
  ['iri', library.isIri, URIS],
  ['uri-reference', library.isUriReference, URIS],
  ['iri-reference', library.isIriReference, URIS],
  ['uri-template', library.isUriTemplate, ['/a{/b}{?c,d}', '{a}']],
  ['uuid', library.isUuid, ['123e4567-E89B-42d3-a456-426614174000']],
  ['regex', library.isRegex, ['^a+\\.(ts|js)?$', '[^a-z0-9_]*\\d', '(a)|.*', 'a{1,9}(b){2}c{3,}']],
  ['json-pointer', library.isJsonPointer, ['/a/b', '/~0', '']],
  ['relative-json-pointer', library.isRelativeJsonPointer, ['0/a', '10/~1', '1#']],
])('%s is judged as the library does', (format, check, samples) => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const { is } = compile(catalog, { format });
  const texts = fc.sample(near(samples), { ...SEEDED, numRuns: 8000 });
  expect(texts.filter((text) => is(text) !== safely(check)(text))).toEqual([]);
  expect(new Set(texts.map((text) => is(text))).size).toBe(2);
});

test('a punycode label is judged with the small tables as with the whole ones', () => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const { encode } = process.getBuiltinModule('punycode');
  const { is } = compile(catalog, { format: 'hostname' });
  const special = fc.constantFrom(
    ...'al1-\u200c\u200d\u094d\u00b7\u0375\u05f3\u30fb\u0628\u0627\u05d0\u0660\u06f0\u0301\u064e',
  );
  const character = fc.oneof(
    special,
    ...[0x800, 0x3100, 0x1f000].map((max) =>
      fc.integer({ min: 0x80, max }).map((point) => String.fromCodePoint(point)),
    ),
  );
  const labels = fc.sample(fc.tuple(fc.array(character, { minLength: 1, maxLength: 3 }), fc.boolean()), {
    ...SEEDED,
    numRuns: 30_000,
  });
  const texts = labels.map(([characters, isUpper]) =>
    `xn--${encode(characters.join(''))}`[isUpper ? 'toUpperCase' : 'toLowerCase'](),
  );
  expect(texts.filter((text) => is(text) !== isHostname(text))).toEqual([]);
  expect(texts.filter((text) => is(text)).length).toBeGreaterThan(5000);
});

test('multipleOf is exact in decimal, for numbers of any size', () => {
  const decimal = (digits, leastExponent) =>
    fc.tuple(fc.bigInt(1n, 10n ** digits), fc.integer({ min: leastExponent, max: 3 }));
  const property = fc.property(
    decimal(3n, -10),
    decimal(11n, -3),
    fc.boolean(),
    fc.constantFrom(1, -1),
    ([units, places], [factor, shift], isScaled, sign) => {
      const digits = isScaled ? factor * units : factor;
      const expected =
        shift < 0 ? digits % (units * 10n ** BigInt(-shift)) === 0n : (digits * 10n ** BigInt(shift)) % units === 0n;
      return (
        compile(catalog, { multipleOf: Number(`${units}e${places}`) }).is(
          sign * Number(`${digits}e${places + shift}`),
        ) === expected
      );
    },
  );
  expect(fc.check(property, { ...SEEDED, numRuns: 4000 }).counterexample).toBeNull();
});

/** Places for a tag: each is what puts a schema there, with more keywords beside it, and what puts a value there. */
const IN_PROPERTY = [(schema, more) => ({ properties: { meta: schema }, ...more }), (meta) => ({ meta })];
const IN_ITEM = [(schema, more) => ({ prefixItems: [true, schema], ...more }), (item) => [0, item]];
const PLACES = [
  ['at the top', (schema) => schema, (value) => value],
  ['in a property', ...IN_PROPERTY],
  ['in an item', ...IN_ITEM],
];

test.each(PLACES)('a table of tags %s gives the verdict of trying each alternative', (_, schemaAt, valueAt) => {
  const TAGS = ['a', 'b', 'c', 'd', 'e', 'f', 1, '1', true, null];
  const values = fc.subarray(TAGS, { minLength: 1, maxLength: 2 }).map((each) => ({ enum: each }));
  const more = fc.constantFrom(
    {},
    { type: 'object' },
    { required: ['kind'] },
    { type: 'object', required: ['kind'] },
    { required: ['n'] },
  );
  const tagged = fc.tuple(values, more).map(([kind, rest]) => ({ properties: { kind }, ...rest }));
  const beside = fc.constantFrom(
    {},
    { required: ['meta'], minItems: 2 },
    { type: 'object', required: ['meta'] },
    { type: 'array', minItems: 1 },
    { type: 'array', minItems: 2 },
  );
  const placed = (one) => fc.tuple(one, beside).map((each) => schemaAt(...each));
  const family = (one) =>
    fc.array(
      fc.oneof(
        { weight: 8, arbitrary: one },
        more,
        fc.array(one, { minLength: 1, maxLength: 2 }).map((anyOf) => ({ anyOf })),
      ),
      { minLength: 6, maxLength: 9 },
    );
  const inner = [...TAGS, [], 'z', ...[...TAGS, 'z', {}, undefined].flatMap((kind) => [{ kind }, { kind, n: 1 }])];
  const documents = [...inner.map(valueAt), {}, [0], { 1: 'a' }, { 1: { kind: 'a' } }, null];
  for (const alternatives of fc.sample(fc.oneof(family(placed(tagged)), family(placed(values))), {
    ...SEEDED,
    numRuns: 150,
  })) {
    const checks = alternatives.map((each) => compile(catalog, each).is);
    const counts = documents.map((data) => checks.filter((is) => is(data)).length);
    const verdicts = (schema) =>
      documents.map(compile(catalog, schema).validate).map(({ valid, errors }) => valid || !errors.length);
    expect(verdicts({ anyOf: alternatives })).toEqual(counts.map((count) => count > 0));
    expect(verdicts({ anyOf: alternatives, oneOf: alternatives })).toEqual(counts.map((count) => count === 1));
  }
});

test.each(['anyOf', 'oneOf'].flatMap((keyword) => PLACES.map((place) => [keyword, ...place])))(
  'the work of %s with tags %s does not grow with the alternatives',
  (keyword, _, schemaAt, valueAt) => {
    const readsFor = (length, more) => {
      const alternatives = Array.from({ length }, (_, index) => ({
        properties: { kind: { const: index }, n: { type: 'number' } },
        required: ['kind', 'n'],
      }));
      const { validate } = compile(catalog, { [keyword]: alternatives.map((each) => schemaAt(each)), ...more });
      return [1, 'wrong'].map((n) => {
        const counter = countingReads({ kind: length - 1, n });
        expect(validate(valueAt(counter.data)).valid).toBe(n === 1);
        return counter.reads;
      });
    };
    for (const more of [{}, { unevaluatedProperties: false }]) expect(readsFor(500, more)).toEqual(readsFor(50, more));
  },
);

test('a pattern that is rewritten finds what it does as written', () => {
  const joined = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));
  const terms = String.raw`a b . * + ? | ^ $ (a) (a|b) ((a)b) \( [(] [\](] [^] \1 (?<n>a) \k<n> (?<=a) (?!b) {2} { \\`;
  const patterns = fc.tuple(fc.constantFrom('', '.*', '.+', '.*?', '.+?'), joined(terms.split(' '), 4));
  const texts = fc.array(joined([...'ab(?:]{\\\n😀'], 4), { minLength: 30, maxLength: 30 });
  let compared = 0;
  fc.assert(
    fc.property(patterns, texts, ([start, rest], samples) => {
      const pattern = start + rest;
      const [expression] = ['u', ''].flatMap((flags) => safely(() => new RegExp(pattern, flags))() || []);
      if (!expression) return;
      compared++;
      expect(samples.map(compile(catalog, { pattern }).is)).toEqual(samples.map((text) => expression.test(text)));
    }),
    { ...SEEDED, numRuns: 2000 },
  );
  expect(compared).toBeGreaterThan(1000);
});
