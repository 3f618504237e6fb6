import path from 'node:path';
import { type Place, placeOf, uriOf } from '../catalog/document.js';
import type { ModulesConfig } from '../config/options.js';
import { validatorSetup } from '../config/validator-setup.js';
import { attempt, type Diagnostic, error, isError, throwOnError } from '../diagnostics/diagnostic.js';
import { manifestFolderAround } from '../disk/manifests.js';
import { parseFile } from '../disk/read-file.js';
import { withClusters } from '../emit/folder/clusters.js';
import { folderDeclarations } from '../emit/folder/declarations.js';
import { type Flavour, type FolderEntry, scriptOf, withHeader } from '../emit/folder/layout.js';
import { FolderScripts, LIBRARIES } from '../emit/folder/scripts.js';
import type { ModuleSystem } from '../emit/module-text.js';
import { Linker } from '../link/linker.js';
import { exposed, inspect, noSchemas, sourceOf } from '../project/inspect.js';
import { entryPointNamed } from '../project/named-schema.js';
import type { Project } from '../project/project.js';
import { type NamedPlace, placesIn } from '../project/public-places.js';
import { assertRoom } from '../read/heap.js';
import { compareText } from '../spec/json.js';
import { valueAt } from '../spec/pointer.js';
import { moduleNameOf, pathClashes, sharedPaths } from './module-paths.js';
import { prebuiltModule } from './prebuilt-modules.js';
import { withImportsBundled } from './standalone-validator.js';

/** The module systems to write, each with its endings in the package that a folder lies in. */
export function flavoursIn(folder: string, wanted: ModulesConfig['module']): Flavour[] {
  const home = manifestFolderAround(folder);
  const manifest = home && path.join(home, 'package.json');
  const native: ModuleSystem =
    manifest && valueAt(parseFile(manifest, manifest).value, '/type') === 'module' ? 'esm' : 'cjs';
  const systems: ModuleSystem[] = wanted === 'both' ? ['esm', 'cjs'] : [wanted ?? native];
  return systems.map((system) => ({ system, letter: system === native ? '' : system === 'esm' ? 'm' : 'c' }));
}

/** The schemas that get a module: those that are named, or else the project's own and what it exposes. */
function chosenPlaces(project: Project, refs: string[], faults: Diagnostic[]): NamedPlace[] {
  const roots = refs.length
    ? refs.flatMap((ref) => attempt(faults, () => entryPointNamed(project, ref).place) ?? [])
    : ownAndExposed(project, faults);
  const places = roots.flatMap((place) =>
    place.pointer ? { place, namedAs: place } : placesIn(project, place.resource.document),
  );
  // A description's names for the members of a collection come before the collection's own.
  const renamed = new Set(places.flatMap(({ place, namedAs }) => (place === namedAs ? [] : uriOf(place))));
  if (!places.length && !faults.some(isError))
    faults.push(
      error('no-schemas', 'There is no named schema to compile', {
        hint: 'Put schemas under components.schemas, or name one by its pointer.',
      }),
    );
  return places.filter(({ place, namedAs }) => place !== namedAs || !renamed.has(uriOf(place)));
}

function ownAndExposed(project: Project, faults: Diagnostic[]): Place[] {
  let others: Place[] = [];
  const { own, diagnostics } = inspect(project, (more) => {
    others = exposed(project, more);
    return others;
  });
  const written = own.filter((document) => !sourceOf(document).vendored);
  const roots = [...written.map((document) => placeOf(document.root)), ...others];
  faults.push(...diagnostics, ...(roots.length || diagnostics.length ? [] : [noSchemas(project)]));
  return roots;
}

function entriesFor(project: Project, refs: string[], faults: Diagnostic[]): FolderEntry[] {
  const places = chosenPlaces(project, refs, faults);
  throwOnError(faults);
  assertRoom(
    places.length * BYTES_PER_MODULE,
    `Compiling ${places.length} modules`,
    undefined,
    'Name the refs to compile',
  );
  const linker = new Linker(project.registry, { payload: project.config.validator?.payload });
  const linked = places.flatMap(
    ({ place, namedAs }) => attempt(faults, () => [[linker.link(place), namedAs] as const]) ?? [],
  );
  const entries = Array.from(new Map(linked), ([node, namedAs]) => ({ node, ...moduleNameOf(project, namedAs) }));
  throwOnError([...faults, ...pathClashes(entries)]);
  return entries.sort((left, right) => compareText(left.path, right.path));
}

/** About what the code and the types of a small schema take while they are being made. */
const BYTES_PER_MODULE = 25_000;

export interface ModuleFolder {
  /** How many modules there are to import. */
  modules: number;
  /** By their paths in the folder. */
  files: Map<string, string>;
  diagnostics: Diagnostic[];
}

/** Validators and types as files that import nothing from outside their folder. */
export async function moduleFolder(project: Project, refs: string[], flavours: Flavour[]): Promise<ModuleFolder> {
  const setup = await validatorSetup(project);
  const diagnostics: Diagnostic[] = [];
  const entries = entriesFor(project, refs, diagnostics);
  const homeOf = sharedPaths(project);
  const scripts = new FolderScripts(
    project.registry,
    setup.settings,
    entries,
    withClusters(
      entries.map(({ node }) => node),
      homeOf,
    ),
  );
  const files = new Map([
    ...flavours.flatMap((flavour) => scripts.texts(flavour)),
    ...folderDeclarations(entries, homeOf, flavours, { closedTypes: project.config.closedTypes }),
  ]);
  for (const library of scripts.libraries()) {
    for (const flavour of flavours) {
      const text =
        library === 'custom'
          ? await withImportsBundled(setup.customModule, flavour.system, setup, project.config)
          : prebuiltModule(library, flavour.system);
      files.set(scriptOf(`${LIBRARIES}/${library}`, flavour), withHeader(text));
    }
  }
  return { modules: entries.length, files, diagnostics };
}
