const X = 'https://acme.example/';

const MAINS = {
  is: `import { is } from 'schema:${X}person.json'; globalThis.check = is;`,
  validate: `import { validate } from 'schema:${X}person.json'; globalThis.check = validate;`,
  resolver: `import catalog from 'virtual:schema-catalog'; globalThis.catalog = catalog;`,
};

/** A schema with one ref to a small fragment, and a program that uses one part of it. */
export const sizeProject = (what) => ({
  'src/main.js': MAINS[what],
  'schemas/person.json': {
    $id: `${X}person.json`,
    type: 'object',
    properties: {
      name: { type: 'string', minLength: 1 },
      age: { type: 'integer', minimum: 0 },
      home: { $ref: 'address.json' },
    },
    required: ['name'],
  },
  'schemas/address.json': {
    $id: `${X}address.json`,
    type: 'object',
    properties: {
      street: { type: 'string' },
      city: { type: 'string' },
      postcode: { type: 'string', pattern: '^[A-Z0-9 ]+$' },
    },
    required: ['street', 'city'],
    additionalProperties: false,
  },
});
