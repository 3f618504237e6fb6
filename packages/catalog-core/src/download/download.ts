import { CatalogError, failure, messageOf } from '../diagnostics/diagnostic.js';
import { decodeText } from '../read/decode.js';
import { parseUrl } from './allow-list.js';

interface DownloadOptions {
  headers?: Record<string, string>;
  timeout?: number;
  maxBytes?: number;
}

const MAX_REDIRECTS = 10;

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
  { headers, timeout = 10_000, maxBytes = 10_485_760 }: DownloadOptions,
): Promise<{ text: string; url: string }> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(new Error(`timed out after ${timeout} ms`)), timeout);
  const refuse = (reason: string, hint?: string) =>
    failure('load-failed', `Could not load ${first}: ${reason}`, { hint });
  try {
    let url = first;
    let crossed = false;
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      crossed ||= url.origin !== first.origin;
      const response = await fetch(url, {
        headers: crossed ? {} : headers,
        redirect: 'manual',
        signal: controller.signal,
      });
      if (response.ok)
        return { text: decodeText(await readBody(response, url.href, maxBytes), url.href), url: url.href };
      if (response.type === 'opaqueredirect') throw refuse('it redirects, and a browser does not tell where to');
      const location = response.status >= 300 && response.status < 400 && response.headers.get('location');
      if (!location) throw refuse(`${url === first ? 'the server' : url} answered with status ${response.status}`);
      const next = parseUrl(new URL(location, url).href);
      if (!next || !isAllowed(next))
        throw refuse(`it redirects to ${location}, which is not allowed`, 'Allow that URL if you trust it.');
      url = next;
    }
    throw refuse(`more than ${MAX_REDIRECTS} redirects`);
  } catch (thrown) {
    if (thrown instanceof CatalogError) throw thrown;
    throw refuse(messageOf((thrown as Error).cause ?? thrown));
  } finally {
    clearTimeout(timer);
    // Closes the connections whose bodies were not read to the end.
    controller.abort();
  }
}
