import { bundle, compile, createCatalog, dereference } from '@schema-catalog/core';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { frozen } from '../support/freeze.js';
import { DRAFT_04, DRAFT_07, DRAFT_2019, DRAFT_2020, project, thrownBy, X } from '../support/project.js';

const catalogOf = (...schemas) => createCatalog({ schemas: frozen(schemas) });
const valuesOf = (schema, name) =>
  [...JSON.stringify(schema).matchAll(new RegExp(`"\\${name}":"([^"]*)"`, 'g'))].map((match) => match[1]);
const OUTPUTS = { bundle, pointers: (catalog, ref) => bundle(catalog, ref, { pointers: true }), dereference };

const address = {
  $schema: DRAFT_2020,
  $id: `${X}address.json`,
  type: 'object',
  required: ['city'],
  $defs: { unused: { type: 'null' } },
};
const person = {
  $schema: DRAFT_2020,
  $id: `${X}person.json`,
  properties: { home: { $ref: 'address.json' }, work: { $ref: 'address.json', title: 'Work' } },
};

describe('bundle', () => {
  test('embeds each resource under its id, and leaves the refs as they are', () => {
    const { $schema: _, ...embedded } = address;
    expect(bundle(catalogOf(person, address), person.$id)).toEqual({ ...person, $defs: { [address.$id]: embedded } });
  });

  test('with pointers has only #/… refs, and only what is reached', () => {
    expect(bundle(catalogOf(person, address), person.$id, { pointers: true })).toEqual({
      ...person,
      properties: { home: { $ref: '#/$defs/address' }, work: { $ref: '#/$defs/address', title: 'Work' } },
      $defs: { address: { type: 'object', required: ['city'] } },
    });
  });

  test('writes a mapped ref as the id that it led to', () => {
    const catalog = createCatalog({ schemas: [address], mappings: { 'urn:old': address.$id } });
    expect(valuesOf(bundle(catalog, { items: { $ref: 'urn:old#/$defs/unused' } }), '$ref')).toEqual([
      `${address.$id}#/$defs/unused`,
    ]);
  });

  test('of a file without an id holds no path of the machine', async () => {
    const app = project({
      'schemas/root.json': { items: { $ref: 'part.json' } },
      'schemas/part.json': { $id: 'part.json', type: 'null' },
    });
    const { stdout } = await app.cli('bundle schemas/root.json');
    expect(valuesOf(JSON.parse(stdout), '$id')).toEqual(['npm:/app/schemas/root.json', 'npm:/app/schemas/part.json']);
    expect(new Ajv2020({ strict: false }).validate(JSON.parse(stdout), [1])).toBe(false);
  });

  test('names every ref that is broken', () => {
    const error = thrownBy(() =>
      bundle(catalogOf(), { anyOf: [{ $ref: `${X}a` }, { $ref: `${X}b` }, { $ref: `${X}a` }] }),
    );
    expect(error.diagnostics.map((each) => each.pointer).sort()).toEqual(['/anyOf/0/$ref', '/anyOf/1/$ref']);
  });
});

