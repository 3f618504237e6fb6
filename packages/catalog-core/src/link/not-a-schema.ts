import { componentsOf, eachPart, unwrapped } from '../catalog/description-places.js';
import { detailsAt, localPointer, type Place, uriOf } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { follow } from '../catalog/resolve.js';
import { attempt, type Details, failure } from '../diagnostics/diagnostic.js';
import { type Kind, schemaFormatOf } from '../spec/kinds.js';
import { member, valueAt } from '../spec/pointer.js';

const MOST_NAMED = 5;

/** A kind in words, with its article. */
export function kindInWords(kind: Kind | undefined): string {
  const name = kind?.name ?? 'schema';
  const words = (text: string) => text.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  if (name.endsWith('[]')) return `a collection of ${words(name.slice(0, -2)).replace('any ', '')} objects`;
  const special = {
    description: 'an API description',
    collection: 'a file with parts of an API description',
    data: 'a plain value',
    foreign: 'a schema in another language',
  };
  return (
    (member(special, name) as string | undefined) ??
    `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${words(name)}${name.endsWith('s') || name === 'info' ? ' object' : ''}`
  );
}

/** The schemas in a part of a description, through its refs; or else the description's named ones. */
function schemasNear(registry: Registry, start: Place): Place[] {
  const found = new Map<string, Place>();
  const parts = new Map([[uriOf(start), start]]);
  const targetOf = (place: Place) => {
    const ref = member(place.schema, '$ref');
    return typeof ref === 'string' ? attempt([], () => follow(registry, ref, place.resource).place) : undefined;
  };
  const components = componentsOf(start.resource.document);
  for (const part of !start.pointer && components.length ? [] : parts.values()) {
    eachPart(part, (place) => {
      const target = targetOf(place) ?? place;
      if (!target.kind) found.set(uriOf(target), target);
      else if (target !== place) parts.set(uriOf(target), target);
    });
  }
  return found.size ? [...found.values()] : components;
}

/** The schema at a place. Throws if a description has something else there. */
export function schemaAt(registry: Registry, at: Place, details: () => Details = () => detailsAt(at, '', true)): Place {
  const place = unwrapped(at);
  const { kind } = place;
  if (!kind) return place;
  if (kind.name === 'unknown') return { ...place, kind: undefined };
  if (kind.name === 'foreign') {
    const { schema } = place.resource.document.root;
    const format = schemaFormatOf(valueAt(schema, place.pointer.replace(/\/[^/]*$/, '')));
    throw failure(
      'unknown-dialect',
      `${uriOf(place)} is ${format ? `in the format ${format}, which is not` : 'no'} JSON Schema`,
      {
        ...details(),
        hint: 'Only schemas in the formats of AsyncAPI, OpenAPI and JSON Schema are read.',
      },
    );
  }
  const nearby = schemasNear(registry, place);
  const named = nearby
    .slice(0, MOST_NAMED)
    .map((each) => (each.resource.uri === place.resource.uri ? `#${localPointer(each)}` : uriOf(each)));
  const more = nearby.length > MOST_NAMED ? `, and ${nearby.length - MOST_NAMED} more` : '';
  throw failure('invalid-schema', `${uriOf(place)} is ${kindInWords(kind)}, not a schema`, {
    ...details(),
    hint: named.length ? `The schemas nearby are ${named.join(', ')}${more}.` : 'It holds no schema.',
  });
}
