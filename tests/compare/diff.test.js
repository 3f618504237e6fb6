import { expect, test } from 'vitest';
import { DESCRIBE } from '../support/descriptions.js';
import { codes, DRAFT_04, manifest, project, X } from '../support/project.js';
import { diffOf } from '../support/releases.js';

const [TEXT, NUMBER] = [{ type: 'string' }, { type: 'number' }];
const object = (properties, more) => ({ type: 'object', properties, ...more });
const ADDRESS = { $id: `${X}address`, ...object({ city: TEXT, zip: TEXT }) };
const PERSON = { $id: `${X}person`, ...object({ home: { $ref: 'address' }, work: { $ref: 'address' } }) };
const SCHEMAS = {
  'schemas/address.json': ADDRESS,
  'schemas/person.json': PERSON,
  'schemas/other.json': { $id: `${X}other`, ...TEXT },
};

/** A project with its old version in the folder `old`. */
function versions(before, after) {
  const old = Object.entries({ 'package.json': manifest(), ...before }).map(([name, content]) => [
    `old/${name}`,
    content,
  ]);
  return project({ ...Object.fromEntries(old), ...after });
}
const edited = (address, more) =>
  versions(SCHEMAS, { ...SCHEMAS, 'schemas/address.json': { ...ADDRESS, ...address }, ...more });

test('each cause is reported once, with its line, an example and the ids that it reaches; then the version', async () => {
  const app = edited({
    properties: { city: { ...TEXT, default: 'Leeds' }, zip: { ...TEXT, maxLength: 3 }, county: TEXT },
    required: ['city'],
  });
  const result = await diffOf(app, '--against old');
  const affected = [`${X}address`, `${X}person`];
  expect(result).toMatchObject({
    status: 1,
    verdict: 'breaking',
    schemas: 3,
    version: { step: 'major', needed: '2.0.0' },
    diagnostics: [
      {
        severity: 'error',
        file: 'schemas/address.json',
        line: 11,
        message: 'address/zip: maxLength: 3 was added',
        affected,
      },
      { severity: 'error', message: 'address: "city" is now required', example: {}, schema: `${X}address`, affected },
      { severity: 'warning', code: 'additive-change' },
      { severity: 'warning', code: 'changed-default', line: 7 },
    ],
  });
  const { stderr } = await app.cli('diff --against old');
  expect(stderr).toContain(
    `Valid before: {}\n  Now: the document must have the property "city"\n  Also affects: ${X}person`,
  );
  expect(stderr).toContain('needs a major step, from 1.0.0 to 2.0.0');
  expect((await app.cli('diff --against old --reporter github')).stdout).toMatch(
    /^::error file=schemas\/address.json,line=11,/,
  );
});

test('a refactoring is compatible, in both directions', async () => {
  const app = versions(
    {
      'schemas/a.json': {
        $schema: DRAFT_04,
        id: `${X}a`,
        ...object({ n: { minimum: 0, exclusiveMinimum: true }, b: { $ref: 'b' } }),
      },
      'schemas/b.json': { $id: `${X}b`, ...TEXT },
    },
    {
      'schemas/moved/a.yaml': `$id: ${X}a\ntype: object\nproperties: { n: { $ref: c }, b: { type: string } }`,
      'schemas/b.json': { $id: `${X}b`, ...TEXT },
      'schemas/c.json': { $id: `${X}c`, exclusiveMinimum: 0 },
    },
  );
  expect(await diffOf(app, '--against old --direction both --fail-on unknown')).toMatchObject({
    status: 0,
    verdict: 'compatible',
    diagnostics: [],
    version: { step: 'minor' },
  });
});

