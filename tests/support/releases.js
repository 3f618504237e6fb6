import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { succeed } from './package-managers.js';

export const git = (folder, ...args) =>
  succeed('git', ['-c', 'user.name=Test', '-c', 'user.email=test@x.example', ...args], { cwd: folder.cwd });

/** Commits all of a folder but node_modules. */
export async function commit(folder) {
  folder.write({ '.gitignore': 'node_modules\n' });
  for (const args of [['init'], ['add', '-A'], ['commit', '-m', 'A version']]) await git(folder, ...args);
}

/** The result of `diff`, with its exit code and messages. */
export async function diffOf(folder, args, options) {
  const { status, stdout } = await folder.cli(`diff ${args} --json`, options);
  const result = JSON.parse(stdout);
  return { status, ...result, messages: result.diagnostics.map((each) => each.message) };
}

/** A package's tarball, in which any name may stand. `{ link }` is a symbolic link. */
export function tarball(files) {
  const blocks = Object.entries(files).flatMap(([name, content]) => {
    const isLink = typeof content.link === 'string';
    const body = Buffer.from(isLink ? '' : typeof content === 'string' ? content : JSON.stringify(content));
    const header = Buffer.alloc(512);
    const fields = {
      0: `package/${name}`,
      100: '0000644',
      124: body.length.toString(8).padStart(11, '0'),
      148: ' '.repeat(8),
      156: isLink ? `2${content.link}` : '0',
      257: 'ustar\u000000',
    };
    for (const [offset, text] of Object.entries(fields)) header.write(text, Number(offset));
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    );
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

/** A registry on loopback that has some packages, each given by its files, and wants the token `secret`. It keeps nothing that is published. */
export async function startRegistry(packages) {
  const requests = [];
  const server = createServer((request, response) => {
    const { method, url, headers } = request.resume();
    requests.push(`${method} ${url}`);
    const [name, file] = decodeURIComponent(url).slice(1).split('/-/');
    const known = packages.filter((files) => files['package.json'].name === name);
    if (headers.authorization !== 'Bearer secret') return response.writeHead(401).end('{}');
    if (method === 'PUT') return response.end('{}');
    if (!known.length) return response.writeHead(404).end('{}');
    if (file) return response.end(tarball(known[Number.parseInt(file, 10)]));
    const versions = known.map(({ 'package.json': each }, index) => [
      each.version,
      { ...each, dist: { tarball: `${origin}/${name}/-/${index}.tgz` } },
    ]);
    response
      .setHeader('content-type', 'application/json')
      .end(
        JSON.stringify({ name, 'dist-tags': { latest: versions.at(-1)[0] }, versions: Object.fromEntries(versions) }),
      );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { origin, requests, npmrc: `${origin.slice('http:'.length)}/:_authToken=secret\n` };
}
