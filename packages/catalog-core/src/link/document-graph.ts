import type { Document } from '../catalog/document.js';
import { isBuiltIn } from '../catalog/open.js';
import { cached } from '../spec/collections.js';
import { compareText } from '../spec/json.js';
import type { Link } from './reach.js';

/** Which documents refer to which; reversed, which are referred to by which. */
export type Graph = Map<Document, Document[]>;

export function graphOf(links: Link[], reverse: boolean): Graph {
  const edges = new Map<Document, Set<Document>>();
  for (const { from, place } of links) {
    const ends = [from.resource.document, place.resource.document] as const;
    if (ends[0] === ends[1] || isBuiltIn(ends[0])) continue;
    cached(edges, ends[reverse ? 1 : 0], () => new Set<Document>()).add(ends[reverse ? 0 : 1]);
  }
  return new Map(
    [...edges].map(([from, to]) => [from, [...to].sort((left, right) => compareText(left.root.uri, right.root.uri))]),
  );
}
