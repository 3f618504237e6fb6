import path from 'node:path';
import { Scope } from '../catalog/scope.js';
import { type CatalogError, type Details, failure } from '../diagnostics/diagnostic.js';
import { isInside, relativeTo, toPosix } from '../disk/paths.js';
import { encodePath, resolveUri } from '../spec/uri.js';

/** Stands for the folders outside the project that it names, so that no path of the machine becomes part of an id. */
export const EXTERNAL = '_external';

/** Where a package lies, and how its files are named: on disk, in the package and in diagnostics. */
export class PackageFolder extends Scope {
  /** Tells it from other installed versions of the package; the same on every machine. */
  key: string;
  readonly prefix: string;
  private readonly mounts = new Map<string, string>();

  /** @param confined whether nothing outside `root` may be read, which holds for all but the project itself */
  constructor(
    name: string,
    readonly root: string,
    readonly confined: boolean,
    private readonly cwd: string,
  ) {
    super(name);
    this.key = name;
    this.prefix = resolveUri(`npm:/${encodePath(name)}/`, '');
  }

  /** Like `prefix`, but for this installed version alone. */
  get keyPrefix(): string {
    return this.key === this.name ? this.prefix : `npm:/${encodePath(this.key)}/`;
  }

  shown(absolute: string): string {
    return absolute.startsWith(this.cwd + path.sep)
      ? toPosix(absolute.slice(this.cwd.length + 1))
      : relativeTo(this.cwd, absolute);
  }

  outside(location: string, details: Details): CatalogError {
    return failure('outside-package', `${location} lies outside the package ${this.name}`, {
      ...details,
      hint: 'A package can provide only files in its own folder. Move the file there and generate its catalog again.',
    });
  }

  /** The path in the package of a file or folder. One outside it is mounted, from `mountAt` down. */
  pathOf(absolute: string, mountAt: string = path.dirname(absolute)): string {
    if (this.confined || isInside(this.root, absolute)) return relativeTo(this.root, absolute);
    let mount = [...this.mounts].find(([, folder]) => isInside(folder, absolute));
    if (!mount) {
      mount = [this.mounts.size ? `${EXTERNAL}_${this.mounts.size + 1}` : EXTERNAL, mountAt];
      this.mounts.set(...mount);
    }
    return path.posix.join(mount[0], relativeTo(mount[1], absolute));
  }

  absolute(inPackage: string): string {
    const [first = ''] = this.mounts.size ? inPackage.split('/', 1) : [];
    const mount = this.mounts.get(first);
    return mount ? path.join(mount, inPackage.slice(first.length)) : this.join(inPackage);
  }

  /** The folder that a path in the package starts from: the root, or a mount. */
  protected startOf(inPackage: string): string {
    return this.mounts.get(inPackage.split('/', 1)[0]!) ?? this.root;
  }

  private join(inPackage: string): string {
    const isPlain =
      path.sep === '/' && this.root !== '/' && /^[^./].*[^./]$/.test(inPackage) && !inPackage.includes('/.');
    return isPlain ? `${this.root}/${inPackage}` : path.join(this.root, inPackage);
  }
}
