import type { Edge } from '../../link/node.js';
import { describeBranches } from '../branches.js';
import { block, type Code, code, FALSE, when } from '../code.js';
import { marksContained } from '../evaluated.js';
import type { Site, Step } from '../site.js';
import { counted } from '../wording.js';
import type { Definition } from './definition.js';

export const INDEX = /* @__PURE__ */ code`index`;
const ITEM = /* @__PURE__ */ code`item`;

/** A loop with each item of the data, from an index on, in `index` and `item`. */
export function eachItem(site: Site, from: number, body: Code[]): Code[] {
  if (!body.length) return [];
  const head = code`for (let index = ${from}; index < ${site.data}.length; index++)`;
  return [block(head, [...site.loopStart(), code`const item = ${site.data}[index];`, ...body])];
}

/** Applies a schema for the remaining items. `false` is reported on the array, with the index as the cause. */
export function otherItem(site: Site, edge: Edge): Step[] {
  if (edge.node.place.schema !== false) return site.descend(edge, ITEM, { index: INDEX });
  return [
    {
      keyword: edge.keyword,
      holds: FALSE,
      message: () => code`"must not have an item at index " + index`,
      cause: INDEX,
    },
  ];
}

function items(site: Site): Step[] {
  const { prefix, rest } = site.node.items();
  const first = prefix.flatMap((edge, index) => {
    const statements = site.statements(site.descend(edge, ITEM, index));
    return when(
      code`${site.data}.length > ${index}`,
      statements.length ? [code`const item = ${site.data}[${index}];`, ...statements] : [],
    );
  });
  return [...first, ...(rest ? eachItem(site, prefix.length, site.statements(otherItem(site, rest))) : [])];
}

function contains(site: Site): Step[] {
  const { node } = site;
  const edge = node.edgeOf('contains') as Edge;
  const { minContains, maxContains } = node.keywords;
  const least = minContains ?? 1;
  const afterMatch =
    site.tracking && marksContained(node)
      ? [code`seen.push(index);`]
      : maxContains === undefined
        ? [code`if (contained >= ${least}) break;`]
        : [];
  const message = (words: string, count: unknown) => () =>
    `must have ${words} ${counted(count, 'item')} that ${count === 1 ? 'is' : 'are each'} ${describeBranches([edge])}`;
  const steps: Step[] = [
    code`let contained = 0;`,
    ...eachItem(site, 0, when(site.test(edge.node, ITEM), [code`contained++;`, ...afterMatch])),
    {
      keyword: minContains === undefined ? 'contains' : 'minContains',
      holds: code`contained >= ${least}`,
      message: message('at least', least),
    },
  ];
  if (maxContains === undefined) return steps;
  return [
    ...steps,
    { keyword: 'maxContains', holds: code`contained <= ${maxContains}`, message: message('at most', maxContains) },
  ];
}

export const arrays = (): Definition[] => [
  { keywords: ['prefixItems', 'items'], on: 'array', steps: items },
  { keywords: ['contains'], on: 'array', steps: contains },
];
