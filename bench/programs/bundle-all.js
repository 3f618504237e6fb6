// Loads a folder of schemas and bundles each. It prints how many it could.

import { readdirSync, readFileSync } from 'node:fs';

const [peer, folder] = process.argv.slice(2);
const readAll = () => readdirSync(folder).map((file) => JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')));
const idOf = (schema) => (schema.$id ?? schema.id).replace(/#$/, '');

const BUNDLERS = {
  async 'Schema Catalog'() {
    const { bundle, loadCatalog } = await import('@schema-catalog/core');
    const catalog = await loadCatalog({ cwd: folder, schemas: ['.'] });
    return readdirSync(folder).map((file) => () => bundle(catalog, file));
  },
  async 'ref-parser'() {
    const { bundle } = await import('@apidevtools/json-schema-ref-parser');
    const schemas = new Map(readAll().map((schema) => [idOf(schema), schema]));
    const resolve = {
      file: false,
      http: false,
      known: { order: 1, canRead: true, read: ({ url }) => structuredClone(schemas.get(url)) },
    };
    return [...schemas.keys()].map((id) => () => bundle(id, { resolve }));
  },
  async hyperjump() {
    const { registerSchema } = await (await import('../peers.js')).loadHyperjump();
    const { bundle } = await import('@hyperjump/json-schema/bundle');
    const schemas = readAll();
    await Promise.allSettled(schemas.map(async (schema) => registerSchema(schema)));
    return schemas.map((schema) => () => bundle(idOf(schema)));
  },
};

let count = 0;
for (const job of await BUNDLERS[peer]()) {
  try {
    if (await job()) count++;
  } catch {
    // Not counted.
  }
}
console.log(count);
