import { type EntryPoint, entryPointAt } from '../link/entry-point.js';
import type { Project } from './project.js';

/** The schema that a user names by id or by path, with the best hint there is if nothing has that name. */
export function entryPointNamed(project: Project, ref: string, folder?: string): EntryPoint {
  return entryPointAt(project.registry, project.refFor(ref, folder), (miss) =>
    miss.uri?.startsWith('npm:') && !ref.startsWith('npm:') ? `Nor is there a file ${ref}. ${miss.hint()}` : undefined,
  );
}
