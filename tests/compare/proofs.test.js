// The validator can check a break but not a proof. So each proof is tried on every document of a small universe.

import { compare, compile, createCatalog } from '@schema-catalog/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const PLAIN = [null, true, false, 0, 1, 1.5, 2, -1, '', 'a', 'b', 'ab'];
const FEW = [null, 0, 1, 'a', 'b', {}, [], { a: 0 }, { a: 'a' }, [0], ['a']];
const NAMES = ['a', 'b', 'c'];

const lists = (items, length) =>
  length ? lists(items, length - 1).flatMap((rest) => items.map((item) => [...rest, item])) : [[]];
const objectOf = (values) =>
  Object.fromEntries(values.flatMap((value, index) => (value === undefined ? [] : [[NAMES[index], value]])));
const UNIVERSE = [
  ...PLAIN,
  ...[0, 1, 2].flatMap((length) => lists(FEW, length)),
  ...lists([0, 1, 'a'], 3),
  ...lists([undefined, ...FEW], 2).flatMap((values) => [undefined, 0, 'a'].map((last) => objectOf([...values, last]))),
];

const one = fc.constantFrom;
const some = (items) => fc.subarray(items, { minLength: 1, maxLength: 3 });
const count = fc.integer({ min: 0, max: 2 });
const keyword = (name, value) => value.map((each) => ({ [name]: each }));
const merged = (parts, maxLength) => fc.array(parts, { maxLength }).map((list) => Object.assign({}, ...list));

const ASSERTION = fc.oneof(
  keyword('type', some(['object', 'array', 'string', 'integer', 'number', 'null', 'boolean'])),
  keyword('enum', some(FEW)),
  keyword('const', one(0, 'a', 'b')),
  keyword('required', some(NAMES)),
  keyword('multipleOf', one(0.5, 1, 2)),
  keyword('pattern', one('a', '^a', 'b$', '^(?!a)', '^[ab]$')),
  one({ uniqueItems: true }, { dependentRequired: { a: ['b'] } }),
  fc
    .tuple(one('min', 'max'), one('imum', 'Length', 'Items', 'Properties', 'Contains'), count)
    .map(([side, name, value]) => ({ [side + name]: value })),
  keyword('exclusiveMinimum', count),
);

function applicator(inner) {
  const member = fc.oneof({ weight: 6, arbitrary: inner }, fc.constant({ $ref: '#' }));
  const several = (each) => fc.array(each, { minLength: 1, maxLength: 3 });
  const byName = (names, each) => fc.dictionary(one(...names), each, { noNullPrototype: true });
  const tagged = fc
    .tuple(one('a', 'b', 0), fc.boolean(), inner)
    .map(([tag, isRequired, b]) => ({ properties: { a: { const: tag }, b }, required: isRequired ? ['a'] : [] }));
  return fc.oneof(
    ...['allOf', 'anyOf', 'oneOf'].map((name) => keyword(name, several(inner))),
    keyword(
      'oneOf',
      several(
        fc.oneof(
          tagged,
          tagged.map((each) => ({ ...each, additionalProperties: false })),
          inner,
        ),
      ),
    ),
    ...['not', 'propertyNames'].map((name) => keyword(name, inner)),
    ...['items', 'contains', 'additionalProperties', 'unevaluatedProperties', 'unevaluatedItems'].map((name) =>
      keyword(name, member),
    ),
    { weight: 3, arbitrary: keyword('properties', byName(['a', 'b'], member)) },
    keyword('patternProperties', byName(['^a', 'b|c'], member)),
    keyword('dependentSchemas', byName(['a'], inner)),
    keyword('prefixItems', several(member)),
    fc.record({ if: inner, then: inner, else: inner }, { requiredKeys: ['if'], noNullPrototype: true }),
  );
}

const LEAF = fc.oneof({ weight: 5, arbitrary: merged(ASSERTION, 2) }, fc.boolean());
const INNER = fc.oneof(LEAF, merged(fc.oneof(ASSERTION, applicator(LEAF)), 3));
const PART = fc.oneof(ASSERTION, { weight: 2, arbitrary: applicator(INNER) });

/** Versions share most of their keywords, as real ones do. */
const PAIR = fc
  .tuple(merged(PART, 3), merged(PART, 2), merged(PART, 1))
  .map(([shared, ...own]) =>
    own.map((each) => ({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...shared, ...each })),
  );

const RUNS = Number(process.env.RUNS ?? 1500);

test('no document refutes a verdict, and nearly all pairs are decided', async () => {
  const verdicts = { compatible: 0, additive: 0, breaking: 0, unknown: 0 };
  const catalog = createCatalog();
  const property = fc.asyncProperty(PAIR, async (schemas) => {
    const { verdict, findings } = await compare(...schemas.map((schema) => ({ catalog, schema })));
    const [first, second] = schemas.map((schema) => compile(catalog, schema).is);
    const fails = (document) => first(document) && !second(document);
    verdicts[verdict]++;
    expect(findings.every((each) => each.code === 'undecided-change' || fails(each.example))).toBe(true);
    expect(findings.map((each) => each.message).join()).not.toContain('could not confirm');
    if (verdict === 'compatible') expect(UNIVERSE.find(fails)).toBeUndefined();
    // Only these two names are ever declared.
    if (verdict === 'additive')
      expect(UNIVERSE.find((each) => !/"[ab]":/.test(JSON.stringify(each)) && fails(each))).toBeUndefined();
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: RUNS });
  expect(verdicts.unknown).toBeLessThan(RUNS / 100);
  expect(Math.min(verdicts.compatible, verdicts.breaking)).toBeGreaterThan(RUNS / 5);
  expect(verdicts.additive).toBeGreaterThan(0);
});

test('a schema that is used in several places gets the verdict of its copies', async () => {
  const VALUE = one({ type: 'number' }, { type: 'integer' }, { maximum: 1 }, {});
  const names = (value) =>
    keyword('properties', fc.dictionary(one('a', 'b'), value, { maxKeys: 2, noNullPrototype: true }));
  const SHAPE = fc.oneof(
    names(VALUE),
    names(names(VALUE)),
    keyword('items', names(VALUE)),
    keyword('additionalProperties', names(VALUE)),
  );
  const version = ([base, more], refer) => ({
    properties: { plain: refer(base), more: { allOf: [refer(base), more] } },
    $defs: { base },
  });
  const catalog = createCatalog();
  const verdictOf = async (versions, refer) =>
    (await compare(...versions.map((each) => ({ catalog, schema: version(each, refer) })))).verdict;
  const seen = new Set();
  const property = fc.asyncProperty(SHAPE, SHAPE, SHAPE, fc.option(SHAPE), async (base, more, added, changed) => {
    const versions = [
      [base, more],
      [{ allOf: [base, added] }, changed ?? more],
    ];
    const verdict = await verdictOf(versions, structuredClone);
    seen.add(verdict);
    expect(await verdictOf(versions, () => ({ $ref: '#/$defs/base' }))).toBe(verdict);
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: RUNS / 3 });
  expect([...seen].sort()).toEqual(['additive', 'breaking', 'compatible']);
});
