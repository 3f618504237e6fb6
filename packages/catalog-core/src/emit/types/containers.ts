// The type of an object or an array that several schemas describe together.

import { staticallyEvaluated } from '../../link/evaluated.js';
import { inPlaceClosure } from '../../link/graph.js';
import { propertyNamesIn } from '../../link/members.js';
import type { Edge, Node } from '../../link/node.js';
import { firstOf } from '../../spec/collections.js';
import { docComment } from './comments.js';
import { type Conjunction, conjunction, evaluatorsOf, propertyOf } from './conjunctions.js';
import { keyword, type Member, NEVER, type Type, UNKNOWN, union } from './type-tree.js';

export interface TypeOptions {
  /** An object that names its properties gets no catch-all index signature. */
  closedTypes?: boolean | undefined;
  /** `readOnly` properties are `readonly`. */
  readonly?: boolean;
}

export interface Context extends TypeOptions {
  isOutput: boolean;
  /** The type of a member to which some schemas apply. */
  typeOf(nodes: Node[], isOutput: boolean): Type;
}

/** `{}` has these in TypeScript, and so does any object at run time. */
const INHERITED = /^(constructor|toString|toLocaleString|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$/;
const EVERY_NAME = /^\^?(\.[*+]|\(\.[*+]\))?$|^\^?(\.[*+]|\(\.[*+]\))\$$|^\.$/;
const NAME_PREFIX = /^\^((?:[\w@:-]|\\[./$-])+)(?:\.[*+]\$?)?$/;

/** What one schema says of the properties that have no name in it. */
interface Others {
  /** It says nothing of these, though they have no name in it. */
  spared: string[];
  /** Its own, and those by which its subschemas may evaluate a name. */
  patterns: Edge[];
  /** The schema for every name, if one of its own patterns matches them all. */
  every: Node | undefined;
  rest: Node | undefined;
}

function othersOf(node: Node, nodes: Node[]): Others {
  const patterns = node.edgesOf('patternProperties');
  const every = patterns.find((edge) => EVERY_NAME.test(`${edge.key}`))?.node;
  const unevaluated = 'additionalProperties' in node.keywords ? undefined : node.edgeOf('unevaluatedProperties');
  if (!unevaluated) return { spared: [], patterns, every, rest: node.edgeOf('additionalProperties')?.node };
  const evaluators = evaluatorsOf(node, nodes);
  const takesAll = evaluators
    .slice(1)
    .some(({ keywords }) => 'additionalProperties' in keywords || 'unevaluatedProperties' in keywords);
  return {
    spared: propertyNamesIn(evaluators),
    every,
    patterns: takesAll ? patterns : evaluators.flatMap((each) => each.edgesOf('patternProperties')),
    rest: takesAll ? undefined : unevaluated.node,
  };
}

function memberOf(nodes: Node[], name: string, all: Others[], context: Context): Member {
  const own = propertyOf(nodes, name);
  const schemas = own.length
    ? own
    : all.flatMap(({ spared, patterns, rest }) => (rest && !patterns.length && !spared.includes(name) ? rest : []));
  const described = conjunction(
    nodes.flatMap((node) => node.edgesOf('properties')).flatMap((edge) => (edge.key === name ? edge.node : [])),
  ).nodes;
  const fallback = context.isOutput ? firstOf(described, (node) => node.written('default')) : undefined;
  // A default inside a schema that recurs is filled in as it is written.
  const staysAsWritten = typeof fallback === 'object' && described.some((node) => node.height === Infinity);
  const type = context.typeOf(schemas, context.isOutput && !staysAsWritten);
  const optional = fallback === undefined && !nodes.some((node) => node.required().includes(name));
  return {
    name,
    optional,
    type: optional && INHERITED.test(name) ? union([type, keyword('globalThis.Function')]) : type,
    readonly: Boolean(context.readonly) && described.some((node) => node.written('readOnly') === true),
    comment: firstOf(own, (node) => docComment(node) || undefined) ?? '',
  };
}

/** The index signatures, before the members' types are added to them. */
function signaturesOf(
  all: Others[],
  hasNames: boolean,
  context: Context,
): [key: string, type: Type, prefix?: string][] {
  const typeOf = (nodes: Node[]) => context.typeOf(nodes, context.isOutput);
  const catchAll = all.flatMap(({ patterns, every, rest }) => every ?? (patterns.length ? [] : (rest ?? [])));
  const limited = all.find(
    ({ patterns, rest }) => patterns.length && (rest ? !rest.acceptsAll() : context.closedTypes),
  );
  const type = typeOf(catchAll);
  if (type !== UNKNOWN || !limited)
    return type === UNKNOWN && context.closedTypes && hasNames ? [] : [['string', type]];

  const rest = limited.rest ? typeOf([limited.rest]) : NEVER;
  const prefixes = limited.patterns.map((edge) => NAME_PREFIX.exec(`${edge.key}`)?.[1]?.replaceAll('\\', ''));
  const types = limited.patterns.map((edge) => typeOf([edge.node]));
  // Programs rely on an open type taking any name here, so only a closed one may be narrower.
  const byPrefix =
    context.closedTypes &&
    rest === NEVER &&
    prefixes.every((prefix) => prefix && !prefix.includes('$')) &&
    new Set(prefixes).size === prefixes.length;
  return byPrefix
    ? prefixes.map((prefix, index) => [`\`${prefix}\${string}\``, types[index]!, prefix!])
    : [['string', union([...types, rest])]];
}

export function objectType(whole: Conjunction, context: Context): Type & { kind: 'object' } {
  const { nodes } = whole;
  const all = nodes.map((node) => othersOf(node, nodes));
  const declared = propertyNamesIn(nodes);
  const signatures = signaturesOf(all, declared.length > 0, context).filter(([, type]) => type !== NEVER);
  const isOpen = signatures.some(([key, type]) => key === 'string' && type === UNKNOWN);
  // Where no signature admits them, the properties that a condition or a dependent schema declares need a place.
  const conditional = isOpen
    ? []
    : [...all.flatMap(({ spared }) => spared), ...(context.closedTypes ? conditionalNames(whole) : [])];
  const names = new Set([...declared, ...nodes.flatMap((node) => node.required()), ...conditional]);
  const members = [...names].map((name) => memberOf(nodes, name, all, context));
  if (!members.length && !signatures.length) return { kind: 'object', members, signatures: [['string', NEVER]] };

  // Every property has to fit an index signature as well.
  const widened = signatures.map(([key, type, prefix = '']): [string, Type] => {
    const covered = members.filter(({ name }) => name.startsWith(prefix));
    return [
      key,
      union([type, ...covered.flatMap((member) => [member.type, ...(member.optional ? [keyword('undefined')] : [])])]),
    ];
  });
  return { kind: 'object', members, signatures: widened };
}

/** The names that are declared by the subschemas that apply only to some objects, and that no choice has settled. */
function conditionalNames({ nodes, settled, unmade = [] }: Conjunction): string[] {
  const edges = nodes.flatMap((node) =>
    node.edges.filter(
      ({ keyword }) =>
        keyword.startsWith('depend') || (/^(if|then|else)$/.test(keyword) && !settled.has(node.edgeOf('if'))),
    ),
  );
  return propertyNamesIn(inPlaceClosure([...edges.map((edge) => edge.node), ...unmade]));
}

export function arrayType(nodes: Node[], context: Context): Type {
  const lists = nodes.map((node) => {
    const { prefix, rest } = node.items();
    const evaluated = rest ? undefined : node.edgeOf('unevaluatedItems') && staticallyEvaluated(node, 'array');
    return evaluated?.all === false
      ? { prefix, rest: node.edgeOf('unevaluatedItems'), from: evaluated.keys.length }
      : { prefix, rest, from: prefix.length };
  });
  const bound = (name: string, pick: typeof Math.max, start: number) =>
    pick(start, ...nodes.flatMap(({ keywords }) => (keywords[name] ?? []) as number));
  const [least, most] = [bound('minItems', Math.max, 0), bound('maxItems', Math.min, Infinity)];
  const length = Math.max(0, ...lists.map(({ from }) => from));
  const typeAt = (index: number) =>
    context.typeOf(
      lists.flatMap(({ prefix, rest, from }) => (prefix[index] ?? (index < from ? undefined : rest))?.node ?? []),
      context.isOutput,
    );
  const prefix = Array.from({ length: Math.min(length, most) }, (_, index) => typeAt(index));
  return { kind: 'array', prefix, required: least, rest: length && most <= length ? NEVER : typeAt(length) };
}
