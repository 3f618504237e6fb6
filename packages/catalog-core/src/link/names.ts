import { localPointer, type Place } from '../catalog/document.js';
import { isDefinitions } from '../spec/keywords.js';
import { tokensOf } from '../spec/pointer.js';
import { decode } from '../spec/uri.js';

/** What a resource is called: the last part of its id, without a file's ending. */
function resourceName(uri: string): string {
  const parts = decode(uri.replace(/\?.*/, '')).split(/[/:]/);
  const name = uri.endsWith('/') && uri.startsWith('npm:') ? '' : parts.findLast(Boolean);
  return name?.replace(/(\.schema)?(\.(json|ya?ml|[cm]?[jt]s))?$/i, '') || 'schema';
}

/** The words that name a place: its resource's name, then the way down without the keywords that say nothing. */
export function wordsFor(place: Place): string[] {
  const tokens = tokensOf(localPointer(place));
  return [
    resourceName(place.resource.uri),
    ...tokens.filter((token) => token !== 'properties' && !isDefinitions(token)),
  ];
}

/** Words as part of a JavaScript identifier. */
export function identifierFrom(words: string[]): string {
  return words
    .join('_')
    .replace(/[^A-Za-z\d]+/g, '_')
    .slice(-60)
    .replace(/^_|_$/g, '');
}

/** A key for a place among definitions or components: its own, or its resource's name. */
export function keyFor(place: Place): string {
  const words = wordsFor(place);
  return (localPointer(place) ? words.at(-1) : words[0])?.replace(/[^\w.-]+/g, '_') || 'schema';
}
