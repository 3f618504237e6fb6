import path from 'node:path';
import { CatalogError, failure, messageOf } from '../diagnostics/diagnostic.js';
import { evaluateModule } from '../disk/run-module.js';
import { isSchemaFile } from '../read/classify.js';
import { isObject, type SchemaObject } from '../spec/json.js';
import { extend } from '../spec/pointer.js';
import { encodePath } from '../spec/uri.js';
import type { FileSource } from './file-source.js';
import type { PackageScope } from './package-scope.js';

/** Hidden, so that a scan passes it by, yet inside the schema folder, so that it is published with it. */
export const GENERATED_FOLDER = '.generated';

interface Builder {
  isFluentSchema?: boolean;
  '~standard'?: { vendor?: string; jsonSchema?: { input(options: { target: string }): unknown } };
}

function standardOf(value: unknown): Builder['~standard'] {
  return value && (typeof value === 'object' || typeof value === 'function')
    ? (value as Builder)['~standard']
    : undefined;
}

/**
 * Whether a value is JSON Schema already, and only remembers its builder, as the result of Zod's `toJSONSchema` does.
 */
function isDerived(value: unknown): value is SchemaObject {
  const hidden = isObject(value) && Object.getOwnPropertyDescriptor(value, '~standard')?.enumerable === false;
  return hidden && Object.getPrototypeOf(value) === Object.prototype && isSchemaFile(value) === true;
}

/** The JSON Schema that a builder stands for; nothing if the value is no builder. */
function built(value: Builder | undefined): SchemaObject | undefined {
  if (isDerived(value)) return value;
  const standard = standardOf(value);
  if (!standard) return value?.isFluentSchema ? (value.valueOf() as SchemaObject) : undefined;
  if (!standard.jsonSchema) throw new Error(`this ${standard.vendor} schema cannot describe itself as JSON Schema`);
  return standard.jsonSchema.input({ target: 'draft-2020-12' }) as SchemaObject;
}

/** A builder's schema at a pointer inside another, where its `#` refs would lead to the wrong root. */
function nested({ $schema: _, ...schema }: SchemaObject, pointer: string): SchemaObject {
  if (schema.$id) return schema;
  const rebase = (key: string, value: unknown) =>
    key === '$ref' && typeof value === 'string' && /^#(\/|$)/.test(value)
      ? `#${encodePath(pointer)}${value.slice(1)}`
      : value;
  return JSON.parse(JSON.stringify(schema, rebase));
}

/** Plain JSON for a builder, or for an object with builders in it. */
function toJson(exported: unknown): unknown {
  // From the nearest schema that has an id.
  const pointers = new Map<unknown, string>();
  const text = JSON.stringify(exported, function (this: Record<string, unknown>, key, value) {
    const parent = pointers.get(this);
    const pointer = parent === undefined ? '' : extend(parent, key);
    // Before `toJSON` has had its say.
    const schema = built(this[key] as Builder | undefined);
    const result = !schema ? value : pointer ? nested(schema, pointer) : { ...schema };
    pointers.set(result, typeof result?.$id === 'string' ? '' : pointer);
    return result;
  });
  return JSON.parse(text ?? 'null');
}

/** The schemas that a file exports, by name. The one that stands for the file is named `default`. */
function schemasOf(exports: Record<string, unknown>, file: string): Map<string, unknown> {
  const schemas = new Map<string, unknown>();
  for (const [name, exported] of Object.entries(exports)) {
    const isBuilder = standardOf(exported) !== undefined;
    if ((name !== 'default' && exported === exports.default) || !(isBuilder || isObject(exported))) continue;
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
export async function addCodeSchemas(
  scope: PackageScope,
  files: FileSource[],
  cwd: string,
  inputs: Set<string>,
): Promise<void> {
  const outcomes = await Promise.allSettled(
    files.map(async (source) =>
      schemasOf(await evaluateModule(source.absolute, cwd, inputs, 'invalid-schema'), source.file),
    ),
  );
  for (const [index, file] of files.entries()) {
    const outcome = outcomes[index]!;
    const { absolute } = file;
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
        nullable: file.nullable,
        generated: { from: absolute, path: published },
      });
      scope.adopt(source);
    }
  }
}
