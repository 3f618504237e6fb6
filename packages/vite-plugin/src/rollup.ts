import path from 'node:path';
import { BuildSession, type PluginOptions } from '@schema-catalog/core/bundler';
import type { OutputOptions, Plugin } from 'rollup';
import { Builds, emit, load, NAME, resolveId } from './hooks.js';

export type { PluginOptions };

const folderOf = ({ dir, file }: Pick<OutputOptions, 'dir' | 'file'>): string[] =>
  dir ? [path.resolve(dir)] : file ? [path.dirname(path.resolve(file))] : [];

/** Checks every `$ref`, emits the catalog, and serves `virtual:schema-catalog` and `schema:` imports. */
export default function schemaCatalog(options: PluginOptions = {}): Plugin {
  const session = new BuildSession(options, process.cwd());
  const builds = new Builds(session);
  return {
    name: NAME,
    options(input) {
      // The command line and `watch` pass the outputs along; the JavaScript API names them later.
      const { output = [] } = input as { output?: OutputOptions | OutputOptions[] };
      session.outputFolders = [output].flat().flatMap(folderOf);
    },
    buildStart() {
      return builds.start(this);
    },
    resolveId: { order: 'pre', handler: (specifier, importer) => resolveId(session, specifier, importer) },
    load(id) {
      return load(this, session, id);
    },
    generateBundle(output) {
      session.outputFolders = [...new Set([...session.outputFolders, ...folderOf(output)])];
      emit(this, session, true);
    },
    closeWatcher: () => builds.close(),
  };
}
