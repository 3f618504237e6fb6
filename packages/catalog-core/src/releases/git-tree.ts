// Copies the files of a commit out of git, and leaves the working tree and the index alone.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { attempt, failure } from '../diagnostics/diagnostic.js';
import { foldersUp, isFolder, isInside, realPath, relativeTo, statOf } from '../disk/paths.js';
import { isCodeSchema, isDataName } from '../disk/schema-files.js';
import type { Package } from '../packages/package-graph.js';
import { parse } from '../read/parse.js';
import { Text } from '../read/text.js';
import { member } from '../spec/pointer.js';
import type { Scratch } from './scratch.js';

/** The copy of a repository. */
export interface GitTree {
  top: string;
  /** The folder that stands for the package's. */
  root: string;
  /** The folders that have a package.json, and those of submodules, which are not copied. */
  packages: string[];
  submodules: string[];
}

const [LINK, SUBMODULE] = ['120000', '160000'];
const NO_TEXT = /\.(png|jpe?g|gif|webp|ico|pdf|zip|t?gz|jar|wasm|woff2?|ttf|mp[34]|mov|exe|dll|so|node)$/i;

function git(cwd: string, args: string[], hint: string, input?: string): Buffer {
  // A partial clone would otherwise fetch what it lacks.
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1' };
  // In a hook, this would make git take the working directory for the top of the repository.
  for (const name of ['GIT_DIR', 'GIT_WORK_TREE']) delete (env as NodeJS.ProcessEnv)[name];
  const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, env, input, maxBuffer: 2 ** 31 });
  if (status === 0) return stdout;
  throw failure(
    'missing-file',
    `git cannot give the old version: ${error?.message ?? `${stderr}`.trim().replace(/^fatal: /, '')}`,
    { hint },
  );
}

function* contentsOf(cwd: string, ids: string[]): Generator<Buffer> {
  const hint = 'The clone lacks some of its files. Clone it without a filter.';
  const output = git(cwd, ['cat-file', '--batch', '--buffer'], hint, ids.map((id) => `${id}\n`).join(''));
  for (let at = 0; at < output.length; ) {
    const start = output.indexOf('\n', at) + 1;
    const size = Number(output.toString('latin1', at, start).split(' ')[2]);
    if (Number.isNaN(size)) throw failure('missing-file', 'git cannot give a file of the old version', { hint });
    yield output.subarray(start, start + size);
    at = start + size + 1;
  }
}

function link(target: string, file: string): void {
  if (statOf(file)) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (isFolder(target)) fs.symlinkSync(target, file, 'junction');
  else if (statOf(target)) fs.copyFileSync(target, file);
}

/** The package's folder in the commit: where it is now, unless its name was elsewhere. */
function folderOf(
  name: string,
  current: string,
  manifests: { id: string; name: string }[],
  repository: string,
): string {
  const contents = [
    ...contentsOf(
      repository,
      manifests.map(({ id }) => id),
    ),
  ];
  const hasName = (text: string) =>
    text.includes(JSON.stringify(name)) &&
    member(
      attempt([], () => parse(new Text(text, 'package.json')).value),
      'name',
    ) === name;
  const folders = manifests.flatMap((entry, index) =>
    hasName(`${contents[index]}`) ? entry.name.replace(/\/?package\.json$/, '') : [],
  );
  return folders.includes(current) ? current : (folders[0] ?? current);
}

/** All of the package, and of the rest of the repository what can be a schema or lead to one. */
export function copyFromGit(ref: string, { root, name }: Package, scratch: Scratch): GitTree {
  const repository = realPath(
    `${git(root, ['rev-parse', '--show-toplevel'], 'Run it in a repository, with git on the PATH.')}`.trim(),
  );
  const hint =
    'Name a branch, a tag or a commit. A shallow clone may lack it: in GitHub Actions, check out with fetch-depth: 0.';
  const lines = `${git(repository, ['ls-tree', '-r', '-z', '--end-of-options', ref], hint)}`.split('\0').slice(0, -1);
  const entries = lines.map((line) => ({
    mode: line.slice(0, 6),
    id: line.slice(line.indexOf(' ', 7) + 1, line.indexOf('\t')),
    name: line.slice(line.indexOf('\t') + 1),
  }));
  const manifests = entries.filter(
    (entry) => /(^|\/)package\.json$/.test(entry.name) && !entry.name.includes('node_modules/'),
  );
  const inside = folderOf(name, relativeTo(repository, root), manifests, repository);
  const isOwn = (name: string) => !inside || name.startsWith(`${inside}/`);
  const hasCode = entries.some(
    ({ name }) => isOwn(name) && (isCodeSchema(name) || /schema-catalog\.config\.m?[jt]s$/.test(name)),
  );
  const isNeeded = (name: string) =>
    isOwn(name) || hasCode
      ? !NO_TEXT.test(name)
      : isDataName(name) || isCodeSchema(name) || /\.lock$|schema-catalog\.config/.test(name);
  const wanted = entries.filter(({ mode, name }) => mode === LINK || (mode !== SUBMODULE && isNeeded(name)));

  const top = scratch.newFolder();
  const links: [target: string, file: string][] = [];
  let index = 0;
  for (const content of contentsOf(
    repository,
    wanted.map(({ id }) => id),
  )) {
    const { mode, name } = wanted[index++]!;
    if (mode === LINK) links.push([path.resolve(top, path.dirname(name), `${content}`), path.join(top, name)]);
    else scratch.write(top, name, content);
  }
  for (const [target, file] of links) if (isInside(top, target) && isInside(top, file)) link(target, file);
  // Its code imports the libraries that are installed now.
  for (const folder of hasCode ? [...foldersUp(root)].filter((each) => isInside(repository, each)) : [])
    link(path.join(folder, 'node_modules'), path.join(top, path.relative(repository, folder), 'node_modules'));
  return {
    top,
    root: path.join(top, inside),
    packages: manifests.map((entry) => path.join(top, path.dirname(entry.name))),
    submodules: entries.flatMap(({ mode, name }) => (mode === SUBMODULE ? path.join(top, name) : [])),
  };
}
