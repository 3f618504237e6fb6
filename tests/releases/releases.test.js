// The two promises. Each folder here holds what one release wrote, and programs written against it. None of it
// is ever changed: a test that fails here means that a user's project would.

import { cpSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { BUNDLERS, outputOf } from '../support/bundlers.js';
import { checkout, Folder, installed, project } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const repository = new Folder(checkout);
const ORDER = 'https://shop.example/orders/order.json';

describe.each(['d52e895'])('what was made with the release %s', (release) => {
  const stored = new Folder(repository.path('tests/releases', release));
  const { flags, codes, specifiers } = stored.json('names.json');

  function restored(name, dependencies) {
    const folder = project();
    cpSync(stored.path(name), folder.cwd, { recursive: true });
    for (const [source, target] of Object.entries(dependencies))
      cpSync(stored.path(source), folder.path('node_modules', target), { recursive: true });
    return folder;
  }
  const storedApp = () => restored('app', { common: '@acme/common', plain: 'plain' });

  test('its catalogs, configs and vendored folder open, and are still current', async () => {
    for (const folder of [storedApp(), restored('common', { plain: 'plain' })]) {
      const before = folder.snapshot();
      expect(await folder.check('--all')).toEqual([]);
      expect(await folder.cli('generate --check')).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('up to date'),
      });
      expect(folder.snapshot()).toEqual(before);
      await folder.cli('generate');
      expect(folder.json('schema_catalog.json')).toMatchObject(JSON.parse(before['schema_catalog.json']));
    }
  });

  test('a program that uses its API and its type names compiles, and gives what it gave', async () => {
    const app = storedApp().write({
      'node_modules/schema-catalog': { link: checkout },
      'node_modules/@types/node': { link: path.join(checkout, 'node_modules/@types/node') },
      ...Object.fromEntries(['ajv', 'fastify'].map((name) => [`node_modules/${name}`, { link: installed(name) }])),
    });
    const options = { types: ['node', 'schema-catalog/client'], skipLibCheck: true };
    expect(await typeErrors(app, options)).toEqual([]);
    expect((await app.cli('types')).status).toBe(0);
    expect(await typeErrors(app, options)).toEqual([]);
    buildSync({ entryPoints: [app.path('src/program.ts')], outfile: app.path('program.js') });
    expect(await outputOf(app, 'program.js', [])).toEqual(stored.json('printed.json'));
  });

  test.each(['Vite 8', 'Rollup', 'webpack'])('its imports build with %s', async (name) => {
    const app = storedApp();
    await BUNDLERS[name](app);
    expect(await outputOf(app)).toEqual([true, false, 'home is needed', ORDER, false, 11]);
  });

  test('its commands run as they were typed', async () => {
    const app = storedApp().write({ 'order.txt': 'home: { city: 7 }' });
    for (const line of [
      'check --strict --verbose --json --cwd . --config schema-catalog.config.json --dialect 2020-12',
      'generate --out-dir dist --name copy --out copy.json',
      `bundle ${ORDER} --pointers --out dist/bundle.json`,
      `dereference ${ORDER} --cycles error`,
      `compile ${ORDER} --out dist/order.js --no-formats --max-depth 5 --max-errors 5`,
      `validate order.txt --schema ${ORDER} --format yaml --formats --coerce --defaults`,
      `graph ${ORDER} --reverse --format mermaid`,
      'vendor --missing',
      'editor',
    ])
      expect(await app.cli(line), line).toMatchObject({ status: 0 });
    expect(app.json('.vscode/settings.json')['json.schemas'].map(({ url }) => url)).toEqual(
      expect.arrayContaining(stored.json('app/.vscode/settings.json')['json.schemas'].map(({ url }) => url)),
    );
  });

  test('its flags, diagnostic codes and module specifiers are all still there', async () => {
    for (const [command, names] of Object.entries(flags)) {
      const { stdout } = await repository.cli([command, '--help']);
      expect(stdout.match(/--[\w-]+/g), command).toEqual(expect.arrayContaining(names.split(' ')));
    }
    expect(repository.read('docs/diagnostics.md').match(/(?<=^\| `)[\w-]+/gm)).toEqual(expect.arrayContaining(codes));
    for (const [folder, names] of Object.entries(specifiers))
      expect(Object.keys(repository.json(`${folder}/package.json`).exports)).toEqual(expect.arrayContaining(names));
  });
});
