import { loadCommands, resolve } from '@schema-catalog/core/commands';
import { type Command, Option } from '../commander.js';
import { addValidatorFlags, define, JSON_FLAG, projectOptions } from '../flags.js';
import { conclude, counted, print, progress, tell } from '../terminal.js';

const ID = 'https://acme.example/person.json';
const OUT_FLAG = ['--out <file>', 'write it to a file'] as const;

async function deliver(text: string | undefined, out: string): Promise<void> {
  if (text === undefined) tell(`Wrote ${out}`);
  else await print(text);
}

/** The commands that make something out of schemas. A `<ref>` is an id, with or without a fragment, or a path. */
export function addOutputCommands(program: Command): void {
  define(program, 'resolve <ref>', 'print the schema that an id or a path names', [
    `resolve '${ID}#/properties/home'`,
    `resolve ${ID} --path`,
  ])
    .option('--path', 'print the path of its file instead')
    .action(async (ref, flags, command) => {
      await print(await resolve(projectOptions(command), ref, flags));
    });

  define(program, 'bundle <ref>', 'print one self-contained schema', [
    `bundle ${ID}`,
    'bundle schemas/person.json --pointers --out person.json',
  ])
    .option('--pointers', 'write only #/… refs, for editors and form libraries')
    .option(...OUT_FLAG)
    .action(async (ref, flags, command) => {
      const { bundle } = await loadCommands();
      await deliver(await bundle(projectOptions(command), ref, flags), flags.out);
    });

  define(program, 'dereference <ref>', 'print a schema with its refs inlined', [`dereference ${ID}`])
    .addOption(
      new Option('--cycles <what>', 'at a cycle, keep a local ref or fail').choices(['keep', 'error']).default('keep'),
    )
    .option(...OUT_FLAG)
    .action(async (ref, flags, command) => {
      const { dereference } = await loadCommands();
      await deliver(await dereference(projectOptions(command), ref, flags), flags.out);
    });

  addValidatorFlags(
    define(program, 'compile <ref>', 'write a validator as a module that imports nothing', [
      `compile ${ID} --out src/person.js`,
    ]),
  )
    .option('--out <file>', 'write it to a .js or .mjs file, with its types beside it')
    .action(async (ref, flags, command) => {
      const { compile } = await loadCommands();
      const result = await compile(projectOptions(command), ref, flags);
      await (Array.isArray(result) ? deliver(undefined, result.join(' and ')) : print(result));
    });

  define(program, 'types', 'write the declaration file for schema: imports', ['types', 'types --check'])
    .option('--out <file>', 'its path (default: schema-catalog-env.d.ts, in src if there is one)')
    .option('--check', 'write nothing, and fail if the file is stale')
    .option(...JSON_FLAG)
    .action(async ({ out, check, json }, command) => {
      const { types } = await loadCommands();
      const result = await types(projectOptions(command, { types: out }), { check, progress });
      await conclude(json, result, result.changed ? `Wrote ${result.file}` : `${result.file} is up to date`);
    });

  define(program, 'editor [names...]', 'give VS Code the schemas: all, or those of some packages or ids', [
    'editor',
    'editor @acme/common',
  ])
    .option(...JSON_FLAG)
    .action(async (names, { json }, command) => {
      const { editor } = await loadCommands();
      const result = await editor(projectOptions(command), names);
      await conclude(
        json,
        result,
        `${result.changed ? `Wrote ${result.file}` : `${result.file} is up to date`}: ${counted(result.schemas, 'schema')}`,
      );
    });
}