describe('dereference', () => {
  test('inlines refs, lets annotations beside them through, and repeats no id', () => {
    const inlined = { type: 'object', required: ['city'] };
    expect(dereference(catalogOf(person, address), person.$id)).toEqual({
      ...person,
      properties: { home: inlined, work: { ...inlined, title: 'Work' } },
    });
  });

  test('gives keywords beside a ref the meaning of their draft', () => {
    const items = ($schema) =>
      dereference(catalogOf(), {
        $schema,
        items: { $ref: '#/definitions/s', maxLength: 1 },
        definitions: { s: { type: 'string' } },
      }).items;
    expect(items(DRAFT_07)).toEqual({ type: 'string' });
    expect(items(DRAFT_2020)).toEqual({ maxLength: 1, allOf: [{ type: 'string' }] });
  });

  const list = {
    properties: { first: { $ref: '#/$defs/node' } },
    $defs: { node: { properties: { next: { $ref: '#/$defs/node' }, top: { $ref: '#' } } } },
  };

  test('keeps a local ref at a cycle, and says why', () => {
    const $comment = expect.stringContaining('Circular');
    expect(dereference(catalogOf(), list).properties.first.properties).toEqual({
      next: { $ref: '#/properties/first', $comment },
      top: { $ref: '#', $comment },
    });
  });

  test('links objects into a circle, or fails, when asked', () => {
    const linked = dereference(catalogOf(), list, { cycles: 'link' });
    expect(linked.properties.first.properties.next).toBe(linked.properties.first);
    expect(linked.properties.first.properties.top).toBe(linked);
    expect(thrownBy(() => dereference(catalogOf(), list, { cycles: 'error' })).diagnostics).toMatchObject([
      { code: 'circular-ref', pointer: expect.stringMatching(/\$ref$/) },
    ]);
  });

  test('stops an explosion and suggests bundle; linked, it does not explode', () => {
    const $defs = Object.fromEntries(
      Array.from({ length: 40 }, (_, n) => [
        n,
        { allOf: [{ $ref: `#/$defs/${n + 1}` }, { $ref: `#/$defs/${n + 1}` }] },
      ]),
    );
    const schema = { $ref: '#/$defs/0', $defs: { ...$defs, 40: {} } };
    expect(thrownBy(() => dereference(catalogOf(), schema)).diagnostics).toMatchObject([
      { code: 'limit-exceeded', hint: expect.stringContaining('bundle') },
    ]);
    const { allOf } = dereference(catalogOf(), schema, { cycles: 'link' });
    expect(allOf[0]).toBe(allOf[1]);
  });

  test('ends on refs that only go round in a circle', () => {
    const schema = { items: { $ref: '#/$defs/a' }, $defs: { a: { $ref: '#/$defs/b' }, b: { $ref: '#/$defs/a' } } };
    expect(dereference(catalogOf(), schema).items.$ref).toBe('#/items');
  });
});

