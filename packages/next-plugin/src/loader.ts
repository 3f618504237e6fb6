// Turbopack runs loaders in processes of its own, and tells them nothing of what has changed.

import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  BuildSession,
  CatalogError,
  describeAll,
  isError,
  messageOf,
  type PluginOptions,
  relativeTo,
  replaceImports,
} from '@schema-catalog/core/bundler';

interface LoaderContext {
  rootContext: string;
  resourcePath: string;
  resourceQuery: string;
  getOptions(): PluginOptions;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  emitError(error: Error): void;
  emitWarning(warning: Error): void;
}

export const STUB_NAME = 'schema-catalog-module.js';
const STUB = path.join(path.dirname(fileURLToPath(import.meta.url)), STUB_NAME);

const sessions = new Map<string, Promise<BuildSession>>();
const isDevelopment = process.env.NODE_ENV === 'development';

async function sessionFor(context: LoaderContext): Promise<BuildSession> {
  const options = context.getOptions();
  const key = JSON.stringify([context.rootContext, options]);
  const refreshed = async (session: BuildSession) => session.refreshIfChanged().then(() => session);
  const known = sessions.get(key);
  // A build reads the project once.
  if (known && !isDevelopment) return known;
  const next = known?.then(refreshed) ?? refreshed(new BuildSession(options, context.rootContext));
  sessions.set(key, next);
  return next;
}

const withoutStack = (message: string): Error => Object.assign(new Error(message), { stack: '' });

function withOurImportsResolved(source: string, file: string, session: BuildSession): string {
  const from = (target: string) => `./${relativeTo(path.dirname(file), target)}`.replace(/^\.\/(?=\.\.\/)/, '');
  return replaceImports(source, file, (specifier) => {
    const id = session.resolve(specifier, file === STUB ? undefined : file);
    return id && (session.isVirtual(id) ? `${from(STUB)}?${encodeURIComponent(id)}` : from(id));
  });
}

/** In development, the one module that every validator or catalog imports tells of faults anywhere in the project. */
function reportOnce(context: LoaderContext, id: string, { diagnostics }: BuildSession): void {
  if (!isDevelopment || !/\/(support|resolver)$/.test(id) || !diagnostics.length) return;
  context[diagnostics.some(isError) ? 'emitError' : 'emitWarning'](withoutStack(describeAll(diagnostics)));
}

/** Points a source file's `schema:` imports at the stub, and turns the stub into the module that its query names. */
export default async function loader(this: LoaderContext, source: string): Promise<string> {
  const session = await sessionFor(this);
  if (path.basename(this.resourcePath) !== STUB_NAME) return withOurImportsResolved(source, this.resourcePath, session);
  const id = decodeURIComponent(this.resourceQuery.slice(1));
  try {
    reportOnce(this, id, session);
    return withOurImportsResolved(session.load(id), STUB, session);
  } catch (thrown) {
    if (!(thrown instanceof CatalogError)) throw thrown;
    // A loader that throws loses its dependencies, and would not run again after the mending edit.
    this.emitError(withoutStack(messageOf(thrown)));
    return `throw new Error(${JSON.stringify(messageOf(thrown))}); module.exports = {};`;
  } finally {
    const { named, folders } = session.inputs();
    for (const file of named) this.addDependency(file);
    for (const folder of folders) this.addContextDependency(folder);
  }
}
