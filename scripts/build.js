// Compiles the packages, then makes the root package out of them.

import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const typescript = path.dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

try {
  execFileSync(process.execPath, [path.join(typescript, 'bin/tsc'), '-b', '--force'], { cwd: root, stdio: 'inherit' });
} catch {
  process.exit(1);
}
await import('./derive-sources.js');
await import('./bundle.js');
await import('./assemble.js');