describe.each(Object.entries(OUTPUTS))('across drafts, %s keeps every verdict', (_, output) => {
  const old = (schema, $schema = DRAFT_07) => ({ $schema, $id: `${X}old`, ...schema });

  // Each row: the older schema, what the 2020-12 root has, valid data, invalid data.
  test.each([
    [
      'a tuple',
      old({ items: [{ type: 'string' }], additionalItems: false }),
      { $ref: 'old' },
      [['a']],
      [[1], ['a', 'b']],
    ],
    ['a pointer into a tuple', old({ items: [{ type: 'string' }] }), { $ref: 'old#/items/0' }, ['a'], [1]],
    [
      'additionalItems without a tuple',
      old({ items: { type: 'number' }, additionalItems: false }),
      { $ref: 'old' },
      [[1, 2]],
      [['a']],
    ],
    [
      'dependencies',
      old({ dependencies: { a: ['b'], c: { required: ['d'] } } }),
      { $ref: 'old' },
      [{ a: 1, b: 1 }],
      [{ a: 1 }, { c: 1 }],
    ],
    [
      'a boolean bound',
      old({ minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false }, DRAFT_04),
      { $ref: 'old' },
      [2],
      [1, 3],
    ],
    [
      'keywords of later drafts',
      old({ const: 1, prefixItems: [false], if: true, then: false }, DRAFT_04),
      { $ref: 'old' },
      [2, [1]],
      [],
    ],
    [
      'keywords beside a $ref',
      old({ $ref: '#/definitions/a', maxLength: 1, definitions: { a: { type: 'string' } } }),
      { $ref: 'old' },
      ['abc'],
      [1],
    ],
    [
      'a pointer into those keywords',
      old({ $ref: '#/properties/a', properties: { a: { type: 'object' } } }),
      { $ref: 'old' },
      [{ a: 1 }],
      [1],
    ],
    ['an id as an anchor', old({ definitions: { a: { $id: '#n', type: 'null' } } }), { $ref: 'old#n' }, [null], [1]],
    [
      'a tuple in an unknown keyword',
      old({ odd: [{ items: [{ type: 'null' }] }] }),
      { $ref: 'old#/odd/0' },
      [[null, 1]],
      [[1]],
    ],
  ])('%s', (_, older, rest, valid, invalid) => {
    const catalog = catalogOf({ $schema: DRAFT_2020, $id: `${X}new`, allOf: [rest] }, older);
    const result = output(catalog, `${X}new`);
    // Ajv knows one draft at a time, so it shows that the output needs no other.
    for (const is of [
      compile(catalog, `${X}new`).is,
      compile(catalogOf(), result).is,
      new Ajv2020({ strict: false }).compile(result),
    ]) {
      expect([...valid, ...invalid].map((data) => is(data))).toEqual([
        ...valid.map(() => true),
        ...invalid.map(() => false),
      ]);
    }
  });

  test('an older root that refers to a newer schema', () => {
    const catalog = catalogOf(old({ items: [{ $ref: 'new' }] }), {
      $schema: DRAFT_2020,
      $id: `${X}new`,
      prefixItems: [{ type: 'null' }],
    });
    const is = new Ajv2020({ strict: false }).compile(output(catalog, `${X}old`));
    expect([is([[null], 1]), is([[1]])]).toEqual([true, false]);
  });

  test('an older contains, which a newer unevaluatedItems must not see', () => {
    const catalog = catalogOf(
      { $schema: DRAFT_2020, $id: `${X}new`, $ref: 'old', unevaluatedItems: { type: 'string' } },
      old({ contains: { minLength: 2 } }, DRAFT_2019),
    );
    const { is } = compile(catalogOf(), output(catalog, `${X}new`));
    expect([is(['ab']), is([1]), is(['a'])]).toEqual([true, false, false]);
  });

  test('a recursive ref below a newer root', () => {
    const tree = old({ $recursiveAnchor: true, items: { $recursiveRef: '#' } }, DRAFT_2019);
    const strict = { $schema: DRAFT_2019, $id: `${X}strict`, $recursiveAnchor: true, $ref: 'old', maxItems: 1 };
    const { is } = compile(
      catalogOf(),
      output(catalogOf({ $schema: DRAFT_2020, $id: `${X}new`, $ref: 'strict' }, strict, tree), `${X}new`),
    );
    expect([is([[[]]]), is([[1, 2]])]).toEqual([true, false]);
  });

  test('a draft-07 part, taken by its pointer, stays draft-07', () => {
    const catalog = catalogOf(
      old({ definitions: { a: { items: [{ $ref: '#/definitions/b' }] }, b: { type: 'null' } } }),
    );
    const is = new Ajv({ strict: false }).compile(output(catalog, `${X}old#/definitions/a`));
    expect([is([null]), is([1])]).toEqual([true, false]);
  });
});

test('the commands write --out whole or not at all, and never over a source', async () => {
  const app = project({
    'schemas/person.json': person,
    'schemas/address.json': address,
    'schemas/loop.json': { items: { $ref: '#' } },
  });
  const printed = await app.cli(`dereference ${person.$id}`);
  expect(await app.cli(`dereference ${person.$id} --out out/a.json`)).toMatchObject({ status: 0, stdout: '' });
  expect((await app.cli('dereference schemas/loop.json --cycles error --out out/a.json')).status).toBe(1);
  expect(app.snapshot('out')).toEqual({ 'a.json': printed.stdout });
  expect((await app.cli(`bundle ${person.$id} --pointers --out schemas/person.json`)).status).toBe(1);
  expect(app.json('schemas/person.json')).toEqual(person);
  await app.cli('generate');
  expect((await app.cli(`bundle ${person.$id} --out schema_catalog.json`)).status).toBe(1);
});

