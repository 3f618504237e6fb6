// Compares what two versions offer, entry by entry.

import { isDescription } from '../catalog/description-places.js';
import type { Document, Place } from '../catalog/document.js';
import { follow } from '../catalog/resolve.js';
import type { Direction } from '../compare/changes.js';
import { changedDefaults } from '../compare/defaults.js';
import type { Finding } from '../compare/finding.js';
import { Inquiry } from '../compare/inquiry.js';
import type { Settings } from '../compile/settings.js';
import { listed } from '../compile/support/wording.js';
import { attempt, type Diagnostic, distinct, warning } from '../diagnostics/diagnostic.js';
import { Linker } from '../link/linker.js';
import type { Node } from '../link/node.js';
import { forPayload } from '../link/payload.js';
import type { Project } from '../project/project.js';
import { type Entry, removal } from './entries.js';
import { asUndecided } from './old-project.js';
import { PartPairs } from './part-pairs.js';

/** An entry of the old version, and what it is in the new one, if anything. */
export interface Match {
  entry: Entry;
  now: Place | undefined;
  /** Whether its own file has changed, and not only one that it leads to. */
  isEdited: boolean;
}

export interface ReleaseFinding extends Finding {
  direction?: Direction;
  /** The ref that the example is for, and all that the cause reaches. */
  schema?: string;
  affected?: string[];
}

export interface Differences {
  findings: ReleaseFinding[];
  /** What is no part of the verdict. */
  notes: Diagnostic[];
  /** Whether it is proved that no document has become valid. */
  addsNothing(): boolean;
}

interface Linked {
  ref: string;
  old: Node;
  now: Node;
  rank: number;
}

const MOST_NAMED = 5;

function removals(project: Project, matches: Match[]): ReleaseFinding[] {
  const gone = matches.flatMap(({ entry, now }) => (now || entry.what === 'parts' ? [] : entry));
  const ids = new Set(gone.flatMap(({ ref, what }) => (what === 'id' ? ref : [])));
  return gone
    .filter(({ ref, what }) => what === 'id' || !ids.has(ref.split('#')[0]!))
    .map((entry) => ({ ...removal(project, entry), affected: [entry.ref] }));
}

const isWhole = ({ entry }: Match): boolean => isDescription(entry.place.resource.document);

function partsOf(old: Project, now: Project, matches: Match[]): PartPairs {
  const named = matches.flatMap(({ entry }) => (entry.what === 'definition' ? entry.ref : []));
  const parts = new PartPairs([old.registry, now.registry], new Set(named));
  const roots = matches.filter(({ entry }) => entry.what === 'parts');
  // Descriptions come first, so that parts are named by their routes. That one is gone is said of its id.
  for (const match of roots.toSorted((left, right) => Number(isWhole(right)) - Number(isWhole(left)))) {
    const { entry, now: heir } = match;
    // A file that nothing reaches any more is not read as a part, but is still there for consumers.
    if (heir || !(isWhole(match) || follow(now.registry, entry.ref).place))
      parts.add(entry.place, heir, { route: entry.ref });
  }
  return parts;
}

/** The same from the new version's side, for its operations alone: a new component asks nothing of anyone. */
function partsForward(old: Project, now: Project, matches: Match[]): PartPairs {
  const roots = matches.filter((each) => each.entry.what === 'parts' && each.now && isWhole(each));
  const sections = ['components', 'definitions', 'parameters', 'responses'];
  const parts = new PartPairs(
    [now.registry, old.registry],
    new Set(roots.flatMap(({ entry }) => sections.map((name) => `${entry.ref}#/${name}`))),
  );
  for (const { entry, now: heir } of roots) parts.add(heir!, entry.place, { route: entry.ref });
  return parts;
}

const OF_PARTS = {
  backward: ['are no longer where they were', 'ask for more, or for something else'],
  forward: ['are new', 'ask for less, or for something else'],
};

function undecidedParts({ gone, changed }: PartPairs, direction: Direction): ReleaseFinding[] {
  return [gone, changed].flatMap((affected, index) => {
    const message = `Parts of an API description ${OF_PARTS[direction][index]}: ${listed(affected, 'and', ' ', MOST_NAMED)}`;
    const hint = 'No pair of JSON Schemas says what that means for callers, so it is not compared.';
    return affected.length ? { ...warning('undecided-change', message, { hint }), direction, affected } : [];
  });
}

export function differences(
  old: Project,
  now: Project,
  matches: Match[],
  settings: Settings,
  directions: Direction[],
): Differences {
  const { payload } = settings;
  /** The old documents with a ref that leads nowhere. What lives elsewhere, though, is the same for both versions. */
  const incomplete = new Set<Document>();
  const oldLinker = new Linker(old.registry, {
    payload,
    standsIn: (miss, from) => old.registry.isExternal(miss, from) || Boolean(incomplete.add(from.resource.document)),
  });
  const newLinker = new Linker(now.registry, {
    payload,
    standsIn: (miss, from) => now.registry.isExternal(miss, from),
  });
  const opacity = ({ standsFor, place }: Node) => standsFor && (incomplete.has(place.resource.document) || standsFor);

  const faults: Diagnostic[] = [];
  const linked = matches.flatMap(({ entry: { ref, place, what }, now: heir, isEdited }): Linked | [] => {
    const isSchema = heir && what !== 'parts' && !heir.kind?.name.startsWith('description');
    const node = isSchema ? attempt(faults, () => oldLinker.link(place)) : undefined;
    return node
      ? { ref, old: node, now: newLinker.link(heir!), rank: 2 * Number(!isEdited) + Number(what !== 'id') }
      : [];
  });
  const parts = partsOf(old, now, matches);
  for (const use of parts.uses) {
    const node = attempt(faults, () => oldLinker.link(use.old));
    const asSent = (each: Node) => forPayload(each, payload ? undefined : use.payload);
    if (node) linked.push({ ref: use.route, old: asSent(node), now: asSent(newLinker.link(use.now)), rank: 4 });
  }
  // An example is best given for the nearest schema that has an id.
  linked.sort((left, right) => left.rank - right.rank || left.now.height! - right.now.height! || 0);

  const inquiryFor = (direction: Direction) =>
    new Inquiry(
      linked.map(({ ref, old, now }) =>
        direction === 'forward' ? { ref, first: now, second: old } : { ref, first: old, second: now },
      ),
      settings,
      direction,
      opacity,
    );
  const inquiries = new Map(directions.map((direction) => [direction, inquiryFor(direction)]));
  const changes = [...inquiries].flatMap(([direction, inquiry]) =>
    inquiry.discover().map((discovery): ReleaseFinding => {
      const { finding, pair } = discovery;
      const affected = [...new Set([pair, ...inquiry.affectedBy(discovery)].map(({ ref }) => ref))];
      const others = affected.length > 1 ? `\nAlso affects: ${listed(affected.slice(1), 'and', ' ', MOST_NAMED)}` : '';
      return {
        ...finding,
        hint: `Schema: ${pair.ref}\n${finding.hint}${others}`,
        direction,
        schema: pair.ref,
        affected,
      };
    }),
  );
  return {
    findings: [
      ...removals(now, matches),
      ...directions.flatMap((each) =>
        undecidedParts(each === 'forward' ? partsForward(old, now, matches) : parts, each),
      ),
      ...changes,
      ...asUndecided(distinct(faults)),
    ],
    notes: changedDefaults(linked.map((each) => [each.old, each.now])),
    addsNothing: () => !parts.hasAdditions && (inquiries.get('backward') ?? inquiryFor('backward')).addsNothing(),
  };
}
