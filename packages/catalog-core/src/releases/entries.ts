// What a consumer can refer to, and what has become of it.

import { type Document, detailsAt, type Place, placeOf, type Resource, resourcesOf } from '../catalog/document.js';
import { follow } from '../catalog/resolve.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import type { Project } from '../project/project.js';
import { placesIn } from '../project/public-places.js';
import { isSchema } from '../spec/json.js';
import { member, tokensOf, withPointer } from '../spec/pointer.js';
import { splitFragment } from '../spec/uri.js';

export interface Entry {
  ref: string;
  place: Place;
  /** `parts` stands for the operations and the like in an API description, or in a file of one. */
  what: 'id' | 'anchor' | 'definition' | 'parts';
}

export function entriesIn(project: Project, document: Document): Entry[] {
  const at = (pointer: string) => withPointer(document.root.uri, pointer);
  const resources = resourcesOf(document);
  const named = placesIn(project, document).filter(({ namedAs }) => namedAs.pointer);
  return [
    ...resources.flatMap((resource): Entry | [] =>
      resource.kind && resource.kind.name !== 'description'
        ? []
        : { ref: resource.uri, place: placeOf(resource), what: 'id' },
    ),
    ...named.map(({ place, namedAs }): Entry => ({ ref: at(namedAs.pointer), place, what: 'definition' })),
    ...resources.flatMap(({ uri, anchors }) =>
      Array.from(anchors ?? [], ([name, place]): Entry => ({ ref: `${uri}#${name}`, place, what: 'anchor' })),
    ),
    ...(document.root.kind ? [{ ref: at(''), place: placeOf(document.root), what: 'parts' as const }] : []),
  ];
}

/** What a ref of the old version leads to in the new one. */
export function counterpartOf({ registry }: Project, { ref, place }: Entry, from?: Resource): Place | undefined {
  const found = follow(registry, ref, from).place;
  return found && isSchema(found.schema) && Boolean(found.kind) === Boolean(place.kind) ? found : undefined;
}

function hintFor({ registry }: Project, { ref, place, what }: Entry): string {
  const [container, key = ''] = tokensOf(place.pointer);
  const other = container === '$defs' ? 'definitions' : '$defs';
  const root = follow(registry, splitFragment(ref)[0]).place;
  if (what === 'definition' && member(member(root?.schema, other), key) !== undefined)
    return `It is under ${other} now. Refs to the old place keep working if a $ref to the new one stands there.`;
  if (what === 'id' && place.kind)
    return "A description is known by its path, so consumers' refs to it would lead nowhere. A .yaml file may hold JSON.";
  if (what === 'id' && ref.startsWith('npm:'))
    return 'A file without an absolute $id is known by its path. Leave a file there with a $ref to the new one.';
  return "Consumers' refs to it would lead nowhere. Keep it, if only as a $ref to what replaces it.";
}

/** Its place is in the new version if the file is still there. */
export function removal(project: Project, entry: Entry): Diagnostic {
  const { ref, place, what } = entry;
  const heir =
    place.pointer || what !== 'id' ? follow(project.registry, place.resource.document.root.uri).place : undefined;
  const details = heir
    ? detailsAt(heir, place.pointer.slice(0, Math.max(0, place.pointer.lastIndexOf('/'))), true)
    : detailsAt(place);
  return error('breaking-change', `The ${what} ${ref} was removed`, { ...details, hint: hintFor(project, entry) });
}
