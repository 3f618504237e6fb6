// What each keyword means, as a term.

import { FORMATS } from '../compile/formats.generated.js';
import type { Format } from '../compile/options.js';
import { matchesFormat } from '../compile/support/checks.js';
import { evaluatedBy } from '../link/evaluated.js';
import type { Edge, Node } from '../link/node.js';
import { BASE64, INTEGER_FORMATS } from '../spec/api-formats.js';
import { refHidesSiblings } from '../spec/dialect.js';
import { isObject } from '../spec/json.js';
import { member } from '../spec/pointer.js';
import type { Term } from './terms.js';
import type { Demand, Translator } from './translator.js';
import { namesTerm, unevaluatedDemand } from './unevaluated-terms.js';

function formatTerm({ terms, settings }: Translator, node: Node, name: string): Term {
  const custom = member(settings.formats, name) as Format | undefined;
  if (settings.formats === false || typeof custom === 'boolean') return terms.always;
  const opaque = (key: string, test: (text: string) => boolean) =>
    terms.about(
      'string',
      terms.intern(`format ${key}`, () => ({ op: 'format', on: 'string', name: key, test })),
    );
  if (custom) return opaque(`own ${name}`, (text) => matchesFormat(custom, text));
  if (Object.hasOwn(FORMATS, name)) return opaque(name, FORMATS[name]!);
  const [least, most] = (member(INTEGER_FORMATS, name) ?? []) as number[];
  if (!node.place.resource.dialect.api) return terms.always;
  if (name === 'byte') return terms.about('string', terms.pattern(BASE64));
  return least === undefined
    ? terms.always
    : terms.about(
        'number',
        terms.and([terms.multipleOf(1), terms.above(least, true), terms.not(terms.above(most!, false))]),
      );
}

const SIZES = { Length: 'string', Items: 'array', Properties: 'object' } as const;

/** A keyword that has no subschema. One that only modifies another gives nothing. */
function assertionTerm(translator: Translator, node: Node, keyword: string): Term | undefined {
  const { terms } = translator;
  const { keywords } = node;
  const value = keywords[keyword] as never;
  const [, side, counted] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? [];
  if (counted) {
    const type = SIZES[counted as keyof typeof SIZES];
    return side === 'min' ? terms.about(type, terms.size(type, value)) : terms.not(terms.size(type, value + 1));
  }
  switch (keyword) {
    case 'type':
      return terms.or(node.types()!.map((type) => (type === 'integer' ? terms.multipleOf(1) : terms.type(type))));
    case 'const':
      return terms.oneOfValues([value]);
    case 'enum':
      return terms.oneOfValues(value);
    case 'minimum':
    case 'exclusiveMinimum':
      return typeof value === 'number'
        ? terms.about('number', terms.above(value, keyword === 'minimum' && keywords.exclusiveMinimum !== true))
        : undefined;
    case 'maximum':
    case 'exclusiveMaximum':
      return typeof value === 'number'
        ? terms.not(terms.above(value, keyword !== 'maximum' || keywords.exclusiveMaximum === true))
        : undefined;
    case 'multipleOf':
      return terms.about('number', terms.multipleOf(value));
    case 'pattern':
      return terms.about('string', terms.pattern(value));
    case 'format':
      return formatTerm(translator, node, value);
    case 'uniqueItems':
      return value
        ? terms.about(
            'array',
            terms.intern('unique', () => ({ op: 'unique', on: 'array' })),
          )
        : undefined;
    default:
      return undefined;
  }
}

