import { type CatalogError, failure } from '../diagnostics/diagnostic.js';
import { equal, isObject } from '../spec/json.js';
import { detailsAt, nameOf, placeOf, type Resource } from './document.js';

/** Whether two resources are copies of one schema, however each spells its id and dialect. */
export function sameBody(left: Resource, right: Resource): boolean {
  const body = ({ schema }: Resource): unknown =>
    isObject(schema) ? { ...schema, $schema: 0, $id: 0, id: 0 } : schema;
  return (
    equal(left.schema, right.schema) || (left.dialect.draft === right.dialect.draft && equal(body(left), body(right)))
  );
}

export function duplicateId(id: string, resources: Resource[], hint: string): CatalogError {
  const names = resources.map(({ document, pointer }) => nameOf(document) + (pointer && `#${pointer}`));
  const second = resources.find((resource) => !sameBody(resources[0]!, resource)) ?? resources[1]!;
  const subject = names.length > 2 ? `${names.length} schemas that are not all the same` : 'Two different schemas';
  const { schema } = second;
  const keyword = isObject(schema) && ['$id', 'id'].find((each) => each in schema);
  return failure('duplicate-id', `${subject} have the id ${id}: ${names.slice(0, -1).join(', ')} and ${names.at(-1)}`, {
    ...detailsAt(placeOf(second), keyword ? `/${keyword}` : ''),
    hint,
  });
}

/** The one body among resources that have the same id and the same rank. */
export function onlyBody(id: string, resources: Resource[]): Resource | undefined {
  const [first] = resources;
  const rival = first && resources.find((resource) => !sameBody(first, resource));
  if (!rival) return first;
  const choice = JSON.stringify({ [id]: first.document.origin.file ?? '…' });
  throw duplicateId(id, resources, `Give each an id of its own, or choose with mappings: ${choice}`);
}
