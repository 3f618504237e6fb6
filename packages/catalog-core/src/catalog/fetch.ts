import { CatalogError, distinct } from '../diagnostics/diagnostic.js';
import { resolveUri, splitFragment } from '../spec/uri.js';
import { detailsAt, type Place, placeOf, type Reference, walk } from './document.js';
import type { Registry } from './registry.js';
import { type Found, followFrom, type Miss, missError } from './resolve.js';

/** Follows a ref, waiting for whatever has to be fetched for it. */
export async function fetchPlace(registry: Registry, find: () => Found | Miss, reference?: Reference): Promise<Place> {
  let result = find();
  while (!result.place && (await result.pending)) result = find();
  if (result.place) return result.place;
  const { pending, uri = '' } = result;
  const miss = pending ? { ...result, hint: () => registry.hint(uri, uri) } : result;
  throw missError(miss, reference && detailsAt(reference.place, `/${reference.keyword}`));
}

/** Fetches all that a schema refers to, directly or not. It throws all the faults that it meets. */
export async function fetchClosure(registry: Registry, start: Place): Promise<void> {
  const seen = new Set<unknown>();
  const failures = new Map<Reference, CatalogError>();
  const pull = async (place: Place): Promise<void> => {
    if (seen.size === seen.add(place.schema).size) return;
    await Promise.all([
      ...walk(place)
        .filter((each) => !registry.staysElsewhere?.(each))
        .map(pullTarget),
      pull(placeOf(place.resource.document.root)),
    ]);
  };
  const pullTarget = (reference: Reference): Promise<unknown> =>
    fetchPlace(registry, () => followFrom(registry, `${reference.value}`, reference.place.resource), reference).then(
      (target) => pull({ ...target, kind: reference.place.kind && (target.kind ?? reference.place.kind) }),
      (thrown) => failures.set(reference, thrown),
    );

  await pull(start);
  // An id that no loader knew may have come since, embedded in another schema.
  const hasArrived = ([{ value, place }, { code }]: [Reference, CatalogError]): boolean => {
    const [address] = splitFragment(`${value}`);
    return (
      (code === 'unknown-schema' || code === 'load-failed') &&
      !!registry.peek(resolveUri(address, place.resource.uri), address)
    );
  };
  for (let next = Array.from(failures).find(hasArrived); next; next = Array.from(failures).find(hasArrived)) {
    failures.delete(next[0]);
    await pullTarget(next[0]);
  }
  const errors = Array.from(failures.values());
  if (errors.length > 1 && errors.every((each) => each.diagnostics))
    throw new CatalogError(distinct(errors.flatMap((each) => each.diagnostics)));
  if (errors.length) throw errors[0];
}
