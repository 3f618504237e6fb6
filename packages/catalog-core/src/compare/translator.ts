import type { Settings } from '../compile/settings.js';
import type { Edge, Node } from '../link/node.js';
import type { Term, Terms } from './terms.js';

/** One thing that a schema asks for: a keyword, or one of its members. */
export interface Demand {
  keyword: string;
  key?: string | number | undefined;
  term: Term;
  /** The subschema that it applies, to the value or to members of it. */
  child?: Node | undefined;
  /** For one about several properties: which. */
  names?: Term;
  /** For one about several items: from which on. */
  from?: number;
}

export interface Translator {
  terms: Terms;
  settings: Settings;
  /** The meaning of a subschema. */
  exact(edge: Edge): Term;
  /** The same where it has to hold, so that it may be revised. */
  demanded(edge: Edge): Term;
  /** The names that a keyword about several properties is no longer to concern. */
  spared(node: Node, keyword: string): Term;
}
