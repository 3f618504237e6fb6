import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { checkout } from './project.js';
import { readJson } from './suites.js';

/** The packages that pnpm has installed for the checkout: by name, then by version. */
function installedPackages() {
  const store = path.join(checkout, 'node_modules/.pnpm');
  const packages = new Map();
  for (const entry of readdirSync(store)) {
    const name = entry.slice(0, Math.max(0, entry.indexOf('@', 1))).replace('+', '/');
    const folder = path.join(store, entry, 'node_modules', name);
    if (!name || !existsSync(folder) || lstatSync(folder).isSymbolicLink()) continue;
    const manifest = readJson(folder, 'package.json');
    packages.set(name, { ...packages.get(name), [manifest.version]: { folder, manifest } });
  }
  return packages;
}

/** A read-only registry on loopback that serves those packages, so that real installs need no network. */
export async function startMirror() {
  const packages = installedPackages();
  const server = createServer((request, response) => {
    const [name, file] = decodeURIComponent(request.url).slice(1).split('/-/');
    const versions = packages.get(name);
    if (!versions) return response.writeHead(404).end('{}');
    if (file) {
      const { folder } = versions[file.slice('v-'.length, -'.tgz'.length)] ?? {};
      if (!folder) return response.writeHead(404).end('{}');
      const flags = [
        '--exclude=./node_modules/.bin',
        '--hard-dereference',
        '--transform=s,^\\.,package,',
        '--use-compress-program=gzip -1',
      ];
      return spawn('tar', ['-c', ...flags, '.'], { cwd: folder }).stdout.pipe(response);
    }
    const entries = Object.entries(versions).map(([version, { manifest }]) => [
      version,
      { ...manifest, dist: { tarball: `${origin}/${name}/-/v-${version}.tgz` } },
    ]);
    const latest = Object.keys(versions)
      .sort((left, right) => left.localeCompare(right, 'en', { numeric: true }))
      .at(-1);
    response
      .setHeader('content-type', 'application/json')
      .end(JSON.stringify({ name, 'dist-tags': { latest }, versions: Object.fromEntries(entries) }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin, close };
}
