import path from 'node:path';
import { BuildSession, type PluginOptions } from '@schema-catalog/core/bundler';
import type { OutputOptions, Plugin, RollupOptions } from 'rollup';
import { Builds } from './builds.js';
import { emit, keepingOurModules, load, NAME, resolveId, warnOfExternals } from './hooks.js';

export type { PluginOptions };

const folderOf = ({ dir, file }: Pick<OutputOptions, 'dir' | 'file'>): string[] =>
  dir ? [path.resolve(dir)] : file ? [path.dirname(path.resolve(file))] : [];

/** Checks every `$ref`, emits the catalog, and serves `virtual:schema-catalog` and `schema:` imports. */
export default function schemaCatalog(options: PluginOptions = {}): Plugin {
  const session = new BuildSession(options, process.cwd());
  const builds = new Builds(session);
  // Rollup has made its watcher's filter before any plugin runs, so ours cannot add to it.
  let isFiltered = false;
  return {
    name: NAME,
    options(input) {
      // The command line and `watch` pass the outputs along; the JavaScript API names them later.
      const { output = [], watch } = input as RollupOptions;
      isFiltered = Boolean(watch && (watch.include || watch.exclude));
      session.outputFolders = [output].flat().flatMap(folderOf);
      return keepingOurModules(input);
    },
    async buildStart() {
      try {
        await builds.start(this);
      } finally {
        if (isFiltered) builds.watchInputs(this);
      }
    },
    async watchChange(file) {
      if (isFiltered && builds.inputs().some((input) => file.startsWith(input))) await session.refresh([file]);
    },
    resolveId: { order: 'pre', handler: (specifier, importer) => resolveId(session, specifier, importer) },
    load(id) {
      return load(this, session, id);
    },
    generateBundle(output) {
      session.outputFolders = [...new Set([...session.outputFolders, ...folderOf(output)])];
      warnOfExternals(this);
      emit(this, session, true);
    },
    closeWatcher: () => builds.close(),
  };
}
