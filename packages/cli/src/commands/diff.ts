import { type Diffed, loadDiff } from '@schema-catalog/core/commands';
import { type Command, Option } from '../commander.js';
import { define, projectOptions } from '../flags.js';
import { conclude, reports } from '../reporting.js';
import { counted, progress } from '../terminal.js';

const NOUNS = {
  'breaking-change': 'breaking change',
  'undecided-change': 'undecided change',
  'additive-change': 'additive change',
  'changed-default': 'changed default',
};

function aboutVersion({ verdict, version }: Diffed): string {
  if (!version) return '';
  const { old, current, step, needed, isBreakingStep } = version;
  if (isBreakingStep) return `\n${current} is a breaking step from ${old} already.`;
  const need = verdict === 'unknown' ? 'Unless what is undecided is harmless, the release needs' : 'The release needs';
  return `\n${need} a ${step} step, from ${old} to ${needed}; package.json has ${current}.`;
}

function summaryOf(result: Diffed): string {
  const { verdict, schemas, externalIds, fetched, diagnostics } = result;
  const counts = Object.entries(NOUNS).flatMap(([code, noun]) => {
    const { length } = diagnostics.filter((each) => each.code === code);
    return length ? counted(length, noun) : [];
  });
  if (externalIds.length) counts.push(`${counted(externalIds.length, 'external id')} taken to be unchanged`);
  const assumed = fetched.length ? `\nThe old version was read with ${fetched.join(', ')}.` : '';
  return `Compared ${counted(schemas, 'schema')}: ${verdict}${counts.length ? ` (${counts.join(', ')})` : ''}${assumed}${aboutVersion(result)}`;
}

export function addDiffCommand(program: Command): void {
  const examples = [
    'diff --against git:origin/main',
    'diff --against npm:latest --fail-on unknown',
    'diff old.json new.json',
  ];
  reports(
    define(
      program,
      'diff [refs...]',
      'prove that a release is compatible, or show a document that it breaks',
      examples,
    ),
  )
    .option('--against <old>', 'git:<ref>, npm:<version or tag>, a tarball or a folder')
    .addOption(
      new Option('--direction <way>', 'backward: old documents stay valid; forward: new ones were valid before')
        .choices(['backward', 'forward', 'both'])
        .default('backward'),
    )
    .addOption(
      new Option('--fail-on <level>', 'the mildest finding that fails')
        .choices(['breaking', 'additive', 'unknown'])
        .default('breaking'),
    )
    .option('--formats', 'compare "format" (the default)')
    .option('--no-formats', 'do not compare "format"')
    .option('--payload <way>', 'request or response: do not require readOnly or writeOnly properties')
    .action(async (refs: string[], { against, direction, failOn }, command) => {
      if (!against && refs.length !== 2)
        command.error('error: name the old version with --against, or two schema files');
      const { diff } = await loadDiff();
      const result = await diff(projectOptions(command), against ? refs : refs.slice(1), {
        against: against || refs[0],
        direction,
        failOn,
        progress,
      });
      await conclude(command, result, summaryOf(result));
    });
}
