import type { Direction } from '../compare/changes.js';
import { FINDING_CODES, type Verdict, verdictOf } from '../compare/finding.js';
import type { ProjectOptions } from '../config/options.js';
import { validatorSetup } from '../config/validator-setup.js';
import { type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { isFile, resolvePath, workingFolder } from '../disk/paths.js';
import type { Progress } from '../project/project.js';
import { differences } from '../releases/differences.js';
import { fileSides } from '../releases/file-sides.js';
import { packageSides } from '../releases/package-sides.js';
import { Scratch } from '../releases/scratch.js';
import type { Sides } from '../releases/sides.js';
import { isTarball } from '../releases/tarball.js';
import { type VersionStep, versionStep } from '../releases/version-step.js';
import { groupBy } from '../spec/collections.js';
import { compareText } from '../spec/json.js';
import { splitFragment } from '../spec/uri.js';

const LEVELS = ['breaking', 'additive', 'unknown'] as const;

export interface DiffFlags {
  against: string;
  direction: Direction | 'both';
  failOn: (typeof LEVELS)[number];
  progress?: Progress;
}

export interface Diffed {
  verdict: Verdict;
  /** How many schema files the old version has. */
  schemas: number;
  /** Absent if nothing has changed, or either side has no version. */
  version?: VersionStep | undefined;
  /** The ids that live elsewhere, and are taken to be as they were. */
  externalIds: string[];
  fetched: Sides['fetched'];
  diagnostics: Diagnostic[];
}

async function judge(sides: Sides[], { direction, failOn }: DiffFlags, isRelease: boolean): Promise<Diffed> {
  const [{ old, now, matches, schemas, externalIds, hasNewEntries }] = sides as [Sides];
  const { settings } = await validatorSetup(now);
  const directions: Direction[] = direction === 'both' ? ['backward', 'forward'] : [direction];
  const results = sides.map((each) => differences(each.old, now, each.matches, settings, directions));
  const addsNothing = () => results.every((each) => each.addsNothing());
  const found = [
    ...results.flatMap(({ findings, notes }) => [...findings, ...notes]),
    ...sides.flatMap(({ diagnostics }) => diagnostics),
  ];
  const all = [...groupBy(found, ({ file, pointer, message }) => `${file}#${pointer} ${message}`).values()].map(
    ([first]) => first!,
  );
  const verdict = verdictOf(all);
  const change = () =>
    verdict === 'breaking' || verdict === 'unknown'
      ? 'break'
      : verdict === 'additive' || hasNewEntries || !addsNothing()
        ? 'feature'
        : 'fix';
  const [before, after] = [old, now].map(({ dependencies }) => dependencies.graph.project.manifest.version);
  const isChanged = matches.length > 0 || hasNewEntries || verdict !== 'compatible';
  const version = isRelease && isChanged ? versionStep(before, after, change()) : undefined;

  const failing: string[] = version?.isBreakingStep
    ? []
    : LEVELS.slice(0, LEVELS.indexOf(failOn) + 1).map((level) => FINDING_CODES[level]);
  const codes: string[] = Object.values(FINDING_CODES);
  const rank = ({ code }: Diagnostic) => (codes.includes(code) ? codes.indexOf(code) : codes.length);
  const diagnostics = all
    .map((each): Diagnostic => ({ ...each, severity: failing.includes(each.code) ? 'error' : 'warning' }))
    .flatMap((each) => (codes.includes(each.code) ? each : applySeverities(now.config, [each])))
    .sort(
      (left, right) =>
        rank(left) - rank(right) ||
        compareText(left.file ?? '', right.file ?? '') ||
        (left.line ?? 0) - (right.line ?? 0),
    );
  return {
    verdict,
    schemas,
    version,
    externalIds,
    fetched: [...new Set(sides.flatMap(({ fetched }) => fetched))],
    diagnostics,
  };
}

export async function diff(options: ProjectOptions, refs: string[], flags: DiffFlags): Promise<Diffed> {
  const { against, progress } = flags;
  const isSchemaFile =
    !isTarball(against) && isFile(resolvePath(workingFolder(options.cwd), splitFragment(against)[0]));
  if (isSchemaFile) {
    if (refs.length !== 1)
      throw failure('invalid-config', 'One schema file is compared with one other', {
        file: against,
        hint: 'Write: schema-catalog diff old.json new.json',
      });
    return judge([await fileSides(options, against, refs[0]!)], flags, false);
  }
  const scratch = new Scratch();
  try {
    const sides = await packageSides(options, refs, against, scratch, progress);
    if (!('nothing' in sides)) return await judge(sides, flags, true);
    return {
      verdict: 'compatible',
      schemas: 0,
      externalIds: [],
      fetched: [],
      diagnostics: sides.nothing,
    };
  } finally {
    scratch.remove();
  }
}
