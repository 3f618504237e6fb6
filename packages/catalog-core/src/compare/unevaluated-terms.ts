// `unevaluated*` as terms: a member has to match unless a subschema that holds evaluates it.

import { type Container, type Evaluated, evaluatedBy, marksContained, UNEVALUATED } from '../link/evaluated.js';
import { saysMore } from '../link/graph.js';
import { type Edge, isReference, type Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { isTrueOf } from './evaluate.js';
import type { Term, Terms } from './terms.js';
import type { Demand, Translator } from './translator.js';

/** Each is tried both ways, so there may be only a few. */
const MOST_CONDITIONS = 8;
const MOST_EVALUATORS = 2000;

/** What a subschema evaluates, and when it does. */
interface Evaluator extends Evaluated {
  when: Term;
  contains?: Term | undefined;
}

/** The names that something evaluates. */
export function namesTerm(terms: Terms, { all, keys, patterns }: Evaluated): Term {
  return all ? terms.always : terms.or([terms.oneOfValues(keys), ...patterns.map((pattern) => terms.pattern(pattern))]);
}

/** When the annotations of a subschema count, given that its parent holds. */
export function conditionOf({ terms, exact }: Translator, node: Node, edge: Edge): Term {
  const { keyword, key } = edge;
  const condition = node.edgeOf('if');
  if (keyword === 'then' || keyword === 'else')
    return !condition ? terms.never : keyword === 'then' ? exact(condition) : terms.not(exact(condition));
  if (keyword.startsWith('depend')) return terms.member(key as string);
  return keyword === 'allOf' || isReference(keyword) ? terms.always : exact(edge);
}

function evaluatorsBelow(translator: Translator, start: Node, container: Container): Evaluator[] | undefined {
  const { terms } = translator;
  const queue: [Node, Term][] = [[start, terms.always]];
  const seen = new Map<Node, Set<Term>>();
  for (const [node, when] of queue) {
    if (queue.length > MOST_EVALUATORS || node.standsFor) return undefined;
    for (const edge of node.edges.filter(saysMore)) {
      const next = terms.and([when, conditionOf(translator, node, edge)]);
      const known = cached(seen, edge.node, () => new Set<Term>());
      if (next !== terms.never && known.size < known.add(next).size) queue.push([edge.node, next]);
    }
  }
  return queue.map(([node, when]) => {
    const own = evaluatedBy(node, container);
    const contains =
      container === 'array' && marksContained(node) ? translator.exact(node.edgeOf('contains')!) : undefined;
    return { ...own, all: own.all || (node !== start && UNEVALUATED[container] in node.keywords), when, contains };
  });
}

/** True if, for some of the evaluators that hold, `rest` is true of what those leave. */
function forSomeOf(terms: Terms, evaluators: Evaluator[], rest: (chosen: Evaluator[]) => Term): Term {
  const sure = evaluators.filter(({ when }) => when === terms.always);
  const subsets = evaluators
    .filter((each) => !sure.includes(each))
    .reduce((all, each) => all.flatMap((subset) => [subset, [...subset, each]]), [sure]);
  return terms.or(subsets.map((subset) => terms.and([...subset.map(({ when }) => when), rest(subset)])));
}

export function unevaluatedDemand(translator: Translator, node: Node, edge: Edge): Omit<Demand, 'keyword'> {
  const { terms } = translator;
  const container = edge.keyword === UNEVALUATED.object ? 'object' : 'array';
  const refused = terms.not(translator.demanded(edge));
  const evaluators = evaluatorsBelow(translator, node, container);
  const open = evaluators?.filter(({ patterns, contains }) => patterns.length || contains) ?? [];
  if (!evaluators || open.filter(({ when }) => when !== terms.always).length > MOST_CONDITIONS)
    return { term: terms.opaque() };

  const whenAny = (test: (each: Evaluator) => unknown) => terms.or(evaluators.filter(test).map(({ when }) => when));
  const keys = [...new Set(evaluators.flatMap((each) => each.keys))];
  const unlessAll = (parts: Term[]) => terms.or([whenAny(({ all }) => all), terms.and(parts)]);
  if (container === 'array') {
    const left = (chosen: Evaluator[]) => terms.and([refused, ...chosen.map(({ contains }) => terms.not(contains!))]);
    const leading = keys.map((index) =>
      terms.or([
        whenAny((each) => each.keys.includes(index)),
        forSomeOf(terms, open, (chosen) => terms.not(terms.item(index as number, left(chosen)))),
      ]),
    );
    return {
      term: unlessAll([
        ...leading,
        forSomeOf(terms, open, (chosen) => terms.not(terms.itemsMatching(keys.length, 1, left(chosen)))),
      ]),
    };
  }

  const spared = translator.spared(node, edge.keyword);
  const named = (keys as string[]).map((name) => {
    const evaluated = whenAny(
      (each) => isTrueOf(namesTerm(terms, { ...each, keys: [] }), name) || each.keys.includes(name),
    );
    return isTrueOf(spared, name) ? terms.always : terms.or([evaluated, terms.not(terms.member(name, refused))]);
  });
  const unnamed = (chosen: Evaluator[]) =>
    terms.not(
      terms.or([spared, namesTerm(terms, { all: false, keys, patterns: chosen.flatMap(({ patterns }) => patterns) })]),
    );
  const term = unlessAll([
    ...named,
    forSomeOf(terms, open, (chosen) => terms.not(terms.some(unnamed(chosen), refused))),
  ]);
  return { term, child: edge.node, names: terms.not(spared) };
}
