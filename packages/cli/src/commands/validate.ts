import { type Diagnostic, loadCommands } from '@schema-catalog/core/commands';
import { type Command, Option } from '../commander.js';
import { addValidatorFlags, DATA_FLAG, define, projectOptions } from '../flags.js';
import { describe, noteErrors, reports, showDiagnostics } from '../reporting.js';
import { counted, NO_FAULTS, paint, print, printable, printPainted, tell } from '../terminal.js';

function asLine(diagnostic: Diagnostic): string {
  const { code, file, line, column, pointer, message, hint } = diagnostic;
  if (code !== 'invalid-data') return `${describe(process.stdout, diagnostic)}\n`;
  return `${printable(`${file}:${line}:${column}`)} ${paint(process.stdout, 'error', printable(pointer || '(root)'))} ${printable(hint ? `${message}. ${hint}` : message)}\n`;
}

export function addValidateCommand(program: Command): void {
  const examples = [
    "validate 'data/**/*.yaml' --schema https://acme.example/person.json",
    'validate --schema schemas/event.json < events.jsonl',
  ];
  reports(
    addValidatorFlags(
      define(
        program,
        'validate [files...]',
        'validate JSON, JSON Lines, JSON5, YAML or TOML: files, globs, or - for standard input',
        examples,
      ),
    ),
  )
    .option('--schema <ref>', "an id or a path (default: by the data option, or each document's own $schema)")
    .option(...DATA_FLAG)
    .addOption(
      new Option('--format <format>', 'how to read the input (default: by its name, or its look)').choices([
        'json',
        'yaml',
        'jsonl',
        'json5',
        'toml',
      ]),
    )
    .action(async (files: string[], { schema, format, json, reporter }, command) => {
      const { validate } = await loadCommands();
      if (!files.length && process.stdin.isTTY) command.error('error: name some files, or pipe a document in');
      // The JSON is written as it comes, since a stream can have any number of errors.
      let separator = '{\n  "diagnostics": [\n';
      const asItem = (diagnostic: Diagnostic): string => {
        const item = `${separator}    ${JSON.stringify(diagnostic)}`;
        separator = ',\n';
        return item;
      };
      const onFound = (found: Diagnostic[]): Promise<void> => {
        noteErrors(found);
        if (json) return print(found.map(asItem).join(''));
        return reporter === 'github' ? showDiagnostics(command, found) : printPainted(found.map(asLine).join(''));
      };
      const { documents, invalid, valid } = await validate(
        projectOptions(command),
        files.length ? files : ['-'],
        { schema, format },
        onFound,
      );
      if (json) {
        const opening = separator === ',\n' ? '\n  ' : separator.trimEnd();
        await print(`${opening}],\n  "documents": ${documents},\n  "invalid": ${invalid},\n  "valid": ${valid}\n}\n`);
      } else if (documents)
        tell(
          `Validated ${counted(documents, 'document')}: ${invalid ? `${invalid} invalid` : valid ? NO_FAULTS : 'none invalid, but see the errors'}`,
        );
    });
}
