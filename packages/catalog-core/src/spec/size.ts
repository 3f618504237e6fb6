import { MAX_CONTAINERS, MAX_NESTING } from './limits.js';

/** The limit on a schema's shape that a value is past, if any. A circular value is past one. */
export function passedLimit(root: unknown): 'nesting' | 'containers' | undefined {
  let containers = 0;
  const fits = (value: unknown, depth: number): boolean => {
    if (typeof value !== 'object' || !value) return true;
    if (depth === MAX_NESTING || ++containers > MAX_CONTAINERS) return false;
    if (Array.isArray(value)) return value.every((item) => fits(item, depth + 1));
    for (const key in value) {
      const member = value[key as never];
      if (typeof member === 'object' && !fits(member, depth + 1)) return false;
    }
    return true;
  };
  return fits(root, 0) ? undefined : containers > MAX_CONTAINERS ? 'containers' : 'nesting';
}
