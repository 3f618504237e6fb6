import type { Edge, Node } from '../../link/node.js';
import type { AppliedSchema, Step } from '../applied-schema.js';
import { decidingTags, tagOfCondition, tagsOf } from '../branches.js';
import { and, block, type Code, code, FALSE, isDefined, join, memberOf, not, or, same, TRUE, when } from '../code.js';
import { isOneOf, isType } from '../conditions.js';
import { describeBranches, describeOverlap, describeToOtherType, isOnlyAboutObjects } from '../describe.js';
import { countByTag } from '../dispatch.js';
import { choiceOf, distinctTypes } from '../outlines.js';
import { repeats } from '../repetition.js';
import type { Definition } from './definition.js';
import { hasMember, requiredWith } from './validation.js';

/** When no alternative matches: the errors of the one that was meant, or one that says what the options are. */
function noneMatches(applied: AppliedSchema, keyword: string, edges: Edge[]): Code[] {
  const { unit, node, data } = applied;
  const summary = (holds: Code) =>
    applied.statements([{ keyword, holds, message: () => `must be ${describeToOtherType(edges)}` }]);
  const isOfType = distinctTypes(edges)?.map((types) => or(types.map((type) => isType(type, data))));
  if (isOfType)
    return [
      ...edges.flatMap((edge, index) => when(isOfType[index]!, applied.statements(applied.apply(edge)))),
      ...summary(or(isOfType)),
    ];

  const cases = edges.flatMap((edge, index) => [
    code`case ${index}:`,
    ...applied.statements(applied.apply(edge)),
    code`break;`,
  ]);
  const values = [
    data,
    unit.constant('choice', code`${choiceOf(node, keyword)}`),
    ...(applied.tracking ? [code`seen`] : []),
  ];
  return [
    code`const trial = ${unit.helper('startTrial')}(${join(values, ', ')});`,
    block(code`while (trial.results.length < trial.branches.length)`, [
      code`let errors = undefined;`,
      block(code`switch (trial.branches[trial.results.length])`, [...cases, code`default:`, ...summary(FALSE)]),
      code`${unit.helper('noteResult')}(trial, errors);`,
    ]),
    code`errors = ${unit.helper('nest')}(errors, ${unit.helper('explain')}(trial), "", "");`,
  ];
}

/**
 * An `if` about a tag holds where the tag is missing, and so do all the others beside it. If the schema requires the
 * tag, that is the one error.
 */
function unlessTagIsMissing(applied: AppliedSchema, conditional: Node, steps: Step[]): Step[] {
  const tag = applied.reports ? tagOfCondition(conditional) : undefined;
  const { node, data } = applied;
  if (
    tag === undefined ||
    !steps.length ||
    !node.withConjuncts().some((each) => each.required().includes(tag) && (each === node || conditional === node))
  )
    return steps;
  const isMissing = and([isType('object', data), not(hasMember(data, tag))]);
  return [
    block(
      code`${block(code`if (${isMissing})`, applied.tracking ? [code`seen.push(true);`] : [])} else`,
      applied.statements(steps),
    ),
  ];
}

/** Where the tag that an `if` asks about is wrong, nothing can be said of the properties that depend on it. */
function excuseWrongTag(applied: AppliedSchema): Step[] {
  const { node, data, unit } = applied;
  if (!applied.reports || !applied.tracking) return [];
  const nodes = node.withConjuncts();
  const asked = nodes.flatMap((each) => tagsOf(each.edgeOf('if')?.node.withConjuncts() ?? [])).map(([name]) => name);
  return tagsOf(nodes)
    .filter(([name]) => asked.includes(name))
    .flatMap(([name, values]) =>
      when(and([isType('object', data), hasMember(data, name), not(isOneOf(unit, values, memberOf(data, name)))]), [
        code`seen.push(true);`,
      ]),
    );
}

/**
 * Whether each alternative matches. Where they recur, one whose tag is wrong is passed over before any of it is
 * entered.
 */
function matchesOf(applied: AppliedSchema, edges: Edge[]): Code[] {
  const { unit, node, data } = applied;
  const tags = node.height === Infinity && repeats(node) ? decidingTags(edges) : [];
  return edges.map((edge, index) => {
    const [name, values = []] = tags[index] ?? [];
    if (name === undefined) return applied.branch(edge);
    const tag = memberOf(data, name);
    const mayMatch = or([not(isType('object', data)), isOneOf(unit, values, tag), not(isDefined(tag))]);
    return and([mayMatch, applied.branch(edge)]);
  });
}

