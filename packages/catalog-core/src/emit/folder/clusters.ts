// Node takes longer to find and load a module than to read a small schema's code. So where many small files of one
// folder refer to one another, their code stands in one module.

import type { Document } from '../../catalog/document.js';
import { type Graph, reachableIn } from '../../check/graph.js';
import { closureOf } from '../../link/graph.js';
import type { Node } from '../../link/node.js';
import { append, groupBy } from '../../spec/collections.js';

/** Fewer files than this load quickly enough as they are, and are easier to find apart. */
const FEWEST_DOCUMENTS = 10;
/** With more subschemas than this, whoever needs only one of the files would lose by it. */
const MOST_NODES = 1000;

/** Gives the path of the module that has a document's code. */
export function withClusters(roots: Node[], pathOf: (document: Document) => string): (document: Document) => string {
  const documentOf = (node: Node) => node.place.resource.document;
  const folderOf = (document: Document) => pathOf(document).replace(/[^/]*$/, '');
  const nodes = groupBy(closureOf(roots), documentOf);
  const neighbours: Graph = new Map();
  for (const [document, own] of nodes) {
    for (const other of new Set(own.flatMap((node) => node.edges.map((edge) => documentOf(edge.node))))) {
      if (folderOf(other) !== folderOf(document)) continue;
      append(neighbours, document, other);
      append(neighbours, other, document);
    }
  }
  const homes = new Map<Document, string>();
  for (const document of nodes.keys()) {
    if (homes.has(document)) continue;
    const cluster = reachableIn(neighbours, [document]);
    const joins =
      cluster.length >= FEWEST_DOCUMENTS &&
      cluster.reduce((sum, each) => sum + nodes.get(each)!.length, 0) <= MOST_NODES;
    const [first] = cluster.map(pathOf).sort();
    for (const each of cluster) homes.set(each, joins ? `${first}+related` : pathOf(each));
  }
  return (document) => homes.get(document) ?? pathOf(document);
}
