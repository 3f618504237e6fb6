// Node takes longer to find and load a module than to read a small schema's code. So where many small files of one
// folder refer to one another, their code stands in one module.

import { unitOf } from '../../catalog/description-places.js';
import type { Place } from '../../catalog/document.js';
import { closureOf } from '../../link/graph.js';
import type { Node } from '../../link/node.js';
import { append, groupBy, reachableIn } from '../../spec/collections.js';

/** Fewer files than this load quickly enough as they are, and are easier to find apart. */
const FEWEST_DOCUMENTS = 10;
/** With more subschemas than this, whoever needs only one of the files would lose by it. */
const MOST_NODES = 1000;

/** Gives the path of the module that has the code of a unit: a document, or one schema of a description. */
export function withClusters(roots: Node[], pathOf: (unit: Place) => string): (unit: Place) => string {
  const folderOf = (unit: Place) => pathOf(unit).replace(/[^/]*$/, '');
  const nodes = groupBy(closureOf(roots), (node) => unitOf(node.place));
  const neighbours = new Map<Place, Place[]>();
  for (const [unit, own] of nodes) {
    for (const other of new Set(own.flatMap((node) => node.edges.map((edge) => unitOf(edge.node.place))))) {
      if (folderOf(other) !== folderOf(unit) || unit.pointer) continue;
      append(neighbours, unit, other);
      append(neighbours, other, unit);
    }
  }
  const homes = new Map<Place, string>();
  for (const unit of nodes.keys()) {
    if (homes.has(unit)) continue;
    const cluster = reachableIn(neighbours, [unit]);
    const joins =
      cluster.length >= FEWEST_DOCUMENTS &&
      cluster.reduce((sum, each) => sum + nodes.get(each)!.length, 0) <= MOST_NODES;
    const [first] = cluster.map(pathOf).sort();
    for (const each of cluster) homes.set(each, joins ? `${first}+related` : pathOf(each));
  }
  return (unit) => homes.get(unit) ?? pathOf(unit);
}
