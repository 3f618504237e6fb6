import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { append } from '../spec/collections.js';
import type { Document, Origin, Resource } from './document.js';
import type { Mappings } from './mappings.js';

/** A document that is read and indexed when it is first needed. */
export interface Source extends Origin {
  readonly scope: Scope;
  /** For a schema without `$schema`. */
  readonly dialect?: string | undefined;
  /** Copied from elsewhere, so it may not name files that the package has not listed. */
  readonly vendored?: boolean;
  /** For a file: whether it is among its package's schemas. */
  readonly known?: boolean;
  described?: Origin['described'];
  shared?: Origin['shared'];
  read(): unknown;
  document?: Document | undefined;
}

/** An id that a source provides. */
export interface Entry {
  id: string;
  source: Source;
  /** Where the id is embedded; empty for the root. */
  pointer: string;
  declaredId?: string;
}

/**
 * What a lookup may do with a file that is not among a package's schemas: nothing; open it, which changes the
 * meaning of no id; or make it one of them.
 */
export type FileAccess = 'known' | 'open' | 'adopt';

/** The schemas of one package, and the packages that it can see. */
export class Scope {
  mappings: Mappings | undefined;
  /** The ids and prefixes that live elsewhere. */
  external: string[] = [];
  /** The package whose catalog names this one under `packages`, and alone sees it. */
  listedBy: Scope | undefined;
  readonly entries = new Map<string, Entry[]>();
  /** Entries whose id was relative, by its text. */
  readonly declared = new Map<string, Entry[]>();
  /** Sources that may have embedded ids, and that nothing has tried to open yet. */
  readonly untried: Source[] = [];
  /** The sources that could not be opened, and why. */
  readonly unreadable = new Map<Source, Diagnostic>();
  /** The sources that are API descriptions. */
  readonly descriptions = new Set<Source>();
  /** Whether its schemas come from a catalog, which has settled how they are read. */
  published = false;
  private readonly unindexed = new Set<Source>();

  constructor(readonly name: string) {}

  add(entry: Entry): void {
    append(this.entries, entry.id, entry);
    if (entry.declaredId) append(this.declared, entry.declaredId, entry);
  }

  remove(source: Source): void {
    this.unindexed.delete(source);
    this.unreadable.delete(source);
    this.descriptions.delete(source);
    this.removeEntries((entry) => entry.source === source);
  }

  /** Has a source opened anew, since it is to be read in another way. */
  reopen(source: Source): void {
    const wasTried = this.unreadable.delete(source) || source.document;
    if (source.document?.embedded && !source.listed)
      this.removeEntries((entry) => entry.source === source && entry.pointer !== '');
    source.document = undefined;
    if (!wasTried || source.listed || source.known === false) return;
    this.untried.push(source);
    this.unindexed.add(source);
  }

  private removeEntries(goes: (entry: Entry) => boolean): void {
    for (const table of [this.entries, this.declared]) {
      for (const [id, entries] of table) {
        if (!entries.some(goes)) continue;
        const others = entries.filter((entry) => !goes(entry));
        if (others.length) table.set(id, others);
        else table.delete(id);
      }
    }
  }

  /** Adds the root of a source, and leaves its embedded ids for when a lookup needs them. */
  addRoot(source: Source, { uri, declaredId }: Pick<Resource, 'uri' | 'declaredId'>): void {
    this.add({ id: uri, source, pointer: '', declaredId });
    this.untried.push(source);
    this.unindexed.add(source);
  }

  /**
   * Called before the entries are read, for a scope that fills itself on demand. With an id, only its entries are
   * needed.
   */
  fill(_id?: string): void {}

  /** Adds the embedded ids of a source that `addRoot` added, once it is open. Returns whether it was such a one. */
  opened(source: Source, { embedded }: Document): boolean {
    if (!this.unindexed.delete(source)) return false;
    for (const { uri, pointer, declaredId } of embedded?.values() ?? [])
      this.add({ id: uri, source, pointer, declaredId });
    return true;
  }

  /** The file with this `npm:/` URI. */
  file(_uri: string, _access: FileAccess): Source | undefined {
    return undefined;
  }

  /** The scopes of the dependencies, grouped by distance, nearest first. */
  dependencies(): Scope[][] {
    return [];
  }
}
