import type { TypeName } from '../link/shapes.js';
import { isPlainValue } from '../spec/json.js';
import { type Code, code, or, same, TRUE } from './code.js';
import type { CompilationUnit } from './compilation-unit.js';

export function isType(type: TypeName, data: Code): Code {
  switch (type) {
    case 'null':
      return same(data, null);
    case 'array':
      return code`Array.isArray(${data})`;
    case 'object':
      // Not `!== null`: webpack 5.114's minifier gets the negation of that pair wrong.
      return code`typeof ${data} === "object" && !!${data} && !Array.isArray(${data})`;
    case 'integer':
      return code`Number.isInteger(${data})`;
    case 'number':
      return code`Number.isFinite(${data})`;
    default:
      return same(code`typeof ${data}`, type);
  }
}

/** Up to here, comparing one by one is quicker than a set. */
const LONGEST_CHAIN = 8;

export function isOneOf(unit: CompilationUnit, values: unknown[], data: Code): Code {
  const plain = values.filter(isPlainValue);
  const nested = values.filter((value) => typeof value === 'object' && value);
  const conditions =
    plain.length > LONGEST_CHAIN
      ? [code`${unit.constant('values', code`/* @__PURE__ */ new Set(${plain})`)}.has(${data})`]
      : plain.map((value) => same(data, value));
  if (nested.length) {
    conditions.push(
      code`typeof ${data} === "object" && ${unit.constant('values', code`${nested}`)}.some((each) => ${unit.helper('equal')}(each, ${data}))`,
    );
  }
  return or(conditions);
}

const LITERAL = /^(\^?)((?:[\w ,:/@#=-]|\\[./$-])*)(\.\*|\$?)$/;

/**
 * A pattern that finds something in the same strings, with less work. A match may start anywhere, so a leading `.*`
 * only makes a miss take quadratic time; and groups need not capture unless something refers to them.
 */
function lighter(pattern: string): string {
  const trimmed = pattern.replace(/^\.([*+])\??/, (_, times) => (times === '+' ? '.' : ''));
  if (/\\[1-9k]/.test(pattern)) return trimmed;
  return trimmed.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\((?!\?)/gs, (token) => (token === '(' ? '(?:' : token));
}

/** Whether a string matches a pattern. One that only spells out text needs no regular expression. */
export function matches(unit: CompilationUnit, written: string, data: Code): Code {
  const pattern = lighter(written);
  const [literal, start, escaped = '', end] = LITERAL.exec(pattern) ?? [];
  if (literal === undefined) return code`${unit.pattern(pattern)}.test(${data})`;
  const text = escaped.replaceAll('\\', '');
  if (start && end === '$') return same(data, text);
  if (!text) return TRUE;
  return start
    ? code`${data}.startsWith(${text})`
    : end === '$'
      ? code`${data}.endsWith(${text})`
      : code`${data}.includes(${text})`;
}
