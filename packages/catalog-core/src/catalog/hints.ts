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

/** A schema's name as people say it: without its folders and its ending. */
const stemOf = (uri: string): string => uri.replace(/^.*[/:]|(\.schema)?\.(json|ya?ml)$/gi, '').toLowerCase();

const MOST_NAMED = 3;

/** Names the files that could not be read far enough to learn their ids. The likeliest come first. */
function unreadableFiles({ scopes }: Candidates, uri: string): string | undefined {
  const faults = scopes
    .flatMap((scope) => [...scope.unreadable].filter(([source]) => source.fileUri && scope.entries.has(source.fileUri)))
    .map(([source, { message }]) => ({
      text: `${source.file} (${message})`,
      isLikely: stemOf(source.uri) === stemOf(uri),
    }))
    .sort((left, right) => Number(right.isLikely) - Number(left.isLikely));
  if (!faults.length) return undefined;
  const more = faults.length > MOST_NAMED ? `, and ${faults.length - MOST_NAMED} more` : '';
  return `It may be in a file that cannot be read: ${faults
    .slice(0, MOST_NAMED)
    .map(({ text }) => text)
    .join(', ')}${more}.`;
}

/** The best guess at what an id that nothing has was meant to be, and at where it is. */
export function hintForMiss(registry: Candidates, uri: string, written: string): string {
  const guess = guessAt(registry, uri, written);
  const isOwnFile = uri.startsWith(`npm:/${registry.scopes[0]?.name}/`);
  const advice = isOwnFile
    ? 'There is no such file in this package. Check the path.'
    : uri.startsWith('npm:')
      ? 'Check the path, and that the package is installed and has a catalog or is listed under "packages".'
      : 'Install the package that publishes it, add it to the catalog, or point to it with "mappings".';
  return [unreadableFiles(registry, uri), guess].filter(Boolean).join('\n') || advice;
}

function guessAt(registry: Candidates, uri: string, written: string): string | undefined {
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
  const byStem = () => {
    const ids = new Map([...owners.keys()].reverse().map((id) => [stemOf(id), id]));
    // Only a bare name is so loosely matched; an id on another host is more likely another schema.
    return /[/:]/.test(written) ? ids.get(stemOf(uri)) : ids.get(nearest(stemOf(uri), ids.keys()) ?? '');
  };
  const best =
    nearest(uri, owners.keys(), Math.min(4, Math.ceil(name.length / 3))) ??
    (name ? ([...owners.keys()].find((id) => lastSegment(id) === name) ?? byStem()) : undefined);
  return best && `Did you mean ${best}${owners.get(best)}?`;
}
