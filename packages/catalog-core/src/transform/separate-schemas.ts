import type { Place } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { closureOf } from '../link/graph.js';
import { Linker } from '../link/linker.js';
import { isReference, type Node } from '../link/node.js';
import type { Schema, SchemaObject } from '../spec/json.js';
import type { Draft } from '../spec/keywords.js';
import { type Consumer, Flattening } from './flatten.js';
import { addRef, objectForm, translateBoolean } from './translate.js';

/** What a tool wants whose schemas each stand alone, and refer only to whole others. */
export interface SeparateConsumer extends Consumer {
  draft: Draft;
  /** The ref to a node, which is from then on the consumer's to copy. */
  refTo(node: Node): string;
  /**
   * Called for each schema of a copy once its subschemas are done.
   * @param unsaid the keywords that the draft has no equal for, and that have been left out
   */
  finish(output: SchemaObject, node: Node, unsaid: string[]): void;
}

/** Copies schemas one by one. No ref leads into a copy, so its keywords may be rearranged. */
export class SeparateSchemas {
  private readonly linker: Linker;
  private readonly flattening: Flattening;
  private readonly unsaid = new Map<Node, string[]>();
  private readonly included = new Set<Node>();

  constructor(
    registry: Registry,
    private readonly consumer: SeparateConsumer,
  ) {
    this.linker = new Linker(registry, consumer);
    const onUnsaid = consumer.lossy
      ? undefined
      : (keywords: string[], node: Node) => void this.unsaid.set(node, keywords);
    this.flattening = new Flattening(this.linker, [], { ...consumer, onUnsaid, knowsApiFormats: true });
  }

  link(place: Place): Node {
    const node = this.linker.link(place);
    if (this.included.has(node)) return node;
    const nodes = closureOf([node]);
    for (const each of nodes) this.included.add(each);
    this.flattening.include(nodes);
    return node;
  }

  /** The copy of a node that `link` has given, or that one of those reaches. */
  copy(node: Node): SchemaObject {
    const { consumer, flattening } = this;
    const { schema } = node.place;
    const child = (each: Node, keyword: string): Schema =>
      typeof each.place.schema === 'boolean'
        ? translateBoolean(each.place.schema, consumer.draft, keyword)
        : this.copy(each);
    const output = typeof schema === 'boolean' ? objectForm(schema) : flattening.copy(node, {}, child);
    const unsaid = this.unsaid.get(node) ?? [];
    const refs = node.edges.filter((edge) => isReference(edge.keyword));
    for (const edge of refs)
      addRef(output, consumer.draft, unsaid.length > 0).$ref = edge.node.standsFor ?? consumer.refTo(edge.node);
    consumer.finish(output, node, unsaid);
    return output;
  }
}
