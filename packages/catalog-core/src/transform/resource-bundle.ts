import {
  childPlace,
  type Document,
  localPointer,
  type Place,
  placeOf,
  type Resource,
  resourcesOf,
  walk,
} from '../catalog/document.js';
import { isBuiltIn } from '../catalog/open.js';
import type { Registry } from '../catalog/registry.js';
import { throwOnError } from '../diagnostics/diagnostic.js';
import type { EntryPoint } from '../link/entry-point.js';
import { Linker } from '../link/linker.js';
import { type Link, type Reach, reachAll } from '../link/reach.js';
import { malformedKeywords } from '../link/shapes.js';
import { cached, groupBy, uniqueNames } from '../spec/collections.js';
import { keywordsOf, metaSchemaUri, standardDialect } from '../spec/dialect.js';
import { anchorsOf, idKeyword, nestedId } from '../spec/identifiers.js';
import { clone, isObject, isSchema, type Schema, type SchemaObject, setMember } from '../spec/json.js';
import type { Draft } from '../spec/keywords.js';
import { mentionsNullable } from '../spec/plain-form.js';
import { extend, valueAt, withPointer } from '../spec/pointer.js';
import { decode, encodePath, splitFragment } from '../spec/uri.js';
import { assignIds, namesById, type OutputIds } from './output-ids.js';
import {
  addRef,
  assertKnownVocabularies,
  definitionsKeyword,
  hasVoidKeywords,
  objectForm,
  translate,
  translateBoolean,
} from './translate.js';

const TWO_BODIES = 'A bundle holds one body for each id. A bundle with "pointers" can hold both.';
const ANCHOR_KEYWORDS = ['$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary'];

/** One resource as it is being written. */
interface Copy {
  output: SchemaObject;
  /** Where each subschema went, by its pointer from the resource's root; absent if nothing moved. */
  pointers?: Map<string, string>;
}

/** A compound schema document: every resource that is reached, embedded under its own id. */
class ResourceBundle {
  private readonly documents: Document[];
  private readonly links: Map<Document, Link[]>;
  private readonly linksByPointer = new Map<Document, Map<string, Link[]>>();
  private readonly targets = new Map<Document, Set<string>>();
  private readonly ids: OutputIds;
  private readonly newest: Draft;
  private readonly keepsRecursion: boolean;
  private watchesItems = false;
  /** The resource that a bundle starts in. */
  private top: Resource | undefined;
  private readonly unfilled: (() => void)[] = [];
  private readonly copies = new Map<string, Copy>();
  private readonly refs: [holder: SchemaObject, link: Link][] = [];

  /** @param starts one for a bundle; several for the parts that their bundles are put together from */
  constructor(
    private readonly registry: Registry,
    private readonly starts: Place[],
    { documents, links }: Reach,
    to: Draft = 4,
  ) {
    const started = new Set(starts.map((place) => place.resource.document));
    // Every validator has the meta-schemas, and some refuse a second copy.
    this.documents = documents.filter((document) => started.has(document) || !isBuiltIn(document));
    // A fault in a part of another document that is never reached changes no verdict.
    if (this.documents.some((document) => malformedKeywords(document).length)) {
      const linker = new Linker(registry);
      for (const place of starts) {
        throwOnError(place.pointer ? [] : malformedKeywords(place.resource.document));
        linker.link(place);
      }
    }
    this.ids = assignIds({ documents: this.documents, links }, TWO_BODIES);
    this.links = groupBy(links, (link) => link.from.resource.document);
    for (const { resource, pointer } of [...starts, ...links.map((link) => link.place)]) {
      cached(this.targets, resource.document, () => new Set<string>()).add(pointer);
    }
    const drafts = new Set(this.documents.flatMap(resourcesOf).map((resource) => resource.dialect.draft));
    this.newest = Math.max(to, ...drafts) as Draft;
    this.keepsRecursion = links.some((link) => link.keyword === '$recursiveRef');
    for (const place of drafts.add(this.newest).size > 1
      ? [...documents.map((each) => placeOf(each.root)), ...links.map((link) => link.place)]
      : []) {
      walk(place, (_, schema) => {
        this.watchesItems ||= schema.unevaluatedItems !== undefined;
      });
    }
  }

  /** Older parts are translated. `$recursiveRef` has no exact equal in 2020-12, so its draft stays, marked. */
  private draftOf({ dialect }: Resource): Draft {
    return dialect.draft === 2019 && this.keepsRecursion ? 2019 : this.newest;
  }

  build(): Schema {
    const [place] = this.starts as [Place];
    this.top = place.resource;
    const whole = !place.pointer;
    const draft = whole ? this.draftOf(place.resource) : this.newest;
    const output = whole ? this.copyResource(place.resource) : this.referringTo(place);
    this.drain();
    for (const { root } of this.documents.slice(whole ? 1 : 0)) {
      if (this.ids.isFirst(root)) define(output, draft, this.ids.idOf(root), () => this.copyResource(root, draft));
    }
    this.finish();
    return output;
  }

