import path from 'node:path';
import { type Document, identify } from '../catalog/document.js';
import type { FileAccess, Scope, Source } from '../catalog/scope.js';
import { attempt } from '../diagnostics/diagnostic.js';
import { isFile, isSpeltAsOnDisk } from '../disk/paths.js';
import { isCodeSchema } from '../disk/schema-files.js';
import type { Reading } from '../read/catalog-file.js';
import { cached } from '../spec/collections.js';
import { descriptionField } from '../spec/description.js';
import { compareText, isSchema } from '../spec/json.js';
import { decode, isAbsolute, resolveUri, splitFragment } from '../spec/uri.js';
import { FileSource } from './file-source.js';
import { PackageFolder } from './package-folder.js';

/** Searching a catalog this many times costs about as much as taking it all in. */
const SELECTIVE_LOOKUPS = 100;

/** The schemas of a package on disk. */
export class PackageScope extends PackageFolder {
  readonly files = new Map<string, FileSource>();
  /** Example documents that were found among the schemas. */
  readonly leftOut = new Set<FileSource>();
  /** Those of them that have a plain `id`, by which a ref may yet name them. */
  readonly leftOutById = new Map<string, FileSource>();
  /** The folders that were scanned. */
  readonly folders: string[] = [];
  /** The groups of a catalog that are not among the entries yet. */
  readonly waiting = new Set<{ schemas: { id: string }[]; add(): void }>();
  /** What remains to be done before the entries can be read. */
  readonly tasks: (() => void)[] = [];
  /** For the files that refs bring in. */
  defaults: Reading = {};
  ranks: () => PackageScope[][] = () => [];
  /** The ids that the waiting groups have been searched for. */
  private readonly searched = new Set<string>();
  private inOrder: FileSource[] = [];

  source(inPackage: string): FileSource {
    return cached(this.files, inPackage.normalize(), () => new FileSource(this, inPackage));
  }

  /** All files, by path. */
  sorted(): FileSource[] {
    if (this.inOrder.length < this.files.size)
      this.inOrder = [...this.files.values()].sort((left, right) => compareText(left.path, right.path));
    return this.inOrder;
  }

  /** Adds a file as a schema. One that cannot be read is added all the same, to fail when it is used. */
  adopt(source: FileSource, knownId?: string): void {
    source.known = true;
    this.leftOut.delete(source);
    const value = knownId === undefined ? attempt([], () => source.read()) : { $id: knownId };
    if (descriptionField(value)) this.descriptions.add(source);
    this.addRoot(source, identify(isSchema(value) ? value : {}, source));
    if (source.document) this.opened(source, source.document);
  }

  override fill(id?: string): void {
    // A program that looks up a few ids need not pay for all of a large catalog.
    const isSelective = id !== undefined && this.searched.size < SELECTIVE_LOOKUPS;
    for (const group of isSelective && this.searched.size === this.searched.add(id).size ? [] : this.waiting) {
      if (isSelective && !group.schemas.some((entry) => entry.id === id)) continue;
      this.waiting.delete(group);
      group.add();
    }
    while (this.tasks.length) this.tasks.shift()?.();
  }

  override dependencies(): Scope[][] {
    return this.ranks();
  }

  /** A file that a ref names is a schema, whatever it looks like, and so it has to be among the ids. */
  override opened(source: Source, document: Document): boolean {
    if (!super.opened(source, document)) return false;
    for (const { place, value } of source instanceof FileSource ? document.references : []) {
      const [written] = typeof value === 'string' ? splitFragment(value) : [];
      if (!written || (!this.leftOutById.size && isAbsolute(written) && !written.startsWith('npm:'))) continue;
      const uri = resolveUri(written, place.resource.uri);
      if (this.entries.has(uri)) continue;
      const named = this.leftOutById.get(uri);
      if (named) this.adopt(named);
      else this.file(uri, 'adopt');
    }
    return true;
  }

  /** The answer is the same on any system, or a ref would work on one and fail on another. */
  private hasFile(inPackage: string): boolean {
    const file = this.absolute(inPackage);
    return (
      isFile(file) && !(path.sep === '\\' && inPackage.includes('\\')) && isSpeltAsOnDisk(this.startOf(inPackage), file)
    );
  }

  override file(uri: string, access: FileAccess): FileSource | undefined {
    if (!uri.startsWith('npm:')) return undefined;
    const prefix = [this.prefix, this.keyPrefix].find((each) => uri.startsWith(each));
    if (!prefix) return undefined;
    this.fill();
    const inPackage = decode(uri.slice(prefix.length));
    const existing = this.files.get(inPackage.normalize());
    if (existing?.known) return existing;
    const allowed =
      access !== 'known' && !/(^|[/\\])(\.\.|node_modules)([/\\]|$)/.test(inPackage) && !isCodeSchema(inPackage);
    if (!allowed || !(existing || this.hasFile(inPackage))) return undefined;
    const source = this.source(inPackage);
    source.dialect ??= this.defaults.dialect;
    source.nullable ??= this.defaults.nullable;
    if (access === 'adopt') this.adopt(source);
    return source;
  }
}
