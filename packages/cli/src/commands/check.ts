import { type Checked, loadCommands } from '@schema-catalog/core/commands';
import type { Command } from '../commander.js';
import { addValidatorFlags, DATA_FLAG, define, projectOptions } from '../flags.js';
import { conclude, type Report, reportEachRun, reports, tally } from '../reporting.js';
import { counted, printable, progress } from '../terminal.js';

/** Counts in words, without those that are zero. */
function some(counts: [count: number, noun: string, rest?: string][]): string[] {
  return counts.flatMap(([count, noun, rest = '']) => (count ? counted(count, noun) + rest : []));
}

function reportOf(
  { schemas, leftOut, externalIds, unknownFormats, diagnostics, ...counts }: Checked,
  verbose: boolean,
): Report {
  const checked = [
    counted(schemas, 'schema'),
    ...some([
      [counts.dataFiles, 'data file'],
      [counts.imports, 'import'],
    ]),
  ];
  const named = verbose || unknownFormats.length < 6 ? unknownFormats : [...unknownFormats.slice(0, 5), '…'];
  const passedOver = some([
    [leftOut.length, 'file', ' left out as data'],
    [externalIds.length, 'external id', ' not followed'],
    [counts.uncheckedExamples, 'example', ' not checked'],
    [unknownFormats.length, 'unknown format', ` not checked: ${printable(named.join(', '))}`],
  ]);
  const lines = [
    ...(verbose ? leftOut.map((file) => `Left out as data: ${printable(file)}`) : []),
    ...(verbose ? externalIds.map((id) => `Not followed: ${printable(id)}`) : []),
    `Checked ${checked.join(', ')}: ${tally(diagnostics)}${passedOver.length ? ` (${passedOver.join(', ')})` : ''}`,
  ];
  const present = Object.entries({ ...counts, filesLeftOut: verbose ? 0 : leftOut.length }).filter(
    ([, count]) => count,
  );
  const result = {
    schemas,
    ...Object.fromEntries(present),
    ...(externalIds.length > 0 && { externalIds }),
    ...(unknownFormats.length > 0 && { unknownFormats }),
    diagnostics,
    ...(verbose && { leftOut }),
  };
  return [result, lines.join('\n')];
}

export function addCheckCommand(program: Command): void {
  const description = "check every ref, the project's own schemas, its schema: imports and its data files";
  addValidatorFlags(
    reports(define(program, 'check', description, ['check', 'check --publish --strict --reporter github'])),
  )
    .option('--publish', 'also check what would be packed, as a consumer would see it')
    .option('--all', "also check dependencies' schemas that nothing refers to")
    .option(...DATA_FLAG)
    .option('--verbose', 'list the files that were left out as data, and every example that does not match')
    .option('--watch', 'check again on every change')
    .action(async ({ publish, all, verbose = false, watch }, command) => {
      const { check, checkAndWatch } = await loadCommands();
      const [options, flags] = [projectOptions(command), { publish, all, verbose, progress }];
      const report = (checked: Checked) => reportOf(checked, verbose);
      if (watch) await reportEachRun(command, (listener) => checkAndWatch(options, flags, listener), report);
      else await conclude(command, ...report(await check(options, flags)));
    });
}
