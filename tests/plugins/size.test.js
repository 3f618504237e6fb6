import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.js';
import { project } from '../support/project.js';
import { sizeProject } from '../support/size-project.js';

describe.each(['Vite 7', 'Vite 8', 'webpack', 'Rspack'])('minified by %s and gzipped', (name) => {
  test.each([
    ['is', 600],
    ['validate', 1100],
    ['resolver', 5000],
  ])('%s is at most %i bytes', async (what, most) => {
    const app = project(sizeProject(what));
    await BUNDLERS[name](app);
    expect(gzipSync(app.read('dist/main.mjs')).length).toBeLessThanOrEqual(most);
  });
});

test('`is` for one hostname is at most 8,000 bytes', async () => {
  const app = project({
    ...sizeProject('is'),
    'schemas/person.json': { $id: 'https://acme.example/person.json', format: 'hostname' },
  });
  await BUNDLERS.webpack(app);
  expect(gzipSync(app.read('dist/main.mjs')).length).toBeLessThanOrEqual(8000);
});
