// A file without `$schema` does not say what it is. One that only API descriptions reach is in their dialect, and is
// whatever their refs take it for: a schema, a parameter, a path. That has to be known before the file is indexed.

import { attempt } from '../diagnostics/diagnostic.js';
import { strictly } from '../spec/api-dialects.js';
import { cached } from '../spec/collections.js';
import { descriptionField } from '../spec/description.js';
import type { Dialect } from '../spec/dialect.js';
import { everyDraft } from '../spec/infer.js';
import { isObject, type Schema } from '../spec/json.js';
import { type Kind, kindOfFile, type Parts, partKind } from '../spec/kinds.js';
import { mentionsNullable } from '../spec/plain-form.js';
import { member, valueAt } from '../spec/pointer.js';
import { passedLimit } from '../spec/size.js';
import { decode, isAbsolute, resolveUri, splitFragment } from '../spec/uri.js';
import { expectedKind } from './description-places.js';
import { type Document, identify, type Reference, type Resource, walk } from './document.js';
import type { Scope, Source } from './scope.js';

/** What a survey needs of a registry. */
export interface Surveyed {
  readonly own: Scope;
  open(source: Source): Document;
  /** The source whose root has a URI, without opening any. */
  sourceAt(uri: string, from: Source): Source | undefined;
}

/** What descriptions take a file for. */
interface Claim {
  /** Whether they are in the file's own package, whose word counts for more than another's. */
  isAtHome: boolean;
  dialects: Set<Dialect>;
  parts: Parts;
}

const contentOf = (source: Source): unknown => attempt([], () => source.read());

const sourcesIn = (scope: Scope): Source[] => [...scope.entries.values()].flat().map((entry) => entry.source);

/** Whether a value has an id or a dialect of its own, and so is a schema that others may rely on as it is. */
export function standsAlone(value: unknown): boolean {
  if (!isObject(value) || typeof value.$schema === 'string') return isObject(value);
  return typeof value.$id === 'string' && !mentionsNullable(value);
}

/** The references in a part of a file that has not been indexed. */
function referencesAt(source: Source, pointer: string, dialect: Dialect, kind?: Kind): Reference[] {
  const value = contentOf(source);
  const schema = valueAt(value, pointer) as Schema;
  if (!schema || passedLimit(schema)) return [];
  const resource = {
    ...identify(value as Schema, source),
    schema: value,
    pointer: '',
    dialect,
    document: { origin: source } as Partial<Document>,
  } as Resource;
  return walk({ schema, resource, pointer, kind });
}

export class Survey {
  private readonly done = new Set<Source>();
  private readonly claims = new Map<Source, Claim>();
  /** By package: how many descriptions it had when it was last surveyed. */
  private readonly counts = new Map<Scope, number>();
  private isRunning = false;

  constructor(private readonly registry: Surveyed) {}

  /** Settles how a source is to be read. */
  before(source: Source): void {
    const { scope } = source;
    const value = source.read();
    if (this.isRunning) return;
    if (descriptionField(value)) {
      // One that was not among the schemas may reach files that have been opened already.
      if (!scope.descriptions.has(source)) this.run(scope, source);
    } else if (typeof member(value, '$schema') !== 'string') {
      this.run(scope);
      this.run(this.registry.own);
    }
  }

  private run(scope: Scope, newcomer?: Source): void {
    if (newcomer) scope.descriptions.add(newcomer);
    if (scope.descriptions.size === (this.counts.get(scope) ?? 0)) return;
    this.counts.set(scope, scope.descriptions.size);
    this.isRunning = true;
    try {
      scope.fill();
      const touched = new Set<Source>();
      for (const description of scope.descriptions)
        if (!this.done.has(description)) this.claimFrom(description, touched);
      if (touched.size) this.claimAliases(scope, touched);
      const shared = touched.size ? this.reachedByPlainSchemas(scope) : new Set();
      for (const source of touched) this.settle(source, shared.has(source));
    } finally {
      this.isRunning = false;
    }
  }

