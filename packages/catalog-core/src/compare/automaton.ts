import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { patternFlags } from '../link/shapes.js';
import { cached } from '../spec/collections.js';
import { type CharacterSet, includes, setOf } from './character-sets.js';

// A pattern as an automaton that is built as it is run. Its state is a formula over places in the pattern, each of
// which says what the rest of the text has to be. So a lookahead is a conjunction, and a negative one a negation.

/** What has to hold of the text from some point on. */
type Step =
  | { op: 'read'; set: CharacterSet; next: () => Step }
  | { op: 'end' }
  | { op: 'start'; next: Step }
  | { op: 'and' | 'or'; parts: (() => Step)[] }
  | { op: 'not'; part: Step };

export type State = { id: number; after: Map<number, State> } & (
  | { op: 'at'; step: Step & { op: 'read' | 'end' } }
  | { op: 'and'; parts: State[] }
  | { op: 'not'; part: State }
);

const ANYTHING: Step = { op: 'and', parts: [] };
const END: Step = { op: 'end' };
/** A longer run of optional repetitions would be followed to its end by recursion. */
const MOST_EMPTY_REPETITIONS = 200;

function once(make: () => Step): () => Step {
  let step: Step | undefined;
  return () => {
    step ??= make();
    return step;
  };
}

function mayBeEmpty(node: AST.Node): boolean {
  if (node.type === 'Assertion') return true;
  if (node.type === 'Quantifier') return node.min === 0 || mayBeEmpty(node.element);
  return (
    'alternatives' in node &&
    (node.alternatives as AST.Alternative[]).some(({ elements }) => elements.every(mayBeEmpty))
  );
}

function descendantsOf(node: AST.Node): AST.Node[] {
  const nodes = [node];
  for (const each of nodes) {
    if (each.type === 'Quantifier') nodes.push(each.element);
    else if ('alternatives' in each)
      nodes.push(...(each.alternatives as AST.Alternative[]).flatMap(({ elements }) => elements));
  }
  return nodes;
}

function isUnderstood(node: AST.Node): boolean {
  if (node.type === 'Assertion') return node.kind !== 'word' && node.kind !== 'lookbehind';
  if (node.type === 'Group') return !node.modifiers;
  if (node.type !== 'Quantifier' || node.max < 2 || !mayBeEmpty(node.element)) return node.type !== 'Backreference';
  const isShort = Math.max(node.min, node.max === Infinity ? 0 : node.max) <= MOST_EMPTY_REPETITIONS;
  return isShort && (node.max !== Infinity || !descendantsOf(node).some((each) => each.type === 'Assertion'));
}

export class Automaton {
  readonly start: State;
  private readonly states = new Map<string | Step, State>();
  private readonly closures = new Map<Step, State>();
  readonly always: State = this.and([]);
  readonly never: State = this.not(this.always);

  private constructor(
    pattern: AST.Pattern,
    readonly sets: Map<AST.Node, CharacterSet>,
    private readonly readsUnits: boolean,
  ) {
    const here = this.choice(pattern, () => ANYTHING);
    const anywhere: Step = {
      op: 'or',
      parts: [() => here, once(() => ({ op: 'read', set: [0], next: () => anywhere }))],
    };
    this.start = this.close(anywhere, true, new Map());
  }

  /** Nothing for a pattern that looks behind, at word boundaries or at its own groups. */
  static of(source: string): Automaton | undefined {
    const unicode = patternFlags(source) === 'u';
    let pattern: AST.Pattern;
    try {
      pattern = new RegExpParser().parsePattern(source, 0, source.length, { unicode });
    } catch {
      // The engine may know a syntax that the parser does not.
      return undefined;
    }
    const nodes = descendantsOf(pattern);
    if (!nodes.every(isUnderstood)) return undefined;
    const sets = new Map(
      nodes.flatMap((node) => (node.type.startsWith('Character') ? [[node, setOf(node)] as const] : [])),
    );
    const splitsSurrogates = [...sets.values()].flat().some((bound) => bound > 0xd800 && bound < 0xe000);
    return !unicode && splitsSurrogates ? undefined : new Automaton(pattern, sets, !unicode);
  }

