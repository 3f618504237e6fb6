import { createCatalog } from '@schema-catalog/core';
import { ajvLoadSchema } from '@schema-catalog/core/ajv';
import { compile as convert } from 'json-schema-to-typescript';
import { expect, test } from 'vitest';
import { describeWithSuites } from '../support/needs-suites.js';
import { DRAFT_07, DRAFT_2020, dependency, installed, manifest, project, X } from '../support/project.js';
import { storeCases, storeSchemas } from '../support/suites.js';
import { typeErrors } from '../support/typescript.js';

const string = { type: 'string' };
const number = { type: 'number' };
const closed = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

// Each row: a schema, values that its type has to admit, and values that it has to refuse.
const CASES = {
  closed: [
    closed({ a: string, 'b-c': number }, ['a']),
    [{ a: '' }, { a: '', 'b-c': 1 }],
    [{}, { a: 1 }, { a: '', z: 1 }],
  ],
  open: [{ type: 'object', required: ['a'] }, [{ a: 1, z: 1 }], [{}, 1]],
  map: [
    { type: 'object', properties: { size: number }, additionalProperties: string },
    [{ size: 1, a: '' }, {}],
    [{ a: true }, { size: '' }],
  ],
  empty: [closed({}), [{}], [{ a: 1 }]],
  recursive: [
    closed({ children: { type: 'array', items: { $ref: '#' } } }),
    [{ children: [{ children: [] }] }],
    [{ children: [{}] }],
  ],
  json: [
    {
      anyOf: [string, { type: 'array', items: { $ref: '#' } }, { type: 'object', additionalProperties: { $ref: '#' } }],
    },
    [{ a: [['']] }],
    [[1]],
  ],
  loop: [{ anyOf: [string, { $ref: '#' }] }, [''], []],
  oldTuple: [
    { $schema: DRAFT_07, type: 'array', items: [string, number], minItems: 1, additionalItems: false },
    [[''], ['', 1]],
    [[], [1], ['', 1, 1]],
  ],
  newTuple: [
    { $schema: DRAFT_2020, type: 'array', prefixItems: [string], items: number },
    [[], ['', 1, 2]],
    [[1], ['', '']],
  ],
  crossDraft: [{ $schema: DRAFT_2020, $ref: 'oldTuple.json' }, [['', 1]], [[1]]],
  ignored: [{ $schema: DRAFT_07, $ref: '#/definitions/a', type: 'number', definitions: { a: string } }, [''], [1]],
  enums: [{ enum: ['a"', -1, null, [1], { a: true }] }, ['a"', -1, null, [1], { a: true }], ['b', [2]]],
  nullable: [{ type: ['integer', 'null'] }, [1, null], ['']],
  tagged: [
    { oneOf: [closed({ kind: { const: 'a' }, n: number }), closed({ kind: { const: 'b' } })] },
    [{ kind: 'a', n: 1 }],
    [{ kind: 'a' }, { kind: 'c' }],
  ],
  extended: [
    { allOf: [{ $ref: 'open.json' }, { properties: { b: string }, required: ['b'] }] },
    [{ a: 1, b: '' }],
    [{ a: 1 }, { b: '' }],
  ],
  mixed: [
    { type: ['string', 'object'], allOf: [{ $ref: '#/$defs/a' }], $defs: { a: { properties: { a: number } } } },
    ['', { a: 1 }],
    [{ a: '' }, 1],
  ],
  untyped: [{ items: string }, [[''], {}, 1], [[1]]],
  never: [{ type: 'array', items: false }, [[]], [[1]]],
  requiredOnly: [
    { ...closed({ a: string, b: string }, []), anyOf: [{ required: ['a'] }, { required: ['b'] }] },
    [{ a: '' }, { a: '', b: '' }],
    [{}, { a: '', typo: 1 }],
  ],
  unevaluated: [
    { allOf: [{ properties: { a: string } }, { properties: { b: string } }], unevaluatedProperties: false },
    [{ a: '', b: '' }],
    [{ typo: 1 }],
  ],
  anyName: [{ type: 'object', patternProperties: { '.*': number } }, [{ a: 1 }], [{ a: '' }]],
  recursiveTuple: [
    { type: ['array', 'null'], prefixItems: [string, { type: 'array', items: { $ref: '#' } }], items: false },
    [['', [null, ['']]]],
    [['', [1]]],
  ],
  recursiveRest: [
    { type: ['array', 'null'], prefixItems: [string], items: { type: 'array', items: { $ref: '#' } } },
    [['', [null]]],
    [['', [1]]],
  ],
  inherited: [
    { type: 'object', properties: { constructor: string, valueOf: number } },
    [{}, { valueOf: 1 }],
    [{ valueOf: '' }],
  ],
  emptyValue: [{ enum: [{}, 1, [{}]] }, [{}, 1], ['text', { a: 1 }, ['text']]],
  conditional: [
    {
      type: 'object',
      properties: { kind: { enum: ['a', 'b', 'c'] } },
      allOf: [
        {
          if: { properties: { kind: { const: 'a' } }, required: ['kind'] },
          then: { required: ['n'], properties: { n: number } },
        },
      ],
    },
    [{}, { kind: 'b' }, { kind: 'a', n: 1 }],
    [{ kind: 'a' }, { kind: 'a', n: '' }],
  ],
};