  private targetOf({ place, value }: Reference): { source: Source; pointer: string } | undefined {
    if (typeof value !== 'string') return undefined;
    const from = place.resource.document.origin as Source;
    const [address, fragment] = splitFragment(value);
    const find = (base = '') => attempt([], () => this.registry.sourceAt(resolveUri(address, base), from));
    const source = address
      ? (find(place.resource.uri) ?? (from.fileUri && !isAbsolute(address) ? find(from.fileUri) : undefined))
      : from;
    const pointer = decode(fragment);
    return source && { source, pointer: pointer.startsWith('/') ? pointer : '' };
  }

  private claimFrom(description: Source, touched: Set<Source>): void {
    this.done.add(description);
    const document = attempt([], () => this.registry.open(description));
    const { family } = document?.root.kind ?? {};
    if (!document || !family) return;
    const seen = new Map<Source, Set<string>>();
    const queue = [...document.references];
    for (const reference of queue) {
      const { source, pointer = '' } = this.targetOf(reference) ?? {};
      if (!source || source === description) continue;
      const expected = expectedKind(reference)?.name ?? 'schema';
      const pointers = cached(seen, source, () => new Set<string>());
      if (pointers.size === pointers.add(`${expected} ${pointer}`).size) continue;
      const value = contentOf(source);
      const isAtHome = source.scope === description.scope;
      if (descriptionField(value) || standsAlone(value) || (!isAtHome && source.listed && source.scope.published))
        continue;

      const earlier = this.claims.get(source);
      if (earlier?.isAtHome && !isAtHome) continue;
      const claim =
        earlier?.isAtHome === isAtHome
          ? earlier
          : { isAtHome, dialects: new Set<Dialect>(), parts: { family, kinds: {} } as Parts };
      const { dialect } = reference.place.resource;
      claim.dialects.add(strictly(dialect));
      if ((claim.parts.kinds[pointer] ?? 'unknown') === 'unknown') claim.parts.kinds[pointer] = expected;
      this.claims.set(source, claim);
      touched.add(source);
      for (const each of referencesAt(source, pointer, dialect, partKind(family, expected, valueAt(value, pointer))))
        queue.push(each);
    }
  }

  /** A file that nothing reaches, and that is only a ref to a part, is such a part too. */
  private claimAliases(scope: Scope, touched: Set<Source>): void {
    for (const source of sourcesIn(scope)) {
      const value = contentOf(source);
      if (this.claims.has(source) || !isObject(value) || Object.keys(value).join() !== '$ref') continue;
      const target = this.targetOf(referencesAt(source, '', everyDraft())[0]!);
      const claim = target && this.claims.get(target.source);
      const name = claim?.parts.kinds[target!.pointer];
      if (!name) continue;
      this.claims.set(source, { ...claim, parts: { ...claim.parts, kinds: { '': name } } });
      touched.add(source);
    }
  }

  /** The files that a package's self-standing schemas reach, which have to go on meaning what they did to those. */
  private reachedByPlainSchemas(scope: Scope): Set<Source> {
    const reached = new Set(sourcesIn(scope).filter((source) => standsAlone(contentOf(source))));
    for (const source of reached) {
      if (descriptionField(contentOf(source)) || source.scope !== scope) continue;
      for (const reference of referencesAt(source, '', everyDraft())) {
        const target = this.targetOf(reference);
        if (target) reached.add(target.source);
      }
    }
    return reached;
  }

  private settle(source: Source, isShared: boolean): void {
    const { dialects, parts } = this.claims.get(source)!;
    const [dialect, rival] = dialects;
    const isSchemaOnly = !kindOfFile(contentOf(source), parts);
    const described = isSchemaOnly && (isShared || rival) ? undefined : { dialect: dialect!, parts };
    source.shared = described ? undefined : { dialects: [...dialects], isPlainToo: isShared };
    if (!described && !source.described) return;
    source.described = described;
    source.scope.reopen(source);
  }
}
