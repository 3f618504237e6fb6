import path from 'node:path';
import { installed, run } from './project.js';

export const PNPM = path.join(installed('pnpm'), 'bin/pnpm.cjs');
export const YARN = path.join(installed('@yarnpkg/cli-dist'), 'bin/yarn.js');

/** An environment in which the package managers know one registry, and keep all their state under `home`. */
export function environmentFor(registry, home) {
  return {
    PATH: [
      path.dirname(process.execPath),
      ...process.env.PATH.split(path.delimiter).filter((folder) => !folder.includes('node_modules')),
    ].join(path.delimiter),
    HOME: home,
    NO_COLOR: '1',
    npm_config_registry: registry,
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_ENABLE_TELEMETRY: '0',
    // The packages are the test's own, and seconds old.
    YARN_NPM_MINIMAL_AGE_GATE: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  };
}

/** Runs a program that has to succeed, and gives what it printed. */
export async function succeed(program, args, options) {
  const { status, stdout, stderr } = await run(program, args, options);
  if (status) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}
