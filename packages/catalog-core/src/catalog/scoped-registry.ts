import { attempt, type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { cached, groupBy } from '../spec/collections.js';
import { descriptionField } from '../spec/description.js';
import { isSchema, type SchemaInput } from '../spec/json.js';
import type { NullableMode } from '../spec/plain-form.js';
import { isAbsolute, resolveUri, resolveWithoutFragment } from '../spec/uri.js';
import {
  type Document,
  identify,
  nameOf,
  type Origin,
  type Place,
  type Reference,
  type Resource,
  resourcesOf,
} from './document.js';
import { onlyBody } from './duplicates.js';
import { externalEntryFor } from './external.js';
import { hintForMiss } from './hints.js';
import { type Loader, Loading, redirectOf } from './loading.js';
import { applyMappings } from './mappings.js';
import { builtInMetaSchema, type MetaSchemaPending, openDocument } from './open.js';
import { type Hit, type Registry, withLookup } from './registry.js';
import type { Miss } from './resolve.js';
import type { Entry, FileAccess, Scope, Source } from './scope.js';
import { Survey, standsAlone } from './survey.js';

export interface RegistryOptions {
  dialect?: string;
  nullable?: NullableMode;
  loaders?: Loader[];
  cache?: boolean;
  strict?: boolean;
}

/** The lookup order: document, mappings, package, dependencies, other catalogs, loaders. */
export class ScopedRegistry implements Registry {
  readonly base: string;
  readonly dialect: string | undefined;
  readonly nullable: NullableMode | undefined;
  /** Knows of schemas that take no part. */
  strayHint: ((uri: string) => string | undefined) | undefined;
  private readonly loading: Loading;
  private readonly survey = new Survey(this);
  /** What the loaders have been asked for from API descriptions, and how it is to be read. */
  private readonly askedFor = new Map<string, Origin['described']>();
  private readonly opening = new Set<Source>();
  private readonly byUri = new WeakMap<Document, Map<string, Resource[]>>();

  /** @param scopes all that any package may fall back on, the project's own first */
  constructor(
    readonly own: Scope,
    readonly scopes: Scope[],
    private readonly options: RegistryOptions,
  ) {
    this.base = resolveUri(`npm:/${own.name}/`, '');
    this.dialect = options.dialect;
    this.nullable = options.nullable;
    this.loading = new Loading(options.loaders ?? [], (scope, uri, value) => this.register(scope, uri, value));
  }

  /** Adds a value in memory. It answers to its id, and to `uri` if it has that as well. */
  register(scope: Scope, uri: string | undefined, value: SchemaInput): Source {
    const redirected = redirectOf(value);
    const source: Source = {
      uri: redirected ?? uri ?? this.base,
      scope,
      dialect: this.dialect,
      nullable: this.nullable,
      read: () => value,
    };
    if (descriptionField(value)) scope.descriptions.add(source);
    else if (uri && !standsAlone(value)) source.described = this.askedFor.get(uri);
    const root = isSchema(value) ? identify(value, source) : { uri: source.uri };
    if (uri && uri !== root.uri) {
      if (this.options.strict && root.uri !== redirected && applyMappings(this.own.mappings, root.uri) !== uri) {
        throw failure('id-mismatch', `The schema registered as ${uri} has the id ${root.uri}`, {
          file: uri,
          hint: 'Register it under its id, or turn strict off to let it answer to both.',
        });
      }
      scope.add({ id: uri, source, pointer: '' });
    }
    scope.addRoot(source, root);
    return source;
  }

  begin(): void {
    if (this.options.cache === false) this.loading.forgetSynchronous();
  }

  forLoading(): Registry {
    if (this.options.cache !== false) return this;
    const asked = new Set<string>();
    return withLookup(this, (uri, written, from) => {
      const target = this.mapped(uri, (from?.origin as Source | undefined)?.scope);
      const isStale = asked.size < asked.add(target).size && this.loading.has(target);
      const answer = isStale ? this.loading.request(target) : this.loading.pending.get(target);
      return answer instanceof Promise ? answer : this.lookup(uri, written, from);
    });
  }

  open(source: Source): Document {
    if (!source.document) this.survey.before(source);
    if (source.document) return source.document;
    const read = () => openDocument(this, source.read(), source, source.dialect);
    // Looking for its meta-schema may lead back to it; what is made then has only a guess for a dialect.
    if (this.opening.has(source)) return read();
    this.opening.add(source);
    try {
      source.document = read();
    } finally {
      this.opening.delete(source);
    }
    source.scope.opened(source, source.document);
    return source.document;
  }

  /** A scope's entries, the embedded ones included. A faulty source is left to fail when it is used. */
  entriesOf(scope: Scope): Map<string, Entry[]> {
    scope.fill();
    while (scope.untried.length) {
      for (const source of scope.untried.splice(0)) {
        const faults: Diagnostic[] = [];
        if (!attempt(faults, () => this.open(source))) scope.unreadable.set(source, faults[0]!);
      }
    }
    return scope.entries;
  }

  ids(): string[] {
    const all = [...this.scopes, this.loading.scope].flatMap((scope) => [...this.entriesOf(scope).keys()]);
    return [...new Set(all)].sort();
  }

  hint(uri: string, written: string): string | undefined {
    if (this.scopes.some((scope) => this.externalEntry(uri, scope)))
      return 'It is listed under "external", but this needs the schema itself. Install it, or copy it with "schema-catalog vendor".';
    return this.strayHint?.(uri) ?? hintForMiss(this, uri, written);
  }

  /**
   * What says that an id lives elsewhere. Like mappings, a package's list holds for its own refs, and the project's for
   * all.
   */
  externalEntry(uri: string, scope?: Scope): string | undefined {
    const external = [...this.own.external, ...(scope?.external ?? [])];
    if (!external.length) return undefined;
    return (
      externalEntryFor(external, uri) ?? externalEntryFor(external, attempt([], () => this.mapped(uri, scope)) ?? uri)
    );
  }

  staysElsewhere({ value, place }: Reference): boolean {
    const uri = resolveWithoutFragment(`${value}`, place.resource.uri);
    return this.isExternal({ uri }, place) && !this.peek(uri, uri);
  }

  /** Whether a ref leads nowhere because its target lives elsewhere. */
  isExternal({ uri }: Pick<Miss, 'uri'>, from: Place): boolean {
    return uri !== undefined && this.externalEntry(uri, (from.resource.document.origin as Source).scope) !== undefined;
  }

  peek(uri: string, written: string): Resource | undefined {
    return (this.atHand(uri, written) ?? this.loaded(uri))?.resource;
  }

  lookup(uri: string, written: string, from?: Document): Hit | Promise<boolean> | undefined {
    try {
      const hit = this.atHand(uri, written, from);
      if (hit) return hit;
      const target = this.mapped(uri, (from?.origin as Source | undefined)?.scope);
      const known = this.loaded(target) ?? this.loaded(uri);
      const { dialect, kind } = from?.root ?? {};
      const family = kind?.family ?? from?.origin.described?.parts.family;
      if (dialect && family) this.askedFor.set(target, { dialect, parts: { family, kinds: {} } });
      const answer = !known && this.options.loaders?.length && this.loading.request(target);
      return answer instanceof Promise ? answer : answer ? this.loaded(target) : known;
    } catch (thrown) {
      const { pending } = thrown as MetaSchemaPending;
      if (!pending) throw thrown;
      const retry = pending.then((found) => found || Promise.reject(thrown));
      retry.catch(() => {});
      return retry;
    }
  }

  /** A package's mappings apply to its own refs, and the project's to all. */
  mapped(uri: string, scope?: Scope): string {
    return applyMappings(this.own.mappings, scope === this.own ? uri : applyMappings(scope?.mappings, uri));
  }

  /** What the loaders have supplied under a URI. */
  loaded(uri: string): Hit | undefined {
    const resource = this.inRank([this.loading.scope], uri, () => 'known');
    return resource && { resource };
  }

  private atHand(uri: string, written: string, from?: Document): Hit | undefined {
    const source = from?.origin as Source | undefined;
    const resource =
      (from && this.inDocument(from, uri)) ?? this.throughMappings(uri, source) ?? this.inPackages(uri, source);
    if (resource) return { resource };
    if (isAbsolute(written)) return undefined;
    if (!source?.scope) return this.byDeclaredId([[this.own], this.scopes], written);
    if (!source.fileUri) return undefined;
    const byPath = this.inPackages(resolveUri(written, source.fileUri), source);
    if (byPath) return { resource: byPath, fallback: 'ref-by-path' };
    const literal = this.byDeclaredId([[source.scope]], written);
    return literal && { ...literal, fallback: 'ref-by-literal-id' };
  }

  private throughMappings(uri: string, source?: Source): Resource | undefined {
    const target = this.mapped(uri, source?.scope);
    if (target === uri) return undefined;
    // What the project's own mappings name is the project's choice, whoever's ref it was.
    return this.inPackages(target, source) ?? (target === this.mapped(uri) ? this.inPackages(target) : undefined);
  }

  private inDocument(document: Document, uri: string): Resource | undefined {
    if (!document.embedded) return uri === document.root.uri ? document.root : undefined;
    const resources = cached(this.byUri, document, () => groupBy(resourcesOf(document), (each) => each.uri));
    return onlyBody(uri, resources.get(uri) ?? []);
  }

  /** Looks in the referring package, its dependencies and the other catalogs. */
  inPackages(uri: string, source?: Pick<Source, 'scope' | 'vendored' | 'known'>): Resource | undefined {
    const home = source?.scope ?? this.own;
    const accessTo = (scope: Scope) => this.accessTo(scope, source);
    let resource = this.inRank([home], uri, accessTo) ?? builtInMetaSchema(uri);
    if (resource) return resource;
    for (const rank of home === this.loading.scope ? [[this.own], ...this.own.dependencies()] : home.dependencies()) {
      resource = this.inRank(rank, uri, accessTo);
      if (resource) return resource;
    }
    return this.inRank(this.scopes, uri, accessTo);
  }

  /** A ref can name any file, but a package's refs cannot name the files of those who use it. */
  private accessTo(scope: Scope, source?: Pick<Source, 'scope' | 'vendored' | 'known'>): FileAccess {
    const home = source?.scope ?? this.own;
    if (source?.vendored || !(scope === home || home === this.own || scope.listedBy === home)) return 'known';
    return source?.known && scope === home ? 'adopt' : 'open';
  }

  sourceAt(uri: string, from: Source): Source | undefined {
    const target = this.mapped(uri, from.scope);
    for (const scope of [from.scope, ...from.scope.dependencies().flat(), ...this.scopes]) {
      scope.fill(target);
      const access = this.accessTo(scope, from) === 'known' ? 'known' : 'open';
      const source = scope.entries.get(target)?.find((entry) => !entry.pointer)?.source ?? scope.file(target, access);
      if (source) return source;
    }
    return undefined;
  }

  private inRank(scopes: Scope[], uri: string, accessTo: (scope: Scope) => FileAccess): Resource | undefined {
    const entries: Entry[] = [];
    for (const scope of scopes) {
      scope.fill(uri);
      const found = scope.entries.get(uri) ?? this.entriesOf(scope).get(uri);
      if (found && scopes.length === 1) return this.choose(found);
      const source = found ? undefined : scope.file(uri, accessTo(scope));
      entries.push(...(found ?? (source ? [{ id: uri, source, pointer: '' }] : [])));
    }
    return this.choose(entries);
  }

  private byDeclaredId(ranks: Scope[][], written: string): Hit | undefined {
    for (const scopes of ranks) {
      for (const scope of scopes) this.entriesOf(scope);
      const entries = scopes.flatMap((scope) => scope.declared.get(written) ?? []);
      if (new Set(entries.map((entry) => entry.id)).size > 1) return undefined;
      const resource = this.choose(entries);
      if (resource) return { resource };
    }
    return undefined;
  }

  /** The resource that entries of one id and rank stand for. */
  private choose(entries: Entry[]): Resource | undefined {
    const [first] = entries;
    if (!first || entries.length === 1) return first && this.resourceOf(first);
    const standalone = entries.filter((entry) => !entry.pointer);
    const rivals = standalone.length ? standalone : entries;
    const relative = first.id.startsWith('npm:') && rivals.every((entry) => entry.declaredId);
    // Relative ids never conflict across packages; from outside, such an id just names none of them.
    if (relative && new Set(rivals.map((entry) => entry.source.scope.name)).size > 1) return undefined;
    return onlyBody(
      first.id,
      rivals.map((entry) => this.resourceOf(entry)),
    );
  }

  private resourceOf({ id, source, pointer }: Entry): Resource {
    const document = this.open(source);
    const resource = pointer ? document.embedded?.get(pointer) : document.root;
    if (resource) return resource;
    throw failure(
      'stale-catalog',
      `The catalog of ${source.scope.name} lists ${id} at #${pointer}, where there is no id`,
      {
        file: nameOf(document),
        hint: 'Run "schema-catalog generate" in that package.',
      },
    );
  }
}
