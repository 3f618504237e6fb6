import fs from 'node:fs';
import path from 'node:path';
import { foldersUp, isFile } from './paths.js';

/** Another package's package.json. */
export function readInstalledManifest(root: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8').replace(/^\ufeff/, '')) };
  } catch {
    // Not the project's to mend, and no reason to stop it.
    return {};
  }
}

/** A package.json without a name only sets a module system. */
export function isPackage(folder: string): boolean {
  return isFile(path.join(folder, 'package.json')) && Boolean(readInstalledManifest(folder).name);
}

/** The folder of the package that a folder lies in. */
export function packageAround(folder: string): string | undefined {
  return [...foldersUp(folder)].find(isPackage);
}

/** The nearest folder that has a package.json, with a name or without. */
export function manifestFolderAround(folder: string): string | undefined {
  return [...foldersUp(folder)].find((each) => isFile(path.join(each, 'package.json')));
}
