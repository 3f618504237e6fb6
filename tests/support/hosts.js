// Hosts that make no program of their own, behind the interface of a bundler.

import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkout, installed, run } from './project.js';

const CONFIG = 'schema-catalog.config.json';
export const REGISTER = pathToFileURL(path.join(checkout, 'packages/catalog-core/dist/register.js')).href;

/** Runs the program once, to meet the faults that a build would. */
export async function withRegister(app, { options } = {}) {
  if (options) app.write({ [CONFIG]: { ...(existsSync(app.path(CONFIG)) && app.json(CONFIG)), ...options } });
  app.write({ 'dist/main.mjs': `await import('${REGISTER}'); await import('../src/main.js');` });
  const { status, stderr } = await run(process.execPath, ['--import', REGISTER, 'src/main.js'], { cwd: app.cwd });
  if (status) throw new Error(stderr);
  return stderr ? [stderr] : [];
}

export const NEXT_ENV = { PATH: process.env.PATH, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };

/** Builds an app whose one route runs src/main.js, and answers with what that prints. */
export const withNext =
  (flag) =>
  async (app, { options } = {}) => {
    const links = ['next', 'react', 'react-dom', '@schema-catalog/next-plugin'].filter(
      (name) => !existsSync(app.path('node_modules', name)),
    );
    app.write({
      ...Object.fromEntries(links.map((name) => [`node_modules/${name}`, { link: installed(name) }])),
      // The links lead out of the project.
      'next.config.mjs': `import { withSchemaCatalog } from '@schema-catalog/next-plugin';
        export default withSchemaCatalog({ turbopack: { root: '/' }, typescript: { ignoreBuildErrors: true } }, ${JSON.stringify(options)});`,
      'app/printed/route.js': `export const dynamic = 'force-static';
        export async function GET() {
          const { log } = console;
          let printed = 'null';
          console.log = (text) => { printed = text; };
          await import('../../src/main.js').finally(() => { console.log = log; });
          return new Response(printed);
        }`,
    });
    const next = path.join(installed('next'), 'dist/bin/next');
    const { status, stdout, stderr } = await run(process.execPath, [next, 'build', flag], {
      cwd: app.cwd,
      env: NEXT_ENV,
    });
    if (status) throw new Error(stdout + stderr);
    app.write({ 'dist/main.mjs': `console.log(${JSON.stringify(app.read('.next/server/app/printed.body'))});` });
    return stderr.match(/^.* warning [a-z-]+$/gm) ?? [];
  };

export const NEXTS = {
  'Next.js with Turbopack': withNext('--turbopack'),
  'Next.js with webpack': withNext('--webpack'),
};
