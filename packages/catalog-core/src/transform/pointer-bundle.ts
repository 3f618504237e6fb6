import { childPlace, localPointer } from '../catalog/document.js';
import type { EntryPoint } from '../link/entry-point.js';
import { Linker } from '../link/linker.js';
import { wordsFor } from '../link/names.js';
import { isReference, type Node } from '../link/node.js';
import { uniqueNames } from '../spec/collections.js';
import { idKeyword } from '../spec/identifiers.js';
import { type Schema, type SchemaObject, setMember } from '../spec/json.js';
import { isDefinitions } from '../spec/keywords.js';
import { extend } from '../spec/pointer.js';
import { encodePath } from '../spec/uri.js';
import { eachSubschema } from '../spec/walk.js';
import { type Consumer, Flattening } from './flatten.js';
import { addRef, definitionsKeyword, translateBoolean } from './translate.js';

/** One resource whose refs are all `#/…`. The root keeps its definitions; what it reaches elsewhere joins them. */
export function pointerBundle({ registry, place }: EntryPoint, consumer?: Consumer): Schema {
  if (typeof place.schema === 'boolean') return place.schema;
  const linker = new Linker(registry);
  const root = linker.link(place);
  const own: { keyword: string; name: string; node: Node }[] = [];
  eachSubschema(place.schema, place.resource.dialect, (schema, keyword, key) => {
    if (!isDefinitions(keyword)) return;
    own.push({ keyword, name: `${key}`, node: linker.link(childPlace(place, schema, keyword, key), root.scope) });
  });

  const anchors = [...((consumer?.anchors && place.resource.anchors) || [])].map(([name, at]) => ({
    name,
    node: linker.link(at, root.scope),
  }));

  const flattening = new Flattening(linker, [root, ...[...own, ...anchors].map((each) => each.node)], consumer);
  const { draft } = flattening;
  const pointers = new Map<Node, string>();
  const refs: [holder: SchemaObject, target: Node][] = [];

  const unfilled: [node: Node, pointer: string, output: SchemaObject][] = [];

  const reserve = (node: Node, pointer: string, keyword?: string): Schema => {
    const { schema } = node.place;
    if (!pointers.has(node)) pointers.set(node, pointer);
    if (typeof schema === 'boolean') return translateBoolean(schema, draft, keyword);
    const output = {};
    unfilled.push([node, pointer, output]);
    return output;
  };

  const copy = (top: Node, at: string): Schema => {
    const result = reserve(top, at);
    for (const [node, pointer, output] of unfilled) {
      flattening.copy(node, output, (child, keyword, suffix) => reserve(child, pointer + suffix, keyword));
      for (const edge of node.edges)
        if (isReference(edge.keyword)) refs.push([addRef(output, draft, !pointer && draft < 2019), edge.node]);
    }
    unfilled.length = 0;
    return result;
  };

  const output = copy(root, '') as SchemaObject;
  const put = (keyword: string, name: string, schema: Schema): void => {
    output[keyword] ??= {};
    setMember(output[keyword] as SchemaObject, name, schema);
  };
  const define = (keyword: string, name: string, node: Node) =>
    put(keyword, name, copy(node, extend('', keyword, name)));
  for (const { keyword, name, node } of own) define(keyword, name, node);
  const unique = uniqueNames(
    '_',
    own.map((each) => each.name),
  );
  for (const { name, node } of anchors) {
    // With no dynamic ref left this is a plain anchor, and unlike `$anchor` it passes Ajv's strict mode.
    const named = draft < 2019 ? { [idKeyword(draft)]: `#${encodePath(name)}` } : { $dynamicAnchor: name };
    put(definitionsKeyword(draft), unique(`anchor_${name}`), named);
    refs.push([addRef(named, draft, true), node]);
  }
  for (const [holder, target] of refs) {
    if (!pointers.has(target)) {
      const words = wordsFor(target.place);
      const name = (localPointer(target.place) ? words.at(-1) : words[0]) ?? '';
      define(definitionsKeyword(draft), unique(name.replace(/[^\w.-]+/g, '_') || 'schema'), target);
    }
    holder.$ref = `#${encodePath(pointers.get(target) ?? '')}`;
  }
  return { ...flattening.header(root), ...output };
}
