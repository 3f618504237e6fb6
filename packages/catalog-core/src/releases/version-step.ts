import semver from 'semver';

export interface VersionStep {
  old: string;
  current: string;
  /** The least that the changes call for. */
  step: 'major' | 'minor' | 'patch';
  needed: string;
  /** Whether a caret range of the old version leaves the current one out. */
  isBreakingStep: boolean;
}

/** Before 1.0.0, a caret range takes a smaller step for a breaking one. Nothing unless both are versions. */
export function versionStep(
  old: unknown,
  current: unknown,
  change: 'break' | 'feature' | 'fix',
): VersionStep | undefined {
  const [from, to] = [old, current].map((each) => semver.parse(`${each}`));
  if (!from || !to) return undefined;
  const steps = ['major', 'minor', 'patch', 'patch', 'patch'] as const;
  const step = steps[['break', 'feature', 'fix'].indexOf(change) + (from.major ? 0 : from.minor ? 1 : 2)]!;
  const start = change === 'break' ? `${from.major}.${from.minor}.${from.patch}` : from.version;
  const isBreakingStep = semver.gt(to, from) && !semver.satisfies(to, `^${from.version}`, { includePrerelease: true });
  return { old: from.version, current: to.version, step, needed: semver.inc(start, step)!, isBreakingStep };
}
