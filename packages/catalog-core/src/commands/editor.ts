import { type Place, placeOf, resourcesOf, uriOf } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import type { ProjectOptions } from '../config/options.js';
import type { DataRule } from '../config/resolve-config.js';
import { attempt, type Diagnostic, distinct, placed, resultOrFaults, throwOnError } from '../diagnostics/diagnostic.js';
import { splitGlob } from '../disk/globs.js';
import { relativeTo } from '../disk/paths.js';
import type { LinkOptions } from '../link/linker.js';
import { identifierFrom, wordsFor } from '../link/names.js';
import { type Association, EditorSettings } from '../output/editor-settings.js';
import { inspect, noSchemas, openAll, select } from '../project/inspect.js';
import { entryPointNamed } from '../project/named-schema.js';
import { Project, sourcesOf } from '../project/project.js';
import { type DataFormat, formatByName } from '../read/data-formats.js';
import { cached, uniqueNames } from '../spec/collections.js';
import { isObject } from '../spec/json.js';
import { linkedSchemas } from '../transform/linked-schemas.js';
import { pointerBundle } from '../transform/pointer-bundle.js';
import { objectForm } from '../transform/translate.js';

/** One schema of the `data` option. */
interface DataSchema {
  place: Place;
  globs: string[];
}

/** A glob as editors take it. They have no escapes, so a bracket in a name becomes a class, or any character. */
function globForEditors(home: string, { folder, glob }: DataRule): string {
  const parts = splitGlob(folder, glob);
  const start = relativeTo(home, parts.folder).replaceAll('[', '[[]').replace(/[{}]/g, '?');
  return `${start && `${start}/`}${parts.rest.replace(/\\./g, '?')}`;
}

/** By the URL that each has in the settings. */
function dataSchemas(project: Project, faults: Diagnostic[]): Map<string, DataSchema> {
  const schemas = new Map<string, DataSchema>();
  for (const rule of project.config.data) {
    const found = resultOrFaults(() => entryPointNamed(project, rule.ref, rule.folder).place);
    if (Array.isArray(found)) faults.push(...placed(found, rule.locate));
    else {
      const url = uriOf(found).replace('#', '?');
      cached(schemas, url, (): DataSchema => ({ place: found, globs: [] })).globs.push(
        globForEditors(project.config.home, rule),
      );
    }
  }
  return schemas;
}

/** The globs that may match a file of a format, going by their endings. */
const globsFor = (format: DataFormat, globs: string[] = []): string[] =>
  globs.filter((glob) => (formatByName(glob) ?? format) === format);

/** A schema that stands alone for each that YAML files use, by a name for its file. */
function forYaml(
  registry: Registry,
  data: Iterable<DataSchema>,
  options: LinkOptions,
  faults: Diagnostic[],
): Map<string, Association> {
  const unique = uniqueNames('-');
  const associations = new Map<string, Association>();
  for (const { place, globs: all } of data) {
    const globs = globsFor('yaml', all);
    const schema = globs.length
      ? attempt(faults, () => pointerBundle({ registry, place }, { ...options, mergesRefs: true }))
      : undefined;
    if (schema !== undefined)
      associations.set(unique(identifierFrom(wordsFor(place)).toLowerCase() || 'schema'), {
        schema: isObject(schema) ? schema : objectForm(schema),
        globs,
      });
  }
  return associations;
}

/**
 * Gives VS Code the schemas, and tells it which data files each is for.
 * @param names packages, ids or prefixes; without any, all schemas
 */
export async function editor(
  options: ProjectOptions,
  names: string[],
): Promise<{ file: string; schemas: number; changed: boolean; diagnostics: Diagnostic[] }> {
  const project = await Project.open(options);
  const { registry } = project;
  const { diagnostics } = inspect(project);
  const skipped: Diagnostic[] = [];
  const places = names.length
    ? names.flatMap((name) => select(project, name, diagnostics))
    : openAll(project, project.visibleScopes().flatMap(sourcesOf), skipped);
  const data = dataSchemas(project, diagnostics);
  throwOnError(diagnostics);

  // Entries point into one another, so those of earlier runs are written anew too.
  const settings = new EditorSettings(project);
  const ids = places.flatMap((place) => resourcesOf(place.resource.document).map((resource) => resource.uri));
  const wanted = new Map<string, Place>();
  for (const id of [...new Set([...ids, ...settings.urls()])].sort()) {
    const resource = attempt(skipped, () => registry.peek(id, id));
    if (resource && !resource.kind) wanted.set(id, placeOf(resource));
  }
  for (const [url, { place }] of data) wanted.set(url, place);

  const linking: LinkOptions = { standsIn: (miss, from) => registry.isExternal(miss, from) };
  const schemas = linkedSchemas(registry, wanted, linking, skipped);
  const associations = [...schemas].map(([url, schema]): [string, Association] => [
    url,
    { schema, globs: globsFor('json', data.get(url)?.globs) },
  ]);
  settings.setJson(new Map(associations), (url) => wanted.has(url));
  settings.setYaml(forYaml(registry, data.values(), linking, skipped));
  const warnings = [...skipped, ...(wanted.size ? [] : [noSchemas(project)])].map(
    (each): Diagnostic => ({ ...each, severity: 'warning' }),
  );
  return {
    file: settings.shown,
    schemas: schemas.size,
    changed: settings.save(),
    diagnostics: distinct([...diagnostics, ...warnings]),
  };
}
