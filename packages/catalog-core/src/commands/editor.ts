import path from 'node:path';
import { placeOf, resourcesOf } from '../catalog/document.js';
import type { ProjectOptions } from '../config/options.js';
import { attempt, type Diagnostic, distinct, failure, throwOnError } from '../diagnostics/diagnostic.js';
import { JsonEditor } from '../disk/edit-json.js';
import { inspect, openAll, select } from '../project/inspect.js';
import { Project, sourcesOf } from '../project/project.js';
import { equal, isObject } from '../spec/json.js';
import { pointerBundle } from '../transform/pointer-bundle.js';
import { objectForm } from '../transform/translate.js';

const SETTING = 'json.schemas';
/** Tells the entries that are ours to replace from the user's own. */
const MARK = 'Written by "schema-catalog editor", which replaces it.';

const isOurs = (entry: unknown): boolean => isObject(entry) && isObject(entry.schema) && entry.schema.$comment === MARK;

/**
 * Gives VS Code the schemas, inline and with `#/…` refs only, since its language service resolves neither
 * embedded ids nor ids to files.
 * @param names packages, ids or prefixes; without any, all schemas
 */
export async function editor(
  options: ProjectOptions,
  names: string[],
): Promise<{ file: string; schemas: number; changed: boolean; diagnostics: Diagnostic[] }> {
  const project = await Project.open(options);
  const { registry, config } = project;
  const { diagnostics } = inspect(project);
  const skipped: Diagnostic[] = [];
  const visible = project.visibleScopes();
  const places = names.length
    ? names.flatMap((name) => select(project, name, diagnostics))
    : openAll(project, visible.flatMap(sourcesOf), skipped);
  throwOnError(diagnostics);

  const target = path.join(config.home, '.vscode', 'settings.json');
  const file = project.own.shown(target);
  const settings = new JsonEditor(target, file);
  const current = settings.read()[SETTING] ?? [];
  if (!Array.isArray(current)) throw failure('invalid-config', `"${SETTING}" must be a list`, { file });

  const ids = new Set(places.flatMap((place) => resourcesOf(place.resource.document).map((resource) => resource.uri)));
  const entries = [...ids].sort().flatMap((url) => {
    const bundled = attempt(skipped, () => {
      const resource = registry.peek(url, url);
      return resource && pointerBundle({ registry, place: placeOf(resource) });
    });
    if (bundled === undefined) return [];
    return { url, schema: { ...(isObject(bundled) ? bundled : objectForm(bundled)), $comment: MARK } };
  });

  // Only the schema of an entry is ours; the user may have added `fileMatch`, or a comment.
  const indexes = new Map(
    current.flatMap((entry, index) => (isOurs(entry) ? [[entry.url as string, index] as const] : [])),
  );
  for (const { url, schema } of entries) {
    const index = indexes.get(url);
    if (index !== undefined && !equal(current[index].schema, schema)) settings.set([SETTING, index, 'schema'], schema);
  }
  if (entries.length && !settings.read()[SETTING]) settings.set([SETTING], []);
  const isGone = (url: string) => !ids.has(url) && !attempt([], () => registry.peek(url, url));
  settings.remove(
    [SETTING],
    [...indexes].flatMap(([url, index]) => (isGone(url) ? index : [])),
  );
  settings.append(
    [SETTING],
    entries.filter(({ url }) => !indexes.has(url)),
  );
  const warnings = distinct(skipped).map((each): Diagnostic => ({ ...each, severity: 'warning' }));
  return { file, schemas: entries.length, changed: settings.save(), diagnostics: [...diagnostics, ...warnings] };
}
