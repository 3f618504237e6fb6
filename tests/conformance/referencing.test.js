import path from 'node:path';
import { CatalogError, createCatalog } from '@schema-catalog/core/runtime';
import { expect, test } from 'vitest';
import { describeWithSuites } from '../support/needs-suites.js';
import { jsonFiles, readJson, suites } from '../support/suites.js';

describeWithSuites('the referencing suite', () => {
  const folder = path.join(suites, 'referencing-suite/tests');
  const dialects = readJson(folder, 'specifications.json');
  const files = jsonFiles(folder, true).filter((name) => name.includes('/'));

  test('has 442 tests', () => {
    expect(files.flatMap((file) => readJson(folder, file).tests)).toHaveLength(442);
  });

  test.each(files)('%s', (file) => {
    const { registry, tests } = readJson(folder, file);
    const catalog = createCatalog({ schemas: registry, dialect: dialects[path.dirname(file)] });
    for (const first of tests) {
      let from = first.base_uri;
      for (let step = first; step; step = step.then) {
        if (step.error) expect(() => catalog.resolve(step.ref, from), step.ref).toThrow(CatalogError);
        else {
          from = catalog.resolve(step.ref, from);
          expect(from.schema, step.ref).toEqual(step.target);
        }
      }
    }
  });
});
