// Goes through two versions of an API description side by side and through its refs, so that an operation is held to
// the schemas that it uses, wherever they are written.

import { unwrapped } from '../catalog/description-places.js';
import { childPlace, type Place, uriOf } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { behindRefs } from '../check/description-parts.js';
import type { Payload } from '../link/payload.js';
import { draftsValidating } from '../spec/dialect.js';
import { equal, isSchema, type Schema } from '../spec/json.js';
import { extend, member } from '../spec/pointer.js';
import { encodePath } from '../spec/uri.js';

/** A schema that is used at some route, which is a ref as if no refs lay on its way, and the one that is used there now. */
export interface Use {
  route: string;
  old: Place;
  now: Place;
  payload: Payload | undefined;
}

/** What callers depend on, beside schemas. */
const OFFERED = /^(pathItem|operation|parameter|header|requestBody|response|mediaType|encoding|channel|message)$/;
/** Further parts whose plain fields say how data is sent. */
const SETTINGS = /^(description|messageTrait|replyAddress|correlationId)$/;
const ON_THE_WIRE = new Set([
  ...['style', 'explode', 'allowEmptyValue', 'allowReserved', 'collectionFormat', 'format'],
  ...['contentType', 'defaultContentType', 'consumes', 'produces', 'address', 'action', 'location'],
]);
const PLACEHOLDER = /\{([^}]*)\}/g;
const PAYLOADS: Record<string, Payload> = { parameter: 'request', requestBody: 'request', response: 'response' };

const below = (route: string, key: string): string =>
  `${route}${route.includes('#') ? '' : '#'}${encodePath(extend('', key))}`;

/** A part's members, each with the name that it is known by, which need not be its key. */
type Members = Map<string, { key: string; place: Place }>;

function identityOf(registry: Registry, holder: Place, key: string, place: Place): string {
  // A path is the same whatever its placeholders are called.
  if (holder.kind!.name === 'paths') return key.replace(PLACEHOLDER, '{}');
  if (/^(header|mediaType)\[\]$/.test(holder.kind!.name)) return key.toLowerCase();
  if (!Array.isArray(holder.schema) || !place.kind) return key;
  const { schema } = behindRefs(registry, place) ?? place;
  const [where, name] = [member(schema, 'in'), member(schema, 'messageId') ?? member(schema, 'name')];
  if (where === 'body') return where;
  if (name !== undefined) return `${where} ${where === 'header' ? `${name}`.toLowerCase() : name}`;
  // What has no name is known by its ref, or by all that it says.
  return `${member(place.schema, '$ref') ?? JSON.stringify(schema)}`;
}

/** With those of what it refers to, since a path may have operations beside its ref. */
function membersOf(registry: Registry, start: Place | undefined): Members {
  const members: Members = new Map();
  for (const holder of start?.kind ? [behindRefs(registry, start) ?? start, start] : []) {
    const own = new Set<string>();
    for (const [key, value] of Object.entries(Object(holder.schema))) {
      const place = childPlace(holder, value as Schema, key);
      const identity = holder.kind ? identityOf(registry, holder, key, place) : key;
      if (key !== '$ref') members.set(own.size < own.add(identity).size ? identity : key, { key, place });
    }
  }
  return members;
}

/** Whether a field of a part has changed what it asks, in a way that no pair of schemas shows. */
function asksOtherwise(key: string, before: Place | undefined, after: Place | undefined): boolean {
  const { kind } = (before ?? after)!;
  if (key === 'required') return after?.schema === true && before?.schema !== true;
  if (!kind) return !before && after!.schema !== true && !equal(after!.schema, {});
  const isTelling = /^(unknown|data)$/.test(kind.name) && (ON_THE_WIRE.has(key) || draftsValidating(key).length > 0);
  return isTelling && !equal(before?.schema, after?.schema);
}

/** Whether a part that is new bears on what was sent before. */
function asksMore(holder: string, kind: string | undefined, value: unknown, siblings: Members): boolean {
  if (holder === 'operation') return member(value, 'required') === true;
  // It takes over from one that stood for many.
  if (holder === 'mediaType[]' || (holder === 'responses' && kind === 'response'))
    return [...siblings.keys()].some((key) => /\*|^default$|^\dXX$/i.test(key));
  return /^(encoding|messageTrait)/.test(`${kind}`);
}

const isUnnamed = (identity: string): boolean => identity.startsWith('{"');

