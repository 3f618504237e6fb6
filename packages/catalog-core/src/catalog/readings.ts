import { leniently, strictly } from '../spec/api-dialects.js';
import { cached } from '../spec/collections.js';
import type { Dialect } from '../spec/dialect.js';
import { placeBelow } from './description-places.js';
import { type Document, indexDocument, type Place, placeOf } from './document.js';
import type { Source } from './scope.js';

const readings = /* @__PURE__ */ new WeakMap<Document, Map<Dialect, Document>>();

/** A file that several share, as the descriptions of one dialect read it. No id leads to the result. */
export function readingOf(document: Document, dialect: Dialect): Document {
  const { root, origin } = document;
  const own = root.dialect.lenient ? leniently(dialect) : strictly(dialect);
  return cached(
    cached(readings, document, () => new Map<Dialect, Document>()),
    own,
    () => indexDocument(root.schema, origin, () => own),
  );
}

/** Whether a document is one of those that `readingOf` gives. */
export function isReading({ origin, root }: Document): boolean {
  return origin.shared !== undefined && root.dialect.api !== undefined && (origin as Source).document?.root !== root;
}

/** The target of a ref, as the schema that has the ref reads it. */
export function asReadFrom({ resource: { dialect } }: Place, target: Place): Place {
  const { document } = target.resource;
  if (!dialect.api || !document.origin.shared || isReading(document)) return target;
  return placeBelow(placeOf(readingOf(document, dialect).root), target.pointer);
}
