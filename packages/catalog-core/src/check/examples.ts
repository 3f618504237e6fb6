import { detailsAt, uriOf } from '../catalog/document.js';
import { compileReports } from '../compile/compile.js';
import type { Settings } from '../compile/settings.js';
import type { ValidationError } from '../compile/validator.js';
import { attempt, type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import type { Linker } from '../link/linker.js';
import { forPayload } from '../link/payload.js';
import { groupBy } from '../spec/collections.js';
import { member } from '../spec/pointer.js';
import { compilableAmong } from './compilable.js';
import { andOthers } from './references.js';
import type { Sample } from './samples.js';

/** An example or a default that its schema refuses. */
interface Mismatch extends Sample {
  error: ValidationError;
}

export interface CheckedExamples {
  diagnostics: Diagnostic[];
  /**
   * How many could not be checked, since they are not JSON, or their schemas reach a missing schema or an unknown
   * vocabulary.
   */
  beyondReach: number;
}

/** Up to this many in one file are reported one by one. */
const MOST_APART = 3;

const isNullDefault = ({ suffix, value }: Mismatch): boolean => suffix === '/default' && value === null;

function report(group: Mismatch[]): Diagnostic {
  const [first] = group as [Mismatch];
  const { place, suffix, error } = first;
  const what = suffix === '/default' ? 'The default' : 'The example';
  const places = group.map((each) => each.place);
  const others = andOthers(places, isNullDefault(first) ? 'defaults of null' : 'examples and defaults');
  const hint = isNullDefault(first)
    ? 'Remove the default, or let the schema allow null.'
    : typeof member(first.value, '$ref') === 'string'
      ? 'An example is data, so its $ref is not followed. Write the value here, or refer to an example object under "examples".'
      : 'Correct the value, or the schema.';
  const isApart =
    first.schema?.resource.document !== place.resource.document || place.pointer.startsWith('/components/examples/');
  return warning(
    'invalid-example',
    `${what} does not match ${isApart ? `the schema at ${uriOf(first.schema!)}` : 'its schema'}: ${error.instanceLocation || 'it'} ${error.message}${others}`,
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
export function checkExamples(
  samples: Sample[],
  linker: Linker,
  settings: Settings,
  verbose?: boolean,
): CheckedExamples {
  const linked = samples.flatMap((sample) => {
    const node = sample.schema && attempt([], () => linker.link(sample.schema!));
    return node
      ? { sample, nodes: sample.payloads.map((payload) => forPayload(node, payload ?? settings.payload)) }
      : [];
  });
  const isCompilable = compilableAmong(
    linked.flatMap(({ nodes }) => nodes),
    settings,
  );
  const checked = linked.filter(({ nodes }) => isCompilable(nodes[0]!));
  const roots = [...new Set(checked.flatMap(({ nodes }) => nodes))];
  const reports = new Map(
    (roots.length ? compileReports(roots, settings) : []).map((each, index) => [roots[index], each]),
  );
  const unchecked: Diagnostic[] = [];
  const mismatches = checked.flatMap(({ sample, nodes }): Mismatch[] => {
    const faults: Diagnostic[] = [];
    const errors = attempt(faults, () => nodes.map((node) => reports.get(node)!(sample.value)?.[0])) ?? [];
    for (const { message } of faults)
      unchecked.push(
        warning(
          'invalid-example',
          `This cannot be held against its schema: ${message}`,
          detailsAt(sample.place, sample.suffix),
        ),
      );
    return errors.length && errors.every(Boolean) ? [{ ...sample, error: errors[0]! }] : [];
  });
  return {
    diagnostics: [...(verbose ? mismatches.map((each) => [each]) : grouped(mismatches)).map(report), ...unchecked],
    beyondReach: samples.length - checked.length,
  };
}
