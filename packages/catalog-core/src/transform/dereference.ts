import type { Catalog } from '../catalog/catalog.js';
import { detailsAt, uriOf } from '../catalog/document.js';
import { failure } from '../diagnostics/diagnostic.js';
import { warnOfUnknownOptions } from '../diagnostics/options.js';
import { type EntryPoint, entryPointFrom } from '../link/entry-point.js';
import { Linker } from '../link/linker.js';
import { isReference, type Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { type DraftName, keywordsOf } from '../spec/dialect.js';
import { type Schema, type SchemaInput, type SchemaObject, setMember } from '../spec/json.js';
import { MAX_EXPANSION, MAX_NESTING } from '../spec/limits.js';
import { encodePath } from '../spec/uri.js';
import { type Consumer, Flattening, readerOf } from './flatten.js';
import { addConjunct, objectForm, translateBoolean } from './translate.js';

export interface DereferenceOptions {
  /** At a cycle: `keep` a local ref (the default), `link` objects into a circle, or throw an `error`. */
  cycles?: 'keep' | 'link' | 'error';
  /** The draft to translate into. Default: the newest that any part uses. */
  to?: DraftName;
}

/** What each subschema counts for at least, so that a vast number of tiny ones is stopped early too. */
const SMALLEST_WEIGHT = 96;

/** Whether a node is one ref with nothing but annotations beside it, so that its target can take its place. */
function isAlias(node: Node): boolean {
  if (Object.keys(node.keywords).length !== 1 || !isReference(node.edges[0]?.keyword ?? '')) return false;
  // An unknown keyword may be a custom check, which must not replace the target's.
  const known = keywordsOf(node.place.resource.dialect);
  const unknown = node.draft < 2019 ? [] : Object.keys(node.place.schema).filter((name) => !known.has(name));
  return !unknown.some((name) =>
    node
      .withConjuncts()
      .slice(1)
      .some((each) => each.written(name) !== undefined),
  );
}

/** A schema of the output that is yet to be filled. */
interface Slot {
  node: Node;
  /** The refs that it stands in for, outermost first. */
  aliases: Node[];
  pointer: string;
  output: SchemaObject;
}

class Expansion {
  private readonly flattening: Flattening;
  /** The work still to do. It is a stack of its own, so that depth costs none of the engine's. */
  private readonly work: (() => void)[] = [];
  /** The nodes that enclose the one being filled. */
  private readonly open = new Map<Node, Slot>();
  private readonly weights = new Map<Node, number>();
  /** With `link`, the one object for each node. */
  private readonly shared = new Map<Node, SchemaObject>();
  private size = 0;
  private depth = 0;

  constructor(
    linker: Linker,
    private readonly root: Node,
    private readonly cycles: DereferenceOptions['cycles'],
    reader: Consumer | undefined,
  ) {
    this.flattening = new Flattening(linker, [root], reader);
  }

  run(): Schema {
    const output = this.expand(this.root, '', this.flattening.header(this.root));
    while (this.work.length) this.work.pop()?.();
    return output;
  }

  private expand(start: Node, pointer: string, output: SchemaObject = {}, keyword?: string): Schema {
    const passed = new Set<Node>();
    let node = start;
    for (; isAlias(node) && !this.open.has(node) && !passed.has(node); node = node.edges[0]!.node) passed.add(node);
    const aliases = [...passed];
    const annotations = aliases.map((alias) => this.copy(alias, pointer)).reverse();
    const isBare = pointer !== '' && annotations.every((each) => !Object.keys(each).length);
    const { schema } = node.place;
    if (typeof schema === 'boolean' && (isBare || start === node))
      return translateBoolean(schema, this.flattening.draft, keyword);
    if (this.cycles === 'link') {
      const known = this.shared.get(start) ?? (isBare ? this.shared.get(node) : undefined);
      if (known) return known;
      this.shared.set(start, output);
      if ((isBare || !pointer) && !this.shared.has(node)) this.shared.set(node, output);
    }
    const slot = { node, aliases, pointer, output };
    const ancestor = this.open.get(node) ?? (passed.has(node) ? slot : undefined);
    this.work.push(() => {
      if (ancestor) this.closeCycle(slot, ancestor);
      else if (typeof schema === 'boolean') Object.assign(output, objectForm(schema));
      else this.fill(slot);
      for (const [name, value] of annotations.flatMap(Object.entries)) {
        if (name !== '$comment' || !ancestor) setMember(output, name, value);
      }
    });
    return output;
  }

  private fill(slot: Slot): void {
    const { node, aliases, pointer, output } = slot;
    if (++this.depth > MAX_NESTING) throw this.tooLarge(node, `nest more than ${MAX_NESTING} schemas deep`);
    for (const each of [...aliases, node]) this.open.set(each, slot);
    this.work.push(() => {
      for (const each of [...aliases, node]) this.open.delete(each);
      this.depth--;
    });
    for (const [name, value] of Object.entries(this.copy(node, pointer))) setMember(output, name, value);
    for (const edge of node.edges.filter(({ keyword }) => isReference(keyword))) {
      const index = Array.isArray(output.allOf) ? output.allOf.length : 0;
      addConjunct(output, this.expand(edge.node, `${pointer}/allOf/${index}`));
    }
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
    return this.flattening.copy(node, {}, (child, keyword, suffix) =>
      this.expand(child, pointer + suffix, {}, keyword),
    );
  }

  private closeCycle({ node, aliases, pointer, output }: Slot, ancestor: Slot): void {
    if (this.cycles === 'error') {
      const from = aliases.at(-1) ?? node;
      throw failure('circular-ref', `This leads back to ${uriOf(node.place)}, so inlining it would never end`, {
        ...detailsAt(from.place, aliases.length ? `/${from.edges[0]?.keyword}` : ''),
        hint: 'Set cycles to "keep" to leave a local ref here, or use bundle.',
      });
    }
    const ref = {
      $ref: `#${encodePath(ancestor.pointer)}`,
      $comment: 'Circular reference: kept as a ref, since inlining it would never end.',
    };
    if (this.cycles === 'link') addConjunct(output, ancestor.output);
    else Object.assign(output, pointer ? ref : { allOf: [ref] });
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

export function dereferenceFrom(
  { registry, place }: EntryPoint,
  { cycles = 'keep', to }: DereferenceOptions = {},
): Schema {
  if (!['keep', 'link', 'error'].includes(cycles)) {
    throw failure('invalid-config', `"cycles" must be "keep", "link" or "error", not ${JSON.stringify(cycles)}`);
  }
  const linker = new Linker(registry);
  return new Expansion(linker, linker.link(place), cycles, readerOf(to)).run();
}

/** The effective schema: every ref replaced by what it leads to, in the newest draft that any part uses. */
export function dereference(catalog: Catalog, refOrSchema: string | SchemaInput, options?: DereferenceOptions): Schema {
  warnOfUnknownOptions('dereference', options, ['cycles', 'to']);
  return dereferenceFrom(entryPointFrom(catalog, refOrSchema), options);
}
