import path from 'node:path';
import type { Document, Origin } from '../catalog/document.js';
import type { Source } from '../catalog/scope.js';
import { attempt, type Details, type Diagnostic } from '../diagnostics/diagnostic.js';
import { isInside, realPath } from '../disk/paths.js';
import { type readLeniently, readText } from '../disk/read-file.js';
import { parse } from '../read/parse.js';
import type { Parsed, Text } from '../read/text.js';
import type { NullableMode } from '../spec/plain-form.js';
import { decode, encodePath, isAbsolute } from '../spec/uri.js';
import type { PackageFolder } from './package-folder.js';

const LARGE_NUMBER = /(?<=(?:[:,[]|- )\s{0,200})-?[1-9](?:\d{15,}|\d*(?:\.\d+)?[eE]\+?\d+)(?=\s*(?:[,\]}#]|$))/gm;

/** A schema file of a package. */
export class FileSource implements Source {
  /** The id that a catalog lists it under. */
  listedAs: string | undefined;
  /** Whether the scope has entries for it. */
  known = false;
  dialect: string | undefined;
  nullable: NullableMode | undefined;
  described: Origin['described'];
  shared: Origin['shared'];
  vendored = false;
  /** Its folder's path under the schema folder. */
  group: string | undefined;
  /** The same, as the catalog that lists it has it. */
  listedGroup: string | undefined;
  /** For a schema written in code: the file that exports it, and where its JSON is to be published. */
  generated: { from: string; path: string } | undefined;
  value: unknown;
  /** About what the file has and `value` lacks. */
  warnings: Diagnostic[] | undefined;
  document: Document | undefined;
  private parsed: Parsed | undefined;
  private ownUri: string | undefined;

  /** @param path in the package, with forward slashes */
  constructor(
    readonly scope: PackageFolder,
    readonly path: string,
  ) {}

  get fileUri(): string {
    this.ownUri ??= this.scope.prefix + encodePath(this.path.normalize());
    return this.ownUri;
  }

  get uri(): string {
    return this.listedAs ?? this.fileUri;
  }

  get listed(): boolean {
    return this.listedAs !== undefined;
  }

  get absolute(): string {
    return this.generated?.from ?? this.scope.absolute(this.path);
  }

  get file(): string {
    return this.scope.shown(this.absolute);
  }

  text(read: typeof readLeniently = readText): Text {
    const { absolute, scope } = this;
    if (scope.confined && (this.path.startsWith('../') || !isInside(scope.root, realPath(absolute))))
      throw scope.outside(this.path, { file: this.file });
    return read(absolute, scope.shown(absolute));
  }

  read(): unknown {
    if (this.value === undefined) ({ value: this.value, warnings: this.warnings } = parse(this.text()));
    return this.value;
  }

  /** The text is not kept, since positions are rarely needed. */
  locate(pointer: string, key?: boolean): Details {
    if (!this.generated) this.parsed ??= attempt([], () => parse(this.text()));
    return this.parsed?.locate(pointer, key) ?? {};
  }

  textBeside(relative: string): string | undefined {
    const inPackage = path.posix.join(path.posix.dirname(this.path), decode(relative));
    const isAllowed =
      !this.vendored && !isAbsolute(relative) && !/(^|[/\\])(\.[^/\\]*|node_modules)([/\\]|$)/.test(inPackage);
    return isAllowed ? attempt([], () => new FileSource(this.scope, inPackage).text().content) : undefined;
  }

  spellings(number: number): string[] {
    const { content = '' } = (this.generated ? undefined : attempt([], () => this.text())) ?? {};
    return content.match(LARGE_NUMBER)?.filter((digits) => Number(digits) === number) ?? [];
  }

  /** Forgets what was read, after the file has changed. */
  reset(): void {
    this.value = this.document = this.parsed = undefined;
  }
}
