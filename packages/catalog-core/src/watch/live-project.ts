import path from 'node:path';
import { type Document, resourcesOf } from '../catalog/document.js';
import { attempt, CatalogError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { isInside, isInstalled } from '../disk/paths.js';
import type { Project } from '../project/project.js';
import { CATALOG_NAME } from '../read/catalog-file.js';
import { isSchemaFile } from '../read/classify.js';
import { listOf } from '../spec/collections.js';
import { descriptionField } from '../spec/description.js';
import { equal, type SchemaObject } from '../spec/json.js';
import { splitFragment } from '../spec/uri.js';
import type { Watched } from './watched.js';

/** All that decides what a document is found by, and which others it brings in. */
function outline(document: Document): unknown {
  const resources = resourcesOf(document).map(({ uri, pointer, declaredId, dialect, schema }) => {
    const { $schema, $vocabulary } = schema as SchemaObject;
    return [uri, pointer, declaredId, dialect.draft, $schema, $vocabulary];
  });
  const addresses = document.references.map(
    ({ value, place }) => `${place.resource.uri} ${splitFragment(`${value}`)[0]}`,
  );
  return [resources, [...new Set(addresses.filter((address) => !address.endsWith(' ')))].sort()];
}

/** Reads one edited schema again. It tells whether that was enough; if not, the project has to be opened anew. */
function reread(project: Project, file: string): boolean {
  const { own, registry } = project;
  const source =
    isInside(own.root, file) && !project.inputs.has(file) ? own.files.get(own.pathOf(file).normalize()) : undefined;
  const before = source?.document;
  // What a description's refs take other files for is settled when the project is opened.
  if (!source || !before || before.root.kind || source.described || source.shared) return false;
  source.reset();
  const after = attempt(
    [],
    () => isSchemaFile(source.read()) === true && !descriptionField(source.value) && registry.open(source),
  );
  return Boolean(after) && equal(outline(before), outline(after as Document));
}

/** A project that is kept up with its files, through broken states too. */
export class LiveProject {
  /** Nothing while `faults` keep it from opening. */
  project: Project | undefined;
  faults: Diagnostic[] = [];
  private inputs = new Set<string>();
  private last: Watched | undefined;

  constructor(
    private readonly open: (inputs: Set<string>) => Promise<Project>,
    /** Folders that outputs go to. */
    private readonly ignored: () => string[],
  ) {}

  /** Returns whether only bodies changed, so that the ids and their files are as they were. */
  async update(changed: string[] = []): Promise<boolean> {
    const { project } = this;
    if (project && changed.length && changed.every((file) => reread(project, file))) return true;
    this.inputs = new Set();
    try {
      this.project = await this.open(this.inputs);
      this.project.knownLinks = new WeakMap();
      this.faults = [];
    } catch (thrown) {
      if (!(thrown instanceof CatalogError)) throw thrown;
      this.project = undefined;
      this.faults = thrown.diagnostics;
    }
    return false;
  }

  watched(): Watched {
    const { project, inputs, last } = this;
    if (!project)
      return {
        files: new Set([...inputs, ...(last?.files ?? [])]),
        folders: last?.folders ?? [],
        ignored: this.ignored(),
      };
    const linked = project.allScopes().filter((scope) => !scope.confined || !isInstalled(scope.root));
    const folders = [...new Set([...project.folders, ...linked.flatMap((scope) => scope.folders)])];
    const files = new Set(inputs);
    for (const scope of linked) {
      for (const source of scope.files.values()) if (source.group === undefined) files.add(source.absolute);
    }
    const { out, modules } = project.config;
    this.last = {
      files,
      folders,
      ignored: [...this.ignored(), ...listOf(modules?.outDir), out, path.join(path.dirname(out), CATALOG_NAME)],
    };
    return this.last;
  }
}
