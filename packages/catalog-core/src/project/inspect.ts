import { type Document, type Place, placeOf } from '../catalog/document.js';
import { isBuiltIn } from '../catalog/open.js';
import { reportDuplicates, reportFallbacks, reportMisses } from '../check/references.js';
import { attempt, type Diagnostic, error, failure, warning } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { nearest, suggest } from '../diagnostics/suggest.js';
import { entryPointAt } from '../link/entry-point.js';
import { type Reach, reach } from '../link/reach.js';
import { malformedKeywords } from '../link/shapes.js';
import type { FileSource } from '../sources/file-source.js';
import { groupBy, listOf } from '../spec/collections.js';
import { DRAFTS, metaSchemaUri } from '../spec/dialect.js';
import { namedDraft } from '../spec/infer.js';
import { isObject } from '../spec/json.js';
import { decode } from '../spec/uri.js';
import { type Project, sourcesOf } from './project.js';
import { hintForNoSchemas } from './stray-schemas.js';

/** Some schemas, all that they reach, and every fault on the way. */
export interface Inspection {
  /** The project's own documents, sorted by path. */
  own: Document[];
  /** All that was reached, but for the built-in meta-schemas. */
  documents: Document[];
  links: Reach['links'];
  excerpts: Reach['excerpts'];
  misses: Reach['misses'];
  /** The refs that lead nowhere because `external` says that their targets live elsewhere. */
  external: Reach['misses'];
  diagnostics: Diagnostic[];
}

export const sourceOf = (document: Document): FileSource => document.origin as FileSource;

/** The roots of those sources that can be read. */
export function openAll({ registry }: Pick<Project, 'registry'>, sources: FileSource[], faults: Diagnostic[]): Place[] {
  return sources.flatMap((source) => attempt(faults, () => placeOf(registry.open(source).root)) ?? []);
}

/** The schemas that a package's name, an id, or a prefix of ids stands for. */
export function select(project: Project, name: string, faults: Diagnostic[]): Place[] {
  const { registry, dependencies } = project;
  const aliased = dependencies.graph.project.dependencies.get(name);
  const scopes = project.allScopes();
  const scope = (aliased && dependencies.scopes.get(aliased)) ?? scopes.find((each) => each.name === name);
  if (scope) return openAll(project, sourcesOf(scope), faults);
  const ids = name.endsWith('/') ? registry.ids().filter((id) => id.startsWith(name)) : [];
  return (ids.length ? ids : [name]).flatMap((id) => {
    const find = (): Place => {
      const ref = project.refFor(id);
      if (ref.includes(':') || registry.peek(ref, ref)) return entryPointAt(registry, ref).place;
      throw failure('missing-package', `${name} is neither an id nor a package that has schemas`, {
        hint:
          suggest(
            name,
            scopes.map((each) => each.name),
          ) ?? 'Install it; if it has no catalog, list it under "packages".',
      });
    };
    return attempt(faults, find) ?? [];
  });
}

/** What the `expose` option adds to the project's own schemas. */
export function exposed(project: Project, faults: Diagnostic[]): Place[] {
  return listOf(project.config.expose).flatMap((name) => select(project, name, faults));
}

/** A file whose `$schema` all but names a draft was not meant as data. */
function mistypedDialect(source: FileSource): Diagnostic[] {
  const named = isObject(source.value) ? source.value.$schema : undefined;
  const bare = (uri: string) => uri.replace(/^\W*(\w+:\/*)?(www\.)?|#$/g, '');
  const meant =
    typeof named === 'string' && (nearest(bare(named), DRAFTS.map(metaSchemaUri).map(bare), 4) ?? namedDraft(named));
  if (!meant) return [];
  const uri = DRAFTS.map(metaSchemaUri).find((each, index) => bare(each) === meant || DRAFTS[index] === meant);
  return [
    warning('left-out', `This file is left out as data, since ${named} is not a known dialect`, {
      ...source.locate('/$schema'),
      hint: `Did you mean ${uri}?`,
    }),
  ];
}

/** Checks the ids and refs of the project's own schemas, of `more`, and of all that they reach. */
export function inspect(project: Project, more: (faults: Diagnostic[]) => Place[] = () => []): Inspection {
  const { registry, dependencies } = project;
  const faults: Diagnostic[] = [];
  // A package that only another's catalog lists is scanned when a ref needs it.
  for (const scope of project.visibleScopes()) scope.fill();
  // These come first, since a description among them settles how the files that it reaches are read.
  const furtherFaults: Diagnostic[] = [];
  const further = more(furtherFaults);
  const reached = reach(registry, [...openAll(project, project.ownSources(), faults), ...further], {
    known: project.knownLinks,
  });
  // Following the refs may have brought in more of the project's files.
  const sources = project.ownSources();
  const byFault = groupBy(reached.misses, ({ reference, miss }) => !registry.isExternal(miss, reference.place));
  const misses = byFault.get(true) ?? [];
  // So that a watcher notices the arrival of a file that a ref names.
  for (const { miss } of misses)
    if (miss.uri?.startsWith(project.own.prefix))
      project.inputs.add(project.own.absolute(decode(miss.uri.slice(project.own.prefix.length))));
  const diagnostics = [
    ...project.config.warnings,
    ...dependencies.faults,
    ...faults,
    ...furtherFaults,
    ...sources.flatMap(({ document, vendored }) => (document && !vendored ? malformedKeywords(document) : [])),
    ...sources.flatMap((source) => source.warnings ?? []),
    ...[...project.own.leftOut].flatMap(mistypedDialect),
    ...reportDuplicates(registry),
    ...reached.faults,
    ...reportMisses(misses),
    ...reportFallbacks(reached),
  ];
  return {
    own: sources.flatMap((source) => source.document ?? []),
    documents: reached.documents.filter((document) => !isBuiltIn(document)),
    links: reached.links,
    excerpts: reached.excerpts,
    misses,
    external: byFault.get(false) ?? [],
    diagnostics: applySeverities(project.config, diagnostics),
  };
}

/** The error for a project that has no schemas of its own. */
export function noSchemas(project: Project): Diagnostic {
  const folders = project.folders.map((folder) => project.own.shown(folder) || '.');
  return error('no-schemas', `There are no schemas in ${folders.join(', ') || 'the project'}`, {
    hint: hintForNoSchemas(project),
  });
}

/** The ids that some refs lead to and that live elsewhere, each once. */
export const externalIdsOf = (external: Reach['misses']): string[] =>
  [...new Set(external.map(({ miss }) => miss.uri!))].sort();
