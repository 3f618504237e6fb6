import { resolveWithoutFragment } from '../spec/uri.js';

/** Ids and prefixes as they are compared. */
export function readExternal(written: string[] | undefined, base: string): string[] {
  return (written ?? []).map((each) => resolveWithoutFragment(each, base));
}

/** The entry that is this id, or that the id lies below. `…/v1` covers `…/v1/a`, and not `…/v10`. */
export function externalEntryFor(external: string[], uri: string): string | undefined {
  return external.find(
    (each) => uri.startsWith(each) && (/[/:]$/.test(each) || /^([/:?]|$)/.test(uri.slice(each.length))),
  );
}
