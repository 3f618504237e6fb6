// The objects of each kind of API description, as far as they lead to schemas, refs or examples.
//
// A field names the kind of its value, and `[]` makes that a list or a map of them. `*` stands for all fields that are
// not extensions. Beside the names of rows there are:
//   schema     a schema
//   anySchema  a schema, or `{ schemaFormat, schema }`
//   payload    a schema in the format that `schemaFormat` beside it names
//   setting    a schema if it is an object
//   data       a value in which `$ref` means nothing

export type Family = 'swagger' | 'openapi' | 'asyncapi2' | 'asyncapi3';

type Rows = Record<string, Record<string, string>>;

/** In a function, so that a bundler can drop it. */
export function objectsOfFamily(family: Family): Rows {
  const operations = Object.fromEntries(
    'get put post delete options head patch trace query'.split(' ').map((method) => [method, 'operation']),
  );
  const general = { info: 'info', tags: 'tag[]', externalDocs: 'externalDocs' };
  const paths: Rows = {
    paths: { '*': 'pathItem' },
    responses: { '*': 'response' },
    pathItem: { ...operations, additionalOperations: 'operation[]', parameters: 'parameter[]', servers: 'server[]' },
  };

  if (family === 'swagger') {
    const simple = { items: 'schema', default: 'data', enum: 'data' };
    return {
      ...paths,
      description: {
        ...general,
        paths: 'paths',
        definitions: 'schema[]',
        parameters: 'parameter[]',
        responses: 'response[]',
        securityDefinitions: 'securityScheme[]',
      },
      operation: { parameters: 'parameter[]', responses: 'responses' },
      parameter: { ...simple, schema: 'schema' },
      header: simple,
      response: { schema: 'schema', headers: 'header[]', examples: 'data' },
    };
  }

  if (family === 'openapi') {
    const described = { schema: 'schema', example: 'data', examples: 'example[]' };
    const encoded = { encoding: 'encoding[]', prefixEncoding: 'encoding[]', itemEncoding: 'encoding' };
    return {
      ...paths,
      description: {
        ...general,
        servers: 'server[]',
        paths: 'paths',
        webhooks: 'pathItem[]',
        'x-webhooks': 'pathItem[]',
        components: 'components',
      },
      components: {
        schemas: 'schema[]',
        responses: 'response[]',
        parameters: 'parameter[]',
        examples: 'example[]',
        requestBodies: 'requestBody[]',
        headers: 'header[]',
        securitySchemes: 'securityScheme[]',
        links: 'link[]',
        callbacks: 'callback[]',
        pathItems: 'pathItem[]',
        mediaTypes: 'mediaType[]',
      },
      operation: {
        parameters: 'parameter[]',
        requestBody: 'requestBody',
        responses: 'responses',
        callbacks: 'callback[]',
      },
      callback: { '*': 'pathItem' },
      parameter: { ...described, content: 'mediaType[]' },
      header: { ...described, content: 'mediaType[]' },
      requestBody: { content: 'mediaType[]' },
      response: { content: 'mediaType[]', headers: 'header[]', links: 'link[]' },
      mediaType: { ...described, ...encoded, itemSchema: 'schema' },
      encoding: { ...encoded, headers: 'header[]' },
      example: { value: 'data', dataValue: 'data' },
      link: { parameters: 'data', requestBody: 'data' },
    };
  }

  const isSecond = family === 'asyncapi2';
  const schema = isSecond ? 'schema' : 'anySchema';
  const message = { ...general, headers: schema, correlationId: 'correlationId', examples: 'data' };
  const sections = { servers: 'server[]', channels: 'channel[]', operations: 'operation[]' };
  const bindings = ['server', 'channel', 'operation', 'message'].map((name) => `${name}Bindings`);
  return {
    ...Object.fromEntries(bindings.map((name) => [name, { '*': 'binding' }])),
    binding: { key: 'setting', query: 'setting', headers: 'setting', groupId: 'setting', clientId: 'setting' },
    description: { ...general, ...sections, components: 'components' },
    components: {
      ...sections,
      ...Object.fromEntries(bindings.map((name) => [name, `${name}[]`])),
      schemas: `${schema}[]`,
      messages: 'message[]',
      parameters: 'parameter[]',
      securitySchemes: 'securityScheme[]',
      serverVariables: 'serverVariable[]',
      correlationIds: 'correlationId[]',
      operationTraits: 'operationTrait[]',
      messageTraits: 'messageTrait[]',
      replies: 'reply[]',
      replyAddresses: 'replyAddress[]',
      tags: 'tag[]',
      externalDocs: 'externalDocs[]',
    },
    server: { ...general, variables: 'serverVariable[]', security: 'securityScheme[]', bindings: 'serverBindings' },
    channel: {
      ...general,
      publish: 'operation',
      subscribe: 'operation',
      messages: 'message[]',
      servers: 'server[]',
      parameters: 'parameter[]',
      bindings: 'channelBindings',
    },
    operation: {
      ...general,
      channel: 'channel',
      message: 'message',
      messages: 'message[]',
      reply: 'reply',
      security: 'securityScheme[]',
      traits: 'operationTrait[]',
      bindings: 'operationBindings',
    },
    operationTrait: { ...general, security: 'securityScheme[]', bindings: 'operationBindings' },
    reply: { address: 'replyAddress', channel: 'channel', messages: 'message[]' },
    parameter: { schema: 'schema' },
    message: {
      ...message,
      payload: isSecond ? 'payload' : schema,
      oneOf: 'message[]',
      traits: 'messageTrait[]',
      bindings: 'messageBindings',
    },
    messageTrait: { ...message, bindings: 'messageBindings' },
    multiFormatSchema: { schema: 'payload' },
  };
}
