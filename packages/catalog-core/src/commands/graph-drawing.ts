import type { Document } from '../catalog/document.js';
import type { Graph } from '../link/document-graph.js';

/** Each level indents all that lies below it, so a deeper part is drawn as a tree of its own. */
const DEEPEST = 16;

/** A tree in which each document is unfolded once. Documents that nothing leads to come first. */
export function drawTree(graph: Graph, roots: Document[], label: (document: Document) => string): string {
  const lines: string[] = [];
  const drawn = new Set<Document>();
  const postponed = new Set<Document>();
  const led = new Set([...graph.values()].flat());
  const draw = (document: Document, ancestors: Document[], branch: string, indent: string): void => {
    const children = graph.get(document) ?? [];
    let note = '';
    if (children.length && drawn.has(document)) note = ancestors.includes(document) ? ' (cycle)' : ' (see above)';
    else if (children.length && ancestors.length === DEEPEST) {
      note = ' (see below)';
      postponed.add(document);
    } else drawn.add(document);
    lines.push(`${branch}${label(document)}${note}\n`);
    for (const [index, child] of (note ? [] : children).entries()) {
      const isLast = index === children.length - 1;
      draw(child, [...ancestors, document], `${indent}${isLast ? '└─' : '├─'} `, `${indent}${isLast ? ' ' : '│'}  `);
    }
  };
  for (const root of [...roots.filter((each) => !led.has(each)), ...roots]) {
    postponed.add(root);
    for (const next of postponed) if (!drawn.has(next)) draw(next, [], '', '');
    postponed.clear();
  }
  return lines.join('');
}

/** A Mermaid flowchart. An arrow always points from the schema that refers to the one referred to. */
export function drawMermaid(
  documents: Document[],
  edges: [Document, Document][],
  label: (document: Document) => string,
): string {
  const names = new Map(documents.map((document, index) => [document, `n${index}`]));
  const quoted = (text: string) => text.replace(/[^\w .:/@()-]/gu, (character) => `#${character.codePointAt(0)};`);
  const nodes = documents.map((document) => `  ${names.get(document)}["${quoted(label(document))}"]\n`);
  return `flowchart LR\n${nodes.join('')}${edges.map(([from, to]) => `  ${names.get(from)} --> ${names.get(to)}\n`).join('')}`;
}
