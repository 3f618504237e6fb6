import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { type BuildSession, CatalogError, messageOf } from '@schema-catalog/core/bundler';
import type { Compilation, Compiler, LoaderContext, NormalModule } from 'webpack';

export const NAME = 'SchemaCatalogPlugin';
const SCHEME = 'schema-catalog';

/** With this ending, the rules for scripts take our modules, and those for all other files do not. */
const ENDING = '.js';
const idOf = (resource: string): string => resource.slice(0, -ENDING.length);
const isOurs = (resource: string | undefined): boolean => resource?.startsWith(`${SCHEME}:`) ?? false;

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
    const text = load(session, idOf(resource));
    Object.assign(_module?.buildInfo ?? {}, { schemaCatalog: digest(text) });
    return text;
  });
  // A module is good for just as long as its text would come out the same, whatever changed on disk.
  hooks.needBuild.tapAsync(NAME, ({ resource, buildInfo }, _, done) => {
    if (!isOurs(resource)) return done();
    let current: string | undefined;
    try {
      current = digest(session.load(idOf(resource)));
    } catch {
      // Building it reports the fault.
    }
    done(null, !current || current !== buildInfo?.schemaCatalog);
  });
}

/** Our modules are written in today's JavaScript, and lie in no folder that a rule's `include` could name. */
function warnIfUntranspiled(compilation: Compilation, isRspack: boolean): void {
  compilation.hooks.finishModules.tap(NAME, (modules) => {
    if (compilation.outputOptions.environment?.arrowFunction !== false) return;
    const isBare = ({ resource, loaders }: NormalModule) => isOurs(resource) && loaders.length === Number(isRspack);
    if (![...(modules as Iterable<NormalModule>)].some(isBare)) return;
    const message = `The target has no arrow functions, and no loader transpiles the validators. Add /^${SCHEME}:/ to the "include" of the rule for .js files.`;
    compilation.warnings.push(Object.assign(new compilation.compiler.webpack.WebpackError(message), { name: NAME }));
  });
}

/** Serves the virtual modules under a scheme of their own, which keeps all paths out of their names. */
export function serveModules(compiler: Compiler, session: BuildSession): void {
  const isRspack = 'rspack' in compiler;
  const { rules } = compiler.options.module;
  rules.push({ scheme: SCHEME, type: 'javascript/auto' });
  if (isRspack) {
    const loader = fileURLToPath(new URL('./rspack-loader.cjs', import.meta.url));
    rules.push({
      scheme: SCHEME,
      enforce: 'pre',
      loader,
      options: { load: (resource: string) => load(session, idOf(resource)) },
    });
  }
  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    normalModuleFactory.hooks.beforeResolve.tap(NAME, (data) => {
      const id = session.resolve(data.request, data.contextInfo.issuer);
      if (id) data.request = session.isVirtual(id) ? id + ENDING : id;
      // A loader may have added imports of its own, such as polyfills.
      else if (isOurs(data.contextInfo.issuer)) data.context = compiler.context;
    });
    warnIfUntranspiled(compilation, isRspack);
    if (isRspack) return;
    // Rules are held against the path, which webpack leaves out for a scheme.
    normalModuleFactory.hooks.resolveForScheme.for(SCHEME).tap(NAME, (data) => {
      Object.assign(data, { path: data.resource, query: '', fragment: '' });
      return true;
    });
    serveToWebpack(compilation, session);
  });
}
