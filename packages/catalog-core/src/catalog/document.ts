import type { Details } from '../diagnostics/diagnostic.js';
import type { Dialect } from '../spec/dialect.js';
import { anchorsOf, mayHaveName, nestedId, rootId } from '../spec/identifiers.js';
import { type Schema, type SchemaObject, setMember } from '../spec/json.js';
import type { Kind, Parts } from '../spec/kinds.js';
import type { NullableMode } from '../spec/plain-form.js';
import { extend, member, tokensOf, withPointer } from '../spec/pointer.js';
import { isAbsolute, resolveUri, splitFragment } from '../spec/uri.js';
import { eachSubschema, type SubschemaVisitor } from '../spec/walk.js';

/** Where a document comes from: a file, or a value in memory. */
export interface Origin {
  /** The base URI, against which the root's id is resolved. */
  readonly uri: string;
  /** `uri` is a catalog entry's id, so a relative id in the file has been resolved already. */
  readonly listed?: boolean;
  /** The path to show in diagnostics. */
  readonly file?: string;
  /** The `npm:/` URI of a file. */
  readonly fileUri?: string;
  /** How `nullable` is read in it. */
  readonly nullable?: NullableMode | undefined;
  /** For a file that only API descriptions reach: their dialect, and what they take it for. */
  readonly described?: { dialect: Dialect; parts: Parts } | undefined;
  /** For a file that descriptions of several dialects reach, or plain schemas too. Each reads it in its own way. */
  readonly shared?: { dialects: Dialect[]; isPlainToo: boolean } | undefined;
  /** The text of a file that lies beside this one, if there is one. */
  textBeside?(path: string): string | undefined;
  /** Line, column and code frame of a value, or of its key. */
  locate?(pointer: string, key?: boolean): Details;
  /** The digits with which a large number was written, each time that it was. */
  spellings?(number: number): string[];
}

/** A whole schema as it was stored, with the resources in it. */
export interface Document {
  origin: Origin;
  root: Resource;
  /** The resources below the root, by pointer. */
  embedded?: Map<string, Resource>;
  /** In an API description: the schemas that have a dialect of their own but no id, each with a copy of the root. */
  regions?: Map<string, Resource>;
  references: Reference[];
}

/** A schema with a base URI and a dialect of its own. */
export interface Resource {
  uri: string;
  /** The id as written, if it was relative. */
  declaredId?: string;
  schema: Schema;
  document: Document;
  pointer: string;
  dialect: Dialect;
  anchors?: Map<string, Place>;
  /** For the root of an API description, or of a file with parts of one. */
  kind?: Kind;
}

/** A schema, the resource that it belongs to, and its pointer from the root of the document. */
export interface Place {
  schema: Schema;
  resource: Resource;
  pointer: string;
  /** What `schema` is instead, in an API description. */
  kind?: Kind;
}

export interface Reference {
  place: Place;
  keyword: string;
  /** A string, in a valid schema. */
  value: unknown;
}

/** Gives the dialect of a resource, which is that of `parent` unless it says otherwise. */
export type DialectReader = (resource: Resource, parent?: Dialect) => Dialect;

export function placeOf(resource: Resource): Place {
  return { schema: resource.schema, resource, pointer: resource.pointer, kind: resource.kind };
}

export function resourcesOf(document: Document): Resource[] {
  return document.embedded ? [document.root, ...document.embedded.values()] : [document.root];
}

/** The pointer to a place from the root of its own resource. */
export function localPointer(place: Place): string {
  return place.pointer.slice(place.resource.pointer.length);
}

/** The canonical URI of a place. */
export function uriOf(place: Place): string {
  return withPointer(place.resource.uri, localPointer(place));
}

export function nameOf(document: Document): string {
  return document.origin.file ?? document.root.uri;
}

