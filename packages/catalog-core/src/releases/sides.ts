import { uriOf } from '../catalog/document.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { EntryPoint } from '../link/entry-point.js';
import type { Project } from '../project/project.js';
import { splitFragment } from '../spec/uri.js';
import type { Match } from './differences.js';
import { type Entry, entriesIn } from './entries.js';

/** What is to be compared. */
export interface Sides {
  old: Project;
  now: Project;
  /** How many schema files the old version has, and the entries of those that may have changed. */
  schemas: number;
  matches: Match[];
  /** Whether there is more to refer to. */
  hasNewEntries: boolean;
  /** Findings about what could not be read, and warnings. */
  diagnostics: Diagnostic[];
  externalIds: string[];
  /** The versions of dependencies that the old side has in place of today's. */
  fetched: string[];
}

/** The entries that a user names. With a fragment, that is one alone. */
export function entriesAt(project: Project, { place }: EntryPoint, ref: string): Entry[] {
  return splitFragment(ref)[1] || place.pointer
    ? [{ ref: uriOf(place), place, what: 'definition' }]
    : entriesIn(project, place.resource.document);
}
