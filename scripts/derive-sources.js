// Writes the parts of the core that are made from other packages or from its own compiled code.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundledFiles, firstUse, licences, loadedOnFirstUse, readJson, root } from './built-in-libraries.js';
import { formats } from './derive-formats.js';

const [build, dist] = ['build', 'dist'].map((folder) => path.join(root, 'packages/catalog-core', folder));
const require = createRequire(import.meta.url);
const folderOf = (specifier) => path.dirname(require.resolve(specifier));

/** The specification's own documents. Each is taken from the package that has it unchanged. */
async function metaSchemas() {
  const fromHyperjump = async (draft, file) =>
    (await import(pathToFileURL(path.join(folderOf(`@hyperjump/json-schema/${draft}`), file)))).default;
  const schemas = [await fromHyperjump('draft-2020-12', 'meta/format-assertion.js')];
  for (const draft of ['draft-04', 'draft-06', 'draft-07']) schemas.push(await fromHyperjump(draft, 'schema.js'));
  for (const draft of ['2019-09', '2020-12']) {
    const folder = folderOf(`ajv/dist/refs/json-schema-${draft}/schema.json`);
    const files = [
      'schema.json',
      ...readdirSync(path.join(folder, 'meta'))
        .sort()
        .map((name) => `meta/${name}`),
    ];
    schemas.push(...files.map((file) => readJson(path.join(folder, file))));
  }
  const entries = schemas.map((schema) => [new URL(schema.$id ?? schema.id).pathname.slice(1), JSON.stringify(schema)]);
  return `// The meta-schemas of the JSON Schema specification, https://json-schema.org
export const META_SCHEMAS = ${JSON.stringify(Object.fromEntries(entries), null, 2)};\n`;
}

/** What read/libraries.generated.d.ts declares. */
const LIBRARIES = {
  yamlLibrary: ['yaml', 'Composer Lexer Parser isAlias isMap isNode isScalar isSeq'],
  jsoncLibrary: ['jsonc-parser', 'createScanner findNodeAtLocation parseTree printParseErrorCode visit'],
  globLibrary: ['picomatch/posix', 'default'],
};

async function libraries() {
  const parts = ['// The licences are in third-party-notices.txt.'];
  for (const [name, [specifier, used]] of Object.entries(LIBRARIES)) {
    const members = used.split(' ').map((member) => `${member}: library.${member}`);
    parts.push(await loadedOnFirstUse(name, `import * as library from '${specifier}';`, `{ ${members} }`));
    parts.push(`export function ${name}() { return ${firstUse(name)}; }`);
  }
  return `${parts.join('\n')}\n`;
}

writeFileSync(path.join(build, 'spec/meta-schemas.generated.js'), await metaSchemas());
writeFileSync(path.join(build, 'compile/formats.generated.js'), await formats());
writeFileSync(path.join(build, 'read/libraries.generated.js'), await libraries());
writeFileSync(path.join(dist, 'third-party-notices.txt'), licences(bundledFiles));
const validatorTypes = readFileSync(path.join(dist, 'compile/validator.d.ts'), 'utf8')
  .replaceAll('\r\n', '\n')
  .replaceAll('    ', '  ');
writeFileSync(
  path.join(build, 'emit/validator-types.generated.js'),
  `export const VALIDATOR_TYPES = ${JSON.stringify(validatorTypes)};\n`,
);
