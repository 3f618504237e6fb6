// Asks for a document that the first version takes and the second refuses, finds its cause, takes that cause out, and
// asks again until there is none.

import type { Settings } from '../compile/settings.js';
import { append, cached } from '../spec/collections.js';
import { Blame, type Cause } from './blame.js';
import { type Direction, describeCause, describeOpenName } from './changes.js';
import { Discoveries, type Discovery, type Pair } from './discoveries.js';
import { isTrueOf } from './evaluate.js';
import { natural, smallest } from './examples.js';
import { Meanings, type Opacity } from './meanings.js';
import { type OpenName, OpenNames } from './open-names.js';
import type { Outcome } from './outcome.js';
import { Revision } from './revision.js';
import { replaced, Site } from './sites.js';
import { MOST_STEPS, Solver } from './solver.js';
import type { Term } from './terms.js';

/** For one schema: the documents that are looked for, and the steps that all those searches may take. */
const MOST_ROUNDS = 1000;
const MOST_STEPS_IN_ALL = 5 * MOST_STEPS;
/** The places at which names are ruled out one by one. Recursion offers ever deeper ones, each harder than the last. */
const mostPlacesIn = ({ first }: Pair): number => (first.height === Infinity ? 8 : 64);

export class Inquiry<Subject extends Pair> {
  private readonly meanings: Meanings;
  private readonly solver: Solver;
  private readonly first: Revision;
  private readonly second: Revision;
  private readonly openNames: OpenNames;
  private blame: Blame | undefined;
  private readonly discoveries: Discoveries<Subject>;
  private readonly ruledOut = new Map<Subject, Term[]>();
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
    this.discoveries = new Discoveries(this.meanings, direction);
  }

  /** Each cause once, with an example for the first pair that it shows in. */
  discover(): Discovery<Subject>[] {
    for (const pair of this.pairs) if (!this.isContained(pair)) this.examine(pair);
    return this.discoveries.all();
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

  /** The first version, less the documents that have been accounted for. */
  private firstOf(pair: Subject): Term {
    return this.meanings.terms.and([this.first.of(pair.first), ...(this.ruledOut.get(pair) ?? [])]);
  }

  /** Takes the documents that use an open name out of the first version: everywhere, if it is open everywhere. */
  private ruleOut(pair: Subject, name: OpenName): void {
    const isContested = name.isContested();
    if (isContested && this.ruledOut.get(pair)?.length !== mostPlacesIn(pair))
      append(this.ruledOut, pair, this.meanings.terms.not(name.useFromTop()));
    else {
      // That may hide a break, but lets the search go on to others.
      if (isContested) this.discoveries.giveUpAt(pair, undefined, true);
      const use = name.use();
      for (const holder of name.holders) this.first.forbid(holder, use);
    }
    this.openNames.known.add(name.declared);
  }

  private examine(pair: Subject): void {
    const known = this.discoveries.size;
    const lastStep = this.solver.allSteps + MOST_STEPS_IN_ALL;
    let filler: (() => void) | undefined;
    for (let round = 0; ; round++) {
      const outcome = this.ask(this.firstOf(pair), this.second.of(pair.second));
      if (!outcome) break;
      if (outcome.obstacle || round === MOST_ROUNDS || this.solver.allSteps > lastStep) {
        this.discoveries.giveUpAt(pair, outcome.obstacle, this.solver.isSpent);
        break;
      }
      const { document, name } = this.withoutOpenNames(
        pair,
        smallest(outcome.value, (each) => this.isWitness(pair, each)),
      );
      if (!name) this.noteBreak(pair, document);
      else {
        const { declared: node, path } = name;
        const note = () =>
          this.discoveries.note(pair, 'additive-change', {
            change: describeOpenName(name, this.direction),
            example: document,
            node,
            path,
            property: path,
          });
        // The name may only have served to fill an object that fails for another reason.
        if (isTrueOf(this.second.of(pair.second), replaced(document, name.path, undefined))) note();
        else filler ??= note;
        this.ruleOut(pair, name);
      }
    }
    if (this.discoveries.size === known) filler?.();
  }

  private isWitness(pair: Subject, document: unknown): boolean {
    return isTrueOf(this.firstOf(pair), document) === true && isTrueOf(this.second.of(pair.second), document) === false;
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
    const property = demand.keyword === 'required' ? path : undefined;
    this.discoveries.note(pair, 'breaking-change', {
      change: describeCause(cause, this.direction),
      example: document,
      node,
      path,
      property,
    });
    blame.excuse(cause);
  }
}
