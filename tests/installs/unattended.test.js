import { describe, expect, test } from 'vitest';
import { BIN, codes, DRAFT_07, dependency, eventually, manifest, project, start, X } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const CONFIG = 'schema-catalog.config.json';
const PERSON = { $id: `${X}person.json`, type: 'object', properties: { name: { type: 'string' } }, required: ['name'] };
const places = (diagnostics) => diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`);

describe('when there is nothing to check', () => {
  test('check says so, and where schemas seem to lie', async () => {
    const app = project({
      'src/schemas/a.json': PERSON,
      'src/schemas/deep/b.yaml': `$id: ${X}b`,
      'tsconfig.json': {},
      'dist/a.json': PERSON,
    });
    const [warning] = await app.check();
    expect(warning).toMatchObject({ severity: 'warning', code: 'no-schemas' });
    expect(warning.hint).toContain('some in src/schemas: pass --schemas src/schemas');
    expect((await app.cli('check --strict')).status).toBe(1);
    for (const command of ['generate', 'types'])
      expect((await app.cli(command)).stderr).toContain('--schemas src/schemas');
  });

  test.each([
    'http://json-schemas.org/draft-07/schema#',
    'https://jsonschema.org/draft-07/schema',
    'json-schema.org/draft-07/schema#',
    'draft-07',
  ])('a file that is left out for its $schema %s is named and counted', async ($schema) => {
    const app = project({ 'schemas/a.json': { $schema, type: 'string' } });
    expect(await app.check()).toMatchObject([
      { code: 'left-out', file: 'schemas/a.json', line: 2, hint: `Did you mean ${DRAFT_07}?` },
      { code: 'no-schemas' },
    ]);
    expect((await app.cli('check')).stderr).toContain(
      'Checked 0 schemas: 0 errors, 2 warnings (1 file left out as data)',
    );
  });
});

test('the summary says what was not followed', async () => {
  const app = project({ 'schemas/a.json': { items: { $ref: 'urn:far:a' }, examples: [[], [1]], format: 'phone' } });
  expect((await app.cli('check --external urn:far:')).stderr).toBe(
    'Checked 1 schema: no faults (1 external id not followed, 2 examples not checked, 1 unknown format not checked: phone)\n',
  );
});

describe('a schema: import', () => {
  test('that leads nowhere is an error at its line, however it is written', async () => {
    const app = project({
      'schemas/person.json': PERSON,
      'src/a.ts': `import { is } from 'schema:${X}person.json';\nimport {\n  type Data,\n} from "schema:${X}persn.json";`,
      'src/b.jsx': `export * from 'schema:../schemas/person.json#/nope';\nconst p = <p>Don't</p>;\nawait import(\`schema:./gone.json\`);`,
      'src/c.cjs': Buffer.from(`// caf\xe9\nrequire('schema:${X}gone');`, 'latin1'),
      'src/d.vue': `<template><p>from 'schema:prose'</p></template>\n<script setup>\nimport 'schema:${X}gone';\n</script>`,
    });
    const diagnostics = await app.check();
    expect(places(diagnostics)).toEqual([
      'src/a.ts:4 unknown-schema',
      'src/b.jsx:1 unknown-pointer',
      'src/b.jsx:3 unknown-schema',
      'src/c.cjs:2 unknown-schema',
      'src/d.vue:3 unknown-schema',
    ]);
    expect(diagnostics[0]).toMatchObject({ severity: 'error', hint: `Did you mean ${X}person.json (app)?` });
  });

  test('in a comment or a string is none', async () => {
    const text = `/*\nimport 'schema:a';\n*/ f(); // import 'schema:b'\nconst c = "import 'schema:c'", d = \`from 'schema:d'\`;
      Array.from('schema:e'); import('schema:' + c); o.require('schema:f');`;
    expect(await project({ 'schemas/person.json': PERSON, 'src/a.js': text }).check()).toEqual([]);
  });

  test('has what it reaches checked too', async () => {
    const app = project({
      'package.json': manifest(['lib']),
      ...dependency('lib', { 'a.json': { type: 'Object' } }),
      'src/local.json': { $ref: 'gone.json' },
      'src/a.js': `import 'schema:./local.json'; import 'schema:${X}a.json';`,
    });
    expect(places(await app.check())).toEqual([
      'src/local.json:2 unknown-schema',
      'node_modules/lib/schemas/a.json:2 invalid-schema',
    ]);
  });
});

