import { applies, type Dialect } from './dialect.js';
import type { SchemaObject } from './json.js';

/** How `nullable` is read: as the specifications say, or as always letting null pass. */
export type NullableMode = 'strict' | 'lenient';

/** The keyword by which a schema asks for null, if its dialect has one. */
export function nullableKeyword(schema: SchemaObject, { api, lenient }: Dialect): string | undefined {
  if (api === 'swagger-2.0' && schema['x-nullable'] === true) return 'x-nullable';
  return (lenient || api === 'openapi-3.0') && schema.nullable === true ? 'nullable' : undefined;
}

/** The keywords by which a schema can refuse null, apart from those that name its types and values. */
const JUDGES_NULL = ['$ref', '$dynamicRef', '$recursiveRef', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'const'];

/** Whether a schema lets null pass in a way that its own `type` and `enum` cannot say. */
export function needsNullAlternative(schema: SchemaObject, dialect: Dialect): boolean {
  return Boolean(
    dialect.lenient && nullableKeyword(schema, dialect) && JUDGES_NULL.some((name) => applies(schema, dialect, name)),
  );
}

/** A schema in the keywords of its draft: `nullable` becomes a type, and Swagger's type `file` allows anything. */
export function plainForm(schema: SchemaObject, dialect: Dialect): SchemaObject {
  if (!dialect.api && !dialect.lenient) return schema;
  const isFile = dialect.api === 'swagger-2.0' && schema.type === 'file';
  const keyword = nullableKeyword(schema, dialect);
  if (!isFile && !keyword && !(dialect.api && 'nullable' in schema)) return schema;
  const { nullable: _, ...plain } = schema;
  if (isFile) delete plain.type;
  if (!keyword) return plain;
  delete plain[keyword];
  if (needsNullAlternative(schema, dialect)) return plain;
  const types = [plain.type ?? 'null'].flat();
  if (!types.includes('null')) plain.type = [...types, 'null'];
  if (dialect.lenient && Array.isArray(plain.enum) && !plain.enum.includes(null)) plain.enum = [...plain.enum, null];
  return plain;
}

/** Whether `nullable` stands anywhere in a value. One that is circular is left for the walker to refuse. */
export function mentionsNullable(value: unknown): boolean {
  try {
    return /"(x-)?nullable":true/.test(JSON.stringify(value));
  } catch {
    return false;
  }
}
