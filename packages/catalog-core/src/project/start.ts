import { type Start, startAt } from '../link/entry.js';
import type { Project } from './project.js';
import { unlistedPackageHints } from './unlisted.js';

/** The schema that a user names by id or by path, with the best hint there is if nothing has that name. */
export function startIn(project: Project, ref: string, folder?: string): Start {
  const hintFor = unlistedPackageHints(project);
  return startAt(project.registry, project.refFor(ref, folder), (miss) => {
    const isPath = miss.uri?.startsWith('npm:') && !ref.startsWith('npm:');
    return hintFor(miss) ?? (isPath ? `Nor is there a file ${ref}. ${miss.hint()}` : undefined);
  });
}
