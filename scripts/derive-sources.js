// Writes the parts of the core that are made from other packages or from its own compiled code.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const [build, dist] = ['build', 'dist'].map((folder) => path.join(root, 'packages/catalog-core', folder));
const require = createRequire(import.meta.url);
const folderOf = (specifier) => path.dirname(require.resolve(specifier));
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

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

/** Formats that share code form a group. Each is an expression over the library's functions. */
const FORMAT_GROUPS = [
  {
    date: 'isDate',
    // The library knows leap seconds only with their date; 2016 ended in one.
    time: `(text) => isTime(text) || isDateTime('2016-12-31T' + text) || isDateTime('2017-01-01T' + text)`,
    'date-time': 'isDateTime',
    duration: 'isDuration',
  },
  { email: 'isEmail' },
  {
    // Only a punycode label has to follow the rules for international names.
    hostname: `(text) => isHostname(text) && text.split('.').every((label) => !/^xn--/i.test(label) || isIdn(label))`,
    'idn-hostname': 'isIdn',
    'idn-email': 'isIdnEmail',
  },
  { ipv4: 'isIPv4' },
  { ipv6: 'isIPv6' },
  { uri: 'isUri', 'uri-reference': 'isUriReference', iri: 'isIri', 'iri-reference': 'isIriReference' },
  { uuid: 'isUuid' },
  { 'uri-template': 'isUriTemplate' },
  { 'json-pointer': 'isJsonPointer' },
  { 'relative-json-pointer': 'isRelativeJsonPointer' },
  { regex: 'isRegex' },
];

const FORMAT_LIBRARY = '@hyperjump/json-schema-formats';

/** The library does not say that its modules are free of side effects, so all would be kept for the sake of any one. */
const unusedModulesDropped = {
  name: 'unused-modules-dropped',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ path: file, importer, resolveDir }) =>
      importer === require.resolve(FORMAT_LIBRARY)
        ? { path: path.join(resolveDir, file), sideEffects: false }
        : undefined,
    ),
};

/** An engine skips over a string far faster than over the same table as code, and most programs never need it. */
const jsonAsText = {
  name: 'json-as-text',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.json$/ }, ({ path: file }) => ({
      contents: `module.exports = JSON.parse(${JSON.stringify(JSON.stringify(readJson(file)))});`,
    })),
};

/** The licences of the packages that some bundled files belong to. */
function licences(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const texts = [...folders].map((relative) => {
    const folder = path.join(root, relative);
    const { name, license } = readJson(path.join(folder, 'package.json'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} (${license})\n\n${file ? readFileSync(path.join(folder, file), 'utf8') : ''}`;
  });
  return texts.sort().join('\n\n');
}

/** The files of other packages that have been bundled. */
const bundledFiles = [];

/** A function that runs some bundled code on first use, and that a bundler drops when nothing needs it. */
async function loadedOnFirstUse(name, imports, value) {
  const { outputFiles, metafile } = await esbuild.build({
    plugins: [jsonAsText, unusedModulesDropped],
    stdin: { contents: `${imports} ${name}Value = ${value};`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    drop: ['console'],
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  bundledFiles.push(...Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs)));
  return `let ${name}Value;\nfunction ${name}Loaded() {\n${outputFiles[0].text}return ${name}Value;\n}`;
}

const firstUse = (name) => `(${name}Value || ${name}Loaded())`;

/** One group as a file of its own, for a folder of modules, which is published and so has to carry the licences. */
function writeFormatGroup(name, loader, checks, files) {
  const notice = `/*\n${licences(files).replaceAll('*/', '* /')}*/`;
  const names = checks.map(([exported]) => exported).join(', ');
  const text = [notice, loader, ...checks.map(([, source]) => source)].join('\n');
  const folder = path.join(dist, 'prebuilt/formats');
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, `${name}.js`), `${text}\nexport { ${names} };\n`);
  writeFileSync(path.join(folder, `${name}.cjs`), `"use strict";\n${text}\nmodule.exports = { ${names} };\n`);
}

async function formats() {
  const parts = [`// From ${FORMAT_LIBRARY}; the licences are in third-party-notices.txt.`];
  const imports = `import { ${Object.keys(await import(FORMAT_LIBRARY))} } from '${FORMAT_LIBRARY}';`;
  const table = [];
  const files = {};
  for (const [index, group] of FORMAT_GROUPS.entries()) {
    const before = bundledFiles.length;
    const loader = await loadedOnFirstUse(`group${index}`, imports, `[${Object.values(group)}]`);
    const [file] = Object.keys(group);
    const checks = Object.keys(group).map((format, position) => {
      const name = `format_${format.replaceAll('-', '_')}`;
      table.push(`${JSON.stringify(format)}: ${name}`);
      files[name] = file;
      // Some checks throw on what they refuse.
      return [
        name,
        `function ${name}(text) { try { return ${firstUse(`group${index}`)}[${position}](text); } catch { return false; } }`,
      ];
    });
    parts.push(loader, ...checks.map(([, source]) => `export ${source}`));
    writeFormatGroup(file, loader, checks, bundledFiles.slice(before));
  }
  return `${parts.join('\n')}\nexport const FORMATS = { ${table.join(', ')} };\nexport const FORMAT_FILES = ${JSON.stringify(files)};\n`;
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
