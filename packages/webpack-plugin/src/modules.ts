import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { type BuildSession, CatalogError, messageOf } from '@schema-catalog/core/bundler';
import type { Compilation, Compiler, LoaderContext } from 'webpack';

export const NAME = 'SchemaCatalogPlugin';
const SCHEME = 'schema-catalog';

const digest = (text: string): string => createHash('sha256').update(text).digest('base64');

function load(session: BuildSession, id: string): string {
  try {
    return session.load(id);
  } catch (thrown) {
    if (!(thrown instanceof CatalogError)) throw thrown;
    throw Object.assign(new Error(messageOf(thrown)), { hideStack: true, stack: '' });
  }
}

/** webpack lets a plugin read a scheme by itself, and say when a cached module is stale. */
function serveToWebpack(compilation: Compilation, session: BuildSession): void {
  const hooks = compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation);
  hooks.readResource.for(SCHEME).tapPromise(NAME, async (context) => {
    const { resource, _module } = context as LoaderContext<unknown>;
    const text = load(session, resource);
    Object.assign(_module?.buildInfo ?? {}, { schemaCatalog: digest(text) });
    return text;
  });
  // A module is good for just as long as its text would come out the same, whatever changed on disk.
  hooks.needBuild.tapAsync(NAME, ({ resource, buildInfo }, _, done) => {
    if (!session.isVirtual(resource)) return done();
    let current: string | undefined;
    try {
      current = digest(session.load(resource));
    } catch {
      // Building it reports the fault.
    }
    done(null, !current || current !== buildInfo?.schemaCatalog);
  });
}

/** Serves the virtual modules under a scheme of their own, which keeps all paths out of their names. */
export function serveModules(compiler: Compiler, session: BuildSession): void {
  const isRspack = 'rspack' in compiler;
  if (isRspack) {
    const loader = fileURLToPath(new URL('./rspack-loader.cjs', import.meta.url));
    compiler.options.module.rules.push({
      scheme: SCHEME,
      loader,
      options: { load: (id: string) => load(session, id) },
    });
  }
  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    normalModuleFactory.hooks.beforeResolve.tap(NAME, (data) => {
      data.request = session.resolve(data.request, data.contextInfo.issuer) ?? data.request;
    });
    if (!isRspack) serveToWebpack(compilation, session);
  });
}
