// Schemas for an editor, which knows neither embedded ids nor dynamic refs, but follows a pointer from one URL to
// another. Each document is written once, so that all of them together are no larger than their sources.

import { type Document, type Place, placeOf } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { Linker, type LinkOptions } from '../link/linker.js';
import type { Node } from '../link/node.js';
import { uniqueNames } from '../spec/collections.js';
import { metaSchemaUri } from '../spec/dialect.js';
import type { SchemaObject } from '../spec/json.js';
import { Flattening } from './flatten.js';
import { type Definition, definitionsOf, type OpenRef, PointerLayout } from './pointer-layout.js';

/** VS Code reads a ref with no slash after its scheme, such as a URN, as a relative one. */
const isHierarchical = (uri: string): boolean => /^[^:]+:\//.test(uri);

const refTo = (uri: string): SchemaObject => ({ allOf: [{ $ref: uri }] });

/**
 * Some schemas and all that they reach, by URL.
 * @param wanted the schemas by the URL that each is to have
 * @param faults gains those of the schemas that are left out
 */
export function linkedSchemas(
  registry: Registry,
  wanted: Map<string, Place>,
  options: LinkOptions,
  faults: Diagnostic[],
): Map<string, SchemaObject> {
  const linker = new Linker(registry, options);
  const link = (place: Place) => attempt(faults, () => linker.link(place));
  const entries = [...wanted].flatMap(([url, place]): [string, Node][] => {
    const node = link(place);
    return node ? [[url, node]] : [];
  });

  // Whole documents are written, since a user's own settings may point into any of their definitions.
  const contents = new Map<Document, { root?: Node; definitions: (Definition & { node: Node })[] }>();
  const nodes = new Set(entries.map(([, node]) => node));
  for (const node of nodes) {
    for (const edge of node.edges) nodes.add(edge.node);
    const { document } = node.place.resource;
    if (contents.has(document)) continue;
    const root = document.root.kind ? undefined : link(placeOf(document.root));
    const definitions = definitionsOf(placeOf(document.root)).flatMap((each) => {
      const linked = link(each.place);
      return linked ? { ...each, node: linked } : [];
    });
    contents.set(document, { root, definitions });
    for (const each of [...(root ? [root] : []), ...definitions.map((each) => each.node)]) nodes.add(each);
  }

  const flattening = new Flattening(linker, [...nodes], { mergesRefs: true });
  const header = { $schema: metaSchemaUri(flattening.draft) };
  const uniqueUrl = uniqueNames('-');
  const homes = new Map<Document, { url: string; layout: PointerLayout; refs: OpenRef[] }>();
  for (const [document, { root, definitions }] of contents) {
    const { uri } = document.root;
    const ownsId = root && isHierarchical(uri) && attempt([], () => registry.peek(uri, uri)) === document.root;
    const refs: OpenRef[] = [];
    const layout = new PointerLayout(
      flattening,
      refs,
      definitions.map((each) => each.name),
    );
    if (root) layout.setRoot(root);
    for (const { keyword, name, node } of definitions) layout.define(keyword, name, node);
    homes.set(document, {
      url: ownsId ? uri : uniqueUrl(`schema-catalog:/${uri.replace(/[^\w.-]+/g, '/')}`),
      layout,
      refs,
    });
  }

  const uriFor = (target: Node, from?: string): string => {
    if (target.standsFor) return target.standsFor;
    const { url, layout } = homes.get(target.place.resource.document)!;
    const fragment = layout.fragmentOf(target);
    return url === from ? fragment : url + fragment.replace(/^#$/, '');
  };
  const schemas = new Map(entries.map(([url, node]) => [url, { ...header, ...refTo(uriFor(node)) }]));
  // Placing a target may add refs to a document that has had its turn.
  while ([...homes.values()].some(({ refs }) => refs.length))
    for (const { url, refs } of homes.values())
      for (const [holder, target] of refs.splice(0)) holder.$ref = uriFor(target, url);
  for (const { url, layout } of homes.values()) schemas.set(url, { ...header, ...layout.output });
  return schemas;
}
