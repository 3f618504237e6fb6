import { childPlace, type Document, detailsAt, type Place, placeOf, type Resource } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { attempt, type Diagnostic, failure, throwOnError } from '../diagnostics/diagnostic.js';
import { append, cached } from '../spec/collections.js';
import { applies, keywordsOf } from '../spec/dialect.js';
import { isObject } from '../spec/json.js';
import { MAX_CHAIN, MAX_SUBSCHEMAS } from '../spec/limits.js';
import { decode, splitFragment } from '../spec/uri.js';
import { eachInKeyword } from '../spec/walk.js';
import { type DynamicScope, isInPlace, Node } from './node.js';
import { followReference, MOST_FAULTS, referenceError } from './reach.js';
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

/** Sets the longest way down from each node, working upwards so that no chain can overflow the stack. */
function measure(nodes: Node[], field: 'height' | 'chain', follows: (keyword: string) => boolean): void {
  const parents = new Map<Node, Node[]>();
  const waiting = new Map<Node, number>();
  const ready: Node[] = [];
  for (const node of nodes) {
    const open = node.edges.filter((edge) => follows(edge.keyword) && edge.node[field] === undefined);
    for (const edge of open) append(parents, edge.node, node);
    if (open.length) waiting.set(node, open.length);
    else ready.push(node);
  }
  for (const node of ready) {
    node[field] = node.edges.reduce(
      (most, edge) => (follows(edge.keyword) ? Math.max(most, edge.node[field]! + 1) : most),
      0,
    );
    for (const parent of parents.get(node) ?? []) {
      waiting.set(parent, waiting.get(parent)! - 1);
      if (!waiting.get(parent)) ready.push(parent);
    }
  }
  for (const node of nodes) node[field] ??= Infinity;
}

/** Turns places into a graph of nodes. Validators, types and inlined schemas are all made from that graph. */
export class Linker {
  private readonly outermost = newScope(new Map());
  private fresh: Node[] = [];

  constructor(private readonly registry: Registry) {}

  /** The node for a place at which validation starts, with all that it reaches linked. */
  link(place: Place, scope: DynamicScope = this.outermost): Node {
    this.fresh = [];
    try {
      const node = this.nodeFor(place, scope as LinkedScope);
      const faults: Diagnostic[] = [];
      for (const each of this.fresh) {
        attempt(faults, () => this.fill(each));
        if (faults.length >= MOST_FAULTS || this.fresh.length > MAX_SUBSCHEMAS) break;
      }
      throwOnError(faults);
      measure(this.fresh, 'height', () => true);
      measure(this.fresh, 'chain', isInPlace);
      const long = this.fresh.find(({ chain = 0 }) => chain > MAX_CHAIN && chain < Infinity);
      if (!long) return node;
      throw failure(
        'limit-exceeded',
        `More than ${MAX_CHAIN} refs lead straight from one to the next`,
        detailsAt(long.place),
      );
    } catch (thrown) {
      // Half-linked nodes must not be handed to the next caller.
      for (const { place, scope } of this.fresh)
        (scope as LinkedScope).nodes.get(place.resource.document)?.delete(place.pointer);
      throw thrown;
    }
  }

  private nodeFor(place: Place, outer: LinkedScope): Node {
    const scope = enter(outer, place.resource);
    const nodes = cached(scope.nodes, place.resource.document, () => new Map<string, Node>());
    return cached(nodes, place.pointer, () => {
      const node = new Node(place, scope);
      this.fresh.push(node);
      if (this.fresh.length <= MAX_SUBSCHEMAS) return node;
      throw failure('limit-exceeded', `The schema reaches more than ${MAX_SUBSCHEMAS} subschemas`, detailsAt(place));
    });
  }

  private fill(node: Node): void {
    const { place } = node;
    const { schema } = place;
    if (typeof schema === 'boolean') return;
    const { dialect } = place.resource;
    const scope = node.scope as LinkedScope;
    for (const keyword in schema) {
      if (!applies(schema, dialect, keyword)) continue;
      const { shape } = keywordsOf(dialect).get(keyword)!;
      const value = schema[keyword];
      node.keywords[keyword] = value;
      if (shape === 'reference') {
        node.edges.push({ keyword, node: this.nodeFor(this.targetOf(node, keyword, value), scope) });
        continue;
      }
      checkShape(place, keyword, shape, value);
      eachInKeyword(keyword, shape, value, (subschema, _, key) => {
        node.edges.push({ keyword, key, node: this.nodeFor(childPlace(place, subschema, keyword, key), scope) });
      });
    }
    checkPatterns(place, node.keywords);
  }

  private targetOf({ place, scope }: Node, keyword: string, value: unknown): Place {
    const reference = { place, keyword, value };
    const result = followReference(this.registry, reference);
    if (!result.place) throw referenceError(reference, result);
    if (keyword === '$ref') return result.place;
    const name = keyword === '$recursiveRef' ? RECURSIVE : decode(splitFragment(value as string)[1]);
    const dynamic = (keyword === '$recursiveRef' || name !== RECURSIVE) && isDynamicAnchor(result.place, name);
    return (dynamic && scope.anchors.get(name)) || result.place;
  }
}

/** Some nodes and all that they reach, nearest first. */
export function closureOf(roots: Node[]): Node[] {
  const nodes = new Set(roots);
  for (const node of nodes) for (const edge of node.edges) nodes.add(edge.node);
  return [...nodes];
}
