import type { SchemaObject } from '../../spec/json.js';

/**
 * A document as a bundle embeds it, and those that it refers to. A function, so that modules may import it in a circle.
 */
type Part = () => [id: string, json: string, references: Part[]];

/**
 * Puts a bundle together from parts that many modules share.
 * @param head its dialect; and its ref, unless it is the first part's root that it is about
 */
export function assembled(first: Part, head: SchemaObject, keyword: string): SchemaObject {
  const parts = new Set([first]);
  const members = Array.from(parts, (part): [string, SchemaObject] => {
    const [id, json, references] = part();
    for (const each of references) parts.add(each);
    return [id, JSON.parse(json)];
  });
  const bundle = head.$ref || head.allOf ? { ...head } : { ...head, ...members.shift()![1] };
  if (members.length) bundle[keyword] = { ...(bundle[keyword] as object), ...Object.fromEntries(members) };
  return bundle;
}
