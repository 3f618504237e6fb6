// Reads what a form sends as plain data, before the schema converts it.

import { cached } from '../../spec/collections.js';
import { isObject } from '../../spec/json.js';
import { guarded, tooDeep } from './limits.js';

/** `FormData` and `URLSearchParams`, of any realm or library. */
interface Fields {
  getAll: unknown;
  forEach(visit: (value: unknown, name: string) => void): void;
}

/** The values of one field, and the fields below it, by the parts of their names. */
interface Field {
  values: unknown[];
  below: Map<string, Field>;
  isList?: boolean;
}

const newField = (): Field => ({ values: [], below: new Map() });

/** What a text field, a number field and a file field give when they are left alone. */
function isBlank(value: unknown): boolean {
  const file = value as
    | { name?: unknown; size?: unknown; arrayBuffer?: unknown; item?: unknown; length?: unknown }
    | undefined;
  if (typeof file?.item === 'function') return file.length === 0;
  return value === '' || Number.isNaN(value) || (typeof file?.arrayBuffer === 'function' && !file.size && !file.name);
}

const NESTED_NAME = /^([^.[\]]+)((?:\.[^.[\]]+|\[[^[\]]*\]){1,32})$/;

/** The lists that have been made of fields with numbers for names, each with the object that it may stand for. */
const keyed = /* @__PURE__ */ new WeakMap<object, object>();

/** For where the schema wants an object: `quantity[17]` is then a property. */
export const withKeys = (value: unknown): unknown => keyed.get(value as object) ?? value;

function valueOfField({ values, below, isList }: Field): unknown {
  if (!below.size) return values.length > 1 || (isList && values.length) ? values : values[0];
  const members = [...below].map(([name, field]) => [name, valueOfField(field)] as const);
  const object = Object.fromEntries(members.filter(([, value]) => value !== undefined));
  // If both a value and fields below it were sent, neither is dropped: the schema will refuse them.
  if (!members.every(([name]) => /^\d+$/.test(name))) return values.length ? [...values, object] : object;
  // Indexes give the order and leave no holes, so that a large one costs nothing. A blank keeps the next in its place.
  const items = members.sort(([left], [right]) => Number(left) - Number(right)).map(([, value]) => value);
  const list = items.slice(0, items.findLastIndex((item) => item !== undefined) + 1).map((item) => item ?? '');
  keyed.set(list, object);
  return values.length ? [...values, ...list] : list;
}

function readFields(fields: Fields, declared: string[]): unknown {
  const root = newField();
  fields.forEach((value, name) => {
    const [, first = '', rest = ''] = (!declared.includes(name) && NESTED_NAME.exec(name)) || [];
    // No lookbehind here: a browser without it refuses the whole file, and no transpiler removes it.
    const steps = (rest.match(/\[[^[\]]+|\.[^.[\]]+/g) ?? []).map((step) => step.slice(1));
    const parts = declared.includes(first) ? [first, ...steps] : [name];
    const field = parts.reduce((outer, part) => cached(outer.below, part, newField), root);
    field.isList ||= declared.includes(first) && name.endsWith('[]');
    if (!isBlank(value)) field.values.push(value);
  });
  return Object.fromEntries(
    [...root.below].map(([name, field]) => [name, valueOfField(field)]).filter(([, value]) => value !== undefined),
  );
}

function withoutBlanks(value: unknown, levels: number, maxDepth: number): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (levels > maxDepth) tooDeep(maxDepth);
  if (Array.isArray(value)) return value.map((item) => withoutBlanks(item, levels + 1, maxDepth));
  // The parsers of query strings make objects that inherit from an empty one.
  const prototype = Object.getPrototypeOf(value);
  if (prototype && Object.getPrototypeOf(prototype) && 'toString' in value) return value;
  const members = Object.entries(value).filter(([, member]) => !isBlank(member));
  return Object.fromEntries(members.map(([name, member]) => [name, withoutBlanks(member, levels + 1, maxDepth)]));
}

/**
 * @param declared the names of the schema's own properties. A field such as `home.city` is nested if it begins with
 * one.
 */
export function readForm(input: unknown, declared: string[], maxDepth: number): unknown {
  const isFields = typeof (input as Fields | undefined)?.getAll === 'function';
  return isFields ? readFields(input as Fields, declared) : guarded(maxDepth, () => withoutBlanks(input, 0, maxDepth));
}

/** Whether a value is a section of a form in which nothing was filled in. */
export function isSkipped(value: unknown): boolean {
  const isEmpty = (member: unknown) =>
    member === false ||
    member === null ||
    member === undefined ||
    isSkipped(member) ||
    (Array.isArray(member) && !member.length);
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every(isEmpty);
}
