import path from 'node:path';
import { checkout, installed, run } from './project.js';

/** Later versions have no `moduleResolution: node10`. */
export const TYPESCRIPT_5 = installed('typescript5');

/** The errors that a strict `tsc` finds in a project, declaration files included. */
export async function typeErrors(app, more = {}, typescript = path.join(checkout, 'node_modules/typescript')) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    ...more,
  };
  app.write({ 'tsconfig.json': { compilerOptions } });
  const { stdout } = await run(process.execPath, [path.join(typescript, 'bin/tsc'), '--pretty', 'false'], {
    cwd: app.cwd,
  });
  return stdout.split('\n').filter((line) => /error TS/.test(line));
}
