import jsTokens from 'js-tokens';
import type { Text } from './text.js';

export const IMPORT_PREFIX = 'schema:';

const SCRIPT = /(<script\b[^>]*>)([\s\S]*?)<\/script>|^(\s*---)([\s\S]*?)^---/gm;

/** The parts of a file that are code, each with its offset: all of it, or a component's scripts and front matter. */
function scriptsIn({ content, file }: Text): [code: string, offset: number][] {
  if (!/\.(vue|svelte|astro)$/.test(file)) return [[content, 0]];
  return Array.from(content.matchAll(SCRIPT), (match) => [
    match[2] ?? match[4]!,
    match.index + (match[1] ?? match[3]!).length,
  ]);
}

/** The specifiers that a source file imports or requires, each with its offset. Comments and other strings do not count. */
export function importsIn(text: Text): { specifier: string; offset: number }[] {
  const found: { specifier: string; offset: number }[] = [];
  for (const [code, start] of scriptsIn(text)) {
    let offset = start;
    let before = ['', '', ''];
    let call: (typeof found)[number] | undefined;
    const tokens = /\.[cm]?ts$/.test(text.file) ? jsTokens(code) : jsTokens(code, { jsx: true });
    for (const { type, value } of tokens) {
      offset += value.length;
      if (/Comment|WhiteSpace|LineTerminator/.test(type)) continue;
      // An argument that goes on, as with `+`, is no specifier.
      if (call && /^[),]$/.test(value)) found.push(call);
      call = undefined;
      if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate') {
        const each = { specifier: value.slice(1, -1).replace(/\\(['"\\/])/g, '$1'), offset: offset - value.length };
        if (type === 'StringLiteral' && /^(from|import)$/.test(before[2]!)) found.push(each);
        else if (before[2] === '(' && /^(import|require)$/.test(before[1]!) && before[0] !== '.') call = each;
      }
      before = [before[1]!, before[2]!, value];
    }
  }
  return found;
}
