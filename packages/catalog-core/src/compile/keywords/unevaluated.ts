import { type Container, type Evaluated, evaluatedBy, staticallyEvaluated, UNEVALUATED } from '../../link/evaluated.js';
import type { Node } from '../../link/node.js';
import type { AppliedSchema } from '../applied-schema.js';
import { type Code, code, join, not, or, when } from '../code.js';
import type { CompilationUnit } from '../compilation-unit.js';
import { isOneOf, matches } from '../conditions.js';
import { eachItem, INDEX, otherItem } from './arrays.js';
import type { Definition } from './definition.js';
import { eachMember, KEY, otherProperty } from './objects.js';

const KINDS: Container[] = ['object', 'array'];
const ALL = { object: true, array: null };

/** Whether a schema has to note what its subschemas evaluate, because that depends on the data. */
export function needsTracking(node: Node): boolean {
  return KINDS.some((kind) => UNEVALUATED[kind] in node.keywords && !staticallyEvaluated(node, kind));
}

function note(marks: unknown[]): Code[] {
  return marks.length
    ? [
        code`seen.push(${join(
          marks.map((mark) => code`${mark}`),
          ', ',
        )});`,
      ]
    : [];
}

/** Notes what a schema's own keywords evaluate, `unevaluated*` aside. */
export function noteEvaluated({ node, unit }: AppliedSchema): Code[] {
  return note(
    KINDS.flatMap((kind): unknown[] => {
      const { all, keys, patterns } = evaluatedBy(node, kind);
      return all ? [ALL[kind]] : [...keys, ...patterns.map((pattern) => unit.pattern(pattern))];
    }),
  );
}

/** Notes, for the schemas around this one, that its `unevaluated*` has taken care of the rest. */
export function noteRest({ node }: AppliedSchema): Code[] {
  return note(KINDS.filter((kind) => UNEVALUATED[kind] in node.keywords).map((kind) => ALL[kind]));
}

export function isAmong(unit: CompilationUnit, { keys, patterns }: Evaluated, key: Code): Code {
  return or([isOneOf(unit, keys, key), ...patterns.map((pattern) => matches(unit, pattern, key))]);
}

export const unevaluated = (): Definition[] =>
  KINDS.map((kind) => ({
    keywords: [UNEVALUATED[kind]],
    on: kind,
    steps(applied) {
      const { node, unit } = applied;
      const edge = node.edgeOf(UNEVALUATED[kind]);
      const known = staticallyEvaluated(node, kind);
      if (!edge || known?.all || applied.isTrivial(edge.node)) return [];
      const key = kind === 'object' ? KEY : INDEX;
      const lookup = kind === 'object' ? code`hasEvaluatedKey` : code`hasEvaluatedIndex`;
      const remaining = not(known ? isAmong(unit, known, key) : code`${lookup}(${key})`);
      const body = when(
        remaining,
        applied.statements(kind === 'object' ? otherProperty(applied, edge) : otherItem(applied, edge)),
      );
      return [
        ...(known ? [] : [code`const ${lookup} = ${unit.helper('evaluatedSince')}(seen, mark);`]),
        ...(kind === 'object' ? eachMember(applied, body) : eachItem(applied, 0, body)),
      ];
    },
  }));
