import { readFileSync, writeSync } from 'node:fs';

/** The nearest package.json, which is the command line's own or that of the package that has everything. */
function version(): string {
  for (let folder = new URL('..', import.meta.url); ; folder = new URL('..', folder)) {
    try {
      return JSON.parse(readFileSync(new URL('package.json', folder), 'utf8')).version;
    } catch (thrown) {
      if (folder.pathname === '/') throw thrown;
    }
  }
}

/** Answered before anything else is loaded. */
function printedVersion(): boolean {
  try {
    return writeSync(1, `${version()}\n`) > 0;
  } catch {
    // The program knows how to report that.
    return false;
  }
}

if (process.argv.length !== 3 || process.argv[2] !== '--version' || !printedVersion())
  await (await import('./program.js')).run(process.argv, version());
