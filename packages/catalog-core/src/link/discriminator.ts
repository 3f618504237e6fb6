import { mappingsOf } from '../spec/api-dialects.js';
import { isObject, type SchemaObject } from '../spec/json.js';
import { member } from '../spec/pointer.js';
import { decode } from '../spec/uri.js';
import { edgesForProperty } from './members.js';
import type { Edge, Node } from './node.js';

/** The property that a discriminator names, and for each alternative the values that choose it, if any do. */
export interface Discrimination {
  name: string;
  values: (string[] | undefined)[];
}

/** A discriminator may stand beside the choice, or in a schema that its alternatives extend. */
export function discriminationOf(node: Node, edges: Edge[]): Discrimination | undefined {
  const holder = [node, ...(edges[0]?.node.withConjuncts() ?? [])].find(
    (each) =>
      each.written('discriminator') !== undefined &&
      (each === node || edges.every((edge) => edge.node.withConjuncts().includes(each))),
  );
  const discriminator = holder?.written('discriminator');
  const name = isObject(discriminator) ? discriminator.propertyName : discriminator;
  if (typeof name !== 'string' || member(discriminator, 'defaultMapping') !== undefined) return undefined;
  const mappings = mappingsOf(holder!.place.schema as SchemaObject);
  const values = edges.map(({ node: branch }) => {
    const ref = branch.written('$ref');
    if (typeof ref !== 'string') return undefined;
    const nameIn = (target: string) => decode(target).replace(/^.*[/#]|\.(json|ya?ml)$/g, '');
    const mapped = mappings.flatMap(({ tag, target }) => (nameIn(target) === nameIn(ref) ? tag! : []));
    return mapped.length ? mapped : [nameIn(ref)];
  });
  return { name, values };
}

/** As `discriminationOf`, but with values only for the alternatives that list none for the tag themselves. */
export function uncheckedTagsOf(node: Node, edges: Edge[]): Discrimination | undefined {
  const { name, values = [] } = discriminationOf(node, edges) ?? {};
  if (name === undefined) return undefined;
  const listsValues = ({ node: branch }: Edge) =>
    branch
      .withConjuncts()
      .flatMap((each) => edgesForProperty(each, name))
      .some((tag) => tag.node.withConjuncts().some((each) => each.values()));
  return { name, values: edges.map((edge, index) => (listsValues(edge) ? undefined : values[index])) };
}