function demandsOfKeyword(translator: Translator, node: Node, keyword: string): Omit<Demand, 'keyword'>[] {
  const { terms, exact, demanded } = translator;
  const edges = node.edgesOf(keyword);
  const [edge] = edges as [Edge];
  const refusedBy = (each: Edge) => terms.not(demanded(each));
  const forNames = (each: Edge, all: Term) => {
    const names = terms.and([all, terms.not(translator.spared(node, keyword))]);
    return { key: each.key, child: each.node, names, term: terms.not(terms.some(names, refusedBy(each))) };
  };
  const { prefix, rest } = keyword.endsWith('tems') ? node.items() : { prefix: [], rest: undefined };
  switch (keyword) {
    case '$ref':
    case '$dynamicRef':
    case '$recursiveRef':
    case 'allOf':
      return edges.map((each) => ({ key: each.key, child: each.node, term: demanded(each) }));
    case 'anyOf':
      return [{ term: terms.or(edges.map(demanded)) }];
    case 'oneOf':
      return [{ term: terms.or(edges.map(demanded)) }, { key: 'overlap', term: terms.atMostOne(edges.map(exact)) }];
    case 'not':
      return [{ term: terms.not(exact(edge)) }];
    case 'then':
    case 'else': {
      const condition = node.edgeOf('if') && exact(node.edgeOf('if')!);
      return condition
        ? [
            {
              child: edge.node,
              term: terms.implies(keyword === 'then' ? condition : terms.not(condition), demanded(edge)),
            },
          ]
        : [];
    }
    case 'required':
      return node.required().map((key) => ({ key, term: terms.about('object', terms.member(key)) }));
    case 'dependencies':
    case 'dependentRequired':
    case 'dependentSchemas':
      return Object.entries(node.keywords[keyword] as object).map(([key, names]) => {
        const own = edges.find((each) => each.key === key);
        return {
          key,
          child: own?.node,
          term: terms.implies(
            terms.member(key),
            own ? demanded(own) : terms.and(names.map((name: string) => terms.member(name))),
          ),
        };
      });
    case 'properties':
      return edges.map((each) => ({
        key: each.key,
        child: each.node,
        term: terms.not(terms.member(each.key as string, refusedBy(each))),
      }));
    case 'patternProperties':
      return edges.map((each) => forNames(each, terms.pattern(each.key as string)));
    case 'additionalProperties':
      return [forNames(edge, terms.not(namesTerm(terms, { ...evaluatedBy(node, 'object'), all: false })))];
    case 'propertyNames':
      return [{ term: terms.not(terms.some(refusedBy(edge), terms.always)) }];
    case 'prefixItems':
    case 'items':
    case 'additionalItems':
      return edges.flatMap((each): Omit<Demand, 'keyword'>[] => {
        if (each === rest)
          return [
            {
              child: each.node,
              from: prefix.length,
              term: terms.not(terms.itemsMatching(prefix.length, 1, refusedBy(each))),
            },
          ];
        return prefix.includes(each)
          ? [{ key: each.key, child: each.node, term: terms.not(terms.item(each.key as number, refusedBy(each))) }]
          : [];
      });
    case 'contains': {
      const { minContains = 1, maxContains } = node.keywords as Record<string, number | undefined>;
      const tooMany = maxContains === undefined ? terms.never : terms.itemsMatching(0, maxContains + 1, exact(edge));
      return [
        {
          term: terms.and([
            terms.about('array', terms.itemsMatching(0, minContains, demanded(edge))),
            terms.not(tooMany),
          ]),
        },
      ];
    }
    case 'unevaluatedProperties':
    case 'unevaluatedItems':
      return [unevaluatedDemand(translator, node, edge)];
    default: {
      const term = assertionTerm(translator, node, keyword);
      return term ? [{ term }] : [];
    }
  }
}

/** All that a schema asks for. */
export function demandsOf(translator: Translator, node: Node): Demand[] {
  const { terms, settings } = translator;
  const { schema } = node.place;
  if (schema === false) return [{ keyword: 'false', term: terms.never }];
  const demands: Demand[] = [];
  for (const keyword in node.keywords) {
    terms.whence = { node, keyword };
    for (const demand of demandsOfKeyword(translator, node, keyword))
      if (demand.term !== terms.always) demands.push({ keyword, ...demand });
  }
  const isHidden = !isObject(schema) || refHidesSiblings(schema, node.place.resource.dialect);
  for (const [keyword, check] of isHidden ? [] : Object.entries(settings.keywords)) {
    const parameter = node.written(keyword);
    terms.whence = { node, keyword };
    const test = (value: unknown) => check(value, parameter) === true;
    if (parameter !== undefined)
      demands.push({
        keyword,
        term: terms.intern(`own ${JSON.stringify([keyword, parameter])}`, () => ({ op: 'opaque', test })),
      });
  }
  terms.whence = undefined;
  return demands;
}
