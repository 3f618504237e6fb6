// Coercion and defaults. They make a new value, which the ordinary verdict then judges; nothing is changed in place.

import { staticallyEvaluated } from '../link/evaluated.js';
import { closureOf } from '../link/graph.js';
import { defaultOf } from '../link/members.js';
import { type Edge, isReference, type Node } from '../link/node.js';
import { allowedTypes } from './branches.js';
import { and, block, type Code, code, join, memberOf, not, or, when } from './code.js';
import type { CompilationUnit } from './compilation-unit.js';
import { isOneOf, isType, matches } from './conditions.js';
import { untouchedFields } from './form-fields.js';
import { KEY } from './keywords/objects.js';
import { isAmong } from './keywords/unevaluated.js';
import { hasMember } from './keywords/validation.js';
import { choiceOf } from './outlines.js';
import { leadsToRepeats } from './repetition.js';
import type { Settings } from './settings.js';

/** One way of converting, and the unit that its functions are written in. */
export interface Conversion extends Pick<Settings, 'coerce' | 'defaults'> {
  unit: CompilationUnit;
  variant: 'convert' | 'convertForm';
}

/** As the settings say, or as a form needs it whatever they say. */
export function conversionOf(unit: CompilationUnit, variant: Conversion['variant']): Conversion {
  const { coerce, defaults } = variant === 'convert' ? unit.settings : ({ coerce: 'form', defaults: true } as const);
  return { unit, variant, coerce, defaults };
}

const DATA = /* @__PURE__ */ code`data`;

function wantsObject(node: Node): boolean {
  const types = allowedTypes(node);
  const has = (pattern: RegExp) => node.edges.some(({ keyword }) => pattern.test(keyword));
  return types ? types.includes('object') && !types.includes('array') : has(/properties$/i) && !has(/items$/i);
}

function coerced(how: Conversion, node: Node, given: Code): Code {
  const { unit } = how;
  const value = how.coerce === 'form' && wantsObject(node) ? code`${unit.helper('withKeys')}(${given})` : given;
  const types = how.coerce && allowedTypes(node);
  if (!types || (types.length === 1 && types[0] === 'object')) return value;
  const to = (wanted: string[]) =>
    code`${unit.helper(how.coerce === 'form' ? 'coerceField' : 'coerce')}(${value}, ${wanted}, ${how.coerce !== true})`;
  const values = types.length > 1 && types.includes('string') ? node.values() : undefined;
  if (!values) return to(types);
  // Being a string does not make it one of the values.
  return code`typeof ${value} === "string" && ${not(isOneOf(unit, values, value))} ? ${to(types.filter((type) => type !== 'string'))} : ${to(types)}`;
}

/** Whether converting by a schema can meet one value many times, or go on for ever. */
export function needsMemory(node: Node): boolean {
  return node.height === Infinity || leadsToRepeats(node);
}

/** `target = converted(target)`, or nothing if the schema would leave it as it is. */
function update(how: Conversion, { keyword, node }: Edge, target: Code): Code[] {
  const { unit } = how;
  if (!node.edges.length) {
    const converted = coerced(how, node, target);
    return converted === target ? [] : [code`${target} = ${converted};`];
  }
  const name = unit.functionFor(node, how.variant);
  const values = join([target, ...unit.depthFor(node, target !== DATA)], ', ');
  // Ways through a schema meet, and close into circles, only at the targets of refs.
  return isReference(keyword) && needsMemory(node)
    ? [code`${target} = ${unit.helper('convertOnce')}(${name}, ${values});`]
    : [code`${target} = ${name}(${values});`];
}

function copyData(how: Conversion, copy: Code): Code {
  const { unit } = how;
  return code`data = ${how.defaults ? code`${unit.helper('asCopy')}(data, ${copy})` : copy};`;
}

/**
 * A default is converted like data, so the defaults inside it are filled in too. Where the schema recurs that would
 * never end, so those go in last, as they are written.
 */
function fillDefaults(how: Conversion, node: Node): { first: Code[]; last: Code[] } {
  const { unit } = how;
  const { defaults } = how;
  const nodes = defaults === 'required' ? node.withConjuncts() : defaults ? [node] : [];
  const required = new Set(nodes.flatMap((each) => each.required()));
  const statements = { first: [] as Code[], last: [] as Code[] };
  for (const { key, node: property } of nodes.flatMap((each) => each.edgesOf('properties'))) {
    const name = key as string;
    const value = defaultOf(property);
    if (value === undefined || (defaults === 'required' && !required.has(name))) continue;
    const recurs = typeof value === 'object' && property.height === Infinity && closureOf([property]).includes(node);
    const filling = typeof value === 'object' && value ? code`${unit.helper('asDefault')}(${value})` : value;
    const fill =
      name in Object.prototype
        ? copyData(how, code`{...data, [${name}]: ${filling}}`)
        : code`${memberOf(DATA, name)} = ${filling};`;
    statements[recurs ? 'last' : 'first'].push(code`if (${not(hasMember(DATA, name))}) ${fill}`);
  }
  return statements;
}

