import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout, Folder, PACKAGES, run } from './support/project.js';

const repository = new Folder(checkout);
const RUNTIME = ['CatalogError', 'basicOutput', 'bundle', 'compile', 'createCatalog', 'dereference', 'httpLoader'];

// Whatever is added here can never be taken back.
test.each([
  ['@schema-catalog/core', 'schema-catalog', [...RUNTIME, 'compare', 'generateCatalog', 'loadCatalog']],
  ['@schema-catalog/core/runtime', 'schema-catalog/runtime', RUNTIME],
  ['@schema-catalog/core/ajv', 'schema-catalog/ajv', ['addToAjv', 'ajvLoadSchema']],
  ['@schema-catalog/core/fastify', 'schema-catalog/fastify', ['default']],
  ['@schema-catalog/vite-plugin', 'schema-catalog/vite', ['default']],
  ['@schema-catalog/vite-plugin/rollup', 'schema-catalog/rollup', ['default']],
  ['@schema-catalog/webpack-plugin', 'schema-catalog/webpack', ['SchemaCatalogPlugin']],
  ['@schema-catalog/esbuild-plugin', 'schema-catalog/esbuild', ['default']],
  ['@schema-catalog/next-plugin', 'schema-catalog/next', ['withSchemaCatalog']],
  ['@schema-catalog/core/register', 'schema-catalog/register', ['']],
])('%s and %s export just their public names', async (scoped, root, names) => {
  for (const [specifier, cwd] of [
    [scoped, repository.path('tests')],
    [root, checkout],
  ]) {
    const { stdout } = await run(
      process.execPath,
      ['--input-type=module', '-e', `console.log(Object.keys(await import('${specifier}')).join())`],
      { cwd },
    );
    expect(stdout.trim().split(',')).toEqual(names.toSorted());
  }
});

test('every diagnostic code is in the manual', () => {
  const declared = repository
    .read('packages/catalog-core/src/diagnostics/diagnostic.ts')
    .match(/(?<=^ {2}\| ')[\w-]+/gm);
  expect(
    repository
      .read('docs/diagnostics.md')
      .match(/(?<=^\| `)[\w-]+/gm)
      .sort(),
  ).toEqual(declared.sort());
});

test('every link in the manual leads somewhere', () => {
  const pages = [
    'README.md',
    ...repository
      .files('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const anchorsIn = (page) =>
    repository
      .read(page)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = pages.flatMap((page) =>
    [...repository.read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      return !existsSync(repository.path(target)) || (anchor && !anchorsIn(target).includes(anchor));
    }),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the root package has the run-time dependencies of the packages in it, and their version', () => {
  const manifests = PACKAGES.map((name) => repository.json(`packages/${name}/package.json`));
  const {
    '@schema-catalog/core': _,
    '@schema-catalog/webpack-plugin': __,
    ...dependencies
  } = Object.assign({}, ...manifests.map((each) => each.dependencies));
  expect(repository.json('package.json').dependencies).toEqual(dependencies);
  expect(new Set(manifests.map((each) => each.version))).toEqual(new Set([repository.json('package.json').version]));
});

test('every package asks for a Node whose require loads ES modules', () => {
  for (const folder of ['.', ...PACKAGES.map((name) => `packages/${name}`)])
    expect(repository.json(`${folder}/package.json`).engines).toEqual({ node: '^20.19.0 || >=22.12.0' });
});
