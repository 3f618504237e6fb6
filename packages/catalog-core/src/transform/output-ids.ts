import { localPointer, type Resource, resourcesOf } from '../catalog/document.js';
import { duplicateId, sameBody } from '../catalog/duplicates.js';
import type { Link, Reach } from '../link/reach.js';
import { groupBy } from '../spec/collections.js';
import { encodePath, resolveWithoutFragment } from '../spec/uri.js';

/** The ids that resources have in an output that holds one body per id. */
export interface OutputIds {
  idOf(resource: Resource): string;
  /** Whether a resource is the one among its equal copies that stands for them. */
  isFirst(resource: Resource): boolean;
}

/** An id for a resource whose relative one is taken by another package's. */
function substituteFor({ declaredId, uri, document, pointer }: Resource): string | undefined {
  const { fileUri } = document.origin;
  if (!declaredId || !fileUri || !uri.startsWith('npm:')) return undefined;
  return pointer ? `${fileUri}?${encodePath(pointer)}` : fileUri;
}

/** Copies merge if they are equal and their refs lead to the same ids. A relative id gives way to the file's URI. */
export function assignIds(
  { documents, links }: Pick<Reach, 'documents' | 'links'>,
  hint: string,
  takesPart: (resource: Resource) => boolean = () => true,
): OutputIds {
  const holders = new Map<string, Resource>();
  const renamed = new Map<Resource, string>();
  const merged: [id: string, holder: Resource, copy: Resource][] = [];
  const embedded = documents.flatMap((document) => resourcesOf(document).slice(1));
  for (const resource of [...documents.map((document) => document.root), ...embedded].filter(takesPart)) {
    const id = (holders.has(resource.uri) && substituteFor(resource)) || resource.uri;
    const holder = holders.get(id);
    if (id !== resource.uri) renamed.set(resource, id);
    if (holder) merged.push([id, holder, resource]);
    else holders.set(id, resource);
  }
  const idOf = (resource: Resource): string => renamed.get(resource) ?? resource.uri;

  const linksFrom = groupBy(merged.length ? links : [], (link) => link.from.resource);
  const targetsOf = (resource: Resource) =>
    new Map(
      linksFrom.get(resource)?.map((link) => [`${localPointer(link.from)}/${link.keyword}`, idOf(link.resource)]),
    );
  for (const [id, holder, copy] of merged) {
    const targets = targetsOf(holder);
    const leadAlike = [...targetsOf(copy)].every(([at, target]) => (targets.get(at) ?? target) === target);
    if (!sameBody(holder, copy) || !leadAlike)
      throw duplicateId(id, [holder, ...merged.flatMap(([other, , each]) => (other === id ? each : []))], hint);
  }
  return { idOf, isFirst: (resource) => holders.get(idOf(resource)) === resource };
}

/**
 * Whether a ref, read against its base in the output, names its target's id with no help from mappings or fallbacks.
 */
export function namesById(link: Link, idOf: OutputIds['idOf']): boolean {
  return resolveWithoutFragment(link.value, idOf(link.from.resource)) === idOf(link.resource);
}
