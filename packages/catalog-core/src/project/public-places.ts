// The schemas in a document that others import and refer to.

import { componentsOf, membersOf, placeBelow } from '../catalog/description-places.js';
import { childPlace, type Document, type Place, placeOf } from '../catalog/document.js';
import { behindRefs } from '../check/description-parts.js';
import { componentsPointer } from '../spec/description.js';
import { isObject, isSchema, type Schema } from '../spec/json.js';
import { member, valueAt } from '../spec/pointer.js';
import { definitionsOf } from '../transform/pointer-layout.js';
import type { Project } from './project.js';

/** A schema, and the place that it is named after. */
export interface NamedPlace {
  place: Place;
  namedAs: Place;
}

/** A document's root if that is a schema, and the members of its `$defs`, `definitions` and `components.schemas`. */
export function placesIn({ registry }: Project, document: Document): NamedPlace[] {
  const root = placeOf(document.root);
  if (!root.kind) return placesInSchema(root).map((place) => ({ place, namedAs: place }));
  const section = placeBelow(root, componentsPointer(root.kind.family));
  const elsewhere = member(section.schema, '$ref') === undefined ? undefined : behindRefs(registry, section);
  const borrowed = (elsewhere ? membersOf(elsewhere) : []).map(([key, place]) => ({
    place,
    namedAs: childPlace(section, place.schema, key),
  }));
  return [...componentsOf(document).map((place) => ({ place, namedAs: place })), ...borrowed];
}

function placesInSchema(root: Place): Place[] {
  const components = valueAt(root.schema, '/components/schemas');
  const holder = childPlace(root, components as Schema, 'components', 'schemas');
  const members = Object.entries(isObject(components) ? components : {}).flatMap(([key, schema]) =>
    isSchema(schema) ? childPlace(holder, schema, key) : [],
  );
  return [root, ...definitionsOf(root).map((each) => each.place), ...members];
}
