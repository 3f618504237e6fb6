import { compile, generateCatalog, loadCatalog } from '@schema-catalog/core';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { BUNDLERS, outputOf } from '../support/bundlers.js';
import { answering, DESCRIBE, danglingRefs, officialErrors } from '../support/descriptions.js';
import { codes, manifest, project, X } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const OAS = DESCRIBE['OpenAPI 3.0'];
const TEXT = { type: 'string' };
const to = (name, section = 'schemas') => ({ $ref: `#/components/${section}/${name}` });
const summary = (diagnostics) => diagnostics.map(({ code, pointer }) => `${code} ${pointer}`);

/** A description in several files, as teams lay them out. */
const filesIn = (folder, root = `${folder}/api.yaml`, way = '.') => ({
  [root]: stringify(
    OAS({ Pet: { $ref: `${way}/models/pet.yaml` } }, { paths: { '/pets': { $ref: `${way}/paths/pets.yaml` } } }),
  ),
  [`${folder}/paths/pets.yaml`]: stringify({
    parameters: [{ $ref: '../parameters/limit.yaml' }],
    ...answering({ $ref: '../models/pet.yaml' }),
  }),
  [`${folder}/parameters/limit.yaml`]: stringify({
    name: 'limit',
    in: 'query',
    required: true,
    schema: { type: 'integer' },
  }),
  [`${folder}/models/pet.yaml`]: stringify({
    type: 'object',
    required: ['name'],
    properties: { name: { ...TEXT, nullable: true } },
  }),
});

test('the files of a description are checked as what it takes them for', async () => {
  const unused = {
    'schemas/parameters/unused.yaml': 'name: a\nin: query\nrequired: true\n',
    'schemas/alias.yaml': '$ref: parameters/limit.yaml\n',
  };
  const app = project({ ...filesIn('schemas'), ...unused });
  expect(await app.check('--strict')).toEqual([]);
  const { stderr } = await app.cli(['validate', '--schema', 'schemas/parameters/limit.yaml'], { input: '1' });
  expect(stderr).toContain('is a parameter, not a schema');

  const output = JSON.parse((await app.cli('bundle schemas/api.yaml')).stdout);
  expect([...officialErrors(output), ...danglingRefs(output)]).toEqual([]);
});

test('a description beside the schema folder lends its dialect too', async () => {
  const app = project(filesIn('schemas', 'openapi.yaml', './schemas'));
  const validate = (input) => app.cli(['validate', '--schema', 'openapi.yaml#/components/schemas/Pet'], { input });
  expect([(await validate('{"name": null}')).status, (await validate('{"name": 1}')).status]).toEqual([0, 1]);
  expect(await app.check('--strict', '--schemas', '.', '--include', 'openapi.yaml')).toEqual([]);
});

test('every ref is checked, and has to lead to what it stands for', async () => {
  const get = {
    parameters: [to('Limt', 'parameters'), to('Pet')],
    responses: {
      200: to('Gone', 'responses'),
      201: { description: '', links: { a: { operationRef: '#/paths/~1none/get' } } },
    },
    callbacks: { a: { '{$url}': answering(to('Limit', 'parameters')) } },
  };
  const Pet = {
    discriminator: { propertyName: 'a', mapping: { b: 'Bird', c: '#/components/schemas/Cat' } },
    example: { $ref: 'is data' },
  };
  const components = {
    schemas: { Pet, Empty: null },
    parameters: { Limit: { name: 'limit', in: 'query' } },
    examples: { a: { value: { $ref: 'is data' } } },
  };
  const app = project({
    'schemas/api.json': OAS({}, { paths: { '/a': { get } }, components, 'x-more': [to('Far'), { $ref: 'sample.py' }] }),
    'schemas/events.json': DESCRIBE['AsyncAPI 2'](
      {},
      { channels: { a: { publish: { message: { oneOf: [to('None', 'messages')] } } } } },
    ),
  });
  expect(summary(await app.check()).sort()).toEqual([
    'invalid-schema /components/schemas/Empty',
    'invalid-schema /paths/~1a/get/callbacks/a/{$url}/get/responses/200/content/application~1json/schema/$ref',
    'invalid-schema /paths/~1a/get/parameters/1/$ref',
    'missing-file /x-more/1/$ref',
    'unknown-pointer /channels/a/publish/message/oneOf/0/$ref',
    'unknown-pointer /components/schemas/Pet/discriminator/mapping/b',
    'unknown-pointer /components/schemas/Pet/discriminator/mapping/c',
    'unknown-pointer /paths/~1a/get/parameters/0/$ref',
    'unknown-pointer /paths/~1a/get/responses/200/$ref',
    'unknown-pointer /paths/~1a/get/responses/201/links/a/operationRef',
    'unknown-pointer /x-more/0/$ref',
  ]);
});

