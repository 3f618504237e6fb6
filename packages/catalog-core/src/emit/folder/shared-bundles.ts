// Each module exports its bundle. Written out, those would hold a shared fragment once for every schema that reaches
// it.

import { type Document, type Place, resourcesOf } from '../../catalog/document.js';
import { isBuiltIn } from '../../catalog/open.js';
import type { Registry } from '../../catalog/registry.js';
import { attempt } from '../../diagnostics/diagnostic.js';
import { graphOf } from '../../link/document-graph.js';
import { reach } from '../../link/reach.js';
import { malformedKeywords } from '../../link/shapes.js';
import { groupBy, reachableIn } from '../../spec/collections.js';
import { DRAFTS } from '../../spec/dialect.js';
import { isObject } from '../../spec/json.js';
import type { Draft } from '../../spec/keywords.js';
import { type BundleParts, bundleParts, needsFlattening } from '../../transform/resource-bundle.js';

/** The bundles of the schemas that share one newest draft. */
export interface BundleGroup extends BundleParts {
  /** What each document refers to, without the meta-schemas, which a bundle leaves out. */
  references(document: Document): Document[];
}

/** The documents that cannot be a part: an id of theirs has another holder, or they cannot be bundled at all. */
function unshareable(documents: Document[]): Document[] {
  const resources = documents.flatMap(resourcesOf);
  const rivals = [...groupBy(resources, (resource) => resource.uri).values()].filter((holders) => holders.length > 1);
  return [
    ...[...rivals.flat(), ...resources.filter(({ dialect }) => dialect.unsupported)].map(
      (resource) => resource.document,
    ),
    ...documents.filter((document) => needsFlattening(document) || malformedKeywords(document).length),
  ];
}

/** The group of each schema whose bundle can be put together from shared parts. */
export function groupBundles(registry: Registry, places: Place[]): Map<Place, BundleGroup> {
  const reached = reach(registry, places, { metaSchemas: false });
  const documents = reached.documents.filter((document) => !isBuiltIn(document));
  const links = reached.links.filter((link) => !isBuiltIn(link.resource.document));
  const [forward, backward] = [graphOf(links, false), graphOf(links, true)];
  const broken = reached.misses.map(({ reference }) => reference.place.resource.document);
  const apart = new Set(reachableIn(backward, [...unshareable(documents), ...broken]));

  const newest = new Map<Document, Draft>();
  for (const draft of DRAFTS) {
    const having = documents.filter((document) => resourcesOf(document).some(({ dialect }) => dialect.draft === draft));
    for (const document of reachableIn(backward, having)) newest.set(document, draft);
  }

  const shareable = places.filter(
    ({ schema, resource }) => isObject(schema) && newest.has(resource.document) && !apart.has(resource.document),
  );
  const groups = new Map<Place, BundleGroup>();
  for (const members of groupBy(shareable, (place) => newest.get(place.resource.document)).values()) {
    const parts = attempt([], () => bundleParts(registry, members));
    if (!parts) continue;
    const group = { ...parts, references: (document: Document) => forward.get(document) ?? [] };
    for (const place of members) groups.set(place, group);
  }
  return groups;
}
