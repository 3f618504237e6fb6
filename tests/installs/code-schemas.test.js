import { cpSync, readFileSync } from 'node:fs';
import { compile, loadCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { checkout, installed, manifest, project, X } from '../support/project.js';

const linked = (...names) =>
  Object.fromEntries(names.map((name) => [`node_modules/${name}`, { link: installed(name) }]));
const AGE = `${X}age`;

const WRITTEN = {
  'plain.schema.js': `export default { $id: '${X}plain', properties: { age: { $ref: 'age' } }, required: ['age'] };`,
  'fluent.schema.ts': `import S from 'fluent-json-schema'; export default S.object().id('${X}fluent').prop('age', S.ref('${AGE}')).required(['age']);`,
  'typebox.schema.ts': `import Type from 'typebox'; export const Box = Type.Object({ age: Type.Ref('${AGE}') }, { $id: '${X}typebox' }); export const helper = () => 1;`,
  'sinclair.schema.ts': `import { Type } from '@sinclair/typebox'; export default Type.Object({ age: Type.Ref('${AGE}') }, { $id: '${X}sinclair' });`,
  'zod.schema.ts': `import { z } from 'zod';
    export const Person = z.object({ age: z.number().meta({ $ref: '${AGE}' }) }).meta({ $id: '${X}zod' });
    export const Tree = z.object({ get children() { return z.array(Tree) } });
    export const settings = { limit: 1 };`,
};

test.each([[[]], [['--out-dir', 'dist']]])(
  'builders become JSON that a consumer reads without their code, with %j',
  async (flags) => {
    const lib = project({
      'package.json': manifest([], { name: 'lib' }),
      ...linked('fluent-json-schema', 'typebox', '@sinclair/typebox', 'zod'),
      ...Object.fromEntries(Object.entries(WRITTEN).map(([name, text]) => [`schemas/${name}`, text])),
      'schemas/age.json': { $id: AGE, minimum: 0 },
      'schemas/by-path.json': { $ref: './plain.schema.js' },
    });
    expect(await lib.check()).toEqual([]);
    await lib.cli(['generate', ...flags]);
    expect((await lib.cli(['generate', '--check', ...flags])).status).toBe(0);
    const app = project({ 'package.json': manifest(['lib']) });
    cpSync(lib.cwd, app.path('node_modules/lib'), {
      recursive: true,
      filter: (file) => !/node_modules$|\.[jt]s$/.test(file),
    });
    const catalog = await loadCatalog({ cwd: app.cwd });
    for (const id of [
      ...['plain', 'fluent', 'typebox', 'sinclair', 'zod'].map((name) => X + name),
      'npm:/lib/schemas/by-path.json',
    ]) {
      const { is } = compile(catalog, id);
      expect([is({ age: 1 }), is({ age: -1 }), is({})], id).toEqual([true, false, false]);
    }
    expect(compile(catalog, 'npm:/lib/schemas/zod.schema.Tree.json').is({ children: [{}] })).toBe(false);
  },
);

test.each([
  ['export default { $ref: "nowhere.json" };', { code: 'unknown-schema', pointer: '/$ref' }],
  ['export default {\n  type: };', { code: 'invalid-syntax', line: 2 }],
  ['import "./absent.js"; export default {};', { code: 'invalid-syntax', line: 1 }],
  ['throw new Error("no");', { code: 'invalid-schema', message: 'Running it failed: no' }],
  ['export const n = 1;', { code: 'invalid-schema', message: 'The file exports no schema' }],
  [
    'import { z } from "zod"; export default z.date();',
    { code: 'invalid-schema', message: expect.stringContaining('cannot be written as JSON') },
  ],
])('%j is checked like any file', async (text, expected) => {
  expect(await project({ ...linked('zod'), 'schemas/a.schema.ts': text }).check()).toMatchObject([
    { file: 'schemas/a.schema.ts', ...expected },
  ]);
});

test("a dependency's code is never run", async () => {
  const app = project({
    'package.json': manifest(['lib']),
    'node_modules/lib/package.json': { name: 'lib' },
    'node_modules/lib/schemas/a.schema.js': 'process.exit(7)',
  });
  expect((await app.cli('check --packages lib=schemas')).status).toBe(0);
});

test('the recipe derives schemas from an interface, an enum and a function signature', async () => {
  const recipe = readFileSync(`${checkout}/docs/recipes.md`, 'utf8')
    .split('## Schemas from TypeScript types')[1]
    .split('\n## ')[0];
  const files = [...recipe.matchAll(/```ts\n\/\/ (\S+)\n(.*?)```/gs)].map(([, name, text]) => [name, text]);
  const app = project({ ...linked('ts-json-schema-generator'), ...Object.fromEntries(files) });
  const catalog = await loadCatalog({ cwd: app.cwd });
  const is = (name, data) => compile(catalog, `https://acme.example/${name}.json`).is(data);
  expect([
    is('role', 'admin'),
    is('role', 'root'),
    is('user', { name: 'a', role: 'admin' }),
    is('user', { name: 'a' }),
  ]).toEqual([true, false, true, false]);
  expect([is('invite', { user: { name: 'a', role: 'admin' } }), is('invite', { days: 1 })]).toEqual([true, false]);
});

test('a recursive builder inside a plain object still refers to itself', async () => {
  const text = `import { z } from 'zod'; const Tree = z.object({ get kids() { return z.array(Tree) } });
    export default { $id: '${X}a', properties: { tree: Tree }, required: ['tree'] };`;
  const { is } = compile(
    await loadCatalog({ cwd: project({ ...linked('zod'), 'schemas/a.schema.ts': text }).cwd }),
    `${X}a`,
  );
  expect([is({ tree: { kids: [{ kids: [] }] } }), is({ tree: { kids: [{}] } })]).toEqual([true, false]);
});

test('the JSON of an export that is gone is removed', async () => {
  const app = project({ 'schemas/a.schema.js': 'export const one = { type: "null" }, two = { type: "string" };' });
  await app.cli('generate');
  await app.write({ 'schemas/a.schema.js': 'export default { type: "null" };' }).cli('generate');
  expect(app.files('schemas')).toEqual(['.generated/a.schema.json', 'a.schema.js']);
});

test("the result of Zod's toJSONSchema is taken as it stands, alone or inside another schema", async () => {
  const { cwd } = project({
    ...linked('zod'),
    'schemas/a.schema.ts': `import { z } from 'zod';
      export const closed = z.toJSONSchema(z.object({ a: z.string() }), { target: 'draft-7' });
      closed.$id = '${X}closed';
      const Tree = z.object({ get kids() { return z.array(Tree) } });
      export const outer = { $id: '${X}outer', properties: { tree: Object.assign(z.toJSONSchema(Tree), { maxProperties: 1 }) } };`,
  });
  const catalog = await loadCatalog({ cwd });
  expect(catalog.resolve(`${X}closed`)).toMatchObject({ dialect: 'draft-07', schema: { additionalProperties: false } });
  expect(catalog.find(`${X}outer#/properties/tree`)).toMatchObject({
    maxProperties: 1,
    properties: { kids: { items: { $ref: '#/properties/tree' } } },
  });
});
