import { childPlace, type Document, localPointer } from '../catalog/document.js';
import { failure } from '../diagnostics/diagnostic.js';
import { closureOf } from '../link/graph.js';
import type { Linker, LinkOptions } from '../link/linker.js';
import type { Node } from '../link/node.js';
import { BASE64, INTEGER_FORMATS } from '../spec/api-formats.js';
import { cached } from '../spec/collections.js';
import { DRAFTS, type DraftName, draftName, metaSchemaUri } from '../spec/dialect.js';
import { idKeyword, rootId } from '../spec/identifiers.js';
import { clone, isObject, type SchemaObject } from '../spec/json.js';
import type { Draft } from '../spec/keywords.js';
import { addWithAncestors, extend, member } from '../spec/pointer.js';
import { type CopyChild, demand, sayInOlderDraft } from './older-forms.js';
import { assertKnownVocabularies, translate, untranslatable } from './translate.js';

/** The tool that an output is for, where that is known. A ref that gets a stand-in is left for it to resolve. */
export interface Consumer extends LinkOptions {
  /** It stands for any reader of its draft, which would ignore the keywords of an unknown vocabulary. */
  isAnyTool?: boolean;
  /** The one draft that it reads. */
  draft?: Draft;
  /** It needs only the outline of the data, so what its draft cannot say may be left out. */
  lossy?: boolean;
  /**
   * With this, what its draft has no keyword for is said in other ways. It is called for the keywords of which not even
   * that is true, and which have been left out.
   */
  onUnsaid?(keywords: string[], node: Node): void;
  /** Its own schemas may refer to the root's anchors. */
  anchors?: boolean;
  /** It lets the target of a ref overwrite the keywords beside the ref. */
  mergesRefs?: boolean;
  /** It checks the formats of API descriptions itself, or is to be left to decide. */
  knowsApiFormats?: boolean;
  /** Whether it may be given a keyword that the draft does not have. By default it is given all. */
  accepts?(keyword: string, node: Node): boolean;
  /** Whether it has a schema already, under the same URI. */
  has?(node: Node): boolean;
}

/** What the outputs that put a whole graph into one resource have in common: pointer bundles and dereferencing. */
export class Flattening {
  readonly draft: Draft;
  private watchesItems = false;
  /** The pointers to all that is, or encloses, a ref's target. */
  private readonly enclosing = new Map<Document, Set<string>>();

  constructor(
    private readonly linker: Linker,
    roots: Node[],
    readonly consumer?: Consumer,
  ) {
    const nodes = closureOf(roots);
    this.draft = consumer?.draft ?? (nodes.reduce<number>((newest, node) => Math.max(newest, node.draft), 4) as Draft);
    this.include(nodes);
  }

  /** Makes ready to copy more nodes, which come with all that they reach. */
  include(nodes: Node[]): void {
    this.watchesItems ||= nodes.some((node) => node.keywords.unevaluatedItems !== undefined);
    for (const { place } of nodes) {
      addWithAncestors(
        cached(this.enclosing, place.resource.document, () => new Set<string>()),
        place.pointer,
      );
    }
  }

  /** One node without its refs and definitions, its subschemas copied by `child`. */
  copy(node: Node, output: SchemaObject, child: CopyChild): SchemaObject {
    const { place } = node;
    // A consumer that is named has its own way to be given keywords.
    if (!this.consumer || this.consumer.isAnyTool) assertKnownVocabularies(place);
    const rephrases = this.consumer?.onUnsaid && this.draft < 2019;
    const edges = new Map(node.edges.map((edge) => [extend('', edge.keyword, edge.key), edge.node]));
    translate(place, place.schema as SchemaObject, output, {
      draft: this.draft,
      lossy: rephrases || this.consumer?.lossy,
      watchesItems: this.watchesItems,
      subschema: (schema, keyword, key, suffix) => {
        // It plays no part in validation, so it has no edge.
        const linked =
          keyword === 'contentSchema'
            ? this.linker.link(childPlace(place, schema, keyword), node.scope)
            : edges.get(extend('', keyword, key));
        return linked && child(linked, keyword, suffix);
      },
      // An unknown keyword that refs lead into serves as definitions, and its own refs would dangle.
      unknown: (value, keyword) =>
        this.enclosing.get(place.resource.document)?.has(extend(place.pointer, keyword)) ||
        this.consumer?.accepts?.(keyword, node) === false
          ? undefined
          : clone(value),
    });
    const unsaid = rephrases ? sayInOlderDraft(node, output, this.draft, child) : [];
    if (unsaid.length) this.consumer!.onUnsaid!(unsaid, node);
    if (place.resource.dialect.api) {
      if (node.written('example') !== undefined) output.examples ??= [clone(node.written('example'))];
      if (!this.consumer?.knowsApiFormats) spellOutFormat(node, output);
    }
    return output;
  }

  /** The keywords that head the output: its dialect, and the root's id if it declares one. */
  header({ place }: Node): SchemaObject {
    const named = !localPointer(place) && isObject(place.schema) && /^[^#]/.test(rootId(place.schema) ?? '');
    return { $schema: metaSchemaUri(this.draft), ...(named && { [idKeyword(this.draft)]: place.resource.uri }) };
  }
}

/** In a plain draft the formats of API descriptions are not checked, so other keywords have to say what they do. */
function spellOutFormat(node: Node, output: SchemaObject): void {
  const { format } = node.keywords;
  const types = node.types() ?? ['number', 'string'];
  const [minimum, maximum] = (member(INTEGER_FORMATS, `${format}`) ?? []) as number[];
  const isNumeric = minimum !== undefined && (types.includes('number') || types.includes('integer'));
  const wanted: SchemaObject = {
    ...(format === 'byte' && types.includes('string') && { pattern: BASE64 }),
    ...(isNumeric && !(Number(output.minimum ?? output.exclusiveMinimum) >= minimum) && { minimum }),
    ...(isNumeric && !(Number(output.maximum ?? output.exclusiveMaximum) <= maximum!) && { maximum }),
    ...(isNumeric && types.includes('number') && { multipleOf: 1 }),
  };
  demand(output, wanted);
}

/** Whoever reads the draft that the option `to` names. */
export function readerOf(to: DraftName | undefined): Consumer | undefined {
  if (to === undefined) return undefined;
  const draft = DRAFTS.find((each) => draftName(each) === to);
  if (!draft)
    throw failure(
      'invalid-config',
      `"to" must be one of ${DRAFTS.map(draftName).join(', ')}, not ${JSON.stringify(to)}`,
    );
  return {
    draft,
    isAnyTool: true,
    onUnsaid([keyword], { place }) {
      throw untranslatable(
        place,
        keyword!,
        to,
        `Say it with keywords that both drafts have, or translate to ${draftName(place.resource.dialect.draft)}.`,
      );
    },
  };
}
