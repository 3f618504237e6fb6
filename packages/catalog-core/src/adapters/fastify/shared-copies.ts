import { localPointer, uriOf } from '../../catalog/document.js';
import { isBuiltIn } from '../../catalog/open.js';
import { keyFor } from '../../link/names.js';
import type { Node } from '../../link/node.js';
import { cached, uniqueNames } from '../../spec/collections.js';
import { clone, type SchemaObject } from '../../spec/json.js';
import type { Draft } from '../../spec/keywords.js';
import { type SeparateConsumer, SeparateSchemas } from '../../transform/separate-schemas.js';
import { addConjunct, hasVoidKeywords } from '../../transform/translate.js';
import { isDataReference } from '../data-references.js';
import { type HostSchemas, isInOtherDraft } from './host-schemas.js';

/** How one of Fastify's tools wants the schemas of the catalog. */
export interface Recipient extends Omit<SeparateConsumer, 'draft' | 'refTo'> {
  /** Default: draft-07. */
  draft?: Draft;
  warn?(message: string): void;
  /** Takes a schema as `addSchema` would. */
  add(id: string, schema: SchemaObject): void;
  /** Called for each ref of a server's own schema, in a copy of that. */
  onRef?(holder: SchemaObject, target: Node): void;
  /** The id for a schema whose own will not do. */
  aliasFor?(node: Node, name: string): string;
}

/** Hands a tool what the schemas of a server reach, each ref's target as a shared schema in draft-07. */
export class SharedCopies {
  readonly separate: SeparateSchemas;
  private readonly ids = new Map<Node, string>();
  private readonly uris = new Map<string, string>();
  private readonly unique = uniqueNames('_');
  private readonly given = new Set<string>();
  private readonly waiting: (() => void)[] = [];

  constructor(
    readonly host: HostSchemas,
    private readonly recipient: Recipient,
  ) {
    this.separate = new SeparateSchemas(host.registry, {
      passesOn: isDataReference,
      draft: 7,
      ...recipient,
      refTo: (node) => this.refTo(node),
      finish(output, node, unsaid) {
        recipient.finish(output, node, unsaid);
        if (hasVoidKeywords(node.place))
          recipient.warn?.(`Up to draft-07 the keywords beside a $ref have no effect: ${uriOf(node.place)}`);
      },
    });
  }

  /** A copy of a route's schema that the tool can read, once it has been given all that this refers to. */
  adapt(schema: unknown): SchemaObject {
    return this.settled(this.copyOf(schema));
  }

  /** Gives the tool all that some copies refer to. */
  settled<Copy>(copy: Copy): Copy {
    while (this.waiting.length) for (const give of this.waiting.splice(0)) give();
    return copy;
  }

  /** The id under which the tool has a node. */
  refTo(node: Node): string {
    const held = this.host.heldAs(node.place);
    if (held) this.share(held.id, held.schema);
    return (
      held?.ref ??
      cached(this.ids, node, () => {
        const { resource } = node.place;
        const isWhole =
          !localPointer(node.place) && /^https?:\/\/[\w.:/@~-]+$/.test(resource.uri) && !isBuiltIn(resource.document);
        const name = this.unique(isWhole ? resource.uri : keyFor(node.place));
        const id =
          isWhole && name === resource.uri
            ? name
            : (this.recipient.aliasFor?.(node, name) ??
              `schema-catalog:/${name.replace(/\W+\//g, '_').replaceAll('/', '_')}`);
        this.uris.set(id, uriOf(node.place));
        this.waiting.push(() => {
          const copy = this.separate.copy(node);
          // Up to draft-07, a ref would void the id beside it.
          if (copy.$ref) addConjunct(copy, { $ref: copy.$ref });
          delete copy.$ref;
          this.recipient.add(id, { $id: id, ...copy });
        });
        return id;
      })
    );
  }

  /** A path that begins with a made-up id, with the real URI in its place. */
  withRealUri(path: string): string {
    return path.replace(/^schema-catalog:\/[^/]*/, (id) => this.uris.get(id) ?? id);
  }

  private share(id: string, schema: SchemaObject): void {
    if (this.given.size < this.given.add(id).size && !isInOtherDraft(schema))
      this.waiting.push(() => this.recipient.add(id, this.copyOf(schema)));
  }

  private copyOf(schema: unknown): SchemaObject {
    if (isInOtherDraft(schema)) return this.separate.copy(this.separate.link(this.host.placeFor(schema)));
    for (const [id, each] of this.host.uses(schema).shared) this.share(id, each);
    const copy = clone(schema as SchemaObject);
    this.host.eachCatalogRef(copy, (holder, target) => {
      const node = this.separate.link(target);
      holder.$ref = this.refTo(node);
      this.recipient.onRef?.(holder, node);
    });
    return copy;
  }
}
