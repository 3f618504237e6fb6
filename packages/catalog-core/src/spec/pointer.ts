import { encodePath } from './uri.js';

export function escapeToken(token: string | number): string {
  if (typeof token === 'number') return `${token}`;
  return token.includes('/') || token.includes('~') ? token.replaceAll('~', '~0').replaceAll('/', '~1') : token;
}

export function tokensOf(pointer: string): string[] {
  const tokens = pointer.split('/').slice(1);
  return pointer.includes('~') ? tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~')) : tokens;
}

/** The pointer to a keyword, or to one of its members. */
export function extend(pointer: string, keyword: string | number, key?: string | number): string {
  return `${pointer}/${escapeToken(keyword)}${key === undefined ? '' : `/${escapeToken(key)}`}`;
}

/** One step of a pointer. Nothing inherited is reachable, nor an array's `length`. */
export function member(value: unknown, token: string): unknown {
  return typeof value === 'object' && value && Object.prototype.propertyIsEnumerable.call(value, token)
    ? value[token as never]
    : undefined;
}

export function valueAt(value: unknown, pointer: string): unknown {
  return tokensOf(pointer).reduce(member, value);
}

/** A URI with a pointer as its fragment, or the URI alone for the empty pointer. */
export function withPointer(uri: string, pointer: string): string {
  return pointer ? `${uri}#${encodePath(pointer)}` : uri;
}

/** Adds a pointer to a set, and the pointers to all that encloses it. */
export function addWithAncestors(pointers: Set<string>, pointer: string): void {
  for (let at = pointer; at && !pointers.has(at); at = at.slice(0, at.lastIndexOf('/'))) pointers.add(at);
}
