import type { TypeName } from '../../link/shapes.js';

const MOST_LISTED = 10;

/** @param gap what stands before the conjunction */
export function listed(items: string[], conjunction = 'or', gap = ' ', most = MOST_LISTED): string {
  if (items.length > most) return `${items.slice(0, most).join(', ')} ${conjunction} ${items.length - most} more`;
  return items.length > 1
    ? `${items.slice(0, -1).join(', ')}${gap}${conjunction} ${items.at(-1)}`
    : (items[0] ?? 'nothing');
}

export function shown(value: unknown): string {
  const text = JSON.stringify(value) ?? 'undefined';
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

export function typeInWords(type: TypeName): string {
  return type === 'null' ? type : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;
}

export function counted(count: unknown, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function mustBeOneOf(values: unknown[]): string {
  // Those past the end of the list are only counted.
  const distinct = [...new Set(values)].map((value, index) =>
    index < MOST_LISTED || typeof value === 'object' ? shown(value) : value,
  );
  const texts = [...new Set(distinct)] as string[];
  return `must be ${texts.length > 2 ? 'one of ' : ''}${listed(texts)}`;
}

export function mustHave(name: string): string {
  return `must have the property ${shown(name)}`;
}
