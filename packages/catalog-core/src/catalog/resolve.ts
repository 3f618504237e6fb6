import { type CatalogError, type Details, type DiagnosticCode, failure } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Schema } from '../spec/json.js';
import { escapeToken, member, tokensOf, valueAt } from '../spec/pointer.js';
import { decode, isAbsolute, resolveUri, splitFragment } from '../spec/uri.js';
import { childPlace, type Place, placeOf, type Resource } from './document.js';
import type { Hit, Registry } from './registry.js';

/** What a ref leads to. `resource` is the one that its address names, which may enclose the place's own. */
export interface Found extends Hit {
  place: Place;
}

/** Why a ref leads nowhere. Making the hint is slow, so it waits until someone wants it. */
export interface Miss {
  place?: undefined;
  code: DiagnosticCode;
  message: string;
  hint(): string | undefined;
  /** The id that nothing has. */
  uri?: string;
  /** A fetch that may yet supply it. */
  pending?: Promise<boolean>;
}

function followPointer(registry: Registry, resource: Resource, pointer: string, hops: number): Place | Miss {
  const { root } = resource.document;
  let place = placeOf(resource.pointer ? resource : root);
  for (const token of tokensOf(pointer)) {
    // In an API description, a pointer goes on through an object that is a ref.
    const ref = place.kind && hops && member(place.schema, token) === undefined && member(place.schema, '$ref');
    if (ref) place = follow(registry, `${ref}`, place.resource, undefined, hops - 1).place ?? place;
    const value = member(place.schema, token);
    if (value === undefined) {
      const reached = `#${place.pointer.slice(resource.pointer.length)}/`;
      return {
        code: 'unknown-pointer',
        message: `${resource.uri} has nothing at #${pointer}`,
        hint: () =>
          valueAt(root.schema, pointer) === undefined
            ? suggest(escapeToken(token), Object.keys(Object(place.schema)).map(escapeToken), reached)
            : `The id ${resource.uri} moved the base. Did you mean ${root.uri}#${pointer}?`,
      };
    }
    place = childPlace(place, value as Schema, token);
  }
  return place;
}

function followAnchor(resource: Resource, fragment: string): Place | Miss {
  return (
    resource.anchors?.get(fragment) ?? {
      code: 'unknown-anchor',
      message: `${resource.uri} has no anchor named ${fragment}`,
      hint: () =>
        valueAt(resource.schema, `/${fragment}`) === undefined
          ? suggest(fragment, resource.anchors?.keys() ?? [], '#')
          : `Did you mean #/${fragment}?`,
    }
  );
}

/**
 * Follows a ref from a resource, from a base URI or from nowhere. Throws only if a document that it needs is faulty.
 */
export function follow(
  registry: Registry,
  ref: string,
  from?: Resource,
  base: string = from?.uri ?? registry.base,
  hops = 8,
): Found | Miss {
  const [written, fragment] = splitFragment(ref);
  const uri = resolveUri(written, base);
  const hit = from && uri === from.uri ? { resource: from } : registry.lookup(uri, written, from?.document);
  if (!hit || hit instanceof Promise) {
    return {
      code: 'unknown-schema',
      message: `No schema has the id ${uri}`,
      hint: () => (hit ? 'It has to be loaded first: await catalog.load(ref).' : registry.hint(uri, written)),
      uri,
      pending: hit,
    };
  }
  const name = decode(fragment);
  const place = /^[^/]/.test(name)
    ? followAnchor(hit.resource, name)
    : followPointer(registry, hit.resource, name, hops);
  return 'code' in place ? place : { resource: hit.resource, fallback: hit.fallback, place };
}

export function missError(miss: Miss, details?: Details): CatalogError {
  const hint = miss.hint();
  return failure(miss.code, miss.message, hint ? { ...details, hint } : details);
}

/** As `follow`. In AsyncAPI, a pointer starts at the description even beneath an id. */
export function followFrom(registry: Registry, ref: string, resource: Resource): Found | Miss {
  const result = follow(registry, ref, resource);
  const { root } = resource.document;
  if (result.place || !resource.pointer || root.dialect.api !== 'asyncapi' || isAbsolute(ref)) return result;
  return follow(registry, ref, root);
}
