import type { ProjectOptions } from '../config/options.js';
import { validatorSetup } from '../config/validator-setup.js';
import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { expandFiles } from '../disk/data-files.js';
import { globMatcher } from '../disk/globs.js';
import { Project } from '../project/project.js';
import type { DataFormat } from '../read/data-formats.js';
import { DataValidator } from './data-validator.js';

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

/** Validates files, and hands over what it finds as it goes. */
export async function validate(
  options: ProjectOptions,
  patterns: string[],
  { schema, format }: ValidateFlags,
  onFound: (diagnostics: Diagnostic[]) => Promise<void>,
): Promise<Totals> {
  const project = await Project.open(options);
  const { cwd } = project.config;
  const data = new DataValidator(project, (await validatorSetup(project)).settings);
  const chosen = schema === undefined ? [] : [data.validatorFor(schema, cwd)];
  const faults = [...project.config.warnings];
  const rules = (chosen.length ? [] : project.config.data).map((rule) => ({
    ...rule,
    matches: globMatcher(rule.folder, rule.glob),
  }));
  // A rule that names no schema throws, which it has to do before anything is handed over.
  const work = expandFiles(patterns, cwd, faults).map((file) => ({
    file,
    configured: rules
      .filter(({ matches }) => matches(file))
      .map(({ ref, folder, locate }) => data.validatorFor(ref, folder, locate)),
  }));
  let hasFaults = false;
  const handOver = (found: Diagnostic[]): Promise<void> => {
    const general = applySeverities(project.config, [...faults.splice(0), ...data.warnings.splice(0)]);
    hasFaults ||= general.some(isError);
    return onFound([...general, ...found]);
  };
  await handOver([]);
  for (const { file, configured } of work)
    for await (const found of data.validateFile(file, [...chosen, ...configured], format)) await handOver(found);
  const { documents, invalid } = data;
  return { documents, invalid, valid: !invalid && !hasFaults };
}
