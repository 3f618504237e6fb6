import { type EntryPoint, entryPointAt } from '../link/entry-point.js';
import { unlistedPackageHints } from '../packages/unlisted-package-hints.js';
import type { Project } from './project.js';

/** The schema that a user names by id or by path, with the best hint there is if nothing has that name. */
export function entryPointNamed(project: Project, ref: string, folder?: string): EntryPoint {
  const hintFor = unlistedPackageHints(project.dependencies);
  return entryPointAt(project.registry, project.refFor(ref, folder), (miss) => {
    const isPath = miss.uri?.startsWith('npm:') && !ref.startsWith('npm:');
    return hintFor(miss) ?? (isPath ? `Nor is there a file ${ref}. ${miss.hint()}` : undefined);
  });
}
