import { checkOptions, PROJECT_RULES, type ProjectOptions } from '@schema-catalog/core/commands';
import { type Command, InvalidArgumentError, Option } from './commander.js';

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Reads `left=right`, or with another separator. */
export function pair(value: string, separator: string, example: string): [string, string] {
  const at = value.indexOf(separator);
  if (at < 1) throw new InvalidArgumentError(`Write it as ${example}.`);
  return [value.slice(0, at).trim(), value.slice(at + 1).trim()];
}

function listedPackage(value: string, earlier: Record<string, { schemas: string[] }> = {}): typeof earlier {
  const [name, folder] = pair(value, '=', 'har-schema=lib');
  return { ...earlier, [name]: { schemas: repeated(folder, earlier[name]?.schemas) } };
}

/** Reads a repeatable flag of the form `key=value`. */
export const entries =
  (example: string, { once = false } = {}) =>
  (value: string, earlier: Record<string, string> = {}): typeof earlier => {
    const [key, content] = pair(value, '=', example);
    if (once && Object.hasOwn(earlier, key)) throw new InvalidArgumentError(`${key} is given twice.`);
    return Object.fromEntries([...Object.entries(earlier), [key, content]]);
  };

const PROJECT_FLAGS = [
  'cwd',
  'config',
  'schemas',
  'include',
  'exclude',
  'dialect',
  'nullable',
  'packages',
  'catalogs',
  'mappings',
  'external',
  'data',
  'strict',
  'closedTypes',
  'diagnostics',
];
const VALIDATOR_FLAGS = ['formats', 'coerce', 'defaults', 'payload', 'maxDepth', 'maxErrors'];

/** The flags that every command takes, before its name or after it. */
export function addProjectFlags(program: Command): void {
  program
    .option('--cwd <folder>', 'work in this folder')
    .option('--config <file>', 'read this config file (default: schema-catalog.config.*)')
    .option('--schemas <folder>', 'a folder to scan; repeatable (default: schemas)', repeated)
    .option('--include <glob>', 'scan only these files of the folders; repeatable', repeated)
    .option('--exclude <glob>', 'leave these files out; repeatable', repeated)
    .option(
      '--dialect <draft>',
      'for schemas without $schema: draft-04 to 2020-12, swagger-2.0, openapi-3.0, openapi-3.1 or a URI',
    )
    .option('--nullable <reading>', 'strict, or lenient for "nullable": true to always let null pass (default: strict)')
    .option(
      '--packages <name=folder>',
      'an installed package that has schemas but no catalog; repeatable',
      listedPackage,
    )
    .option('--catalogs <file>', 'a further catalog; repeatable', repeated)
    .option(
      '--mappings <id=target>',
      'map an id, or a prefix ending in /, to a URI or a path; repeatable',
      entries('https://acme.example/=./acme/'),
    )
    .option(
      '--external <id>',
      'an id or a prefix that lives elsewhere, so that refs to it are no fault; repeatable',
      repeated,
    )
    .option('--strict', 'treat warnings as errors')
    .option(
      '--diagnostics <code=level>',
      'make a warning off, warning or error; repeatable',
      entries('unknown-keyword=off'),
    );
}

export function addValidatorFlags(command: Command): Command {
  return command
    .option('--formats', 'check "format" (the default)')
    .option('--no-formats', 'do not check "format"')
    .option('--coerce', 'convert values as "type" asks, such as "17" to 17')
    .option('--defaults', 'fill in absent properties from "default"')
    .option('--payload <way>', 'request or response: do not require readOnly or writeOnly properties')
    .addOption(new Option('--max-depth <levels>', 'how deep to follow data (default: 1000)').argParser(Number))
    .addOption(new Option('--max-errors <count>', 'the most errors for one document (default: 100)').argParser(Number));
}

function pick(flags: Record<string, unknown>, names: string[]): Record<string, unknown> {
  return Object.fromEntries(names.filter((name) => flags[name] !== undefined).map((name) => [name, flags[name]]));
}

/** The options for the core. A flag with a wrong value is wrong usage. */
export function projectOptions(command: Command, more: ProjectOptions = {}): ProjectOptions {
  const flags = command.optsWithGlobals();
  const options = { ...pick(flags, PROJECT_FLAGS), validator: pick(flags, VALIDATOR_FLAGS), ...more };
  const [problem] = checkOptions(options, PROJECT_RULES);
  if (problem) command.error(`error: ${[problem.message, problem.hint].filter(Boolean).join('. ')}`);
  return options;
}

/** Starts a command's definition, with the examples that its help ends in. */
export function define(program: Command, usage: string, description: string, examples: string[]): Command {
  const lines = examples.map((example) => `  schema-catalog ${example}`).join('\n');
  return program
    .command(usage)
    .description(description)
    .addHelpText('after', `\nExample${examples.length > 1 ? 's' : ''}:\n${lines}`);
}

export const DATA_FLAG = [
  '--data <glob=ref>',
  'data files and the id or path of their schema; repeatable',
  entries("'config/*.yaml=schemas/config.json'", { once: true }),
] as const;

export const CLOSED_TYPES_FLAG = [
  '--closed-types',
  'give objects that name their properties no catch-all index signature',
] as const;
