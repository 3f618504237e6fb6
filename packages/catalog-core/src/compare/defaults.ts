import { detailsAt } from '../catalog/document.js';
import { tagsOf } from '../compile/branches.js';
import { shown } from '../compile/support/wording.js';
import { type Diagnostic, distinct, warning } from '../diagnostics/diagnostic.js';
import { type Edge, isReference, type Node } from '../link/node.js';
import { cached, groupBy } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { subjectOf } from './changes.js';

const holderOf = (node: Node): Node | undefined =>
  node.withConjuncts().find((each) => each.written('default') !== undefined);

/** An alternative is known by its tag if it has one. */
function keyOf({ keyword, key, node }: Edge): string {
  const tag = /^(any|one)Of$/.test(keyword) && tagsOf(node.withConjuncts()).find(([, values]) => values.length === 1);
  return JSON.stringify(tag || [keyword === 'items' && key !== undefined ? 'prefixItems' : keyword, key]);
}

const subschemasOf = (node: Node): Map<string, Edge[]> =>
  groupBy(
    node
      .withConjuncts()
      .flatMap(({ edges }) => edges.filter(({ keyword }) => keyword !== 'allOf' && !isReference(keyword))),
    keyOf,
  );

/** Goes through both versions side by side, and notes each default that is another, has come or has gone. */
export function changedDefaults(roots: [old: Node, now: Node][]): Diagnostic[] {
  const pairs = [...roots];
  const seen = new Map<Node, Set<Node>>();
  const notes: Diagnostic[] = [];
  for (const [old, now] of pairs) {
    const known = cached(seen, old, () => new Set<Node>());
    if (known.size === known.add(now).size) continue;
    const [before, after] = [old, now].map((node) => holderOf(node)?.written('default'));
    if (!equal(before, after)) {
      // A ref may now lead to another schema, whose default is as it always was.
      const { pointer } = (holderOf(old) ?? holderOf(now)!).place;
      const node = now.withConjuncts().find(({ place }) => place.pointer === pointer) ?? now;
      const words =
        before === undefined
          ? `${shown(after)} was added`
          : after === undefined
            ? `${shown(before)} was removed`
            : `went from ${shown(before)} to ${shown(after)}`;
      notes.push(
        warning(
          'changed-default',
          `${subjectOf(node)}: the default ${words}`,
          detailsAt(node.place, node.written('default') === undefined ? '' : '/default', true),
        ),
      );
    }
    const others = subschemasOf(now);
    for (const [key, edges] of subschemasOf(old))
      for (const [index, { node }] of edges.entries())
        if (others.get(key)?.[index]) pairs.push([node, others.get(key)![index]!.node]);
  }
  return distinct(notes);
}
