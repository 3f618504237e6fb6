import { describe, expect, test } from 'vitest';
import { DESCRIBE } from '../support/descriptions.js';
import { manifest, project } from '../support/project.js';
import { diffOf } from '../support/releases.js';

const to = (section, name) => ({ $ref: `#/components/${section}/${name}` });
const limit = (maximum) => ({ name: 'limit', in: 'query', schema: { type: 'integer', maximum } });
const id = (name) => ({ name, in: 'path', required: true, schema: { type: 'string' } });
const body = (schema) => ({ content: { 'application/json': { schema } } });
const [LOOSE, STRICT] = [{ type: 'object' }, { type: 'object', required: ['name'] }];
const responses = { 204: { description: 'Done' } };
const posting = (schema) => ({ post: { requestBody: body(schema), responses } });

const FILES = {
  'schemas/api.json': DESCRIBE['OpenAPI 3.0'](undefined, {
    paths: {
      '/users': { $ref: 'users.json' },
      '/pets/{id}': {
        parameters: [id('id')],
        post: { parameters: [to('parameters', 'Big')], requestBody: to('requestBodies', 'Loose'), responses },
        put: { parameters: [limit(100)], requestBody: body(to('schemas', 'Pet')), responses },
        delete: { responses },
        patch: { requestBody: { content: { '*/*': {} } }, responses: { default: responses[204] } },
      },
    },
    components: {
      parameters: { Big: limit(100), Small: limit(10) },
      requestBodies: { Loose: body(LOOSE), Strict: body(STRICT) },
      schemas: { Pet: { type: 'object', required: ['id'], properties: { id: { type: 'integer', readOnly: true } } } },
    },
  }),
  'schemas/users.json': posting(LOOSE),
};

/** The result for some files, against a copy of them from before an edit. */
function diffAfter(edit, before = FILES, flags = '') {
  const files = JSON.parse(JSON.stringify(before));
  const api = files['schemas/api.json'];
  edit({ files, api, pets: api.paths?.['/pets/{id}'] });
  const old = Object.entries({ 'package.json': manifest(), ...before }).map(([name, each]) => [`old/${name}`, each]);
  return diffOf(project({ ...Object.fromEntries(old), ...files }), `${flags}--against old`);
}

describe('an operation is held to the schemas that it uses, wherever they are written', () => {
  test.each([
    ['a ref leads to another body', ({ pets }) => (pets.post.requestBody = to('requestBodies', 'Strict')), {}],
    ['a ref leads to another parameter', ({ pets }) => (pets.post.parameters = [to('parameters', 'Small')]), 11],
    ['a body is inlined', ({ pets }) => (pets.post.requestBody = body(STRICT)), {}],
    ['a parameter is extracted', ({ pets }) => (pets.put.parameters = [to('parameters', 'Small')]), 11],
    ['a property is no longer readOnly', ({ api }) => delete api.components.schemas.Pet.properties.id.readOnly, {}],
    ['a component changes', ({ api }) => (api.components.schemas.Pet.maxProperties = 0), expect.any(Object)],
    ['a file changes', ({ files }) => (files['schemas/users.json'] = posting(STRICT)), {}],
    [
      'a path leads to another file',
      ({ api, files }) => {
        api.paths['/users'].$ref = 'next.json';
        files['schemas/next.json'] = posting(STRICT);
      },
      {},
    ],
  ])('%s', async (_, edit, example) => {
    expect(await diffAfter(edit)).toMatchObject({ status: 1, diagnostics: [{ code: 'breaking-change', example }] });
  });
});

test.each([
  ['/paths/~1users', ({ api }) => delete api.paths['/users']],
  ['/delete', ({ pets }) => delete pets.delete],
  ['/post/parameters/0', ({ pets }) => delete pets.post.parameters],
  ['/delete/parameters/0', ({ pets }) => (pets.delete.parameters = [{ ...limit(1), required: true }])],
  ['/delete/requestBody', ({ pets }) => (pets.delete.requestBody = { ...body(LOOSE), required: true })],
  ['/content/text~1plain', ({ pets }) => (pets.patch.requestBody.content['text/plain'] = { schema: LOOSE })],
  ['/patch/responses/204', ({ pets }) => Object.assign(pets.patch.responses, responses)],
  ['/encoding', ({ pets }) => (pets.patch.requestBody.content['*/*'].encoding = { a: { contentType: 'image/png' } })],
  ['/put/parameters/0/required', ({ pets }) => (pets.put.parameters[0].required = true)],
  ['/put/parameters/0/explode', ({ pets }) => (pets.put.parameters[0].explode = false)],
])('a change at %s, which no schema says, is unknown', async (route, edit) => {
  const { verdict, diagnostics } = await diffAfter(edit);
  expect(verdict).toBe('unknown');
  expect(diagnostics.flatMap(({ affected }) => affected).map((ref) => ref.slice(-route.length))).toEqual([route]);
});

