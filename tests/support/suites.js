import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const suites = path.resolve(checkout, process.env.SCHEMA_SUITES ?? '../shared/suites');
export const hasSuites = existsSync(path.join(suites, 'json-schema-test-suite'));
export const NO_SUITES = 'The public test suites are missing: set SCHEMA_SUITES, as docs/architecture.md describes.';

export const readJson = (...parts) => JSON.parse(readFileSync(path.join(...parts), 'utf8'));

export function jsonFiles(folder, recursive = false) {
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder, { recursive }).map((name) => name.replaceAll(path.sep, '/'));
  return names.filter((name) => name.endsWith('.json')).sort();
}

export const DRAFTS = {
  draft4: 'draft-04',
  draft6: 'draft-06',
  draft7: 'draft-07',
  'draft2019-09': '2019-09',
  'draft2020-12': '2020-12',
};

/** The official suite's remote schemas, by URI. */
export function remotes() {
  const folder = path.join(suites, 'json-schema-test-suite/remotes');
  return Object.fromEntries(
    jsonFiles(folder, true).map((name) => [`http://localhost:1234/${name}`, readJson(folder, name)]),
  );
}

/** The official suite's groups for one draft, each with the name of its file. */
export function officialGroups(draft, { optional = false } = {}) {
  const folder = path.join(suites, 'json-schema-test-suite/tests', draft, optional ? 'optional' : '');
  return jsonFiles(folder, optional).flatMap((file) => readJson(folder, file).map((group) => ({ file, ...group })));
}

export const storeSchemas = path.join(suites, 'schemastore/schemas');

/** SchemaStore's schemas, each with its id and its valid and invalid documents. */
export function storeCases() {
  return jsonFiles(storeSchemas).map((file) => {
    const schema = readJson(storeSchemas, file);
    const name = file.slice(0, -'.json'.length);
    const documents = (kind) => {
      const folder = path.join(suites, 'schemastore', kind, name);
      return jsonFiles(folder).map((each) => ({
        name: `${kind}/${name}/${each}`,
        data: readJson(folder, each),
        valid: kind === 'valid',
      }));
    };
    return {
      name,
      file,
      schema,
      id: schema.$id ?? schema.id,
      valid: documents('valid'),
      invalid: documents('invalid'),
    };
  });
}

/** Each pair of a set in both directions. `expected` tells whether the second schema takes all that the first does. */
export function containmentChecks(set) {
  return readJson(suites, 'containment', set, 'pairs.json').flatMap(
    ({ name, dialect, formats = true, expected, ...pair }) => [
      { name, dialect, formats, schemas: [pair.old, pair.new], expected: expected.oldInNew },
      { name: `${name}, reversed`, dialect, formats, schemas: [pair.new, pair.old], expected: expected.newInOld },
    ],
  );
}
