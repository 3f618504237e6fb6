import { CATALOG_RULES } from '../catalog/create.js';
import type { CompileOptions } from '../compile/options.js';
import { COMPILE_RULES } from '../compile/settings.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { FLAG, optionProblems, type Rule } from '../diagnostics/options.js';
import { LEVELS, type Severities, WARNING_CODES } from '../diagnostics/severities.js';
import { suggest } from '../diagnostics/suggest.js';
import { isTextOrList, type PackageOptions } from '../read/catalog-file.js';
import type { Parsed } from '../read/text.js';
import { listOf } from '../spec/collections.js';
import { isMapOf, isObject } from '../spec/json.js';
import type { NullableMode } from '../spec/plain-form.js';
import { extend } from '../spec/pointer.js';
import { isAbsolute } from '../spec/uri.js';

/** How the validators of `schema:` imports and of the commands behave. */
export interface ValidatorConfig
  extends Pick<CompileOptions, 'coerce' | 'defaults' | 'payload' | 'maxDepth' | 'maxErrors'> {
  /** Whether `format` is checked. Default: `true`. */
  formats?: boolean;
  /** Replacements for the error messages, by keyword. */
  messages?: Record<string, string>;
  /** A file that exports any of `formats`, `keywords` and `messages`, as `compile` takes them. */
  module?: string;
}

/** The defaults of `schema-catalog compile --out-dir`. */
export interface ModulesConfig {
  /** The folder that the modules go to. */
  outDir?: string;
  /** Default: the package's own module system. */
  module?: 'esm' | 'cjs' | 'both';
}

/** The options that the config file, the command line and the plugins share. None is needed. */
export interface Config extends Severities {
  /** The folders to scan. Default: `["schemas"]`, if it exists. */
  schemas?: string | string[];
  /** Globs inside those folders. Default: all JSON and YAML files, and `*.schema.ts` and `*.schema.js`. */
  include?: string | string[];
  /** Globs inside those folders to leave out. Default: none. */
  exclude?: string | string[];
  /** The catalog's name. Default: the package's. */
  name?: string;
  /** The catalog's path. Default: `schema_catalog.json`. */
  out?: string;
  /** For the project's own schemas without `$schema`. Default: the newest draft that each fits. */
  dialect?: string;
  /** With `"lenient"`, `nullable: true` in the project's own schemas always lets null pass. Default: `"strict"`. */
  nullable?: NullableMode;
  /** Installed packages that ship schemas but no catalog. Default: none. */
  packages?: Record<string, PackageOptions>;
  /** Further catalog files. Default: none. */
  catalogs?: string | string[];
  /** An id, or a prefix that ends in `/`, to another URI or a local path. Default: none. */
  mappings?: Record<string, string>;
  /** Ids, or prefixes of ids, that live elsewhere: a ref to one is no fault, and is typed `unknown`. Default: none. */
  external?: string | string[];
  /** Globs of data files, each with the id or the path of its schema, for `check` and `editor`. Default: none. */
  data?: Record<string, string>;
  /** The folder that `schema-catalog vendor` fills. Default: `schema_vendor`. */
  vendor?: string;
  /**
   * The declaration file, or `false` for the plugins to write none. Default: `schema-catalog-env.d.ts`, in `src` if
   * there is one.
   */
  types?: string | false;
  /** Types of objects that name their properties get no catch-all index signature. Default: `false`. */
  closedTypes?: boolean;
  /** Default: formats checked, no coercion, no defaults. */
  validator?: ValidatorConfig;
  /** Default: none. */
  modules?: ModulesConfig;
  /** What a build writes beside its code. Default: `"own"` for a library, `"all"` for an app. */
  emit?: 'own' | 'all' | false;
  /** Packages, ids or id prefixes to add to `virtual:schema-catalog`, the output and the types. Default: none. */
  expose?: string | string[];
  /** Make each schema of `virtual:schema-catalog` a chunk, fetched by `await catalog.load(id)`. Default: `false`. */
  lazy?: boolean;
}

/** `Config`, and where to find the project. */
export interface ProjectOptions extends Config {
  /** Default: the working directory, or in a plugin the bundler's root. */
  cwd?: string;
  /** The config file, or `false` to read none. Default: `schema-catalog.config.*`. */
  config?: string | false;
}

export const TEXT: Rule = ['a string', (value) => typeof value === 'string' && value !== ''];
const LIST: Rule = ['a list of strings', isTextOrList];
const TEXT_OR_FALSE: Rule = ['a path or false', (value) => value === false || TEXT[1](value)];
const mapOf = (expected: string, test: (member: unknown) => boolean): Rule => [
  expected,
  (value) => isMapOf(value, test),
];

