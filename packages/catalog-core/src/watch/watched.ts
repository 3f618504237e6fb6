import type { ResolvedConfig } from '../config/resolve-config.js';
import { globEnters, globMatcher, splitGlob } from '../disk/globs.js';
import { isInside } from '../disk/paths.js';
import { holdsOwnSource, isSourceName } from '../disk/source-files.js';

/** What to watch: single files, which need not exist, and whole folders of schemas. */
export interface Watched {
  files: Set<string>;
  folders: string[];
  ignored: string[];
  trees?: Tree[];
}

/** Further files below a folder, which a command reads besides the project. */
export interface Tree {
  folder: string;
  /** Tells it from other trees in the same folder. */
  name: string;
  enters(folder: string): boolean;
  matches(file: string): boolean;
}

/** A package's source, for the sake of its `schema:` imports. */
export function sourceTree(home: string): Tree {
  return { folder: home, name: 'source', enters: (folder) => holdsOwnSource(home, folder), matches: isSourceName };
}

export function dataTrees({ data }: ResolvedConfig): Tree[] {
  return data.map(({ folder, glob }) => {
    const parts = splitGlob(folder, glob);
    return {
      folder: parts.folder,
      name: glob,
      enters: (inner) => globEnters(parts, inner),
      matches: globMatcher(folder, glob),
    };
  });
}

/** @param isDirectory nothing while that is not known */
export function isWanted(
  { files, folders, ignored, trees = [] }: Watched,
  file: string,
  isDirectory?: boolean,
): boolean {
  if (files.has(file)) return true;
  const isInTree = ({ folder, enters, matches }: Tree) =>
    isInside(folder, file) && ((isDirectory !== false && enters(file)) || (isDirectory !== true && matches(file)));
  if (trees.some(isInTree)) return true;
  return folders.some(
    (folder) =>
      isInside(folder, file) &&
      !/[/\\](\.|node_modules([/\\]|$))|\.d\.ts$|~$/.test(file.slice(folder.length)) &&
      !ignored.some((each) => each !== folder && isInside(folder, each) && isInside(each, file)),
  );
}
