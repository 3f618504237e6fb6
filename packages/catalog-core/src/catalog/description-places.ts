// Finding one's way in an API description, or in a file with parts of one.

import { cached } from '../spec/collections.js';
import { componentsPointer, descriptionField, specificationOf } from '../spec/description.js';
import type { Dialect } from '../spec/dialect.js';
import { isSchema, type Schema, type SchemaObject } from '../spec/json.js';
import { type Kind, kindNamed, kindOfFile, type Parts } from '../spec/kinds.js';
import { member, tokensOf } from '../spec/pointer.js';
import { childPlace, type Document, type Place, placeOf, type Reference, type Resource } from './document.js';

export function isDescription({ root }: Document): boolean {
  return root.kind?.name === 'description';
}

/** Visits all that is no schema from a place down, and the outermost schemas, each with what holds it. */
export function eachPart(start: Place, visit: (place: Place, holder?: Place) => void, holder?: Place): void {
  visit(start, holder);
  if (typeof start.schema === 'object')
    start.kind?.each(
      start.schema,
      (child, key) => eachPart(childPlace(start, child, key), visit, start),
      () => {},
    );
}

export function placeBelow(start: Place, pointer: string): Place {
  return tokensOf(pointer).reduce(
    (place, token) => childPlace(place, member(place.schema, token) as Schema, token),
    start,
  );
}

/** The members of a map or a list that are objects or booleans, with their keys. */
export function membersOf(place: Place): [key: string, member: Place][] {
  return Object.entries(Object(place.schema)).flatMap(([key, value]): [string, Place][] =>
    isSchema(value) ? [[key, childPlace(place, value, key)]] : [],
  );
}

/** The schema inside a multi-format schema; any other place as it is. */
export function unwrapped(place: Place): Place {
  return place.kind?.name === 'multiFormatSchema' ? placeBelow(place, '/schema') : place;
}

/** The schemas that a description or a collection has names for, each with its pointer. */
export function componentsOf(document: Document): Place[] {
  const { kind } = document.root;
  const root = placeOf(document.root);
  if (!kind) return [];
  if (kind.name === 'multiFormatSchema') return unwrapped(root).kind ? [] : [root];
  const holders = [
    placeBelow(root, componentsPointer(kind.family)),
    ...(/^collection$|chema\[\]$/.test(kind.name) ? [root] : []),
  ];
  return holders.flatMap(membersOf).flatMap(([, place]) => (unwrapped(place).kind ? [] : place));
}

const units = /* @__PURE__ */ new WeakMap<Document, Map<string, Place>>();

/**
 * What is carried along with a schema: its document, or in a description the outermost schema around it. The same
 * place is given each time.
 */
export function unitOf(place: Place): Place {
  const { document } = place.resource;
  let unit = placeOf(document.root);
  for (const token of unit.kind ? tokensOf(place.pointer) : [])
    if (unit.kind) unit = childPlace(unit, member(unit.schema, token) as Schema, token);
  // What an extension holds is a schema if a ref takes it for one.
  const found = unit.kind && !place.kind ? { ...unit, kind: undefined } : unit;
  return cached(
    cached(units, document, () => new Map<string, Place>()),
    found.pointer,
    () => found,
  );
}

/** Gives a root its kind, and the schemas below it the dialects that they name without having an id. */
export function layOut(
  root: Resource,
  kind: Kind | undefined,
  dialectAt: (place: Place, holder?: Place) => Dialect | undefined,
): void {
  if (!kind) return;
  root.kind = kind;
  root.anchors = new Map();
  eachPart(placeOf(root), (place, holder) => {
    const dialect = place.kind ? undefined : dialectAt(place, holder);
    if (!dialect || dialect === root.dialect) return;
    root.document.regions ??= new Map();
    root.document.regions.set(place.pointer, { ...root, dialect });
  });
}

/** The kind of a document's root, which is none for a schema. */
export function kindOfRoot(value: unknown, parts?: Parts): Kind | undefined {
  const family = descriptionField(value) && specificationOf(value as SchemaObject)?.family;
  return family ? kindNamed(family, 'description') : parts && kindOfFile(value, parts);
}

/** What a reference has to lead to, unless that is a schema. */
export function expectedKind({ place: { kind }, keyword }: Reference): Kind | undefined {
  return kind && kindNamed(kind.family, keyword === 'operationRef' ? 'operation' : kind.name);
}
