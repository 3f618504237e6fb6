import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { storeCases } from '../tests/support/suites.js';
import { write } from './fixtures.js';
import { BIN, row, times } from './measure.js';

const LARGEST = 5;

/** The kilobytes of some exports of a schema's module, each by itself, minified and gzipped. */
function sizesOf(name, schema, exports) {
  const cwd = write(`sizes/${name}`, 'schemas/a.json', schema);
  execFileSync(process.execPath, [BIN, 'compile', 'schemas/a.json', '--out', 'a.mjs'], { cwd, stdio: 'ignore' });
  return exports.map((each) => {
    const stdin = { contents: `export { ${each} } from './a.mjs';`, resolveDir: cwd };
    return (
      gzipSync(buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text)
        .length / 1000
    );
  });
}

export function sizes() {
  const webhooks = readFileSync(
    createRequire(import.meta.url).resolve('@octokit/webhooks-schemas/schema.json'),
    'utf8',
  );
  const [is, validate] = sizesOf('webhooks', webhooks, ['is', 'validate']);
  const ratios = storeCases()
    .map(({ name, schema }) => ({ name, text: JSON.stringify(schema) }))
    .filter(({ text }) => !/"\$ref":"[^#]/.test(text))
    .sort((left, right) => right.text.length - left.text.length)
    .slice(0, LARGEST)
    .map(({ name, text }) => sizesOf(name, text, ['is', 'validate']).reduce((small, large) => large / small));
  const others = `${times(Math.min(...ratios))} to ${times(Math.max(...ratios))} for the ${LARGEST} largest of SchemaStore`;
  return [
    row(
      'Size of `validate` over `is`, for @octokit/webhooks-schemas',
      validate / is,
      { most: 2.5 },
      `${validate.toFixed(0)} kB over ${is.toFixed(0)} kB; ${others}`,
    ),
    row(
      'Size of `is` for one `hostname`',
      sizesOf('hostname', { type: 'string', format: 'hostname' }, ['is'])[0],
      { most: 8, unit: ' kB' },
      '',
    ),
  ];
}
