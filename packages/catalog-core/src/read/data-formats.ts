import { type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { decodeAs, detectEncoding } from './decode.js';
import { parseJson } from './json.js';
import { parseJson5 } from './json5.js';
import { isYamlName } from './parse.js';
import type { Parsed, Text } from './text.js';
import { parseToml } from './toml.js';
import { parseYamlDocuments } from './yaml.js';

export type DataFormat = 'json' | 'json5' | 'jsonl' | 'toml' | 'yaml';

/** A document, or why it could not be read. */
export type Reading = Parsed | Diagnostic[];

const BY_ENDING: [RegExp, DataFormat][] = [
  [/\.jsonc?$/i, 'json'],
  [/\.json5$/i, 'json5'],
  [/\.(jsonl|ndjson)$/i, 'jsonl'],
  [/\.toml$/i, 'toml'],
];

export function formatByName(name: string): DataFormat | undefined {
  return isYamlName(name) ? 'yaml' : BY_ENDING.find(([ending]) => ending.test(name))?.[1];
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

const TOML_HEADER = /^\[\[?[\w "'.-]+\]\]?\s*(#.*)?$/;
const TOML_PAIR = /^([\w.-]|"[^"]*")+\s*=/;

/** The format of input whose name does not tell, by how it begins. */
export function formatByLook(bytes: Uint8Array): DataFormat {
  const text = decodeAs(bytes, detectEncoding(bytes), false).trim();
  const lines = text.split(/[\r\n]+/, 1000).map((line) => line.trim());
  if (lines[1] && isJson(lines[0]!)) return 'jsonl';
  if (TOML_PAIR.test(lines.find((line) => !/^(#|$)/.test(line) && !TOML_HEADER.test(line)) ?? '')) return 'toml';
  return /^([[{]|\/[/*])/.test(text) || isJson(text) || !text ? 'json' : 'yaml';
}

/** Any text at all is a string to YAML, so a guess that ends in lines of prose or markup was wrong. */
function isMisread(reading: Reading, { content }: Text): boolean {
  return !Array.isArray(reading) && typeof reading.value === 'string' && /^\s*[^\s"'|>#%-].*[\r\n]\s*\S/.test(content);
}

/** The documents of a whole text. Throws if it cannot be read any further. */
export async function* parseData(
  text: Text,
  format: Exclude<DataFormat, 'jsonl'>,
  isGuess: boolean,
): AsyncGenerator<Reading> {
  // An empty TOML file is an empty table.
  if (format !== 'toml') text.assertNotEmpty();
  if (format !== 'yaml') {
    yield await { json: parseJson, json5: parseJson5, toml: parseToml }[format](text);
    return;
  }
  for (const reading of parseYamlDocuments(text)) {
    if (isGuess && isMisread(reading, text)) {
      throw failure(
        'invalid-syntax',
        'The file is not JSON, JSON Lines, JSON5, TOML or YAML, by its name or its look',
        {
          ...text.at(0),
          hint: 'Convert it, or say which it is with --format.',
        },
      );
    }
    yield reading;
  }
}
