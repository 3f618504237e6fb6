import { failure } from '../diagnostics/diagnostic.js';
import { parseJson } from './json.js';
import type { Parsed, Text } from './text.js';
import { parseYaml } from './yaml.js';

export function isYamlName(name: string): boolean {
  return /\.ya?ml$/i.test(name);
}

/** Parses JSON or YAML. By default the file's name says which. */
export function parse(text: Text, yaml: boolean = isYamlName(text.file)): Parsed {
  if (!/\S/.test(text.content)) {
    throw failure('invalid-syntax', 'The file is empty', {
      file: text.file,
      line: 1,
      column: 1,
      hint: 'Write something in it, such as {}, or delete it.',
    });
  }
  return yaml ? parseYaml(text) : parseJson(text);
}
