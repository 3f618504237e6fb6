import path from 'node:path';
import { readInstalledManifest } from '../disk/manifests.js';
import { foldersUp, isFile, realPath, relativeTo } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { cached } from '../spec/collections.js';
import { isObject } from '../spec/json.js';

/** The project or an installed package. */
export interface Package {
  /** With links resolved. */
  root: string;
  /** From its package.json, never an alias. */
  name: string;
  manifest: Record<string, unknown>;
  /** Those that are installed, by the name that it declares them under. */
  dependencies: Map<string, Package>;
}

/** Gives the folder of a dependency in place of the one that was found. */
export type Relocate = (name: string, from: Package, found: string | undefined) => string | undefined;

export const RUN_TIME_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies'];
const PACKAGE_NAME = /^(@[^/\\]+\/)?[^/\\.][^/\\]*$/;

export function declaredIn(manifest: Package['manifest'], fields: string[]): string[] {
  return fields.flatMap((field) => (isObject(manifest[field]) ? Object.keys(manifest[field]) : []));
}

/** The project's package.json, which has to be sound if it is there. */
function readManifest(root: string, cwd: string): Package['manifest'] {
  const file = path.join(root, 'package.json');
  const value = isFile(file) ? parseFile(file, relativeTo(cwd, file)).value : {};
  return isObject(value) ? value : {};
}

/** The packages that a project has installed, found without `exports` and without running any of their code. */
export class PackageGraph {
  readonly project: Package;
  private readonly byRoot = new Map<string, Package>();
  private readonly candidates = new Map<string, string | null>();

  constructor(
    root: string,
    cwd: string,
    private readonly relocate?: Relocate,
  ) {
    this.project = this.add(root, readManifest(root, cwd));
    this.follow(this.project, [...RUN_TIME_FIELDS, 'devDependencies']);
  }

  /** Nearest first. */
  all(): Package[] {
    return [...this.byRoot.values()];
  }

  /** The package that an import of `name` from another would find. */
  find(name: string, from: Package): Package | undefined {
    const root = this.locate(name, from);
    return root ? this.at(root) : undefined;
  }

  /** The package in a folder, which joins the graph if it is not in it. */
  at(root: string): Package {
    const known = this.byRoot.get(root);
    if (known) return known;
    const added = this.add(root, readInstalledManifest(root));
    this.follow(added, RUN_TIME_FIELDS);
    return added;
  }

  private add(root: string, manifest: Package['manifest']): Package {
    const name = typeof manifest.name === 'string' && manifest.name ? manifest.name : '-';
    const added: Package = { root, name, manifest, dependencies: new Map() };
    this.byRoot.set(root, added);
    return added;
  }

  private follow(start: Package, fields: string[]): void {
    const queue = [start];
    for (const current of queue) {
      for (const name of declaredIn(current.manifest, current === start ? fields : RUN_TIME_FIELDS).sort()) {
        const root = this.locate(name, current);
        if (!root) continue;
        if (!this.byRoot.has(root)) queue.push(this.add(root, readInstalledManifest(root)));
        current.dependencies.set(name, this.byRoot.get(root)!);
      }
    }
  }

  private locate(name: string, from: Package): string | undefined {
    if (!PACKAGE_NAME.test(name)) return undefined;
    const found = this.installed(name, from.root);
    return this.relocate ? this.relocate(name, from, found) : found;
  }

  private installed(name: string, from: string): string | undefined {
    const plugged = process.versions.pnp && plugAndPlay(name, from);
    if (plugged) return plugged;
    for (const folder of foldersUp(from)) {
      if (path.basename(folder) === 'node_modules') continue;
      const candidate = path.join(folder, 'node_modules', name);
      const root = cached(this.candidates, candidate, () =>
        isFile(path.join(candidate, 'package.json')) ? realPath(candidate) : null,
      );
      if (root) return root;
    }
    return undefined;
  }
}

/** Yarn's Plug'n'Play has no node_modules; its runtime knows where each package is. */
function plugAndPlay(name: string, from: string): string | undefined {
  try {
    const issuer = path.join(from, 'package.json');
    return path.resolve(
      process
        .getBuiltinModule('node:module')
        .createRequire(issuer)('pnpapi')
        .resolveToUnqualified(name, issuer, { considerBuiltins: false }),
    );
  } catch {
    return undefined;
  }
}

/** A package's dependencies and theirs, grouped by distance. */
export function byDistance(start: Package): Package[][] {
  const seen = new Set([start]);
  const ranks = [[start]];
  for (const rank of ranks) {
    const next = rank
      .flatMap((each) => [...each.dependencies.values()])
      .filter((each) => seen.size < seen.add(each).size);
    if (next.length) ranks.push(next);
  }
  return ranks.slice(1);
}

export const isThisTool = (name: string): boolean => /^(@schema-catalog\/|schema-catalog$)/.test(name);
