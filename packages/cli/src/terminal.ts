import { once } from 'node:events';
import { type Diagnostic, formatDiagnostic, isError } from '@schema-catalog/core/commands';

const COLOURS = { error: 31, warning: 33, success: 32 };

export function paint(stream: NodeJS.WriteStream, kind: keyof typeof COLOURS, text: string): string {
  const wanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return wanted ? `\x1b[${COLOURS[kind]}m${text}\x1b[39m` : text;
}

/** Text from a file, made safe for one line of a terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** A result. It waits for a slow reader, so that a long stream does not pile up in memory. */
export async function print(text: string): Promise<void> {
  if (text && !process.stdout.write(text)) await once(process.stdout, 'drain');
}

function printJson(value: unknown): Promise<void> {
  return print(`${JSON.stringify(value, null, 2)}\n`);
}

let showingProgress = false;

export function tell(message: string): void {
  process.stderr.write(`${showingProgress ? '\r\x1b[K' : ''}${message}${message && '\n'}`);
  showingProgress = false;
}

const QUIET_MS = 300;
const REDRAW_MS = 100;
let nextDraw = performance.now() + QUIET_MS;

/** A count on a terminal, once a scan has taken long enough to be worth one. */
export function progress(done: number, total: number): void {
  if (!process.stderr.isTTY) return;
  if (done === total) tell('');
  if (done === total || performance.now() < nextDraw) return;
  nextDraw = performance.now() + REDRAW_MS;
  showingProgress = true;
  process.stderr.write(`\rReading schemas: ${done} of ${total}`);
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function describe(stream: NodeJS.WriteStream, diagnostic: Diagnostic): string {
  const { severity, code } = diagnostic;
  return formatDiagnostic(diagnostic).replace(
    `${severity} ${code}\n`,
    () => `${paint(stream, severity, `${severity} ${code}`)}\n`,
  );
}

export function showDiagnostics(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) tell(`${describe(process.stderr, diagnostic)}\n`);
}

export function tally(diagnostics: Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length;
  return diagnostics.length
    ? `${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}`
    : paint(process.stderr, 'success', 'no faults');
}

/** Ends a command that reports: as JSON, or as its diagnostics and a summary. An error makes the exit code 1. */
export async function conclude(
  json: boolean | undefined,
  result: { diagnostics: Diagnostic[] },
  summary: string,
): Promise<void> {
  if (result.diagnostics.some(isError)) process.exitCode = 1;
  if (json) return printJson(result);
  showDiagnostics(result.diagnostics);
  tell(summary);
}