/** The parameters that two spellings of one path name alike, by what they are known by. */
function placeholdersOf(before: string, after: string): Map<string, string> {
  const [old, now] = [before, after].map((path) =>
    Array.from(path.matchAll(PLACEHOLDER), ([, name]) => `path ${name}`),
  );
  return new Map(old!.map((name, index) => [name, now![index]!]));
}

/** Where the walk is. */
interface Way {
  route: string;
  payload?: Payload | undefined;
  /** Of the path around: its parameters in each version, and what its placeholders are called now. */
  inherited?: Members[] | undefined;
  renamed?: Map<string, string> | undefined;
}

export class PartPairs {
  readonly uses: Use[] = [];
  /** The routes of what is no longer there, and of what has changed in a way that no schema says. */
  readonly gone: string[] = [];
  readonly changed: string[] = [];
  hasAdditions = false;
  private readonly seen = new Set<string>();

  /** @param named the routes of the schemas that are compared under their names */
  constructor(
    private readonly registries: [old: Registry, now: Registry],
    private readonly named: Set<string>,
  ) {}

  add(old: Place, now: Place | undefined, way: Way): void {
    const { route, payload } = way;
    if (this.named.has(route) || (old.kind ? typeof old.schema !== 'object' : !isSchema(old.schema))) return;
    const [before, after] = [old, now].map((place, side) =>
      place?.kind ? unwrapped(behindRefs(this.registries[side]!, place) ?? place) : place,
    ) as [Place, Place | undefined];
    const name = before.kind?.name;
    if (name === 'data' || name === 'unknown') return;
    if (name === 'foreign') {
      if (!equal(before.schema, after?.schema)) this.changed.push(route);
    } else if (name ? !after && OFFERED.test(name) : !after || after.kind || !isSchema(after.schema))
      this.gone.push(route);
    else if (this.isNew([old, now], payload)) {
      if (!name) this.uses.push({ route, old: before, now: after!, payload });
      else this.addMembers(name, [old, now], { ...way, payload: PAYLOADS[name] ?? payload });
    }
  }

  private isNew(places: (Place | undefined)[], payload: Payload | undefined): boolean {
    return this.seen.size < this.seen.add(JSON.stringify([...places.map((each) => each && uriOf(each)), payload])).size;
  }

  private addMembers(name: string, places: (Place | undefined)[], way: Way): void {
    const sides = places.map((place, side) => membersOf(this.registries[side]!, place));
    const [before, after] = sides as [Members, Members];
    const isOperation = name === 'operation';
    let inherited: Way['inherited'];
    // A parameter may move between a path and its operations.
    if (
      isOperation ||
      (name === 'pathItem' && [...before.values()].some(({ place }) => place.kind?.name === 'operation'))
    ) {
      inherited = sides.map((members, side) => {
        const own = membersOf(this.registries[side]!, members.get('parameters')?.place);
        members.delete('parameters');
        return new Map([...((isOperation && way.inherited?.[side]) || []), ...own]);
      });
      if (isOperation) this.pair(name, inherited, { ...way, route: below(way.route, 'parameters') });
    }
    this.pair(name, sides, { ...way, inherited });
    if (!OFFERED.test(name) && !SETTINGS.test(name)) return;
    for (const key of new Set([...before.keys(), ...after.keys()]))
      if (asksOtherwise(key, before.get(key)?.place, after.get(key)?.place)) this.changed.push(below(way.route, key));
  }

  private pair(holder: string, [before, after]: Members[], way: Way): void {
    const added = new Map(after);
    for (const [identity, { key, place }] of before!) {
      // One without a name that has been edited is still in its place.
      const inPlace = () =>
        [...added].find(([other, each]) => isUnnamed(other) && !before!.has(other) && each.key === key)?.[0];
      const wanted =
        way.renamed?.get(identity) ?? ((isUnnamed(identity) && !after!.has(identity) && inPlace()) || identity);
      const heir = after!.get(wanted);
      added.delete(wanted);
      const renamed = heir && holder === 'paths' ? placeholdersOf(key, heir.key) : way.renamed;
      this.add(place, heir?.place, { ...way, renamed, route: below(way.route, key) });
    }
    for (const { key, place } of added.values()) {
      this.hasAdditions ||= OFFERED.test(`${place.kind?.name}`);
      const { schema } = (place.kind && behindRefs(this.registries[1], place)) || place;
      const isOnlyDeclared = /#\/components(\/[^/]+)?$/.test(way.route);
      if (!isOnlyDeclared && asksMore(holder, place.kind?.name, schema, before!))
        this.changed.push(below(way.route, key));
    }
  }
}
