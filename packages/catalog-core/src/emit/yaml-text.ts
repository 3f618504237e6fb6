// YAML that reads the same in versions 1.1 and 1.2, since many tools for APIs know only the first. The library's writer
// leaves characters unescaped that readers drop or refuse, and runs out of stack at depths that we allow.

import { escapeUnit } from '../compile/code.js';
import { exactDigits, type Spell } from '../spec/json.js';

const PLAIN = /^(?!(?:y|n|yes|no|on|off|true|false|null|e[+-]?\d+)$|.* $)[a-z$/][\w $/.,(){}+'-]*$/i;
/** What JSON may hold as it is, and YAML takes for a line break or refuses. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** A longer key has to be announced by a question mark. */
const LONGEST_KEY = 1000;

function quoted(text: string): string {
  return JSON.stringify(text).replace(UNPRINTABLE, escapeUnit);
}

const inOneLine = (text: string): string => (PLAIN.test(text) ? text : quoted(text));

function stringText(text: string, indent: string): string {
  const isBlock =
    text.includes('\n') && !/^\s|[^\S\n]$|\s\n$|[\p{Cs}\p{Zl}\p{Zp}\ufeff\ufffe\uffff]|(?!\n)\p{Cc}/u.test(text);
  return isBlock
    ? `${text.endsWith('\n') ? '|' : '|-'}\n${text.replace(/\n$/, '').replace(/^(?=.)/gm, indent)}`
    : inOneLine(text);
}

/** A JSON value as the text of a YAML file. */
export function yamlText(root: unknown, spell?: Spell): string {
  const lines: string[] = [];
  /** @param lead what stands before the value on its first line: a key, or the dashes of lists */
  const write = (value: unknown, lead: string, indent: string, isAfterKey: boolean): void => {
    const entries =
      typeof value === 'object' && value ? Object.entries(value).filter(([, each]) => each !== undefined) : [];
    if (!entries.length) {
      const text =
        typeof value === 'string'
          ? stringText(value, indent || '  ')
          : // Version 1.1 wants a point before an exponent, and a sign in it.
            (exactDigits(value, spell) ?? JSON.stringify(value)).replace(
              /^(-?\d+)(\.\d+)?e([+-])?/i,
              (_, whole, part = '.0', sign = '+') => `${whole}${part}e${sign}`,
            );
      lines.push(`${lead}${isAfterKey ? ' ' : ''}${text}`);
      return;
    }
    if (isAfterKey) lines.push(lead);
    for (const [index, [name, member]] of entries.entries()) {
      const start = index || isAfterKey ? indent : lead;
      const key = Array.isArray(value) ? undefined : inOneLine(name);
      const head = key === undefined ? '- ' : key.length > LONGEST_KEY ? `? ${key}\n${indent}:` : `${key}:`;
      write(member, start + head, `${indent}  `, key !== undefined);
    }
  };
  write(root, '', '', false);
  return `${lines.join('\n')}\n`;
}
