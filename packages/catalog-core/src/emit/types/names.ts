import { localPointer, uriOf } from '../../catalog/document.js';
import { wordsFor } from '../../link/names.js';
import type { Node } from '../../link/node.js';
import { groupBy, uniqueNames } from '../../spec/collections.js';
import { compareText } from '../../spec/json.js';
import { tokensOf } from '../../spec/pointer.js';
import { decode } from '../../spec/uri.js';

/** The names that the declaration file uses itself. */
const RESERVED = ['Data', 'Schema', 'StandardProperties', 'ValidationError', 'ValidationResult', 'Validator'];

export function pascalCase(words: string[]): string {
  const parts = words.flatMap((word) =>
    word
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .split(/[^A-Za-z\d]+/),
  );
  const name = parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join('');
  return /^[A-Z]/.test(name) ? name : `Schema${name}`;
}

/** A node's name with `count` of the folders of its id before it. */
function qualified({ place }: Node, count: number): string {
  const folders = decode(place.resource.uri)
    .split(/[/:]+/)
    .slice(1, -1)
    .filter((folder) => folder !== 'schemas');
  return pascalCase([...(count ? folders.slice(-count) : []), ...wordsFor(place)]);
}

/**
 * Type names made from ids and pointers, so that they do not change with titles or with the order of files.
 * Names that clash take on folders of their ids until they differ, and numbers if they never do.
 */
export function nameTypes(nodes: Node[], taken: Iterable<string> = []): Map<Node, string> {
  const sorted = nodes.map((node) => ({ node, uri: uriOf(node.place), depth: localPointer(node.place).length }));
  sorted.sort((left, right) => left.depth - right.depth || compareText(left.uri, right.uri));
  const wanted = new Map<Node, string>();
  for (const [name, group] of groupBy(sorted, ({ node }) => qualified(node, 0))) {
    const distinctWith = (count: number) => new Set(group.map(({ node }) => qualified(node, count))).size;
    const count =
      group.length === 1
        ? 0
        : [0, 1, 2, 3].reduce((best, each) => (distinctWith(each) > distinctWith(best) ? each : best));
    for (const { node } of group)
      wanted.set(node, count ? qualified(node, count) : RESERVED.includes(name) ? `${name}Type` : name);
  }
  const unique = uniqueNames('_', [...RESERVED, ...taken]);
  return new Map(sorted.map(({ node }) => [node, unique(wanted.get(node)!)]));
}

/** A definition's key as types are usually written, and as it stands. */
export function spellingsOfKey(key: string): string[] {
  return [...new Set([pascalCase([key]), ...(/^[A-Za-z_$][\w$]*$/.test(key) && key !== 'default' ? [key] : [])])];
}

/** For the definitions and components, their own keys, where no other type could be meant. */
export function plainAliases(names: Map<Node, string>): [plain: string, name: string][] {
  const taken = new Set([...RESERVED, ...names.values()]);
  const wanted = [...names].flatMap(([{ place }, name]) => {
    const key = /^\/(?:\$defs|definitions|components\/schemas)(\/[^/]*)$/.exec(localPointer(place))?.[1];
    return key ? spellingsOfKey(tokensOf(key)[0]!).map((plain): [string, string] => [plain, name]) : [];
  });
  const only = [...groupBy(wanted, ([plain]) => plain)].flatMap(([plain, rivals]) =>
    rivals.length > 1 || taken.has(plain) ? [] : rivals,
  );
  return only.sort(([left], [right]) => compareText(left, right));
}
