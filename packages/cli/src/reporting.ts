import path from 'node:path';
import { type Diagnostic, formatDiagnostic, isError, type Listener, messageOf } from '@schema-catalog/core/commands';
import { type Command, Option } from './commander.js';
import { counted, NO_FAULTS, paint, print, printable, tell, tellPainted } from './terminal.js';

/** Gives a command the flags that say how it reports. */
export function reports(command: Command): Command {
  return command
    .option('--json', 'print the result as JSON')
    .addOption(
      new Option('--reporter <name>', 'with github, print faults as workflow annotations')
        .choices(['text', 'github'])
        .conflicts('json'),
    );
}

/** A message about data says what a value must be, and not which value. */
function inWords(diagnostic: Diagnostic): Diagnostic {
  const { code, pointer, message } = diagnostic;
  return code === 'invalid-data' ? { ...diagnostic, message: `${pointer || 'The document'} ${message}` } : diagnostic;
}

export function describe(stream: NodeJS.WriteStream, diagnostic: Diagnostic): string {
  const { severity, code } = diagnostic;
  return formatDiagnostic(inWords(diagnostic)).replace(
    `${severity} ${code}\n`,
    () => `${paint(stream, severity, `${severity} ${code}`)}\n`,
  );
}

/** A workflow command of GitHub Actions, which wants paths from the root of the repository. */
export function annotation(command: Command, diagnostic: Diagnostic): string {
  const { severity, code, message, hint, file, line, column } = inWords(diagnostic);
  const isPath = file && !/^([a-z][a-z\d+.-]+:|<stdin>$)/i.test(file);
  const absolute = isPath && path.resolve(command.optsWithGlobals().cwd ?? '.', file);
  const inRepository =
    absolute && path.relative(process.env.GITHUB_WORKSPACE || '.', absolute).replaceAll(path.sep, '/');
  const properties = Object.entries({ ...(inRepository && { file: inRepository, line, col: column }), title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${`${value}`.replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  // The log shows only the message, so that names the place too.
  const place = file && [file, line].filter(Boolean).join(':');
  const text = [message, hint, place && `At ${place}`].filter(Boolean).join('\n');
  return `::${severity} ${properties.join(',')}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

export function tally(diagnostics: Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length;
  return diagnostics.length
    ? `${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}`
    : NO_FAULTS;
}

export async function showDiagnostics(command: Command, diagnostics: Diagnostic[]): Promise<void> {
  if (command.opts().reporter === 'github') await print(diagnostics.map((each) => annotation(command, each)).join(''));
  else for (const diagnostic of diagnostics) tellPainted(`${describe(process.stderr, diagnostic)}\n`);
}

/** What a command has to say: its result for machines, and a summary for people. */
export type Report = [result: { diagnostics: Diagnostic[] }, summary: string];

/** Makes the exit code 1 if there is an error. */
export function noteErrors(diagnostics: Diagnostic[]): void {
  if (diagnostics.some(isError)) process.exitCode = 1;
}

/** Ends a command that reports: as JSON, or as its diagnostics and a summary. */
export async function conclude(command: Command, ...[result, summary]: Report): Promise<void> {
  noteErrors(result.diagnostics);
  if (command.opts().json) return print(`${JSON.stringify(result, null, 2)}\n`);
  await showDiagnostics(command, result.diagnostics);
  tell(summary);
}

/** Reports each run of a command that watches, until a signal stops it. As JSON, a run is one line. */
export async function reportEachRun<Result>(
  command: Command,
  watch: (listener: Listener<Result>) => Promise<() => Promise<void>>,
  reportOf: (result: Result) => Report,
): Promise<void> {
  const onResult = (outcome: Result): void => {
    const [result, summary] = reportOf(outcome);
    if (command.opts().json) return void print(`${JSON.stringify(result)}\n`);
    void showDiagnostics(command, result.diagnostics);
    tell(`${summary}. Watching for changes.`);
  };
  const stop = await watch({ onResult, onError: (thrown) => tell(printable(messageOf(thrown))) });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
}
