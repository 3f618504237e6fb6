import { childPlace, nameOf, type Place } from '../catalog/document.js';
import { keyFor } from '../link/names.js';
import { isReference, type Node } from '../link/node.js';
import { assertRoom } from '../read/heap.js';
import { uniqueNames } from '../spec/collections.js';
import { type Schema, type SchemaObject, setMember } from '../spec/json.js';
import { isDefinitions } from '../spec/keywords.js';
import { extend } from '../spec/pointer.js';
import { encodePath } from '../spec/uri.js';
import { eachSubschema } from '../spec/walk.js';
import type { Flattening } from './flatten.js';
import { addRef, definitionsKeyword, objectForm, translateBoolean } from './translate.js';

/** A `$ref` of the output whose value is not known yet, and what it leads to. */
export type OpenRef = [holder: SchemaObject, target: Node];

/** A definition of a root. */
export interface Definition {
  keyword: string;
  name: string;
  place: Place;
}

/** About what a small one takes while it is being copied. */
const BYTES_PER_DEFINITION = 1500;

export function definitionsOf(root: Place): Definition[] {
  const definitions: Definition[] = [];
  if (typeof root.schema === 'boolean' || root.kind) return definitions;
  eachSubschema(root.schema, root.resource.dialect, (schema, keyword, key) => {
    if (isDefinitions(keyword))
      definitions.push({ keyword, name: `${key}`, place: childPlace(root, schema, keyword, key) });
  });
  assertRoom(
    definitions.length * BYTES_PER_DEFINITION,
    `Copying ${definitions.length} definitions`,
    nameOf(root.resource.document),
    'Split the schema',
  );
  return definitions;
}

/** One output in which each node that is copied can be referred to by a pointer. */
export class PointerLayout {
  readonly output: SchemaObject = {};
  private readonly pointers = new Map<Node, string>();
  private readonly unique: (name: string) => string;

  /**
   * @param refs gains the refs of all that is copied
   * @param taken the names of the root's own definitions
   */
  constructor(
    private readonly flattening: Flattening,
    private readonly refs: OpenRef[],
    taken: string[] = [],
  ) {
    this.unique = uniqueNames('_', taken);
  }

  setRoot(root: Node): void {
    const { schema } = root.place;
    this.pointers.set(root, '');
    if (typeof schema === 'boolean') Object.assign(this.output, objectForm(schema));
    else this.fill([[root, '', this.output]]);
  }

  define(keyword: string, name: string, node: Node): void {
    const unfilled: Unfilled = [];
    this.put(keyword, name, this.reserve(node, extend('', keyword, name), unfilled));
    this.fill(unfilled);
  }

  /** Adds a schema to the definitions, under a name like the one given. */
  add(name: string, schema: Schema): void {
    this.put(definitionsKeyword(this.flattening.draft), this.unique(name), schema);
  }

  /** The `#/…` of a node, which joins the definitions if it has no place yet. */
  fragmentOf(node: Node): string {
    if (!this.pointers.has(node)) {
      this.define(definitionsKeyword(this.flattening.draft), this.unique(keyFor(node.place)), node);
    }
    return `#${encodePath(this.pointers.get(node)!)}`;
  }

  private put(keyword: string, name: string, schema: Schema): void {
    this.output[keyword] ??= {};
    setMember(this.output[keyword] as SchemaObject, name, schema);
  }

  private reserve(node: Node, pointer: string, unfilled: Unfilled, keyword?: string): Schema {
    const { schema } = node.place;
    if (!this.pointers.has(node)) this.pointers.set(node, pointer);
    if (typeof schema === 'boolean') return translateBoolean(schema, this.flattening.draft, keyword);
    const output = {};
    unfilled.push([node, pointer, output]);
    return output;
  }

  /** Copying goes by a queue, so that depth costs no stack. */
  private fill(unfilled: Unfilled): void {
    const { flattening } = this;
    for (const [node, pointer, output] of unfilled) {
      flattening.copy(node, output, (child, keyword, suffix) =>
        this.reserve(child, pointer + suffix, unfilled, keyword),
      );
      const standsApart = flattening.consumer?.mergesRefs || (!pointer && flattening.draft < 2019);
      for (const edge of node.edges)
        if (isReference(edge.keyword)) this.refs.push([addRef(output, flattening.draft, standsApart), edge.node]);
    }
  }
}

type Unfilled = [node: Node, pointer: string, output: SchemaObject][];
