import { type Loader, noteRedirect } from '../catalog/loading.js';
import { failure } from '../diagnostics/diagnostic.js';
import { isYamlName, parse } from '../read/parse.js';
import { Text } from '../read/text.js';
import type { SchemaInput } from '../spec/json.js';
import { allowList, parseUrl } from './allow-list.js';
import { assertIsSchema } from './answers.js';
import type { Downloaded } from './download.js';
import { patientDownloader } from './patient-download.js';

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

/** By the media type, the ending, or else the look: many hosts serve any file as plain text. */
function contentOf({ text, mediaType, pathname }: Downloaded, uri: string): unknown {
  if (/^\s*</.test(text))
    throw failure('invalid-syntax', `${uri} answered with a web page`, {
      file: uri,
      hint: 'Name the URL of the raw file, and check whether it needs credentials.',
    });
  const isYaml =
    /yaml/i.test(mediaType) || isYamlName(pathname) || !(/json/i.test(mediaType) || /^\s*[[{/]/.test(text));
  return parse(new Text(text, uri), isYaml).value;
}

/** Fetches what the named URLs lead to, but lets no public schema steer it to a private address. */
export function vendorLoader(
  named: URL[],
  { allow = [], headers, missing }: VendorFlags,
  fetched: Set<string>,
): Loader {
  const download = patientDownloader();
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
    const value = contentOf(response, uri);
    assertIsSchema(value, uri);
    if (response.url !== url.href) noteRedirect(value, response.url);
    fetched.add(uri);
    return value as SchemaInput;
  };
}
