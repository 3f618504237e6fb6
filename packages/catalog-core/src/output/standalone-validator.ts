import type { Plugin } from 'esbuild';
import type { ResolvedConfig } from '../config/resolve-config.js';
import type { ValidatorSetup } from '../config/validator-setup.js';
import { buildError } from '../disk/run-module.js';
import type { ModuleSystem } from '../emit/module-text.js';
import { keyOf, USER_MODULE } from '../emit/specifiers.js';
import { TYPES_HEADER } from '../emit/types/declarations.js';
import { ValidatorModules } from '../emit/validator-modules.js';
import type { EntryPoint } from '../link/entry-point.js';
import { prebuiltModule } from './prebuilt-modules.js';

const NAMESPACE = 'schema-catalog';

/**
 * esbuild undoes our escapes. This one means the same in a string, a pattern and a name, and keeps a page's script
 * whole.
 */
function withoutScriptTags(source: string): string {
  return source.replace(/(?<=<\/?)s(?=cript)/gi, (letter) => (letter === 's' ? '\\u0073' : '\\u0053'));
}

type Whereabouts = Pick<ResolvedConfig, 'cwd' | 'validator'>;

/** The module of a `schema:` import, with all that it imports bundled into it. */
export async function standaloneModule(
  { registry, place }: EntryPoint,
  setup: ValidatorSetup,
  config: Whereabouts,
): Promise<string> {
  const source = new ValidatorModules(registry, setup.settings).entry(place);
  return `${TYPES_HEADER}\n/* eslint-disable */\n${await withImportsBundled(source, 'esm', setup, config)}`;
}

/** Generated code with its imports in it, the user's own checks among them. */
export async function withImportsBundled(
  contents: string,
  format: ModuleSystem,
  setup: ValidatorSetup,
  { cwd, validator }: Whereabouts,
): Promise<string> {
  const virtual: Plugin = {
    name: NAMESPACE,
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^schema-catalog:/ }, ({ path }) =>
        path === USER_MODULE ? { path: validator?.module } : { path: keyOf(path)?.[0], namespace: NAMESPACE },
      );
      onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: path === 'custom' ? setup.customModule : prebuiltModule(path as 'support' | 'formats'),
      }));
    },
  };
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents, sourcefile: 'validator' },
    absWorkingDir: cwd,
    bundle: true,
    platform: 'neutral',
    mainFields: ['module', 'main'],
    external: ['node:*'],
    target: 'es2022',
    write: false,
    logLevel: 'silent',
    format,
    plugins: [virtual],
  }).catch((thrown) => {
    throw buildError(thrown, cwd, validator?.module ?? cwd);
  });
  return withoutScriptTags(outputFiles[0]?.text ?? '');
}
