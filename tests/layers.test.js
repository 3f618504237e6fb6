import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout, Folder, PACKAGES } from './support/project.js';

const repository = new Folder(checkout);

// The manual's table is the order.
const LAYERS = repository
  .read('docs/architecture.md')
  .split('## The core')[1]
  .match(/(?<=^\| )`[^|]*/gm)
  .flatMap((cell) => cell.match(/\w+/g));

/** Each source file of a package with what it imports, types included. A relative specifier is made a path. */
function importsOf(name) {
  const files = Object.entries(repository.snapshot(`packages/${name}/src`));
  return new Map(
    files.map(([file, text]) => [
      file,
      Array.from(text.matchAll(/(?:from |import\()'([^']+)'/g), ([, specifier]) =>
        specifier.startsWith('.')
          ? `./${path.posix.join(path.posix.dirname(file), specifier).replace(/\.js$/, '.ts')}`
          : specifier,
      ),
    ]),
  );
}

function findCircle(imports) {
  const clear = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (clear.has(file)) return undefined;
    for (const specifier of imports.get(file) ?? []) {
      const circle = specifier.startsWith('./') && visit(specifier.slice(2), [...trail, file]);
      if (circle) return circle;
    }
    clear.add(file);
  };
  return [...imports.keys()].map((file) => visit(file, [])).find(Boolean);
}

test("the core's imports run one way, and nothing before the disk layer touches the disk", () => {
  const sources = [...importsOf('catalog-core')].filter(([file]) => file.includes('/'));
  const layerOf = (file) => LAYERS.indexOf(file.split('/')[0]);
  const wrong = sources.flatMap(([file, specifiers]) =>
    specifiers
      .filter((specifier) =>
        specifier.startsWith('./')
          ? layerOf(specifier.slice(2)) > layerOf(file)
          : /^node:(fs|path)/.test(specifier) && layerOf(file) < LAYERS.indexOf('disk'),
      )
      .map((specifier) => `${file} imports ${specifier}`),
  );
  expect(new Set(sources.map(([file]) => file.split('/')[0]))).toEqual(new Set(LAYERS));
  expect(wrong).toEqual([]);
});

test.each(PACKAGES)('no files of %s import one another in a circle', (name) => {
  expect(findCircle(importsOf(name))).toBeUndefined();
});

test('a circle would be found', () => {
  const imports = new Map(Object.entries({ a: ['./b'], b: ['yaml', './c'], c: ['./b'] }));
  expect(findCircle(imports)).toEqual(['b', 'c', 'b']);
});
