import { placeBelow } from '../catalog/description-places.js';
import {
  childPlace,
  type Document,
  type Place,
  placeOf,
  type Reference,
  type Resource,
  setReference,
  walk,
} from '../catalog/document.js';
import { asReadFrom } from '../catalog/readings.js';
import type { Registry } from '../catalog/registry.js';
import { follow } from '../catalog/resolve.js';
import type { EntryPoint } from '../link/entry-point.js';
import { closureOf } from '../link/graph.js';
import { keyFor } from '../link/names.js';
import { isReference, type Node } from '../link/node.js';
import { followReference, reachAll, referenceError } from '../link/reach.js';
import { type Family, objectsOfFamily } from '../spec/api-objects.js';
import { cached, uniqueNames } from '../spec/collections.js';
import { componentsPointer } from '../spec/description.js';
import { clone, isObject, type Schema, type SchemaObject, setMember } from '../spec/json.js';
import { type Kind, namesText } from '../spec/kinds.js';
import { extend, member, tokensOf, valueAt } from '../spec/pointer.js';
import { decode, encodePath } from '../spec/uri.js';
import { fitsAsWritten, namedByDiscriminator, textNamedBy, translatorFor } from './description-schemas.js';
import type { SeparateSchemas } from './separate-schemas.js';

/** The places at which a description gives an object a name. */
const NAMED =
  /^\/(components\/[^/]+|definitions|parameters|responses|paths|webhooks|channels|operations|servers)\/[^/]+$/;

/** Not every version has a section of its components for these, or lets a ref stand for them. */
const ALWAYS_IN_PLACE: Record<Family, string[]> = {
  swagger: ['securityScheme'],
  openapi: ['pathItem', 'mediaType'],
  asyncapi2: ['operation', 'channel', 'server', 'serverVariable', 'tag', 'externalDocs'],
  asyncapi3: [],
};

/** The pointer to where a description keeps objects of a kind for refs to lead to, if it does. */
function sectionFor({ family, name }: Kind): string | undefined {
  const rows = objectsOfFamily(family);
  const [key] = Object.entries(rows.components ?? rows.description!).find(([, kind]) => kind === `${name}[]`) ?? [];
  if (!key || ALWAYS_IN_PLACE[family].includes(name) || (family === 'swagger' && key === 'tags')) return undefined;
  return extend(rows.components ? '/components' : '', key);
}

/** One API description that refers to nothing outside itself. What it has already stays as it is written. */
class DescriptionBundle {
  private readonly output: SchemaObject;
  private readonly translator: SeparateSchemas;
  /** Where copies lie in the output, by the pointers of their originals. `false` is for one that was translated. */
  private readonly homes = new Map<Document, Map<string, string | false>>();
  private readonly translated = new Map<Node, string>();
  /** What has to wait until all that the description names has its place. */
  private readonly later: (() => void)[] = [];
  private readonly beingInlined = new Set<unknown>();
  private readonly names = new Map<string, (wanted: string) => string>();

  constructor(
    private readonly registry: Registry,
    private readonly root: Resource,
  ) {
    this.output = clone(root.schema as SchemaObject);
    this.translator = translatorFor(
      registry,
      root,
      (node) => this.refToNode(node),
      (reference) => this.refTo(this.targetOf(reference)),
      (place, copy) => this.mapByName(place, () => copy),
    );
  }

  build(): SchemaObject {
    delete this.output.$id;
    this.homesIn(this.root.document).set('', '');
    this.settle(placeOf(this.root), '');
    for (const step of this.later) step();
    return this.output;
  }

  private homesIn(document: Document): Map<string, string | false> {
    return cached(this.homes, document, () => new Map());
  }

  /** Where a place is in the output, if it has been copied as it is written. */
  private homeOf({ resource, pointer }: Place): string | undefined {
    const homes = this.homesIn(resource.document);
    for (let end = pointer.length; ; end = pointer.lastIndexOf('/', end - 1)) {
      const home = homes.get(pointer.slice(0, end));
      if (home !== undefined || !end) return typeof home === 'string' ? home + pointer.slice(end) : undefined;
    }
  }

