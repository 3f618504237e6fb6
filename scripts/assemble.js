// Makes the root package: all the packages in one, for installs from a git URL, where `workspace:` cannot be used.

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { init, parse } from 'es-module-lexer';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.join(root, 'dist');
const CORE = '@schema-catalog/core';
const FOLDERS = {
  'catalog-core': 'core',
  cli: 'cli',
  'vite-plugin': 'vite-plugin',
  'webpack-plugin': 'webpack-plugin',
  'esbuild-plugin': 'esbuild-plugin',
  'next-plugin': 'next-plugin',
};

/** The packages are not installed beside one another here, so their imports of one another become relative. */
function withRelativeImports(original, file) {
  let text = original;
  for (const { n: specifier, s: start } of parse(original, file)[0].toReversed()) {
    if (!specifier?.startsWith('@schema-catalog/')) continue;
    const [, name, entry] = specifier.split('/');
    const target = path.join(
      dist,
      name,
      !entry ? 'index.js' : file.endsWith('.d.ts') ? `${entry}/index.js` : `${entry}.js`,
    );
    const relative = path.relative(path.dirname(file), target).replaceAll(path.sep, '/');
    text = text.slice(0, start) + text.slice(start).replace(specifier, relative);
  }
  return text;
}

await init;
rmSync(dist, { recursive: true, force: true });
for (const [source, name] of Object.entries(FOLDERS)) {
  const folder = path.join(root, 'packages', source, 'dist');
  for (const entry of readdirSync(folder, { recursive: true })) {
    const [from, to] = [path.join(folder, entry), path.join(dist, name, entry)];
    if (entry.endsWith('.tsbuildinfo') || statSync(from).isDirectory()) continue;
    mkdirSync(path.dirname(to), { recursive: true });
    if (name === 'core') cpSync(from, to);
    else writeFileSync(to, withRelativeImports(readFileSync(from, 'utf8'), to));
  }
}
const client = readFileSync(path.join(root, 'packages/catalog-core/client.d.ts'), 'utf8');
writeFileSync(path.join(dist, 'client.d.ts'), client.replaceAll(CORE, 'schema-catalog'));
