import { wordsFor } from '../link/names.js';
import type { Edge, Node } from '../link/node.js';
import { firstOf, groupBy } from '../spec/collections.js';
import { alternativesIn, tagsOf } from './branches.js';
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

/** A schema in words, and the keywords that those cover. */
function sketch(nodes: Node[]): [words: string, covered: string[]] {
  const types = firstOf(nodes, (node) => node.types());
  const required = [...new Set(nodes.flatMap((node) => node.required()))];
  const tags = tagsOf(nodes);
  const tag = tags.find(([, allowed]) => allowed.length === 1);
  const kind = types ? listed(types.map(typeInWords)) : required.length || tag ? 'an object' : 'a value';
  if (tag) {
    const isAll =
      nodes.flatMap((node) => node.edgesOf('properties')).length === 1 && required.every((name) => name === tag[0]);
    return [`${kind} whose ${shown(tag[0])} is ${shown(tag[1][0])}`, isAll ? ['properties', 'required'] : []];
  }
  if (required.length) return [`${kind} with ${listed(required.map(shown), 'and')}`, ['required']];
  const limits = nodes.flatMap(({ keywords }) =>
    DESCRIBED.filter((name) => name in keywords).map((name) => `${name} ${keywords[name]}`),
  );
  return [limits.length ? `${kind} with ${listed(limits, 'and')}` : kind, DESCRIBED];
}

/** @param exactly whether the words may not be true of a value that the schema refuses */
function describe(nodes: Node[], exactly: boolean): string[] {
  const values = firstOf(nodes, (node) => node.values());
  const isChosen = (node: Node, name: string) =>
    (name === 'anyOf' || (name === 'oneOf' && distinctTypes(node.edgesOf(name)))) &&
    node.edgesOf(name).some((edge) => nodes.includes(edge.node));
  const says = (covered: string[]) =>
    nodes.every((node) =>
      Object.keys(node.keywords).every(
        (name) => covered.includes(name) || /^(type|allOf|\$\w+)$/.test(name) || isChosen(node, name),
      ),
    );
  if (values && (!exactly || says(['enum', 'const']))) return values.map(shown);
  const [words, covered] = sketch(nodes);
  const [first] = nodes;
  if (!first || (words !== 'a value' && (!exactly || says(covered)))) return [words];
  return [`${words} that matches ${wordsFor((first.conjuncts()[0]?.node ?? first).place).join('/')}`];
}

function optionsIn(edges: Edge[], exactly: boolean): string[] {
  const alternatives = edges
    .flatMap((edge) => alternativesIn(edge.node))
    .filter((nodes) => !nodes.some((node) => node.place.schema === false));
  const options = new Set(alternatives.flatMap((nodes) => describe(nodes, exactly)));
  return [...options].filter((words) => !words.startsWith('"') || !options.has('a string'));
}

/** Alternatives in words, to follow "must be". */
export const describeBranches = (edges: Edge[], exactly = true): string => listed(optionsIn(edges, exactly));

/** More sketches of one type than this only hide that the type is what is wrong. */
const MOST_OF_A_TYPE = 3;

/** The same, for a value of a type that none of them has, so that a sketch cannot be true of it. */
export function describeToOtherType(edges: Edge[]): string {
  const byType = groupBy(optionsIn(edges, false), (words) => /^(an? [^"]*?) (?:whose|with) /.exec(words)?.[1] ?? words);
  return listed([...byType].flatMap(([type, sketches]) => (sketches.length > MOST_OF_A_TYPE ? type : sketches)));
}

/** What to add where several alternatives match, if each only requires properties. */
export function describeOverlap(edges: Edge[]): string {
  if (edges.some(({ node }) => `${Object.keys(node.keywords)}` !== 'required')) return '';
  const sets = edges.map(({ node }) => listed(node.required().map(shown), 'with'));
  return `: it may have only one of ${listed(sets)}`;
}
