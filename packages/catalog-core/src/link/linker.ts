import { unitOf } from '../catalog/description-places.js';
import { childPlace, type Document, detailsAt, type Place, placeOf, type Resource } from '../catalog/document.js';
import { unknownDialect } from '../catalog/open.js';
import { asReadFrom } from '../catalog/readings.js';
import type { Registry } from '../catalog/registry.js';
import type { Miss } from '../catalog/resolve.js';
import { attempt, CatalogError, type Diagnostic, distinct, error, failure } from '../diagnostics/diagnostic.js';
import { cached } from '../spec/collections.js';
import { applies, keywordsOf } from '../spec/dialect.js';
import { isObject, type Schema } from '../spec/json.js';
import { MAX_CHAIN, MAX_SUBSCHEMAS } from '../spec/limits.js';
import { needsNullAlternative, plainForm } from '../spec/plain-form.js';
import { decode, resolveUri, splitFragment } from '../spec/uri.js';
import { eachInKeyword } from '../spec/walk.js';
import { leadingTo, measure } from './graph.js';
import { type DynamicScope, Node } from './node.js';
import { schemaAt } from './not-a-schema.js';
import { forPayload, type Payload } from './payload.js';
import { followReference, MOST_FAULTS, moreFaults, referenceError } from './reach.js';
import { checkPatterns, checkShape } from './shapes.js';

/** `$recursiveAnchor` is a dynamic anchor without a name. */
const RECURSIVE = '';

interface LinkedScope extends DynamicScope {
  nodes: Map<Document, Map<string, Node>>;
  entered: Map<Resource, LinkedScope>;
}

const newScope = (anchors: Map<string, Place>): LinkedScope => ({ anchors, nodes: new Map(), entered: new Map() });

function isDynamicAnchor({ schema, resource }: Place, name: string): boolean {
  if (!isObject(schema)) return false;
  return name === RECURSIVE
    ? resource.dialect.draft === 2019 && schema.$recursiveAnchor === true
    : resource.dialect.draft === 2020 && schema.$dynamicAnchor === name;
}

function enter(scope: LinkedScope, resource: Resource): LinkedScope {
  return cached(scope.entered, resource, () => {
    const candidates: [string, Place][] = [[RECURSIVE, placeOf(resource)], ...(resource.anchors ?? [])];
    const added = candidates.filter(([name, place]) => !scope.anchors.has(name) && isDynamicAnchor(place, name));
    return added.length ? newScope(new Map([...scope.anchors, ...added])) : scope;
  });
}

export interface LinkOptions {
  /**
   * Whether a ref that leads nowhere gets a stand-in that allows anything, and is no fault. Nothing may be compiled
   * from one.
   */
  standsIn?(miss: Miss, from: Place): boolean;
  /** Whether a keyword's value is to be passed on unchecked. Nothing may be compiled from one either. */
  passesOn?(value: unknown): boolean;
  payload?: Payload | undefined;
}

function forget({ place, scope }: Node): void {
  (scope as LinkedScope).nodes.get(place.resource.document)?.delete(place.pointer);
}

/** Turns places into a graph of nodes. Validators, types and inlined schemas are all made from that graph. */
export class Linker {
  private readonly outermost = newScope(new Map());
  private fresh: Node[] = [];
  /** The nodes that lead to a fault, each with the nearest. They are kept, so that nothing is linked twice in vain. */
  private readonly faulty = new Map<Node, Diagnostic[]>();

  constructor(
    private readonly registry: Registry,
    private readonly options: LinkOptions = {},
  ) {}

  /** The node for a place at which validation starts, with all that it reaches linked. */
  link(place: Place, scope: DynamicScope = this.outermost): Node {
    this.fresh = [];
    const node = this.nodeFor(schemaAt(this.registry, place), scope as LinkedScope);
    const faults = new Map<Node, Diagnostic[]>();
    const isComplete = this.fillFresh(faults);
    if (isComplete) {
      measure(this.fresh);
      this.findLongChains(faults);
    }
    for (const [each, nearest] of leadingTo([...faults.keys()], this.fresh))
      this.faulty.set(each, faults.get(nearest)!);
    // Half-linked nodes must not be handed to the next caller.
    if (!isComplete) for (const each of this.fresh) if (!this.faulty.has(each)) forget(each);
    const known = this.faulty.get(node);
    if (known) throw new CatalogError(faults.size ? distinct([...new Set(faults.values())].flat()) : known);
    return forPayload(node, this.options.payload);
  }

  /** Returns whether all were filled, which they are not once there are too many faults or nodes. */
  private fillFresh(faults: Map<Node, Diagnostic[]>): boolean {
    let count = 0;
    for (const node of this.fresh) {
      const own: Diagnostic[] = [];
      attempt(own, () => this.fill(node));
      if (own.length) faults.set(node, own);
      if (this.faulty.size)
        for (const { node: next } of node.edges) if (this.faulty.has(next)) faults.set(next, this.faulty.get(next)!);
      count += own.length;
      if (count >= MOST_FAULTS) own.push(moreFaults(own[0]!));
      if (count >= MOST_FAULTS || this.fresh.length > MAX_SUBSCHEMAS) return false;
    }
    return true;
  }

