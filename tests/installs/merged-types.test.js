import { compile, createCatalog } from '@schema-catalog/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DESCRIBE } from '../support/descriptions.js';
import { describeWithSuites } from '../support/needs-suites.js';
import { project, X } from '../support/project.js';
import { storeSchemas } from '../support/suites.js';
import { TYPESCRIPT_5, typeErrors } from '../support/typescript.js';

const [string, number] = [{ type: 'string' }, { type: 'number' }];
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });
const list = (items) => ({ type: 'array', items });
const SELF = { $ref: '#' };

/** The errors in some code that has each schema's type under the schema's name. */
async function errorsIn(schemas, source, flags = '', typescript = undefined) {
  const imports = Object.keys(schemas).map(
    (name) => `import type { Data as ${name}, Output as ${name}Output } from 'schema:${X}${name}';`,
  );
  const files = Object.entries(schemas).map(([name, schema]) => [`schemas/${name}.json`, { $id: X + name, ...schema }]);
  const app = project({ ...Object.fromEntries(files), 'src/uses.ts': `${imports.join(' ')}\n${source}` });
  expect((await app.cli(`types ${flags}`.trim())).status).toBe(0);
  const lines = app.read('src/uses.ts').split('\n');
  return (await typeErrors(app, {}, typescript)).map(
    (error) => `${error} ${lines[/uses\.ts\((\d+)/.exec(error)?.[1] - 1]}`,
  );
}

test('what several schemas say of one value is merged', async () => {
  const schemas = {
    List: list(string),
    Base: object({ f: string, data: { type: 'array' } }, ['data']),
    ByRef: { type: 'array', $ref: 'List' },
    ByChoice: { type: 'array', oneOf: [{ items: string }] },
    Page: { allOf: [{ $ref: 'Base' }, { properties: { data: { items: object({ id: number }) } } }] },
    Needed: { $ref: 'Base', required: ['f'] },
    Shape: {
      ...object({ kind: { enum: ['circle', 'square'] } }),
      if: { properties: { kind: { const: 'circle' } } },
      then: object({ radius: number }),
      else: object({ side: number }),
    },
    Tree: { allOf: [object({ children: list(SELF) }), object({ children: list(object({ name: string })) })] },
  };
  const source = `export const uses = (a: ByRef, b: ByChoice, page: Page, needed: Needed, shape: Shape, tree: Tree): [string[], string[], number[], string, number, string] =>
    [a.map((each) => each), b.map((each) => each), page.data.map((each) => each.id), needed.f, shape.kind === 'circle' ? shape.radius : shape.side, tree.children[0].children.map((each) => each.name)[0]];`;
  expect(await errorsIn(schemas, source)).toEqual([]);
});

test('closedTypes refuses a mistyped name, and keeps what patterns and conditions declare', async () => {
  const schemas = {
    A: { ...object({ name: string }, []), dependentSchemas: { name: object({ title: string }, []) } },
    B: { type: 'object', patternProperties: { '^[a-z]+$': number } },
    C: { ...object({ name: string }, []), patternProperties: { '^x-': number } },
    Map: { type: 'object' },
  };
  const source = `export const right = (b: B): [A, number, C, Map] => [{ name: '', title: '' }, b.any, { 'x-a': 1 }, { any: 1 }];
    // @ts-expect-error
    export const typo: A = { nmae: '' };
    // @ts-expect-error
    export const other: C = { nmae: '' };`;
  expect(await errorsIn(schemas, source, '--closed-types')).toEqual([]);
});

test('Output has the properties that have defaults, at any depth', async () => {
  const schemas = {
    Size: { ...number, default: 1 },
    A: object(
      { size: { $ref: 'Size' }, inner: object({ flag: { type: 'boolean', default: false } }, []), all: list(SELF) },
      ['inner', 'all'],
    ),
  };
  const source = `export const given: A = { inner: {}, all: [] };
    export const read = (a: AOutput): [number, boolean, number, A] => [a.size, a.inner.flag, a.all[0].size, a];`;
  expect(await errorsIn(schemas, source)).toEqual([]);
});