test('types admit the right values and refuse the wrong ones', async () => {
  const uses = Object.entries(CASES).flatMap(([name, [, right, wrong]]) => [
    `import type { Data as T${name} } from 'schema:${X}${name}.json';`,
    ...right.map((value, index) => `export const ${name}Right${index}: T${name} = ${JSON.stringify(value)};`),
    ...wrong.map(
      (value, index) => `// @ts-expect-error\nexport const ${name}Wrong${index}: T${name} = ${JSON.stringify(value)};`,
    ),
  ]);
  const schemas = Object.entries(CASES).map(([name, [schema]]) => [
    `schemas/${name}.json`,
    { $id: `${X}${name}.json`, ...schema },
  ]);
  const app = project({ ...Object.fromEntries(schemas), 'src/uses.ts': uses.join('\n') });
  expect((await app.cli('types')).status).toBe(0);
  expect(await typeErrors(app)).toEqual([]);
});

test.each(['vite-plugin', 'webpack-plugin'])(
  'imports are typed, `is` narrows, and the client entry of %s types the rest',
  async (plugin) => {
    const app = project({
      'package.json': manifest(['lib']),
      ...dependency('lib', { 'only-imported.json': number }),
      [`node_modules/@schema-catalog/${plugin}`]: { link: installed(`@schema-catalog/${plugin}`) },
      'node_modules/@standard-schema/spec': { link: installed('@standard-schema/spec') },
      'schemas/a.json': { $id: `${X}a`, ...closed({ name: string }), $defs: { n: number } },
      'src/uses.ts': `import type { StandardSchemaV1 } from '@standard-schema/spec';
      import validator, { assert, is, validate, type Data } from 'schema:../schemas/a.json';
      import { assert as inner } from 'schema:${X}a#/properties/name';
      import { assert as theirs } from 'schema:${X}only-imported.json';
      import { is as unknownYet } from 'schema:${X}later';
      import catalog from 'virtual:schema-catalog';
      import type { A } from 'virtual:schema-catalog/types';
      import { assert as written } from './written.js';
      declare const data: unknown;
      const result = validate(data);
      export const names: string[] = [is(data) ? data.name : '', result.valid ? result.value.name : result.errors[0].message, assert(data).name, inner(data), written(data).name, catalog.resolve('').uri];
      export const same: A = {} as Data, n: number = theirs(data), verdict: boolean = unknownYet(data);
      export const standard: StandardSchemaV1<Data> = validator;
      // @ts-expect-error
      assert(data).nmae;
      // @ts-expect-error
      catalog.nope();`,
    });
    await app.cli('types');
    await app.cli('compile schemas/a.json --out src/written.js');
    expect(
      await typeErrors(app, { types: [`@schema-catalog/${plugin}/client`], exactOptionalPropertyTypes: true }),
    ).toEqual([]);
  },
);

