import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUNDLERS, outputOf, printing } from '../support/bundlers.js';
import { codes, manifest, project, X } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const FAR = 'https://far.example/v1';
const files = (external) => ({
  'schema-catalog.config.json': { external },
  'schemas/a.json': {
    $id: `${X}a`,
    type: 'object',
    properties: { far: { $ref: `${FAR}/b.json#/$defs/c` }, near: { $ref: '#/$defs/near' } },
    $defs: { near: { type: 'string' } },
    examples: [{ far: 1 }],
  },
});

test.each([
  [[`${FAR}/b.json`], []],
  [`${FAR}/`, []],
  [[FAR], []],
  [['HTTPS://far.example'], []],
  [['https://far.example/v'], ['unknown-schema']],
  [[`${FAR}/b`], ['unknown-schema']],
  [['far.example'], ['invalid-config']],
  [[`${FAR}/*`], ['invalid-config']],
])('with external: %j, check gives %j', async (external, expected) => {
  expect(codes(await project(files(external)).check())).toEqual(expected);
});

test('an external ref is typed unknown, and is not vendored', async () => {
  const app = project({
    ...files([]),
    'use.ts': `import type { Data } from 'schema:${X}a';
      export const valid: Data = { far: Symbol(), near: '' };
      // @ts-expect-error
      export const text: string | undefined = valid.far;`,
  });
  for (const command of ['types', 'generate', 'vendor --missing'])
    expect(await app.cli(`${command} --external ${FAR}/`)).toMatchObject({ status: 0 });
  expect(await typeErrors(app)).toEqual([]);
});

test.each(['compile', 'bundle', 'dereference', 'validate schemas/a.json --schema'])(
  '%s still needs the schema',
  async (command) => {
    expect(await project(files(FAR)).cli(`${command} ${X}a`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/unknown-schema.*listed under "external"/s),
    });
  },
);

test.each(['Vite 8', 'webpack'])('%s builds all that does not reach it', async (name) => {
  const app = project({
    ...files(FAR),
    'src/main.js': `import catalog from 'virtual:schema-catalog'; import { is } from 'schema:${X}a#/$defs/near';
      ${printing('[catalog.ids(), is("")]')}`,
  });
  expect(await BUNDLERS[name](app)).toEqual([]);
  expect(await outputOf(app)).toEqual([[`${X}a`], true]);
  app.write({ 'src/main.js': `import { is } from 'schema:${X}a'; console.log(is);` });
  await expect(BUNDLERS[name](app)).rejects.toThrow('listed under "external"');
});

test("a package's catalog passes it on, for that package's refs alone", async () => {
  const library = project({ ...files(FAR), 'package.json': manifest([], { name: 'lib' }) });
  await library.cli('generate');
  expect(await library.check('--publish')).toEqual([]);
  const app = project({ 'package.json': manifest(['lib']), 'schemas/own.json': { $ref: `${X}a` } });
  cpSync(library.cwd, app.path('node_modules/lib'), { recursive: true });
  expect(await app.check()).toEqual([]);
  expect(codes(await app.write({ 'schemas/own.json': { $ref: `${FAR}/b.json` } }).check())).toEqual(['unknown-schema']);
});

test.each([
  [`import { is } from 'schema:${X}a';`, ['unknown-schema']],
  [`import { is } from 'schema:${FAR}/b.json';`, ['unknown-schema']],
  [
    `import type { Data } from 'schema:${X}a'; import { type Data as B } from 'schema:${FAR}/b.json'; type C = import('schema:${X}a').Data;`,
    [],
  ],
  [`import { is } from 'schema:${X}a#/$defs/near';`, []],
])('check knows whether %s can be built', async (source, expected) => {
  expect(await project({ ...files(FAR), 'src/a.ts': source }).check()).toMatchObject(
    expected.map((code) => ({ code, file: 'src/a.ts' })),
  );
});
