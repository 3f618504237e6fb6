import { checkOptions, PROJECT_RULES, type ProjectOptions } from '../config/options.js';
import { throwOnError } from '../diagnostics/diagnostic.js';
import { type Opening, Project } from '../project/project.js';

export type { ProjectOptions };
export type Progress = Opening['progress'];

export async function open(options: ProjectOptions, opening?: Opening): Promise<Project> {
  throwOnError(checkOptions(options, PROJECT_RULES));
  return Project.open(options, opening);
}