function convertMembers(how: Conversion, node: Node): Code[] {
  const { unit } = how;
  const named = node.edgesOf('properties');
  const patterned = node
    .edgesOf('patternProperties')
    .map((edge) => ({ edge, matched: matches(unit, edge.key as string, KEY) }));
  const member = code`data[key]`;
  const others = (keyword: string, isTaken: () => Code) =>
    node.edgesOf(keyword).flatMap((edge) => when(not(isTaken()), update(how, edge, member)));
  const evaluated = 'unevaluatedProperties' in node.keywords ? staticallyEvaluated(node, 'object') : undefined;
  const loop = [
    ...patterned.flatMap(({ edge, matched }) => when(matched, update(how, edge, member))),
    ...others('additionalProperties', () =>
      or([
        isOneOf(
          unit,
          named.map((edge) => edge.key),
          KEY,
        ),
        ...patterned.map((each) => each.matched),
      ]),
    ),
    ...(evaluated && !evaluated.all ? others('unevaluatedProperties', () => isAmong(unit, evaluated, KEY)) : []),
  ];
  const { first, last } = fillDefaults(how, node);
  const statements = [
    ...(how.coerce === 'form' ? untouchedFields(unit, node) : []),
    ...first,
    ...named.flatMap((edge) => when(hasMember(DATA, edge.key as string), update(how, edge, code`data[${edge.key}]`))),
    ...(loop.length ? [block(code`for (const key in data)`, loop)] : []),
    ...last,
  ];
  return statements.length
    ? when(code`${unit.helper('isRecord')}(data)`, [copyData(how, code`{...data}`), ...statements])
    : [];
}

function convertItems(how: Conversion, node: Node): Code[] {
  const { prefix, rest } = node.items();
  const evaluated = 'unevaluatedItems' in node.keywords ? staticallyEvaluated(node, 'array') : undefined;
  const others = evaluated?.all === false ? node.edgeOf('unevaluatedItems') : rest;
  const from = evaluated?.all === false ? evaluated.keys.length : prefix.length;
  const loop = others ? update(how, others, code`data[index]`) : [];
  const statements = [
    ...prefix.flatMap((edge, index) => when(code`data.length > ${index}`, update(how, edge, code`data[${index}]`))),
    ...(loop.length ? [block(code`for (let index = ${from}; index < data.length; index++)`, loop)] : []),
  ];
  return statements.length ? when(isType('array', DATA), [copyData(how, code`[...data]`), ...statements]) : [];
}

function convertConditionals(how: Conversion, node: Node): Code[] {
  const { unit } = how;
  const updates = (keyword: string) => node.edgesOf(keyword).flatMap((edge) => update(how, edge, DATA));
  const unions = ['anyOf', 'oneOf'].flatMap((keyword) => {
    const branches = node
      .edgesOf(keyword)
      .map((edge) => (['is', how.variant, 'report'] as const).map((variant) => unit.functionFor(edge.node, variant)));
    if (!branches.length) return [];
    const choice = unit.constant('choice', code`${choiceOf(node, keyword)}`);
    const values = join([DATA, code`${branches}`, choice, ...unit.depthFor(node, false)], ', ');
    return code`data = ${unit.helper('chooseBranch')}(${values});`;
  });
  const conditionals = node.edgesOf('if').map(({ node: condition }) => {
    const test = unit.verdictOn(condition, DATA, false);
    return block(code`${block(code`if (${test})`, updates('then'))} else`, updates('else'));
  });
  const dependents = [...node.edgesOf('dependencies'), ...node.edgesOf('dependentSchemas')].flatMap((edge) =>
    when(and([isType('object', DATA), hasMember(DATA, edge.key as string)]), update(how, edge, DATA)),
  );
  return [...unions, ...conditionals, ...dependents];
}

export function writeConversion(how: Conversion, node: Node, name: Code): Code {
  const { unit } = how;
  const converted = coerced(how, node, DATA);
  const parameters = join([DATA, ...(unit.countsDepth(node) ? [code`depth`] : [])], ', ');
  // A condition on a form's field can be judged only once that is converted.
  const rank = (edge: Edge) => Number(how.coerce === 'form' && 'if' in edge.node.keywords);
  const conjuncts = node.conjuncts().toSorted((left, right) => rank(left) - rank(right));
  return block(code`function ${name}(${parameters})`, [
    ...unit.depthGuard(node),
    ...(converted === DATA ? [] : [code`data = ${converted};`]),
    ...convertMembers(how, node),
    ...convertItems(how, node),
    ...conjuncts.flatMap((edge) => update(how, edge, DATA)),
    ...convertConditionals(how, node),
    code`return data;`,
  ]);
}
