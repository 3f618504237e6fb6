import { type Document, type Resource, setReference, spellingIn } from '../catalog/document.js';
import type { Link } from '../link/reach.js';
import { clone, type Schema, type SchemaObject, stringify } from '../spec/json.js';
import { valueAt } from '../spec/pointer.js';
import { splitFragment } from '../spec/uri.js';

/** A document as plain JSON, in which each of `links` names its target by id. */
export function copyText(
  document: Document,
  schema: Schema,
  links: Link[],
  idOf: (resource: Resource) => string,
): string {
  const copy = links.length ? clone(schema) : schema;
  for (const { from, keyword, value, resource } of links) {
    const holder = valueAt(copy, from.pointer) as SchemaObject;
    // A dialect that comes from the config is a link too, but is not in the file.
    if (valueAt(holder, `/${keyword}`) !== undefined)
      setReference(holder, keyword, idOf(resource) + value.slice(splitFragment(value)[0].length));
  }
  return stringify(copy, (number) => spellingIn([document], number));
}
