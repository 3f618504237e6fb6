import fs from 'node:fs';
import { CatalogError, type Diagnostic, error, failure, resultOrFaults } from '../diagnostics/diagnostic.js';
import { type DataFormat, formatByLook, formatByName, parseData, type Reading } from '../read/data-formats.js';
import { decodeText } from '../read/decode.js';
import { readLines } from '../read/lines.js';
import { parse } from '../read/parse.js';
import { Text } from '../read/text.js';
import { MAX_DATA_BYTES } from '../spec/limits.js';
import { fileError, tooLarge } from './file-errors.js';
import { expandGlob } from './globs.js';
import { isFolder, resolvePath, statOf } from './paths.js';

export const STANDARD_INPUT = '-';

/** The files that some paths and globs name, each once. One that names nothing adds to `faults`. */
export function expandFiles(patterns: string[], cwd: string, faults: Diagnostic[]): string[] {
  const found = patterns.flatMap((pattern) => {
    const file = resolvePath(cwd, pattern);
    if (pattern === STANDARD_INPUT) return pattern;
    if (statOf(file) && !isFolder(file)) return file;
    const matches = expandGlob(cwd, pattern, faults);
    if (matches.length) return matches;
    const hint = isFolder(file)
      ? `It is a folder; name its files: "${pattern.replace(/\/$/, '')}/**/*.json"`
      : 'Paths and globs are relative to the working directory, or in a config file to that file.';
    faults.push(error('missing-file', `No file matches ${pattern}`, { hint }));
    return [];
  });
  return [...new Set(found)];
}

const SNIFFED_BYTES = 262_144;

/** Takes chunks until there are `limit` bytes or no more. */
async function take(chunks: AsyncIterator<Uint8Array>, into: Uint8Array[], limit: number): Promise<number> {
  let size = into.reduce((sum, chunk) => sum + chunk.length, 0);
  while (size <= limit) {
    const next = await chunks.next();
    if (next.done) break;
    into.push(next.value);
    size += next.value.length;
  }
  return size;
}

async function* rejoin(head: Uint8Array[], rest: AsyncIterator<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield* head;
  for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
}

/** The documents of a data file, some at a time. One that cannot be parsed comes as its diagnostics. */
export async function* readDocuments(file: string, shown: string, given?: DataFormat): AsyncGenerator<Reading[]> {
  const stream = file === STANDARD_INPUT ? process.stdin : fs.createReadStream(file);
  const chunks = stream[Symbol.asyncIterator]();
  const readLine = (line: string, number: number): Reading => {
    const result = resultOrFaults(() => parse(new Text(line, shown, number), false));
    const hint = 'JSON Lines has one whole document on each line. For one document on many lines, pass --format json.';
    return Array.isArray(result) ? result.map((each) => ({ ...each, hint })) : result;
  };
  try {
    const head: Uint8Array[] = [];
    const named = given ?? formatByName(file);
    if (!named) await take(chunks, head, SNIFFED_BYTES);
    const format = named ?? formatByLook(Buffer.concat(head));
    if (format !== 'jsonl') {
      if ((await take(chunks, head, MAX_DATA_BYTES)) > MAX_DATA_BYTES) throw tooLarge(shown, MAX_DATA_BYTES);
      const text = new Text(decodeText(Buffer.concat(head.splice(0)), shown), shown);
      for await (const reading of parseData(text, format, !named)) yield [reading];
      return;
    }
    let count = 0;
    for await (const { lines, firstLine } of readLines(rejoin(head, chunks), shown)) {
      const documents = lines.flatMap((line, index) => {
        if (Array.isArray(line)) return [line];
        return /^\s*(\/\/|$)/.test(line) ? [] : [readLine(line, firstLine + index)];
      });
      count += documents.length;
      yield documents;
    }
    if (!count) throw failure('invalid-syntax', 'The file is empty', { file: shown, line: 1, column: 1 });
  } catch (thrown) {
    yield [(thrown instanceof CatalogError ? thrown : fileError(thrown, 'read', shown)).diagnostics];
  } finally {
    stream.destroy();
  }
}