/** The digits with which some documents write a large number, if they all agree. */
export function spellingIn(documents: Document[], number: number): string | undefined {
  const [only, rival] = new Set(documents.flatMap(({ origin }) => origin.spellings?.(number) ?? []));
  return rival === undefined ? only : undefined;
}

/** The details of a diagnostic about a place, or about what lies at `suffix` below it. */
export function detailsAt(place: Place, suffix = '', key?: boolean): Details {
  const { document } = place.resource;
  const pointer = place.pointer + suffix;
  return { file: nameOf(document), ...document.origin.locate?.(pointer, key), pointer };
}

export function childPlace(parent: Place, schema: Schema, keyword: string, key?: string | number): Place {
  const pointer = extend(parent.pointer, keyword, key);
  const { embedded, regions } = parent.resource.document;
  const resource = embedded?.get(pointer) ?? regions?.get(pointer) ?? parent.resource;
  return { schema, resource, pointer, kind: parent.kind?.member(keyword, parent.schema) };
}

/** Visits every schema object from a place down, and gathers the references on the way. */
export function walk(start: Place, visit?: (place: Place, schema: SchemaObject) => void): Reference[] {
  const references: Reference[] = [];
  const descend = (place: Place): void => {
    const { schema, kind } = place;
    if (typeof schema !== 'object' || !schema) return;
    const enter: SubschemaVisitor = (child, keyword, key) => descend(childPlace(place, child, keyword, key));
    const note = (keyword: string, value: unknown) => references.push({ place, keyword, value });
    if (kind) kind.each(schema, enter, note);
    else {
      visit?.(place, schema);
      eachSubschema(schema, place.resource.dialect, enter, note);
    }
  };
  descend(start);
  return references;
}

/** The URI of a root, and its id as written if that was relative. */
export function identify(schema: Schema, origin: Origin): Pick<Resource, 'uri' | 'declaredId'> {
  const [address] = splitFragment((typeof schema === 'object' && rootId(schema)) || '');
  if (isAbsolute(address)) return { uri: resolveUri(address, '') };
  return { uri: origin.listed ? origin.uri : resolveUri(address, origin.uri), declaredId: address || undefined };
}

/**
 * Finds the resources, anchors and references of a schema.
 * @param prepare called before the walk, once the root has its dialect
 */
export function indexDocument(
  schema: Schema,
  origin: Origin,
  readDialect: DialectReader,
  prepare?: (root: Resource) => void,
): Document {
  const document = { origin } as Document;
  const { uri, declaredId } = identify(schema, origin);
  const root = { uri, declaredId, schema, document, pointer: '' } as Resource;
  document.root = root;
  root.dialect = readDialect(root);
  prepare?.(root);
  document.references = walk(placeOf(root), (place, object) => {
    if (!mayHaveName(object)) return;
    const parent = place.resource;
    const id = place.pointer ? nestedId(object, parent.dialect) : rootId(object);
    const address = place.pointer && id && splitFragment(id)[0];
    const uri = address && resolveUri(address, parent.uri);
    if (uri && uri !== parent.uri) {
      const declaredId = isAbsolute(address) ? undefined : address;
      place.resource = { uri, declaredId, schema: object, document, pointer: place.pointer } as Resource;
      place.resource.dialect = readDialect(place.resource, parent.dialect);
      document.embedded ??= new Map();
      document.embedded.set(place.pointer, place.resource);
    }
    const { resource } = place;
    for (const name of anchorsOf(object, resource.dialect, id)) {
      if (typeof name !== 'string') continue;
      resource.anchors ??= new Map();
      if (!resource.anchors.has(name)) resource.anchors.set(name, place);
    }
  });
  return document;
}

/** Gives a reference another value in a copy of the schema that has it. */
export function setReference(holder: SchemaObject, keyword: string, value: string): void {
  const tokens = tokensOf(`/${keyword}`);
  const key = tokens.pop()!;
  setMember(tokens.reduce<unknown>(member, holder) as SchemaObject, key, value);
}
