import type { Catalog } from '../catalog/catalog.js';
import { isDescription } from '../catalog/description-places.js';
import { detailsAt } from '../catalog/document.js';
import { failure } from '../diagnostics/diagnostic.js';
import { warnOfUnknownOptions } from '../diagnostics/options.js';
import { type EntryPoint, entryPointFrom } from '../link/entry-point.js';
import type { DraftName } from '../spec/dialect.js';
import type { Schema, SchemaInput } from '../spec/json.js';
import { descriptionBundle } from './description-bundle.js';
import { readerOf } from './flatten.js';
import { pointerBundle } from './pointer-bundle.js';
import { resourceBundle } from './resource-bundle.js';

export interface BundleOptions {
  /** Write only `#/…` refs, for tools that understand nothing else. Default: embed each resource with its id. */
  pointers?: boolean;
  /** The draft to translate into. For an older one than a part has, all refs are `#/…`. Default: the newest in use. */
  to?: DraftName;
}

export function bundleFrom(start: EntryPoint, options?: BundleOptions): Schema {
  const { pointer, resource } = start.place;
  const reader = readerOf(options?.to);
  if (pointer || !isDescription(resource.document))
    return (options?.pointers ? undefined : resourceBundle(start, reader?.draft)) ?? pointerBundle(start, reader);
  if (!reader) return descriptionBundle(start);
  throw failure('invalid-config', 'A description is bundled in its own version, so "to" does not apply', {
    ...detailsAt(start.place),
    hint: 'Leave it out, or name one schema of the description.',
  });
}

/**
 * One self-contained schema with the same meaning, in the newest draft that any part uses. For an API description, one
 * description of the same version.
 */
export function bundle(catalog: Catalog, refOrSchema: string | SchemaInput, options?: BundleOptions): Schema {
  warnOfUnknownOptions('bundle', options, ['pointers', 'to']);
  return bundleFrom(entryPointFrom(catalog, refOrSchema), options);
}
