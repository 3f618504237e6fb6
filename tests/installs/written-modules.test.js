import { compile, createCatalog } from '@schema-catalog/core';
import { loadCommands } from '@schema-catalog/core/commands';
import { expect, test } from 'vitest';
import { BUNDLERS, outputOf, printing } from '../support/bundlers.js';
import { NEXTS, withRegister } from '../support/hosts.js';
import { describeWithSuites } from '../support/needs-suites.js';
import { checkout, project } from '../support/project.js';
import { DRAFTS, officialGroups, remotes, storeCases, storeSchemas } from '../support/suites.js';

const REPORT =
  printing(`groups.flatMap(([{ is, validate }, tests]) => JSON.parse(tests).map(({ data, valid }) => is(data) === valid && !validate(data).errors?.length === valid))
  .reduce((counts, right) => ({ ...counts, [right]: (counts[right] ?? 0) + 1 }), {})`);

/** One draft's tests as a project in which each group's schema is a file outside the schema folders. */
function suiteProject(draft) {
  const groups = officialGroups(draft);
  const ids = Object.keys(remotes()).filter((id) => !id.includes('/draft') || id.includes(`/${draft}/`));
  const app = project({
    ...Object.fromEntries(
      Object.entries(remotes()).map(([uri, schema]) => [`remotes/${new URL(uri).pathname}`, schema]),
    ),
    ...Object.fromEntries(groups.map(({ schema }, index) => [`cases/${index}.json`, JSON.stringify(schema)])),
    'schema_vendor/schema_catalog.json': {
      groups: [
        {
          baseLocation: '../remotes',
          dialect: DRAFTS[draft],
          schemas: ids.map((id) => ({ id, location: new URL(id).pathname })),
        },
      ],
    },
    'schema-catalog.config.json': { dialect: DRAFTS[draft], validator: { formats: false } },
  });
  const main = (
    specifierOf,
  ) => `${groups.map((_, index) => `import v${index} from '${specifierOf(index)}';`).join('\n')}
    const groups = [${groups.map(({ tests }, index) => `[v${index}, ${JSON.stringify(JSON.stringify(tests))}]`)}]; ${REPORT}`;
  return { app, groups, main };
}

describeWithSuites('all 4,942 required tests pass where code cannot be generated', () => {
  test('by the modules that compile writes', async () => {
    const commands = await loadCommands();
    let right = 0;
    for (const draft of Object.keys(DRAFTS)) {
      const { app, groups, main } = suiteProject(draft);
      for (const index of groups.keys())
        app.write({ [`out/${index}.js`]: await commands.compile({ cwd: app.cwd }, `cases/${index}.json`, {}) });
      right += (await outputOf(app.write({ 'out/main.js': main((index) => `./${index}.js`) }), 'out/main.js')).true;
    }
    expect(right).toBe(4942);
  });

  test.each(['js', 'cjs'])('by a folder of .%s modules, and by the bundles that those export', async (ending) => {
    let right = 0;
    for (const draft of Object.keys(DRAFTS)) {
      const { app, groups } = suiteProject(draft);
      const refs = groups.map((_, index) => `cases/${index}.json`);
      // Some groups use the same ids, so that both ways of making a bundle are tried.
      expect(await app.cli(['compile', ...refs, '--out-dir', 'out', '--module', 'both'])).toMatchObject({ status: 0 });
      for (const [index, { tests }] of groups.entries()) {
        const { is, validate, schema } = await import(app.path(`out/cases/${index}.${ending}`));
        const again = compile(createCatalog(), schema, { formats: false }).is;
        right += tests.filter(({ data, valid }) =>
          [is(data), validate(data).valid, again(data)].every((each) => each === valid),
        ).length;
      }
    }
    expect(right).toBe(4942);
  });

  // Minifiers have faults of their own, which generated code has to stay clear of.
  const HOSTS = { ...BUNDLERS, ...NEXTS, 'node --import': withRegister };
  test.each(Object.entries(HOSTS))('by schema: imports in %s', async (_, build) => {
    let right = 0;
    for (const draft of Object.keys(DRAFTS)) {
      const { app, main } = suiteProject(draft);
      await build(app.write({ 'src/main.js': main((index) => `schema:../cases/${index}.json`) }), {
        options: { types: false, emit: false },
      });
      right += (await outputOf(app)).true;
    }
    expect(right).toBe(4942);
  });
});

describeWithSuites('all 838 verdicts of SchemaStore', () => {
  test('are right by schema: imports, built and minified by webpack', async () => {
    const cases = storeCases();
    const groups = cases.map(
      ({ valid, invalid }, index) => `[v${index}, ${JSON.stringify(JSON.stringify([...valid, ...invalid]))}]`,
    );
    const imports = cases.map(({ id }, index) => `import v${index} from 'schema:${id}';`);
    const app = project({ 'src/main.js': `${imports.join('')} const groups = [${groups}]; ${REPORT}` });
    await BUNDLERS.webpack(app, {
      options: { schemas: [storeSchemas], validator: { formats: false }, types: false, emit: false },
    });
    expect(await outputOf(app)).toEqual({ true: 838 });
  });
});

describeWithSuites('the runtime entry point', () => {
  test.each(['Vite 8', 'webpack'])('needs nothing of Node, and is right after %s has minified it', async (name) => {
    const groups = officialGroups('draft2020-12');
    const app = project({
      'node_modules/core': { link: `${checkout}/packages/catalog-core` },
      'src/main.js': `import { bundle, compile, createCatalog } from 'core/runtime';
        const [schemas, all] = JSON.parse(${JSON.stringify(JSON.stringify([remotes(), groups]))});
        const groups = all.map(({ schema, tests }) => [compile(createCatalog(), bundle(createCatalog({ schemas }), schema), { formats: false }), JSON.stringify(tests)]); ${REPORT}`,
    });
    await BUNDLERS[name](app);
    expect(app.read('dist/main.mjs')).not.toMatch(/["'`]node:|browser-external/);
    expect(await outputOf(app, 'dist/main.mjs', [])).toEqual({ true: groups.flatMap((group) => group.tests).length });
  });
});
