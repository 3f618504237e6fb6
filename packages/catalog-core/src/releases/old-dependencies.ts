// Gives an old version the packages that it wanted. What is installed now stands in only where it is the same.

import path from 'node:path';
import semver from 'semver';
import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { readInstalledManifest } from '../disk/manifests.js';
import { isInstalled } from '../disk/paths.js';
import { declaredIn, type Package, type Relocate, RUN_TIME_FIELDS } from '../packages/package-graph.js';
import type { Project } from '../project/project.js';
import { cached, firstOf, groupBy } from '../spec/collections.js';
import { member } from '../spec/pointer.js';
import { lockedVersions } from './lockfiles.js';
import type { OldLocation } from './old-location.js';
import type { Fetched, RangeEnd } from './registry.js';
import type { Scratch } from './scratch.js';

/** A version or a range of a package that is not at hand. */
interface Want {
  name: string;
  range: string;
  /** Otherwise it is fetched only if a ref leads nowhere without it. */
  hasSchemas: boolean;
  /** Whether today's version lies outside the range, so that consumers lose all versions in it. */
  isLeft: boolean;
  fetched?: Fetched;
}

const MOST_GUESSES = 20;

function specifierIn({ manifest }: Package, name: string): string | undefined {
  const written = firstOf([...RUN_TIME_FIELDS, 'devDependencies'], (field) => member(manifest[field], name));
  return typeof written === 'string' ? written : undefined;
}

/** A specifier that is no range, such as a path, says nothing against any version. */
const allows = (range: string, version: unknown): boolean =>
  !semver.validRange(range) || range === '*' || semver.satisfies(`${version}`, range, { includePrerelease: true });

export class OldDependencies {
  private readonly wants = new Map<string, Want>();
  private readonly current: Map<string, Package[]>;
  private readonly withSchemas: Set<string>;
  private readonly locked: (name: string) => string[];
  private workspace: Map<unknown, string[]> | undefined;

  constructor(
    private readonly project: Project,
    private readonly old: OldLocation,
    private readonly scratch: Scratch,
    private readonly end: RangeEnd,
  ) {
    this.current = groupBy(project.dependencies.graph.all(), ({ name }) => name);
    this.withSchemas = new Set(project.allScopes().map(({ root }) => root));
    this.locked = lockedVersions(old.root, old.top ?? old.root);
  }

  readonly relocate: Relocate = (alias, from, found) => {
    const specifier = specifierIn(from, alias);
    const [, name = alias, range = specifier ?? '*'] = /^npm:(@?[^@]+)@(.*)$/.exec(specifier ?? '') ?? [];
    const namesakes = this.current.get(from.name) ?? [];
    const user =
      from.root === this.old.root
        ? this.project.dependencies.graph.project
        : (namesakes.find(({ root }) => root === from.root) ?? namesakes[0]);
    const today = user?.dependencies.get(alias) ?? this.current.get(name)?.[0];
    const isAsToday = user !== undefined && specifierIn(user, alias) === specifier;

    const isOwn = found && (this.old.kind === 'folder' ? isAsToday || found !== today?.root : this.scratch.has(found));
    if (isOwn && allows(range, readInstalledManifest(found).version)) return found;
    const linked = this.inRepository(name, range, from, today);
    if (linked) return linked;

    const locked = this.locked(name).filter((version) => semver.valid(version) && allows(range, version));
    const version = `${today?.manifest.version}`;
    const isSame = locked.length
      ? locked.includes(version)
      : isAsToday
        ? allows(range, version)
        : semver.validRange(range) && `${semver.minVersion(range)}` === version;
    if (today && isInstalled(today.root) && isSame) return this.isHidden(name) ? undefined : today.root;
    const hasSchemas = today !== undefined && this.withSchemas.has(today.root);
    if (!hasSchemas && !(from.root === this.old.root && declaredIn(from.manifest, RUN_TIME_FIELDS).includes(alias)))
      return today?.root;
    const wanted = semver.rsort(locked)[0] ?? range;
    const { fetched } = cached(
      this.wants,
      `${name}@${wanted}`,
      (): Want => ({ name, range: wanted, hasSchemas, isLeft: !today || !allows(wanted, version) }),
    );
    return fetched?.folder ?? (hasSchemas ? undefined : today?.root);
  };

  /** Today's copy of a package that could not be had must not answer for it by another way. */
  private isHidden(name: string): boolean {
    return [...this.wants.values()].some((want) => want.name === name && want.hasSchemas && want.fetched?.reason);
  }

  /** The package as the same commit has it. */
  private inRepository(name: string, range: string, from: Package, today: Package | undefined): string | undefined {
    if (today && isInstalled(today.root) && semver.validRange(range)) return undefined;
    this.workspace ??= groupBy(this.old.packages ?? [], (folder) => readInstalledManifest(folder).name);
    const folders = (this.workspace.get(name) ?? []).filter((folder) =>
      allows(range, readInstalledManifest(folder).version),
    );
    const likely = [
      path.resolve(from.root, range.replace(/^(file|link|portal):/, '')),
      today && path.join(this.old.root, path.relative(this.project.config.root, today.root)),
    ];
    return folders.find((folder) => likely.includes(folder)) ?? folders[0];
  }

  /** Returns whether there was any to try. */
  async fetchWanted(isAnythingMissing: boolean): Promise<boolean> {
    const wants = [...this.wants.values()];
    const sure = wants.filter(({ hasSchemas, fetched }) => hasSchemas && !fetched);
    const guesses = wants.filter(({ hasSchemas }) => !hasSchemas).slice(0, isAnythingMissing ? MOST_GUESSES : 0);
    const next = sure.length || this.failures().length ? sure : guesses.filter(({ fetched }) => !fetched);
    for (const want of next)
      want.fetched = await this.old.registry.fetchEnd(want.name, want.range, want.isLeft ? this.end : 'lowest');
    return next.length > 0;
  }

  /** Whether the other end of a range has to be compared too. */
  get hasOtherEnd(): boolean {
    return [...this.wants.values()].some(
      ({ range, isLeft, fetched }) => isLeft && fetched?.folder && !semver.valid(range),
    );
  }

  /** The versions that were fetched. */
  fetched(): string[] {
    return [...this.wants.values()].flatMap(({ name, fetched }) =>
      fetched?.folder ? `${name}@${readInstalledManifest(fetched.folder).version}` : [],
    );
  }

  /** @param orGuesses whether to name those too that are not known to have schemas */
  failures(orGuesses = false): Diagnostic[] {
    return [...this.wants.values()].flatMap(({ name, range, hasSchemas, fetched }) =>
      fetched?.reason && (hasSchemas || orGuesses)
        ? warning(
            'undecided-change',
            `The old version wanted ${name}@${range}, which could not be had: ${fetched.reason}`,
            {
              hint: `What it had from there is not compared. Run "npm cache add ${name}@${range}", or compare against npm:latest.`,
            },
          )
        : [],
    );
  }
}
