import { type Code, code, identifier, indent, join } from '../compile/code.js';
import type { CompileOptions } from '../compile/options.js';
import { COMPILE_RULES, type Settings, settingsFrom } from '../compile/settings.js';
import { failure } from '../diagnostics/diagnostic.js';
import { optionProblems } from '../diagnostics/options.js';
import { isFile, relativeTo } from '../disk/paths.js';
import { evaluateModule } from '../disk/run-module.js';
import { USER_MODULE } from '../emit/specifiers.js';
import type { ValidatorConfig } from './options.js';
import type { ResolvedConfig } from './resolve-config.js';

const EXPORTS = ['formats', 'keywords', 'messages'] as const;
type Custom = Pick<CompileOptions, (typeof EXPORTS)[number]>;

/** The project's validator options, as values and as the module that generated code imports them from. */
export interface ValidatorSetup {
  settings: Settings;
  customModule: string;
}

/** A config, and the files that it was read from. */
interface Configured {
  config: ResolvedConfig;
  inputs: Set<string>;
}

async function readCustom(
  { config, inputs }: Configured,
  file: string,
): Promise<{ custom: Custom; asDefault: boolean }> {
  const details = {
    file: relativeTo(config.cwd, file),
    hint: 'It can export "formats", "keywords" and "messages", each an object by name.',
  };
  inputs.add(file);
  if (!isFile(file)) throw failure('missing-file', 'The file that "validator.module" names does not exist', details);
  const exports = await evaluateModule(file, config.cwd, inputs, 'invalid-config');
  const asDefault = !EXPORTS.some((name) => name in exports);
  const holder = (asDefault ? exports.default : exports) as Custom | undefined;
  const custom = Object.fromEntries(EXPORTS.flatMap((name) => (holder?.[name] ? [[name, holder[name]]] : [])));
  const [problem] = optionProblems(custom, COMPILE_RULES);
  if (!problem && Object.keys(custom).length) return { custom, asDefault };
  throw failure('invalid-config', problem?.message ?? 'The file exports nothing that a validator could use', details);
}

export async function validatorSetup(project: Configured): Promise<ValidatorSetup> {
  const { validator = {} } = project.config;
  return setupFrom(validator, validator.module ? await readCustom(project, validator.module) : undefined);
}

/** @param exported what the file that `module` names exports */
export function setupFrom(
  { module: file, ...options }: ValidatorConfig,
  exported?: { custom: Custom; asDefault: boolean },
): ValidatorSetup {
  const { custom = {}, asDefault } = exported ?? {};
  const messages = options.messages || custom.messages ? { ...options.messages, ...custom.messages } : undefined;
  const formats = options.formats === false ? false : custom.formats;
  const user = asDefault ? code`user.default` : code`user`;
  const lines: Code[] = file ? [code`import * as user from ${USER_MODULE};`] : [];
  for (const name of ['formats', 'keywords'] as const) {
    if (custom[name]) lines.push(code`export const ${identifier(name)} = ${user}.${identifier(name)};`);
  }
  lines.push(
    code`export const messages = /* @__PURE__ */ Object.assign(${options.messages ?? {}}, ${custom.messages && code`${user}.messages`});`,
  );
  return {
    settings: settingsFrom({ ...options, ...custom, formats, messages }),
    customModule: indent(join(lines, '\n')),
  };
}
