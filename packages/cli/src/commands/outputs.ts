import { loadCommands, resolve, type Typed } from '@schema-catalog/core/commands';
import { type Command, Option } from '../commander.js';
import { CLOSED_TYPES_FLAG, DATA_FLAG, define, projectOptions } from '../flags.js';
import { conclude, type Report, reportEachRun, reports, tally } from '../reporting.js';
import { counted, print, printable, progress, tell } from '../terminal.js';

const ID = 'https://acme.example/person.json';
const OUT_FLAG = ['--out <file>', 'write it to a file'] as const;

const toFlag = () =>
  new Option('--to <draft>', 'translate it into this draft').choices([
    'draft-04',
    'draft-06',
    'draft-07',
    '2019-09',
    '2020-12',
  ]);

async function deliver(text: string | undefined, out: string): Promise<void> {
  if (text === undefined) tell(`Wrote ${out}`);
  else await print(text);
}

function typesReport(typed: Typed): Report {
  const { file, changed, diagnostics } = typed;
  const outcome = !file ? 'The types are left as they were' : changed ? `Wrote ${file}` : `${file} is up to date`;
  return [typed, diagnostics.length ? `${outcome}: ${tally(diagnostics)}` : outcome];
}

/** The commands that make something out of schemas. A `<ref>` is an id, with or without a fragment, or a path. */
export function addOutputCommands(program: Command): void {
  define(program, 'resolve <ref>', 'print the schema that an id or a path names', [
    `resolve '${ID}#/properties/home'`,
    `resolve ${ID} --path`,
  ])
    .option('--path', 'print the path of its file instead')
    .action(async (ref, flags, command) => {
      const text = await resolve(projectOptions(command), ref, flags);
      await print(flags.path ? `${printable(text)}\n` : text);
    });

  define(program, 'bundle <ref>', 'print one self-contained schema', [
    `bundle ${ID}`,
    'bundle schemas/person.json --pointers --out person.json',
  ])
    .option('--pointers', 'write only #/… refs, for editors and form libraries')
    .addOption(toFlag())
    .option(...OUT_FLAG)
    .action(async (ref, flags, command) => {
      const { bundle } = await loadCommands();
      await deliver(await bundle(projectOptions(command), ref, flags), flags.out);
    });

  define(program, 'dereference <ref>', 'print a schema with its refs inlined', [`dereference ${ID}`])
    .addOption(
      new Option('--cycles <what>', 'at a cycle, keep a local ref or fail').choices(['keep', 'error']).default('keep'),
    )
    .addOption(toFlag())
    .option(...OUT_FLAG)
    .action(async (ref, flags, command) => {
      const { dereference } = await loadCommands();
      await deliver(await dereference(projectOptions(command), ref, flags), flags.out);
    });

  reports(define(program, 'types', 'write the declaration file for schema: imports', ['types', 'types --check']))
    .option('--out <file>', 'its path (default: schema-catalog-env.d.ts, in src if there is one)')
    .option(...CLOSED_TYPES_FLAG)
    .option('--check', 'write nothing, and fail if the file is stale')
    .addOption(new Option('--watch', 'write it again on every change').conflicts('check'))
    .action(async ({ out, check, watch }, command) => {
      const { types, typesAndWatch } = await loadCommands();
      const options = projectOptions(command, { types: out });
      if (watch) await reportEachRun(command, (listener) => typesAndWatch(options, listener), typesReport);
      else await conclude(command, ...typesReport(await types(options, { check, progress })));
    });

  reports(
    define(program, 'editor [names...]', 'give VS Code the schemas: all, or those of some packages or ids', [
      'editor',
      'editor @acme/common',
    ]),
  )
    .option(...DATA_FLAG)
    .action(async (names, _, command) => {
      const { editor } = await loadCommands();
      const result = await editor(projectOptions(command), names);
      await conclude(
        command,
        result,
        `${result.changed ? `Wrote ${result.file}` : `${result.file} is up to date`}: ${counted(result.schemas, 'schema')}`,
      );
    });
}
