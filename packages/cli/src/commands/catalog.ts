import { type Generated, list, loadCommands } from '@schema-catalog/core/commands';
import { type Command, Option } from '../commander.js';
import { define, projectOptions } from '../flags.js';
import { conclude, noteErrors, type Report, reportEachRun, reports, showDiagnostics, tally } from '../reporting.js';
import { counted, print, printable, progress } from '../terminal.js';

function generateReport({ result, diagnostics }: Generated): Report {
  const summary = result
    ? `${result.changed ? `Wrote ${result.file}` : `${result.file} is up to date`}: ${counted(result.schemas, 'schema')}`
    : `The catalog is left as it was: ${tally(diagnostics)}`;
  return [{ ...result, diagnostics }, summary];
}

/** The commands that make and examine a catalog. */
export function addCatalogCommands(program: Command): void {
  reports(define(program, 'init', 'set this package up to publish schemas', ['init', 'init --modules']))
    .option('--modules', 'also set it up to import them as #schemas/…, and to publish them as modules')
    .action(async ({ modules }, command) => {
      const { init } = await loadCommands();
      const result = await init(projectOptions(command), { modules });
      await conclude(command, result, result.changes.join('\n') || 'Nothing to do: the package is set up');
    });

  reports(
    define(program, 'generate', 'check the refs and write schema_catalog.json', [
      'generate',
      'generate --out-dir dist',
    ]),
  )
    .option('--name <name>', "the catalog's name (default: the package's)")
    .option('--out <file>', "the catalog's path (default: schema_catalog.json)")
    .option('--out-dir <folder>', 'write the catalog there, with a JSON copy of each schema')
    .option('--check', 'write nothing, and fail if the catalog is stale')
    .addOption(new Option('--watch', 'generate again on every change').conflicts('check'))
    .action(async ({ name, out, outDir, check, watch }, command) => {
      const { generateAndWatch, generateOnce } = await loadCommands();
      const options = { ...projectOptions(command, { name, out }), outDir, check };
      if (watch) await reportEachRun(command, (listener) => generateAndWatch(options, listener), generateReport);
      else await conclude(command, ...generateReport(await generateOnce(options, progress)));
    });

  reports(define(program, 'list', 'list every id, with its package and file', ['list', 'list --json'])).action(
    async ({ json }, command) => {
      const result = await list(projectOptions(command), progress);
      const rows = result.schemas.map(({ id, package: name, file, pointer }) =>
        [id, name, pointer ? `${file}#${pointer}` : file].map(printable),
      );
      const widths = [0, 1].map((column) =>
        rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
      );
      noteErrors(result.diagnostics);
      if (!json)
        await print(
          rows
            .map((row) => `${row.map((cell, column) => cell.padEnd(Math.min(widths[column] ?? 0, 100))).join('  ')}\n`)
            .join(''),
        );
      await conclude(command, result, rows.length ? '' : 'There are no schemas here or in the dependencies');
    },
  );

  reports(
    define(program, 'graph [ref]', 'show what refers to what, across packages', [
      'graph',
      'graph schemas/address.json --reverse',
    ]),
  )
    .option('--reverse', 'show what is affected by a change instead')
    .addOption(new Option('--format <format>', 'how to draw it').choices(['tree', 'mermaid', 'json']).default('tree'))
    .action(async (ref, { reverse, format, json }, command) => {
      const { graph } = await loadCommands();
      const result = await graph(projectOptions(command), ref, { reverse, format: json ? 'json' : format });
      noteErrors(result.diagnostics);
      await print(result.text);
      await showDiagnostics(command, result.diagnostics);
    });
}
