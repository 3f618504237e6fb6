import type { Catalog } from '../catalog/catalog.js';
import { isDescription } from '../catalog/description-places.js';
import { type EntryPoint, entryPointFrom } from '../link/entry-point.js';
import type { Schema, SchemaInput } from '../spec/json.js';
import { descriptionBundle } from './description-bundle.js';
import { pointerBundle } from './pointer-bundle.js';
import { resourceBundle } from './resource-bundle.js';

export interface BundleOptions {
  /** Write only `#/…` refs, for tools that understand nothing else. Default: embed each resource with its id. */
  pointers?: boolean;
}

export function bundleFrom(start: EntryPoint, options?: BundleOptions): Schema {
  const { pointer, resource } = start.place;
  if (!pointer && isDescription(resource.document)) return descriptionBundle(start);
  return (options?.pointers ? undefined : resourceBundle(start)) ?? pointerBundle(start);
}

/**
 * One self-contained schema with the same meaning, in the newest draft that any part uses. For an API description, one
 * description of the same version.
 */
export function bundle(catalog: Catalog, refOrSchema: string | SchemaInput, options?: BundleOptions): Schema {
  return bundleFrom(entryPointFrom(catalog, refOrSchema), options);
}
