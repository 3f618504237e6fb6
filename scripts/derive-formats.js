// The module of formats: the library's checks, each behind a shortcut.

import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { bundledFiles, firstUse, licences, loadedOnFirstUse, root } from './built-in-libraries.js';
import { SHORTCUTS } from './format-shortcuts.js';
import { punycodeOnly } from './punycode-only.js';

const require = createRequire(import.meta.url);
const dist = path.join(root, 'packages/catalog-core/dist');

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
  },
  {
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

/** Some of the library's checks throw on what they refuse. */
function checkFor(format, name, check) {
  const shortcut = SHORTCUTS[format] ?? ['false'];
  const pattern = shortcut.find((each) => each instanceof RegExp);
  const conditions = shortcut.map((each) => (each === pattern ? `plain_${name}.test(text)` : each));
  const declaration = pattern ? `const plain_${name} = ${pattern};\n` : '';
  return `${declaration}function ${name}(text) { try { return ${conditions.join(' && ')} || ${check}(text); } catch { return false; } }`;
}

export async function formats() {
  const parts = [`// From ${FORMAT_LIBRARY}; the licences are in third-party-notices.txt.`];
  const imports = `import { ${Object.keys(await import(FORMAT_LIBRARY))} } from '${FORMAT_LIBRARY}';`;
  const table = [];
  const files = {};
  for (const [index, group] of FORMAT_GROUPS.entries()) {
    const before = bundledFiles.length;
    const loader = await loadedOnFirstUse(`group${index}`, imports, `[${Object.values(group)}]`, [
      unusedModulesDropped,
      ...(group.hostname ? [punycodeOnly] : []),
    ]);
    const [file] = Object.keys(group);
    const checks = Object.keys(group).map((format, position) => {
      const name = `format_${format.replaceAll('-', '_')}`;
      table.push(`${JSON.stringify(format)}: ${name}`);
      files[name] = file;
      return [name, checkFor(format, name, `${firstUse(`group${index}`)}[${position}]`)];
    });
    parts.push(loader, ...checks.map(([name, source]) => `${source}\nexport { ${name} };`));
    writeFormatGroup(file, loader, checks, bundledFiles.slice(before));
  }
  return `${parts.join('\n')}\nexport const FORMATS = { ${table.join(', ')} };\nexport const FORMAT_FILES = ${JSON.stringify(files)};\n`;
}
