import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const exampleFolder = (name) => fileURLToPath(new URL(`../examples/${name}`, import.meta.url));

/** Runs the examples' own build scripts, the fragment package's first. */
export function buildExamples(onStart = () => {}) {
  for (const name of ['common-schemas', 'vite-app', 'webpack-service']) {
    const cwd = exampleFolder(name);
    const { build } = JSON.parse(readFileSync(path.join(cwd, 'package.json'), 'utf8')).scripts;
    onStart(name);
    const PATH = [path.join(cwd, 'node_modules/.bin'), path.dirname(process.execPath), process.env.PATH].join(
      path.delimiter,
    );
    execSync(build, { cwd, env: { ...process.env, PATH, NODE_ENV: 'production' }, encoding: 'utf8', stdio: 'pipe' });
  }
}

/** An example's output, alone in a new folder that has no node_modules. */
export function isolatedOutput(name, folder = mkdtempSync(path.join(tmpdir(), 'schema-catalog-demo-'))) {
  cpSync(path.join(exampleFolder(name), 'dist'), folder, { recursive: true });
  return folder;
}
