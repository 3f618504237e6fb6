import type { ValidationError } from '../validator.js';
import { type Explained, SUMMARY } from './repairs.js';
import { allowedBy, copied, isSameLine } from './summaries.js';

/** Up to here, comparing all pairs is quicker than building a set. */
const MOST_PAIRED = 64;

let overlaps = 0;

/** Passes on the errors of a schema in which two ways lead to one value. Only after that can there be repeats. */
export function mayOverlap(errors: Explained[]): Explained[] {
  overlaps++;
  return errors;
}

export const overlapCount = (): number => overlaps;

/** Whether an error says nothing beside another at its value: it is the same line, or a wider list of values. */
function isCoveredBy(error: Explained, other: Explained, isEarlier: boolean): boolean {
  // One place has one value, and locations are costly to read.
  if (!Object.is(error.value, other.value)) return false;
  if (isSameLine(error, other)) return isEarlier;
  const own = allowedBy(error);
  const others = own && allowedBy(other);
  return (
    !!others &&
    others.length < own.length &&
    error.instanceLocation === other.instanceLocation &&
    others.every((value) => own.includes(value))
  );
}

/** Most lists need nothing done, which this tells without reading any text. */
function isPlain(errors: Explained[]): boolean {
  for (let index = 0; index < errors.length; index++) {
    const { value, cause, message, [SUMMARY]: summary } = errors[index]!;
    if (summary || Number.isNaN(value)) return false;
    for (let at = 0; at < index; at++) {
      const other = errors[at]!;
      const isAlike = other.value === value && (other.cause === cause || !cause || !other.cause);
      if (isAlike && (other.message.length === message.length || (allowedBy(other) && allowedBy(errors[index]!))))
        return false;
    }
  }
  return true;
}

/** Errors as they are handed out: each line once, and no list of values beside a narrower one. */
export function distinctErrors(errors: Explained[]): ValidationError[] {
  const lines = errors.length > MOST_PAIRED ? new Set<string>() : undefined;
  if (!lines && isPlain(errors)) return errors;
  const isNeeded = (error: Explained, index: number) =>
    lines
      ? lines.size < lines.add(`${error.instanceLocation} ${error.message}`).size
      : !errors.some((other, at) => at !== index && isCoveredBy(error, other, at < index));
  return errors.filter(isNeeded).map((error) => (error[SUMMARY] ? copied(error) : error));
}