test.each(['bundle', 'dereference'])(
  '%s writes YAML to a YAML file, which reads alike in 1.1 and 1.2',
  async (command) => {
    const pieces = [
      '',
      ' ',
      '\n',
      '\r',
      '\t',
      'a',
      'no',
      'e1',
      '=',
      '<<',
      '#',
      ':',
      '- ',
      '1_0',
      '---',
      '\x85',
      '\ufeff',
      '😀',
    ];
    const texts = [...new Set(pieces.flatMap((a) => pieces.flatMap((b) => pieces.map((c) => a + b + c))))];
    const schema = {
      $schema: DRAFT_2020,
      description: 'Two\nlines',
      examples: [texts, Object.fromEntries([...texts, 'k'.repeat(2000)].map((text) => [text, [[], {}]])), 1e-7, null],
    };
    const app = project({
      'schemas/a.json': schema,
      'schemas/b.json': `{ "$schema": "${DRAFT_2020}", "maximum": 9223372036854775807, "minimum": -1e21 }`,
    });
    await app.cli(`${command} schemas/a.json --out a.yaml`);
    expect(app.read('a.yaml')).toContain('\ndescription: |-\n  Two\n  lines\n');
    for (const version of ['1.1', '1.2']) expect(parse(app.read('a.yaml'), { version })).toMatchObject(schema);
    await app.cli(`${command} schemas/b.json --out b.yml`);
    expect(app.read('b.yml')).toContain('\nmaximum: 9223372036854775807\nminimum: -1.0e+21\n');
  },
);

test('a misspelt option gets a warning, and a right one none', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const catalog = catalogOf(person, address);
  bundle(catalog, person.$id, { pointers: true, to: 'draft-07' });
  dereference(catalog, person.$id, { cycles: 'keep', to: 'draft-07' });
  expect(bundle(catalog, person.$id, { pointer: true })).toEqual(bundle(catalog, person.$id));
  expect(dereference(catalog, person.$id, { cycle: 'link' })).toEqual(dereference(catalog, person.$id));
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/"pointer" of bundle.*Did you mean.*pointers/),
    expect.stringMatching(/"cycle" of dereference.*Did you mean.*cycles/),
  ]);
});

test('contentSchema, and a custom keyword on both sides of a ref, survive inlining', () => {
  const schema = {
    contentSchema: { $ref: '#/$defs/a' },
    items: { $ref: '#/$defs/a', divisor: 3 },
    $defs: { a: { divisor: 2 } },
  };
  expect(dereference(catalogOf(), schema)).toEqual({
    $schema: DRAFT_2020,
    contentSchema: { divisor: 2 },
    items: { divisor: 3, allOf: [{ divisor: 2 }] },
  });
  expect(bundle(catalogOf(), schema, { pointers: true }).contentSchema).toEqual({ $ref: '#/$defs/a' });
});

describe.each(Object.entries(OUTPUTS))('%s', (_, output) => {
  test('leaves out an anchor that is idle in its own draft', () => {
    const catalog = catalogOf(
      {
        $schema: DRAFT_2019,
        $id: `${X}named`,
        $dynamicAnchor: 'n',
        $recursiveAnchor: true,
        $ref: 'tree',
        required: ['name'],
      },
      { $schema: DRAFT_2020, $id: `${X}tree`, $dynamicAnchor: 'n', properties: { child: { $dynamicRef: '#n' } } },
    );
    const schema = output(catalog, `${X}named`);
    expect([{ name: 'x', child: {} }, {}].map(compile(createCatalog(), schema).is)).toEqual([true, false]);
    expect(compile(createCatalog(), DRAFT_2020, { formats: false }).validate(schema).errors).toBeUndefined();
  });

  test.each([
    [true, 'unknown-dialect'],
    [false, undefined],
  ])('of a schema whose unknown vocabulary has required: %s gives %s', (required, code) => {
    const $vocabulary = { 'https://json-schema.org/draft/2020-12/vocab/core': true, [`${X}vocab`]: required };
    const catalog = catalogOf(
      { $schema: DRAFT_2020, $id: `${X}meta`, $vocabulary },
      { $schema: `${X}meta`, $id: `${X}even`, even: true },
      { $id: `${X}list`, items: { $ref: 'even' } },
    );
    if (code) expect(thrownBy(() => output(catalog, `${X}list`)).code).toBe(code);
    else expect(output(catalog, `${X}list`).$schema).toBe(DRAFT_2020);
  });
});

test('a draft-04 bundle has no empty list of dependencies, which that draft forbids', () => {
  const output = bundle(catalogOf(), { dependentRequired: { a: [], b: ['c'] } }, { pointers: true, to: 'draft-04' });
  expect(output.dependencies).toEqual({ b: ['c'] });
});
