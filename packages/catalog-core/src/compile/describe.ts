import { inPlaceClosure } from '../link/graph.js';
import { wordsFor } from '../link/names.js';
import type { Edge, Node } from '../link/node.js';
import { groupBy } from '../spec/collections.js';
import { alternativesIn, tagsOf, typesOf, valuesOf } from './branches.js';
import type { CompilationUnit } from './compilation-unit.js';
import { distinctTypes } from './outlines.js';
import { listed, shown, typeInWords } from './support/wording.js';

const DESCRIBED = [
  'format',
  'pattern',
  'minLength',
  'maxLength',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minItems',
  'maxItems',
];

interface Manner {
  /** With it, the words may not be true of a value that the schema refuses. It knows the custom keywords. */
  unit?: CompilationUnit;
  /** Whether they have to be true of all that the schema takes, too. */
  isNegated?: boolean;
}

/** A schema in words, and the keywords that those cover. */
function sketch(nodes: Node[], { isNegated }: Manner): [words: string, covered: string[]] {
  const types = typesOf(nodes);
  const required = [...new Set(nodes.flatMap((node) => node.required()))];
  const tags = tagsOf(nodes);
  const tag = tags.find(([, allowed]) => allowed.length === 1);
  const kind = types ? listed(types.map(typeInWords)) : required.length || tag ? 'an object' : 'a value';
  if (tag) {
    const isAll =
      nodes.flatMap((node) => node.edgesOf('properties')).length === 1 && required.every((name) => name === tag[0]);
    const orAbsent = isNegated && !required.includes(tag[0]) ? ' or absent' : '';
    return [
      `${kind} whose ${shown(tag[0])} is ${shown(tag[1][0])}${orAbsent}`,
      isAll ? ['properties', 'required'] : [],
    ];
  }
  if (required.length) return [`${kind} with ${listed(required.map(shown), 'and')}`, ['required']];
  const limits = nodes.flatMap(({ keywords }) =>
    DESCRIBED.filter((name) => name in keywords).map((name) => `${name} ${keywords[name]}`),
  );
  return [limits.length ? `${kind} with ${listed(limits, 'and')}` : kind, DESCRIBED];
}

function describe(nodes: Node[], manner: Manner): string[] {
  const { unit } = manner;
  const values = valuesOf(nodes);
  const isChosen = (node: Node, name: string) =>
    (name === 'anyOf' || (name === 'oneOf' && distinctTypes(node.edgesOf(name)))) &&
    node.edgesOf(name).some((edge) => nodes.includes(edge.node));
  const says = (covered: string[]) =>
    !unit ||
    nodes.every(
      (node) =>
        !unit.customKeywordsOf(node).length &&
        Object.keys(node.keywords).every(
          (name) => covered.includes(name) || /^(type|allOf|\$\w+)$/.test(name) || isChosen(node, name),
        ),
    );
  if (values && says(['enum', 'const'])) return values.map(shown);
  const [words, covered] = sketch(nodes, manner);
  const [first] = nodes;
  if (!first || (words !== 'a value' && says(covered))) return [words];
  return [`${words} that matches ${wordsFor((first.conjuncts()[0]?.node ?? first).place).join('/')}`];
}

function optionsIn(edges: Edge[], manner: Manner): string[] {
  const alternatives = edges
    .flatMap((edge) => alternativesIn(edge.node))
    .filter((nodes) => !nodes.some((node) => node.place.schema === false))
    .filter((nodes) => typesOf(nodes)?.length !== 0 && valuesOf(nodes)?.length !== 0);
  const options = new Set(alternatives.flatMap((nodes) => describe(nodes, manner)));
  return [...options].filter((words) => !words.startsWith('"') || !options.has('a string'));
}

/** An alternative in a few words, which need not say all of it. */
export const sketchBranch = (edge: Edge): string => listed(optionsIn([edge], {}));

/** Alternatives in words, to follow "must be". */
export const describeBranches = (unit: CompilationUnit, edges: Edge[], isNegated = false): string =>
  listed(optionsIn(edges, { unit, isNegated }));

/** Whether a schema takes all that is no object, so that its negation takes none of it. */
export const isOnlyAboutObjects = (unit: CompilationUnit, node: Node): boolean =>
  inPlaceClosure([node]).every(
    (each) =>
      each.place.schema !== false &&
      !unit.customKeywordsOf(each).length &&
      Object.keys(each.keywords).every((name) => /^(required|properties|allOf|anyOf|\$ref)$/.test(name)),
  );

/** More sketches of one type than this only hide that the type is what is wrong. */
const MOST_OF_A_TYPE = 3;

/** The same, for a value of a type that none of them has, so that a sketch cannot be true of it. */
export function describeToOtherType(edges: Edge[]): string {
  const byType = groupBy(optionsIn(edges, {}), (words) => /^(an? [^"]*?) (?:whose|with) /.exec(words)?.[1] ?? words);
  return listed([...byType].flatMap(([type, sketches]) => (sketches.length > MOST_OF_A_TYPE ? type : sketches)));
}

/** What to add where several alternatives match, if each only requires properties. */
export function describeOverlap(edges: Edge[]): string {
  if (edges.some(({ node }) => `${Object.keys(node.keywords)}` !== 'required')) return '';
  const sets = edges.map(({ node }) => listed(node.required().map(shown), 'with'));
  return `: it may have only one of ${listed(sets)}`;
}
