/** Freezes a value all the way down, so that changing it throws. */
export function frozen(value) {
  if (typeof value === 'object' && value) for (const member of Object.values(value)) frozen(member);
  return Object.freeze(value);
}
