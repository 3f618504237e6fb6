import { once } from 'node:events';

const COLOURS = { error: 31, warning: 33, success: 32 };

export function paint(stream: NodeJS.WriteStream, kind: keyof typeof COLOURS, text: string): string {
  const wanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return wanted ? `\x1b[${COLOURS[kind]}m${text}\x1b[39m` : text;
}

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text from a file, made safe for one line of a terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, escaped);

/** The same for several lines. In a string of JSON or JavaScript, an escape means what its character did. */
const printableLines = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, escaped);

let isOutputOpen = true;

/** Calls `onClosed` once standard output takes no more. From then on, what is printed is dropped. */
export function guardOutput(onClosed: (thrown: NodeJS.ErrnoException) => void): void {
  process.stdout.on('error', (thrown) => {
    if (isOutputOpen) onClosed(thrown);
    isOutputOpen = false;
  });
  // There is nowhere left to say so, and the exit code still tells the result.
  process.stderr.on('error', () => {});
}

/** A result that is safe as it is. It waits for a slow reader, so that a long stream does not pile up in memory. */
export async function printPainted(text: string): Promise<void> {
  if (text && isOutputOpen && !process.stdout.write(text)) await once(process.stdout, 'drain').catch(() => {});
}

export function print(text: string): Promise<void> {
  return printPainted(printableLines(text));
}

let showingProgress = false;

export function tellPainted(message: string): void {
  process.stderr.write(`${showingProgress ? '\r\x1b[K' : ''}${message}${message && '\n'}`);
  showingProgress = false;
}

export const NO_FAULTS = 'no faults';

export function tell(message: string): void {
  tellPainted(printableLines(message).replace(NO_FAULTS, paint(process.stderr, 'success', NO_FAULTS)));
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
