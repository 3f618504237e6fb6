import type { Node } from '../../link/node.js';

/** A schema's description as a doc comment, with a line break after it. */
export function docComment(node: Node, more: string[] = []): string {
  const text = [node.written('description'), node.written('title')].find((each) => typeof each === 'string') as
    | string
    | undefined;
  const fallback = node.written('default');
  const lines = [
    ...(text?.trim() ? text.trim().split(/\r\n?|[\n\u2028\u2029]/) : []),
    ...more,
    ...(fallback === undefined ? [] : [`@default ${JSON.stringify(fallback)}`]),
    ...(node.written('deprecated') === true ? ['@deprecated'] : []),
  ].map((line) => line.replaceAll('*/', '*\\/').trimEnd());
  if (lines.length < 2) return lines.length ? `/** ${lines[0]} */\n` : '';
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

export const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');
