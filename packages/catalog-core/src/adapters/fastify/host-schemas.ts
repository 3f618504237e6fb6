// The schemas that are written in a server: those of its routes, and the shared ones of `addSchema`.

import {
  type Document,
  indexDocument,
  localPointer,
  type Place,
  placeOf,
  resourcesOf,
  walk,
} from '../../catalog/document.js';
import { openDocument } from '../../catalog/open.js';
import { type Registry, withLookup } from '../../catalog/registry.js';
import { type Found, follow, type Miss, missError } from '../../catalog/resolve.js';
import { messageOf } from '../../diagnostics/diagnostic.js';
import { leniently } from '../../spec/api-dialects.js';
import { cached } from '../../spec/collections.js';
import { type Dialect, standardDialect } from '../../spec/dialect.js';
import { everyDraft, namedDraft } from '../../spec/infer.js';
import { isObject, type Schema, type SchemaObject } from '../../spec/json.js';
import { member, withPointer } from '../../spec/pointer.js';
import { isAbsolute, resolveWithoutFragment } from '../../spec/uri.js';
import { eachSubschema } from '../../spec/walk.js';

/** How Fastify reads a schema: as draft-07, but with the keywords beside a `$ref`, and with `nullable`. */
const hostDialect = (): Dialect => leniently(standardDialect(2019));

const NEWER_KEYWORDS = /^(prefixItems|unevaluated\w+|dependent\w+|m..Contains|\$(dynamic|recursive)\w+|\$anchor)$/;

/** The prototype of a schema for headers whose names Fastify is to leave alone. */
export const HEADERS: object = {};

/** Visits each schema object, with its base URI. Another library's validator has none. */
function eachSchema(
  schema: unknown,
  base: string,
  visit: (schema: SchemaObject, base: string) => void,
  seen = new Set<unknown>(),
): void {
  if (
    !isObject(schema) ||
    ![Object.prototype, null, HEADERS].includes(Object.getPrototypeOf(schema)) ||
    seen.size === seen.add(schema).size
  )
    return;
  const own = typeof schema.$id === 'string' ? resolveWithoutFragment(schema.$id, base) : base;
  visit(schema, own);
  eachSubschema(schema, everyDraft(), (subschema) => eachSchema(subschema, own, visit, seen));
}

/** Whether a schema is in a draft that Fastify cannot read. */
export function isInOtherDraft(root: unknown): boolean {
  const declared = member(root, '$schema');
  if (typeof declared === 'string') return namedDraft(declared) !== 7;
  let found = false;
  eachSchema(root, '', (schema) => {
    found ||= Object.keys(schema).some(
      (name) => NEWER_KEYWORDS.test(name) || (name.startsWith('exclusiveM') && typeof schema[name] === 'boolean'),
    );
  });
  return found;
}

/** What one schema of a server refers to, directly or through shared ones. */
export interface Uses {
  /** The shared schemas, by their ids. */
  shared: Map<string, SchemaObject>;
  reachesCatalog: boolean;
  /** The refs that lead nowhere, as far as the catalog and the shared schemas can tell. */
  misses: Miss[];
}

/** A catalog, in which the shared schemas of one context come first. */
export class HostSchemas {
  readonly registry: Registry;
  /** The id of the shared schema that has a URI, at its root or below. */
  private readonly holders = new Map<string, string>();
  private readonly anchorIds: string[];
  private readonly documents = new Map<unknown, Document>();
  private readonly sharedIds = new Map<Document, string>();

  /** @param aliases further ids for some refs of the catalog */
  constructor(
    private readonly catalog: Registry,
    private readonly shared: Record<string, unknown>,
    aliases: Map<string, string>,
  ) {
    this.anchorIds = Object.keys(shared).filter((id) => id.startsWith('#'));
    for (const [id, schema] of Object.entries(shared))
      eachSchema(schema, catalog.base, (_, uri) => void (uri === catalog.base || this.holders.set(uri, id)));
    this.registry = withLookup(catalog, (uri, written, from) => {
      const id = this.holders.get(uri);
      const alias = aliases.get(uri);
      if (alias) return { resource: openDocument(this.registry, { $ref: alias }, { uri }).root };
      const document =
        id === undefined ? (from?.origin.uri === catalog.base ? from : undefined) : this.documentOf(shared[id], id);
      const resource = document && resourcesOf(document).find((each) => each.uri === uri);
      return resource ? { resource } : catalog.lookup(uri, written, from);
    });
  }

