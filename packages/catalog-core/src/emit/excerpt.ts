import { type Document, type Resource, resourcesOf } from '../catalog/document.js';
import type { Reach } from '../link/reach.js';
import type { Schema } from '../spec/json.js';
import { addWithAncestors, extend, valueAt } from '../spec/pointer.js';

/** What says which description a part is from, and how it is to be read. */
const HEADER = ['openapi', 'swagger', 'asyncapi', '$id', '$self', 'jsonSchemaDialect'];

/** A document as it is carried along. Of a description that was reached only in part, that is those parts. */
export interface Carried {
  value: Schema;
  resources: Resource[];
}

export function carried(document: Document, excerpts: Reach['excerpts']): Carried {
  const { schema } = document.root;
  const wanted = excerpts.get(document);
  if (!wanted) return { value: schema, resources: resourcesOf(document) };
  const enclosing = new Set<string>();
  for (const pointer of wanted) addWithAncestors(enclosing, pointer);
  const cut = (value: unknown, at: string): unknown => {
    if (wanted.has(at) || typeof value !== 'object' || !value) return value;
    // An item keeps its index.
    if (Array.isArray(value))
      return value.map((item, index) => (enclosing.has(extend(at, index)) ? cut(item, extend(at, index)) : {}));
    const kept = Object.entries(value).filter(
      ([key]) => enclosing.has(extend(at, key)) || (at ? key === 'schemaFormat' : HEADER.includes(key)),
    );
    return Object.fromEntries(kept.map(([key, member]) => [key, cut(member, extend(at, key))]));
  };
  const value = cut(schema, '') as Schema;
  return { value, resources: resourcesOf(document).filter(({ pointer }) => valueAt(value, pointer) !== undefined) };
}
