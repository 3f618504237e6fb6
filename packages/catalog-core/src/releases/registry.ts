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

  /** The lowest version that a range allows, since that is what a consumer may still have. */
  async fetchLowest(name: string, range: string): Promise<Fetched> {
    const fetched = await this.fetch(name, semver.validRange(range) ? `${semver.minVersion(range)}` : '');
    if (fetched.reason === undefined || fetched.code !== 'ETARGET') return fetched;
    const answer = await askNpm(`view ${name} versions ${this.mode}`, this.cwd);
    const lowest = answer.reason === undefined && semver.minSatisfying([answer.result].flat() as string[], range);
    return lowest ? this.fetch(name, lowest) : fetched;
  }
}
