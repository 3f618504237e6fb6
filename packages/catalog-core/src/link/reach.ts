import { expectedKind, isDescription, unitOf } from '../catalog/description-places.js';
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
import { type Found, followFrom, type Miss, missError } from '../catalog/resolve.js';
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
import { kindInWords, schemaAt } from './not-a-schema.js';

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
  /** The API descriptions that were reached only in part, each with the pointers to those parts. */
  excerpts: Map<Document, Set<string>>;
}

export interface ReachOptions {
  /** Whether custom meta-schemas count as reached. Default: `true`. */
  metaSchemas?: boolean;
  /** Links from earlier runs on the same registry. One holds for as long as its target has not been read anew. */
  known?: WeakMap<Reference, Link>;
}

/** Follows a reference, whose target has to be a schema, or in a description what the reference stands for. */
export function followReference(registry: Registry, reference: Reference): Found | Miss {
  const { place, keyword, value } = reference;
  const details = () => detailsAt(place, `/${keyword}`);
  const invalid = (message: string, hint: string) => failure('invalid-schema', message, { ...details(), hint });
  if (typeof value !== 'string') {
    throw invalid(`${keyword} must be a string`, 'In YAML, put a ref that begins with # in quotes.');
  }
  const result = followFrom(registry, value, place.resource);
  const target = result.place;
  if (!target) return result;
  const expected = expectedKind(reference);
  if (!expected) {
    if (!isSchema(target.schema))
      throw invalid(`${value} leads to a value that is not a schema`, 'Point at an object or a boolean.');
    return target.kind ? { ...result, place: schemaAt(registry, target, details) } : result;
  }
  if (expected.name === 'unknown' || expected.name === target.kind?.name) return result;

  // An extension, or a file that a loader has supplied, is what it is taken for.
  const { root, origin } = target.resource.document;
  const isUndecided = target.kind
    ? target.kind.name === 'unknown' || !isDescription(root.document)
    : !root.kind && origin.described && !Object.keys(origin.described.parts.kinds).length;
  if (isUndecided && typeof target.schema === 'object' && target.schema)
    return { ...result, place: { ...target, kind: expected } };
  const found = Object(target.schema) === target.schema ? kindInWords(target.kind) : 'a plain value';
  throw invalid(
    `${value} leads to ${found}, where ${kindInWords(expected)} belongs`,
    `Point at ${kindInWords(expected)}.`,
  );
}

export function referenceError(reference: Reference, miss: Miss): CatalogError {
  return missError(miss, detailsAt(reference.place, `/${reference.keyword}`));
}

/** The `$schema`s of a document that name custom meta-schemas. */
function metaSchemaReferences(document: Document): Reference[] {
  if (!document.embedded && !document.root.dialect.custom) return [];
  return resourcesOf(document)
    .filter(({ dialect, pointer, schema }) => dialect.custom && (!pointer || (schema as { $schema?: string }).$schema))
    .map((resource) => ({
      place: { ...placeOf(resource), kind: undefined },
      keyword: '$schema',
      value: resource.dialect.custom,
    }));
}

/**
 * Follows every reference in the documents of some places, and in all documents that those lead to.
 * A pointer may lead into an unknown keyword; what it finds there is walked as a schema too.
 * Of an API description, only the parts that refs lead to count, unless one leads to all of it.
 */
export function reach(registry: Registry, roots: Place[], { metaSchemas = true, known }: ReachOptions = {}): Reach {
  const result: Reach = { documents: [], links: [], misses: [], faults: [], excerpts: new Map() };
  const queue: Reference[] = [];
  const entered = new Set<Document>();
  const walked = new Map<Document, { targets: Set<string>; references: Set<string> }>();
  const keyOf = ({ place, keyword }: Reference) => `${place.pointer}/${keyword}`;

  const enter = (target: Place): void => {
    const { document } = target.resource;
    const goesByParts = isDescription(document);
    if (!entered.has(document)) {
      entered.add(document);
      result.documents.push(document);
      if (goesByParts) result.excerpts.set(document, new Set());
      else for (const reference of document.references) queue.push(reference);
      if (metaSchemas) queue.push(...metaSchemaReferences(document));
    }
    const place = goesByParts ? unitOf(target) : target;
    if (place.pointer) result.excerpts.get(document)?.add(place.pointer);
    else result.excerpts.delete(document);
    // The walker has been in the members of a root's definitions already.
    if (!place.kind && !document.root.kind && (!place.pointer || isRootDefinition(place.pointer))) return;
    const { targets, references } = cached(walked, document, () => ({
      targets: new Set<string>(),
      references: new Set(goesByParts ? [] : document.references.map(keyOf)),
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
