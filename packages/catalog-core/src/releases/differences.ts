// Compares what two versions offer, entry by entry.

import type { Document, Place } from '../catalog/document.js';
import type { Direction } from '../compare/changes.js';
import { changedDefaults } from '../compare/defaults.js';
import type { Finding } from '../compare/finding.js';
import { Inquiry } from '../compare/inquiry.js';
import type { Settings } from '../compile/settings.js';
import { listed } from '../compile/support/wording.js';
import { attempt, type Diagnostic, distinct, warning } from '../diagnostics/diagnostic.js';
import { Linker } from '../link/linker.js';
import type { Node } from '../link/node.js';
import type { Project } from '../project/project.js';
import { type Entry, removal } from './entries.js';
import { asUndecided } from './old-project.js';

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
  const gone = matches.flatMap(({ entry, now }) => (now ? [] : entry));
  const ids = new Set(gone.flatMap(({ ref, what }) => (what === 'id' ? ref : [])));
  const alone = gone.filter(({ ref, what }) => what === 'id' || !ids.has(ref.split('#')[0]!));
  const affected = alone.flatMap(({ ref, what }) => (what === 'inline' ? ref : []));
  const unmatched = warning(
    'undecided-change',
    `Schemas of an API description are no longer where they were: ${listed(affected, 'and', ' ', MOST_NAMED)}`,
    {
      hint: 'They are not compared. A path, a parameter or a media type may have been removed or renamed.',
    },
  );
  return [
    ...alone.flatMap((entry) => (entry.what === 'inline' ? [] : { ...removal(project, entry), affected: [entry.ref] })),
    ...(affected.length ? [{ ...unmatched, affected }] : []),
  ];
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
    const node =
      heir && !heir.kind?.name.startsWith('description') ? attempt(faults, () => oldLinker.link(place)) : undefined;
    return node
      ? { ref, old: node, now: newLinker.link(heir!), rank: 2 * Number(!isEdited) + Number(what !== 'id') }
      : [];
  });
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
    findings: [...removals(now, matches), ...changes, ...asUndecided(distinct(faults))],
    notes: changedDefaults(linked.map((each) => [each.old, each.now])),
    addsNothing: () => (inquiries.get('backward') ?? inquiryFor('backward')).addsNothing(),
  };
}