  /** Each document as it is embedded, and for each start below a root, the schema that refers to it. */
  parts(): BundleParts {
    const documents = new Map(
      this.documents.map((document) => [document, this.copyResource(document.root, this.newest)]),
    );
    const heads = new Map(
      this.starts.flatMap((place) => (place.pointer ? [[place, this.referringTo(place)] as const] : [])),
    );
    this.finish();
    return { draft: this.newest, documents, heads };
  }

  private referringTo(place: Place): SchemaObject {
    const output = { $schema: metaSchemaUri(this.newest) };
    const entry: Link = { from: place, place, resource: place.resource, keyword: '$ref', value: '' };
    this.refs.push([addRef(output, this.newest, this.newest < 2019), entry]);
    return output;
  }

  private finish(): void {
    this.drain();
    for (const [holder, link] of this.refs) holder[link.keyword] = this.refText(link);
  }

  private copyResource(resource: Resource, parent?: Draft): SchemaObject {
    const draft = this.draftOf(resource);
    assertKnownVocabularies(placeOf(resource));
    const id = this.ids.idOf(resource);
    const output: SchemaObject = draft === parent ? {} : { $schema: metaSchemaUri(draft) };
    if (id !== this.registry.base || parent) output[idKeyword(draft)] = id;
    const verbatim = this.needsNoChange(resource);
    const copy: Copy = verbatim ? { output } : { output, pointers: new Map() };
    this.copies.set(id, copy);
    if (verbatim) return this.copyVerbatim(resource, output);
    const body = this.copyPlace(placeOf(resource), '', copy, undefined, output);
    return isObject(body) ? body : Object.assign(output, objectForm(body));
  }

  /** Most documents need no translation, and no ref in them needs to be set apart or rid of void keywords. */
  private needsNoChange(resource: Resource): boolean {
    const { dialect, document, schema } = resource;
    if (
      document.embedded ||
      dialect.custom ||
      dialect.draft !== this.draftOf(resource) ||
      !isObject(schema) ||
      '$ref' in schema
    )
      return false;
    return dialect.draft >= 2019 || !this.links.get(document)?.some(({ from }) => hasVoidKeywords(from));
  }

  private copyVerbatim({ document, schema }: Resource, output: SchemaObject): SchemaObject {
    for (const [name, value] of Object.entries(schema)) {
      if (!['$schema', '$id', 'id'].includes(name)) setMember(output, name, clone(value));
    }
    for (const link of this.links.get(document) ?? []) {
      if (!link.value.startsWith('#/')) this.refs.push([valueAt(output, link.from.pointer) as SchemaObject, link]);
    }
    return output;
  }

  private copyPlace(place: Place, pointer: string, copy: Copy, keyword?: string, output: SchemaObject = {}): Schema {
    const { schema, resource } = place;
    const draft = this.draftOf(resource);
    if (!copy.pointers?.has(localPointer(place))) copy.pointers?.set(localPointer(place), pointer);
    if (typeof schema === 'boolean') return pointer ? translateBoolean(schema, draft, keyword) : schema;
    this.unfilled.push(() => this.fill(place, schema, pointer, copy, output));
    return output;
  }

  /** Copying goes by a queue, so that depth costs no stack. */
  private drain(): void {
    for (const fill of this.unfilled) fill();
    this.unfilled.length = 0;
  }

  private fill(place: Place, schema: SchemaObject, pointer: string, copy: Copy, output: SchemaObject): void {
    const { resource } = place;
    const draft = this.draftOf(resource);

    translate(place, schema, output, {
      draft,
      watchesItems: this.watchesItems,
      subschema: (subschema, keyword, key, suffix) => {
        const child = childPlace(place, subschema, keyword, key);
        if (child.resource === resource) return this.copyPlace(child, pointer + suffix, copy, keyword);
        return this.ids.isFirst(child.resource)
          ? this.copyResource(child.resource, draft)
          : { $ref: this.ids.idOf(child.resource) };
      },
      unknown: (value, keyword) =>
        this.copyData(childPlace(place, value as Schema, keyword), extend(pointer, keyword), copy),
    });
    if (this.keepsAnchors(place)) {
      const [plain] = draft < 2019 ? anchorsOf(schema, resource.dialect, nestedId(schema, resource.dialect)) : [];
      if (plain) output[idKeyword(draft)] = `#${encodePath(`${plain}`)}`;
      // One that is idle in the draft that it was written in must not come to life in another.
      const dialects = [resource.dialect, standardDialect(draft)];
      for (const name of ANCHOR_KEYWORDS)
        if (schema[name] !== undefined && dialects.every((each) => keywordsOf(each).has(name)))
          output[name] = clone(schema[name]);
    }
    const byPointer = cached(this.linksByPointer, resource.document, () =>
      groupBy(this.links.get(resource.document) ?? [], (link) => link.from.pointer),
    );
    for (const link of byPointer.get(place.pointer) ?? []) {
      if (link.keyword !== '$ref') output[link.keyword] = link.value;
      // Up to draft-07 a ref would void the resource's id; and Ajv 8 cannot enter an embedded one that refers into
      // itself.
      const apart = !pointer && (draft < 2019 || (link.resource === resource && resource !== this.top));
      this.refs.push([link.keyword === '$ref' ? addRef(output, draft, apart) : output, link]);
    }
  }

