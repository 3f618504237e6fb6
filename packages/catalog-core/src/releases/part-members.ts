// What the members of a part of an API description are known by, and which changes to them bear on callers.

import { childPlace, type Place } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { behindRefs } from '../check/description-parts.js';
import { draftsValidating } from '../spec/dialect.js';
import { equal, type Schema } from '../spec/json.js';
import { member } from '../spec/pointer.js';

const ON_THE_WIRE = new Set([
  ...['style', 'explode', 'allowEmptyValue', 'allowReserved', 'collectionFormat', 'format'],
  ...['contentType', 'defaultContentType', 'consumes', 'produces', 'address', 'action', 'location'],
]);
const PLACEHOLDER = /\{([^}]*)\}/g;

/** A part's members, each with the name that it is known by, which need not be its key. */
export type Members = Map<string, { key: string; place: Place }>;

function identityOf(registry: Registry, holder: Place, key: string, place: Place): string {
  // A path is the same whatever its placeholders are called.
  if (holder.kind!.name === 'paths') return key.replace(PLACEHOLDER, '{}');
  if (/^(header|mediaType)\[\]$/.test(holder.kind!.name)) return key.toLowerCase();
  if (!Array.isArray(holder.schema) || !place.kind) return key;
  const { schema } = behindRefs(registry, place) ?? place;
  const [where, name] = [member(schema, 'in'), member(schema, 'messageId') ?? member(schema, 'name')];
  if (where === 'body') return where;
  if (name !== undefined) return `${where} ${where === 'header' ? `${name}`.toLowerCase() : name}`;
  // What has no name is known by its ref, or by all that it says.
  return `${member(place.schema, '$ref') ?? JSON.stringify(schema)}`;
}

/** With those of what it refers to, since a path may have operations beside its ref. */
export function membersOf(registry: Registry, start: Place | undefined): Members {
  const members: Members = new Map();
  for (const holder of start?.kind ? [behindRefs(registry, start) ?? start, start] : []) {
    const own = new Set<string>();
    for (const [key, value] of Object.entries(Object(holder.schema))) {
      const place = childPlace(holder, value as Schema, key);
      const identity = holder.kind ? identityOf(registry, holder, key, place) : key;
      if (key !== '$ref') members.set(own.size < own.add(identity).size ? identity : key, { key, place });
    }
  }
  return members;
}

/** Whether a field of a part has changed what it asks, in a way that no pair of schemas shows. */
export function asksOtherwise(key: string, before: Place | undefined, after: Place | undefined): boolean {
  const { kind } = (before ?? after)!;
  if (key === 'required') return after?.schema === true && before?.schema !== true;
  if (!kind) return !before && after!.schema !== true && !equal(after!.schema, {});
  const isTelling = /^(unknown|data)$/.test(kind.name) && (ON_THE_WIRE.has(key) || draftsValidating(key).length > 0);
  return isTelling && !equal(before?.schema, after?.schema);
}

/** Whether a part that is new bears on what was sent before. */
export function asksMore(holder: string, kind: string | undefined, value: unknown, siblings: Members): boolean {
  if (holder === 'operation') return member(value, 'required') === true;
  // It takes over from one that stood for many.
  if (holder === 'mediaType[]' || (holder === 'responses' && kind === 'response'))
    return [...siblings.keys()].some((key) => /\*|^default$|^\dXX$/i.test(key));
  return /^(encoding|messageTrait)/.test(`${kind}`);
}

export const isUnnamed = (identity: string): boolean => identity.startsWith('{"');

/** The parameters that two spellings of one path name alike, by what they are known by. */
export function placeholdersOf(before: string, after: string): Map<string, string> {
  const [old, now] = [before, after].map((path) =>
    Array.from(path.matchAll(PLACEHOLDER), ([, name]) => `path ${name}`),
  );
  return new Map(old!.map((name, index) => [name, now![index]!]));
}
