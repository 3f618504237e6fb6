import { compare, createCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { describeWithSuites } from '../support/needs-suites.js';
import { containmentChecks } from '../support/suites.js';

describeWithSuites('labelled pairs', () => {
  test.each([
    // Two of these have a loop of refs that consumes nothing, on which the validator gives no verdict.
    ['jsoncompat', 0.97],
    ['jsonsubschema', 1],
    ['passau', 1],
    ['schemastore-history', 1],
  ])('%s gets no wrong answer', async (set, leastDecided) => {
    const checks = containmentChecks(set).filter(({ expected }) => expected !== null);
    const wrong = [];
    let decided = 0;
    for (const { name, schemas, dialect, formats, expected } of checks) {
      const catalog = createCatalog({ dialect });
      const { verdict } = await compare(...schemas.map((schema) => ({ catalog, schema })), { formats });
      if (verdict === 'unknown') continue;
      decided++;
      if (expected !== (verdict === 'compatible')) wrong.push(name);
    }
    expect(wrong).toEqual([]);
    expect(decided / checks.length).toBeGreaterThanOrEqual(leastDecided);
  });
});