test('what a consumer can refer to may be neither removed nor narrowed, even if nothing here uses it', async () => {
  const app = versions(
    {
      'schemas/a.json': { $id: `${X}a`, $defs: { gone: {}, kept: { $anchor: 'name' }, inner: { $id: `${X}inner` } } },
      'schemas/b.json': { $id: `${X}b`, $defs: { c: {} } },
    },
    { 'schemas/a.json': { $id: `${X}a`, $defs: { kept: TEXT, inner: {} } } },
  );
  expect((await diffOf(app, '--against old')).messages.sort()).toEqual([
    `The anchor ${X}a#name was removed`,
    `The definition ${X}a#/$defs/gone was removed`,
    `The id ${X}b was removed`,
    `The id ${X}inner was removed`,
    'a/kept: an object is no longer allowed',
  ]);
});

test.each([
  ['1.0.0', '2.0.0', 0, '2.0.0'],
  ['1.0.0', '2.0.0-beta.1', 0, '2.0.0'],
  ['1.0.0', '1.9.0', 1, '2.0.0'],
  ['2.0.0', '1.0.0', 1, '3.0.0'],
  ['0.1.0', '0.2.0', 0, '0.2.0'],
  ['0.1.0', '0.1.1', 1, '0.2.0'],
  ['0.0.1', '0.0.2', 0, '0.0.2'],
])('a break from %s to %s ends with %i', async (before, after, status, needed) => {
  const app = edited(
    { required: ['zip'] },
    { 'old/package.json': manifest([], { version: before }), 'package.json': manifest([], { version: after }) },
  );
  expect(await diffOf(app, '--against old')).toMatchObject({ status, verdict: 'breaking', version: { needed } });
});

test('flags choose the direction, the schemas and what fails', async () => {
  const app = edited({ properties: { city: TEXT, zip: { type: ['string', 'null'] }, county: TEXT } });
  expect(await diffOf(app, '--against old')).toMatchObject({
    status: 0,
    verdict: 'additive',
    version: { step: 'minor' },
  });
  expect((await diffOf(app, '--against old --fail-on additive')).status).toBe(1);
  expect((await diffOf(app, '--against old --direction forward')).diagnostics).toMatchObject([
    {
      message: 'address/zip: type went from "string" to ["string","null"]',
      file: 'schemas/address.json',
      line: 9,
      direction: 'forward',
    },
  ]);
  expect(await diffOf(app, 'schemas/other.json --against old')).toMatchObject({ verdict: 'compatible', schemas: 1 });
  expect((await diffOf(app, `${X}person --against old`)).diagnostics).toMatchObject([{ affected: [`${X}person`] }]);
  expect(codes((await diffOf(app, `${X}nobody --against old`)).diagnostics)).toEqual(['unknown-schema']);
});

test('the schemas of a description are compared, those of parameters by their names', async () => {
  const api = (Pet, parameters) => ({
    ...DESCRIBE['OpenAPI 3.0']({ Pet }),
    paths: {
      [`/pets/{id${parameters.length}}`]: {
        parameters: parameters.map(([name, schema]) => ({ name, in: 'query', schema })),
      },
    },
  });
  const app = versions(
    {
      'schemas/api.json': api({ ...TEXT, nullable: true }, [
        ['gone', TEXT],
        ['a', TEXT],
        ['b', NUMBER],
      ]),
    },
    {
      'schemas/api.json': api(TEXT, [
        ['b', { ...NUMBER, maximum: 9 }],
        ['a', TEXT],
      ]),
    },
  );
  expect((await diffOf(app, '--against old')).diagnostics.map(({ code, pointer }) => [code, pointer])).toEqual([
    ['breaking-change', '/paths/~1pets~1{id2}/parameters/0/schema/maximum'],
    ['breaking-change', '/components/schemas/Pet/type'],
    ['undecided-change', undefined],
  ]);
});

test('two files need no project, and each has the refs of its own folder', async () => {
  const main = { $id: `${X}main`, $ref: 'part.json', $defs: { kept: {} } };
  const folder = project({
    'v1/main.json': main,
    'v1/part.json': TEXT,
    'v2/main.json': main,
    'v2/part.json': { ...TEXT, minLength: 1 },
  });
  folder.remove('package.json');
  for (const args of ['v1/main.json v2/main.json', 'v2/main.json --against v1/main.json'])
    expect(await diffOf(folder, args)).toMatchObject({
      status: 1,
      diagnostics: [{ file: 'v2/part.json', example: '' }],
    });
  expect(await diffOf(folder, 'v2/main.json v1/main.json')).toMatchObject({ status: 0, verdict: 'compatible' });
  expect((await folder.cli('diff v1/main.json')).status).toBe(2);
});

