import path from 'node:path';
import type { Place } from '../catalog/document.js';
import { follow, missError } from '../catalog/resolve.js';
import { attempt, type Details, type Diagnostic, placed, resultOrFaults } from '../diagnostics/diagnostic.js';
import { listFiles } from '../disk/list-files.js';
import { isInstalled } from '../disk/paths.js';
import { readLeniently } from '../disk/read-file.js';
import { holdsOwnSource, isSourceName } from '../disk/source-files.js';
import { isThisTool, type Package } from '../packages/package-graph.js';
import { IMPORT_PREFIX, importsIn } from '../read/imports.js';
import type { Text } from '../read/text.js';
import { resolveUri, resolveWithoutFragment, splitFragment } from '../spec/uri.js';
import { entryPointNamed } from './named-schema.js';
import type { Project } from './project.js';

/** A `schema:` import in the project's source. */
export interface SchemaImport {
  ref: string;
  /** That of the importing file. */
  folder: string;
  /** The package that it is in, unless that is the project. */
  owner?: Package;
  text?: Text;
  typesOnly?: boolean;
  /** Whether it is no import but an id in a string, whose type Fastify's type provider may look up. */
  isMention?: boolean;
  locate(): Details;
}

const ID_IN_STRING = /(?<=['"`])(?:https?|urn|npm|tag):[^\s'"`]+(?=['"`])/g;

/** The ids of the catalog that a source file has in its strings. */
function mentionsIn({ registry }: Project, text: Text, folder: string): SchemaImport[] {
  return Array.from(text.content.matchAll(ID_IN_STRING)).flatMap(({ 0: ref, index }) => {
    const found = attempt([], () => follow(registry, ref).place);
    return found && !found.kind ? { ref, folder, isMention: true, locate: () => text.at(index) } : [];
  });
}

function importsBelow(project: Project, home: string, owner?: Package, withMentions = false): SchemaImport[] {
  const { own, dependencies } = project;
  const servesRoutes = dependencies.graph.project.dependencies.has('fastify');
  const names = listFiles(home, {
    everything: true,
    enters: (folder) => holdsOwnSource(home, folder),
    onUnreadable() {},
  });
  return names.filter(isSourceName).flatMap((name) => {
    const file = path.join(home, name);
    const text = attempt([], () => readLeniently(file, own.shown(file)));
    if (!text) return [];
    const mentions =
      withMentions && (servesRoutes || text.content.includes('$ref'))
        ? mentionsIn(project, text, path.dirname(file))
        : [];
    if (!text.content.includes(IMPORT_PREFIX)) return mentions;
    const imports = importsIn(text)
      .filter(({ specifier }) => specifier.startsWith(IMPORT_PREFIX))
      .map(({ specifier, offset, typesOnly }) => ({
        typesOnly,
        ref: specifier.slice(IMPORT_PREFIX.length),
        folder: path.dirname(file),
        owner,
        text,
        locate: () => text.at(offset),
      }));
    return [...imports, ...mentions];
  });
}

export function findImports(project: Project): SchemaImport[] {
  return importsBelow(project, project.config.home);
}

/** The packages whose source the project may compile along with its own. */
export function linkedPackages({ dependencies: { graph } }: Project): Package[] {
  return graph.all().filter((each) => each !== graph.project && !isInstalled(each.root) && !isThisTool(each.name));
}

/** The project's own imports and the ids that its source mentions, and then those of its linked packages. */
export function findImportsToType(project: Project): SchemaImport[] {
  return [
    ...importsBelow(project, project.config.home, undefined, true),
    ...linkedPackages(project).flatMap((owner) => importsBelow(project, owner.root, owner)),
  ];
}

/** The schema that an id names for the code of another package: what a ref in that package would. */
export function placeSeenBy(project: Project, owner: Package | undefined, ref: string): Place {
  const { registry, dependencies } = project;
  const scope = owner && (dependencies.scopes.get(owner) ?? dependencies.scopeFor(owner));
  const [address, fragment] = splitFragment(ref);
  const resource = scope && registry.inPackages(registry.mapped(resolveUri(address, scope.prefix), scope), { scope });
  if (!resource) return entryPointNamed(project, ref).place;
  const found = follow(registry, `#${fragment}`, resource);
  if (found.place) return found.place;
  throw missError(found);
}

/**
 * The schema that an import names. One that leads nowhere adds to `faults`, unless it wants only the type of an
 * external id.
 */
export function importedPlace(
  project: Project,
  { ref, folder, owner, typesOnly, locate }: SchemaImport,
  faults: Diagnostic[],
): Place | undefined {
  const { registry } = project;
  const found = resultOrFaults(() =>
    isRelative(ref) ? entryPointNamed(project, ref, folder).place : placeSeenBy(project, owner, ref),
  );
  if (!Array.isArray(found)) return found;
  if (!typesOnly || !registry.externalEntry(resolveWithoutFragment(ref, registry.base)))
    faults.push(...placed(found, locate));
  return undefined;
}

export const isRelative = (ref: string): boolean => /^\.\.?[/\\]/.test(ref);
