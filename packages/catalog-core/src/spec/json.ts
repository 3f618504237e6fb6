/** A schema written as an object of keywords. */
export type SchemaObject = { [keyword: string]: unknown };

/** A JSON Schema. */
export type Schema = SchemaObject | boolean;

/** Anything that holds a schema, including values whose type is an interface or a builder's result. */
export type SchemaInput = object | boolean;

/** Whether a value is neither an object nor an array, so that `===` compares it. */
export const isPlainValue = (value: unknown): boolean => typeof value !== 'object' || !value;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

/** Whether a value is an object all of whose members pass a test. */
export function isMapOf(value: unknown, test: (member: unknown) => unknown): boolean {
  return isObject(value) && Object.values(value).every(test);
}

export function isSchema(value: unknown): value is Schema {
  return typeof value === 'boolean' || isObject(value);
}

/** Assigns a member so that `__proto__` is a key like any other. */
export function setMember(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Equality of JSON values: the order of keys does not count. */
export function equal(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
  if (Array.isArray(left))
    return Array.isArray(right) && left.length === right.length && left.every((item, at) => equal(item, right[at]));
  if (Array.isArray(right)) return false;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && equal(left[key as never], right[key as never]))
  );
}

/** A deep copy of a JSON value. */
export function clone<Value>(value: Value): Value {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(clone) as Value;
  const copy = {};
  for (const key in value) setMember(copy, key, clone(value[key]));
  return copy as Value;
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Gives the digits with which a number was written. */
export type Spell = (number: number) => string | undefined;

/** The digits of a number that is too large for a double to hold exactly, where they are known. */
export function exactDigits(value: unknown, spell?: Spell): string | undefined {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? spell?.(value) : undefined;
}

/**
 * The text of every JSON file that is written.
 * @param spell the digits with which a number was written, for one too large for JavaScript to hold exactly
 */
export function stringify(value: unknown, spell?: Spell): string {
  const mark = `number ${Math.random()} `;
  const marked = (_: string, each: unknown): unknown => {
    const digits = exactDigits(each, spell);
    return digits ? mark + digits : each;
  };
  return `${JSON.stringify(value, spell && marked, 2).replace(new RegExp(`"${mark}(.*?)"`, 'g'), '$1')}\n`;
}
