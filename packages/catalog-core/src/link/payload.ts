import { cached } from '../spec/collections.js';
import { refHidesSiblings } from '../spec/dialect.js';
import type { SchemaObject } from '../spec/json.js';
import { type Edge, isInPlace, Node } from './node.js';

/** Which way data travels. A request need not have `readOnly` properties, nor a response `writeOnly` ones. */
export type Payload = 'request' | 'response';

/** Anywhere under these, `required` is a question, and to lift it could refuse more. */
const isQuestion = ({ keyword }: Edge): boolean => keyword === 'if' || keyword === 'not';

/** The subschemas that ask more of the same value. */
const isDemand = (edge: Edge): boolean => isInPlace(edge.keyword) && !isQuestion(edge);

function isMarked(property: Node, keyword: string): boolean {
  return property
    .withConjuncts()
    .some(
      (node) =>
        node.written(keyword) === true &&
        !refHidesSiblings(node.place.schema as SchemaObject, node.place.resource.dialect),
    );
}

/** The properties that a schema and its conjuncts mark with a keyword. */
function markedIn(node: Node, keyword: string): string[] {
  const properties = node.withConjuncts().flatMap((each) => each.edgesOf('properties'));
  return properties.flatMap((edge) => (isMarked(edge.node, keyword) ? (edge.key as string) : []));
}

function mayRequire(start: Node, name: string): boolean {
  const nodes = new Set([start]);
  for (const node of nodes) {
    if (node.required().includes(name)) return true;
    for (const edge of node.edges) if (isDemand(edge)) nodes.add(edge.node);
  }
  return false;
}

/** The copies of each node, by the payload and the further names that are lifted. */
const copies = /* @__PURE__ */ new WeakMap<Node, Map<string, Node>>();

/**
 * A graph like a node's, in which the properties that the payload need not have are not required. That holds across an
 * `allOf`, so a schema that is used beside different ones has a copy for each.
 */
export function forPayload(root: Node, payload: Payload | undefined): Node {
  if (!payload) return root;
  const keyword = payload === 'request' ? 'readOnly' : 'writeOnly';
  const marks = new Map<Node, string[]>();
  const unfilled: [original: Node, copy: Node, lifted: string[]][] = [];

  const copyOf = (node: Node, around: string[]): Node => {
    const own = cached(marks, node, () => markedIn(node, keyword));
    const further = [...new Set(around)].filter((name) => !own.includes(name) && mayRequire(node, name)).sort();
    return cached(
      cached(copies, node, () => new Map<string, Node>()),
      JSON.stringify([payload, further]),
      () => {
        const lifted = [...own, ...further];
        const required = node.required().filter((name) => !lifted.includes(name));
        const changes = required.length < node.required().length ? { required } : undefined;
        const place = changes
          ? { ...node.place, schema: { ...(node.place.schema as SchemaObject), ...changes } }
          : node.place;
        const copy = Object.assign(new Node(place, node.scope), {
          ...node,
          place,
          payload,
          edges: [],
          keywords: { ...node.keywords, ...changes },
        });
        unfilled.push([node, copy, lifted]);
        return copy;
      },
    );
  };

  const result = copyOf(root, []);
  for (const [original, copy, lifted] of unfilled) {
    // A name that only some alternatives of a `oneOf` require is what tells them apart.
    const inAll = lifted.filter((name) => original.edgesOf('oneOf').every(({ node }) => mayRequire(node, name)));
    for (const edge of original.edges) {
      const around = edge.keyword === 'oneOf' ? inAll : isDemand(edge) ? lifted : [];
      copy.edges.push(isQuestion(edge) ? edge : { ...edge, node: copyOf(edge.node, around) });
    }
  }
  return result;
}
