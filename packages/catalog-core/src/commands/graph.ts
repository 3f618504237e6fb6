import type { Document } from '../catalog/document.js';
import type { ProjectOptions } from '../config/options.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { graphOf } from '../link/document-graph.js';
import { reach } from '../link/reach.js';
import { exposed, inspect, openAll, sourceOf } from '../project/inspect.js';
import { entryPointNamed } from '../project/named-schema.js';
import { Project, sourcesOf } from '../project/project.js';
import { reachableIn } from '../spec/collections.js';
import { stringify } from '../spec/json.js';
import { drawMermaid, drawTree } from './graph-drawing.js';

export interface GraphFlags {
  reverse?: boolean;
  format?: 'tree' | 'mermaid' | 'json';
}

/** What refers to what, drawn. Broken refs are left out of the drawing, and come as diagnostics. */
export async function graph(
  options: ProjectOptions,
  ref: string | undefined,
  { reverse = false, format }: GraphFlags,
): Promise<{ text: string; diagnostics: Diagnostic[] }> {
  const project = await Project.open(options);
  const start = ref === undefined ? [] : [entryPointNamed(project, ref).place];
  const inspection = inspect(project, (faults) => [...start, ...exposed(project, faults)]);
  const { diagnostics } = inspection;
  // What a change affects may lie in any package, reached from here or not.
  const everything = () => openAll(project, project.allScopes().flatMap(sourcesOf), []);
  const { links } = reverse && ref ? reach(project.registry, everything()) : inspection;
  const edges = graphOf(links, reverse);
  const roots = ref ? start.map((place) => place.resource.document) : inspection.documents;
  const documents = reachableIn(edges, roots);

  const packageOf = (document: Document) => sourceOf(document).scope?.key ?? 'built in';
  const label = (document: Document) =>
    document.root.uri + (sourceOf(document).scope === project.own ? '' : ` (${packageOf(document)})`);
  const pairs = documents.flatMap((from) =>
    (edges.get(from) ?? []).map((to): [Document, Document] => (reverse ? [to, from] : [from, to])),
  );
  if (format === 'mermaid') return { text: drawMermaid(documents, pairs, label), diagnostics };
  if (format !== 'json') return { text: drawTree(edges, roots, label), diagnostics };
  const indexes = new Map(documents.map((document, index) => [document, index]));
  const nodes = documents.map((document) => ({
    id: document.root.uri,
    package: packageOf(document),
    file: document.origin.file,
  }));
  return {
    text: stringify({
      nodes,
      edges: pairs.map(([from, to]) => ({ from: indexes.get(from), to: indexes.get(to) })),
      diagnostics,
    }),
    diagnostics,
  };
}
