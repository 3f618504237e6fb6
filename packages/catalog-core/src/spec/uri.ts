// RFC 3986 resolution and normalisation. `URL` cannot serve: it refuses a relative reference
// against `urn:` or `tag:`, and leaves percent-encoding as it finds it.

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?]*))?([^?]*)(\?.*)?$/is;
const ALREADY_NORMAL = /^(?:https?:\/\/[a-z\d.-]+|npm:)(?:\/[\w@~-][\w.@~-]*)+$/;
const PLAIN_NAME = /^[\w-][\w.-]*$/;

/** Splits a reference into what precedes `#` and what follows it. */
export function splitFragment(reference: string): [address: string, fragment: string] {
  const hash = reference.indexOf('#');
  return hash < 0 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}

export function isAbsolute(reference: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(reference);
}

/** Percent-decodes, leaving malformed sequences such as the one in `100%` as they are. */
export function decode(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Percent-encodes a file path or a JSON pointer for use in a URI. */
export function encodePath(path: string): string {
  if (/^[\w./@$-]*$/.test(path)) return path;
  return encodeURI(path.replace(/\p{Cs}/gu, '\ufffd')).replace(/[#?]/g, encodeURIComponent);
}

function normalizeEncoding(text: string): string {
  return text.replace(/%[\da-f]{2}|[^\w!$&-;=?@[\]~]/giu, (match) => {
    if (match.length < 3) return encodePath(match);
    const character = decode(match);
    return /^[\w.~-]$/.test(character) ? character : match.toUpperCase();
  });
}

function removeDotSegments(path: string): string {
  const kept: string[] = [];
  path.split('/').forEach((segment, index, segments) => {
    if (segment === '..' && (kept.length > 1 || kept[0])) kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  });
  return kept.join('/');
}

/** The absolute, normalised form of a reference that has no fragment. `base` is already in that form. */
export function resolveUri(address: string, base: string): string {
  if (!address) return base;
  if (ALREADY_NORMAL.test(address)) return address;
  if (PLAIN_NAME.test(address) && ALREADY_NORMAL.test(base)) return base.slice(0, base.lastIndexOf('/') + 1) + address;
  let [, scheme, authority, path = '', query = ''] = PARTS.exec(normalizeEncoding(address)) ?? [];
  if (!scheme) {
    const [, baseScheme = '', baseAuthority, basePath = ''] = PARTS.exec(base) ?? [];
    scheme = baseScheme;
    if (authority === undefined) {
      authority = baseAuthority;
      if (!path) path = basePath;
      else if (path[0] !== '/') path = (basePath || (authority ? '/' : '')).replace(/[^/]*$/, '') + path;
    }
  }
  scheme = scheme.toLowerCase();
  let origin = `${scheme}:`;
  if (authority !== undefined) {
    origin += `//${authority.replace(/[^@]*$/, (host) => host.toLowerCase())}`;
    origin = origin.replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2');
    path ||= '/';
  }
  return origin + removeDotSegments(path) + query;
}

/** The absolute, normalised form of a reference, without its fragment. */
export function resolveWithoutFragment(reference: string, base: string): string {
  return resolveUri(splitFragment(reference)[0], base);
}
