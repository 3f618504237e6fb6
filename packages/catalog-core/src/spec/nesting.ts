/** Whether a value has more than `levels` objects and arrays inside one another, as a circular one has. */
export function nestsDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levels === 0) return true;
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof member === 'object' && nestsDeeperThan(member, levels - 1)) return true;
  }
  return false;
}
