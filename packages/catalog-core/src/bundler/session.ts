import path from 'node:path';
import type { ProjectOptions } from '../config/options.js';
import { type ValidatorSetup, validatorSetup } from '../config/validator-setup.js';
import { attempt, CatalogError, type Diagnostic, isError, placed } from '../diagnostics/diagnostic.js';
import { packageAround } from '../disk/manifests.js';
import { isFile, isInside, isInstalled, realPath, relativeTo } from '../disk/paths.js';
import { keyOf, type ModuleKey, specifierFor, USER_MODULE } from '../emit/specifiers.js';
import { typesFile, typesText } from '../output/declaration-file.js';
import { writeGenerated } from '../output/overwriting.js';
import { exposed, type Inspection, inspect } from '../project/inspect.js';
import { Project } from '../project/project.js';
import { findImportsToType, isRelative, type SchemaImport } from '../project/schema-imports.js';
import { IMPORT_PREFIX } from '../read/imports.js';
import { cached } from '../spec/collections.js';
import { type Inputs, inputsOf, stampsOf } from '../watch/inputs.js';
import { LiveProject } from '../watch/live-project.js';
import { Watcher } from '../watch/watcher.js';
import { type Assets, assetsOf } from './assets.js';
import { Modules } from './modules.js';
import { CATALOG_MODULE } from './our-specifiers.js';

/** A module that the bundler has to load again. */
export interface StaleModule {
  id: string;
  /** Whether it was an error the last time. */
  failed: boolean;
}

interface State {
  project: Project;
  inspection: Inspection;
  modules: Modules;
  texts: Map<string, string | CatalogError>;
}

/** All that a plugin needs for one compiler or dev server. Sessions share nothing. */
export class BuildSession {
  /** The folders that the bundler writes to, which are neither scanned nor watched. */
  outputFolders: string[] = [];
  readonly cwd: string;
  private readonly live: LiveProject;
  private setup: ValidatorSetup | undefined;
  private state: State | undefined;
  private typeFaults: Diagnostic[] = [];
  private imports: SchemaImport[] | undefined;
  /** What the bundler was last given for each module; nothing if that was an error. */
  private readonly served = new Map<string, string | undefined>();
  private readonly packages = new Map<string, string>();
  private readonly root: string;
  private readonly importers = new Map<string, string>();
  private watcher: Watcher | undefined;
  private updating: Promise<unknown> = Promise.resolve();
  /** Whether the session outlasts edits to the source. */
  private isLive = false;
  private stamps: string | undefined;
  private startedAt = 0;

  constructor(options: ProjectOptions, root: string) {
    const { cwd = '.' } = options;
    this.root = realPath(root);
    this.cwd = realPath(path.resolve(root, `${cwd}`));
    // One that is no path is left for the check of the options to refuse.
    const rooted = typeof cwd === 'string' && cwd ? { ...options, cwd: this.cwd } : options;
    const ignored = () => this.outputFolders.map(realPath);
    this.live = new LiveProject(async (inputs) => {
      const project = await Project.open(rooted, { inputs, ignored: ignored() });
      this.setup = await validatorSetup(project);
      return project;
    }, ignored);
  }

  get diagnostics(): Diagnostic[] {
    return this.state ? [...this.state.inspection.diagnostics, ...this.typeFaults] : this.live.faults;
  }

  /** Reads the project, or the files that changed, and returns the modules that are now different. */
  refresh(changed?: string[]): Promise<StaleModule[]> {
    const done = this.updating.then(() => this.update(changed));
    this.updating = done.catch(() => {});
    return done;
  }

  /** Resolves when no refresh is under way. */
  async settled(): Promise<void> {
    await this.updating;
  }

  private async update(changed?: string[]): Promise<StaleModule[]> {
    this.startedAt = Date.now();
    this.stamps = undefined;
    if (!(await this.live.update(changed))) this.imports = undefined;
    const { project } = this.live;
    const inspection = project && inspect(project, (faults) => exposed(project, faults));
    this.state = project &&
      inspection && { project, inspection, modules: new Modules(project, inspection, this.setup!), texts: new Map() };
    this.writeTypes();
    const stale = [...this.served]
      .filter(([id, text]) => text === undefined || text !== this.generate(id))
      .map(([id, text]) => ({ id, failed: text === undefined }));
    for (const { id } of stale) this.served.delete(id);
    await this.watcher?.watch(this.live.watched(), this.startedAt);
    return stale;
  }

  private writeTypes(): void {
    this.typeFaults = [];
    if (!this.state || this.state.project.config.types === false || this.diagnostics.some(isError)) return;
    const { project, inspection } = this.state;
    this.imports ??= findImportsToType(project);
    const file = typesFile(project);
    const isTyped = ['tsconfig.json', 'jsconfig.json'].some((name) => isFile(path.join(project.config.home, name)));
    const wanted =
      this.imports.some((each) => !each.isMention) ||
      project.config.types ||
      isFile(file) ||
      (isTyped && inspection.documents.length);
    if (!wanted) return;
    const faults: Diagnostic[] = [];
    const untyped: Diagnostic[] = [];
    attempt(faults, () => writeGenerated(project, file, typesText(project, inspection, this.imports!, untyped)));
    // Whatever else cannot be typed cannot be compiled either, and is reported if it is imported.
    faults.push(...untyped.filter(({ code }) => code === 'duplicate-id'));
    this.typeFaults = faults.map((fault) => ({ ...fault, severity: 'warning' }));
  }

