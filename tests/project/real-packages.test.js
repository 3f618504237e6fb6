import { bundle, compile, createCatalog, loadCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { describeWithSuites } from '../support/needs-suites.js';
import { installed, manifest, project } from '../support/project.js';
import { storeSchemas } from '../support/suites.js';

const using = (packages) =>
  project({
    'package.json': manifest(Object.keys(packages)),
    'schema-catalog.config.json': { packages },
    ...Object.fromEntries(Object.keys(packages).map((name) => [`node_modules/${name}`, { link: installed(name) }])),
  });

test.each([
  [{ 'har-schema': { schemas: ['lib'] } }, 18],
  [{ '@finos/fdc3-schema': { schemas: ['dist/schemas'] }, '@finos/fdc3-context': { schemas: ['dist/schemas'] } }, 178],
  [{ '@asyncapi/specs': { schemas: ['definitions', 'bindings', 'common', 'extensions'] } }, 694],
  [{ webpack: { schemas: ['schemas'] } }, 40],
])('every ref resolves in %j', async (packages, least) => {
  const app = using(packages);
  const { schemas, diagnostics } = JSON.parse((await app.cli('check --json')).stdout);
  expect(diagnostics).toEqual([]);
  expect(schemas).toBeGreaterThanOrEqual(least);
  const catalog = await loadCatalog({ cwd: app.cwd });
  for (const id of catalog.ids().filter((_, index) => index % 7 === 0))
    await createCatalog({ schemas: { 'urn:alone': bundle(catalog, id) } }).load('urn:alone');
});

test('a har-schema id works as it is written', async () => {
  const catalog = await loadCatalog({ cwd: using({ 'har-schema': { schemas: ['lib'] } }).cwd });
  expect(catalog.resolve('entry.json#', catalog.resolve('har.json#')).uri).toBe('npm:/har-schema/lib/entry.json');
  expect(compile(catalog, 'header.json').validate({ name: 'a' }).errors).toMatchObject([{ cause: 'value' }]);
});

describeWithSuites('SchemaStore as a folder', () => {
  test('every ref resolves', async () => {
    const { status, stdout } = await project().cli([
      'generate',
      '--json',
      '--schemas',
      storeSchemas,
      '--out-dir',
      'dist',
    ]);
    const { schemas, diagnostics } = JSON.parse(stdout);
    expect([status, diagnostics]).toEqual([0, []]);
    expect(schemas).toBeGreaterThanOrEqual(231);
  });
});
