// Goes through two versions of an API description side by side and through its refs, so that an operation is held to
// the schemas that it uses, wherever they are written.

import { unwrapped } from '../catalog/description-places.js';
import { type Place, uriOf } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { behindRefs } from '../check/description-parts.js';
import type { Payload } from '../link/payload.js';
import { equal, isSchema } from '../spec/json.js';
import { extend } from '../spec/pointer.js';
import { encodePath } from '../spec/uri.js';
import { asksMore, asksOtherwise, isUnnamed, type Members, membersOf, placeholdersOf } from './part-members.js';

/** The schemas that two versions use at one route, which is a ref as if no refs lay on its way. */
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
const PAYLOADS: Record<string, Payload> = { parameter: 'request', requestBody: 'request', response: 'response' };

const below = (route: string, key: string): string =>
  `${route}${route.includes('#') ? '' : '#'}${encodePath(extend('', key))}`;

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
