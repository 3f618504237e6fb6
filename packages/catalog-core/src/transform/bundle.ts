import type { Catalog } from '../catalog/catalog.js';
import { type EntryPoint, entryPointFrom } from '../link/entry-point.js';
import type { Schema, SchemaInput } from '../spec/json.js';
import { pointerBundle } from './pointer-bundle.js';
import { resourceBundle } from './resource-bundle.js';

export interface BundleOptions {
  /** Write only `#/…` refs, for tools that understand nothing else. Default: embed each resource with its id. */
  pointers?: boolean;
}

export function bundleFrom(start: EntryPoint, options?: BundleOptions): Schema {
  return options?.pointers ? pointerBundle(start) : resourceBundle(start);
}

/** One self-contained schema with the same meaning, in the newest draft that any part uses. */
export function bundle(catalog: Catalog, refOrSchema: string | SchemaInput, options?: BundleOptions): Schema {
  return bundleFrom(entryPointFrom(catalog, refOrSchema), options);
}