  private documentOf(schema: unknown, id?: string): Document {
    return cached(this.documents, schema, () => {
      const origin = { uri: this.catalog.base };
      if (isInOtherDraft(schema)) return openDocument(this.registry, schema, origin);
      const document = indexDocument(schema as Schema, origin, hostDialect);
      walk(placeOf(document.root), (place, { $id }) => {
        place.resource.anchors ??= new Map();
        if (typeof $id === 'string' && $id[0] === '#') place.resource.anchors.set($id.slice(1), place);
      });
      if (id !== undefined) this.sharedIds.set(document, id);
      return document;
    });
  }

  /** A route's schema as a place, for whoever needs all that it reaches linked. */
  placeFor(schema: unknown): Place {
    return placeOf(this.documentOf(schema).root);
  }

  /** The shared schema that a place lies in, if Fastify can read it, and the ref by which Fastify knows the place. */
  heldAs(place: Place): { id: string; schema: SchemaObject; ref: string } | undefined {
    const id = this.sharedIds.get(place.resource.document);
    const ref = withPointer(place.resource.declaredId ?? place.resource.uri, localPointer(place));
    return id === undefined ? undefined : { id, schema: this.shared[id] as SchemaObject, ref };
  }

  /** Visits the refs of a schema that lead out of it, each with the URI that it names and its base. */
  private eachRef(root: unknown, visit: (holder: SchemaObject, uri: string, base: string) => void): void {
    const found: [SchemaObject, string][] = [];
    eachSchema(root, this.catalog.base, (schema, base) => found.push([schema, base]));
    const own = new Set(found.map(([, base]) => base));
    for (const [holder, base] of found) {
      const uri = typeof holder.$ref === 'string' ? resolveWithoutFragment(holder.$ref, base) : base;
      if (!own.has(uri)) visit(holder, uri, base);
    }
  }

  private targetOf({ $ref }: SchemaObject, uri: string, base: string): Found | Miss | undefined {
    // Ajv has this one itself.
    return namedDraft(uri) === 7 ? undefined : follow(this.registry, `${$ref}`, undefined, base);
  }

  uses(schema: unknown): Uses {
    const uses: Uses = { shared: new Map(), reachesCatalog: false, misses: [] };
    const visit = (holder: SchemaObject, uri: string, base: string): void => {
      const id = this.holders.get(uri);
      if (id !== undefined) return void uses.shared.set(id, this.shared[id] as SchemaObject);
      const result = this.targetOf(holder, uri, base);
      if (result?.place) uses.reachesCatalog = true;
      else if (result && (isAbsolute(`${holder.$ref}`) || !result.uri)) uses.misses.push(result);
    };
    // A ref to an id such as "#file" looks like one that stays inside its schema.
    for (const id of this.anchorIds) uses.shared.set(id, this.shared[id] as SchemaObject);
    this.eachRef(schema, visit);
    for (const each of uses.shared.values()) this.eachRef(each, visit);
    return uses;
  }

  /** Calls `change` for each ref in a schema that Fastify cannot follow and the catalog can. */
  eachCatalogRef(schema: unknown, change: (holder: SchemaObject, target: Place) => void): void {
    this.eachRef(schema, (holder, uri, base) => {
      const id = this.holders.get(uri);
      const target =
        id === undefined || isInOtherDraft(this.shared[id]) ? this.targetOf(holder, uri, base)?.place : undefined;
      if (target) change(holder, target);
    });
  }
}

/** Runs one of Fastify's compilers. If that cannot follow a ref, the error says what the catalog knows. */
export function withHints<Result>({ misses: [miss] }: Uses, compile: () => Result): Result {
  try {
    return compile();
  } catch (thrown) {
    throw miss && /reference|resolve ref/i.test(messageOf(thrown)) ? missError(miss) : thrown;
  }
}