test('examples are held against their schemas, each in its direction', async () => {
  const Pet = {
    required: ['id'],
    properties: { id: { type: 'integer', readOnly: true, example: 'one' } },
    example: {},
  };
  const content = {
    'application/json': { schema: to('Pet'), examples: { a: to('New', 'examples') } },
    'application/xml': { schema: to('Pet'), example: '<pet/>' },
  };
  const post = {
    parameters: [{ name: 'a', in: 'query', schema: TEXT, example: 1 }],
    requestBody: { content },
    responses: { 200: { description: '', content } },
  };
  const avro = { schemaFormat: 'application/vnd.apache.avro', payload: { type: 'record' } };
  const app = project({
    'schemas/a.json': OAS(
      {},
      { paths: { '/a': { post } }, components: { schemas: { Pet }, examples: { New: { value: {} } } } },
    ),
    'schemas/b.json': DESCRIBE['Swagger 2.0'](
      {},
      { responses: { A: { description: '', schema: TEXT, examples: { 'application/json': 1 } } } },
    ),
    'schemas/c.json': DESCRIBE['AsyncAPI 2'](
      {},
      {
        components: {
          messages: {
            avro,
            M: {
              payload: TEXT,
              headers: { required: ['a'] },
              examples: [{ payload: 1, headers: {} }, { payload: 'a' }],
            },
          },
        },
      },
    ),
  });
  const { diagnostics, uncheckedExamples } = JSON.parse((await app.cli('check --json')).stdout);
  expect(summary(diagnostics).sort()).toEqual([
    'invalid-example /components/examples/New/value',
    'invalid-example /components/messages/M/examples/0/headers',
    'invalid-example /components/messages/M/examples/0/payload',
    'invalid-example /components/schemas/Pet/properties/id/example',
    'invalid-example /paths/~1a/post/parameters/0/example',
    'invalid-example /responses/A/examples/application~1json',
    'left-out /components/messages/avro/payload',
  ]);
  expect(diagnostics.find((each) => each.pointer.includes('New')).message).toContain('/responses/200/');
  expect(uncheckedExamples).toBe(2);
});

test('check warns where nullable does nothing, and hints at the lenient reading', async () => {
  const nullable = true;
  const app = project({
    'schemas/a.json': OAS({
      T: TEXT,
      Fine: { ...TEXT, nullable },
      A: { ...to('T'), nullable },
      B: { allOf: [to('T')], nullable },
      C: { ...TEXT, enum: ['a'], nullable },
    }),
    'schemas/b.json': DESCRIBE['OpenAPI 3.1']({ D: { ...TEXT, nullable } }),
  });
  const diagnostics = await app.check();
  expect(diagnostics.map((each) => each.pointer.split('/')[3]).sort()).toEqual(['A', 'B', 'C', 'D']);
  for (const { hint } of diagnostics) expect(hint).toContain('"lenient"');
  expect(await app.check('--nullable', 'lenient')).toEqual([]);
});

