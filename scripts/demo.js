import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildExamples, exampleFolder, isolatedOutput } from './examples.js';

buildExamples((name) => console.log(`Building examples/${name}`));

for (const [bundler, name, script] of [
  ['Vite', 'vite-app', 'node/refs.mjs'],
  ['webpack', 'webpack-service', 'main.cjs'],
]) {
  const cwd = isolatedOutput(name);
  console.log(`\nBuilt with ${bundler}, and run offline from a folder with no node_modules:\n`);
  execFileSync(process.execPath, [script], { cwd, stdio: 'inherit' });
  rmSync(cwd, { recursive: true });
}

console.log(
  '\nA copy of examples/common-schemas limits the length of a city, and diff compares it with the original:\n',
);
const original = exampleFolder('common-schemas');
const cwd = mkdtempSync(path.join(tmpdir(), 'schema-catalog-demo-'));
for (const name of ['package.json', 'schemas'])
  cpSync(path.join(original, name), path.join(cwd, name), { recursive: true });
const file = path.join(cwd, 'schemas/address.json');
const address = JSON.parse(readFileSync(file, 'utf8'));
address.properties.city.maxLength = 12;
writeFileSync(file, JSON.stringify(address, null, 2));
const bin = fileURLToPath(new URL('../bin/schema-catalog.js', import.meta.url));
const { status } = spawnSync(process.execPath, [bin, 'diff', '--against', original], { cwd, stdio: 'inherit' });
rmSync(cwd, { recursive: true });
if (status !== 1) throw new Error('The break was not caught');
