// Forms have more ways to say "left alone" than an empty string. Which of them are values, only the schema can tell.

import { defaultOf, edgesForProperty } from '../link/members.js';
import type { Node } from '../link/node.js';
import { firstOf } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { allowedTypes, alternativesIn } from './branches.js';
import { and, type Code, code, not, or, same, when } from './code.js';
import type { CompilationUnit } from './compilation-unit.js';
import { hasMember } from './keywords/validation.js';

const mayBe = (node: Node, type: 'boolean' | 'null'): boolean =>
  alternativesIn(node).some((nodes) => firstOf(nodes, allowedTypes)?.includes(type) ?? true);

const needsInput = (node: Node): boolean =>
  node.required().some((name) => edgesForProperty(node, name).every((edge) => defaultOf(edge.node) === undefined));

/** Statements that drop the properties of `data` that stand for nothing, and supply the sections that it needs. */
export function untouchedFields(unit: CompilationUnit, node: Node): Code[] {
  const required = new Set(node.withConjuncts().flatMap((each) => each.required()));
  return node.edgesOf('properties').flatMap(({ key, node: property }) => {
    const name = key as string;
    const field = code`data[${name}]`;
    const nodes = property.withConjuncts();
    const isSection =
      equal(firstOf(nodes, allowedTypes), ['object']) && nodes.some((each) => 'properties' in each.keywords);
    // A section that is valid as it stands has its answers, though they be `false` or `null`.
    const isSkipped = () =>
      and([code`${unit.helper('isSkipped')}(${field})`, not(unit.verdictOn(property, field, true))]);
    // A box that is not checked, a radio group without a choice, and an optional section that was skipped.
    const isAbsent = or([
      ...(mayBe(property, 'boolean') ? [] : [same(field, false)]),
      ...(mayBe(property, 'null') ? [] : [code`${field} === null`]),
      ...(!required.has(name) && nodes.some(needsInput) ? [isSkipped()] : []),
    ]);
    const isSupplied =
      isSection && required.has(name) && defaultOf(property) === undefined && property.height !== Infinity;
    return [
      ...when(isAbsent, [code`delete ${field};`]),
      ...(isSupplied ? when(not(hasMember(code`data`, name)), [code`data = {...data, [${name}]: {}};`]) : []),
    ];
  });
}
