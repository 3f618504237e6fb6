// The resolver that `virtual:schema-catalog` ships. The build has settled every lookup already, so this
// needs no mappings, package graph, dialect inference or meta-schemas. It spreads only arrays, as Babel's loose mode
// assumes.

import { suggest } from '../diagnostics/suggest.js';
import { createDialect, type Dialect } from '../spec/dialect.js';
import type { Schema } from '../spec/json.js';
import type { Draft, Vocabulary } from '../spec/keywords.js';
import type { Parts } from '../spec/kinds.js';
import { type Catalog, catalogOf } from './catalog.js';
import { kindOfRoot, layOut } from './description-places.js';
import { type DialectReader, type Document, indexDocument, type Origin, type Place } from './document.js';
import type { Hit } from './registry.js';

/** A document's index, and the pointer to a resource in it unless that is the root. */
export type Address = [document: number, pointer?: string];

export type PackedDialect = [Draft, Vocabulary[]?, Pick<Dialect, 'api' | 'name' | 'lenient' | 'unknown'>?];

export interface PackedDocument extends Origin {
  /** By the pointer to each resource, and to each region. */
  dialects: Record<string, PackedDialect>;
  /** For a document that has to do with API descriptions. Other catalogs are spared its code. */
  index?: typeof indexDescribed;
  parts?: Parts;
  /** The URIs that lead elsewhere from this document than from outside. */
  links?: Record<string, Address>;
  /** JSON text, or a function that imports it. */
  text: string | (() => Promise<{ default: string }>);
  fetching?: Promise<boolean>;
  document?: Document;
}

export interface PackedCatalog {
  base: string;
  documents: PackedDocument[];
  ids: Record<string, Address>;
  /** Further names that work from outside: file URIs, relative ids and mapped ids. */
  aliases: Record<string, Address>;
}

const dialectFrom = ([draft, vocabularies, more]: PackedDialect): Dialect => ({
  ...createDialect(draft, vocabularies),
  ...more,
});

export function indexDescribed(schema: Schema, packed: PackedDocument, readDialect: DialectReader): Document {
  const dialectAt = ({ pointer }: Place) => packed.dialects[pointer] && dialectFrom(packed.dialects[pointer]);
  return indexDocument(schema, packed, readDialect, (root) =>
    layOut(root, kindOfRoot(schema, packed.parts), dialectAt),
  );
}

export function unpackCatalog({ base, documents, ids, aliases }: PackedCatalog): Catalog {
  const get = (table: Record<string, Address> | undefined, key: string): Address | undefined =>
    table && Object.hasOwn(table, key) ? table[key] : undefined;

  const lookup = (uri: string, written: string, from?: Document): Hit | Promise<boolean> | undefined => {
    const own =
      from && [from.root, ...Array.from(from.embedded?.values() ?? [])].find((resource) => resource.uri === uri);
    if (own) return { resource: own };
    const links = (from?.origin as PackedDocument | undefined)?.links;
    const [index = -1, pointer] = get(links, uri) ?? get(ids, uri) ?? get(aliases, uri) ?? get(aliases, written) ?? [];
    const packed = documents[index];
    if (!packed) return undefined;
    if (typeof packed.text !== 'string') {
      packed.fetching ??= packed
        .text()
        .then((chunk) => {
          packed.text = chunk.default;
          return true;
        })
        .finally(() => {
          packed.fetching = undefined;
        });
      packed.fetching.catch(() => {});
      return packed.fetching;
    }
    packed.document ??= (packed.index ?? indexDocument)(JSON.parse(packed.text) as Schema, packed, (resource) =>
      dialectFrom(packed.dialects[resource.pointer]!),
    );
    return { resource: packed.document.embedded?.get(pointer!) ?? packed.document.root };
  };

  return catalogOf({
    base,
    ids: () => Object.keys(ids),
    lookup,
    peek: (uri, written) => (lookup(uri, written) as Hit | undefined)?.resource,
    hint: (uri) =>
      `${suggest(uri, Object.keys(ids)) ?? ''} If a dependency has it, name it in the plugin's "expose" option.`.trim(),
  });
}
