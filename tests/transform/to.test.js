import { bundle, compile, createCatalog, dereference } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { describeWithSuites } from '../support/needs-suites.js';
import { DRAFT_04, DRAFT_07, DRAFT_2020, project, thrownBy, X } from '../support/project.js';
import { DRAFTS, officialGroups, remotes } from '../support/suites.js';

describeWithSuites('the official suite', () => {
  test.each([
    ['draft2020-12', 'draft-07', 0.8],
    ['draft2020-12', 'draft-04', 0.75],
    ['draft2020-12', '2019-09', 0.97],
    ['draft2019-09', '2020-12', 1],
    ['draft7', 'draft-06', 1],
    ['draft4', '2020-12', 1],
  ])('of %s keeps its verdicts in %s, or is refused', (folder, to, leastShare) => {
    const catalog = createCatalog({ schemas: remotes(), dialect: DRAFTS[folder] });
    const empty = createCatalog();
    const groups = officialGroups(folder);
    const wrong = [];
    const translated = groups.filter(({ schema, tests, description }) => {
      try {
        for (const output of [bundle(catalog, schema, { to }), dereference(catalog, schema, { to })]) {
          const { is } = compile(empty, output, { formats: false });
          if (typeof output === 'object') expect(output.$schema ?? to).toContain(to);
          if (tests.some(({ data, valid }) => is(data) !== valid)) wrong.push(description);
        }
        return true;
      } catch (error) {
        if (error.code !== 'untranslatable') throw error;
        return false;
      }
    });
    expect(wrong).toEqual([]);
    expect(translated.length / groups.length).toBeGreaterThanOrEqual(leastShare);
  });
});

test('an older draft gets its own keywords, and a newer one keeps the ids', async () => {
  const app = project({
    'schemas/a.json': {
      $schema: DRAFT_2020,
      $id: `${X}a`,
      prefixItems: [{ $ref: '#/$defs/one' }],
      $defs: { one: { const: 1 } },
    },
    'schemas/b.json': { $schema: DRAFT_04, id: `${X}b`, items: [{ $ref: 'c' }] },
    'schemas/c.json': { $schema: DRAFT_04, id: `${X}c`, minimum: 1, exclusiveMinimum: true },
  });
  const printed = async (args) => JSON.parse((await app.cli(args)).stdout);
  expect(await printed('bundle schemas/a.json --pointers --to draft-07')).toEqual({
    $schema: DRAFT_07,
    $id: `${X}a`,
    items: [{ $ref: '#/definitions/one' }],
    definitions: { one: { const: 1 } },
  });
  expect(await printed('dereference schemas/a.json --to draft-04')).toEqual({
    $schema: DRAFT_04,
    id: `${X}a`,
    items: [{ enum: [1] }],
  });
  expect((await printed('bundle schemas/b.json --to 2020-12')).$defs).toEqual({
    [`${X}c`]: { $id: `${X}c`, exclusiveMinimum: 1 },
  });
});

test('what a draft cannot say is refused with its place, and so is a name that is no draft', () => {
  const schema = { properties: { a: { contains: {}, minContains: 2 } } };
  expect(thrownBy(() => bundle(createCatalog(), schema, { to: 'draft-07' })).diagnostics).toMatchObject([
    { code: 'untranslatable', pointer: '/properties/a/minContains' },
  ]);
  expect(thrownBy(() => dereference(createCatalog(), schema, { to: 'draft7' })).code).toBe('invalid-config');
});

test('a closed union keeps its verdicts in draft-07', () => {
  const kind = (name) => ({
    properties: { kind: { const: name }, [name]: { $ref: '#/$defs/one' } },
    required: ['kind'],
  });
  const schema = {
    properties: { id: {} },
    oneOf: [kind('a'), kind('b')],
    unevaluatedProperties: { $ref: '#/$defs/one' },
    $defs: { one: { const: 1 } },
  };
  const { is } = compile(createCatalog(), bundle(createCatalog(), schema, { to: 'draft-07' }));
  const documents = [
    { kind: 'a', id: 2, a: 1, b: 1 },
    { kind: 'a', b: 2 },
    { kind: 'b', c: 2 },
    { kind: 'b', b: 2 },
  ];
  expect(documents.map((each) => is(each))).toEqual([true, false, false, false]);
});
