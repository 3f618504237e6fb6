import type { Loader } from '../catalog/loading.js';
import { noteRedirect } from '../catalog/loading.js';
import { failure } from '../diagnostics/diagnostic.js';
import { isYamlName, parse } from '../read/parse.js';
import { Text } from '../read/text.js';
import type { SchemaInput } from '../spec/json.js';
import { allowList, parseUrl } from './allow-list.js';
import { download } from './download.js';

export interface VendorFlags {
  missing?: boolean;
  /** If given, the only URL prefixes besides the origins of the named URLs. */
  allow?: string[];
  /** Sent only to the origins of the named URLs, or with `missing` to the allowed prefixes. */
  headers?: Record<string, string>;
}

const PRIVATE_HOST =
  /^(localhost|.*\.(localhost|internal|local)|(0|10|127)\.[\d.]+|(169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+|\[(:|f[cde]).*)\.?$/;

const isPrivate = (url: URL): boolean => PRIVATE_HOST.test(url.hostname);

/** Fetches what the named URLs lead to, but lets no public schema steer it to a private address. */
export function vendorLoader(
  named: URL[],
  { allow = [], headers, missing }: VendorFlags,
  fetched: Set<string>,
): Loader {
  const isListed = allowList(allow);
  const isNamed = (url: URL) => named.some(({ origin }) => origin === url.origin);
  const isAllowed = (url: URL) =>
    isNamed(url) || isListed(url) || (!allow.length && (!isPrivate(url) || named.some(isPrivate)));
  return async (uri) => {
    const url = parseUrl(uri);
    if (!url) return undefined;
    if (!isAllowed(url))
      throw failure('load-failed', `A schema refers to ${uri}, which is not allowed`, {
        hint: `If you trust it, pass --allow ${url.origin}/`,
      });
    const trusted = missing ? isListed(url) : isNamed(url);
    const response = await download(url, isAllowed, { headers: trusted ? headers : undefined, timeout: 30_000 });
    const { value } = parse(new Text(response.text, uri), isYamlName(new URL(response.url).pathname));
    if (response.url !== url.href) noteRedirect(value, response.url);
    fetched.add(uri);
    return value as SchemaInput;
  };
}