const PACKAGE_RULES: Record<keyof PackageOptions, Rule> = {
  schemas: LIST,
  include: LIST,
  exclude: LIST,
  dialect: CATALOG_RULES.dialect,
  nullable: CATALOG_RULES.nullable,
};

export const VALIDATOR_RULES: Record<keyof ValidatorConfig, Rule> = {
  coerce: COMPILE_RULES.coerce,
  defaults: COMPILE_RULES.defaults,
  payload: COMPILE_RULES.payload,
  maxDepth: COMPILE_RULES.maxDepth,
  maxErrors: COMPILE_RULES.maxErrors,
  formats: ['true or false; export custom formats from the file named in "module"', FLAG[1]],
  messages: mapOf('an object of strings; export functions from the file named in "module"', TEXT[1]),
  module: TEXT,
};

const MODULES_RULES: Record<keyof ModulesConfig, Rule> = {
  outDir: TEXT,
  module: ['"esm", "cjs" or "both"', (value) => value === 'esm' || value === 'cjs' || value === 'both'],
};

export const CONFIG_RULES: Record<keyof Config, Rule> = {
  ...PACKAGE_RULES,
  name: TEXT,
  out: TEXT,
  packages: mapOf('an object such as { "har-schema": { "schemas": ["lib"] } }', isObject),
  catalogs: LIST,
  mappings: CATALOG_RULES.mappings,
  external: [
    'a list of whole ids or their prefixes, such as "https://partner.example/", with no # or *',
    (value) => isTextOrList(value) && listOf(value as string).every((each) => isAbsolute(each) && !/#.|\*/.test(each)),
  ],
  data: mapOf('an object such as { "config/*.yaml": "schemas/config.json" }', TEXT[1]),
  strict: FLAG,
  diagnostics: ['an object such as { "unknown-keyword": "off" }', isObject],
  vendor: TEXT,
  types: TEXT_OR_FALSE,
  closedTypes: FLAG,
  validator: ['an object', isObject],
  modules: ['an object such as { "outDir": "generated" }', isObject],
  emit: ['"own", "all" or false', (value) => value === 'own' || value === 'all' || value === false],
  expose: LIST,
  lazy: FLAG,
};

export const PROJECT_RULES: Record<keyof ProjectOptions, Rule> = { ...CONFIG_RULES, cwd: TEXT, config: TEXT_OR_FALSE };

function checkLevels(levels: Record<string, unknown>, locate?: Parsed['locate']): Diagnostic[] {
  return Object.entries(levels).flatMap(([code, level]) => {
    const pointer = extend('/diagnostics', code);
    const problem = (message: string, hint?: string) =>
      error('invalid-config', message, { ...locate?.(pointer, true), pointer, hint });
    if (!WARNING_CODES.some((each) => each === code)) {
      const hint =
        suggest(code, WARNING_CODES) ?? `An error cannot be turned off. The warnings are ${WARNING_CODES.join(', ')}.`;
      return problem(`"diagnostics" takes the codes of warnings, and ${code} is not one`, hint);
    }
    return level === undefined || LEVELS.some((each) => each === level)
      ? []
      : problem(`The level of ${code} must be "off", "warning" or "error"`);
  });
}

/** All that is wrong with some options. */
export function checkOptions(options: object, rules: Record<string, Rule>, locate?: Parsed['locate']): Diagnostic[] {
  const { packages, validator, modules, diagnostics } = options as Record<string, unknown>;
  const groups: [pointer: string, value: unknown, rules: Record<string, Rule>][] = [
    ['', options, rules],
    ['/validator', validator, VALIDATOR_RULES],
    ['/modules', modules, MODULES_RULES],
    ...Object.entries(isObject(packages) ? packages : {}).map(([name, value]): (typeof groups)[number] => [
      extend('/packages', name),
      value,
      PACKAGE_RULES,
    ]),
  ];
  const problems = groups.flatMap(([parent, value, groupRules]) =>
    (isObject(value) ? optionProblems(value, groupRules) : []).map(({ name, message, hint }) => {
      const misplaced =
        !parent && Object.hasOwn(VALIDATOR_RULES, name) ? `It belongs under "validator": { "${name}": … }.` : undefined;
      const pointer = extend(parent, name);
      return error('invalid-config', message, { ...locate?.(pointer, true), pointer, hint: misplaced ?? hint });
    }),
  );
  return [...problems, ...checkLevels(isObject(diagnostics) ? diagnostics : {}, locate)];
}
