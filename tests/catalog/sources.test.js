import { setTimeout } from 'node:timers/promises';
import { compile, createCatalog, loadCatalog } from '@schema-catalog/core';
import { describe, expect, test, vi } from 'vitest';
import { DRAFT_04, project, thrownBy, X } from '../support/project.js';

describe.each([
  ['createCatalog', async (options) => createCatalog(options)],
  ['loadCatalog', (options) => loadCatalog({ cwd: project().cwd, ...options })],
])('%s', (_, open) => {
  const text = { $id: `${X}text`, type: 'string' };

  test('takes schemas as an array, an object, a Map or a function', async () => {
    const bare = { type: 'string' };
    for (const schemas of [
      [text],
      { [text.$id]: bare },
      new Map([[text.$id, bare]]),
      (uri) => (uri === text.$id ? bare : undefined),
    ]) {
      const catalog = await open({ schemas });
      expect(catalog.find(text.$id)).toMatchObject(bare);
      expect(catalog.find(`${X}other`)).toBeUndefined();
    }
  });

  test('refuses a schema in an array that has no id', async () => {
    await expect(open({ schemas: [text, { type: 'null' }] })).rejects.toThrow('schemas[1] has no $id');
  });

  test('answers to both the URI and the id of a schema, unless strict', async () => {
    const schemas = { [`${X}elsewhere`]: text };
    const catalog = await open({ schemas });
    expect(catalog.resolve(`${X}elsewhere`)).toEqual(catalog.resolve(text.$id));
    await expect(open({ schemas, strict: true })).rejects.toMatchObject({ code: 'id-mismatch' });
    const loading = await open({ loaders: [async () => text], strict: true });
    await expect(loading.load(`${X}elsewhere`)).rejects.toMatchObject({ code: 'id-mismatch' });
  });

  test('maps exactly, by the longest prefix, and in chains', async () => {
    const mappings = {
      'urn:old': 'https://b.example/text',
      'https://b.example/': X,
      'https://b.example/deep/': `${X}v2/`,
      [`${X}v1/`]: `${X}v1/new/`,
    };
    const catalog = await open({ schemas: [text, { $id: `${X}v2/a` }, { $id: `${X}v1/new/a` }], mappings });
    expect(['urn:old', 'https://b.example/deep/a', `${X}v1/a`].map((ref) => catalog.resolve(ref).uri)).toEqual([
      text.$id,
      `${X}v2/a`,
      `${X}v1/new/a`,
    ]);
  });

  test('reports mappings that go round in a circle', async () => {
    const catalog = await open({ mappings: { [`${X}a/`]: `${X}b/`, [`${X}b/`]: `${X}a/` } });
    expect(thrownBy(() => catalog.resolve(`${X}a/s`))).toMatchObject({
      code: 'mapping-cycle',
      message: expect.stringContaining(`${X}a/s -> ${X}b/s -> ${X}a/s`),
    });
  });

  test('tries loaders in order, and only for what nothing else has', async () => {
    const loaders = [vi.fn(), vi.fn(async () => null), vi.fn(() => ({ title: 'third' })), vi.fn()];
    const catalog = await open({ schemas: [text], loaders });
    await catalog.load(text.$id);
    expect((await catalog.load(`${X}new`)).schema.title).toBe('third');
    expect(loaders.map((loader) => loader.mock.calls)).toEqual([[[`${X}new`]], [[`${X}new`]], [[`${X}new`]], []]);
  });

  test('loads a whole closure, asking once for each URI however many callers wait', async () => {
    const remote = {
      [`${X}a`]: { properties: { b: { $ref: 'b' }, c: { $ref: 'c#/odd/x' } } },
      [`${X}b`]: { $schema: `${X}meta`, allOf: [{ $ref: 'a' }, { $ref: 'c' }] },
      [`${X}c`]: { odd: { x: { $ref: 'd' } } },
      [`${X}d`]: { type: 'integer' },
      [`${X}meta`]: { $schema: DRAFT_04 },
    };
    const loader = vi.fn((uri) => setTimeout(1, remote[uri]));
    const catalog = await open({ loaders: [loader] });
    await Promise.all([catalog.load(`${X}a`), catalog.load(`${X}a`), catalog.load(`${X}b`)]);
    expect(loader.mock.calls.flat().sort()).toEqual(Object.keys(remote));
    expect(catalog.resolve(`${X}b`).dialect).toBe('draft-04');
    expect(compile(catalog, `${X}a`).is({ c: 1.5 })).toBe(false);
  });

  test('does not remember a failure', async () => {
    const loader = vi
      .fn()
      .mockRejectedValueOnce(new Error('down'))
      .mockResolvedValueOnce(undefined)
      .mockResolvedValue(text);
    const catalog = await open({ loaders: [loader] });
    await expect(catalog.load(text.$id)).rejects.toMatchObject({
      code: 'load-failed',
      message: expect.stringContaining(`${text.$id}: down`),
    });
    await expect(catalog.load(text.$id)).rejects.toMatchObject({ code: 'unknown-schema' });
    expect((await catalog.load(text.$id)).schema).toBe(text);
  });

  test('tells a synchronous caller to load first', async () => {
    const catalog = await open({ loaders: [() => Promise.reject(new Error('down'))] });
    expect(() => catalog.resolve(text.$id)).toThrow('await catalog.load');
  });

  test('reloads each time with cache: false, and still ends on a cycle', async () => {
    let version = 0;
    const make = (uri) => ({
      title: `${uri.endsWith('a') ? ++version : 0}`,
      items: { $ref: uri.endsWith('a') ? 'b' : 'a' },
    });
    const synchronous = await open({ loaders: [make], cache: false });
    expect([synchronous.find(`${X}a`).title, synchronous.find(`${X}a`).title]).toEqual(['1', '2']);
    expect(compile(synchronous, `${X}a`).is([[[]]])).toBe(true);
    const asynchronous = await open({ loaders: [async (uri) => make(uri)], cache: false });
    expect([(await asynchronous.load(`${X}a`)).schema.title, (await asynchronous.load(`${X}a`)).schema.title]).toEqual([
      '4',
      '5',
    ]);
    expect(asynchronous.find(`${X}a`).title).toBe('5');
  });

  test('stops a loader that never runs out', async () => {
    const catalog = await open({ loaders: [(uri) => ({ items: { $ref: `${Number(uri.slice(X.length)) + 1}` } })] });
    await expect(catalog.load(`${X}0`)).rejects.toMatchObject({ code: 'limit-exceeded' });
  });

  test('loads an id that is embedded in a sibling which arrives later, and reports all that are missing', async () => {
    const remote = {
      [`${X}root`]: { allOf: [{ $ref: 'lib' }, { $ref: 'inner' }] },
      [`${X}lib`]: { $defs: { a: { $id: 'inner' } } },
      [`${X}bad`]: { allOf: [{ $ref: 'one' }, { $ref: 'two' }] },
    };
    const catalog = await open({ loaders: [(uri) => setTimeout(uri.endsWith('lib') ? 30 : 1, remote[uri])] });
    expect((await catalog.load(`${X}root`)).uri).toBe(`${X}root`);
    const { diagnostics } = await catalog.load(`${X}bad`).catch((thrown) => thrown);
    expect(diagnostics.map(({ pointer, hint }) => [pointer, hint.includes('catalog.load')])).toEqual([
      ['/allOf/0/$ref', false],
      ['/allOf/1/$ref', false],
    ]);
  });

  test('with cache: false, one load leaves what another has loaded', async () => {
    const catalog = await open({ loaders: [async (uri) => ({ title: uri })], cache: false });
    await catalog.load(`${X}a`);
    const again = catalog.load(`${X}a`);
    await catalog.load(`${X}b`);
    expect(catalog.find(`${X}a`).title).toBe(`${X}a`);
    await again;
  });

  test('refuses an option of the wrong kind', async () => {
    await expect(open({ loaders: () => {} })).rejects.toThrow('must be a list of functions');
  });
});