describe('the data option', () => {
  const files = {
    [CONFIG]: { data: { 'people/**/*.{yaml,toml}': `${X}person.json`, 'schemas/samples/*': 'schemas/person.json' } },
    'schemas/person.json': PERSON,
    'schemas/samples/a.json': { type: 'employee', name: 'Ann' },
    'people/.drafts/b.yaml': 'name: Bo\n---\nname: 1',
    'people/c.toml': 'name = "Cy"',
  };

  test('has check validate the files, from any working directory', async () => {
    const app = project(files);
    expect(await app.check()).toMatchObject([
      { code: 'invalid-data', file: 'people/.drafts/b.yaml', line: 3, pointer: '/name' },
    ]);
    expect(await app.cli('check --cwd people')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^.drafts\/b.yaml:3:7 .*\/name must be a string.*Checked 1 schema, 3 data files: 1 error/s,
      ),
    });
  });

  test('tells validate the schema of a file, and is a flag too', async () => {
    const app = project(files);
    expect((await app.cli('validate people/c.toml')).status).toBe(0);
    app.remove('schemas/samples');
    expect(await app.check('--data', `people/*.toml=${X}person.json`)).toEqual([]);
  });

  test('is an error at its line where it names no file, or no schema', async () => {
    const app = project({
      ...files,
      [CONFIG]: { data: { 'peple/*': `${X}person.json`, 'people/*': `${X}persn.json` } },
    });
    app.remove('schemas/samples');
    expect(places(await app.check())).toEqual([`${CONFIG}:3 missing-file`, `${CONFIG}:4 unknown-schema`]);
  });
});

test('types declares all that it can beside a broken schema, and exits with 1', async () => {
  const app = project({
    'schemas/person.json': PERSON,
    'schemas/broken.json': { $id: `${X}broken`, properties: { a: { $ref: 'gone' }, b: { type: 'number' } } },
    'schemas/malformed.json': { type: 'Object' },
    'schemas/unreadable.json': '{',
    'use.ts': `import type { Data } from 'schema:${X}person.json'; import type { Data as Broken } from 'schema:${X}broken';
      export const use = (person: Data, broken: Broken): [string, number | undefined] => [person.name, broken.b];`,
  });
  const { status, stdout } = await app.cli('types --json');
  expect([status, codes(JSON.parse(stdout).diagnostics).sort()]).toEqual([
    1,
    ['invalid-schema', 'invalid-syntax', 'unknown-schema'],
  ]);
  expect(await typeErrors(app)).toEqual([]);
});

describe('--watch', () => {
  function watching(app, command) {
    const running = start(process.execPath, [BIN, command, '--watch', '--json'], { cwd: app.cwd });
    return () =>
      running.output.endsWith('\n') && codes(JSON.parse(running.output.trim().split('\n').at(-1)).diagnostics);
  }

  test('has check follow the schemas, the source, the data and the config', async () => {
    const app = project({
      [CONFIG]: { data: { '.config/**/*.yaml': 'schemas/person.json' } },
      'schemas/person.json': PERSON,
    });
    const latest = watching(app, 'check');
    await eventually(latest).toEqual(['missing-file']);
    for (const [files, expected] of [
      [{ '.config/deep/a.yaml': 'name: 1' }, ['invalid-data']],
      [{ 'schemas/person.json': { ...PERSON, properties: {} } }, []],
      [{ 'src/new/a.ts': `import 'schema:${X}gone';` }, ['unknown-schema']],
      [{ 'src/new/a.ts': "import 'schema:./later.json';" }, ['unknown-schema']],
      [{ 'src/new/later.json': { tpye: 'null' } }, ['unknown-keyword']],
      [{ [CONFIG]: '{' }, ['invalid-syntax']],
      [{ [CONFIG]: {}, 'src/new/a.ts': '' }, []],
    ]) {
      app.write(files);
      await eventually(latest).toEqual(expected);
    }
  });

  test('has types follow the schemas and the imports', async () => {
    const app = project({ 'schemas/person.json': PERSON, 'src/a.ts': '' });
    await eventually(watching(app, 'types')).toEqual([]);
    const declared = () => app.read('src/schema-catalog-env.d.ts');
    app.write({ 'schemas/person.json': { ...PERSON, required: ['age'] } });
    await eventually(declared).toContain('age: unknown');
    app.write({ 'src/a.ts': "import 'schema:../schemas/person.json';" });
    await eventually(declared).toContain('"schema:../schemas/person.json"');
  });
});

