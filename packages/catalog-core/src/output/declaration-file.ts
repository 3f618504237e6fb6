import path from 'node:path';
import { componentsOf } from '../catalog/description-places.js';
import { type Document, localPointer, nameOf, type Place, placeOf, uriOf, walk } from '../catalog/document.js';
import { attempt, type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { isFolder } from '../disk/paths.js';
import { carried } from '../emit/excerpt.js';
import { ambientDeclarations } from '../emit/types/declarations.js';
import { entryPointAt } from '../link/entry-point.js';
import { closureOf, leadingTo } from '../link/graph.js';
import { Linker } from '../link/linker.js';
import type { Node } from '../link/node.js';
import { forPayload } from '../link/payload.js';
import type { Reach } from '../link/reach.js';
import { type Inspection, sourceOf } from '../project/inspect.js';
import type { Project } from '../project/project.js';
import { importedPlace, type SchemaImport } from '../project/schema-imports.js';
import { assertRoom } from '../read/heap.js';
import { groupBy } from '../spec/collections.js';
import { isRootDefinition } from '../spec/keywords.js';
import { withPointer } from '../spec/pointer.js';

/** About what a declaration takes at the least while the file is being made: its node, its name and its text. */
const BYTES_PER_DECLARATION = 3500;

/** Not plain `schema-catalog.d.ts`, which TypeScript would ignore beside a user's `schema-catalog.ts`. */
export function typesFile({ config }: Project): string {
  const source = path.join(config.home, 'src');
  return config.types || path.join(isFolder(source) ? source : config.home, 'schema-catalog-env.d.ts');
}

/** The refs under which a document is declared without being imported: its ids, anchors and definitions. */
function refsOf(document: Document, whole: boolean, excerpts: Reach['excerpts']): string[] {
  const refs = carried(document, excerpts).resources.flatMap(({ uri, anchors, kind }) => [
    ...(kind ? [] : [uri]),
    ...(whole ? [...(anchors?.keys() ?? [])].map((name) => `${uri}#${name}`) : []),
  ]);
  // Each named schema of a description counts as a document does.
  const reached = excerpts.get(document);
  const components = componentsOf(document).filter(
    ({ pointer }) => !reached || reached.has(pointer) || reached.has(`${pointer}/schema`),
  );
  refs.push(...components.map(({ pointer }) => withPointer(document.root.uri, pointer)));
  if (!whole) return refs;
  walk(placeOf(document.root), (place) => {
    if (isRootDefinition(localPointer(place))) refs.push(uriOf(place));
  });
  return refs;
}

/** A server that takes requests sends responses, which differ where a schema reaches `readOnly` or `writeOnly`. */
function asResponses(linked: Map<string, Node>): Map<string, Node> {
  const all = closureOf([...linked.values()]);
  const differing = leadingTo(
    all.filter((node) => node.written('readOnly') === true || node.written('writeOnly') === true),
    all,
  );
  return new Map(
    [...linked].flatMap(([ref, node]) => (differing.has(node) ? [[ref, forPayload(node, 'response')]] : [])),
  );
}

/**
 * The declarations for the project's schemas, all that they reach, and all that its source imports.
 * @param faults gains those of the project's own schemas that cannot be given a type, and warnings of imports that lead
 *   nowhere
 */
export function typesText(
  project: Project,
  { documents, excerpts }: Inspection,
  imports: SchemaImport[],
  faults: Diagnostic[],
): string {
  const { registry } = project;
  const { payload } = project.config.validator ?? {};
  const linker = new Linker(registry, { standsIn: () => true });
  const linked = new Map<string, Node>();
  const nodes = new Map<string, Node>();
  const placeFor = (ref: string): Place | undefined => attempt([], () => entryPointAt(registry, ref).place);
  const guests = new Map<string, Node>();
  const declare = (ref: string, place: Place | undefined, among = nodes): void => {
    const own = place && sourceOf(place.resource.document).scope === project.own;
    const node = place && attempt(own ? faults : [], () => linker.link(place));
    if (!node) return;
    linked.set(ref, node);
    among.set(ref, forPayload(node, payload));
  };
  let count = 0;
  for (const document of documents) {
    const refs = refsOf(document, sourceOf(document).scope === project.own, excerpts);
    count += refs.length;
    assertRoom(count * BYTES_PER_DECLARATION, `Declaring ${count} types`, nameOf(document), 'Leave some schemas out');
    for (const ref of refs) declare(ref, placeFor(ref));
  }
  for (const [ref, group] of groupBy(imports, (each) => each.ref)) {
    const misses: Diagnostic[] = [];
    const places = group.flatMap((each) => importedPlace(project, each, misses) ?? []);
    // One name cannot be declared for two files.
    const isAmbiguous = new Set(places.map(uriOf)).size > 1;
    if (isAmbiguous)
      misses.push(
        warning('duplicate-id', 'It means different files in different folders', {
          ...group[0]!.locate(),
          hint: 'Import them by id.',
        }),
      );
    else declare(ref, places[0], group.some((each) => !each.owner && !each.isMention) ? nodes : guests);
    for (const miss of misses)
      faults.push({
        ...miss,
        severity: 'warning',
        message: `The import of schema:${ref} gets no type: ${miss.message}`,
      });
  }
  const responses = payload === 'request' ? asResponses(linked) : new Map();
  return ambientDeclarations(project.own.name, nodes, guests, responses, { closedTypes: project.config.closedTypes });
}