test('each schema is declared once, under a name from its id, with its description', async () => {
  const app = project({
    'schemas/a.json': { properties: { c: { $ref: 'c.json' } } },
    'schemas/b.json': { items: { $ref: 'c.json' } },
    'schemas/c.json': { title: 'Not the name', description: 'Ends */ early?', enum: ['MARK'] },
    'schemas/billing/address.json': string,
    'schemas/shipping/address.json': number,
    'schemas/validator.json': string,
    'schemas/2fa code.json': string,
  });
  await app.cli('types');
  const text = app.read('schema-catalog-env.d.ts');
  expect([...text.matchAll(/^ {2}export type (\w+) = (?!types)/gm)].map((match) => match[1])).toEqual([
    'A',
    'B',
    'BillingAddress',
    'C',
    'Schema2faCode',
    'ShippingAddress',
    'ValidatorType',
  ]);
  expect(text.match(/MARK/g)).toHaveLength(1);
  expect(text).toContain(' * Ends *\\/ early?');
  expect(await typeErrors(app)).toEqual([]);
});

test('--check fails when the file is missing or stale, and a file of the user is never overwritten', async () => {
  const app = project({ 'schemas/a.json': string, 'mine.d.ts': 'export type Mine = 1;' });
  const status = async (args) => (await app.cli(args)).status;
  expect([await status('types --check'), await status('types'), await status('types --check')]).toEqual([1, 0, 0]);
  app.write({ 'schemas/a.json': number });
  expect(await app.cli('types --check')).toMatchObject({ status: 1, stderr: expect.stringContaining('stale-types') });
  expect([await status('types --out mine.d.ts'), app.read('mine.d.ts')]).toEqual([1, 'export type Mine = 1;']);
});

const assignments = (valid) =>
  valid.map(({ data }, index) => `export const v${index}: Data = ${JSON.stringify(data)};`).join('\n');

describeWithSuites('the types of SchemaStore', () => {
  test('compile, and admit every valid file', async () => {
    const uses = storeCases().map(({ name, id, valid }) => [
      `src/${name}.ts`,
      `import type { Data } from 'schema:${id}';\n${assignments(valid)}`,
    ]);
    const app = project(Object.fromEntries(uses));
    expect((await app.cli(['types', '--schemas', storeSchemas])).status).toBe(0);
    expect(await typeErrors(app)).toEqual([]);
  });

  // The reason why the types are written here; docs/architecture.md gives this count.
  test('from json-schema-to-typescript do not, even when it is given draft-07 pointer bundles', async () => {
    const cases = storeCases();
    const catalog = createCatalog({ schemas: cases.map((each) => each.schema) });
    const files = {};
    for (const { name, id, valid } of cases) {
      const schema = { ...(await ajvLoadSchema(catalog)(id).catch(() => ({}))), title: 'Data' };
      const declaration = await convert(schema, 'Data', {
        format: false,
        ignoreMinAndMaxItems: true,
        $refOptions: { resolve: { external: false } },
      }).catch(() => '');
      files[`${name}.ts`] = `${declaration}\nexport {};\n${assignments(valid)}`;
    }
    const failing = new Set((await typeErrors(project(files))).map((line) => line.split('.ts(')[0]));
    expect(failing.size).toBe(19);
  });
});

test('an import that leads nowhere is a warning, unless it is in a comment', async () => {
  const app = project({
    'schemas/a.json': { $id: `${X}person` },
    'src/a.ts': `import 'schema:${X}persn';\n// import 'schema:${X}old';`,
  });
  expect(JSON.parse((await app.cli('types --json')).stdout).diagnostics).toMatchObject([
    { severity: 'warning', hint: expect.stringContaining(`${X}person`) },
  ]);
});