test("a discriminator tells alternatives apart, and a definition's key is a name where only it could be meant", async () => {
  const to = (name) => ({ $ref: `#/components/schemas/${name}` });
  const Pet = { oneOf: [to('Cat'), to('Dog')], discriminator: { propertyName: 'kind', mapping: { dog: 'Dog' } } };
  const app = project({
    'schemas/api.json': DESCRIBE['OpenAPI 3.0']({
      Pet,
      Cat: object({ kind: string, lives: number }),
      Dog: object({ kind: string, bark: string }),
    }),
    'schemas/4.0.json': { $defs: { Patient: string, line_item: number, shared: string } },
    'schemas/other.json': { $defs: { shared: number, Other: number } },
    'src/uses.ts': `import type * as types from 'virtual:schema-catalog/types';
      export const sound = (pet: types.Pet): string => (pet.kind === 'dog' ? pet.bark : pet.lives.toFixed());
      export const names: [types.Patient, types.Schema40Patient, types.LineItem, types.line_item, types.Other] = ['', '', 1, 1, 'the file'];
      // @ts-expect-error
      export type Ambiguous = types.Shared;`,
  });
  await app.cli('types');
  expect(await typeErrors(app)).toEqual([]);
});

test('readOnly is readonly in the modules on disk', async () => {
  const app = project({
    'schemas/a.json': object({ id: { ...number, readOnly: true }, name: string }),
    'use.ts': `import type { A } from './out/a.js';
      export function change(a: A) {
        a.name = '';
        // @ts-expect-error
        a.id = 1;
      }`,
  });
  await app.cli('compile --out-dir out');
  expect(await typeErrors(app)).toEqual([]);
});

const NAMES = ['a', 'b', 'c'];
const plain = (value) => JSON.parse(JSON.stringify(value));
const { schema, value } = fc.letrec((tie) => {
  const member = fc.oneof({ weight: 8, arbitrary: tie('schema') }, fc.constantFrom(SELF, true, false));
  const objectPart = fc.record(
    {
      properties: fc.dictionary(fc.constantFrom(...NAMES), member),
      required: fc.subarray(NAMES, { maxLength: 1 }),
      additionalProperties: fc.constantFrom(false, string, true),
      unevaluatedProperties: fc.constantFrom(false, number),
      patternProperties: fc.dictionary(fc.constantFrom('^a', '.*'), fc.constantFrom(string, number), { maxKeys: 1 }),
    },
    { requiredKeys: ['properties'] },
  );
  const light = fc.record({
    properties: fc.dictionary(fc.constantFrom(...NAMES), member, { maxKeys: 2 }),
    required: fc.subarray(NAMES, { maxLength: 1 }),
  });
  const part = fc.oneof(light, light, objectPart, fc.constant({ $ref: '#/$defs/shared' }));
  const arrayPart = fc.record(
    {
      prefixItems: fc.array(member, { minLength: 1, maxLength: 2 }),
      items: member,
      minItems: fc.nat(2),
      unevaluatedItems: fc.constant(false),
    },
    { requiredKeys: [] },
  );
  const combined = (type, each, more = {}) =>
    fc
      .tuple(
        each,
        fc.record(
          {
            allOf: fc.array(each, { minLength: 1, maxLength: 2 }),
            anyOf: fc.array(each, { minLength: 1, maxLength: 2 }),
            oneOf: fc.array(each, { minLength: 1, maxLength: 2 }),
            ...more,
          },
          { requiredKeys: [] },
        ),
        fc.constantFrom(type, type, [type, 'null']),
      )
      .map(([own, others, types]) => ({ ...own, ...others, type: types }));
  const tagged = fc
    .tuple(part, part, fc.subarray(['a']), fc.subarray(['a']), fc.constantFrom({}, { unevaluatedProperties: false }))
    .map(([then, otherwise, required, asked, more]) => ({
      ...object({ a: { enum: ['x', 1] } }, required),
      if: { properties: { a: { const: 'x' } }, required: asked },
      then,
      else: otherwise,
      ...more,
    }));
  return {
    schema: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(string, number, { enum: ['x', 1] }, { const: 'x' }, { type: ['string', 'null'] }),
      combined('object', part),
      combined('array', arrayPart),
      tagged,
      fc.record({ anyOf: fc.array(tie('schema'), { minLength: 2, maxLength: 2 }) }),
    ),
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('x', 'y', 1, null),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...NAMES, 'z'), tie('value')),
    ),
  };
});
const RUNS = Number(process.env.RUNS ?? 150);

