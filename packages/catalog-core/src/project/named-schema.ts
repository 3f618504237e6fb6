import { isLocalPath } from '../config/resolve-config.js';
import { resolvePath, statOf } from '../disk/paths.js';
import { type EntryPoint, entryPointAt } from '../link/entry-point.js';
import { splitFragment } from '../spec/uri.js';
import type { Project } from './project.js';

/** The schema that a user names by id or by path, with the best hint there is if nothing has that name. */
export function entryPointNamed(project: Project, ref: string, folder?: string): EntryPoint {
  const file = isLocalPath(ref) && resolvePath(folder ?? project.config.cwd, splitFragment(ref)[0]);
  // So that a watcher notices its arrival.
  if (file && !statOf(file)) project.inputs.add(file);
  return entryPointAt(project.registry, project.refFor(ref, folder), (miss) =>
    miss.uri?.startsWith('npm:') && !ref.startsWith('npm:') ? `Nor is there a file ${ref}. ${miss.hint()}` : undefined,
  );
}
