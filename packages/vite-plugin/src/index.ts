import path from 'node:path';
import { BuildSession, type PluginOptions } from '@schema-catalog/core/bundler';
import type { Plugin, ResolvedConfig } from 'vite';
import { serve } from './dev-server.js';
import { Builds, emit, load, NAME, resolveId } from './hooks.js';

export type { PluginOptions };

/** Checks every `$ref`, emits the catalog, and serves `virtual:schema-catalog` and `schema:` imports. */
export default function schemaCatalog(options: PluginOptions = {}): Plugin {
  // One plugin object can serve several configs, and a server that restarts overlaps with the next.
  const all = new WeakMap<object, Builds>();
  let latest: Builds;
  const buildsOf = (context: { environment?: { getTopLevelConfig(): ResolvedConfig } }): Builds =>
    all.get(context.environment?.getTopLevelConfig() ?? context) ?? latest;

  return {
    name: NAME,
    enforce: 'pre',
    configResolved(config) {
      latest = new Builds(new BuildSession(options, config.root));
      const folders = [config, ...Object.values(config.environments)].map(({ build }) =>
        path.resolve(config.root, build.outDir),
      );
      latest.session.outputFolders = [...new Set(folders)];
      all.set(config, latest);
    },
    configureServer: (server) => serve(server, (all.get(server.config) ?? latest).session),
    async buildStart() {
      if (this.environment.mode === 'build') await buildsOf(this).start(this);
    },
    resolveId(specifier, importer) {
      return resolveId(buildsOf(this).session, specifier, importer);
    },
    load(id) {
      return load(this, buildsOf(this).session, id);
    },
    generateBundle() {
      emit(this, buildsOf(this).session, Boolean(this.environment.config.build.lib));
    },
    async closeBundle() {
      if (this.environment.mode !== 'build') await buildsOf(this).close();
    },
    closeWatcher() {
      return buildsOf(this).close();
    },
  };
}
