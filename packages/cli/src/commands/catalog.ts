import type { Generated } from '@schema-catalog/core/commands';
import { list, loadCommands, messageOf } from '@schema-catalog/core/commands';
import { type Command, Option } from '../commander.js';
import { define, JSON_FLAG, projectOptions } from '../flags.js';
import { conclude, counted, print, printable, progress, showDiagnostics, tally, tell } from '../terminal.js';

function summaryOf({ result, diagnostics }: Generated): string {
  if (!result) return `The catalog is left as it was: ${tally(diagnostics)}`;
  return `${result.changed ? `Wrote ${result.file}` : `${result.file} is up to date`}: ${counted(result.schemas, 'schema')}`;
}

/** The commands that make and examine a catalog. */
export function addCatalogCommands(program: Command): void {
  define(program, 'init', 'set this package up to publish schemas', ['init'])
    .option(...JSON_FLAG)
    .action(async ({ json }, command) => {
      const { init } = await loadCommands();
      const result = await init(projectOptions(command));
      await conclude(json, result, result.changes.join('\n') || 'Nothing to do: the package is set up');
    });

  define(program, 'generate', 'check the refs and write schema_catalog.json', ['generate', 'generate --out-dir dist'])
    .option('--name <name>', "the catalog's name (default: the package's)")
    .option('--out <file>', "the catalog's path (default: schema_catalog.json)")
    .option('--out-dir <folder>', 'write the catalog there, with a JSON copy of each schema')
    .option('--check', 'write nothing, and fail if the catalog is stale')
    .addOption(new Option('--watch', 'generate again on every change').conflicts('check'))
    .option(...JSON_FLAG)
    .action(async ({ name, out, outDir, check, watch, json }, command) => {
      const { generateAndWatch, generateOnce } = await loadCommands();
      const options = { ...projectOptions(command, { name, out }), outDir, check };
      const flat = ({ result, diagnostics }: Generated) => ({ ...result, diagnostics });
      if (!watch) {
        const generated = await generateOnce(options, progress);
        return conclude(json, flat(generated), summaryOf(generated));
      }
      const show = (generated: Generated): void => {
        if (json) return void print(`${JSON.stringify(flat(generated))}\n`);
        showDiagnostics(generated.diagnostics);
        tell(`${summaryOf(generated)}. Watching for changes.`);
      };
      const stop = await generateAndWatch(options, show, (thrown) => tell(messageOf(thrown)));
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
    });

  define(program, 'check', "check every ref, and lint the project's own schemas", ['check', 'check --publish --strict'])
    .option('--publish', 'also check what npm would pack, as a consumer would see it')
    .option('--all', "also check dependencies' schemas that nothing refers to")
    .option('--verbose', 'list the files that were left out as data, and every example that does not match')
    .option(...JSON_FLAG)
    .action(async ({ publish, all, verbose, json }, command) => {
      const { check } = await loadCommands();
      const { leftOut, ...result } = await check(projectOptions(command), { publish, all, verbose, progress });
      if (verbose && !json) for (const file of leftOut) tell(`Left out as data: ${printable(file)}`);
      await conclude(
        json,
        { ...result, ...(verbose && { leftOut }) },
        `Checked ${counted(result.schemas, 'schema')}: ${tally(result.diagnostics)}`,
      );
    });

  define(program, 'list', 'list every id, with its package and file', ['list', 'list --json'])
    .option(...JSON_FLAG)
    .action(async ({ json }, command) => {
      const result = await list(projectOptions(command), progress);
      const rows = result.schemas.map(({ id, package: name, file, pointer }) =>
        [id, name, pointer ? `${file}#${pointer}` : file].map(printable),
      );
      const widths = [0, 1].map((column) =>
        rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
      );
      if (!json)
        await print(
          rows
            .map((row) => `${row.map((cell, column) => cell.padEnd(Math.min(widths[column] ?? 0, 100))).join('  ')}\n`)
            .join(''),
        );
      await conclude(json, result, rows.length ? '' : 'There are no schemas here or in the dependencies');
    });

  define(program, 'graph [ref]', 'show what refers to what, across packages', [
    'graph',
    'graph schemas/address.json --reverse',
  ])
    .option('--reverse', 'show what is affected by a change instead')
    .addOption(new Option('--format <format>', 'how to draw it').choices(['tree', 'mermaid', 'json']).default('tree'))
    .option(...JSON_FLAG)
    .action(async (ref, { reverse, format, json }, command) => {
      const { graph } = await loadCommands();
      const result = await graph(projectOptions(command), ref, { reverse, format: json ? 'json' : format });
      await print(result.text);
      await conclude(false, result, '');
    });
}