describe('the hint for an id that nothing has', () => {
  test.each([
    ['empty', '', 'schemas/person.json (The file is empty)'],
    [
      'too large',
      `${JSON.stringify(PERSON)}${' '.repeat(17 << 20)}`,
      'schemas/person.json (The file is larger than 16 MiB)',
    ],
    [
      'in Windows-1252',
      Buffer.from(JSON.stringify({ title: 'Größe', ...PERSON }), 'latin1'),
      'schemas/person.json:1:13 error invalid-syntax',
    ],
  ])('names a file that is %s', async (_, content, text) => {
    const app = project({ 'schemas/person.json': content, 'a.json': {} });
    expect((await app.cli(`validate a.json --schema ${X}person.json`)).stderr).toContain(text);
  });

  test('names the flag for a folder that is not scanned', async () => {
    const app = project({
      'spec/order.json': { $ref: `${X}person.json` },
      'spec/p.json': PERSON,
      'a.json': { name: '' },
    });
    const command = 'validate a.json --schema spec/order.json';
    expect((await app.cli(command)).stderr).toContain(
      'spec/p.json has it, but its folder is not scanned. Pass --schemas spec,',
    );
    expect((await app.cli(`${command} --schemas spec`)).status).toBe(0);
  });

  test.each(['person', 'Person', 'persn', `${X}v2/person`])('is the nearest id to %s', async (name) => {
    const app = project({ 'schemas/p.json': PERSON, 'schemas/order.json': { type: 'null' } });
    expect((await app.cli(['resolve', name])).stderr).toContain(`Did you mean ${X}person.json`);
  });
});

test('all the files that have one id are named', async () => {
  const app = project(
    Object.fromEntries(['a', 'b', 'c'].map((name) => [`schemas/${name}.json`, { $id: `${X}a`, const: name }])),
  );
  expect((await app.check())[0].message).toContain('schemas/a.json, schemas/b.json and schemas/c.json');
});

test.each([
  [
    'a config under a name that is not read',
    { 'schema_catalog.config.json': {} },
    ['schema_catalog.config.json:undefined left-out'],
  ],
  [
    'a glob that the config has twice',
    { [CONFIG]: '{"data":{"d":"schemas/person.json",\n"d":"schemas/person.json"}}', d: '{"name":""}' },
    [`${CONFIG}:2 duplicate-key`],
  ],
  [
    'a data file in the place of a schema',
    { [CONFIG]: { data: { 'schemas/*': 'd.json' } }, 'd.json': { port: 1 } },
    ['d.json:1 unknown-keyword'],
  ],
  [
    'a link that leads nowhere',
    { [CONFIG]: { data: { 'd/*': 'schemas/person.json' } }, 'd/a.json': { link: 'gone' } },
    ['d/a.json:undefined missing-file'],
  ],
  [
    'a schema that only an import names',
    { 'src/p.json': { requird: [] }, 'src/a.js': "import 'schema:./p.json';" },
    ['src/p.json:2 unknown-keyword'],
  ],
  [
    'imports in a page, a hidden folder of source, and beside a package.json without a name',
    {
      'index.html': "<script>import 'schema:a';</script>",
      '.storybook/a.ts': "import 'schema:a';",
      'cjs/package.json': {},
      'cjs/a.js': "import 'schema:a';",
      '.next/a.js': "import 'schema:a';",
    },
    ['index.html', '.storybook/a.ts', 'cjs/a.js'].map((file) => `${file}:1 unknown-schema`),
  ],
])('check does not pass over %s', async (_, files, expected) => {
  expect(places(await project({ 'schemas/person.json': PERSON, ...files }).check())).toEqual(expected);
});

test.each(['types --out src/main.ts', 'compile schemas/person.json --out src/main.js', 'generate --out tsconfig.json'])(
  '%s leaves that file alone',
  async (line) => {
    const app = project({
      'schemas/person.json': PERSON,
      'src/main.ts': 'const a = 1;',
      'src/main.js': 'const a = 1;',
      'tsconfig.json': { files: [] },
    });
    const file = line.split(' ').at(-1);
    const before = app.read(file);
    expect([(await app.cli(line)).status, app.read(file)]).toEqual([1, before]);
  },
);
