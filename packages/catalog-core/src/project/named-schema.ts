import { type Start, startAt } from '../link/entry.js';
import { unlistedPackageHints } from '../packages/unlisted-package-hints.js';
import type { Project } from './project.js';

/** The schema that a user names by id or by path, with the best hint there is if nothing has that name. */
export function startIn(project: Project, ref: string, folder?: string): Start {
  const hintFor = unlistedPackageHints(project.dependencies);
  return startAt(project.registry, project.refFor(ref, folder), (miss) => {
    const isPath = miss.uri?.startsWith('npm:') && !ref.startsWith('npm:');
    return hintFor(miss) ?? (isPath ? `Nor is there a file ${ref}. ${miss.hint()}` : undefined);
  });
}
