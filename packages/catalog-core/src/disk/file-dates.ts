import type { Stats } from 'node:fs';
import { statOf } from './paths.js';

/** A text that changes when the file does. */
export const stampOf = (stats: Stats | undefined): string => `${stats?.mtimeMs} ${stats?.size}`;

/** A date in the future tells nothing. */
export const hasChangedSince = (stats: Stats | undefined, time: number): boolean =>
  stats !== undefined && stats.mtimeMs >= time && stats.mtimeMs <= Date.now();

/** The first of some files that is newer than another. Any is newer than one that is missing. */
export function firstNewerThan(reference: string | undefined, files: string[]): string | undefined {
  const changedAt = (file: string | undefined) => (file && statOf(file)?.mtimeMs) || 0;
  const time = changedAt(reference);
  return files.find((file) => changedAt(file) > time);
}
