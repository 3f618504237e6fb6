import { type BuildSession, describeAll, isError, messageOf, type StaleModule } from '@schema-catalog/core/bundler';
import type { ViteDevServer } from 'vite';
import { NAME, toModuleId } from './hooks.js';

/** Keeps a dev server's modules, and its error overlay, in step with the schemas. */
export async function serve(server: ViteDevServer, session: BuildSession): Promise<void> {
  const { logger } = server.config;
  const { hot } = server.environments.client;
  const isVitest = server.config.plugins.some((plugin) => plugin.name === 'vitest');
  let logged = '';
  let broken = false;

  const showErrors = (): boolean => {
    const errors = session.diagnostics.filter(isError);
    if (errors.length) hot.send({ type: 'error', err: { message: describeAll(errors), stack: '', plugin: NAME } });
    return errors.length > 0;
  };

  const update = async (stale: StaleModule[]): Promise<void> => {
    // A page on which a module failed to load has nothing that could take an update.
    const wasBroken = broken || stale.some(({ failed }) => failed);
    broken = showErrors();
    const text = describeAll(session.diagnostics);
    if (text && text !== logged) logger[broken ? 'error' : 'warn'](text, { timestamp: true });
    logged = text;
    for (const environment of Object.values(server.environments)) {
      const modules = stale.flatMap(({ id }) => environment.moduleGraph.getModuleById(toModuleId(id)) ?? []);
      for (const module of modules) environment.moduleGraph.invalidateModule(module);
      // While the overlay is up, the page keeps the last good state.
      if (broken) continue;
      if (wasBroken) environment.hot.send({ type: 'full-reload' });
      else for (const module of modules) await environment.reloadModule(module);
    }
    // Vitest picks the tests to run again from its watcher's events.
    if (isVitest) for (const { id } of stale) server.watcher.emit('change', toModuleId(id));
  };

  if (server.config.server.watch !== null) session.watch(update, (thrown) => logger.error(messageOf(thrown)));
  hot.on('vite:client:connect', showErrors);
  await update(await session.refresh());
}
