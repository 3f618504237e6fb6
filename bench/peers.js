// Each peer, loaded on demand, as `prepare(schemas)` → `(entry, { allErrors }) => (data) => verdict`.
// The others run with formats off, as SchemaStore's verdicts assume; ours has its default settings, but for all errors.

const draftOf = (schema) => /draft-04|2019-09|2020-12/.exec(schema.$schema)?.[0] ?? 'draft-07';

/** By id, the other schemas whose file names stand in a schema's refs, or in theirs. */
function reachedBy(start, entries) {
  const schemas = new Set([start]);
  const found = {};
  for (const each of schemas) {
    for (const [, name] of JSON.stringify(each).matchAll(/"\$ref":"(?:[^"#]*\/)?([^"#/]+)[#"]/g)) {
      const { id, schema } = entries.find((entry) => entry.id.replace(/#$/, '').endsWith(`/${name}`)) ?? {};
      if (schema && schemas.size < schemas.add(schema).size) found[id.replace(/#$/, '')] = schema;
    }
  }
  return found;
}

export const PEERS = {
  async 'Schema Catalog'(entries) {
    const { compile, createCatalog } = await import('@schema-catalog/core/runtime');
    const catalog = createCatalog({ schemas: entries.map((entry) => entry.schema) });
    return ({ id }, { allErrors } = {}) => {
      const { validate } = compile(catalog, id, allErrors ? { formats: false, maxErrors: Infinity } : {});
      return (data) => validate(data).valid;
    };
  },

  async Ajv(entries) {
    const modules = {
      'draft-04': 'ajv-draft-04',
      'draft-07': 'ajv',
      '2019-09': 'ajv/dist/2019.js',
      '2020-12': 'ajv/dist/2020.js',
    };
    const classes = Object.fromEntries(
      await Promise.all(Object.entries(modules).map(async ([draft, name]) => [draft, (await import(name)).default])),
    );
    const fastest = {
      strict: false,
      validateFormats: false,
      validateSchema: false,
      logger: false,
      unicodeRegExp: false,
    };
    // One instance for each draft and setting, so that no compile pays for making one.
    const instances = new Map();
    for (const allErrors of [false, true]) {
      for (const [draft, Class] of Object.entries(classes)) {
        const ajv = new Class({ ...fastest, allErrors, messages: allErrors });
        for (const { schema } of entries.filter((entry) => draftOf(entry.schema) === draft)) ajv.addSchema(schema);
        instances.set(`${draft} ${allErrors}`, ajv);
      }
    }
    return ({ id, schema }, { allErrors = false } = {}) =>
      instances.get(`${draftOf(schema)} ${allErrors}`).getSchema(id);
  },

  async schemasafe(entries) {
    const { validator } = await import('@exodus/schemasafe');
    const schemas = new Map(entries.map(({ id, schema }) => [id.replace(/#$/, ''), schema]));
    return ({ id }) =>
      validator(schemas.get(id.replace(/#$/, '')), { mode: 'spec', formatAssertion: false, isJSON: true, schemas });
  },

  async tjs(entries) {
    const { createValidator } = await import('tjs');
    const remotes = Object.fromEntries(entries.map(({ id, schema }) => [id.replace(/#$/, ''), schema]));
    return ({ schema }) => createValidator(schema, { formatAssertion: false, remotes });
  },

  async 'ata-validator'(entries) {
    const { Validator } = await import('ata-validator');
    return ({ schema }) => {
      const validator = new Validator(schema, {
        assertFormat: false,
        useDefaults: false,
        schemas: Object.values(reachedBy(schema, entries)),
      });
      return (data) => validator.isValidObject(data);
    };
  },

  async TypeBox(entries) {
    const [{ Compile }, { Format }] = [await import('typebox/schema'), await import('typebox/format')];
    Format.Clear();
    return ({ schema }) => {
      const validator = Compile(reachedBy(schema, entries), schema);
      return (data) => validator.Check(data);
    };
  },

  async hyperjump(entries) {
    const { registerSchema, validate } = await loadHyperjump();
    for (const { schema } of entries) {
      try {
        registerSchema(schema);
      } catch {
        // It then counts as a schema that this peer cannot compile.
      }
    }
    return async ({ id }) => {
      const check = await validate(id);
      return (data) => check(data).valid;
    };
  },
};

export async function loadHyperjump() {
  // It would fetch whatever is not registered.
  for (const draft of ['04', '07', '2019-09']) await import(`@hyperjump/json-schema/draft-${draft}`);
  const library = await import('@hyperjump/json-schema/draft-2020-12');
  const { removeUriSchemePlugin } = await import('@hyperjump/browser');
  for (const scheme of ['http', 'https']) removeUriSchemePlugin(scheme);
  library.setShouldValidateSchema(false);
  library.setShouldValidateFormat(false);
  return library;
}
