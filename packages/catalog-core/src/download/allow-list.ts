import { failure } from '../diagnostics/diagnostic.js';
import { decode } from '../spec/uri.js';

export function parseUrl(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

/**
 * Origins and whole path segments are compared, so `https://a.example/v1` admits neither `a.example.org` nor `/v10`.
 */
function isUnder(url: URL, prefix: URL): boolean {
  const folder = prefix.pathname.replace(/\/?$/, '/');
  // A server may decode `..%2F` and leave the folder.
  const climbs = /(^|[/\\])\.\.([/\\]|$)/.test(decode(url.pathname));
  return url.origin === prefix.origin && !climbs && `${url.pathname}/`.startsWith(folder);
}

/** Tells whether a URL lies under one of the prefixes. */
export function allowList(allow: string[]): (url: URL) => boolean {
  const prefixes = Array.isArray(allow) ? allow.map(parseUrl) : [undefined];
  if (prefixes.includes(undefined)) {
    throw failure('invalid-config', '"allow" must be a list of http or https URL prefixes', {
      hint: 'For example: { allow: ["https://acme.example/schemas/"] }',
    });
  }
  return (url) => prefixes.some((prefix) => prefix && isUnder(url, prefix));
}
