import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { environmentFor } from '../support/package-managers.js';
import { codes, dependency, Folder, manifest, project, X } from '../support/project.js';
import { commit, diffOf, git, startRegistry, tarball } from '../support/releases.js';

const TEXT = { type: 'string' };
const SHORT = { ...TEXT, maxLength: 2 };
const USER = { $id: `${X}user`, properties: { name: { $ref: `${X}name` } } };

/** The files of a package with one schema, by their paths in it. */
const files = (name, schema, more) =>
  Object.fromEntries(
    Object.entries(dependency(name, { 'a.json': schema }, { at: '.', ...more })).map(([file, content]) => [
      file.slice(2),
      content,
    ]),
  );
const names = (version, schema) => files('names', { $id: `${X}name`, ...schema }, { version });
const under = (folder, all) =>
  Object.fromEntries(Object.entries(all).map(([name, content]) => [`${folder}/${name}`, content]));
const using = (range) => ({ ...files('app', USER), 'package.json': { ...manifest(), dependencies: { names: range } } });

/** Options for a run that knows only this registry, and has its own temporary folder. */
function isolated(app, registry) {
  const home = project({ 'tmp/.keep': '' });
  app.write({ '.npmrc': registry.npmrc });
  return { home, env: { ...environmentFor(registry.origin, home.cwd), TMPDIR: home.path('tmp') } };
}

test('git: reads a commit from inside a monorepo, with the packages of that commit, and touches nothing', async () => {
  const repository = project({
    ...under('packages/app', using('workspace:*')),
    ...under('packages/names', names('1.0.0', TEXT)),
  });
  repository.write({ 'node_modules/names': { link: repository.path('packages/names') } });
  await commit(repository);
  repository.write({
    ...under('packages/names', names('1.0.0', SHORT)),
    ...under('packages/new', files('new', USER, { dependencies: ['names'] })),
  });
  const before = await git(repository, 'status', '--porcelain');
  expect(await diffOf(new Folder(repository.path('packages/app')), '--against git:HEAD')).toMatchObject({
    status: 1,
    diagnostics: [{ file: '../names/schemas/a.json', affected: [`${X}user`], example: { name: 'text' } }],
  });
  expect(await git(repository, 'status', '--porcelain')).toBe(before);
  expect(await diffOf(repository, '--cwd packages/new --against git:HEAD')).toMatchObject({
    status: 0,
    diagnostics: [{ code: 'no-schemas' }],
  });
  expect((await diffOf(repository, '--cwd packages/app --against git:nothing')).diagnostics).toMatchObject([
    { hint: expect.stringContaining('fetch-depth') },
  ]);
});

test("git: runs the commit's own config and schemas in code", async () => {
  const version = (folder, schema) => ({
    'schema-catalog.config.ts': `export default { schemas: ['${folder}'] };`,
    [`${folder}/a.schema.ts`]: `import { id } from 'ids'; export default { $id: id, ...${JSON.stringify(schema)} };`,
  });
  const app = project({
    ...version('before', TEXT),
    'node_modules/ids/package.json': manifest(),
    'node_modules/ids/index.js': `export const id = '${X}a';`,
  });
  await commit(app);
  app.write(version('after', SHORT)).remove('before');
  expect((await diffOf(app, '--against git:HEAD')).messages).toEqual(['a: maxLength: 2 was added']);
  expect(app.files('node_modules')).toHaveLength(2);
});

test.each([
  ['a range', {}, '^1.0.0', '^1.1.0'],
  ['package-lock.json', { 'package-lock.json': { packages: { 'node_modules/names': { version: '1.0.0' } } } }],
  ['pnpm-lock.yaml', { 'pnpm-lock.yaml': 'packages:\n\n  names@1.0.0:\n    resolution: {}\n' }],
  ['yarn.lock', { 'yarn.lock': '"names@npm:^1.0.0":\n  version: 1.0.0\n' }],
])(
  "git: never takes today's dependency for the one that %s wanted, nor asks the network",
  async (_, lockfile, before = '^1.0.0', after = before) => {
    const registry = await startRegistry([names('1.0.0', TEXT)]);
    const app = project({ ...using(before), ...lockfile, ...under('node_modules/names', names('1.1.0', SHORT)) });
    await commit(app);
    const { env } = isolated(app.write(using(after)), registry);
    const { verdict, messages } = await diffOf(app, '--against git:HEAD', { env });
    expect([verdict, messages[0]]).toEqual([
      'unknown',
      expect.stringMatching(/wanted names@\^?1.0.0, which could not be had/),
    ]);
    expect(registry.requests).toEqual([]);
  },
);

