import { importsIn } from '../read/imports.js';
import { Text } from '../read/text.js';
import { isOurSpecifier } from './our-specifiers.js';

/** A source file with other specifiers in the place of ours. Its lines stay where they are. */
export function replaceImports(
  source: string,
  file: string,
  replacementFor: (specifier: string) => string | undefined,
): string {
  let text = source;
  for (const { specifier, offset, length } of importsIn(new Text(source, file)).reverse()) {
    const replacement = isOurSpecifier(specifier) && replacementFor(specifier);
    if (replacement) text = text.slice(0, offset) + JSON.stringify(replacement) + text.slice(offset + length);
  }
  return text;
}