test('check warns where types have the tag of a discriminator, and nothing validates it', async () => {
  const discriminator = { propertyName: 'kind', mapping: { dog: '#/components/schemas/Dog' } };
  const pet = (kind) => ({ type: 'object', required: ['kind'], properties: { kind } });
  const Pet = { oneOf: [to('Cat'), to('Dog')], discriminator };
  const Cat = pet({ enum: ['Cat'] });
  const app = project({
    'schemas/beside.json': OAS({ Pet, Again: Pet, Cat, Dog: pet(TEXT) }),
    'schemas/inherited.json': OAS({
      Base: { ...pet(TEXT), discriminator: { propertyName: 'kind' } },
      Pet: { anyOf: [to('Cat'), to('Dog')] },
      Cat: { allOf: [to('Base')] },
      Dog: { allOf: [to('Base')] },
    }),
    'schemas/listed.json': OAS({ Pet, Cat, Dog: { allOf: [pet(to('Kind'))] }, Kind: { enum: ['dog'] } }),
    'schemas/none.json': OAS({ Pet: { oneOf: Pet.oneOf }, Cat, Dog: pet(TEXT) }),
  });
  const diagnostics = await app.check();
  expect(summary(diagnostics)).toEqual([
    'ignored-keyword /components/schemas/Pet/oneOf/1',
    'ignored-keyword /components/schemas/Pet/anyOf/0',
  ]);
  expect(diagnostics[0].message).toMatch(/takes any "kind".*2 choices/);
  expect(diagnostics.map(({ hint }) => /\[.*\]/.exec(hint)[0])).toEqual(['["dog"]', '["Cat"]']);
});

test.each([undefined, 'dist'])(
  'a consumer reads a published description as its package does, with outDir %s',
  async (outDir) => {
    const at = 'node_modules/pets';
    const app = project({
      'package.json': manifest(['pets']),
      [`${at}/package.json`]: manifest([], { name: 'pets' }),
      ...filesIn(`${at}/schemas`),
      [`${at}/schemas/choice.json`]: OAS({ A: { ...TEXT, enum: ['a'], nullable: true } }),
    });
    await generateCatalog({ cwd: app.path(at), nullable: 'lenient', outDir });
    if (outDir) app.remove(`${at}/schemas`);
    const catalog = await loadCatalog({ cwd: app.cwd });
    expect(catalog.resolve('npm:/pets/schemas/models/pet.yaml').dialect).toBe('openapi-3.0');
    expect(compile(catalog, 'npm:/pets/schemas/choice.json#/components/schemas/A').is(null)).toBe(true);
    expect(await app.check('--all', '--strict')).toEqual([]);
  },
);

const LARGE = 'npm:/large/api.json#/components/schemas';
const withLarge = (files) =>
  project({
    'package.json': manifest(['large']),
    'schema-catalog.config.json': { packages: { large: { schemas: ['.'], nullable: 'lenient' } } },
    'node_modules/large/package.json': manifest([], { name: 'large' }),
    'node_modules/large/api.json': OAS({
      A: { type: 'object', properties: { b: { ...to('B'), nullable: true } } },
      B: TEXT,
      Unreached: { enum: ['unreached'], items: to('Broken') },
    }),
    'schemas/order.json': { $id: `${X}order`, properties: { a: { $ref: `${LARGE}/A` } } },
    ...files,
  });

test.each(['Vite 8', 'webpack'])('%s carries only the components that are reached', async (name) => {
  const imports = `import { is } from 'schema:${X}order'; import { schema } from 'schema:${LARGE}/B'; import catalog from 'virtual:schema-catalog';`;
  const app = withLarge({
    'src/main.js': `${imports} console.log(JSON.stringify([is({a: {b: null}}), is({a: {b: 1}}), schema.type, catalog.resolve('${LARGE}/B').dialect]))`,
  });
  await BUNDLERS[name](app);
  expect(await outputOf(app)).toEqual([true, false, 'string', 'openapi-3.0']);
  expect(JSON.stringify(app.snapshot('dist'))).not.toMatch(/unreached/i);
  expect(await app.check('--strict')).toEqual([]);
});

test('components become modules and types', async () => {
  const app = withLarge({
    'schemas/api.yaml': stringify(
      OAS({
        Pet: {
          type: 'object',
          required: ['id', 'name'],
          properties: { id: { type: 'integer', readOnly: true }, name: { ...TEXT, nullable: true } },
        },
        Other: TEXT,
      }),
    ),
    'schemas/events.json': DESCRIBE['AsyncAPI 3']({
      Born: { schemaFormat: 'application/schema+json;version=draft-07', schema: TEXT },
    }),
    'src/main.ts': `import type { Pet } from '../generated/api/Pet.js';
      import type { Data as Born } from 'schema:npm:/app/schemas/events.json#/components/schemas/Born';
      export const pet: Pet = { name: null };
      // @ts-expect-error
      export const born: Born = 1;`,
  });
  expect((await app.cli('compile --out-dir generated --payload request')).status).toBe(0);
  expect((await app.cli('types')).status).toBe(0);
  expect(codes(JSON.parse((await app.cli('editor --json')).stdout).diagnostics)).toEqual([]);
  expect(app.files('generated').filter((name) => /^[^_].*\.js$/.test(name))).toEqual([
    'api/Other.js',
    'api/Pet.js',
    'events/Born.js',
    'order.js',
  ]);
  expect(JSON.stringify(app.snapshot('generated'))).not.toMatch(/unreached/i);
  expect(app.read('generated/_shared/api/Pet.js')).not.toContain('Other');
  expect((await import(app.path('generated/api/Pet.js'))).is({ name: null })).toBe(true);
  expect(await typeErrors(app)).toEqual([]);
});

