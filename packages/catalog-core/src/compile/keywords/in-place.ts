import type { Edge } from '../../link/node.js';
import { describeBranches, distinctTypes, outlinesOf } from '../branches.js';
import { block, type Code, code, FALSE, join, not, or, same, TRUE, when } from '../code.js';
import { isType } from '../conditions.js';
import type { Site, Step } from '../site.js';
import type { Definition } from './definition.js';
import { hasMember, requiredWith } from './validation.js';

/** When no alternative matches: the errors of the one that was meant, and a summary if that is in doubt. */
function noneMatches(site: Site, keyword: string, edges: Edge[]): Code[] {
  const { unit, data } = site;
  const outlines = outlinesOf(edges);
  const isOfType = distinctTypes(edges, outlines)?.map((types) => or(types.map((type) => isType(type, data))));
  const choice = () =>
    code`const {branch, certain} = ${unit.helper('closestBranch')}(${data}, ${unit.constant('outlines', code`${outlines}`)});`;
  const message = () => `must be ${describeBranches(edges)}`;
  return [
    ...(isOfType ? [] : [choice()]),
    ...edges.flatMap((edge, index) =>
      when(isOfType?.[index] ?? code`branch === ${index}`, site.statements(site.apply(edge))),
    ),
    ...site.statements([{ keyword, holds: isOfType ? or(isOfType) : code`certain`, message }]),
  ];
}

function countMatches(site: Site, edges: Edge[]): Code {
  return join([code`0`, ...edges.map((edge) => code`(${site.branch(edge)} ? 1 : 0)`)], ' + ');
}

export const inPlace = (): Definition[] => [
  {
    keywords: ['$ref', '$dynamicRef', '$recursiveRef', 'allOf'],
    steps: (site) => site.node.conjuncts().flatMap((edge) => site.apply(edge)),
  },
  {
    keywords: ['anyOf'],
    steps(site) {
      const edges = site.node.edgesOf('anyOf');
      // Every matching branch adds to what is evaluated, so then none may be skipped.
      const holds = site.tracking ? code`${countMatches(site, edges)} > 0` : or(edges.map((edge) => site.branch(edge)));
      return site.reports ? [block(code`if (${not(holds)})`, noneMatches(site, 'anyOf', edges))] : [{ holds }];
    },
  },
  {
    keywords: ['oneOf'],
    steps(site) {
      const edges = site.node.edgesOf('oneOf');
      const count = countMatches(site, edges);
      if (!site.reports) return [{ holds: same(count, 1) }];
      const message = () => code`"must match exactly one alternative, but matches " + matching`;
      return [
        code`const matching = ${count};`,
        block(code`if (matching === 0)`, noneMatches(site, 'oneOf', edges)),
        { keyword: 'oneOf', holds: code`matching < 2`, message },
      ];
    },
  },
  {
    keywords: ['not'],
    steps(site) {
      const edges = site.node.edgesOf('not');
      const message = () => (edges[0]?.node.acceptsAll() ? 'is not allowed' : `must not be ${describeBranches(edges)}`);
      return edges.map((edge) => ({ keyword: 'not', holds: not(site.test(edge.node)), message }));
    },
  },
  {
    keywords: ['if'],
    steps(site) {
      const [ifTrue = [], ifFalse = []] = ['then', 'else'].map((keyword) =>
        site.statements(site.node.edgesOf(keyword).flatMap((edge) => site.apply(edge))),
      );
      if (!ifTrue.length && !ifFalse.length && !site.tracking) return [];
      const condition = site.branch(site.node.edgeOf('if') as Edge);
      if (condition === TRUE || condition === FALSE) return condition === TRUE ? ifTrue : ifFalse;
      const first = block(code`if (${condition})`, ifTrue);
      return [ifFalse.length ? block(code`${first} else`, ifFalse) : first];
    },
  },
  {
    keywords: ['dependencies', 'dependentSchemas'],
    on: 'object',
    steps(site): Step[] {
      const { node, data } = site;
      const lists = Object.entries(node.keywords.dependencies ?? {}).filter(([, value]) => Array.isArray(value));
      return [
        ...lists.flatMap(([trigger, names]) => requiredWith(site, 'dependencies', trigger, names)),
        ...[...node.edgesOf('dependencies'), ...node.edgesOf('dependentSchemas')].flatMap((edge) =>
          site.when(hasMember(data, edge.key as string), site.apply(edge)),
        ),
      ];
    },
  },
];
