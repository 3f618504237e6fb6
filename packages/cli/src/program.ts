import { CatalogError, fileError } from '@schema-catalog/core/commands';
import { Command, CommanderError } from './commander.js';
import { addCatalogCommands } from './commands/catalog.js';
import { addCheckCommand } from './commands/check.js';
import { addCompileCommand } from './commands/compile.js';
import { addDiffCommand } from './commands/diff.js';
import { addOutputCommands } from './commands/outputs.js';
import { addValidateCommand } from './commands/validate.js';
import { addVendorCommand } from './commands/vendor.js';
import { confusedFlag } from './confusable-flags.js';
import { addProjectFlags } from './flags.js';
import { conclude, describe, tally } from './reporting.js';
import { guardOutput, tellPainted } from './terminal.js';

const WRONG_USAGE = 2;

export async function run(argv: string[], version: string): Promise<void> {
  const program = new Command('schema-catalog')
    .description('Makes a JSON Schema $id work like a package import.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for usage.')
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', '\nExample:\n  schema-catalog check\n\nExit codes: 0 fine, 1 faults found, 2 wrong usage.');
  addProjectFlags(program);
  for (const add of [
    addCheckCommand,
    addCatalogCommands,
    addCompileCommand,
    addDiffCommand,
    addOutputCommands,
    addValidateCommand,
    addVendorCommand,
  ])
    add(program);
  let active = program;
  program.hook('preSubcommand', (_, command) => {
    active = command;
    const confusion = confusedFlag(command, argv);
    if (confusion) command.error(`error: ${confusion}`);
  });
  guardOutput((thrown) => {
    if (thrown.code !== 'EPIPE') {
      for (const each of fileError(thrown, 'write', '<stdout>').diagnostics)
        tellPainted(describe(process.stderr, each));
      process.exit(1);
    }
    // A reader that has had enough, as `head` has, is no fault. But the work goes on until the exit code is known.
    if (process.exitCode || active.opts().watch) process.exit();
  });

  try {
    await program.parseAsync(argv);
  } catch (thrown) {
    if (thrown instanceof CommanderError) process.exitCode = thrown.exitCode && WRONG_USAGE;
    else if (thrown instanceof CatalogError) {
      const { diagnostics } = thrown;
      const result = {
        ...(active.name() === 'check' && { schemas: 0 }),
        ...(active.name() === 'validate' && { valid: false }),
        diagnostics,
      };
      await conclude(active, result, tally(diagnostics));
    } else throw thrown;
  }
  // A config, or a schema written in code, may have left a timer or a socket open.
  if (!active.opts().watch)
    setImmediate(() => process.stdout.write('', () => process.stderr.write('', () => process.exit()))).unref();
}
