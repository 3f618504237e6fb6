import type { AppliedSchema, Check, Step } from '../applied-schema.js';
import { type Code, code, isDefined, memberOf, or } from '../code.js';
import { isOneOf, isType, matches } from '../conditions.js';
import { counted, listed, mustBeOneOf, mustHave, shown, typeInWords } from '../support/wording.js';
import type { Definition } from './definition.js';

/** A keyword that is one condition on the value. */
function assertion<Parameter>(
  keyword: string,
  on: Definition['on'],
  holds: (data: Code, parameter: Parameter, applied: AppliedSchema) => Code,
  message: (parameter: Parameter, applied: AppliedSchema) => string | Code,
): Definition {
  return {
    keywords: [keyword],
    on,
    steps(applied) {
      const parameter = applied.node.keywords[keyword] as Parameter;
      return [{ keyword, holds: holds(applied.data, parameter, applied), message: () => message(parameter, applied) }];
    },
  };
}

function bound(keyword: string, exclusiveKeyword: string, lower: boolean): Definition {
  return {
    keywords: [keyword, exclusiveKeyword],
    on: 'number',
    steps({ node: { keywords }, data }) {
      const check = (keyword: string, exclusive: boolean): Check[] => {
        const limit = keywords[keyword];
        if (typeof limit !== 'number') return [];
        const [small, large] = lower ? [limit, data] : [data, limit];
        const words = lower ? (exclusive ? 'greater than' : 'at least') : exclusive ? 'less than' : 'at most';
        const holds = exclusive ? code`${small} < ${large}` : code`${small} <= ${large}`;
        return [{ keyword, holds, message: () => `must be ${words} ${limit}` }];
      };
      // In draft-04 the exclusive keyword is a flag on the other.
      return [...check(keyword, keywords[exclusiveKeyword] === true), ...check(exclusiveKeyword, true)];
    },
  };
}

function isMultipleOf(data: Code, divisor: number, { unit }: AppliedSchema): Code {
  const [, whole, decimals = ''] = /^(\d{1,6})(?:\.(\d{1,8}))?$/.exec(`${divisor}`) ?? [];
  return whole
    ? code`${unit.helper('isMultipleOnGrid')}(${data}, ${Number(`1e${decimals.length}`)}, ${Number(whole + decimals)})`
    : code`${unit.helper('isMultiple')}(${data}, ${divisor})`;
}

export function hasMember(data: Code, name: string): Code {
  return isDefined(memberOf(data, name));
}

/** The properties that have to be there when `trigger` is. */
export function requiredWith(applied: AppliedSchema, keyword: string, trigger: string, names: string[]): Step[] {
  const checks = names.map((name) => ({
    keyword,
    holds: hasMember(applied.data, name),
    message: () => `${mustHave(name)}, since it has ${shown(trigger)}`,
    cause: name,
  }));
  return applied.when(hasMember(applied.data, trigger), checks);
}

export const TYPE: Definition = /* @__PURE__ */ assertion(
  'type',
  undefined,
  (data, _, { node }) => or(node.types()?.map((type) => isType(type, data)) ?? []),
  (_, { node }) => `must be ${listed(node.types()?.map(typeInWords) ?? [])}`,
);

export const validation = (): Definition[] => [
  assertion(
    'const',
    undefined,
    (data, value, { unit }) => isOneOf(unit, [value], data),
    (value) => `must be ${shown(value)}`,
  ),
  {
    keywords: ['enum'],
    steps(applied) {
      const { unit, node, data, isCompact } = applied;
      const values = node.keywords.enum as unknown[];
      const message = () =>
        isCompact ? code`${unit.helper('mustBeOneOf')}(${unit.parameter(values)})` : mustBeOneOf(values);
      return [applied.among(values) ?? { keyword: 'enum', holds: isOneOf(unit, values, data), message }];
    },
  },

  bound('minimum', 'exclusiveMinimum', true),
  bound('maximum', 'exclusiveMaximum', false),
  assertion<number>('multipleOf', 'number', isMultipleOf, (divisor) => `must be a multiple of ${divisor}`),

  // A string has between half and all as many code points as code units, so they rarely need counting.
  assertion<number>(
    'minLength',
    'string',
    (data, least, { unit }) =>
      least < 2
        ? code`${data}.length >= ${least}`
        : code`(${data}.length >= ${2 * least - 1} || ${unit.helper('codePoints')}(${data}) >= ${least})`,
    (least) => (least === 1 ? 'must not be empty' : `must have at least ${counted(least, 'character')}`),
  ),
  assertion(
    'maxLength',
    'string',
    (data, most, { unit }) => code`(${data}.length <= ${most} || ${unit.helper('codePoints')}(${data}) <= ${most})`,
    (most) => `must have at most ${counted(most, 'character')}`,
  ),
  assertion<string>(
    'pattern',
    'string',
    (data, pattern, { unit }) => matches(unit, pattern, data),
    (pattern) => `must match the pattern ${pattern}`,
  ),

  assertion(
    'minItems',
    'array',
    (data, least) => code`${data}.length >= ${least}`,
    (least) => `must have at least ${counted(least, 'item')}`,
  ),
  assertion(
    'maxItems',
    'array',
    (data, most) => code`${data}.length <= ${most}`,
    (most) => `must have at most ${counted(most, 'item')}`,
  ),
  {
    keywords: ['uniqueItems'],
    on: 'array',
    steps({ node, unit, data }) {
      if (!node.keywords.uniqueItems) return [];
      const cause = code`${unit.helper('repeatedItem')}(${data}, ${unit.settings.maxDepth})`;
      const message = () => code`"must not repeat an item, as the one at index " + ${cause} + " does"`;
      return [{ keyword: 'uniqueItems', holds: code`(${data}.length < 2 || ${cause} < 0)`, message, cause }];
    },
  },

  {
    keywords: ['required'],
    on: 'object',
    steps(applied) {
      const names = [...new Set(applied.node.required())];
      const all = applied.lacking(names);
      return all
        ? [all]
        : names.map((name) => ({
            keyword: 'required',
            holds: hasMember(applied.data, name),
            message: () => mustHave(name),
            cause: name,
          }));
    },
  },
  {
    keywords: ['dependentRequired'],
    on: 'object',
    steps: (applied) =>
      Object.entries(applied.node.keywords.dependentRequired as Record<string, string[]>).flatMap(([trigger, names]) =>
        requiredWith(applied, 'dependentRequired', trigger, names),
      ),
  },
  assertion(
    'minProperties',
    'object',
    (data, least, { unit }) => code`${unit.helper('countMembers')}(${data}) >= ${least}`,
    (least) => `must have at least ${counted(least, 'property', 'properties')}`,
  ),
  assertion(
    'maxProperties',
    'object',
    (data, most, { unit }) => code`${unit.helper('countMembers')}(${data}) <= ${most}`,
    (most) => `must have at most ${counted(most, 'property', 'properties')}`,
  ),
];
