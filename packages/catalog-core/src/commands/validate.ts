import path from 'node:path';
import { compileNode } from '../compile/compile.js';
import type { ValidationError, Validator } from '../compile/validator.js';
import type { ProjectOptions } from '../config/options.js';
import { validatorSetup } from '../config/validator-setup.js';
import { attempt, CatalogError, type Diagnostic, error, failure, isError } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { type DataFormat, expandFiles, readDocuments, STANDARD_INPUT } from '../disk/data-files.js';
import { Linker } from '../link/linker.js';
import { entryPointNamed } from '../project/named-schema.js';
import { Project } from '../project/project.js';
import type { Parsed } from '../read/text.js';
import { cached } from '../spec/collections.js';
import { isObject } from '../spec/json.js';
import { extend } from '../spec/pointer.js';

export interface ValidateFlags {
  schema?: string;
  format?: DataFormat;
}

export interface Totals {
  documents: number;
  invalid: number;
  /** Whether there was no error of any kind. */
  valid: boolean;
}

/** A validation error as a diagnostic, with its own fields kept for machines. */
function toDiagnostic(parsed: Parsed, { value: _, parameter: __, ...fields }: ValidationError): Diagnostic {
  const { instanceLocation: pointer, cause, message, keyword } = fields;
  // An extra property or item is shown where it stands; a missing one has no place but its object's.
  const atCause = cause !== undefined && !/^(required|depend)/.test(keyword);
  return {
    ...error('invalid-data', message, parsed.locate(atCause ? extend(pointer, cause) : pointer, atCause)),
    pointer,
    ...fields,
  };
}

/** Validates files, and hands over what it finds as it goes. */
export async function validate(
  options: ProjectOptions,
  patterns: string[],
  { schema, format }: ValidateFlags,
  onFound: (diagnostics: Diagnostic[]) => Promise<void>,
): Promise<Totals> {
  const project = await Project.open(options);
  const { cwd } = project.config;
  const { settings } = await validatorSetup(project);
  const linker = new Linker(project.registry);
  const build = (ref: string, folder?: string) =>
    compileNode(linker.link(entryPointNamed(project, ref, folder).place), settings);
  const chosen = schema === undefined ? undefined : build(schema);
  const validators = new Map<string, Validator | Diagnostic[]>();

  const validatorFor = (parsed: Parsed, folder: string): Validator => {
    const named = isObject(parsed.value) ? parsed.value.$schema : undefined;
    if (typeof named !== 'string') {
      throw failure('unknown-schema', 'The document has no $schema', {
        ...parsed.locate(''),
        hint: 'Add one, or pass --schema <ref>.',
      });
    }
    const faults: Diagnostic[] = [];
    const found = cached(
      validators,
      named.includes(':') ? named : `${folder}\n${named}`,
      () => attempt(faults, () => build(named, folder)) ?? faults,
    );
    if (!Array.isArray(found)) return found;
    throw new CatalogError(found.map((each) => (each.file ? each : { ...each, ...parsed.locate('/$schema') })));
  };

  const judge = (parsed: Parsed, folder: string): Diagnostic[] => {
    const faults: Diagnostic[] = [];
    const errors = attempt(faults, () => (chosen ?? validatorFor(parsed, folder)).validate(parsed.value).errors) ?? [];
    return [
      ...applySeverities(project.config, parsed.duplicateKeys()),
      ...faults.map((each) => (each.file ? each : { ...each, ...parsed.locate('') })),
      ...errors.map((each) => toDiagnostic(parsed, each)).sort((left, right) => left.line! - right.line!),
    ];
  };

  const faults: Diagnostic[] = [];
  const files = expandFiles(patterns, cwd, faults);
  const unmatched = applySeverities(project.config, faults);
  const totals: Totals = { documents: 0, invalid: 0, valid: !unmatched.some(isError) };
  await onFound(unmatched);
  for (const file of files) {
    const [shown, folder] = file === STANDARD_INPUT ? ['<stdin>', cwd] : [project.own.shown(file), path.dirname(file)];
    for await (const documents of readDocuments(file, shown, format)) {
      const found = documents.map((document) => (Array.isArray(document) ? document : judge(document, folder)));
      totals.documents += found.length;
      totals.invalid += found.filter((each) => each.some(isError)).length;
      await onFound(found.flat());
    }
  }
  return { ...totals, valid: totals.valid && !totals.invalid };
}
