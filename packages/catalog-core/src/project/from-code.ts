import path from 'node:path';
import { CatalogError, failure, messageOf } from '../diagnostics/diagnostic.js';
import { isSchemaFile } from '../read/classify.js';
import { isObject } from '../spec/json.js';
import { evaluateModule } from './evaluate.js';
import type { FileSource } from './file-source.js';

/** Hidden, so that a scan passes it by, yet inside the schema folder, so that it is published with it. */
const GENERATED_FOLDER = '.generated';

interface Builder {
  isFluentSchema?: boolean;
  '~standard'?: { vendor?: string; jsonSchema?: { input(options: { target: string }): unknown } };
}

function standardOf(value: unknown): Builder['~standard'] {
  return value && (typeof value === 'object' || typeof value === 'function')
    ? (value as Builder)['~standard']
    : undefined;
}

/** Plain JSON for a builder, or for an object with builders in it. */
function toJson(exported: unknown): unknown {
  const text = JSON.stringify({ exported }, function (this: Record<string, unknown>, key, value) {
    // Before `toJSON` has had its say.
    const original = this[key];
    const standard = standardOf(original);
    if (standard?.jsonSchema) return { ...(standard.jsonSchema.input({ target: 'draft-2020-12' }) as object) };
    if (standard) throw new Error(`this ${standard.vendor} schema cannot describe itself as JSON Schema`);
    return (original as Builder | undefined)?.isFluentSchema ? (original as object).valueOf() : value;
  });
  return JSON.parse(text).exported;
}

/** The schemas that a file exports, by name. The one that stands for the file is named `default`. */
function schemasOf(exports: Record<string, unknown>, file: string): Map<string, unknown> {
  const schemas = new Map<string, unknown>();
  for (const [name, exported] of Object.entries(exports)) {
    const built = standardOf(exported) !== undefined;
    if ((name !== 'default' && exported === exports.default) || !(built || isObject(exported))) continue;
    try {
      const value = toJson(exported);
      if (name === 'default' || isSchemaFile(value)) schemas.set(name, value);
    } catch (thrown) {
      throw failure('invalid-schema', `The export ${name} cannot be written as JSON: ${messageOf(thrown)}`, { file });
    }
  }
  if (schemas.size) return schemas.size === 1 ? new Map([['default', [...schemas.values()][0]]]) : schemas;
  throw failure('invalid-schema', 'The file exports no schema', {
    file,
    hint: 'Write: export default { type: "object" }',
  });
}

/** Runs `*.schema.ts` files and adds what they export to their scope. One that fails throws when it is used. */
export async function addCodeSchemas(files: FileSource[], cwd: string, inputs: Set<string>): Promise<void> {
  const outcomes = await Promise.allSettled(
    files.map(async (source) =>
      schemasOf(await evaluateModule(source.absolute, cwd, inputs, 'invalid-schema'), source.file),
    ),
  );
  for (const [index, file] of files.entries()) {
    const outcome = outcomes[index]!;
    const { scope, absolute } = file;
    if (outcome.status === 'rejected') {
      if (!(outcome.reason instanceof CatalogError)) throw outcome.reason;
      file.read = () => {
        throw outcome.reason;
      };
      scope.adopt(file);
      continue;
    }
    for (const [name, value] of outcome.value) {
      const asJson = file.path.replace(
        /\.\w+$/,
        name === 'default' ? '.json' : `.${name.replace(/[^\w$]/g, '_')}.json`,
      );
      const source = name === 'default' ? file : scope.source(asJson);
      const published = path.posix.join(path.posix.dirname(asJson), GENERATED_FOLDER, path.posix.basename(asJson));
      Object.assign(source, {
        value,
        group: file.group,
        dialect: file.dialect,
        generated: { from: absolute, path: published },
      });
      scope.adopt(source);
    }
  }
}
