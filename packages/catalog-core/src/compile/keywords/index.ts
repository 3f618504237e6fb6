import { append } from '../../spec/collections.js';
import type { AppliedSchema, Step } from '../applied-schema.js';
import { code, same } from '../code.js';
import { isType } from '../conditions.js';
import { arrays } from './arrays.js';
import type { Definition } from './definition.js';
import { customChecks, FORMAT, INTEGER_FORMAT } from './format.js';
import { inPlace } from './in-place.js';
import { objects } from './objects.js';
import { unevaluated } from './unevaluated.js';
import { TYPE, validation } from './validation.js';

let ordered: Definition[] | undefined;
let positions: Map<string, number[]> | undefined;

/** The definitions that a schema uses: cheap ones first, and `unevaluated*`, which needs all the others, last. */
function definitionsFor({ node }: AppliedSchema): Definition[] {
  ordered ??= [
    TYPE,
    ...validation(),
    FORMAT,
    INTEGER_FORMAT,
    ...objects(),
    ...arrays(),
    ...inPlace(),
    ...unevaluated(),
  ];
  if (!positions) {
    positions = new Map();
    for (const [index, { keywords }] of ordered.entries())
      for (const keyword of keywords) append(positions, keyword, index);
  }
  const used = new Set(Object.keys(node.keywords).flatMap((keyword) => positions?.get(keyword) ?? []));
  return [...used].sort((left, right) => left - right).map((index) => ordered?.[index] as Definition);
}

/** The steps for all keywords of a schema, each run of them behind one test for the kind of value it concerns. */
export function stepsFor(applied: AppliedSchema): Step[] {
  const kinds = applied.node.types()?.map((type) => (type === 'integer' ? 'number' : type));
  const runs: { on: Definition['on']; steps: Step[] }[] = [];
  for (const definition of definitionsFor(applied)) {
    const { on } = definition;
    if (on && kinds && !kinds.includes(on)) continue;
    const last = runs.at(-1);
    if (last && last.on === on) last.steps = last.steps.concat(definition.steps(applied));
    else runs.push({ on, steps: definition.steps(applied) });
  }
  const steps = runs.flatMap(({ on, steps }) => {
    // The verdict has left already if the one type that the schema allows is not there.
    if (!on || (kinds?.length === 1 && !applied.reports)) return steps;
    return applied.when(
      on === 'number' ? same(code`typeof ${applied.data}`, 'number') : isType(on, applied.data),
      steps,
    );
  });
  return [...steps, ...customChecks(applied)];
}