test('to move parts about and to reword them is a patch, and a new operation a feature', async () => {
  const moved = await diffAfter(({ api, pets }) => {
    pets.post = { summary: 'Add', parameters: [limit(100)], requestBody: body(LOOSE), responses };
    pets.put.parameters = [to('parameters', 'Big')];
    delete pets.parameters;
    for (const operation of Object.values(pets)) operation.parameters = [id('pet'), ...(operation.parameters ?? [])];
    api.paths = { '/pets/{pet}': pets, '/users': api.paths['/users'] };
  });
  expect(moved).toMatchObject({ verdict: 'compatible', version: { step: 'patch' }, diagnostics: [] });
  const added = await diffAfter(
    ({ pets }) => (pets.get = { parameters: [{ ...limit(1), required: true }], responses }),
  );
  expect(added).toMatchObject({ verdict: 'compatible', version: { step: 'minor' }, diagnostics: [] });
});

test('a description under another name is still compared', async () => {
  const { diagnostics } = await diffAfter(({ api, files }) => {
    api.components.parameters.Big = limit(10);
    files['schemas/api.yaml'] = api;
    delete files['schemas/api.json'];
  });
  expect(diagnostics.map(({ message }) => message).sort()).toEqual([
    expect.stringMatching(/^The id .*api.json was removed/),
    expect.stringMatching(/maximum/),
  ]);
});

test("Swagger's parameters without a schema, and AsyncAPI's messages, are not passed over", async () => {
  const parameters = [{ name: 'limit', in: 'query', type: 'integer', maximum: 100 }];
  const swagger = DESCRIBE['Swagger 2.0']({}, { paths: { '/pets': { get: { parameters, responses } } } });
  const tighten = ({ api }) => (api.paths['/pets'].get.parameters[0].maximum = 10);
  expect((await diffAfter(tighten, { 'schemas/api.json': swagger })).verdict).toBe('unknown');

  const events = {
    'schemas/api.json': DESCRIBE['AsyncAPI 2'](undefined, {
      channels: {
        one: { publish: { message: to('messages', 'Loose') } },
        any: {
          publish: {
            message: {
              oneOf: [to('messages', 'Loose'), { payload: { type: 'string' } }, { payload: { type: 'null' } }],
            },
          },
        },
      },
      components: { messages: { Loose: { payload: LOOSE }, Strict: { payload: STRICT } } },
    }),
  };
  const repoint = ({ api }) => (api.channels.one.publish.message = to('messages', 'Strict'));
  expect((await diffAfter(repoint, events)).verdict).toBe('breaking');
  const withTrait = ({ api }) => (api.components.messages.Loose.traits = [{ headers: STRICT }]);
  const asXml = ({ api }) => (api.defaultContentType = 'application/xml');
  for (const edit of [withTrait, asXml]) expect((await diffAfter(edit, events)).verdict).toBe('unknown');
  const reorder = ({ api }) => api.channels.any.publish.message.oneOf.reverse();
  expect((await diffAfter(reorder, events)).verdict).toBe('compatible');
  const shorten = ({ api }) => (api.channels.any.publish.message.oneOf[1].payload.maxLength = 1);
  expect((await diffAfter(shorten, events)).verdict).toBe('breaking');
});

test('forward, it is a new operation that is unknown, and not a new component', async () => {
  const forward = (edit) => diffAfter(edit, FILES, '--direction forward ');
  expect((await forward(({ pets }) => (pets.get = { responses }))).verdict).toBe('unknown');
  expect((await forward(({ api }) => (api.components.parameters.Least = limit(1)))).verdict).toBe('compatible');
});

test('a property that is no longer readOnly is named as the cause', async () => {
  const { diagnostics } = await diffAfter(({ api }) => delete api.components.schemas.Pet.properties.id.readOnly);
  expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/Pet: "id" is now required/) }]);
});
