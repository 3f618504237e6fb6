import { createRequire } from 'node:module';
import type * as commander from 'commander';

// Required, not imported: its wrapper for ES modules costs a tenth of a short command's time.
export const { Command, CommanderError, InvalidArgumentError, Option } = createRequire(import.meta.url)(
  'commander',
) as typeof commander;
export type Command = commander.Command;