  private targetOf(reference: Reference): Place {
    const result = followReference(this.registry, reference);
    if (!result.place) throw referenceError(reference, result);
    // A schema is referred to with its format, if it is wrapped in one.
    const holder =
      result.place.pointer.endsWith('/schema') &&
      placeBelow(placeOf(result.resource.document.root), result.place.pointer.slice(0, -7));
    return holder && holder.kind?.name === 'multiFormatSchema' && !`${reference.value}`.endsWith('/schema')
      ? holder
      : asReadFrom(reference.place, result.place);
  }

  private set(at: string, value: unknown): void {
    const tokens = tokensOf(at);
    const key = tokens.pop()!;
    let holder = this.output;
    for (const token of tokens) {
      if (!member(holder, token)) setMember(holder, token, {});
      holder = holder[token] as SchemaObject;
    }
    setMember(holder, key, value);
  }

  /** Copies something from another file to a place in the output. */
  private put(place: Place, at: string): void {
    if (this.homeOf(place) === undefined) this.homesIn(place.resource.document).set(place.pointer, at);
    this.set(at, clone(place.schema));
    this.settle(place, at);
  }

  /** Sees to the refs in what has been copied to `at`. */
  private settle(place: Place, at: string): void {
    const { kind, schema } = place;
    if (!kind) return void this.settleSchema(place, at);
    if (typeof schema !== 'object' || !schema) return;
    const members: Place[] = [];
    const references: Reference[] = [];
    kind.each(
      schema,
      (child, key) => members.push(childPlace(place, child, key)),
      (keyword, value) => references.push({ place, keyword, value }),
    );
    for (const reference of references) this.settleReference(reference, at);
    for (const each of members) this.settle(each, at + each.pointer.slice(place.pointer.length));
    if (kind.name === 'unknown' && typeof schema.$ref === 'string' && namesText(schema.$ref))
      this.set(at, textNamedBy(place));
    if (kind.name === 'operation') this.later.push(() => this.addSecuritySchemes(place));
    if (kind.name === 'foreign' && /^[^#]/.test(`${schema.$ref ?? ''}`)) this.inlineForeign(place, at);
  }

  /** An operation of another description names those of its own. */
  private addSecuritySchemes({ schema, resource: { document } }: Place): void {
    const section = this.root.kind!.family === 'swagger' ? '/securityDefinitions' : '/components/securitySchemes';
    for (const name of Object.values(member(schema, 'security') ?? []).flatMap((each) => Object.keys(each ?? {}))) {
      const scheme = placeBelow(placeOf(document.root), extend(section, name));
      if (scheme.schema && !valueAt(this.output, scheme.pointer)) this.put(scheme, scheme.pointer);
    }
  }

  /** A discriminator goes by the names that schemas had, so one that has moved or is renamed needs a mapping. */
  private mapByName(place: Place, copy: () => SchemaObject): void {
    const pairs = namedByDiscriminator(place, (reference) => this.targetOf(reference));
    for (const [tag, target] of pairs) {
      const ref = this.refTo(target);
      const { discriminator } = copy();
      if (
        !isObject(discriminator) ||
        ref === `#${componentsPointer(this.root.kind!.family)}/${member(discriminator.mapping, tag) ?? tag}`
      )
        continue;
      // A name that the description itself gives it is the one that counts.
      if (member(discriminator.mapping, tag) === undefined && !/_\d+$/.test(ref)) continue;
      discriminator.mapping = { ...(discriminator.mapping as object), [tag]: ref };
    }
  }

  private inlineForeign(place: Place, at: string): void {
    const reference = { place, keyword: '$ref', value: member(place.schema, '$ref') };
    const result = follow(this.registry, `${reference.value}`, place.resource);
    if (!result.place) throw referenceError(reference, result);
    this.set(at, clone(result.place.schema));
  }

  private settleReference(reference: Reference, at: string): void {
    const target = this.targetOf(reference);
    const { $ref: _, ...siblings } = reference.place.schema as SchemaObject;
    const isNew = this.homeOf(target) === undefined;
    const isOwn = target.resource.document === this.root.document;
    const belongsHere = (NAMED.test(at) && isNew) || (target.kind && !sectionFor(target.kind) && !isOwn);
    if (reference.keyword !== '$ref' || !belongsHere || this.beingInlined.has(target.schema))
      return void this.redirect(reference, at, target);
    this.beingInlined.add(target.schema);
    this.put(target, at);
    this.beingInlined.delete(target.schema);
    for (const [key, value] of Object.entries(siblings)) this.set(extend(at, key), clone(value));
  }

  private settleSchema(place: Place, at: string): void {
    const { schema } = place;
    if (!fitsAsWritten(place, this.root)) {
      this.homesIn(place.resource.document).set(place.pointer, false);
      return void this.translate(this.translator.link(place), at);
    }
    const references = walk(place, (each, { discriminator }) => {
      const copy = () => valueAt(this.output, at + each.pointer.slice(place.pointer.length)) as SchemaObject;
      if (discriminator) this.later.push(() => this.mapByName(each, copy));
    });
    const isAlias = NAMED.test(at) && isObject(schema) && Object.keys(schema).join() === '$ref';
    const aliased = isAlias ? this.targetOf(references[0]!) : undefined;
    if (
      aliased &&
      aliased.resource.document !== this.root.document &&
      !this.homesIn(aliased.resource.document).has(aliased.pointer)
    )
      return void this.put(aliased, at);
    for (const reference of references)
      this.redirect(reference, at + reference.place.pointer.slice(place.pointer.length), this.targetOf(reference));
  }

  private translate(node: Node, at: string): void {
    if (!this.translated.has(node)) this.translated.set(node, at);
    this.later.push(() => this.set(at, this.translator.copy(node)));
  }

  private redirect({ keyword, value }: Reference, at: string, target: Place): void {
    this.later.push(() => {
      const ref = this.refTo(target);
      if (decode(ref) !== decode(value as string)) setReference(valueAt(this.output, at) as SchemaObject, keyword, ref);
    });
  }

  private refTo(target: Place): string {
    let at = this.homeOf(target);
    if (at === undefined && !target.kind && !fitsAsWritten(target, this.root))
      return this.refToNode(this.translator.link(target));
    if (at === undefined) {
      at = this.newComponent(target);
      this.put(target, at);
    }
    return `#${encodePath(at)}`;
  }

  private refToNode(node: Node): string {
    const { resource, pointer } = node.place;
    const written = { ...node.place, schema: valueAt(resource.document.root.schema, pointer) as Schema };
    // What a dynamic ref leads to depends on the way here.
    const dependsOnWay =
      node.scope.anchors.size > 0 &&
      closureOf([node]).some((each) => each.edges.some(({ keyword }) => isReference(keyword) && keyword !== '$ref'));
    if (!dependsOnWay && fitsAsWritten(written, this.root)) return this.refTo(written);
    if (!this.translated.has(node)) this.translate(node, this.newComponent(node.place));
    return `#${encodePath(this.translated.get(node)!)}`;
  }

  private newComponent(place: Place): string {
    const { kind } = place;
    const isSchema = !kind || kind.name === 'multiFormatSchema';
    const section = isSchema ? componentsPointer(this.root.kind!.family) : (sectionFor(kind) ?? '/x-bundled');
    const unique = cached(this.names, section, () =>
      uniqueNames('_', Object.keys(valueAt(this.output, section) ?? {})),
    );
    return extend(section, unique(keyFor(place)));
  }
}

export function descriptionBundle({ registry, place }: EntryPoint): SchemaObject {
  reachAll(registry, [place], { metaSchemas: false });
  return new DescriptionBundle(registry, place.resource).build();
}