test("an old file finds ids beside it, and what it takes from today's schemas is counted", async () => {
  const a = { $id: `${X}a`, $ref: `${X}b` };
  const app = project({
    'old/a.json': a,
    'old/b.json': { $id: `${X}b`, ...TEXT },
    'schemas/a.json': a,
    'schemas/b.json': { $id: `${X}b`, ...NUMBER },
  });
  expect(await diffOf(app, 'old/a.json schemas/a.json')).toMatchObject({ verdict: 'breaking', externalIds: [] });
  app.remove('old/b.json');
  expect(await diffOf(app, 'old/a.json schemas/a.json')).toMatchObject({
    verdict: 'compatible',
    externalIds: [`${X}b`],
  });
});

test('two files with different ids are compared, and a ref that leads elsewhere is one change', async () => {
  const version = (id, to) => ({
    $id: X + id,
    $ref: `#/$defs/${to}`,
    $defs: { x: { default: 1 }, y: { ...NUMBER, minimum: 1, default: 2 } },
  });
  expect(
    (
      await diffOf(project({ 'a.json': version('a', 'x'), 'b.json': version('b', 'y') }), 'a.json b.json')
    ).messages.sort(),
  ).toEqual([`The id went from ${X}a to ${X}b`, 'b: it now refers to #/$defs/y', 'b: the default went from 1 to 2']);
});

test('what could not be read is never compatible, and what lives elsewhere is counted', async () => {
  const a = (more) => ({ $id: `${X}a`, properties: { b: { $ref: 'https://elsewhere.example/b' } }, ...more });
  const app = versions({ 'schemas/a.json': a(), 'schemas/broken.json': '{' }, { 'schemas/a.json': a({ title: 'A' }) });
  expect(codes((await diffOf(app, '--against old')).diagnostics)).toEqual(['unknown-schema']);
  expect(await diffOf(app, '--against old --external https://elsewhere.example/ --fail-on unknown')).toMatchObject({
    status: 1,
    verdict: 'unknown',
    externalIds: ['https://elsewhere.example/b'],
    diagnostics: [
      { code: 'undecided-change', file: 'schemas/broken.json', message: expect.stringContaining('In the old version') },
    ],
  });
});

test.each([
  ['nowhere', 'missing-file'],
  ['empty', 'no-schemas'],
  ['.', 'invalid-config'],
  ['git:', 'invalid-config'],
  ['npm:../x', 'invalid-config'],
  ['bad.tgz', 'file-error'],
])('--against %s is refused', async (against, code) => {
  const app = project({ ...SCHEMAS, 'empty/notes.txt': '', 'bad.tgz': 'x'.repeat(600) });
  expect(await diffOf(app, `--against ${against}`)).toMatchObject({ status: 1, diagnostics: [{ code }] });
});

test('in a bare copy of the schema folder, a file without an id is the one that it was copied from', async () => {
  const files = { 'a.json': { $ref: 'more/b.json' }, 'more/b.json': TEXT };
  const within = (folder) => Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]);
  const app = project(Object.fromEntries([...within('schemas'), ...within('before')]));
  expect(await diffOf(app, '--against before')).toMatchObject({ verdict: 'compatible', schemas: 2, diagnostics: [] });
  app.write({ 'schemas/more/b.json': NUMBER, 'schemas/new.json': TEXT });
  for (const refs of ['', 'schemas/a.json '])
    expect((await diffOf(app, `${refs}--against before`)).diagnostics).toMatchObject([
      { code: 'breaking-change', file: 'schemas/more/b.json' },
    ]);
  expect(codes((await diffOf(app, 'schemas/new.json --against before')).diagnostics)).toEqual(['no-schemas']);
});
