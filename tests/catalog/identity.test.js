import { CatalogError, createCatalog } from '@schema-catalog/core/runtime';
import { describe, expect, test } from 'vitest';
import { DRAFT_04, DRAFT_07, DRAFT_2020, thrownBy, X } from '../support/project.js';

const catalogOf = (...schemas) => createCatalog({ schemas });

describe('ids', () => {
  test('embedded ids are listed, and anchors and pointer-shaped ids are not', () => {
    const catalog = catalogOf({
      $schema: DRAFT_07,
      $id: `${X}a#`,
      definitions: { b: { $id: 'b' }, c: { $id: '#c' }, d: { $id: '#/definitions/d' } },
    });
    expect(catalog.ids()).toEqual([`${X}a`, `${X}b`]);
    expect(catalog.resolve(`${X}a#c`).uri).toBe(`${X}a#/definitions/c`);
  });

  test('both spellings count at the root in any draft, also beside a $ref', () => {
    const catalog = catalogOf(
      { $schema: DRAFT_04, $id: `${X}a` },
      { $schema: DRAFT_2020, id: `${X}b` },
      { $schema: DRAFT_07, $id: `${X}c`, $ref: '#/definitions/d', definitions: { d: { $id: 'd' } } },
    );
    expect(catalog.ids()).toEqual(['a', 'b', 'c', 'd'].map((name) => X + name));
  });

  test('an id inside data or an unknown keyword is no id', () => {
    const fake = { $id: `${X}fake` };
    const schema = {
      $id: `${X}a`,
      const: fake,
      enum: [fake],
      default: fake,
      examples: [fake],
      note: fake,
      properties: { $id: {}, id: {} },
    };
    expect(catalogOf(schema).ids()).toEqual([`${X}a`]);
  });

  test('raw and percent-encoded spellings are one id, and one fragment', () => {
    const catalog = catalogOf({
      $id: `${X}é b.json`,
      $defs: { 'List<T>': { type: 'array' }, '100%': { type: 'null' } },
    });
    for (const ref of ['é b.json#/$defs/List<T>', '%c3%a9%20b.json#/%24defs/List%3CT%3E']) {
      expect(catalog.find(X + ref)).toEqual({ type: 'array' });
    }
    expect(catalog.find(`${X}é b.json#/$defs/100%`)).toEqual({ type: 'null' });
  });

  test('equal copies merge, different bodies fail on use, and a standalone schema outranks an embedded copy', () => {
    const catalog = catalogOf(
      { $id: `${X}same`, type: 'string', title: 'a' },
      { title: 'a', type: 'string', $id: `${X}same#` },
      { $id: `${X}clash`, type: 'string' },
      { $id: `${X}clash`, type: 'number' },
      { $id: `${X}outer`, $defs: { a: { $id: `${X}inner`, title: 'embedded' } } },
      { $id: `${X}inner`, title: 'standalone' },
    );
    expect(catalog.find(`${X}same`).type).toBe('string');
    expect(thrownBy(() => catalog.resolve(`${X}clash`)).code).toBe('duplicate-id');
    expect(catalog.find(`${X}inner`).title).toBe('standalone');
    expect(catalog.resolve('inner', `${X}outer`).schema.title).toBe('embedded');
  });

  test('a pointer reaches nothing inherited', () => {
    const catalog = catalogOf({ $id: `${X}a`, enum: [1] });
    for (const pointer of ['/constructor', '/__proto__', '/enum/length', '/enum/00'])
      expect(catalog.find(`${X}a#${pointer}`)).toBeUndefined();
  });
});

