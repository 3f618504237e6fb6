import { IMPORT_PREFIX } from '../read/imports.js';

export const CATALOG_MODULE = 'virtual:schema-catalog';

/** Whether a specifier is one of those that users write. */
export const isWritten = (specifier: string): boolean =>
  specifier === CATALOG_MODULE || specifier.startsWith(IMPORT_PREFIX);

/** Whether a specifier names a module that exists only in a build: as a user writes it, or as generated code does. */
export function isOurSpecifier(specifier: string): boolean {
  return isWritten(specifier) || /^\0?schema-catalog(:|\/[\w-]{8,}\/)/.test(specifier);
}

/**
 * Whether a pattern among a bundler's externals is to hold for one of those. It does if it was written for them, as
 * `/^schema:/` is, and not if it catches them along with packages, since nothing could load them from the output.
 */
export function leavesExternal(pattern: RegExp, specifier: string): boolean {
  if (specifier.search(pattern) < 0) return false;
  return (
    !isOurSpecifier(specifier) ||
    (isWritten(specifier) && ['schema-catalog', 'package:name'].every((name) => name.search(pattern) < 0))
  );
}
