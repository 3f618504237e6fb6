import { detailsAt, nameOf, type Place } from '../catalog/document.js';
import { compileReports } from '../compile/compile.js';
import type { Settings } from '../compile/settings.js';
import { attempt, type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import type { Linker } from '../link/linker.js';
import { groupBy } from '../spec/collections.js';
import { refHidesSiblings } from '../spec/dialect.js';
import type { SchemaObject } from '../spec/json.js';
import { nullableKeyword } from '../spec/plain-form.js';
import { compilableAmong } from './compilable.js';
import { andOthers } from './references.js';

export const LENIENT_HINT = 'Or set "nullable": "lenient" in the config, and it always lets null pass.';

/** Why null is refused, and what to write. */
function explain({ schema, resource: { dialect } }: Place): [reason: string, advice: string] {
  const { type, enum: values } = schema as SchemaObject;
  const elsewhere =
    dialect.api === 'swagger-2.0'
      ? 'Put it in the schema that has the type.'
      : 'Write "anyOf": [{ … }, { "type": "object", "nullable": true, "enum": [null] }].';
  if (refHidesSiblings(schema as SchemaObject, dialect)) return ['beside a $ref', elsewhere];
  if (type === undefined) return ['without a type beside it', elsewhere];
  return Array.isArray(values) && !values.includes(null)
    ? ['while the enum lacks null', 'Add null to the enum.']
    : ['while a subschema refuses null', elsewhere];
}

/** Warns of the schemas that ask for null and refuse it all the same: once for each reason in each file. */
export function checkNullable(places: Place[], linker: Linker, settings: Settings): Diagnostic[] {
  const all = places.flatMap((place) => attempt([], () => ({ place, node: linker.link(place) })) ?? []);
  const isCompilable = compilableAmong(
    all.map(({ node }) => node),
    settings,
  );
  const linked = all.filter(({ node }) => isCompilable(node));
  const nodes = linked.map(({ node }) => node);
  const reports = nodes.length ? compileReports(nodes, settings) : [];
  const idle = linked.flatMap(({ place }, index) => (attempt([], () => reports[index]!(null)) ? place : []));
  return [...groupBy(idle, (place) => `${nameOf(place.resource.document)} ${explain(place)[0]}`).values()].map(
    (group) => {
      const [place] = group as [Place];
      const keyword = nullableKeyword(place.schema as SchemaObject, place.resource.dialect);
      const [reason, advice] = explain(place);
      return warning(
        'ignored-keyword',
        `${keyword} has no effect ${reason}, so null is refused${andOthers(group, 'schemas')}`,
        {
          ...detailsAt(place, `/${keyword}`, true),
          hint: `${advice} ${LENIENT_HINT}`,
        },
      );
    },
  );
}
