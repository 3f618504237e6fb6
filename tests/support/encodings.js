function utf32(text, littleEndian) {
  const points = [...text].map((character) => character.codePointAt(0));
  const bytes = Buffer.alloc(points.length * 4);
  for (const [index, point] of points.entries())
    bytes[littleEndian ? 'writeUInt32LE' : 'writeUInt32BE'](point, index * 4);
  return bytes;
}

const PLAIN = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': (text) => utf32(text, true),
  'UTF-32BE': (text) => utf32(text, false),
};

/** Each Unicode encoding, and each again as Windows would save it: with a byte-order mark and CRLF. */
export const ENCODINGS = Object.entries(PLAIN).flatMap(([name, encode]) => [
  [name, encode],
  [`${name} with a mark and CRLF`, (text) => encode(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
]);
