// In a module, the reports of a large document would be up to five times the size of its verdicts. So there they say
// each name and location once, and put the rest together for each error. That costs a little time, so `compile` does
// without.

import { type Document, localPointer, placeOf, walk } from '../catalog/document.js';
import { type Edge, isReference, type Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { extend } from '../spec/pointer.js';
import { encodePath } from '../spec/uri.js';

const FEWEST_SUBSCHEMAS = 100;

const sizes = /* @__PURE__ */ new WeakMap<Document, number>();

export function isInLargeDocument({ place }: Node): boolean {
  const { document } = place.resource;
  const size = cached(sizes, document, () => {
    let count = 0;
    walk(placeOf(document.root), () => count++);
    return count;
  });
  return size >= FEWEST_SUBSCHEMAS;
}

/** Whether a subschema's absolute location is its parent's, followed by the way to it as it is. */
export function liesInside({ place, isImplied }: Node, { keyword, key, node }: Edge): boolean {
  const step = extend('', keyword, key);
  return (
    !isImplied &&
    node.place.resource === place.resource &&
    localPointer(node.place) === localPointer(place) + step &&
    encodePath(step) === step &&
    !isReference(keyword)
  );
}

/** Whether a schema's report can do without knowing where the schema is. */
export const isMovable = (node: Node): boolean =>
  node.edges.every((edge) => isReference(edge.keyword) || liesInside(node, edge));