  /** Copies the value of an unknown keyword, in which only what a ref leads to is a schema. */
  private copyData(place: Place, pointer: string, copy: Copy): unknown {
    const value: unknown = place.schema;
    if (isSchema(value) && this.targets.get(place.resource.document)?.has(place.pointer))
      return this.copyPlace(place, pointer, copy);
    if (typeof value !== 'object' || !value) return value;
    const members = Object.entries(value).map(([key, member]): [string, unknown] => [
      key,
      this.copyData(childPlace(place, member, key), extend(pointer, key), copy),
    ]);
    return Array.isArray(value) ? members.map(([, member]) => member) : Object.fromEntries(members);
  }

  /** Up to draft-07 an anchor is an id, of which a schema has one; refs to those that go become pointers. */
  private keepsAnchors(place: Place): boolean {
    const { draft } = place.resource.dialect;
    return draft >= 2019 || (draft === this.draftOf(place.resource) && localPointer(place) !== '');
  }

  private refText(link: Link): string {
    const { place, from, value } = link;
    const { idOf } = this.ids;
    const [address, fragment] = splitFragment(value);
    if (!this.copies.has(idOf(place.resource))) return `${place.resource.uri}${value.slice(address.length)}`;
    const byAnchor = fragment !== '' && decode(fragment)[0] !== '/' && this.keepsAnchors(place);
    const pointer = this.pointerTo(place);
    const id = idOf(place.resource);
    // Few tools resolve a relative ref against an `npm:` base, and an anonymous root has no base at all.
    const portable = !address || !idOf(from.resource).startsWith('npm:');
    const sameTarget = link.resource === place.resource && (byAnchor || decode(fragment) === pointer);
    if (value && portable && sameTarget && namesById(link, idOf)) return value;
    const base = value && id === idOf(from.resource) ? '' : id;
    return byAnchor ? `${base}#${fragment}` : withPointer(base, pointer) || '#';
  }

  /** Where a target is in the copy of its resource. One that the copy left out, as void, joins the definitions. */
  private pointerTo(place: Place): string {
    const copy = this.copies.get(this.ids.idOf(place.resource))!;
    const local = localPointer(place);
    if (!copy.pointers) return local;
    if (!copy.pointers.has(local)) {
      define(copy.output, this.draftOf(place.resource), 'target', (pointer) => this.copyPlace(place, pointer, copy));
      this.drain();
    }
    return copy.pointers.get(local)!;
  }
}

function define(output: SchemaObject, draft: Draft, wanted: string, make: (pointer: string) => Schema): void {
  const keyword = definitionsKeyword(draft);
  output[keyword] ??= {};
  const definitions = output[keyword] as SchemaObject;
  const name = Object.hasOwn(definitions, wanted) ? uniqueNames('_', Object.keys(definitions))(wanted) : wanted;
  setMember(definitions, name, make(extend('', keyword, name)));
}

/** Whether a document says things that a plain draft could say only if it were laid out anew. */
export function needsFlattening(document: Document): boolean {
  const { root, origin } = document;
  if (root.kind || (document.embedded ? resourcesOf(document).some(({ dialect }) => dialect.api) : root.dialect.api))
    return true;
  return origin.nullable === 'lenient' && mentionsNullable(root.schema);
}

/** Nothing if a document that is reached `needsFlattening`, or cannot keep its ids and anchors in the draft `to`. */
export function resourceBundle({ registry, place }: EntryPoint, to?: Draft): Schema | undefined {
  if (typeof place.schema === 'boolean' || needsFlattening(place.resource.document)) return undefined;
  const reached = reachAll(registry, [place], { metaSchemas: false });
  const isNewer = ({ dialect }: Resource) => dialect.draft > to!;
  const isBeyond =
    to &&
    (reached.documents.flatMap(resourcesOf).some(isNewer) ||
      (to > 2019 && reached.links.some((link) => link.keyword === '$recursiveRef')));
  return isBeyond || reached.documents.some(needsFlattening)
    ? undefined
    : new ResourceBundle(registry, [place], reached, to).build();
}

export interface BundleParts {
  draft: Draft;
  documents: Map<Document, SchemaObject>;
  heads: Map<Place, SchemaObject>;
}

/**
 * What the bundles of some schemas are made of. Their newest drafts have to be the same, and no id may have two
 * holders.
 */
export function bundleParts(registry: Registry, starts: Place[]): BundleParts {
  return new ResourceBundle(registry, starts, reachAll(registry, starts, { metaSchemas: false })).parts();
}
