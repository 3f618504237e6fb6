// Brings the files of the version that `--against` names within reach.

import path from 'node:path';
import { failure } from '../diagnostics/diagnostic.js';
import { isFile, isFolder, realPath, resolvePath } from '../disk/paths.js';
import type { Project } from '../project/project.js';
import { member } from '../spec/pointer.js';
import { copyFromGit, type GitTree } from './git-tree.js';
import { isVersionOrTag, PackageRegistry } from './registry.js';
import type { Scratch } from './scratch.js';
import { unpack } from './tarball.js';

export interface OldLocation extends Partial<GitTree> {
  kind: 'git' | 'packed' | 'folder';
  root: string;
  registry: PackageRegistry;
}

const FORMS = 'Write git:<ref>, npm:<version or tag>, or the path of a tarball or a folder.';

/** Its folder, or why there is none. */
async function published(
  { config, dependencies }: Project,
  version: string,
  registry: PackageRegistry,
): Promise<string | { nothing: string }> {
  const { name, publishConfig } = dependencies.graph.project.manifest;
  if (!isVersionOrTag(version))
    throw failure('invalid-config', `npm:${version} names no version or tag`, {
      hint: 'Write it as npm:latest or npm:1.2.3. The name is taken from package.json.',
    });
  const file = path.relative(config.cwd, path.join(config.root, 'package.json'));
  if (typeof name !== 'string')
    throw failure('invalid-config', 'The package has no name to ask the registry for', {
      file,
      hint: 'Give it one, or compare against git:<ref>.',
    });
  const fetched = await registry.fetch(name, version, member(publishConfig, 'registry') as string | undefined);
  if (fetched.reason === undefined) return fetched.folder;
  if (fetched.code === 'E404' && !/\.tgz\b/.test(fetched.reason))
    return { nothing: `The registry has no ${name}, or does not show it to this user` };
  throw failure('load-failed', `npm could not fetch ${name}@${version}: ${fetched.reason}`, {
    hint: `Try "npm view ${name} versions".`,
  });
}

export async function locateOld(
  project: Project,
  against: string,
  scratch: Scratch,
): Promise<OldLocation | { nothing: string }> {
  const { root, cwd } = project.config;
  const [, scheme, rest = ''] = /^(git|npm):(.*)$/s.exec(against) ?? [];
  if (scheme && !rest) throw failure('invalid-config', `${against} names nothing`, { hint: FORMS });
  const registry = new PackageRegistry(root, scratch, scheme === 'npm');
  if (scheme === 'npm') {
    const folder = await published(project, rest, registry);
    return typeof folder === 'string' ? { kind: 'packed', root: folder, registry } : folder;
  }
  if (scheme === 'git') {
    const tree = copyFromGit(rest, project.dependencies.graph.project, scratch);
    return isFolder(tree.root) ? { kind: 'git', ...tree, registry } : { nothing: `This package is not in ${against}` };
  }
  const file = realPath(resolvePath(cwd, against));
  if (file === root)
    throw failure('invalid-config', 'That folder is this very package', { file: against, hint: FORMS });
  if (isFolder(file)) return { kind: 'folder', root: file, registry };
  if (!isFile(file))
    throw failure('missing-file', 'There is no such tarball or folder', { file: against, hint: FORMS });
  const folder = scratch.newFolder();
  await unpack(file, against, scratch, folder);
  return { kind: 'packed', root: folder, registry };
}
