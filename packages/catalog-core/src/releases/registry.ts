// Published versions, which npm fetches with the user's own registry and credentials.

import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { askNpm } from '../disk/npm.js';
import type { Scratch } from './scratch.js';
import { isTarball, unpack } from './tarball.js';

/** These stand on a command line, where npm would take other words for a path or a URL. */
const NAME = /^(@[\w-][\w.-]*\/)?\w[\w.-]*$/;
export const isVersionOrTag = (text: string): boolean => /^\w[\w.+-]*$/.test(text) && !isTarball(text);

export type Fetched =
  { folder: string; reason?: undefined } | { folder?: undefined; reason: string; code?: string | undefined };

export type RangeEnd = 'lowest' | 'highest';

export class PackageRegistry {
  /**
   * @param cwd where npm reads its settings
   * @param isOnline otherwise only npm's cache is asked
   */
  constructor(
    private readonly cwd: string,
    private readonly scratch: Scratch,
    private readonly isOnline: boolean,
  ) {}

  private get mode(): string {
    return this.isOnline ? '--prefer-online' : '--offline';
  }

  /** Unpacks a version as if it were installed. */
  async fetch(name: string, version: string, registry?: string): Promise<Fetched> {
    if (!NAME.test(name) || !isVersionOrTag(version)) return { reason: 'it is not a package of a registry' };
    const destination = this.scratch.newFolder();
    const answer = await askNpm(`pack ${name}@${version} ${this.mode}`, this.cwd, {
      pack_destination: destination,
      ...(registry && { registry }),
    });
    if (answer.reason !== undefined)
      return answer.code === 'ENOTCACHED' ? { reason: "it is not in npm's cache" } : answer;
    const folder = this.scratch.newFolder('node_modules', name);
    await unpack(
      path.join(destination, fs.readdirSync(destination)[0] ?? ''),
      `${name}@${version}`,
      this.scratch,
      folder,
    );
    return { folder };
  }

  /** The version at one end of a range. */
  async fetchEnd(name: string, range: string, end: RangeEnd): Promise<Fetched> {
    const isExact = end === 'lowest' || !semver.validRange(range) || semver.valid(range);
    const guess = isExact
      ? await this.fetch(name, semver.validRange(range) ? `${semver.minVersion(range)}` : '')
      : undefined;
    if (guess && (guess.reason === undefined || guess.code !== 'ETARGET')) return guess;
    const answer = NAME.test(name) ? await askNpm(`view ${name} versions ${this.mode}`, this.cwd) : undefined;
    const versions = answer && answer.reason === undefined ? ([answer.result].flat() as string[]) : [];
    const version = (end === 'lowest' ? semver.minSatisfying : semver.maxSatisfying)(versions, range);
    return version ? this.fetch(name, version) : (guess ?? { reason: 'npm cannot tell its versions' });
  }
}
