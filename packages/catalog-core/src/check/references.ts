import { type Document, detailsAt, type Place } from '../catalog/document.js';
import type { Scope, Source } from '../catalog/scope.js';
import type { ScopedRegistry } from '../catalog/scoped-registry.js';
import { attempt, type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import type { Link, Reach } from '../link/reach.js';
import { groupBy } from '../spec/collections.js';

/** Finding the nearest id is slow in a large catalog, and nobody reads so many hints. */
const MOST_HINTS = 200;

const scopeOf = (document: Document): Scope | undefined => (document.origin as Source).scope;

/** What to add to the message about the first of some places. */
export function andOthers(places: Place[], what = 'refs'): string {
  if (places.length === 1) return '';
  const files = new Set(places.map((place) => place.resource.document)).size;
  return ` (${places.length} ${what} in ${files === 1 ? 'this file' : `${files} files`}; this is the first)`;
}

/** One error for each thing that is missing, however many refs want it. */
export function reportMisses(misses: Reach['misses'], advice?: string): Diagnostic[] {
  return [...groupBy(misses, ({ miss }) => miss.message).values()].map((group, index) => {
    const { reference, miss } = group[0]!;
    const hint = index < MOST_HINTS ? (advice ?? miss.hint()) : undefined;
    const message = miss.message + andOthers(group.map((each) => each.reference.place));
    return error(miss.code, message, { ...detailsAt(reference.place, `/${reference.keyword}`), hint });
  });
}

/** One warning for each kind of fallback in each package. */
export function reportFallbacks({ links }: Reach): Diagnostic[] {
  const fallbacks = links.filter((link) => link.fallback);
  const groups = groupBy(fallbacks, (link) => `${link.fallback} ${scopeOf(link.from.resource.document)?.name}`);
  return [...groups.values()].map((group) => {
    const { fallback, value, from, keyword, resource } = group[0] as Required<Link>;
    const how = fallback === 'ref-by-path' ? 'as a path from this file' : 'as the literal text of an id';
    return warning(
      fallback,
      `${value} resolves only ${how}, not against its base ${from.resource.uri}${andOthers(group.map((link) => link.from))}`,
      {
        ...detailsAt(from, `/${keyword}`),
        hint: `Other tools will not find it. Refer to ${resource.uri}, or give the files ids that mirror their paths.`,
      },
    );
  });
}

/** The ids that two different schemas of the project have, unless a mapping settles it. */
export function reportDuplicates(registry: ScopedRegistry): Diagnostic[] {
  const faults: Diagnostic[] = [];
  for (const [id, entries] of registry.entriesOf(registry.own)) {
    if (entries.length > 1) attempt(faults, () => registry.peek(id, id));
  }
  for (const id of registry.own.mappings?.keys() ?? []) attempt(faults, () => registry.mapped(id));
  return faults;
}
