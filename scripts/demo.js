import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { buildExamples, isolatedOutput } from './examples.js';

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
