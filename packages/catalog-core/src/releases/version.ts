import { isDescription } from '../catalog/description-places.js';
import type { Document } from '../catalog/document.js';
import { isBuiltIn } from '../catalog/open.js';
import type { Link } from '../link/reach.js';
import type { Project } from '../project/project.js';
import { append, groupBy } from '../spec/collections.js';
import { equal } from '../spec/json.js';

/** One version of a package: its own schemas, all that they reach, and the refs among those. */
export interface Version {
  project: Project;
  own: Document[];
  documents: Document[];
  links: Link[];
  /** For a bare folder of schemas: the folder of the other version that it is a copy of, with a final slash. */
  standsFor?: string | undefined;
}

/** An id of one version as the other would have it. The package may have another name, or be a bare folder. */
export function renamed(uri: string, from: Version, to: Version): string {
  const prefix = from.project.own.prefix + (to.standsFor ?? '');
  return uri.startsWith(prefix) ? to.project.own.prefix + (from.standsFor ?? '') + uri.slice(prefix.length) : uri;
}

function areSame({ root: left }: Document, { root: right }: Document): boolean {
  const readingOf = ({ dialect: { draft, api, custom, lenient }, document, kind }: typeof left) => [
    draft,
    api,
    custom,
    lenient,
    document.origin.nullable ?? 'strict',
    kind?.name,
  ];
  return equal(readingOf(left), readingOf(right)) && equal(left.schema, right.schema);
}

/** The old documents that have changed, and with them those that lead to one. The rest need not be compared. */
export function changedIn(old: Version, now: Version): { edited: Set<Document>; touched: Set<Document> } {
  const candidates = groupBy(now.documents, ({ root }) => root.uri);
  const twins = new Map(
    old.documents.map((each) => [
      each,
      isBuiltIn(each) ? each : candidates.get(renamed(each.root.uri, old, now))?.find((other) => areSame(each, other)),
    ]),
  );
  const [oldLinks, newLinks] = [old, now].map(({ links }) => groupBy(links, ({ from }) => from.resource.document));
  const users = new Map<Document, Document[]>();
  const edited = new Set<Document>();
  const touched = new Set<Document>();
  for (const [document, twin] of twins) {
    const [before = [], after = []] = [oldLinks!.get(document), twin && newLinks!.get(twin)];
    for (const { place } of before) append(users, place.resource.document, document);
    const leadsAlike = ({ from, place }: Link, index: number) => {
      const other = after[index]!;
      return (
        from.pointer === other.from.pointer &&
        place.pointer === other.place.pointer &&
        twins.get(place.resource.document) === other.place.resource.document
      );
    };
    if (!twin) edited.add(document);
    if (!twin || before.length !== after.length || !before.every(leadsAlike)) touched.add(document);
  }
  for (const document of touched) for (const user of users.get(document) ?? []) touched.add(user);
  return { edited, touched };
}

/** If one API description is gone and one has come, they are taken to be versions of each other. */
export function movedDescription(old: Version, now: Version): { from: Document; to: Document } | undefined {
  const [before, after] = [old.own.filter(isDescription), now.own.filter(isDescription)];
  const isHeir = (from: Document, to: Document) => renamed(from.root.uri, old, now) === to.root.uri;
  const gone = before.filter((from) => !after.some((to) => isHeir(from, to)));
  const come = after.filter((to) => !before.some((from) => isHeir(from, to)));
  return gone.length === 1 && come.length === 1 ? { from: gone[0]!, to: come[0]! } : undefined;
}
