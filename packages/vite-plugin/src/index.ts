import path from 'node:path';
import { BuildSession, type PluginOptions, unbuiltPackages } from '@schema-catalog/core/bundler';
import type { Plugin, ResolvedConfig } from 'vite';
import { Builds } from './builds.js';
import { serve } from './dev-server.js';
import { emit, keepingOurModules, load, NAME, report, resolveId, warnOfExternals } from './hooks.js';
import { optimizerOptions } from './optimizer.js';

export type { PluginOptions };

/** By config. The build of a worker finds that of its page here. */
const pages = new WeakMap<object, Builds>();

function buildsFor(options: PluginOptions, config: ResolvedConfig): Builds {
  const builds = new Builds(new BuildSession(options, config.root));
  const settings = [config, ...Object.values(config.environments)].map(({ build }) => build);
  builds.session.outputFolders = [...new Set(settings.map(({ outDir }) => path.resolve(config.root, outDir)))];
  for (const { watch } of settings) if (watch?.include) watch.include = [watch.include, builds.triggerPattern].flat();
  return builds;
}

/** What one config's hooks work with. */
interface Use {
  builds: Builds;
  isWorker: boolean;
  /** For a worker: those of its page, if that has the plugin too. */
  page?: Builds;
}

/** Checks every `$ref`, emits the catalog, and serves `virtual:schema-catalog` and `schema:` imports. */
export default function schemaCatalog(options: PluginOptions = {}): Plugin {
  // One plugin object can serve several configs, and a server that restarts overlaps with the next.
  const uses = new WeakMap<object, Use>();
  let latest: Use;
  let unbuilt: string[] = [];
  const useOf = (context: { environment?: { getTopLevelConfig(): ResolvedConfig } }): Use =>
    uses.get(context.environment?.getTopLevelConfig() ?? context) ?? latest;

  return {
    name: NAME,
    enforce: 'pre',
    config({ root = '.' }) {
      unbuilt = unbuiltPackages(path.resolve(root));
      return { worker: { plugins: () => [{ ...schemaCatalog(), config: undefined }] } };
    },
    configEnvironment(name, { consumer = name === 'client' ? 'client' : 'server' }) {
      const optimizeDeps = optimizerOptions(() => latest.builds.session, 'rolldownVersion' in (this?.meta ?? {}));
      return consumer === 'server' && unbuilt.length
        ? { optimizeDeps, resolve: { noExternal: unbuilt } }
        : { optimizeDeps };
    },
    configResolved(config) {
      if (!config.environments) throw new Error(`${NAME} needs Vite 7 or later`);
      const { isWorker, mainConfig } = config as ResolvedConfig & { mainConfig?: object };
      const page = isWorker && mainConfig ? pages.get(mainConfig) : undefined;
      const builds = (!Object.keys(options).length && page) || buildsFor(options, config);
      latest = { builds, isWorker, page };
      uses.set(config, latest);
      if (!isWorker) pages.set(config, builds);
    },
    configureServer: (server) => serve(server, (uses.get(server.config) ?? latest).builds.session),
    options: (input) => keepingOurModules(input),
    async buildStart() {
      if (this.environment.mode !== 'build') return;
      const { builds, isWorker, page } = useOf(this);
      // Vite builds a worker again only when a file that the worker's own build watches has changed.
      if (builds === page) return page.watchTrigger(this);
      if (!isWorker) return builds.start(this);
      await builds.session.refresh();
      builds.watchInputs(this);
      if (!page) report(this, builds.session.diagnostics);
    },
    resolveId(specifier, importer) {
      return resolveId(useOf(this).builds.session, specifier, importer);
    },
    load(id) {
      return load(this, useOf(this).builds.session, id);
    },
    // After Vite's own hook, which drops all assets from a server's build.
    generateBundle: {
      order: 'post',
      handler() {
        const { builds, page } = useOf(this);
        warnOfExternals(this);
        if (!page) emit(this, builds.session, Boolean(this.environment.config.build.lib));
      },
    },
    async closeBundle() {
      if (this.environment.mode !== 'build') await useOf(this).builds.close();
    },
    closeWatcher() {
      return useOf(this).builds.close();
    },
  };
}
