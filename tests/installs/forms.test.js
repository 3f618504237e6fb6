// The recipes of docs/forms.md, as they are written there.

import http from 'node:http';
import { Readable } from 'node:stream';
import esbuildPlugin from '@schema-catalog/esbuild-plugin';
import * as esbuild from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { openPage } from '../support/browser.js';
import { commandsIn, filesIn } from '../support/manual.js';
import { eventually, installed, project } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const LIBRARIES = [
  'react',
  'react-dom',
  '@types/react',
  'react-hook-form',
  '@hookform/resolvers',
  '@rjsf/core',
  '@rjsf/validator-ajv8',
  '@jsonforms/react',
  '@jsonforms/vanilla-renderers',
];

async function recipes() {
  const app = project({
    ...filesIn('docs/forms.md'),
    ...Object.fromEntries(LIBRARIES.map((name) => [`node_modules/${name}`, { link: installed(name) }])),
  });
  for (const args of commandsIn('docs/forms.md')) expect((await app.cli(args)).status).toBe(0);
  return app;
}

const build = (app, options) =>
  esbuild.build({
    absWorkingDir: app.cwd,
    bundle: true,
    jsx: 'automatic',
    logLevel: 'silent',
    plugins: [esbuildPlugin()],
    ...options,
  });

/** A page that shows a recipe's component, and what it has saved. */
async function shown(context, file) {
  const page = await openPage(context);
  const app = await recipes();
  app.write({
    'src/main.jsx': `import { createRoot } from 'react-dom/client';
      import { Signup } from './${file}';
      createRoot(document.querySelector('main')).render(<Signup save={(data) => { window.saved = data; }} />);`,
  });
  await build(app, { entryPoints: ['src/main.jsx'], outfile: 'dist/main.js' });
  await page.setContent('<main></main>');
  await page.addScriptTag({ content: app.read('dist/main.js') });
  return { page, saved: () => page.evaluate(() => window.saved), text: () => page.textContent('main') };
}

test('react-hook-form shows an error at its field, and submits with a blank optional number', async (context) => {
  const { page, saved, text } = await shown(context, 'hook-form.tsx');
  await page.fill('[name=name]', 'Ann');
  await page.fill('[name=age]', '17');
  await page.click('button');
  await eventually(text).toContain('must be at least 18');
  await page.fill('[name=age]', '');
  await page.click('button');
  await eventually(saved).toEqual({ name: 'Ann', news: false });
});

test('there, a mistyped field name does not compile', async () => {
  const app = await recipes();
  const options = { jsx: 'react-jsx', module: 'preserve', lib: ['esnext', 'dom'], skipLibCheck: true };
  await app.cli('types');
  expect(await typeErrors(app, options)).toEqual([]);
  app.write({ 'src/hook-form.tsx': app.read('src/hook-form.tsx').replace("register('age')", "register('aeg')") });
  expect(await typeErrors(app, options)).toEqual([expect.stringContaining('"aeg"')]);
});

test('a server reads a multipart and a URL-encoded post', async () => {
  const app = await recipes();
  await build(app, { entryPoints: ['src/route.ts'], outfile: 'dist/route.mjs', format: 'esm' });
  const { POST } = await import(app.path('dist/route.mjs'));
  const server = http.createServer(async (incoming, outgoing) => {
    const response = await POST(
      new Request('http://localhost/', {
        method: 'POST',
        headers: incoming.headers,
        body: Readable.toWeb(incoming),
        duplex: 'half',
      }),
    );
    outgoing.writeHead(response.status).end(await response.text());
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const post = async (body) =>
    (await fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body })).json();

  const fields = new FormData();
  for (const [name, value] of Object.entries({ name: 'Ann', age: '', news: 'on' })) fields.append(name, value);
  expect(await post(fields)).toEqual({ name: 'Ann', news: true });
  expect(await post(new URLSearchParams('name=Ann&age=20'))).toEqual({ name: 'Ann', age: 20, news: false });
  expect((await post(new URLSearchParams('name='))).errors).toMatchObject([{ keyword: 'required', cause: 'name' }]);
});

test.for([
  ['rjsf.jsx', '#root_name', '#root_age', 'button[type=submit]'],
  ['json-forms.jsx', 'input[id*=name]', 'input[id*=age]', 'main'],
])('%s renders the bundle and validates through its ref', async ([file, name, age, submit], context) => {
  const { page, saved, text } = await shown(context, file);
  await page.fill(age, '17');
  await page.fill(name, 'Ann');
  await page.click(submit);
  await eventually(text).toContain('>= 18');
  await page.fill(age, '18');
  await page.click(submit);
  await eventually(saved).toMatchObject({ name: 'Ann', age: 18 });
});
