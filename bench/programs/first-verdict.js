// From a cold start to two verdicts, in a project whose dependency has many schemas.

const [peer, id, valid, invalid] = process.argv.slice(2);
let is;
if (peer === 'Ajv') {
  const { readdirSync, readFileSync } = await import('node:fs');
  const { Ajv } = await import('ajv');
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false, messages: false });
  const folder = 'node_modules/many/schemas';
  for (const file of readdirSync(folder, { recursive: true })) {
    if (file.endsWith('.json')) ajv.addSchema(JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')));
  }
  is = ajv.getSchema(id);
} else {
  const { compile, loadCatalog } = await import('@schema-catalog/core');
  is = compile(await loadCatalog(), id).is;
}
console.log(is(JSON.parse(valid)), is(JSON.parse(invalid)));
