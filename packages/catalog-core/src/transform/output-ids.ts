import { type Document, type Resource, resourcesOf } from '../catalog/document.js';
import { duplicateId, sameBody } from '../catalog/duplicates.js';
import type { Link } from '../link/reach.js';
import { resolveUri, splitFragment } from '../spec/uri.js';

/** The ids that resources have in an output that holds one body per id. */
export interface OutputIds {
  idOf(resource: Resource): string;
  /** Whether a resource is the one among its equal copies that stands for them. */
  isFirst(resource: Resource): boolean;
}

/** Equal copies merge, and a relative id that another package uses too gives way to the file's URI. */
export function assignIds(
  documents: Document[],
  hint: string,
  takesPart: (resource: Resource) => boolean = () => true,
): OutputIds {
  const holders = new Map<string, Resource>();
  const renamed = new Map<Resource, string>();
  const embedded = documents.flatMap((document) => resourcesOf(document).slice(1));
  for (const resource of [...documents.map((document) => document.root), ...embedded].filter(takesPart)) {
    let id = resource.uri;
    let holder = holders.get(id);
    const { fileUri } = resource.document.origin;
    if (holder && resource.declaredId && fileUri && id.startsWith('npm:') && !resource.pointer) {
      id = fileUri;
      renamed.set(resource, id);
      holder = holders.get(id);
    }
    if (!holder) holders.set(id, resource);
    else if (!sameBody(holder, resource)) throw duplicateId(id, holder, resource, hint);
  }
  const idOf = (resource: Resource): string => renamed.get(resource) ?? resource.uri;
  return { idOf, isFirst: (resource) => holders.get(idOf(resource)) === resource };
}

/** Whether a ref, read against its base in the output, names its target's id with no help from mappings or fallbacks. */
export function namesById(link: Link, idOf: OutputIds['idOf']): boolean {
  return resolveUri(splitFragment(link.value)[0], idOf(link.from.resource)) === idOf(link.resource);
}
