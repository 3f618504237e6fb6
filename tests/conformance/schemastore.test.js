import { bundle, compile, createCatalog, dereference } from '@schema-catalog/core/runtime';
import { expect, test } from 'vitest';
import { describeWithSuites } from '../support/needs-suites.js';
import { storeCases } from '../support/suites.js';

describeWithSuites('SchemaStore', () => {
  const cases = storeCases();
  const catalog = createCatalog({ schemas: cases.map((each) => each.schema) });
  const options = { formats: false };
  const alone = (schema) => compile(createCatalog(), schema, options);

  test.each([
    ['the catalog', (id) => compile(catalog, id, options)],
    ['a bundle', (id) => alone(bundle(catalog, id))],
    ['a pointer bundle', (id) => alone(bundle(catalog, id, { pointers: true }))],
  ])('all 838 verdicts are right through %s', (_, validatorFor) => {
    const right = cases.flatMap(({ id, valid, invalid }) => {
      const validator = validatorFor(id);
      return [...valid, ...invalid].map(({ name, data, valid }) => {
        expect([validator.is(data), validator.validate(data).errors?.length > 0], name).toEqual([valid, !valid]);
        return name;
      });
    });
    expect(right).toHaveLength(838);
  });

  test('a dereferenced schema gives the same verdicts, unless it would explode', () => {
    const refused = [];
    for (const { name, id, valid, invalid } of cases) {
      let schema;
      try {
        schema = dereference(catalog, id);
      } catch (error) {
        expect(error.code).toBe('limit-exceeded');
        refused.push(name);
        continue;
      }
      const { is } = alone(schema);
      for (const each of [...valid, ...invalid]) expect(is(each.data), each.name).toBe(each.valid);
    }
    expect(refused).toEqual([]);
  });
});