test.each([
  ['the latest TypeScript', undefined],
  ['TypeScript 5', TYPESCRIPT_5],
])('every valid document of a random schema is assignable, in %s', async (_, typescript) => {
  const values = [...new Set(fc.sample(value, { seed: 13, numRuns: 1500 }).map((each) => JSON.stringify(each)))];
  const samples = fc.sample(schema, { seed: typescript ? 14 : 13, numRuns: typescript ? RUNS / 3 : RUNS });
  const schemas = Object.fromEntries(
    samples.map((each, index) => [`T${index}`, plain({ ...each, $defs: { shared: { properties: { b: string } } } })]),
  );
  const lines = Object.entries(schemas).flatMap(([name, each]) => {
    const { is } = compile(createCatalog(), each);
    const valid = values.filter((text) => is(JSON.parse(text)));
    return valid
      .filter((_, index) => index % Math.ceil(valid.length / 25) === 0)
      .map(
        (text, index) => `export const ${name}_${index}: ${name} = ${text}; // ${JSON.stringify(each).slice(0, 900)}`,
      );
  });
  expect(lines.length).toBeGreaterThan(samples.length * 3);
  expect((await errorsIn(schemas, lines.join('\n'), '', typescript)).slice(0, 3)).toEqual([]);
});

test('a property that a random spread of schemas pins down is used without a cast', async () => {
  const FACTS = [
    { type: 'object' },
    { required: ['p'] },
    { properties: { p: { type: 'array' } } },
    { properties: { p: { items: { type: 'object', required: ['q'] } } } },
    { properties: { p: { items: { properties: { q: number } } } } },
  ];
  const WRAPPERS = [
    (fact) => fact,
    (fact) => ({ allOf: [fact] }),
    (fact, definitions) => ({ $ref: `#/$defs/${definitions.push(fact) - 1}` }),
    (fact) => ({ anyOf: [{ ...fact, title: 'one' }, { allOf: [fact, { required: ['other'] }] }] }),
    (fact) => ({ oneOf: [fact, false] }),
  ];
  const spread = fc.tuple(
    fc.shuffledSubarray(FACTS, { minLength: FACTS.length }),
    fc.array(fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 2 }), {
      minLength: FACTS.length,
      maxLength: FACTS.length,
    }),
  );
  const schemas = fc.sample(spread, { seed: 13, numRuns: RUNS }).map(([facts, wrappers], index) => {
    const definitions = [];
    const [first, ...allOf] = facts.map((fact, at) =>
      wrappers[at].reduce((inner, wrap) => wrap(inner, definitions), fact),
    );
    return [`T${index}`, { ...first, allOf: [...(first.allOf ?? []), ...allOf], $defs: { ...definitions } }];
  });
  const source = schemas.map(
    ([name]) => `export const use${name} = (data: ${name}): number[] => data.p.map((item) => item.q);`,
  );
  expect((await errorsIn(Object.fromEntries(schemas), source.join('\n'))).slice(0, 3)).toEqual([]);
});

describeWithSuites('SchemaStore', () => {
  test('has closed types that compile', async () => {
    const app = project();
    expect((await app.cli(['types', '--closed-types', '--schemas', storeSchemas])).status).toBe(0);
    expect(await typeErrors(app)).toEqual([]);
  });
});
