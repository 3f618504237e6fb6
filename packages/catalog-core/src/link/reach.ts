import {
  type Document,
  detailsAt,
  type Place,
  placeOf,
  type Reference,
  resourcesOf,
  walk,
} from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { type Found, follow, type Miss, missError } from '../catalog/resolve.js';
import type { Source } from '../catalog/scope.js';
import {
  attempt,
  type CatalogError,
  type Diagnostic,
  failure,
  throwOnError,
  warning,
} from '../diagnostics/diagnostic.js';
import { cached } from '../spec/collections.js';
import { isSchema } from '../spec/json.js';
import { isRootDefinition } from '../spec/keywords.js';

/** A reference and what it leads to. */
export interface Link extends Found {
  keyword: string;
  value: string;
  /** Where the reference stands. */
  from: Place;
}

/** All that some documents refer to, directly or not. */
export interface Reach {
  /** The roots first, then in the order found. */
  documents: Document[];
  links: Link[];
  misses: { reference: Reference; miss: Miss }[];
  faults: Diagnostic[];
}

export interface ReachOptions {
  /** Whether custom meta-schemas count as reached. Default: `true`. */
  metaSchemas?: boolean;
  /** Links from earlier runs on the same registry. One holds for as long as its target has not been read anew. */
  known?: WeakMap<Reference, Link>;
}

/** Follows a reference that stands in a schema, where the target has to be a schema too. */
export function followReference(registry: Registry, { place, keyword, value }: Reference): Found | Miss {
  const invalid = (message: string, hint: string) =>
    failure('invalid-schema', message, { ...detailsAt(place, `/${keyword}`), hint });
  if (typeof value !== 'string') {
    throw invalid(`${keyword} must be a string`, 'In YAML, put a ref that begins with # in quotes.');
  }
  const result = follow(registry, value, place.resource);
  if (result.place && !isSchema(result.place.schema)) {
    throw invalid(`${value} leads to a value that is not a schema`, 'Point at an object or a boolean.');
  }
  return result;
}

export function referenceError(reference: Reference, miss: Miss): CatalogError {
  return missError(miss, detailsAt(reference.place, `/${reference.keyword}`));
}

/** The `$schema`s of a document that name custom meta-schemas. */
function metaSchemaReferences(document: Document): Reference[] {
  if (!document.embedded && !document.root.dialect.custom) return [];
  return resourcesOf(document)
    .filter(({ dialect, pointer, schema }) => dialect.custom && (!pointer || (schema as { $schema?: string }).$schema))
    .map((resource) => ({ place: placeOf(resource), keyword: '$schema', value: resource.dialect.custom }));
}

/**
 * Follows every reference in the documents of some places, and in all documents that those lead to.
 * A pointer may lead into an unknown keyword; what it finds there is walked as a schema too.
 */
export function reach(registry: Registry, roots: Place[], { metaSchemas = true, known }: ReachOptions = {}): Reach {
  const result: Reach = { documents: [], links: [], misses: [], faults: [] };
  const queue: Reference[] = [];
  const entered = new Set<Document>();
  const walked = new Map<Document, { targets: Set<string>; references: Set<string> }>();
  const keyOf = ({ place, keyword }: Reference) => `${place.pointer}/${keyword}`;

  const enter = (place: Place): void => {
    const { document } = place.resource;
    if (!entered.has(document)) {
      entered.add(document);
      result.documents.push(document);
      for (const reference of document.references) queue.push(reference);
      if (metaSchemas) queue.push(...metaSchemaReferences(document));
    }
    // The walker has been in the members of a root's definitions already.
    if (!place.pointer || isRootDefinition(place.pointer)) return;
    const { targets, references } = cached(walked, document, () => ({
      targets: new Set<string>(),
      references: new Set(document.references.map(keyOf)),
    }));
    if (targets.size === targets.add(place.pointer).size) return;
    for (const reference of walk(place)) {
      if (references.size < references.add(keyOf(reference)).size) queue.push(reference);
    }
  };

  const linkFor = (reference: Reference): Link | undefined => {
    const earlier = known?.get(reference);
    const target = earlier?.resource.document;
    if (target && (target.origin as Source).document === target) return earlier;
    const found = attempt(result.faults, () => followReference(registry, reference));
    if (!found?.place) {
      if (found) result.misses.push({ reference, miss: found });
      return undefined;
    }
    const { place: from, keyword, value } = reference;
    const link = {
      from,
      keyword,
      value: value as string,
      place: found.place,
      resource: found.resource,
      fallback: found.fallback,
    };
    known?.set(reference, link);
    return link;
  };

  for (const root of roots) enter(root);
  for (const reference of queue) {
    const link = linkFor(reference);
    if (!link) continue;
    result.links.push(link);
    enter(link.place);
  }
  return result;
}

/** How many faults one operation reports. */
export const MOST_FAULTS = 20;

/** Says that an operation stopped looking for faults. */
export function moreFaults({ file }: Diagnostic): Diagnostic {
  return warning('limit-exceeded', `There may be more faults than these ${MOST_FAULTS}`, {
    file,
    hint: '"schema-catalog check" reports them all.',
  });
}

/** As `reach`, but throws unless every reference resolves. */
export function reachAll(registry: Registry, roots: Place[], options?: ReachOptions): Reach {
  const result = reach(registry, roots, options);
  const byMessage = new Map(result.misses.toReversed().map((each) => [each.miss.message, each]));
  for (const { reference, miss } of [...byMessage.values()].slice(-MOST_FAULTS).reverse()) {
    result.faults.push(...referenceError(reference, miss).diagnostics);
  }
  if (byMessage.size > MOST_FAULTS) result.faults.push(moreFaults(result.faults.at(-1)!));
  throwOnError(result.faults);
  return result;
}