describe('dialects', () => {
  const dialectOf = (schema, dialect) =>
    createCatalog({ schemas: { [`${X}a`]: schema }, dialect }).resolve(`${X}a`).dialect;

  test.each([
    [{ id: `${X}a` }, 'draft-04'],
    [{ properties: { n: { minimum: 1, exclusiveMinimum: true } } }, 'draft-04'],
    [{ items: [{}] }, 'draft-07'],
    [{ not: { $id: '#name' } }, 'draft-07'],
    [{ not: { dependencies: { a: ['b'] } } }, 'draft-07'],
    [{ properties: { id: { type: 'string' }, items: {} } }, '2020-12'],
    [{ $schema: 'https://json-schema.org/draft-07/schema' }, 'draft-07'],
    [{ $schema: 'http://json-schema.org/draft/2019-09/schema#' }, '2019-09'],
    [{ $schema: 'http://json-schema.org/schema#', items: [{}] }, 'draft-07'],
  ])('%j is %s', (schema, dialect) => {
    expect(dialectOf(schema)).toBe(dialect);
  });

  test('the option ranks below $schema and above inference', () => {
    expect(dialectOf({ items: [{}] }, '2019-09')).toBe('2019-09');
    expect(dialectOf({ $schema: DRAFT_04 }, DRAFT_07)).toBe('draft-04');
  });

  test("an embedded resource has its own dialect, or else its parent's", () => {
    const catalog = catalogOf({
      $schema: DRAFT_07,
      $id: `${X}a`,
      definitions: { b: { $id: 'b' }, c: { $id: 'c', $schema: DRAFT_2020 } },
    });
    expect(['b', 'c'].map((name) => catalog.resolve(X + name).dialect)).toEqual(['draft-07', '2020-12']);
  });

  test('a custom meta-schema is followed, even one that names itself', () => {
    const catalog = catalogOf(
      { $id: `${X}a`, $schema: `${X}meta` },
      { $id: `${X}meta`, $schema: DRAFT_04 },
      { $id: `${X}self`, $schema: `${X}self` },
    );
    expect(catalog.resolve(`${X}a`).dialect).toBe('draft-04');
    expect(catalog.resolve(`${X}self`).dialect).toBe('2020-12');
  });

  test('a mistyped meta-schema fails that schema alone, with the right one as the hint', () => {
    const catalog = catalogOf({ $id: `${X}a`, $schema: 'http://json-schema.org/draft-7/schema#' }, { $id: `${X}b` });
    expect(thrownBy(() => catalog.resolve(`${X}a`)).diagnostics).toMatchObject([
      { code: 'unknown-dialect', hint: expect.stringContaining(DRAFT_07) },
    ]);
    expect(catalog.find(`${X}b`)).toBeDefined();
  });

  test('the meta-schemas are built in under both schemes, and are not listed', () => {
    const catalog = createCatalog();
    for (const path of [
      'draft-04/schema',
      'draft-06/schema',
      'draft-07/schema',
      'draft/2019-09/schema',
      'draft/2020-12/meta/core',
    ]) {
      expect(catalog.resolve(`http://json-schema.org/${path}#`).schema).toBe(
        catalog.resolve(`https://json-schema.org/${path}`).schema,
      );
    }
    expect(catalog.ids()).toEqual([]);
  });
});

describe('a ref that leads nowhere', () => {
  const catalog = catalogOf({
    $id: `${X}address.json`,
    definitions: { n: { $anchor: 'name' }, inner: { $id: 'inner.json' } },
  });

  test.each([
    ['adress.json', 'unknown-schema', `${X}address.json`],
    ['address.json#definitions/n', 'unknown-anchor', '#/definitions/n'],
    ['address.json#nmae', 'unknown-anchor', '#name'],
    ['address.json#/definitons/n', 'unknown-pointer', '#/definitions'],
    ['inner.json#/definitions/n', 'unknown-pointer', `The id ${X}inner.json moved the base`],
  ])('%s is %s, and the hint has %s', (ref, code, hint) => {
    const error = thrownBy(() => catalog.resolve(ref, X));
    expect(error).toBeInstanceOf(CatalogError);
    expect(error.diagnostics).toMatchObject([{ severity: 'error', code, hint: expect.stringContaining(hint) }]);
    expect(catalog.find(X + ref)).toBeUndefined();
  });
});