function countMatches(applied: AppliedSchema, edges: Edge[]): Code {
  return join([code`0`, ...matchesOf(applied, edges).map((matches) => code`(${matches} ? 1 : 0)`)], ' + ');
}

export const inPlace = (): Definition[] => [
  { keywords: ['unevaluatedProperties'], steps: excuseWrongTag },
  {
    keywords: ['$ref', '$dynamicRef', '$recursiveRef', 'allOf'],
    steps: (applied) =>
      applied.node.conjuncts().flatMap((edge) => unlessTagIsMissing(applied, edge.node, applied.apply(edge))),
  },
  {
    keywords: ['anyOf'],
    steps(applied) {
      const edges = applied.node.edgesOf('anyOf');
      // Every matching branch adds to what is evaluated, so then none may be skipped.
      const counting = countByTag(applied, edges, applied.tracking ? undefined : 1);
      const holds = counting
        ? code`matching > 0`
        : applied.tracking
          ? code`${countMatches(applied, edges)} > 0`
          : or(matchesOf(applied, edges));
      const steps = applied.reports
        ? [block(code`if (${not(holds)})`, noneMatches(applied, 'anyOf', edges))]
        : [{ holds }];
      // In a block, since a `oneOf` beside it has a count too.
      return counting ? [code`{`, ...counting, ...applied.statements(steps), code`}`] : steps;
    },
  },
  {
    keywords: ['oneOf'],
    steps(applied) {
      const edges = applied.node.edgesOf('oneOf');
      const counting = countByTag(applied, edges);
      if (!applied.reports)
        return [...(counting ?? []), { holds: same(counting ? code`matching` : countMatches(applied, edges), 1) }];
      const message = () =>
        code`"must match exactly one alternative, but matches " + matching + ${describeOverlap(edges)}`;
      // Alternatives say nothing of a value of another type, which has its own error.
      const types = applied.node.types()?.map((type) => isType(type, applied.data)) ?? [TRUE];
      return [
        ...(counting ?? [code`const matching = ${countMatches(applied, edges)};`]),
        block(code`if (matching === 0)`, noneMatches(applied, 'oneOf', edges)),
        { keyword: 'oneOf', holds: or([code`matching < 2`, not(or(types))]), message },
      ];
    },
  },
  {
    keywords: ['not'],
    steps(applied) {
      const { unit, node, data } = applied;
      const message = (edge: Edge) => () => {
        if (applied.isTrivial(edge.node)) return 'is not allowed';
        const words = `must not be ${describeBranches(unit, [edge], true)}`;
        return isOnlyAboutObjects(unit, edge.node)
          ? code`${isType('object', data)} ? ${words} : "must be an object"`
          : words;
      };
      return node
        .edgesOf('not')
        .map((edge) => ({ keyword: 'not', holds: not(applied.test(edge.node)), message: message(edge) }));
    },
  },
  {
    keywords: ['if'],
    steps(applied) {
      const [ifTrue = [], ifFalse = []] = ['then', 'else'].map((keyword) =>
        applied.statements(applied.node.edgesOf(keyword).flatMap((edge) => applied.apply(edge))),
      );
      if (!ifTrue.length && !ifFalse.length && !applied.tracking) return [];
      const condition = applied.branch(applied.node.edgeOf('if') as Edge);
      if (condition === TRUE || condition === FALSE) return condition === TRUE ? ifTrue : ifFalse;
      const first = block(code`if (${condition})`, ifTrue);
      return unlessTagIsMissing(applied, applied.node, [ifFalse.length ? block(code`${first} else`, ifFalse) : first]);
    },
  },
  {
    keywords: ['dependencies', 'dependentSchemas'],
    on: 'object',
    steps(applied): Step[] {
      const { node, data } = applied;
      const lists = Object.entries(node.keywords.dependencies ?? {}).filter(([, value]) => Array.isArray(value));
      return [
        ...lists.flatMap(([trigger, names]) => requiredWith(applied, 'dependencies', trigger, names)),
        ...[...node.edgesOf('dependencies'), ...node.edgesOf('dependentSchemas')].flatMap((edge) =>
          applied.when(hasMember(data, edge.key as string), applied.apply(edge)),
        ),
      ];
    },
  },
];