test('descriptions of two dialects each read a file that they share in their own', async () => {
  const app = project({
    'schemas/a.json': OAS({ Pet: { $ref: 'pet.json' } }),
    'schemas/b.json': DESCRIBE['AsyncAPI 3']({ Pet: { $ref: 'pet.json' } }),
    'schemas/pet.json': { ...TEXT, nullable: true },
    'src/main.js': `import { is as a } from 'schema:../schemas/a.json#/components/schemas/Pet';
      import { is as b } from 'schema:../schemas/b.json#/components/schemas/Pet';
      console.log(JSON.stringify([a(null), b(null)]));`,
  });
  await BUNDLERS.esbuild(app);
  expect(await outputOf(app)).toEqual([true, false]);
  expect(JSON.parse((await app.cli('bundle schemas/a.json')).stdout).components.schemas.Pet).toEqual({
    ...TEXT,
    nullable: true,
  });
  expect((await app.check()).map((each) => each.message)).toEqual([
    expect.stringContaining('not a keyword of draft-07'),
  ]);
});

test('a description whose sections and texts are files of their own can be bundled, compiled and published', async () => {
  const app = project({
    'package.json': manifest([], { files: ['index.js'] }),
    'schema-catalog.config.json': { schemas: ['.'], include: ['openapi.json'] },
    'openapi.json': OAS(
      { $ref: 'models/index.json' },
      { info: { title: '', version: '', description: { $ref: 'intro.md' } } },
    ),
    'intro.md': '# Pets\n',
    'models/index.json': { Pet: { $ref: 'pet.json' } },
    'models/pet.json': TEXT,
  });
  expect(await app.check('--strict')).toEqual([]);
  expect(JSON.parse((await app.cli('bundle openapi.json')).stdout)).toMatchObject({
    info: { description: '# Pets\n' },
    components: { schemas: { Pet: TEXT } },
  });
  await app.cli('compile openapi.json --out-dir out');
  expect(app.files('out')).toContain('openapi/Pet.js');
  await app.cli('init');
  expect(app.json('package.json').files).toEqual(expect.arrayContaining(['openapi.json', 'models']));
});

test('check finds refs that go round in a circle, and what OpenAPI 3.0 ignores or lacks', async () => {
  const schemas = { T: TEXT, A: { ...to('T'), readOnly: true }, B: { type: ['string', 'null'] } };
  const app = project({
    'schemas/a.json': OAS({}, { components: { schemas, responses: { L: to('L', 'responses') } } }),
    'schemas/bearer.json': { type: 'http', scheme: 'bearer' },
  });
  expect(summary(await app.check()).sort()).toEqual([
    'circular-ref /components/responses/L/$ref',
    'ignored-keyword /components/schemas/A/readOnly',
    'unknown-keyword /components/schemas/B/type',
  ]);
});

test('check passes over a nullable schema that reaches an unknown vocabulary', async () => {
  const $vocabulary = { 'https://json-schema.org/draft/2020-12/vocab/core': true, [`${X}own`]: true };
  const app = project({
    'schemas/meta.json': { $schema: 'https://json-schema.org/draft/2020-12/schema', $id: `${X}meta`, $vocabulary },
    'schemas/b.json': { $schema: `${X}meta`, $id: `${X}b` },
    'schemas/api.json': DESCRIBE['OpenAPI 3.0']({
      A: { type: 'object', nullable: true, properties: { b: { $ref: `${X}b` } } },
    }),
  });
  expect(await app.check()).toEqual([]);
});
