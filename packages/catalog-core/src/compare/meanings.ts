import { needsUnknownVocabulary } from '../compile/compilation-unit.js';
import type { Settings } from '../compile/settings.js';
import { closureOf } from '../link/graph.js';
import type { Edge, Node } from '../link/node.js';
import { append, cached } from '../spec/collections.js';
import { demandsOf } from './keyword-terms.js';
import { TermTable } from './term-table.js';
import { type Term, Terms } from './terms.js';
import type { Demand, Translator } from './translator.js';

/** What is opaque in a schema as a whole: its name if the other version may have the very same, or else `true`. */
export type Opacity = (node: Node) => string | boolean | undefined;

/** The exact term of each schema, of both versions. */
export class Meanings implements Translator {
  readonly terms = new Terms();
  /** The schemas that have each as a subschema, or refer to it. */
  readonly users = new Map<Node, Node[]>();
  private readonly table = new TermTable(this.terms, this.users, (node) =>
    this.terms.and(this.demands(this, node).map(({ term }) => term)),
  );
  private readonly opaque = new Map<Node, Term>();

  constructor(
    roots: Node[],
    readonly settings: Settings,
    private readonly opacity: Opacity,
  ) {
    const nodes = closureOf(roots);
    for (const node of nodes) for (const edge of node.edges) append(this.users, edge.node, node);
    this.table.fill(nodes);
  }

  of(node: Node): Term {
    return this.table.of(node)!;
  }

  readonly exact = (edge: Edge): Term => this.table.at(edge)!;
  readonly demanded = this.exact;

  spared(): Term {
    return this.terms.never;
  }

  /** What a schema asks for, with its subschemas as a translator gives them. */
  demands(translator: Translator, node: Node): Demand[] {
    const { terms } = this;
    const loops = node.chain === Infinity;
    const opacity = loops || needsUnknownVocabulary(node, this.settings) || this.opacity(node);
    if (!opacity) return demandsOf(translator, node);
    const keyword = loops || node.standsFor ? '$ref' : '$schema';
    terms.whence = { node, keyword };
    const term = opacity === true ? cached(this.opaque, node, () => terms.opaque()) : terms.opaque(`of ${opacity}`);
    terms.whence = undefined;
    return [{ keyword, term }];
  }
}
