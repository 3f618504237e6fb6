import type { NullableMode } from '../spec/plain-form.js';
import type { Document, Reference, Resource } from './document.js';

/** A resource that a lookup found, and the fallback that it took, if any. */
export interface Hit {
  resource: Resource;
  fallback?: 'ref-by-path' | 'ref-by-literal-id';
}

/** Knows which document has which id. A `Catalog` adds fragments, errors and loading on top. */
export interface Registry {
  /** What a relative ref is resolved against when it comes from no schema. */
  readonly base: string;
  /** For schemas without `$schema` that are handed straight to a function. */
  readonly dialect?: string | undefined;
  readonly nullable?: NullableMode | undefined;
  ids(): string[];
  /**
   * @param uri absolute and normalised, without a fragment
   * @param written the same as it stands in the ref
   * @returns a promise if the document has to be fetched first; it tells whether there is one
   */
  lookup(uri: string, written: string, from?: Document): Hit | Promise<boolean> | undefined;
  /** The resource with this URI, if it is at hand. Nothing is fetched. */
  peek(uri: string, written: string): Resource | undefined;
  /** What to try when a lookup finds nothing. */
  hint(uri: string, written: string): string | undefined;
  /** Whether a reference is to an id that lives elsewhere, and so is not to be fetched. */
  staysElsewhere?(reference: Reference): boolean;
  /** Called as each operation begins, so that a registry that keeps no cache can forget. */
  begin?(): void;
  /** The registry for one `load`. Without a cache, it asks again for what it meets, and leaves the rest. */
  forLoading?(): Registry;
}

/** A registry like another, but for its lookup. */
export function withLookup(registry: Registry, lookup: Registry['lookup']): Registry {
  return Object.assign(Object.create(registry), { lookup });
}
