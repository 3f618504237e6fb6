import { bundle, compile, createCatalog, dereference } from '@schema-catalog/core/runtime';
import { expect, test } from 'vitest';
import { describeWithSuites } from '../support/needs-suites.js';
import { DRAFTS, officialGroups, remotes } from '../support/suites.js';
import { SKIPPED } from './skipped.js';

/** The tests of all drafts on which `verdictFor(catalog, schema)(data)` is wrong, and how many ran. */
function run(verdictFor, options) {
  const wrong = [];
  let count = 0;
  for (const [draft, dialect] of Object.entries(DRAFTS)) {
    const catalog = createCatalog({ schemas: remotes(), dialect });
    for (const { file, description, schema, tests } of officialGroups(draft, options)) {
      const verdict = verdictFor(catalog, schema, file);
      for (const each of tests) {
        count++;
        if (verdict(each.data) !== each.valid) wrong.push(`${draft}/${file}: ${description}: ${each.description}`);
      }
    }
  }
  return { wrong, count };
}

const plain = { formats: false };
const alone = (schema) => compile(createCatalog(), JSON.parse(JSON.stringify(schema)), plain).is;

function byErrors(validator) {
  return (data) => {
    const result = validator.validate(data);
    if (!result.valid) expect(result.errors.length).toBeGreaterThan(0);
    return result.valid;
  };
}

describeWithSuites('the JSON Schema Test Suite', () => {
  test.each([
    ['is', (catalog, schema) => compile(catalog, schema, plain).is],
    ['validate', (catalog, schema) => byErrors(compile(catalog, schema, plain))],
    ['a bundle, with the originals gone', (catalog, schema) => alone(bundle(catalog, schema))],
    ['a pointer bundle, none refused', (catalog, schema) => alone(bundle(catalog, schema, { pointers: true }))],
    ['dereference, none refused', (catalog, schema) => alone(dereference(catalog, schema))],
  ])('all 4,942 required tests pass through %s', (_, verdictFor) => {
    expect(run(verdictFor)).toEqual({ wrong: [], count: 4942 });
  });

  test('the optional tests pass, but for those listed with a reason', () => {
    const { wrong, count } = run((catalog, schema) => byErrors(compile(catalog, schema)), { optional: true });
    const reasons = SKIPPED.map(({ tests, reason }) => [reason, wrong.filter((name) => tests.test(name)).length]);
    expect(wrong.filter((name) => !SKIPPED.some(({ tests }) => tests.test(name)))).toEqual([]);
    expect(reasons).toEqual(SKIPPED.map(({ reason, count }) => [reason, count]));
    expect(count).toBe(3385);
  });

  test('the optional cross-draft tests pass through every kind of output', () => {
    for (const output of [bundle, dereference, (catalog, schema) => bundle(catalog, schema, { pointers: true })]) {
      const verdictFor = (catalog, schema, file) =>
        file === 'cross-draft.json' ? alone(output(catalog, schema)) : () => undefined;
      expect(run(verdictFor, { optional: true }).wrong.filter((name) => name.includes('cross-draft'))).toEqual([]);
    }
  });
});
