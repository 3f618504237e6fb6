import { compile, createCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { describeWithSuites } from '../support/needs-suites.js';
import { project, X } from '../support/project.js';
import { storeCases, storeSchemas } from '../support/suites.js';

/** Copies of a document with a value of another type, a property less or a property more, at each place in turn. */
function* spoilt(value) {
  yield typeof value === 'string' ? 7 : 'x';
  if (typeof value !== 'object' || !value) return;
  if (!Array.isArray(value)) yield* [{}, { ...value, 'a/b c': null }];
  for (const [key, member] of Object.entries(value))
    for (const each of spoilt(member)) yield Array.isArray(value) ? value.with(key, each) : { ...value, [key]: each };
}

async function differences(app, cases, catalog) {
  let errors = 0;
  for (const { name, id, documents } of cases) {
    const [written, compiled] = [await import(app.path(`out/${name}.js`)), compile(catalog, id)];
    for (const document of documents) {
      let count = 0;
      for (const data of spoilt(document)) {
        if (count++ === 60) break;
        const expected = compiled.validate(data).errors;
        errors += expected?.length ?? 0;
        if (JSON.stringify(written.validate(data).errors) !== JSON.stringify(expected))
          expect(written.validate(data).errors).toEqual(expected);
      }
    }
  }
  return errors;
}

test('the module of a large schema with awkward names gives the errors that compile does', async () => {
  const names = ['a/b', 'c~d', 'e f', 'é', '%', 'toString', ...Array.from({ length: 20 }, (_, index) => `p${index}`)];
  const each = (schema) => Object.fromEntries(names.map((name) => [name, schema]));
  const inner = { properties: each({ enum: [1] }), required: ['p1', 'e f'], additionalProperties: false };
  const schema = {
    $id: `${X}a`,
    properties: {
      ...each(inner),
      own: { $id: 'own', properties: each(false) },
      plain: { properties: { p1: { items: { items: false } } } },
      ref: { $ref: '#/properties/p1' },
    },
    patternProperties: { '^p1$': inner },
  };
  const app = project({ 'schemas/a.json': schema });
  await app.cli('compile --out-dir out');
  const documents = [...[...names, 'own', 'ref'].map((name) => ({ [name]: each(1) })), { plain: { p1: [[1]] } }];
  expect(
    await differences(app, [{ name: 'a', id: `${X}a`, documents }], createCatalog({ schemas: [schema] })),
  ).toBeGreaterThan(1000);
  expect(Object.values(app.snapshot('out')).join()).toContain('reportInside');
});

describeWithSuites('SchemaStore', () => {
  test('has the same errors in modules as by compile', async () => {
    const app = project();
    await app.cli(['compile', '--schemas', storeSchemas, '--out-dir', 'out']);
    const cases = storeCases().map(({ name, id, valid }) => ({ name, id, documents: valid.map(({ data }) => data) }));
    expect(
      await differences(app, cases, createCatalog({ schemas: storeCases().map(({ schema }) => schema) })),
    ).toBeGreaterThan(10_000);
  });
});
