import { bundle, createCatalog, dereference, generateCatalog, loadCatalog } from '@schema-catalog/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { manifest, project, X } from '../support/project.js';

const seed = 20_261;

const character = fc.oneof(
  fc.constantFrom(...' #%?&+:;=@[]~\'"<>|*éß日😀.-_'),
  fc.constantFrom('%20', '%2F', 'a', 'b'),
);
const segment = fc.string({ unit: character, minLength: 1, maxLength: 6 }).filter((name) => !name.startsWith('.'));
const paths = fc.uniqueArray(
  fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/')),
  { minLength: 1, maxLength: 5 },
);

test('a catalog survives writing and reading, whatever its files are named', async () => {
  const property = fc.asyncProperty(paths, fc.boolean(), async (names, copies) => {
    const app = project({
      'package.json': manifest(['lib']),
      'node_modules/lib/package.json': { name: 'lib' },
      ...Object.fromEntries(
        names.map((name) => [
          `node_modules/lib/schemas/${name}.json`,
          { const: name, $defs: { [name]: { $id: `urn:x:${Buffer.from(name).toString('hex')}` } } },
        ]),
      ),
    });
    const cwd = app.path('node_modules/lib');
    await generateCatalog({ cwd, outDir: copies ? 'dist' : undefined });
    const [author, consumer] = [await loadCatalog({ cwd }), await loadCatalog({ cwd: app.cwd })];
    const content = (catalog) => catalog.ids().map((id) => [id, catalog.find(id)]);
    expect(content(consumer)).toEqual(content(author));
    expect(author.ids()).toHaveLength(names.length * 2);
  });
  await fc.assert(property, { seed, numRuns: 60 });
});

const DIALECTS = ['draft-04/schema#', 'draft-07/schema#', 'draft/2019-09/schema', 'draft/2020-12/schema'];

/** Schemas of mixed drafts that refer to each other's roots, definitions and unknown keywords. */
const schemaSets = fc.integer({ min: 1, max: 5 }).chain((count) => {
  const ref = fc
    .tuple(fc.nat(count - 1), fc.constantFrom('', '#/definitions/a b', '#/odd/x', '#/properties/p'))
    .map(([index, fragment]) => ({ $ref: `s${index}.json${fragment}` }));
  const part = fc.oneof(ref, fc.record({ items: ref }), fc.constant({ type: 'string' }));
  const schema = fc.tuple(fc.constantFrom(...DIALECTS), part, part, part);
  return fc.array(schema, { minLength: count, maxLength: count }).map((all) =>
    all.map(([dialect, a, x, p], index) => ({
      $schema: `https://json-schema.org/${dialect}`,
      $id: `${X}s${index}.json`,
      definitions: { 'a b': a },
      odd: { x },
      properties: { p },
    })),
  );
});

const outputs = (catalog) => [
  bundle(catalog, `${X}s0.json`),
  bundle(catalog, `${X}s0.json`, { pointers: true }),
  dereference(catalog, `${X}s0.json`),
];

test('the order of files never changes an output', async () => {
  const shuffled = schemaSets.chain((schemas) =>
    fc.tuple(fc.constant(schemas), fc.shuffledSubarray(schemas, { minLength: schemas.length })),
  );
  const property = fc.asyncProperty(shuffled, async (orders) => {
    const texts = [];
    for (const schemas of orders) {
      const app = project(
        Object.fromEntries(schemas.map((schema) => [`${schema.$id.slice(X.length, -5)}/a.json`, schema])),
      );
      const { catalog } = await generateCatalog({
        cwd: app.cwd,
        schemas: schemas.map((schema) => schema.$id.slice(X.length, -5)),
      });
      texts.push(JSON.stringify([catalog, outputs(createCatalog({ schemas }))]));
    }
    expect(texts[1]).toBe(texts[0]);
  });
  await fc.assert(property, { seed, numRuns: 40 });
});

test('every ref in a bundle resolves with the originals gone', async () => {
  const property = fc.asyncProperty(schemaSets, async (schemas) => {
    for (const output of outputs(createCatalog({ schemas }))) {
      expect((await createCatalog({ schemas: [output] }).load(`${X}s0.json`)).schema).toBe(output);
    }
  });
  await fc.assert(property, { seed, numRuns: 300 });
});
