import jsTokens from 'js-tokens';
import type { Text } from './text.js';

export const IMPORT_PREFIX = 'schema:';

const SCRIPT = /(<script\b[^>]*>)([\s\S]*?)<\/script>|^(\s*---)([\s\S]*?)^---/gm;

/** The parts of a file that are code, each with its offset: all of it, or a component's scripts and front matter. */
function scriptsIn({ content, file }: Text): [code: string, offset: number][] {
  if (!/\.(vue|svelte|astro|html)$/.test(file)) return [[content, 0]];
  return Array.from(content.matchAll(SCRIPT), (match) => [
    match[2] ?? match[4]!,
    match.index + (match[1] ?? match[3]!).length,
  ]);
}

export interface Import {
  specifier: string;
  /** Where it stands, with its quotes. */
  offset: number;
  length: number;
  /** Whether it takes only types, so that nothing is loaded for it. */
  typesOnly: boolean;
}

/** `import type …`, and `import { type A, type B }`. */
const TYPES_ONLY = /^\w+ (type (?!from$|,)|\{ (type [^,}]*, )*(type [^,}]*)?\} from$)/;

/** The specifiers that a source file imports or requires. Comments and other strings do not count. */
export function importsIn(text: Text): Import[] {
  const found: Import[] = [];
  for (const [code, start] of scriptsIn(text)) {
    let offset = start;
    const tokens = Array.from(tokensOfScript(code, text.file), (token) => {
      offset += token.value.length;
      return { ...token, offset: offset - token.value.length };
    }).filter(({ type }) => !isBlank(type));
    const valueAt = (index: number) => tokens[index]?.value ?? '';
    let statement = 0;
    for (const [index, { type, value, offset }] of tokens.entries()) {
      if (value === 'import' || value === 'export') statement = index;
      if (type !== 'StringLiteral' && type !== 'NoSubstitutionTemplate') continue;
      const each = { specifier: value.slice(1, -1).replace(/\\(['"\\/])/g, '$1'), offset, length: value.length };
      const isCall =
        valueAt(index - 1) === '(' && /^(import|require)$/.test(valueAt(index - 2)) && valueAt(index - 3) !== '.';
      if (type === 'StringLiteral' && /^(from|import)$/.test(valueAt(index - 1)))
        found.push({
          ...each,
          typesOnly: TYPES_ONLY.test(
            tokens
              .slice(statement, index)
              .map((token) => token.value)
              .join(' '),
          ),
        });
      // An argument that goes on, as with `+`, is no specifier.
      else if (isCall && /^[),]$/.test(valueAt(index + 1)))
        found.push({ ...each, typesOnly: valueAt(index + 3) === 'Data' });
    }
  }
  return found;
}

/** In a `.ts` file, `<` begins a type and never an element. */
export function tokensOfScript(code: string, file: string): Iterable<{ type: string; value: string }> {
  return /\.[cm]?ts$/.test(file) ? jsTokens(code) : jsTokens(code, { jsx: true });
}

export const isBlank = (tokenType: string): boolean => /Comment|WhiteSpace|LineTerminator/.test(tokenType);
