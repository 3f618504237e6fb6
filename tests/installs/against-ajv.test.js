import { bundle, compile, createCatalog, dereference } from '@schema-catalog/core/runtime';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DRAFT_07, DRAFT_2020 } from '../support/project.js';

// Few names and values, so that generated data often meets what a generated schema asks.
const name = fc.constantFrom('a', 'b', 'ab', 'c', 'd', 'e');
const scalar = fc.constantFrom(null, true, false, 0, 1, 2, -1, 1.5, '', 'a', 'ab', '😀');
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('data'), { maxLength: 3 }),
    fc.dictionary(name, tie('data'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

function schemas(modern) {
  const count = fc.nat(3);
  const names = fc.uniqueArray(name, { maxLength: 2 });
  const types = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');
  const pattern = fc.constantFrom('^a', 'b$', 'a', '^a$', '^.$', '.*', '^[ab]+$');
  const each = (keywords, value) =>
    keywords.split(' ').map((keyword) => value.map((parameter) => ({ [keyword]: parameter })));
  return fc.letrec((tie) => {
    const schema = tie('schema');
    const list = fc.array(schema, { minLength: 1, maxLength: 3 });
    const keyword = fc.oneof(
      ...each('type', fc.oneof(types, fc.uniqueArray(types, { minLength: 1, maxLength: 3 }))),
      ...each('const', data),
      ...each('enum', fc.uniqueArray(scalar, { minLength: 1, maxLength: 10 })),
      ...each(
        'minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minProperties maxProperties',
        count,
      ),
      ...each('multipleOf', fc.constantFrom(0.5, 1, 2)),
      ...each('pattern', pattern),
      ...each('uniqueItems', fc.boolean()),
      ...each('required', names),
      ...each('not items additionalProperties propertyNames', schema),
      ...each('allOf anyOf oneOf', list),
      ...each('properties properties', fc.dictionary(name, schema, { maxKeys: 6 })),
      ...each('patternProperties', fc.dictionary(pattern, schema, { maxKeys: 2 })),
      fc.record({ if: schema, then: schema, else: schema }),
      // Ajv lets `contains` pass an empty array in some combinations, so that case is left to the official suite.
      fc.record({ contains: schema, minItems: fc.constant(1) }).map((both) => ({ allOf: [{ minItems: 1 }, both] })),
      ...(modern
        ? [
            ...each('prefixItems', list),
            ...each('dependentRequired', fc.dictionary(name, names)),
            ...each('dependentSchemas', fc.dictionary(name, schema, { maxKeys: 2 })),
          ]
        : [
            fc.record({ items: list, additionalItems: schema }),
            ...each('dependencies', fc.dictionary(name, fc.oneof(names, schema), { maxKeys: 2 })),
          ]),
    );
    const object = fc.array(keyword, { maxLength: 3 }).map((parts) => Object.assign({}, ...parts));
    const recursion = fc.constantFrom({ items: { $ref: '#' } }, { additionalProperties: { $ref: '#' } });
    return {
      object,
      schema: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(
          fc.boolean(),
          types.map((type) => ({ type })),
          recursion,
        ),
        { arbitrary: object, weight: 4 },
      ),
    };
  }).object;
}

/** Now and then, the code that Ajv generates for 2020-12 throws. */
function verdictOf(oracle, value) {
  try {
    return oracle(value);
  } catch {
    return undefined;
  }
}

test.each([
  [DRAFT_07, Ajv],
  [DRAFT_2020, Ajv2020],
])("verdicts in %s are Ajv's, on generated schemas and data", ($schema, Oracle) => {
  const catalog = createCatalog();
  const seen = { true: 0, false: 0 };
  const ajv = new Oracle({ strict: false, validateSchema: false, allErrors: true });
  const property = fc.property(
    schemas($schema === DRAFT_2020),
    fc.array(data, { minLength: 15, maxLength: 15 }),
    (body, values) => {
      const schema = { $schema, ...body };
      const oracle = ajv.compile(schema);
      const validators = [schema, bundle(catalog, schema, { pointers: true }), dereference(catalog, schema)].map(
        (each) => compile(catalog, each),
      );
      for (const value of values) {
        const valid = verdictOf(oracle, value);
        if (valid === undefined) continue;
        seen[valid]++;
        for (const validator of validators)
          expect([validator.is(value), !validator.validate(value).errors?.length]).toEqual([valid, valid]);
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 1000 });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(2000);
});
