// Ajv ignores the defaults in the alternatives of a choice. The types of a request have them, so they are put in after.

import { closureOf } from '../../link/graph.js';
import { fillsDefaults } from '../../link/members.js';
import type { Node } from '../../link/node.js';
import { setMember } from '../../spec/json.js';
import { member } from '../../spec/pointer.js';

export function hasDefaultsInChoices(root: Node): boolean {
  const alternatives = closureOf([root]).flatMap((node) => [...node.edgesOf('anyOf'), ...node.edgesOf('oneOf')]);
  return closureOf(alternatives.map((edge) => edge.node)).some(fillsDefaults);
}

/** Gives some data the members that only its copy has. It is changed in place, as Ajv does it. */
export function fillFrom(copy: unknown, data: unknown): void {
  if (copy === data || typeof data !== 'object' || !data) return;
  for (const [key, value] of Object.entries(Object(copy))) {
    if (member(data, key) === undefined) setMember(data as Record<string, unknown>, key, value);
    else fillFrom(value, member(data, key));
  }
}
