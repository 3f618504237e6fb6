import { marksContained } from '../../link/evaluated.js';
import type { Edge } from '../../link/node.js';
import type { AppliedSchema, Step } from '../applied-schema.js';
import { block, type Code, code, FALSE, when } from '../code.js';
import { describeBranches } from '../describe.js';
import { counted } from '../support/wording.js';
import type { Definition } from './definition.js';

export const INDEX = /* @__PURE__ */ code`index`;
const ITEM = /* @__PURE__ */ code`item`;

/** A loop with each item of the data, from an index on, in `index` and `item`. */
export function eachItem(applied: AppliedSchema, from: number, body: Code[]): Code[] {
  if (!body.length) return [];
  const head = code`for (let index = ${from}; index < ${applied.data}.length; index++)`;
  return [block(head, [...applied.loopStart(), code`const item = ${applied.data}[index];`, ...body])];
}

/** Applies a schema for the remaining items. `false` is reported on the array, with the index as the cause. */
export function otherItem(applied: AppliedSchema, edge: Edge): Step[] {
  if (edge.node.place.schema !== false) return applied.descend(edge, ITEM, { index: INDEX });
  return [
    {
      keyword: edge.keyword,
      holds: FALSE,
      message: () => code`"must not have an item at index " + index`,
      cause: INDEX,
    },
  ];
}

function items(applied: AppliedSchema): Step[] {
  const { prefix, rest } = applied.node.items();
  const first = prefix.flatMap((edge, index) => {
    const statements = applied.statements(applied.descend(edge, ITEM, index));
    return when(
      code`${applied.data}.length > ${index}`,
      statements.length ? [code`const item = ${applied.data}[${index}];`, ...statements] : [],
    );
  });
  return [...first, ...(rest ? eachItem(applied, prefix.length, applied.statements(otherItem(applied, rest))) : [])];
}

function contains(applied: AppliedSchema): Step[] {
  const { node } = applied;
  const edge = node.edgeOf('contains') as Edge;
  const { minContains, maxContains } = node.keywords;
  const least = minContains ?? 1;
  const afterMatch =
    applied.tracking && marksContained(node)
      ? [code`seen.push(index);`]
      : maxContains === undefined
        ? [code`if (contained >= ${least}) break;`]
        : [];
  const message = (words: string, count: unknown) => () =>
    `must have ${words} ${counted(count, 'item')} that ${count === 1 ? 'is' : 'are each'} ${describeBranches(applied.unit, [edge])}`;
  const steps: Step[] = [
    code`let contained = 0;`,
    ...eachItem(applied, 0, when(applied.test(edge.node, ITEM), [code`contained++;`, ...afterMatch])),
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
