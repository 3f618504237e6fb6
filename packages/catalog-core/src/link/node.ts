import type { Place } from '../catalog/document.js';
import { isObject, type SchemaObject } from '../spec/json.js';
import type { TypeName } from './shapes.js';

/** The way from a schema to a subschema, or to what one of its refs leads to. */
export interface Edge {
  keyword: string;
  key?: string | number;
  node: Node;
}

/** The outermost schema for each dynamic anchor in effect. */
export interface DynamicScope {
  anchors: Map<string, Place>;
}

const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];
const IN_PLACE = /* @__PURE__ */ new Set([
  ...REFERENCES,
  ...'allOf anyOf oneOf not if then else dependencies dependentSchemas'.split(' '),
]);

export function isReference(keyword: string): boolean {
  return REFERENCES.includes(keyword);
}

/** Whether a keyword applies its subschemas to the same value, not to a part of it. */
export function isInPlace(keyword: string): boolean {
  return IN_PLACE.has(keyword);
}

/** One schema in one dynamic scope, with every ref, dynamic or not, tied to its target. */
export class Node {
  readonly edges: Edge[] = [];
  /** The keywords that take part in validation, each with a value of the right form. */
  readonly keywords: SchemaObject = {};
  /** The longest way down from here, which is infinite if it leads to a cycle. */
  height: number | undefined;
  /** The same, counting only steps that stay on one value. */
  chain: number | undefined;
  /** The most refs among such steps, a loop aside. */
  chainedRefs = 0;
  /** Whether it is the choice between null and the schema at its place, which a lenient `nullable` implies. */
  isImplied = false;
  /** For a stand-in: the URI that led nowhere. */
  standsFor: string | undefined;
  /** For a copy in which some properties are not required: what it is for. */
  payload: string | undefined;

  constructor(
    readonly place: Place,
    readonly scope: DynamicScope,
  ) {}

  get draft(): number {
    return this.place.resource.dialect.draft;
  }

  /** Any member of the schema as written, such as an annotation. */
  written(keyword: string): unknown {
    const { schema } = this.place;
    return isObject(schema) && Object.hasOwn(schema, keyword) ? schema[keyword] : undefined;
  }

  edgesOf(keyword: string): Edge[] {
    return this.keywords[keyword] === undefined ? [] : this.edges.filter((edge) => edge.keyword === keyword);
  }

  edgeOf(keyword: string): Edge | undefined {
    return this.keywords[keyword] === undefined ? undefined : this.edges.find((edge) => edge.keyword === keyword);
  }

  /** The schemas that a value must match as well, whatever it is: ref targets and `allOf`. */
  conjuncts(): Edge[] {
    return this.edges.filter(({ keyword }) => keyword === 'allOf' || isReference(keyword));
  }

  /** This schema and its conjuncts, and theirs, nearest first. */
  withConjuncts(): Node[] {
    const nodes = new Set<Node>([this]);
    for (const node of nodes) for (const edge of node.conjuncts()) nodes.add(edge.node);
    return [...nodes];
  }

  types(): TypeName[] | undefined {
    return this.keywords.type === undefined ? undefined : ([this.keywords.type].flat() as TypeName[]);
  }

  /** The only values allowed, by `const` or `enum`. */
  values(): unknown[] | undefined {
    return this.keywords.const === undefined ? (this.keywords.enum as unknown[] | undefined) : [this.keywords.const];
  }

  required(): string[] {
    return (this.keywords.required as string[] | undefined) ?? [];
  }

  /** The schemas for an array's first items and for the rest, however the draft spells them. */
  items(): { prefix: Edge[]; rest: Edge | undefined } {
    return Array.isArray(this.keywords.items)
      ? { prefix: this.edgesOf('items'), rest: this.edgeOf('additionalItems') }
      : { prefix: this.edgesOf('prefixItems'), rest: this.edgeOf('items') };
  }

  acceptsAll(): boolean {
    return this.place.schema !== false && Object.keys(this.keywords).length === 0;
  }
}
