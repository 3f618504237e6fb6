import type { BuildSession } from '@schema-catalog/core/bundler';
import type { DepOptimizationOptions } from 'vite';
import { NAME } from './hooks.js';

const WRITTEN = /^(schema:|virtual:schema-catalog$)/;

interface EsbuildHost {
  onResolve(options: { filter: RegExp }, resolve: (found: { path: string; importer: string }) => unknown): void;
}

/**
 * Vite bundles dependencies ahead of time without the app's plugins. Their `schema:` imports are left to the dev
 * server, under an id that still knows which package they came from.
 */
export function optimizerOptions(session: () => BuildSession, usesRolldown: boolean): DepOptimizationOptions {
  const idFor = async (specifier: string, importer?: string): Promise<string> => {
    await session().settled();
    return session().resolve(specifier, importer)!;
  };
  if (usesRolldown) {
    const handler = async (specifier: string, importer?: string) => ({
      id: await idFor(specifier, importer),
      external: true,
    });
    return { rolldownOptions: { plugins: [{ name: NAME, resolveId: { filter: { id: WRITTEN }, handler } }] } };
  }
  const setup = (host: EsbuildHost) =>
    host.onResolve({ filter: WRITTEN }, async ({ path, importer }) => ({
      path: await idFor(path, importer),
      external: true,
    }));
  return { esbuildOptions: { plugins: [{ name: NAME, setup: setup as never }] } };
}