  private choice({ alternatives }: { alternatives: AST.Alternative[] }, next: () => Step): Step {
    const sequence = (elements: AST.Element[]) =>
      elements.reduceRight((rest, element) => once(() => this.step(element, rest)), next);
    return { op: 'or', parts: alternatives.map(({ elements }) => sequence(elements)) };
  }

  private step(node: AST.Element, next: () => Step): Step {
    if (node.type === 'Quantifier') return this.repetition(node, node.min, node.max, next);
    if (node.type === 'Group' || node.type === 'CapturingGroup') return this.choice(node, next);
    if (node.type !== 'Assertion') return { op: 'read', set: this.sets.get(node)!, next };
    if (node.kind === 'start') return { op: 'start', next: next() };
    if (node.kind !== 'lookahead') return { op: 'and', parts: [() => END, next] };
    const ahead = this.choice(node, () => ANYTHING);
    return { op: 'and', parts: [once(() => (node.negate ? { op: 'not', part: ahead } : ahead)), next] };
  }

  private repetition(node: AST.Quantifier, least: number, most: number, next: () => Step): Step {
    if (most === 0) return next();
    const rest =
      least === 0 && most === Infinity
        ? () => choice
        : once(() => this.repetition(node, Math.max(0, least - 1), most - 1, next));
    const again = once(() => this.step(node.element, rest));
    const choice: Step = { op: 'or', parts: least ? [again] : [next, again] };
    return choice;
  }

  private state(key: string | Step, body: object): State {
    return cached(this.states, key, () => ({ ...body, id: this.states.size, after: new Map() }) as State);
  }

  private not(part: State): State {
    return part.op === 'not' ? part.part : this.state(`!${part.id}`, { op: 'not', part });
  }

  private and(states: State[]): State {
    const parts = [...new Set(states.flatMap((state) => (state.op === 'and' ? state.parts : state)))].sort(
      (left, right) => left.id - right.id,
    );
    if (parts.includes(this.never)) return this.never;
    return parts.length === 1 ? parts[0]! : this.state(`${parts.map((part) => part.id)}`, { op: 'and', parts });
  }

  /** Goes as far as it can without reading. To come round a loop that way adds nothing. */
  private close(step: Step, isAtStart: boolean, known: Map<Step, State>): State {
    if (step.op === 'read' || step.op === 'end') return this.state(step, { op: 'at', step });
    if (step.op === 'start') return isAtStart ? this.close(step.next, true, known) : this.never;
    if (step.op === 'not') return this.not(this.close(step.part, isAtStart, known));
    return cached(known, step, () => {
      known.set(step, this.never);
      const parts = step.parts.map((part) => this.close(part(), isAtStart, known));
      return step.op === 'and' ? this.and(parts) : this.not(this.and(parts.map((part) => this.not(part))));
    });
  }

  private read(state: State, unit: number): State {
    return cached(state.after, unit, () => {
      if (state.op === 'and') return this.and(state.parts.map((part) => this.read(part, unit)));
      if (state.op === 'not') return this.not(this.read(state.part, unit));
      const { step } = state;
      if (step.op === 'end' || !includes(step.set, unit)) return this.never;
      return cached(this.closures, step.next(), () => this.close(step.next(), false, new Map()));
    });
  }

  after(state: State, character: number): State {
    return this.readsUnits && character > 0xffff
      ? this.read(this.read(state, 0xd800), 0xdc00)
      : this.read(state, character);
  }

  /** Whether the text may end here. */
  accepts(state: State): boolean {
    if (state.op === 'at') return state.step.op === 'end';
    return state.op === 'not' ? !this.accepts(state.part) : state.parts.every((part) => this.accepts(part));
  }
}
