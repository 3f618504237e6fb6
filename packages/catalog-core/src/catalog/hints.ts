import { attempt } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Entry, Scope } from './scope.js';

/** What a registry has to offer as candidates. */
interface Candidates {
  scopes: Scope[];
  mapped(uri: string): string;
  entriesOf(scope: Scope): Map<string, Entry[]>;
}

const lastSegment = (uri: string): string => uri.slice(uri.lastIndexOf('/') + 1);

/** The best guess at what an id that nothing has was meant to be. */
export function hintForMiss(registry: Candidates, uri: string, written: string): string {
  const target = attempt([], () => registry.mapped(uri)) ?? uri;
  if (target !== uri) return `The mappings lead to ${target}, which no schema has as its id either.`;

  const owners = new Map<string, string>();
  const declaring: Entry[] = [];
  for (const scope of registry.scopes) {
    const owner = scope.name === '-' ? '' : ` (${scope.name})`;
    for (const [id, [entry]] of registry.entriesOf(scope)) {
      const fileUri = uri.startsWith('npm:') && entry?.source.fileUri;
      for (const name of fileUri ? [id, fileUri] : [id]) if (!owners.has(name)) owners.set(name, owner);
    }
    declaring.push(...(scope.declared.get(written) ?? []));
  }
  if (declaring.length) {
    return `That id is relative in its file. Refer to ${declaring.map((entry) => entry.source.fileUri ?? entry.id).join(' or ')}.`;
  }
  const name = lastSegment(uri);
  const best =
    nearest(uri, owners.keys(), Math.min(4, Math.ceil(name.length / 3))) ??
    [...owners.keys()].find((id) => name && lastSegment(id) === name);
  if (best) return `Did you mean ${best}${owners.get(best)}?`;
  return uri.startsWith('npm:')
    ? 'Check the path, and that the package is installed and has a catalog or is listed under "packages".'
    : 'Install the package that publishes it, add it to the catalog, or point to it with "mappings".';
}
