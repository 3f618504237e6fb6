import { uriOf } from '../catalog/document.js';
import type { EntryPoint } from '../link/entry-point.js';
import { Linker } from '../link/linker.js';
import { idKeyword } from '../spec/identifiers.js';
import type { Schema } from '../spec/json.js';
import { extend, valueAt } from '../spec/pointer.js';
import { encodePath } from '../spec/uri.js';
import { type Consumer, Flattening } from './flatten.js';
import { definitionsOf, type OpenRef, PointerLayout } from './pointer-layout.js';
import { addRef, translateBoolean } from './translate.js';

/** One resource whose refs are all `#/…`. The root keeps its definitions; what it reaches elsewhere joins them. */
export function pointerBundle({ registry, place }: EntryPoint, consumer?: Consumer): Schema {
  if (typeof place.schema === 'boolean')
    return consumer?.isAnyTool ? translateBoolean(place.schema, consumer.draft!) : place.schema;
  const linker = new Linker(registry, consumer);
  const root = linker.link(place);
  const own = definitionsOf(place).map((each) => ({ ...each, node: linker.link(each.place, root.scope) }));
  const anchors = [...((consumer?.anchors && place.resource.anchors) || [])].map(([name, at]) => ({
    name,
    node: linker.link(at, root.scope),
  }));

  const flattening = new Flattening(linker, [root, ...[...own, ...anchors].map((each) => each.node)], consumer);
  const { draft } = flattening;
  const refs: OpenRef[] = [];
  const layout = new PointerLayout(
    flattening,
    refs,
    own.map((each) => each.name),
  );
  layout.setRoot(root);
  // Tools for older drafts may look for definitions only under that name.
  const isTaken = (keyword: string, name: string) =>
    keyword === '$defs' && valueAt(place.schema, extend('', 'definitions', name)) !== undefined;
  for (const { keyword, name, node } of own)
    layout.define(consumer?.isAnyTool && draft < 2019 && !isTaken(keyword, name) ? 'definitions' : keyword, name, node);
  for (const { name, node } of anchors) {
    // With no dynamic ref left this is a plain anchor, and unlike `$anchor` it passes Ajv's strict mode.
    const named = draft < 2019 ? { [idKeyword(draft)]: `#${encodePath(name)}` } : { $dynamicAnchor: name };
    layout.add(`anchor_${name}`, named);
    refs.push([addRef(named, draft, true), node]);
  }
  for (const [holder, target] of refs)
    holder.$ref = target.standsFor ?? (consumer?.has?.(target) ? uriOf(target.place) : layout.fragmentOf(target));
  return { ...flattening.header(root), ...layout.output };
}
