import { CatalogError, failure, messageOf } from '../diagnostics/diagnostic.js';
import { decodeText } from '../read/decode.js';
import { parseUrl } from './allow-list.js';

export interface DownloadOptions {
  fetch?: typeof fetch;
  headers?: Record<string, string>;
  timeout?: number;
  maxBytes?: number;
}

export interface Downloaded {
  text: string;
  mediaType: string;
  /** Where it lives, which is the base of its refs. */
  url: string;
  /** The path that answered. */
  pathname: string;
}

/**
 * What is thrown for a download that failed. `retryAfter` is there if it may pass, and is what the server said of when.
 */
export type DownloadError = CatalogError & { retryAfter?: string };

const MAX_REDIRECTS = 10;
const PASSING_STATUSES = [408, 429, 502, 503, 504];
const PASSING_CAUSES = ['ECONNRESET', 'EAI_AGAIN', 'UND_ERR_SOCKET'];

/** A query that a redirect has added may hold a signature, so it is not shown. */
const withoutQuery = (url: URL | string): string => `${url}`.replace(/\?.*/s, '?…');

async function readBody(response: Response, uri: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const reader = response.body?.getReader();
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.length;
    if (size > maxBytes)
      throw failure('limit-exceeded', `${uri} is larger than ${maxBytes} bytes`, { hint: 'Raise maxBytes.' });
    chunks.push(part.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Downloads one URL as text, following the redirects that `isAllowed` admits. */
export async function download(
  first: URL,
  isAllowed: (url: URL) => boolean,
  { fetch: request = fetch, headers, timeout = 10_000, maxBytes = 10_485_760 }: DownloadOptions,
): Promise<Downloaded> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(new Error(`timed out after ${timeout} ms`)), timeout);
  const refuse = (reason: string, hint?: string) =>
    failure('load-failed', `Could not load ${first}: ${reason}`, { hint });
  try {
    let url = first;
    let home = first;
    let crossed = false;
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      crossed ||= url.origin !== first.origin;
      const response = await request(url, {
        headers: crossed ? {} : headers,
        redirect: 'manual',
        signal: controller.signal,
      });
      if (response.ok) {
        const text = decodeText(await readBody(response, home.href, maxBytes), home.href);
        return { text, mediaType: response.headers.get('content-type') ?? '', url: home.href, pathname: url.pathname };
      }
      if (response.type === 'opaqueredirect') throw refuse('it redirects, and a browser does not tell where to');
      const location = response.status >= 300 && response.status < 400 && response.headers.get('location');
      if (!location) {
        const fault = refuse(
          `${url === first ? 'the server' : withoutQuery(url)} answered with status ${response.status}`,
        );
        const mayPass = PASSING_STATUSES.includes(response.status);
        throw Object.assign(fault, mayPass && { retryAfter: response.headers.get('retry-after') ?? '' });
      }
      const next = parseUrl(new URL(location, url).href);
      if (!next || !isAllowed(next))
        throw refuse(
          `it redirects to ${withoutQuery(location)}, which is not allowed`,
          'Allow that URL if you trust it.',
        );
      // A URL that has gained a query is a way to fetch it, as a signed one is, and not where it lives.
      if (home === url && (!next.search || next.search === first.search)) home = next;
      url = next;
    }
    throw refuse(`more than ${MAX_REDIRECTS} redirects`);
  } catch (thrown) {
    if (thrown instanceof CatalogError) throw thrown;
    const cause = ((thrown as Error).cause ?? thrown) as { code?: string };
    throw Object.assign(refuse(messageOf(cause)), PASSING_CAUSES.includes(cause.code ?? '') && { retryAfter: '' });
  } finally {
    clearTimeout(timer);
    // Closes the connections whose bodies were not read to the end.
    controller.abort();
  }
}
