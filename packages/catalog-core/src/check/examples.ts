import { detailsAt, type Place } from '../catalog/document.js';
import { needsUnknownVocabulary } from '../compile/compilation-unit.js';
import { compileReports } from '../compile/compile.js';
import type { Settings } from '../compile/settings.js';
import type { ValidationError } from '../compile/validator.js';
import { attempt, type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { closureOf, leadingTo } from '../link/graph.js';
import type { Node } from '../link/node.js';
import { groupBy } from '../spec/collections.js';
import type { SchemaObject } from '../spec/json.js';
import { extend } from '../spec/pointer.js';
import { andOthers } from './references.js';

/** An example or a default that its schema refuses. */
interface Mismatch {
  place: Place;
  suffix: string;
  value: unknown;
  error: ValidationError;
}

export interface CheckedExamples {
  diagnostics: Diagnostic[];
  /** How many could not be checked, since their schemas reach a missing schema or an unknown vocabulary. */
  beyondReach: number;
}

/** Up to this many in one file are reported one by one. */
const MOST_APART = 3;

/** A schema's examples and its default, each with the way to it. */
export function samplesOf({ examples, default: fallback }: SchemaObject): [suffix: string, value: unknown][] {
  const samples = Array.isArray(examples)
    ? examples.map((value, index): [string, unknown] => [extend('', 'examples', index), value])
    : [];
  return fallback === undefined ? samples : [...samples, ['/default', fallback]];
}

const isNullDefault = ({ suffix, value }: Mismatch): boolean => suffix === '/default' && value === null;

function report(group: Mismatch[]): Diagnostic {
  const [first] = group as [Mismatch];
  const { place, suffix, error } = first;
  const what = suffix === '/default' ? 'The default' : 'The example';
  const places = group.map((each) => each.place);
  const others = andOthers(places, isNullDefault(first) ? 'defaults of null' : 'examples and defaults');
  const hint = isNullDefault(first)
    ? 'Remove the default, or let the schema allow null.'
    : 'Correct the value, or the schema.';
  return warning(
    'invalid-example',
    `${what} does not match its schema: ${error.instanceLocation || 'it'} ${error.message}${others}`,
    {
      ...detailsAt(place, suffix + error.instanceLocation),
      hint: others ? `${hint} --verbose lists each.` : hint,
    },
  );
}

/** Defaults of null have one cause wherever they are; other mismatches are gathered where a file has many. */
function grouped(mismatches: Mismatch[]): Mismatch[][] {
  const groups = groupBy(mismatches, (each) => isNullDefault(each) || each.place.resource.document);
  return [...groups].flatMap(([key, group]) =>
    key === true || group.length > MOST_APART ? [group] : group.map((each) => [each]),
  );
}

/**
 * Holds examples and defaults against their schemas. All are compiled together, so that what they share is compiled
 * once.
 */
export function checkExamples(nodes: Node[], settings: Settings, verbose?: boolean): CheckedExamples {
  const all = closureOf(nodes);
  const beyondReach = leadingTo(
    all.filter((node) => node.standsFor || needsUnknownVocabulary(node, settings)),
    all,
  );
  const checked = nodes.filter((node) => !beyondReach.has(node));
  const reports = checked.length ? compileReports(checked, settings) : [];
  const unchecked: Diagnostic[] = [];
  const mismatches = checked.flatMap(({ place }, index) =>
    samplesOf(place.schema as SchemaObject).flatMap(([suffix, value]): Mismatch[] => {
      const faults: Diagnostic[] = [];
      const [error] = attempt(faults, () => reports[index]?.(value)) ?? [];
      for (const { message } of faults)
        unchecked.push(
          warning('invalid-example', `This cannot be held against its schema: ${message}`, detailsAt(place, suffix)),
        );
      return error ? [{ place, suffix, value, error }] : [];
    }),
  );
  return {
    diagnostics: [...(verbose ? mismatches.map((each) => [each]) : grouped(mismatches)).map(report), ...unchecked],
    beyondReach: nodes
      .filter((node) => beyondReach.has(node))
      .flatMap(({ place }) => samplesOf(place.schema as SchemaObject)).length,
  };
}
