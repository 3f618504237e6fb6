import { isTrueOf } from './evaluate.js';
import type { Term, TermOf, Terms } from './terms.js';

/** A choice that is still open: one of its options has to be true. */
export interface Clause {
  term: Term;
  options: Term[];
}

/** What is assumed of a value of one type, with all that follows from it without a choice. */
export class Assumptions {
  private readonly known: Set<Term>;
  readonly literals: Term[];
  private clauses: Clause[];
  /** The `atMostOne`s that hold, and those that do not. */
  private readonly limits: TermOf<'atMostOne' | 'and'>[];
  private readonly excesses: Term[];

  constructor(
    private readonly terms: Terms,
    from?: Assumptions,
  ) {
    this.known = new Set(from?.known);
    this.literals = [...(from?.literals ?? [])];
    this.clauses = [...(from?.clauses ?? [])];
    this.limits = [...(from?.limits ?? [])];
    this.excesses = [...(from?.excesses ?? [])];
  }

  get size(): number {
    return this.known.size;
  }

  /** Terms that say it all. */
  all(): Term[] {
    return [...this.literals, ...this.clauses.map(({ term }) => term), ...this.limits, ...this.excesses];
  }

  /** These and one more; nothing if they contradict it. */
  with(term: Term): Assumptions | undefined {
    const next = new Assumptions(this.terms, this);
    for (let news = [term]; news.length; news = next.consequences()) if (!next.add(news)) return undefined;
    return next;
  }

  private add(news: Term[]): boolean {
    const { known, terms } = this;
    for (const term of news) {
      if (known.has(term)) continue;
      if (this.isRefuted(term)) return false;
      known.add(term);
      const inner = term.op === 'not' ? term.term : undefined;
      if (term.op === 'and') for (const part of term.parts) news.push(part);
      else if (term.op === 'atMostOne') this.limits.push(term);
      else if (inner?.op === 'and')
        this.clauses.push({
          term,
          options: inner.parts.map((part) => terms.not(part)).sort((left, right) => left.depth - right.depth),
        });
      else (inner?.op === 'atMostOne' ? this.excesses : this.literals).push(term);
    }
    return true;
  }

  private isRefuted(term: Term): boolean {
    const isDenied = ({ negation }: Term) => negation !== undefined && this.known.has(negation);
    return term === this.terms.never || isDenied(term) || (term.op === 'and' && term.parts.some(isDenied));
  }

  private isImplied(term: Term): boolean {
    return this.known.has(term) || (term.op === 'and' && term.parts.every((part) => this.known.has(part)));
  }

  /** Narrows the clauses, and gives what is now forced. */
  private consequences(): Term[] {
    const { terms } = this;
    const forced: Term[] = [];
    this.clauses = this.clauses.flatMap((clause) => {
      if (clause.options.some((option) => this.isImplied(option))) return [];
      const options = clause.options.filter((option) => !this.isRefuted(option));
      if (options.length < 2) forced.push(options[0] ?? terms.never);
      return options.length < 2 ? [] : { term: clause.term, options };
    });
    for (const { parts } of this.limits) {
      const chosen = parts.find((part) => this.isImplied(part));
      for (const part of chosen ? parts : [])
        if (part !== chosen && !this.known.has(terms.not(part))) forced.push(terms.not(part));
    }
    return forced;
  }

  /** Two of some terms hold. If all but a few are known to exclude one another, one of those few is among the two. */
  private clauseOfExcess(term: Term): Clause | undefined {
    const parts = (term.negation as TermOf<'atMostOne'> & { parts: Term[] }).parts.filter(
      (part) => !this.isRefuted(part),
    );
    if (parts.filter((part) => this.isImplied(part)).length > 1) return undefined;
    const sure = parts.find((part) => this.isImplied(part));
    if (sure) return { term, options: parts.filter((part) => part !== sure) };
    const outside = this.limits.map((limit) => parts.filter((part) => !limit.parts.includes(part)));
    return {
      term,
      options: outside.reduce((fewest, each) => (each.length < fewest.length ? each : fewest), parts.slice(1)),
    };
  }

  /** The choices that a value gets wrong; without a value, all that are open. */
  brokenBy(candidate: { value: unknown } | undefined): Clause[] {
    const isBroken = (term: Term) => !candidate || !isTrueOf(term, candidate.value);
    const overlaps = this.limits.filter(isBroken).flatMap((term) => {
      const open = term.parts.filter((part) => !this.isRefuted(part));
      const both = (candidate ? open.filter((part) => isTrueOf(part, candidate.value) !== false) : []).slice(0, 2);
      return both.length > 1 ? { term, options: both.map((part) => this.terms.not(part)) } : [];
    });
    const clauses = this.clauses.filter(({ options }) => options.every(isBroken));
    return [
      ...clauses,
      ...overlaps,
      ...this.excesses.filter(isBroken).flatMap((term) => this.clauseOfExcess(term) ?? []),
    ];
  }
}
