import { type CatalogError, failure } from '../diagnostics/diagnostic.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** By the byte-order mark, or else by the zero bytes of the first character, which in JSON and YAML is ASCII. */
export function detectEncoding([a, b, c, d]: Uint8Array): Encoding {
  if (a === 0 && b === 0) return 'utf-32be';
  if (c === 0 && d === 0 && (b === 0 || (a === 0xff && b === 0xfe))) return 'utf-32le';
  if (a === 0 || (a === 0xfe && b === 0xff)) return 'utf-16be';
  if (b === 0 || (a === 0xff && b === 0xfe)) return 'utf-16le';
  return 'utf-8';
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean, fatal: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += 16_384) {
    const points: number[] = [];
    for (let at = start; at < Math.min(bytes.length, start + 16_384); at += 4) {
      const point = at + 4 > bytes.length ? Infinity : view.getUint32(at, littleEndian);
      const valid = point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
      if (!valid && fatal) throw new TypeError('Not UTF-32');
      points.push(valid ? point : 0xfffd);
    }
    parts.push(String.fromCodePoint(...points));
  }
  return parts.join('').replace(/^\ufeff/, '');
}

const strictUtf8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true });

/** Unless `fatal`, what is not valid becomes U+FFFD. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding, fatal: boolean): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le', fatal);
  // Node's own decoding is ten times as quick, and marks what is not valid.
  const quick = encoding === 'utf-8' && bytes.constructor.name === 'Buffer' && bytes.toString();
  if (quick && !quick.includes('\ufffd')) return quick[0] === '\ufeff' ? quick.slice(1) : quick;
  return (encoding === 'utf-8' && fatal ? strictUtf8 : new TextDecoder(encoding, { fatal })).decode(bytes);
}

function encodingError(bytes: Uint8Array, encoding: Encoding, file: string, firstLine: number): CatalogError {
  const text = decodeAs(bytes, encoding, false);
  const lines = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/);
  const cause = encoding === 'utf-8' ? 'it seems to be in a legacy code page such as Windows-1252' : 'it is damaged';
  return failure('invalid-syntax', `The file's encoding is not valid ${encoding.toUpperCase()}: ${cause}`, {
    file,
    line: firstLine + lines.length - 1,
    column: (lines.at(-1)?.length ?? 0) + 1,
    hint: 'Save it as UTF-8.',
  });
}

/** The text of a file in any Unicode encoding, without a byte-order mark. A code page is never guessed. */
export function decodeText(
  bytes: Uint8Array,
  file: string,
  encoding: Encoding = detectEncoding(bytes),
  firstLine = 1,
): string {
  try {
    return decodeAs(bytes, encoding, true);
  } catch {
    throw encodingError(bytes, encoding, file, firstLine);
  }
}
