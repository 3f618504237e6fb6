import type { Edge } from '../../link/node.js';
import { describeBranches } from '../branches.js';
import { block, type Code, code, FALSE, isDefined, memberOf, not, or, when } from '../code.js';
import { matches } from '../conditions.js';
import type { Site, Step } from '../site.js';
import type { Definition } from './definition.js';

export const KEY = /* @__PURE__ */ code`key`;
const VALUE = /* @__PURE__ */ code`value`;

/** Up to here, asking for each property is quicker than going through those that the data has. */
const MOST_PROBED = 8;
/** Up to here, a `switch` compares the key with each name; beyond, a map gives it a number to jump to. */
const MOST_COMPARED = 24;

/** A loop with each member of the data in `key` and `value`. As in JSON, `undefined` is no member. */
export function eachMember(site: Site, body: Code[]): Code[] {
  if (!body.length) return [];
  const head = [...site.loopStart(), code`const value = ${site.data}[key];`, code`if (value === undefined) continue;`];
  return [block(code`for (const key in ${site.data})`, [...head, ...body])];
}

/** Applies a schema for the remaining properties. `false` is reported on the object, with the property as the cause. */
export function otherProperty(site: Site, edge: Edge): Step[] {
  if (edge.node.place.schema !== false) return site.descend(edge, VALUE, { name: KEY });
  const message = () => code`${'must not have the property "'} + key + ${'"'}`;
  return [{ keyword: edge.keyword, holds: FALSE, message, cause: KEY }];
}

function probe(site: Site, edges: Edge[]): Code[] {
  return edges.flatMap((edge, index) => {
    const value = code`value${index}`;
    const steps = site.when(isDefined(value), site.descend(edge, value, edge.key as string));
    return steps.length
      ? [code`const ${value} = ${memberOf(site.data, edge.key as string)};`, ...site.statements(steps)]
      : [];
  });
}

function dispatch(site: Site, edges: Edge[], otherwise: Code[]): Code[] {
  if (!edges.length) return otherwise;
  const names = edges.map((edge) => edge.key as string);
  const numbered = edges.length > MOST_COMPARED;
  const table = () =>
    site.unit.constant('names', code`/* @__PURE__ */ new Map(${names.map((name, index) => [name, index])})`);
  const cases = edges.flatMap((edge, index) => [
    code`case ${numbered ? index : edge.key}:`,
    ...site.statements(site.descend(edge, VALUE, edge.key as string)),
    code`break;`,
  ]);
  const head = numbered ? code`switch (${table()}.get(key))` : code`switch (key)`;
  return [block(head, otherwise.length ? [...cases, code`default:`, ...otherwise] : cases)];
}

function members(site: Site): Step[] {
  const { node, unit } = site;
  const needed = (edge: Edge) => !site.isTrivial(edge.node);
  const additional = node.edgesOf('additionalProperties').find(needed);
  const [named = [], patterned = []] = ['properties', 'patternProperties'].map((keyword) =>
    node.edgesOf(keyword).filter((edge) => additional || needed(edge)),
  );
  if (!additional && !patterned.length && named.length <= MOST_PROBED) return probe(site, named);

  const patterns = patterned.map((edge, index) => ({ edge, matched: code`matched${index}` }));
  const unmatched = not(or(patterns.map((each) => each.matched)));
  return eachMember(site, [
    ...patterns.flatMap(({ edge, matched }) => [
      code`const ${matched} = ${matches(unit, edge.key as string, KEY)};`,
      ...when(matched, site.statements(site.descend(edge, VALUE, { name: KEY }))),
    ]),
    ...dispatch(site, named, additional ? when(unmatched, site.statements(otherProperty(site, additional))) : []),
  ]);
}

export const objects = (): Definition[] => [
  { keywords: ['properties', 'patternProperties', 'additionalProperties'], on: 'object', steps: members },
  {
    keywords: ['propertyNames'],
    on: 'object',
    steps(site) {
      const edges = site.node.edgesOf('propertyNames');
      const message = () =>
        code`${'must not have a property named "'} + key + ${`": a name must be ${describeBranches(edges)}`}`;
      const checks = edges.map(({ node }) => ({
        keyword: 'propertyNames',
        holds: site.test(node, KEY),
        message,
        cause: KEY,
      }));
      return eachMember(site, site.statements(checks));
    },
  },
];
