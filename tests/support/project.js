import { execFile, spawn } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));
export const PACKAGES = readdirSync(path.join(checkout, 'packages'));
export const BIN = path.join(checkout, 'packages/cli/bin/schema-catalog.js');

export const X = 'https://x.example/';
export const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';
export const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
export const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema';
export const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';

/** The folder of a package that the tests depend on. */
export const installed = (name) => realpathSync(path.join(checkout, 'tests/node_modules', name));

export const temporaryFolder = () => realpathSync(mkdtempSync(path.join(tmpdir(), 'schema-catalog-test-')));

/** Runs a program to its end. */
export function run(program, args, { input, ...options } = {}) {
  return new Promise((resolve) => {
    const child = execFile(program, args, { maxBuffer: 1 << 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Starts a program that runs until the test ends, and gathers what it prints. */
export function start(program, args, options) {
  const child = spawn(program, args, options);
  const running = { child, output: '' };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      running.output += chunk;
    });
  }
  const ended = new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
  // Until it has ended it may write into the folder that is removed next.
  onTestFinished(async () => {
    child.kill();
    const timer = setTimeout(() => child.kill('SIGKILL'), 2000);
    await ended;
    clearTimeout(timer);
  });
  return running;
}

/** Files in a folder. An object is written as JSON, and `{ link }` as a symbolic link. */
export class Folder {
  constructor(cwd) {
    this.cwd = cwd;
  }

  path(...parts) {
    return path.join(this.cwd, ...parts);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(name)), { recursive: true });
      if (typeof content.link === 'string') symlinkSync(content.link, this.path(name), 'junction');
      else
        writeFileSync(
          this.path(name),
          typeof content === 'string' || Buffer.isBuffer(content) ? content : `${JSON.stringify(content, null, 2)}\n`,
        );
    }
    return this;
  }

  remove(name) {
    rmSync(this.path(name), { recursive: true, force: true });
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  json(name) {
    return JSON.parse(this.read(name));
  }

  files(folder = '') {
    const names = readdirSync(this.path(folder), { recursive: true }).map((name) => name.replaceAll(path.sep, '/'));
    return names.filter((name) => statSync(this.path(folder, name)).isFile()).sort();
  }

  /** Every file below a folder, with its text. */
  snapshot(folder = '') {
    return Object.fromEntries(this.files(folder).map((name) => [name, this.read(path.join(folder, name))]));
  }

  /** Runs the command line here. No run may end in a stack trace. */
  async cli(args, options) {
    const result = await run(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))], {
      cwd: this.cwd,
      ...options,
    });
    expect(result.stderr).not.toMatch(/^\s+at .*:\d+:\d+\)?$/m);
    return result;
  }

  /** The diagnostics of `check`. */
  async check(...flags) {
    return JSON.parse((await this.cli(['check', '--json', ...flags])).stdout).diagnostics;
  }
}

/** A package named `app` in a folder that lasts as long as the test. */
export function project(files = {}, name = '') {
  const parent = temporaryFolder();
  onTestFinished(() => rmSync(parent, { recursive: true, force: true, maxRetries: 5 }));
  return new Folder(path.join(parent, name)).write({ 'package.json': manifest(), ...files });
}

export function manifest(dependencies = [], more = {}) {
  return {
    name: 'app',
    version: '1.0.0',
    type: 'module',
    dependencies: Object.fromEntries(dependencies.map((name) => [name, '*'])),
    ...more,
  };
}

/** The files of an installed package that has a catalog. Its schemas are given by file name. */
export function dependency(name, schemas, { at = `node_modules/${name}`, dependencies, catalog, ...more } = {}) {
  const entries = Object.entries(schemas).map(([location, schema]) => ({ id: schema.$id ?? X + location, location }));
  return {
    [`${at}/package.json`]: manifest(dependencies, { name, ...more }),
    [`${at}/schema_catalog.json`]: {
      name,
      groups: [{ name: '', baseLocation: 'schemas/', schemas: entries }],
      ...catalog,
    },
    ...Object.fromEntries(Object.entries(schemas).map(([location, schema]) => [`${at}/schemas/${location}`, schema])),
  };
}

/** The error that an action throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

export const codes = (diagnostics) => diagnostics.map((each) => each.code);

/** Waits until a value meets an expectation. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 25 });
