import type { Catalog } from '../catalog/catalog.js';
import { detailsAt, uriOf } from '../catalog/document.js';
import { failure } from '../diagnostics/diagnostic.js';
import { type Start, startFrom } from '../link/entry.js';
import { Linker } from '../link/linker.js';
import { type Edge, isReference, type Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { type Schema, type SchemaInput, type SchemaObject, setMember } from '../spec/json.js';
import { MAX_CHAIN, MAX_EXPANSION } from '../spec/limits.js';
import { encodePath } from '../spec/uri.js';
import { Flattening } from './flatten.js';
import { addConjunct, objectForm, translateBoolean } from './translate.js';

export interface DereferenceOptions {
  /** At a cycle: `keep` a local ref (the default), `link` objects into a circle, or throw an `error`. */
  cycles?: 'keep' | 'link' | 'error';
}

/** What each subschema counts for at least, so that a vast number of tiny ones is stopped early too. */
const SMALLEST_WEIGHT = 96;

/** Whether a node is one ref with nothing but annotations beside it, so that its target can take its place. */
const isAlias = (node: Node): boolean =>
  Object.keys(node.keywords).length === 1 && isReference(node.edges[0]?.keyword ?? '');

class Expansion {
  private readonly flattening: Flattening;
  /** The nodes being expanded, each with its place in the output. */
  private readonly open = new Map<Node, { pointer: string; output: SchemaObject }>();
  private readonly weights = new Map<Node, number>();
  private readonly shared = new Map<Node, SchemaObject>();
  private size = 0;
  private depth = 0;

  constructor(
    private readonly root: Node,
    private readonly cycles: DereferenceOptions['cycles'],
  ) {
    this.flattening = new Flattening([root]);
  }

  run(): Schema {
    return this.expand(this.root, '', this.flattening.header(this.root));
  }

  private expand(start: Node, pointer: string, output: SchemaObject = {}, keyword?: string): Schema {
    const known = this.shared.get(start);
    if (known) return known;
    const { draft } = this.flattening;
    const aliases: Node[] = [];
    const annotations: SchemaObject[] = [];
    let node = start;
    // A chain of refs is followed in a loop, so its length costs no stack.
    while (isAlias(node) && !this.open.has(node)) {
      this.open.set(node, { pointer, output });
      aliases.push(node);
      annotations.unshift(this.copy(node, pointer));
      node = node.edges[0]!.node;
    }
    try {
      const { schema } = node.place;
      const annotated = !pointer || annotations.some((each) => Object.keys(each).length);
      const ancestor = this.open.get(node);
      const existing = this.cycles === 'link' ? (ancestor?.output ?? this.shared.get(node)) : undefined;
      if (existing && !annotated && existing !== output) return existing;
      if (typeof schema === 'boolean' && (!annotated || start === node))
        return translateBoolean(schema, draft, keyword);
      if (this.cycles === 'link') this.shared.set(start, output);
      if (this.cycles === 'link' && !annotated) this.shared.set(node, output);

      if (existing && ancestor) addConjunct(output, existing);
      else if (ancestor)
        Object.assign(output, this.closeCycle(aliases.at(-1) ?? node, node, ancestor.pointer, !pointer));
      else if (typeof schema === 'boolean') Object.assign(output, objectForm(schema));
      else this.fill(node, pointer, output);
      for (const [name, value] of annotations.flatMap(Object.entries)) {
        if (name !== '$comment' || !ancestor) setMember(output, name, value);
      }
      return output;
    } finally {
      for (const alias of aliases) this.open.delete(alias);
    }
  }

  private fill(node: Node, pointer: string, output: SchemaObject): void {
    if (++this.depth > MAX_CHAIN / 2) throw this.tooLarge(node, `nest more than ${MAX_CHAIN / 2} schemas deep`);
    this.open.set(node, { pointer, output });
    for (const [name, value] of Object.entries(this.copy(node, pointer))) setMember(output, name, value);
    for (const edge of node.edges) if (isReference(edge.keyword)) this.conjoin(edge, pointer, output);
    this.open.delete(node);
    this.depth--;
  }

  private conjoin({ node }: Edge, pointer: string, output: SchemaObject): void {
    const index = Array.isArray(output.allOf) ? output.allOf.length : 0;
    addConjunct(output, this.expand(node, `${pointer}/allOf/${index}`));
  }

  private copy(node: Node, pointer: string): SchemaObject {
    const schema = node.place.schema as SchemaObject;
    this.size += cached(this.weights, node, () => {
      const data = Object.entries(schema).filter(([name, value]) => !holdsSubschemas(node, name, value));
      return SMALLEST_WEIGHT + JSON.stringify(data).length;
    });
    // Each level indents every line below it, when the output is printed.
    this.size += this.depth * 8;
    if (this.size > MAX_EXPANSION) throw this.tooLarge(this.root, `be larger than ${MAX_EXPANSION >> 20} MiB`);
    return this.flattening.copy(node, schema, (child, keyword, suffix) =>
      this.expand(child, pointer + suffix, {}, keyword),
    );
  }

  private closeCycle(from: Node, to: Node, pointer: string, atRoot: boolean): SchemaObject {
    if (this.cycles === 'error') {
      throw failure('circular-ref', `This ref leads back to ${uriOf(to.place)}, so inlining it would never end`, {
        ...detailsAt(from.place, `/${from.edges.find((edge) => isReference(edge.keyword))?.keyword ?? ''}`),
        hint: 'Set cycles to "keep" to leave a local ref here, or use bundle.',
      });
    }
    const ref = {
      $ref: `#${encodePath(pointer)}`,
      $comment: 'Circular reference: kept as a ref, since inlining it would never end.',
    };
    return atRoot ? { allOf: [ref] } : ref;
  }

  private tooLarge(node: Node, how: string): Error {
    return failure('limit-exceeded', `With every ref inlined, the schema would ${how}`, {
      ...detailsAt(node.place),
      hint: 'Use bundle, which writes each schema once.',
    });
  }
}

function holdsSubschemas(node: Node, name: string, value: unknown): boolean {
  return typeof value === 'object' && node.place.resource.dialect.structure.has(name);
}

export function dereferenceFrom({ registry, place }: Start, { cycles = 'keep' }: DereferenceOptions = {}): Schema {
  if (!['keep', 'link', 'error'].includes(cycles)) {
    throw failure('invalid-config', `"cycles" must be "keep", "link" or "error", not ${JSON.stringify(cycles)}`);
  }
  return new Expansion(new Linker(registry).link(place), cycles).run();
}

/** The effective schema: every ref replaced by what it leads to, in the newest draft that any part uses. */
export function dereference(catalog: Catalog, refOrSchema: string | SchemaInput, options?: DereferenceOptions): Schema {
  return dereferenceFrom(startFrom(catalog, refOrSchema), options);
}
