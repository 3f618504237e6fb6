import { SchemaCatalogPlugin } from '@schema-catalog/webpack-plugin';
import { expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import WebpackDevServer from 'webpack-dev-server';
import { openPage } from '../support/browser.js';
import { VITES, viteConfig } from '../support/bundlers.js';
import { eventually, project, X } from '../support/project.js';
import { freePort } from '../support/server.js';

const viteServer = (vite) => async (app, port) => {
  const { build: _, ...config } = viteConfig(app);
  const server = await vite.createServer({ ...config, server: { host: '127.0.0.1', port, strictPort: true } });
  onTestFinished(() => server.close());
  await server.listen();
  return (page) => page.locator('vite-error-overlay .message-body').allTextContents();
};

async function webpackServer(app, port) {
  const config = {
    context: app.cwd,
    mode: 'development',
    entry: './src/main.js',
    output: { filename: 'src/main.js' },
    stats: 'none',
    infrastructureLogging: { level: 'none' },
  };
  const server = new WebpackDevServer(
    { host: '127.0.0.1', port, static: { directory: app.cwd, watch: false } },
    webpack({ ...config, plugins: [new SchemaCatalogPlugin()] }),
  );
  onTestFinished(() => server.stop());
  await server.start();
  return (page) => page.frameLocator('#webpack-dev-server-client-overlay').locator('body').allTextContents();
}

const PAGE = '<!doctype html><p></p><script type="module" src="/src/main.js"></script>';
const SERVERS = [...Object.entries(VITES).map(([name, vite]) => [name, viteServer(vite)]), ['webpack', webpackServer]];

test.for(SERVERS)(
  'with the %s dev server, the open page follows a schema, through a broken edit too',
  async ([, serve], context) => {
    const page = await openPage(context);
    const schema = (minimum) => ({ $id: `${X}a b.json`, $defs: { n: { minimum } } });
    const app = project({
      'index.html': PAGE,
      'schemas/a.json': schema(1),
      'src/main.js': `import { validate } from 'schema:${X}a%20b.json#/$defs/n'; document.querySelector('p').textContent = validate(0).errors[0].message;`,
    });
    const port = await freePort();
    const overlay = await serve(app, port);
    const shown = (read) => eventually(() => read().then(String, String));
    const text = () => page.locator('body > p').allTextContents();
    // An edit before the page has its socket would reach nobody.
    const connected = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'));
    await page.goto(`http://127.0.0.1:${port}/`);
    await connected;
    await shown(text).toBe('must be at least 1');

    const reconnected = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'));
    app.write({ 'schemas/a.json': schema(2) });
    await shown(text).toBe('must be at least 2');
    await reconnected;
    app.write({ 'schemas/a.json': { ...schema(2), $ref: '#/$defs/m' } });
    await shown(() => overlay(page)).toMatch(/schemas\/a.json:8:11 error unknown-pointer.*Did you mean #\/\$defs\/n/s);
    app.write({ 'schemas/a.json': schema(3) });
    await shown(text).toBe('must be at least 3');
    expect(await page.locator('vite-error-overlay, #webpack-dev-server-client-overlay').count()).toBe(0);
  },
);

test.for(SERVERS)('with the %s dev server, a page whose first load failed recovers', async ([, serve], context) => {
  const page = await openPage(context);
  const app = project({
    'index.html': PAGE,
    'src/main.js': `import { is } from 'schema:${X}new'; document.querySelector('p').textContent = is(1);`,
  });
  const port = await freePort();
  const overlay = await serve(app, port);
  await page.goto(`http://127.0.0.1:${port}/`);
  await eventually(() => overlay(page).then(String, String)).toContain('unknown-schema');
  app.write({ 'schemas/new.json': { $id: `${X}new` } });
  await eventually(() => page.locator('body > p').allTextContents().then(String, String)).toBe('true');
});
