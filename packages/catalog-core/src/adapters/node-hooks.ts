// Module hooks for Node itself. Node 20 runs them in a thread of their own, and later versions in the program's.

import { fileURLToPath, pathToFileURL } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { isOurSpecifier } from '../bundler/our-specifiers.js';
import { BuildSession } from '../bundler/session.js';
import { type Diagnostic, describeAll, isError, resultOrFaults } from '../diagnostics/diagnostic.js';
import { isFile } from '../disk/paths.js';

let session: BuildSession;

/** What `open` found, in a form that can cross threads. */
export interface Opened {
  diagnostics: string;
  failed: boolean;
  /** The files for `node --watch` to watch. */
  inputs: string[];
}

export async function open(): Promise<Opened> {
  // A server in production has no use for declarations, and perhaps no right to write them.
  session = new BuildSession(process.env.NODE_ENV === 'production' ? { types: false } : {}, process.cwd());
  await session.refresh();
  const { diagnostics } = session;
  const { named, contents } = process.env.WATCH_REPORT_DEPENDENCIES ? session.inputs() : { named: [], contents: [] };
  return {
    diagnostics: describeAll(diagnostics),
    failed: diagnostics.some(isError),
    inputs: [...named.filter(isFile), ...contents],
  };
}

/** What a `require` is to be given: a module of ours, or with no source the path of a file. */
export interface Required {
  id: string;
  source?: string;
  faults?: Diagnostic[];
}

export function required(specifier: string, importer: string | undefined): Required {
  const id = session.resolve(specifier, importer) ?? specifier;
  const source = session.isVirtual(id) ? resultOrFaults(() => session.load(id)) : undefined;
  return Array.isArray(source) ? { id, faults: source } : { id, source };
}

/** The way to the program's thread, which sleeps on `signal` until its `require` is answered. */
export interface Channel {
  port: MessagePort;
  signal: Int32Array;
}

export async function initialize({ port, signal }: Channel): Promise<void> {
  port.postMessage(await open());
  port.on('message', (request: Parameters<typeof required>) => {
    try {
      port.postMessage(required(...request));
    } finally {
      Atomics.store(signal, 0, 1);
      Atomics.notify(signal, 0);
    }
  });
}

export function resolve<Context extends { parentURL?: string }, Result>(
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Result,
): Result | { url: string; shortCircuit: true } {
  if (!isOurSpecifier(specifier)) return next(specifier, context);
  const id = session.resolve(
    specifier,
    context.parentURL?.startsWith('file:') ? fileURLToPath(context.parentURL) : undefined,
  );
  if (id && session.isVirtual(id)) return { url: id, shortCircuit: true };
  // The user's own checks, which another hook may have to transpile.
  return id
    ? next(pathToFileURL(id).href, { ...context, parentURL: pathToFileURL(id).href })
    : next(specifier, context);
}

export function load<Context, Result>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Result,
): Result | { format: 'module'; source: string; shortCircuit: true } {
  return session.isVirtual(url)
    ? { format: 'module', source: session.load(url), shortCircuit: true }
    : next(url, context);
}
