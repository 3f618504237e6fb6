// Asks for a document that the first version takes and the second refuses, finds its cause, takes that cause out, and
// asks again until there is none.

import { detailsAt } from '../catalog/document.js';
import type { Settings } from '../compile/settings.js';
import type { ValidationError } from '../compile/validator.js';
import { error, warning } from '../diagnostics/diagnostic.js';
import { closureOf } from '../link/graph.js';
import type { Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { extend } from '../spec/pointer.js';
import { Blame, type Cause } from './blame.js';
import { type Change, type Direction, describeCause, describeOpenName, subjectOf } from './changes.js';
import { isTrueOf } from './evaluate.js';
import { natural, Referee, smallest } from './examples.js';
import type { Finding } from './finding.js';
import { Meanings, type Opacity } from './meanings.js';
import { type OpenName, OpenNames } from './open-names.js';
import type { Outcome } from './outcome.js';
import { Revision } from './revision.js';
import { type Key, replaced, Site } from './sites.js';
import { MOST_STEPS, Solver } from './solver.js';
import type { Term } from './terms.js';

/** For one schema: the documents that are looked for, and the steps that all those searches may take. */
const MOST_ROUNDS = 1000;
const MOST_STEPS_IN_ALL = 5 * MOST_STEPS;
const LONGEST_SHOWN = 1000;

/** Two versions of a schema. */
export interface Pair {
  first: Node;
  second: Node;
}

/** A finding, the pair that its example is for, and the schema that has its cause. */
export interface Discovery<Subject extends Pair> {
  finding: Finding;
  pair: Subject;
  node: Node;
  /** The way to the property that it is about, if that is newly declared or required. */
  property?: Key[] | undefined;
}

const pointerOf = (path: Key[]): string => path.map((key) => extend('', key)).join('');

function exampleInWords(
  example: unknown,
  { instanceLocation, message }: ValidationError,
  direction: Direction,
): string {
  const text = JSON.stringify(example);
  const [valid, invalid] = direction === 'forward' ? ['Valid now', 'Before'] : ['Valid before', 'Now'];
  return `${valid}: ${text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text}\n${invalid}: ${instanceLocation || 'the document'} ${message}`;
}

export class Inquiry<Subject extends Pair> {
  private readonly meanings: Meanings;
  private readonly solver: Solver;
  private readonly first: Revision;
  private readonly second: Revision;
  private readonly referee: Referee;
  private readonly openNames: OpenNames;
  private blame: Blame | undefined;
  private readonly discoveries = new Map<string, Discovery<Subject>>();
  private readonly containments = new Map<Subject, boolean>();

  constructor(
    private readonly pairs: Subject[],
    settings: Settings,
    private readonly direction: Direction = 'backward',
    opacity: Opacity = () => undefined,
  ) {
    this.meanings = new Meanings(
      pairs.flatMap(({ first, second }) => [first, second]),
      settings,
      opacity,
    );
    this.solver = new Solver(this.meanings.terms);
    this.first = new Revision(this.meanings);
    this.second = new Revision(this.meanings);
    this.openNames = new OpenNames(this.meanings);
    this.referee = new Referee(settings);
  }

  /** Each cause once, with an example for the first pair that it shows in. */
  discover(): Discovery<Subject>[] {
    for (const pair of this.pairs) if (!this.isContained(pair)) this.examine(pair);
    const all = [...this.discoveries.values()];
    const isBreak = ({ finding }: Discovery<Subject>) => finding.code === 'breaking-change';
    // That a property is required says more than that it is declared.
    return all.filter(
      (each) =>
        isBreak(each) ||
        !each.property ||
        !all.some((other) => isBreak(other) && other.pair === each.pair && equal(other.property, each.property)),
    );
  }

  /** The pairs that lead to a cause, and are not proved to be unharmed. */
  affectedBy({ node, pair }: Discovery<Subject>): Subject[] {
    const nodes = new Set([node]);
    for (const each of nodes) for (const user of this.meanings.users.get(each) ?? []) nodes.add(user);
    return this.pairs.filter(
      (each) => each === pair || ((nodes.has(each.second) || nodes.has(each.first)) && !this.isContained(each)),
    );
  }

  /** Whether it is proved that the second version takes nothing that the first did not. */
  addsNothing(): boolean {
    return this.pairs.every(({ first, second }) => !this.ask(this.meanings.of(second), this.meanings.of(first)));
  }

  private ask(first: Term, second: Term): Outcome {
    return first === second ? undefined : this.solver.ask([first, this.meanings.terms.not(second)]);
  }

  private isContained(pair: Subject): boolean {
    return cached(
      this.containments,
      pair,
      () => !this.ask(this.meanings.of(pair.first), this.meanings.of(pair.second)),
    );
  }

  private examine(pair: Subject): void {
    const known = this.discoveries.size;
    const lastStep = this.solver.allSteps + MOST_STEPS_IN_ALL;
    let filler: (() => void) | undefined;
    for (let round = 0; ; round++) {
      const outcome = this.ask(this.first.of(pair.first), this.second.of(pair.second));
      if (!outcome) break;
      if (outcome.obstacle || round === MOST_ROUNDS || this.solver.allSteps > lastStep) {
        this.giveUpAt(pair, outcome.obstacle);
        break;
      }
      const { document, name } = this.withoutOpenNames(
        pair,
        smallest(outcome.value, (each) => this.isWitness(pair, each)),
      );
      if (!name) this.noteBreak(pair, document);
      else {
        const note = () =>
          this.note(
            pair,
            'additive-change',
            document,
            describeOpenName(name, this.direction),
            name.declared,
            name.path,
            name.path,
          );
        // The name may only have served to fill an object that fails for another reason.
        if (isTrueOf(this.second.of(pair.second), replaced(document, name.path, undefined))) note();
        else filler ??= note;
        const use = name.use();
        for (const holder of name.holders) this.first.forbid(holder, use);
        this.openNames.known.add(name.declared);
      }
    }
    if (this.discoveries.size === known) filler?.();
  }

  private isWitness({ first, second }: Subject, document: unknown): boolean {
    return isTrueOf(this.first.of(first), document) === true && isTrueOf(this.second.of(second), document) === false;
  }

  /** A witness without the open names that it can do without, and one that it cannot. */
  private withoutOpenNames(pair: Subject, witness: unknown): { document: unknown; name: OpenName | undefined } {
    let document = witness;
    const needed = this.openNames.in(this.siteOf(pair, witness), [pair.second]).filter(({ path }) => {
      const smaller = replaced(document, path, undefined);
      if (this.isWitness(pair, smaller)) document = smaller;
      return document !== smaller;
    });
    return { document, name: needed[0] };
  }

  private siteOf({ first }: Subject, document: unknown): Site {
    return new Site(this.meanings, [first], document);
  }

  private noteBreak(pair: Subject, witness: unknown): void {
    this.blame ??= new Blame(this.meanings, this.second, this.pairs);
    const { blame } = this;
    const causeOf = (document: unknown) => blame.causeIn(pair.second, this.siteOf(pair, document))!;
    const cause = causeOf(witness);
    const { node, demand, site } = cause;
    const hasSameCause = (other: Cause) =>
      other.node === node && other.demand.term === demand.term && other.lostBranch === cause.lostBranch;
    const document = natural(
      this.siteOf(pair, witness),
      (each) => this.isWitness(pair, each) && hasSameCause(causeOf(each)),
    );
    const name = cause.lostName ?? (demand.keyword === 'required' ? demand.key : undefined);
    const path = name === undefined ? site.path : [...site.path, name];
    this.note(
      pair,
      'breaking-change',
      document,
      describeCause(cause, this.direction),
      node,
      path,
      demand.keyword === 'required' ? path : undefined,
    );
    blame.excuse(cause);
  }

  private note(
    pair: Subject,
    code: 'breaking-change' | 'additive-change',
    example: unknown,
    { message, ...details }: Change,
    node: Node,
    path: Key[],
    property?: Key[],
  ): void {
    const errors = this.referee.errorsOf(pair.first, pair.second, example);
    if (!errors) {
      this.giveUp(pair, node, '', 'a document seems to fail, but the validators could not confirm it');
      return;
    }
    const target = pointerOf(path);
    const isAt = ({ instanceLocation, cause }: ValidationError) =>
      `${instanceLocation}${cause === undefined ? '' : extend('', cause)}/`.startsWith(`${target}/`);
    const hint = exampleInWords(
      example,
      errors.find((each) => isAt(each) && details.pointer?.endsWith(`/${each.keyword}`)) ??
        errors.find(isAt) ??
        errors[0]!,
      this.direction,
    );
    const finding = {
      ...(code === 'breaking-change' ? error : warning)(code, message, { ...details, hint }),
      example,
      errors,
    };
    this.add({ finding, pair, node, property });
  }

  private giveUpAt(pair: Subject, obstacle: Term | undefined): void {
    const { meanings, solver, direction } = this;
    // A term knows the last keyword that gave rise to it, which should be one of the new version.
    const roots = direction === 'forward' ? [pair.first, pair.second] : [pair.second, pair.first];
    for (const node of roots.flatMap((root) => closureOf([root])).reverse()) meanings.demands(meanings, node);
    const { node = roots[0]!, keyword = '' } = obstacle?.whence ?? obstacle?.negation?.whence ?? {};
    const holder = node.standsFor ? meanings.users.get(node)![0]! : node;
    const reason =
      solver.isSpent || !obstacle
        ? 'it has too many cases to go through'
        : node.standsFor
          ? `${node.standsFor} is not at hand`
          : 'neither a proof nor a failing document was found';
    this.giveUp(pair, holder, keyword, `${keyword ? `${keyword} could not be compared: ` : ''}${reason}`);
  }

  private giveUp(pair: Subject, node: Node, keyword: string, reason: string): void {
    const details = detailsAt(node.place, node.written(keyword) === undefined ? '' : extend('', keyword), true);
    const finding = warning('undecided-change', `${subjectOf(node)}: ${reason}`, {
      ...details,
      hint: 'Judge this change by hand.',
    });
    this.add({ finding, pair, node });
  }

  private add(discovery: Discovery<Subject>): void {
    const { file, pointer, message } = discovery.finding;
    cached(this.discoveries, `${file}#${pointer} ${message}`, () => discovery);
  }
}