  private findLongChains(faults: Map<Node, Diagnostic[]>): void {
    const long = this.fresh.filter(
      (node) => node.chainedRefs > MAX_CHAIN && !node.edges.some((edge) => this.faulty.has(edge.node)),
    );
    if (!long[0]) return;
    const fault = [
      error('limit-exceeded', `More than ${MAX_CHAIN} refs lead straight from one to the next`, {
        ...detailsAt(long[0].place),
        hint: 'List the schemas side by side in one allOf.',
      }),
    ];
    for (const node of long) faults.set(node, fault);
  }

  private nodeFor(place: Place, outer: LinkedScope): Node {
    const scope = enter(outer, place.resource);
    const nodes = cached(scope.nodes, place.resource.document, () => new Map<string, Node>());
    return cached(nodes, place.pointer, () => {
      const node = this.newNode(place, scope);
      if (this.fresh.length <= MAX_SUBSCHEMAS) return node;
      throw failure('limit-exceeded', `The schema reaches more than ${MAX_SUBSCHEMAS} subschemas`, {
        ...detailsAt(place),
        ...(scope.anchors.size > 1 && {
          hint: 'Each counts once for every set of dynamic anchors that it is reached under.',
        }),
      });
    });
  }

  /** A node has the plain form of its schema, so that nothing after this has to know of `nullable`. */
  private newNode(place: Place, scope: LinkedScope): Node {
    const { schema, resource } = place;
    const add = (form: Schema): Node => {
      const node = new Node(form === schema ? place : { ...place, schema: form }, scope);
      this.fresh.push(node);
      return node;
    };
    if (typeof schema === 'boolean') return add(schema);
    const plain = plainForm(schema, resource.dialect);
    if (!needsNullAlternative(schema, resource.dialect)) return add(plain);

    const isAnnotation = ([name]: [string, unknown]) =>
      /^(title|description|default|examples?|deprecated|\w+Only)$/.test(name);
    const [annotations, others] = [true, false].map((wanted) =>
      Object.fromEntries(Object.entries(plain).filter((each) => isAnnotation(each) === wanted)),
    );
    const anyOf = [{ type: 'null' }, others!];
    const choice = add({ ...annotations, anyOf });
    choice.keywords.anyOf = anyOf;
    choice.isImplied = true;
    choice.edges.push(...anyOf.map((each, key) => ({ keyword: 'anyOf', key, node: add(each) })));
    return choice;
  }

  private fill(node: Node): void {
    const { place } = node;
    const { schema } = place;
    if (typeof schema === 'boolean' || node.isImplied) return;
    const { dialect } = place.resource;
    if (dialect.unknown) throw unknownDialect(dialect.unknown, detailsAt(unitOf(place), '/$schema'));
    const scope = node.scope as LinkedScope;
    for (const keyword in schema) {
      if (!applies(schema, dialect, keyword)) continue;
      const { shape } = keywordsOf(dialect).get(keyword)!;
      const value = schema[keyword];
      node.keywords[keyword] = value;
      if (shape === 'reference') {
        node.edges.push({ keyword, node: this.targetOf(node, keyword, value) });
        continue;
      }
      if (!this.options.passesOn?.(value)) checkShape(place, keyword, shape, value);
      eachInKeyword(keyword, shape, value, (subschema, _, key) => {
        node.edges.push({ keyword, key, node: this.nodeFor(childPlace(place, subschema, keyword, key), scope) });
      });
    }
    checkPatterns(place, node.keywords);
  }

  private targetOf({ place, scope }: Node, keyword: string, value: unknown): Node {
    const reference = { place, keyword, value };
    const result = followReference(this.registry, reference);
    if (!result.place && !this.options.standsIn?.(result, place)) throw referenceError(reference, result);
    const [address, fragment] = splitFragment(value as string);
    if (!result.place) {
      const standIn = this.nodeFor(childPlace(place, true, keyword), scope as LinkedScope);
      standIn.standsFor = resolveUri(address, place.resource.uri) + (fragment && `#${fragment}`);
      return standIn;
    }
    if (keyword === '$ref') return this.nodeFor(asReadFrom(place, result.place), scope as LinkedScope);
    const name = keyword === '$recursiveRef' ? RECURSIVE : decode(fragment);
    const dynamic = (keyword === '$recursiveRef' || name !== RECURSIVE) && isDynamicAnchor(result.place, name);
    return this.nodeFor((dynamic && scope.anchors.get(name)) || result.place, scope as LinkedScope);
  }
}
