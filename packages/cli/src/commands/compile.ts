import { type Compiled, loadCommands } from '@schema-catalog/core/commands';
import { type Command, Option } from '../commander.js';
import { addValidatorFlags, CLOSED_TYPES_FLAG, define, projectOptions } from '../flags.js';
import { conclude, type Report, reportEachRun, reports, tally } from '../reporting.js';
import { counted, print, progress, tell } from '../terminal.js';

function reportOf({ result, diagnostics }: Compiled): Report {
  if (!result) return [{ diagnostics }, `The modules are left as they were: ${tally(diagnostics)}`];
  const { folder, modules, written, removed } = result;
  const outcome =
    written || removed
      ? `Wrote ${counted(written, 'file')}${removed ? ` and removed ${removed}` : ''} in ${folder}`
      : `${folder} is up to date`;
  const flat = { ...result, diagnostics };
  return [flat, `${outcome}: ${counted(modules, 'module')}`];
}

const FOLDER_FLAGS = ['outDir', 'module', 'watch', 'check', 'json'];

export function addCompileCommand(program: Command): void {
  const examples = ['compile --out-dir generated', 'compile https://acme.example/person.json --out src/person.js'];
  addValidatorFlags(
    reports(
      define(program, 'compile [refs...]', 'write validators and their types as modules that need no plugin', examples),
    ),
  )
    .option(
      '--out-dir <folder>',
      "a module for each schema named; with none, for the project's own (default: modules.outDir)",
    )
    .addOption(
      new Option('--module <system>', "the module system (default: the package's)").choices(['esm', 'cjs', 'both']),
    )
    .option(...CLOSED_TYPES_FLAG)
    .option('--check', 'write nothing, and fail if the folder is stale')
    .addOption(new Option('--watch', 'compile again on every change').conflicts('check'))
    .addOption(
      new Option('--out <file>', 'one schema as one .js or .mjs file, with its types beside it').conflicts(
        FOLDER_FLAGS,
      ),
    )
    .action(async (refs: string[], flags, command) => {
      const { compile, compileAndWatch, compileModules } = await loadCommands();
      const { out, outDir, module, watch, check } = flags;
      const options = projectOptions(command, {
        modules: { ...(outDir !== undefined && { outDir }), ...(module && { module }) },
      });
      if (out && refs.length !== 1) command.error('error: --out takes one ref; for several, use --out-dir');
      const asFolder = FOLDER_FLAGS.filter((name) => flags[name] !== undefined);
      if (refs.length === 1 && `${asFolder}` === 'json')
        command.error('error: --json reports on a folder of modules; name it with --out-dir, or leave --json out');
      if (refs.length === 1 && !asFolder.length) {
        const result = await compile(options, refs[0]!, { out });
        return Array.isArray(result) ? tell(`Wrote ${result.join(' and ')}`) : print(result);
      }
      if (watch) await reportEachRun(command, (listener) => compileAndWatch(options, refs, listener), reportOf);
      else await conclude(command, ...reportOf(await compileModules(options, refs, { check, progress })));
    });
}
