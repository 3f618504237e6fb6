import { type Dialect, refHidesSiblings } from './dialect.js';
import { isObject, isSchema, type Schema, type SchemaObject } from './json.js';
import { isDefinitions, type Shape } from './keywords.js';

export type SubschemaVisitor = (subschema: Schema, keyword: string, key?: string | number) => void;

/** Visits the subschemas in one keyword's value. A value of the wrong shape has none. */
export function eachInKeyword(keyword: string, shape: Shape, value: unknown, visit: SubschemaVisitor): void {
  if (Array.isArray(value)) {
    if (shape !== 'schemas' && shape !== 'schemaOrSchemas') return;
    value.forEach((item, index) => {
      if (isSchema(item)) visit(item, keyword, index);
    });
  } else if (shape === 'schema' || shape === 'schemaOrSchemas') {
    if (isSchema(value)) visit(value, keyword);
  } else if ((shape === 'schemaMap' || shape === 'dependencies') && isObject(value)) {
    for (const key of Object.keys(value)) {
      const item = value[key];
      if (isSchema(item)) visit(item, keyword, key);
    }
  }
}

/** The one walker: visits the direct subschemas and the references of a schema, in the order written. */
export function eachSubschema(
  schema: SchemaObject,
  dialect: Dialect,
  visit: SubschemaVisitor,
  visitReference?: (keyword: string, value: unknown) => void,
): void {
  const hidden = refHidesSiblings(schema, dialect);
  if (visitReference) dialect.eachMapping?.(schema, visitReference);
  for (const keyword in schema) {
    const shape = dialect.structure.get(keyword)?.shape;
    if (shape === 'reference') visitReference?.(keyword, schema[keyword]);
    else if (shape && (!hidden || isDefinitions(keyword))) eachInKeyword(keyword, shape, schema[keyword], visit);
  }
}
