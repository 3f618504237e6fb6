// Says in words what a cause is, and where.

import { detailsAt, uriOf } from '../catalog/document.js';
import { sketchBranch } from '../compile/describe.js';
import { listed, shown, typeInWords } from '../compile/support/wording.js';
import type { Details } from '../diagnostics/diagnostic.js';
import { wordsFor } from '../link/names.js';
import { isReference, type Node } from '../link/node.js';
import { firstOf } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { extend } from '../spec/pointer.js';
import type { Cause } from './blame.js';
import type { OpenName } from './open-names.js';
import type { Site } from './sites.js';
import { jsonTypeOf } from './terms.js';

/** `forward` has the new version first, and the words are always about the way from the old one to the new. */
export type Direction = 'backward' | 'forward';

export type Change = Details & { message: string };

const WORDS = {
  backward: { now: 'now', noLonger: 'no longer', added: 'added', removed: 'removed' },
  forward: { now: 'no longer', noLonger: 'now', added: 'removed', removed: 'added' },
};

export const subjectOf = (node: Node): string => wordsFor(node.place).join('/');

function aboutValues({ node, site }: Cause, direction: Direction): string {
  const { now, noLonger } = WORDS[direction];
  const allowed = node.values()!;
  const lost = firstOf(site.nodes, (each) => each.values())?.filter(
    (value) => !allowed.some((each) => equal(each, value)),
  );
  return lost?.length
    ? `${listed(lost.map(shown), 'and')} ${lost.length > 1 ? 'are' : 'is'} ${noLonger} allowed`
    : `it is ${now} limited to ${listed(allowed.map(shown))}`;
}

function aboutKeyword({ node, demand: { keyword }, site }: Cause, direction: Direction): string {
  const { added, noLonger } = WORDS[direction];
  const nodes = keyword === 'type' ? site.entries.flatMap((each) => each.withConjuncts()) : site.nodes;
  const values = [firstOf(nodes, (each) => each.keywords[keyword] ?? each.written(keyword)), node.written(keyword)];
  const isPlain = !node.edgeOf(keyword);
  if (values[0] === undefined && keyword === 'type')
    return `${typeInWords(jsonTypeOf(site.value))} is ${noLonger} allowed`;
  if (values[0] === undefined) return `${keyword}${isPlain ? `: ${shown(values[1])}` : ''} was ${added}`;
  if (!nodes.some((each) => keyword in each.keywords)) return `${keyword} is ${noLonger} ignored by the schema's draft`;
  const [from, to] = direction === 'forward' ? values.reverse() : values;
  return isPlain && !equal(from, to)
    ? `${keyword} went from ${shown(from)} to ${shown(to)}`
    : `${shown(keyword)} has changed`;
}

/** Whether a `then` or an `else` is as it was, and has only come to apply. */
function isByCondition({ demand: { keyword }, site }: Cause): boolean {
  return (
    (keyword === 'then' || keyword === 'else') &&
    site.nodes.some((each) => each.edgeOf(keyword) && !site.nodes.includes(each.edgeOf(keyword)!.node))
  );
}

function inWords(cause: Cause, direction: Direction): string {
  const { now, noLonger, removed } = WORDS[direction];
  const { node, demand, lostName, lostBranch } = cause;
  const { keyword, key, child } = demand;
  if (lostName !== undefined)
    return `the property ${shown(lostName)} is ${child?.place.schema === false ? `${noLonger} allowed` : `${now} held to ${keyword}`}`;
  if (lostBranch) return `an alternative was ${removed}: ${sketchBranch(lostBranch)}`;
  if (keyword === 'required') return `${shown(key)} is ${now} required`;
  if (keyword === 'enum' || keyword === 'const') return aboutValues(cause, direction);
  if (keyword === 'oneOf' && key) return `a value can ${now} match several alternatives, which oneOf refuses`;
  if (keyword === 'false') return `values are ${noLonger} allowed`;
  if (isReference(keyword) && child) return `it ${now} refers to ${node.written(keyword) ?? uriOf(child.place)}`;
  if (keyword.startsWith('depend') && !child)
    return `${shown(key)} ${now} requires ${listed((node.keywords[keyword] as Record<string, string[]>)[key!]!.map(shown), 'and')}`;
  if (node.edgeOf(keyword) && (child ?? node.edgeOf(keyword)!.node).place.schema === false) {
    if (keyword === 'properties') return `the property ${shown(key)} is ${noLonger} allowed`;
    if (/^(additional|unevaluated)Properties$/.test(keyword)) return `other properties are ${noLonger} allowed`;
    if (/items$/i.test(keyword)) return `further items are ${noLonger} allowed`;
  }
  if (isByCondition(cause)) return `if has changed, so ${keyword} applies to other values`;
  return aboutKeyword(cause, direction);
}

/** The keyword in the new version, or the schema there that lacks it. */
function placeIn({ nodes }: Site, keyword: string): Node | undefined {
  return nodes.find((each) => keyword in each.keywords) ?? nodes.find((each) => !each.conjuncts().length) ?? nodes[0];
}

export function describeCause(cause: Cause, direction: Direction): Change {
  const { demand, site, lostName } = cause;
  const keyword = isByCondition(cause)
    ? 'if'
    : lostName !== undefined && cause.node.written('properties')
      ? 'properties'
      : demand.keyword;
  const node = (direction === 'forward' && placeIn(site, keyword)) || cause.node;
  const key =
    keyword === 'required'
      ? node.required().indexOf(demand.key as string)
      : node === cause.node && demand.child && lostName === undefined
        ? demand.key
        : -1;
  const suffix = node.written(keyword) === undefined ? '' : extend('', keyword, key === -1 ? undefined : key);
  return { message: `${subjectOf(node)}: ${inWords(cause, direction)}`, ...detailsAt(node.place, suffix, true) };
}

export function describeOpenName({ declared, holders, path }: OpenName, direction: Direction): Change {
  const node = (direction === 'forward' && holders[0]) || declared;
  const words =
    direction === 'forward'
      ? 'is no longer declared, and may have any value'
      : 'is now declared, and could have any value before';
  const subject = node === declared ? wordsFor(node.place).slice(0, -1).join('/') || subjectOf(node) : subjectOf(node);
  return { message: `${subject}: the property ${shown(path.at(-1))} ${words}`, ...detailsAt(node.place, '', true) };
}
