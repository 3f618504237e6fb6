// Tells whether the declarations that TypeScript would write for a file have to name one of its `schema:` imports.
// It goes by tokens: what a statement shows to the outside is all of it but the bodies whose type is written out.

import { IMPORT_PREFIX, isBlank, tokensOfScript } from './imports.js';
import type { Text } from './text.js';

const STARTS_STATEMENT = /^(import|export|const|let|var|type|interface|function|async|class|abstract|declare|enum)$/;
const MODIFIER = /^(export|default|async|abstract|declare|const|let|var|type|interface|function|class|enum|\*)$/;

/** The top-level statements of a file, each as its tokens. */
function statementsOf({ content, file }: Text): string[][] {
  const statements: string[][] = [[]];
  let depth = 0;
  let atLineStart = true;
  for (const { type, value } of tokensOfScript(content, file)) {
    if (type === 'LineTerminatorSequence') atLineStart = true;
    if (isBlank(type)) continue;
    const last = statements.at(-1)!;
    if (!depth && (last.at(-1) === ';' || (atLineStart && STARTS_STATEMENT.test(value)))) statements.push([value]);
    else last.push(value);
    if (/^[([{]$/.test(value)) depth++;
    if (/^[)\]}]$/.test(value)) depth--;
    atLineStart = false;
  }
  return statements;
}

/**
 * Without what follows a written type: the initialiser of `const a: T = …`, and the body of `(…): T {…}` or
 * `(…): T => …`.
 */
function shownPart(tokens: string[]): string[] {
  const start = tokens.findIndex((token) => !MODIFIER.test(token));
  if (tokens.slice(0, start).some((token) => token === 'type' || token === 'interface')) return tokens;
  if (tokens[start + 1] === ':' && tokens.includes('=')) return tokens.slice(0, tokens.indexOf('='));
  const shown: string[] = [];
  let [depth, typedAt, hiddenAt] = [0, -1, -1];
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1] ?? '';
    if (hiddenAt < 0 && token === ':' && previous === ')') typedAt = depth;
    const opensBody = token === '=>' || (token === '{' && !/^([:|&<,]|is)$/.test(previous));
    if (hiddenAt < 0 && depth === typedAt && opensBody) [hiddenAt, typedAt] = [depth, -1];
    if (hiddenAt < 0) shown.push(token);
    if (/^[([{]$/.test(token)) depth++;
    if (/^[)\]}]$/.test(token)) depth--;
    if (depth < hiddenAt || (depth === hiddenAt && /^[};,]$/.test(token))) hiddenAt = -1;
  }
  return shown;
}

export function exportsSchemaTypes(text: Text): boolean {
  const isSpecifier = (token: string) => token.startsWith(IMPORT_PREFIX, 1) && /^['"]/.test(token);
  const statements = statementsOf(text);
  const names = new Set<string>();
  for (const tokens of statements.filter((each) => each[0] === 'import' && each.some(isSpecifier)))
    for (const [index, token] of tokens.entries())
      if (/^[\w$]+$/.test(token) && !/^(import|type|as|from)$/.test(token) && tokens[index + 1] !== 'as')
        names.add(token);
  const others = statements.filter((tokens) => tokens[0] !== 'import').map(shownPart);
  // A property of that name is another thing.
  const mentions = (tokens: string[]) =>
    tokens.some(
      (token, at) =>
        isSpecifier(token) ||
        (names.has(token) && tokens[at - 1] !== '.' && tokens[at + 1] !== ':' && !isPlainIs(tokens, at)),
    );
  for (let known = -1; known < names.size; ) {
    known = names.size;
    for (const tokens of others)
      if (STARTS_STATEMENT.test(tokens[0] ?? '') && mentions(tokens))
        names.add(tokens.find((token) => !MODIFIER.test(token)) ?? '');
  }
  return others.some((tokens) => tokens[0] === 'export' && mentions(tokens));
}

/** The `is` of `value is T`, which is TypeScript's own. */
function isPlainIs(tokens: string[], at: number): boolean {
  return tokens[at] === 'is' && /^[\w$]+$/.test(tokens[at + 1] ?? '') && tokens[at + 1] !== 'as';
}
