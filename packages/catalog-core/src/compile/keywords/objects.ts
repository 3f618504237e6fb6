import type { Edge } from '../../link/node.js';
import { groupBy } from '../../spec/collections.js';
import type { AppliedSchema, Step } from '../applied-schema.js';
import { block, type Code, code, FALSE, isDefined, join, memberOf, not, or, when } from '../code.js';
import { matches } from '../conditions.js';
import { describeBranches } from '../describe.js';
import type { Definition } from './definition.js';

export const KEY = /* @__PURE__ */ code`key`;
const VALUE = /* @__PURE__ */ code`value`;

/** Up to here, asking for each property is quicker than going through those that the data has. */
const MOST_PROBED = 16;
/** Up to here, the key is compared with each name; beyond, only with those of its length, which beats a map. */
const MOST_COMPARED = 12;
/** Among thousands of names, too many have one length. */
const MOST_BY_LENGTH = 1000;

/** A loop with each member of the data in `key` and `value`. As in JSON, `undefined` is no member. */
export function eachMember(applied: AppliedSchema, body: Code[]): Code[] {
  if (!body.length) return [];
  const head = [
    ...applied.loopStart(),
    code`const value = ${applied.data}[key];`,
    code`if (value === undefined) continue;`,
  ];
  return [block(code`for (const key in ${applied.data})`, [...head, ...body])];
}

/** Applies a schema for the remaining properties. `false` is reported on the object, with the property as the cause. */
export function otherProperty(applied: AppliedSchema, edge: Edge): Step[] {
  if (edge.node.place.schema !== false) return applied.descend(edge, VALUE, { name: KEY });
  const message = () => code`${'must not have the property "'} + key + ${'"'}`;
  return [{ keyword: edge.keyword, holds: FALSE, message, cause: KEY }];
}

function probe(applied: AppliedSchema, edges: Edge[]): Code[] {
  return edges.flatMap((edge, index) => {
    const value = code`value${index}`;
    const steps = applied.when(isDefined(value), applied.descend(edge, value, edge.key as string));
    return steps.length
      ? [code`const ${value} = ${memberOf(applied.data, edge.key as string)};`, ...applied.statements(steps)]
      : [];
  });
}

/** The end of a loop's body. */
function dispatch(applied: AppliedSchema, edges: Edge[], otherwise: Code[]): Code[] {
  const switchOn = (subject: Code, group: Edge[], label = (edge: Edge, _: number): unknown => edge.key) => {
    const cases = group.map((edge, index) => ({
      head: code`case ${label(edge, index)}:`,
      body: join([...applied.statements(applied.descend(edge, VALUE, edge.key as string, KEY)), code`continue;`], '\n'),
    }));
    const alike = [...groupBy(cases, ({ body }) => body.text).values()];
    return block(
      code`switch (${subject})`,
      alike.flatMap((each) => [...each.map(({ head }) => head), each[0]!.body]),
    );
  };
  const isFlat = edges.length <= (applied.isCompact ? MOST_BY_LENGTH : MOST_COMPARED);
  if (isFlat) return edges.length ? [switchOn(KEY, edges), ...otherwise] : otherwise;
  if (edges.length > MOST_BY_LENGTH) {
    const table = applied.unit.constant(
      'names',
      code`/* @__PURE__ */ new Map(${edges.map(({ key }, index) => [key, index])})`,
    );
    return [switchOn(code`${table}.get(key)`, edges, (_, index) => index), ...otherwise];
  }
  const groups = [...groupBy(edges, ({ key }) => (key as string).length)].sort(([left], [right]) => left - right);
  const cases = groups.flatMap(([length, group]) => [code`case ${length}:`, switchOn(KEY, group), code`break;`]);
  return [block(code`switch (key.length)`, cases), ...otherwise];
}

function members(applied: AppliedSchema): Step[] {
  const { node, unit } = applied;
  const needed = (edge: Edge) => !applied.isTrivial(edge.node);
  const additional = node.edgesOf('additionalProperties').find(needed);
  const [named = [], patterned = []] = ['properties', 'patternProperties'].map((keyword) =>
    node.edgesOf(keyword).filter((edge) => additional || needed(edge)),
  );
  if (!additional && !patterned.length && named.length <= MOST_PROBED) return probe(applied, named);

  const patterns = patterned.map((edge, index) => ({ edge, matched: code`matched${index}` }));
  const unmatched = not(or(patterns.map((each) => each.matched)));
  return eachMember(applied, [
    ...patterns.flatMap(({ edge, matched }) => [
      code`const ${matched} = ${matches(unit, edge.key as string, KEY)};`,
      ...when(matched, applied.statements(applied.descend(edge, VALUE, { name: KEY }))),
    ]),
    ...dispatch(
      applied,
      named,
      additional ? when(unmatched, applied.statements(otherProperty(applied, additional))) : [],
    ),
  ]);
}

export const objects = (): Definition[] => [
  { keywords: ['properties', 'patternProperties', 'additionalProperties'], on: 'object', steps: members },
  {
    keywords: ['propertyNames'],
    on: 'object',
    steps(applied) {
      const edges = applied.node.edgesOf('propertyNames');
      const message = () =>
        code`${'must not have a property named "'} + key + ${`": a name must be ${describeBranches(applied.unit, edges)}`}`;
      const checks = edges.map(({ node }) => ({
        keyword: 'propertyNames',
        holds: applied.test(node, KEY),
        message,
        cause: KEY,
      }));
      return eachMember(applied, applied.statements(checks));
    },
  },
];
