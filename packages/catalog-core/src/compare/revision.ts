import type { Settings } from '../compile/settings.js';
import type { Edge, Node } from '../link/node.js';
import { append, cached } from '../spec/collections.js';
import type { Meanings } from './meanings.js';
import { TermTable } from './term-table.js';
import type { Term, Terms } from './terms.js';
import type { Demand, Translator } from './translator.js';

type Edit = (demands: Demand[]) => Demand[];

/** A version with the causes that have been found taken out of it, so that the next search finds another. */
export class Revision implements Translator {
  readonly terms: Terms;
  readonly settings: Settings;
  readonly exact: Translator['exact'];
  private readonly edits = new Map<Node, Edit[]>();
  private readonly sparedNames = new Map<Node, Map<string, Term>>();
  private readonly table: TermTable;
  /** Those whose terms are out of date. All that lead to one are too. */
  private readonly stale = new Set<Node>();

  constructor(private readonly meanings: Meanings) {
    ({ terms: this.terms, settings: this.settings, exact: this.exact } = meanings);
    this.table = new TermTable(this.terms, meanings.users, (node) =>
      this.terms.and(this.demands(node).map(({ term }) => term)),
    );
  }

  of(root: Node): Term {
    const nodes = this.stale.delete(root) ? [root] : [];
    for (const node of nodes) for (const edge of node.edges) if (this.stale.delete(edge.node)) nodes.push(edge.node);
    this.table.fill(nodes);
    return this.table.of(root) ?? this.meanings.of(root);
  }

  readonly demanded = (edge: Edge): Term => this.table.at(edge) ?? this.exact(edge);

  spared(node: Node, keyword: string): Term {
    return this.sparedNames.get(node)?.get(keyword) ?? this.terms.never;
  }

  demands(node: Node): Demand[] {
    return (this.edits.get(node) ?? []).reduce((demands, edit) => edit(demands), this.meanings.demands(this, node));
  }

  /** Lets a demand pass the values of which `excuse` is true. */
  waive(node: Node, { keyword, key }: Demand, excuse: Term = this.terms.always): void {
    this.edit(node, (demands) =>
      demands.map((each) =>
        each.keyword === keyword && each.key === key ? { ...each, term: this.terms.or([each.term, excuse]) } : each,
      ),
    );
  }

  /** Has a keyword about several properties leave some names alone. */
  spare(node: Node, keyword: string, names: Term): void {
    cached(this.sparedNames, node, () => new Map<string, Term>()).set(
      keyword,
      this.terms.or([this.spared(node, keyword), names]),
    );
    this.outdate(node);
  }

  forbid(node: Node, term: Term): void {
    this.edit(node, (demands) => [...demands, { keyword: 'not', term: this.terms.not(term) }]);
  }

  private edit(node: Node, edit: Edit): void {
    append(this.edits, node, edit);
    this.outdate(node);
  }

  private outdate(start: Node): void {
    const nodes = [start];
    for (const node of nodes)
      if (this.stale.size < this.stale.add(node).size)
        for (const user of this.meanings.users.get(node) ?? []) nodes.push(user);
  }
}
