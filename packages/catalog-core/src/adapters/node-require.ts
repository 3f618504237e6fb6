// No hook serves `require` on Node 20, and those of later versions fail on Node 22 and under tsx. So this takes the way
// that has always worked.

import Module, { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { isWritten } from '../bundler/our-specifiers.js';
import { CatalogError } from '../diagnostics/diagnostic.js';
import type { Required } from './node-hooks.js';

type Load = (request: string, parent?: { filename?: string }, ...more: unknown[]) => unknown;

export function serveRequire(ask: (specifier: string, importer: string | undefined) => Required): void {
  const loader = Module as unknown as { _load: Load; _resolveFilename: Load };
  const { _load: load, _resolveFilename: resolveFilename } = loader;
  const require = createRequire(import.meta.url);
  const modules = new Map<string, { exports: object }>();

  const serve = (specifier: string, importer?: string): unknown => {
    const known = modules.get(specifier);
    if (known) return known.exports;
    const { id, source, faults } = ask(specifier, importer);
    if (faults) throw new CatalogError(faults);
    if (source === undefined) return require(id);
    if (!modules.has(id)) {
      const module = { exports: {} };
      modules.set(id, module);
      const { transformSync } = require('esbuild') as typeof import('esbuild');
      const { code } = transformSync(source, { format: 'cjs', supported: { 'dynamic-import': false } });
      compileFunction(`"use strict";${code}`, ['module', 'require'], { filename: id })(module, serve);
    }
    return modules.get(id)?.exports;
  };

  loader._load = function (request, parent, ...more) {
    return isWritten(request) ? serve(request, parent?.filename) : load.call(this, request, parent, ...more);
  };
  // A file that a hook has transpiled gets a `require` of its own on Node 20, which comes to `_load` only for an addon.
  loader._resolveFilename = function (request, ...more) {
    return isWritten(request) ? `${request}.node` : resolveFilename.call(this, request, ...more);
  };
}
