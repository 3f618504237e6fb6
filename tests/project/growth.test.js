import { describe, expect, test } from 'vitest';
import { codes, project, X } from '../support/project.js';
import { callsOf } from '../support/steps.js';

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Files that each refer to the next, the last to the first. */
const ring = (count, more = () => ({})) =>
  Object.fromEntries(
    range(count).map((index) => [
      `schemas/${index}.json`,
      { $id: `${X}${index}`, type: 'object', properties: { next: { $ref: `${(index + 1) % count}` } }, ...more(index) },
    ]),
  );

/** How many times the work grows when the input is made three times as large. It would be 9 if it were quadratic. */
async function growth(size, setUp, args) {
  const [small, large] = await Promise.all([size, 3 * size].map(async (count) => callsOf(await setUp(count), args)));
  return large / small;
}

describe('the work is linear', () => {
  test.each([
    ['check', 'with an example each', () => ({ examples: [{ next: 1 }] })],
    ['check', 'of which one is broken', (index) => ({ examples: [{}], ...(!index && { $ref: 'nowhere' }) })],
    ['check', 'that are all malformed', () => ({ examples: [{}], minimum: '1' })],
  ])('for %s on a ring of files %s', async (command, _, more) => {
    expect(await growth(150, (count) => project(ring(count, more)), command)).toBeLessThan(3.5);
  });

  test('for editor after an edit to every file, and the removal of half', async () => {
    const setUp = async (count) => {
      const app = project(ring(count));
      await app.cli('editor');
      app.remove('schemas');
      return app.write(ring(count / 2, () => ({ title: 'Edited' })));
    };
    expect(await growth(100, setUp, 'editor')).toBeLessThan(3.5);
  });

  test('for errors in one YAML mapping', async () => {
    const setUp = (count) =>
      project({
        's.json': { additionalProperties: { type: 'string' } },
        'data.yaml': range(count)
          .map((index) => `k${index}: 1\n`)
          .join(''),
      });
    expect(await growth(1000, setUp, 'validate data.yaml --schema s.json --max-errors 9999')).toBeLessThan(3.5);
  });
});

test('graph draws a long chain in parts, so that its output is linear', async () => {
  const { stdout } = await project(ring(400)).cli('graph');
  expect(stdout.length).toBeLessThan(400 * 70);
  expect(stdout).toContain(`└─ ${X}16 (see below)\n${X}16\n└─ ${X}17\n`);
  expect(new Set(stdout.match(/(?<=example\/)\d+/g)).size).toBe(400);
});

test.each([
  [1024, []],
  [1025, ['limit-exceeded']],
])('a chain of %i refs through allOf gives %j, in check as in validate', async (count, expected) => {
  const $defs = Object.fromEntries(range(count).map((index) => [index, { allOf: [{ $ref: `#/$defs/${index + 1}` }] }]));
  const app = project({ 'schemas/a.json': { $defs: { ...$defs, [count]: { type: 'integer' } } }, 'data.json': '1' });
  const validated = await app.cli('validate data.json --schema schemas/a.json#/$defs/0 --json');
  expect([await app.check(), JSON.parse(validated.stdout).diagnostics].map(codes)).toEqual([expected, expected]);
});
