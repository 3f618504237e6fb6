/** JavaScript source. Text becomes `Code` only through this file, so whatever a schema holds is escaped. */
export class Code {
  /** @param opposite for a condition, the text of its negation, if that is better than a `!` before it */
  constructor(
    readonly text: string,
    readonly opposite?: string,
  ) {}
}

const UNSAFE = /[<\u2028\u2029]/g;
export const escapeUnit = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function literalText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value).replace(UNSAFE, escapeUnit);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  if (typeof value !== 'object') return 'undefined';
  if (value instanceof Code) return value.text;
  if (Array.isArray(value)) return `[${value.map(literalText).join(', ')}]`;
  const members = Object.entries(value).map(([key, member]) => {
    // Only as a computed key is `__proto__` an ordinary one.
    return `${key === '__proto__' ? '["__proto__"]' : literalText(key)}: ${literalText(member)}`;
  });
  return `{${members.join(', ')}}`;
}

/** Builds code. A value that is not `Code` already goes in as a literal. */
export function code(parts: TemplateStringsArray, ...values: unknown[]): Code {
  let text = parts[0] as string;
  for (let index = 0; index < values.length; index++) text += literalText(values[index]) + parts[index + 1];
  return new Code(text);
}

export function identifier(name: string): Code {
  if (!/^[A-Za-z_$][\w$]*$/.test(name)) throw new TypeError(`Not an identifier: ${name}`);
  return new Code(name);
}

export function join(parts: Code[], separator: ', ' | ' && ' | ' || ' | ' + ' | ' | ' | '\n' | '\n\n'): Code {
  return new Code(parts.map((part) => part.text).join(separator));
}

export const TRUE: Code = /* @__PURE__ */ new Code('true');
export const FALSE: Code = /* @__PURE__ */ new Code('false');

// A condition binds at least as tightly as `&&`, so it can be put into another without brackets.
// Constants and negations are folded here, not left to minifiers: webpack 5.114's gets `!(!(a !== b) || false)` wrong.

export function and(conditions: Code[]): Code {
  if (conditions.includes(FALSE)) return FALSE;
  const needed = conditions.filter((condition) => condition !== TRUE);
  return needed.length > 1 ? join(needed, ' && ') : (needed[0] ?? TRUE);
}

export function or(conditions: Code[]): Code {
  const needed = conditions.filter((condition) => condition !== FALSE);
  return needed.length > 1 ? code`(${join(needed, ' || ')})` : (needed[0] ?? FALSE);
}

export function not(condition: Code): Code {
  if (condition === TRUE || condition === FALSE) return condition === TRUE ? FALSE : TRUE;
  return new Code(condition.opposite ?? `!(${condition.text})`, condition.text);
}

export function same(left: Code, right: unknown): Code {
  const text = literalText(right);
  return new Code(`${left.text} === ${text}`, `${left.text} !== ${text}`);
}

export function isDefined(value: Code): Code {
  return not(same(value, undefined));
}

/** `head { statements }`. */
export function block(head: Code, statements: Code[]): Code {
  return code`${head} {\n${join(statements, '\n')}\n}`;
}

/** An `if`, or nothing when there is nothing to do. */
export function when(condition: Code, statements: Code[]): Code[] {
  if (!statements.length || condition === FALSE) return [];
  return condition === TRUE ? statements : [block(code`if (${condition})`, statements)];
}

/** Reads an object's member, but never one that all objects inherit. */
export function memberOf(object: Code, name: string): Code {
  if (name in Object.prototype) return code`(Object.hasOwn(${object}, ${name}) ? ${object}[${name}] : undefined)`;
  return /^[A-Za-z_]\w*$/.test(name) ? code`${object}.${identifier(name)}` : code`${object}[${name}]`;
}

/** Source for people to read. No literal spans lines, so a line's first and last characters tell its depth. */
export function indent({ text }: Code): string {
  let depth = 0;
  const lines = text.split('\n').map((line) => {
    if (line.startsWith('}')) depth--;
    const indented = line && '  '.repeat(depth) + line;
    if (line.endsWith('{')) depth++;
    return indented;
  });
  return `${lines.join('\n')}\n`;
}
