/** Whether a value has more than `levels` objects and arrays inside one another, as a circular one has. */
export function nestsDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levels === 0) return true;
  if (Array.isArray(value)) return value.some((item) => typeof item === 'object' && nestsDeeperThan(item, levels - 1));
  for (const key in value) {
    const member = value[key as never];
    if (typeof member === 'object' && nestsDeeperThan(member, levels - 1)) return true;
  }
  return false;
}