  /** The id of the virtual module that a specifier names, or the path of a real file. Nothing if it is not ours. */
  resolve(specifier: string, importer: string | undefined): string | undefined {
    if (specifier === CATALOG_MODULE) return specifierFor(['catalog']);
    if (specifier === USER_MODULE) return this.state?.project.config.validator?.module;
    if (!specifier.startsWith(IMPORT_PREFIX)) return keyOf(specifier) && specifier;
    const ref = specifier.slice(IMPORT_PREFIX.length);
    const file = importer && path.isAbsolute(importer) ? importer.replace(/\?[^/\\]*$/, '') : undefined;
    const folder = file ? realPath(path.dirname(file)) : this.cwd;
    if (this.isLive && this.imports && !this.imports.some((each) => each.ref === ref) && file && !isInstalled(file)) {
      const root = this.otherPackageAround(folder);
      const owner = root ? this.state?.project.dependencies.graph.at(root) : undefined;
      this.imports.push({ ref, folder, owner, locate: () => ({}) });
      this.writeTypes();
    }
    const id = specifierFor(this.keyFor(ref, folder));
    if (file) this.importers.set(id, file);
    return id;
  }

  private keyFor(ref: string, folder: string): ModuleKey {
    const root = this.otherPackageAround(folder);
    const owner = root && relativeTo(this.cwd, root);
    return isRelative(ref)
      ? ['file', `./${path.posix.join(relativeTo(this.cwd, folder), ref)}`, owner]
      : ['id', ref, owner];
  }

  /** The package that a folder lies in, unless the project or the bundler's root does too. */
  private otherPackageAround(folder: string): string | undefined {
    const root = cached(this.packages, folder, () => packageAround(folder) ?? '');
    return root && !isInside(root, this.cwd) && !isInside(root, this.root) ? root : undefined;
  }

  isVirtual(id: string): boolean {
    return keyOf(id) !== undefined;
  }

  private generate(id: string): string | CatalogError {
    const { state } = this;
    if (!state) return new CatalogError(this.live.faults);
    return cached(state.texts, id, () => {
      const faults: Diagnostic[] = [];
      return attempt(faults, () => state.modules.text(keyOf(id)!)) ?? new CatalogError(faults);
    });
  }

  /** The text of a virtual module. Throws a `CatalogError` if its schemas are faulty. */
  load(id: string): string {
    const text = this.generate(id);
    this.served.set(id, typeof text === 'string' ? text : undefined);
    const [kind, , owner] = keyOf(id) ?? [];
    // It may have brought in a file from outside the schema folders, or another package's config.
    if (kind === 'file' || owner)
      this.updating = this.updating.then(() => this.watcher?.watch(this.live.watched(), this.startedAt));
    if (typeof text === 'string') return text;
    const importer = this.importers.get(id);
    // A ref that leads nowhere has no place but the import.
    throw new CatalogError(
      placed(text.diagnostics, () => (importer && this.state ? { file: relativeTo(this.cwd, importer) } : {})),
    );
  }

  /** The catalog and its files, for a build that has no errors. */
  assets({ library }: { library: boolean }): Assets {
    if (!this.state || this.diagnostics.some(isError)) return { files: new Map(), diagnostics: [] };
    return assetsOf(this.state.project, this.state.inspection, this.outputFolders, library);
  }

  /** Keeps up with the files from now on. Call it before the first `refresh`. */
  watch(onUpdate: (stale: StaleModule[]) => void | Promise<void>, onError: (thrown: unknown) => void): void {
    this.isLive = true;
    this.watcher ??= new Watcher(async (files) => onUpdate(await this.refresh(files)), onError);
  }

  /** What the modules depend on, for a host that has to watch by itself. */
  inputs(): Inputs {
    return inputsOf(this.live.watched());
  }

  /** Grows when loading a module has brought in a further file. It is far cheaper to ask for than `inputs`. */
  inputCount(): number {
    const project = this.state?.project;
    return project ? project.allScopes().reduce((sum, scope) => sum + scope.files.size, project.inputs.size) : 0;
  }

  /** For a host that calls now and then, and tells nothing of changes: refreshes if any input is not as it was. */
  async refreshIfChanged(): Promise<void> {
    await this.settled();
    const now = this.startedAt ? stampsOf(this.inputs(), this.startedAt) : undefined;
    this.stamps ??= now;
    this.isLive = true;
    if (now !== undefined && now === this.stamps) return;
    await this.refresh();
    this.stamps = stampsOf(this.inputs(), this.startedAt);
  }

  async close(): Promise<void> {
    const { watcher } = this;
    this.watcher = undefined;
    await watcher?.close();
  }
}
