// Other packages' code, bundled into functions that run it on first use.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** An engine skips over a string far faster than over the same table as code, and most programs never need it. */
const jsonAsText = {
  name: 'json-as-text',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.json$/ }, ({ path: file }) => ({
      contents: `module.exports = JSON.parse(${JSON.stringify(JSON.stringify(readJson(file)))});`,
    })),
};

/** The licences of the packages that some bundled files belong to. */
export function licences(files) {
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
export const bundledFiles = [];

/** A function that runs some bundled code on first use, and that a bundler drops when nothing needs it. */
export async function loadedOnFirstUse(name, imports, value, plugins = []) {
  const { outputFiles, metafile } = await esbuild.build({
    plugins: [...plugins, jsonAsText],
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

export const firstUse = (name) => `(${name}Value || ${name}Loaded())`;