test("npm: asks the user's registry, for the dependency that the old version wanted too, and leaves nothing behind", async () => {
  const registry = await startRegistry([names('1.0.1', TEXT), names('1.1.0', SHORT), using('^1.0.0')]);
  const app = project({ ...using('^1.1.0'), ...under('node_modules/names', names('1.1.0', SHORT)) });
  const { env, home } = isolated(app, registry);
  expect(await diffOf(app, '--against npm:latest', { env: { ...env, npm_config_dry_run: 'true' } })).toMatchObject({
    status: 1,
    messages: ['name: maxLength: 2 was added'],
  });
  expect(home.files('tmp').filter((name) => !name.startsWith('node-compile-cache'))).toEqual(['.keep']);
  expect(codes((await diffOf(app, '--against npm:9.0.0', { env })).diagnostics)).toEqual(['load-failed']);
  app.write({ 'package.json': { ...app.json('package.json'), name: 'unpublished' } });
  expect(await diffOf(app, '--against npm:latest', { env })).toMatchObject({
    status: 0,
    messages: [expect.stringContaining('nothing to break')],
  });
  app.remove('.npmrc');
  expect(await diffOf(app, '--against npm:latest', { env })).toMatchObject({
    status: 1,
    diagnostics: [{ code: 'load-failed' }],
  });
});

test('npm: compares both ends of a range that has been left behind', async () => {
  const registry = await startRegistry([names('1.0.0', SHORT), names('1.1.0', TEXT), using('^1.0.0')]);
  const app = project({ ...using('^2.0.0'), ...under('node_modules/names', names('2.0.0', SHORT)) });
  expect(await diffOf(app, '--against npm:latest', { env: isolated(app, registry).env })).toMatchObject({
    verdict: 'breaking',
    fetched: ['names@1.0.0', 'names@1.1.0'],
  });
});

test('git: finds a package whose folder has moved', async () => {
  const repository = project(under('before', names('1.0.0', TEXT)));
  await commit(repository);
  repository.write(under('packages/after', names('1.0.0', SHORT))).remove('before');
  expect((await diffOf(repository, '--cwd packages/after --against git:HEAD')).verdict).toBe('breaking');
});

test('npm: fetches a dependency that the package has since dropped', async () => {
  const registry = await startRegistry([names('1.0.0', SHORT), using('^1.0.0')]);
  const app = project({ 'schemas/a.json': { ...USER, properties: { name: TEXT } } });
  expect(await diffOf(app, '--against npm:1.0.0', { env: isolated(app, registry).env })).toMatchObject({
    verdict: 'compatible',
    diagnostics: [],
  });
});

test('no code of a tarball or a folder runs, and nothing of it lands elsewhere', async () => {
  const app = project({ 'schemas/a.json': { $id: `${X}a`, ...SHORT } });
  const code = `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(app.path('ran'))}, ''); export default {};`;
  const { 'schema_catalog.json': catalog, ...scanned } = {
    ...files('app', { $id: `${X}a`, ...TEXT }),
    'schema-catalog.config.js': code,
    'schemas/b.schema.js': code,
  };
  app.write({
    'listed.tgz': tarball({ ...scanned, 'schema_catalog.json': catalog, out: { link: app.cwd }, 'out/ran': '' }),
    'scanned.tgz': tarball(scanned),
    'leaving.tgz': tarball({ ...scanned, [`../../../../../..${app.path('ran')}`]: '' }),
    ...under('old', scanned),
  });
  expect(codes((await diffOf(app, '--against listed.tgz')).diagnostics)).toEqual(['breaking-change']);
  for (const against of ['scanned.tgz', 'old'])
    expect(codes((await diffOf(app, `--against ${against}`)).diagnostics)).toEqual([
      'breaking-change',
      'undecided-change',
      'undecided-change',
    ]);
  expect(codes((await diffOf(app, '--against leaving.tgz')).diagnostics)).toEqual(['file-error']);
  expect(existsSync(app.path('ran'))).toBe(false);
});
