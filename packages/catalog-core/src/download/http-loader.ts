import { type Loader, noteRedirect } from '../catalog/loading.js';
import { failure, messageOf } from '../diagnostics/diagnostic.js';
import type { SchemaInput } from '../spec/json.js';
import { allowList, parseUrl } from './allow-list.js';
import { assertIsSchema } from './answers.js';
import { download } from './download.js';

export interface HttpLoaderOptions {
  /** The URL prefixes that may be fetched. They are checked again at every redirect. */
  allow: string[];
  /** Sent to the origin that is asked, and never on to another. */
  headers?: Record<string, string>;
  /** For the whole of one schema, redirects included, in milliseconds. Default: 10,000. */
  timeout?: number;
  /** Default: 10 MiB. */
  maxBytes?: number;
}

/** A loader that fetches JSON over HTTP, from the allowed URL prefixes only. */
export function httpLoader(options: HttpLoaderOptions): Loader {
  const isAllowed = allowList(options?.allow);
  return (uri) => {
    const url = parseUrl(uri);
    if (!url || !isAllowed(url)) return undefined;
    return download(url, isAllowed, options).then(({ text, url: final }): SchemaInput => {
      let schema: SchemaInput;
      try {
        schema = JSON.parse(text);
      } catch (thrown) {
        throw failure('invalid-syntax', `${uri} is not JSON: ${messageOf(thrown)}`, { file: uri });
      }
      assertIsSchema(schema, uri);
      if (final !== url.href) noteRedirect(schema, final);
      return schema;
    });
  };
}
