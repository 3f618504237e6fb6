import path from 'node:path';
import { type Document, localPointer, type Place, placeOf, resourcesOf, uriOf, walk } from '../catalog/document.js';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { isFolder } from '../disk/paths.js';
import { ambientDeclarations } from '../emit/types/declarations.js';
import { entryPointAt } from '../link/entry-point.js';
import { Linker } from '../link/linker.js';
import type { Node } from '../link/node.js';
import { type Inspection, sourceOf } from '../project/inspect.js';
import type { Project } from '../project/project.js';
import { isRootDefinition } from '../spec/keywords.js';

/** Not plain `schema-catalog.d.ts`, which TypeScript would ignore beside a user's `schema-catalog.ts`. */
export function typesFile({ config }: Project): string {
  const source = path.join(config.home, 'src');
  return config.types || path.join(isFolder(source) ? source : config.home, 'schema-catalog-env.d.ts');
}

/** The refs under which a document is declared without being imported: its ids, anchors and definitions. */
function refsOf(document: Document, whole: boolean): string[] {
  const refs = resourcesOf(document).flatMap(({ uri, anchors }) => [
    uri,
    ...(whole ? [...(anchors?.keys() ?? [])].map((name) => `${uri}#${name}`) : []),
  ]);
  if (!whole) return refs;
  walk(placeOf(document.root), (place) => {
    if (isRootDefinition(localPointer(place))) refs.push(uriOf(place));
  });
  return refs;
}

/**
 * The declarations for the project's schemas, all that they reach, and all that its source imports.
 * @param faults gains those of the project's own schemas that cannot be given a type, and warnings of imports that lead nowhere
 */
export function typesText(
  project: Project,
  { documents }: Inspection,
  imports: Map<string, Set<string>>,
  faults: Diagnostic[],
): string {
  const { registry } = project;
  const linker = new Linker(registry, { standsIn: () => true });
  const nodes = new Map<string, Node>();
  const placeFor = (ref: string): Place | undefined => attempt([], () => entryPointAt(registry, ref).place);
  const declare = (ref: string, place: Place | undefined): void => {
    const own = place && sourceOf(place.resource.document).scope === project.own;
    const node = place && attempt(own ? faults : [], () => linker.link(place));
    if (node) nodes.set(ref, node);
  };
  for (const document of documents) {
    for (const ref of refsOf(document, sourceOf(document).scope === project.own)) declare(ref, placeFor(ref));
  }
  for (const [ref, folders] of imports) {
    const refs = new Set([...folders].map((folder) => project.refFor(ref, ref.startsWith('.') ? folder : undefined)));
    // One name cannot be declared for two files; that import stays untyped.
    if (refs.size > 1) continue;
    const misses: Diagnostic[] = [];
    declare(
      ref,
      attempt(misses, () => entryPointAt(registry, [...refs][0]!).place),
    );
    const untyped = (miss: Diagnostic): Diagnostic => ({
      ...miss,
      severity: 'warning',
      message: `The import of schema:${ref} gets no type: ${miss.message}`,
    });
    faults.push(...misses.map(untyped));
  }
  return ambientDeclarations(nodes);
}
