import { parseJson } from './json.js';
import type { Parsed, Text } from './text.js';
import { parseYaml } from './yaml.js';

export function isYamlName(name: string): boolean {
  return /\.ya?ml$/i.test(name);
}

/** Parses JSON or YAML. By default the file's name says which. */
export function parse(text: Text, yaml: boolean = isYamlName(text.file)): Parsed {
  text.assertNotEmpty();
  return yaml ? parseYaml(text) : parseJson(text);
}
