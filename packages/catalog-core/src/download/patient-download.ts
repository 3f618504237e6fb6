// Downloads as a good guest: a few at a time, again when the server asks for patience, and through the user's proxy.

import { failure } from '../diagnostics/diagnostic.js';
import { type DownloadError, type Downloaded, type DownloadOptions, download } from './download.js';

const MOST_AT_ONCE = 6;
const MOST_RETRIES = 3;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 60_000;

/** `Retry-After` is a number of seconds or a date. */
function pauseFor(retryAfter: string, retries: number): number {
  const asked = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
  return Number.isNaN(asked) ? FIRST_PAUSE_MS * 2 ** retries : Math.max(0, asked);
}

/** Node's own `fetch` takes no notice of `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`. */
async function fetchThroughProxy(): Promise<typeof fetch | undefined> {
  if (!Object.entries(process.env).some(([name, value]) => /^https?_proxy$/i.test(name) && value)) return undefined;
  const undici = await import('undici');
  try {
    // Many proxies open tunnels for https alone.
    const dispatcher = new undici.EnvHttpProxyAgent({ proxyTunnel: false });
    return ((url: URL, options: object) => undici.fetch(url, { ...options, dispatcher })) as unknown as typeof fetch;
  } catch {
    throw failure('invalid-config', 'HTTP_PROXY or HTTPS_PROXY is not a URL', {
      hint: 'Write it as http://host:port.',
    });
  }
}

export function patientDownloader(): typeof download {
  let proxied: ReturnType<typeof fetchThroughProxy> | undefined;
  let free = MOST_AT_ONCE;
  const waiting: (() => void)[] = [];

  const persist = async (url: URL, isAllowed: (url: URL) => boolean, options: DownloadOptions): Promise<Downloaded> => {
    proxied ??= fetchThroughProxy();
    for (let retries = 0; ; retries++) {
      try {
        return await download(url, isAllowed, { ...options, fetch: await proxied });
      } catch (thrown) {
        const { retryAfter } = thrown as DownloadError;
        if (retryAfter === undefined || retries === MOST_RETRIES) throw thrown;
        const pause = pauseFor(retryAfter, retries);
        if (pause > LONGEST_PAUSE_MS)
          throw failure(
            'load-failed',
            `Could not load ${url}: the server asks to wait ${Math.round(pause / 1000)} seconds`,
            { hint: 'Try again then.' },
          );
        await new Promise((resume) => setTimeout(resume, pause));
      }
    }
  };

  return async (...request) => {
    if (free) free--;
    else await new Promise<void>((resume) => waiting.push(resume));
    try {
      return await persist(...request);
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
