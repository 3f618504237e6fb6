import path from 'node:path';
import type { ProjectOptions } from '../config/options.js';
import { validatorSetup } from '../config/validator-setup.js';
import { failure } from '../diagnostics/diagnostic.js';
import { resolvePath } from '../disk/paths.js';
import { moduleDeclarations } from '../emit/types/declarations.js';
import { Linker } from '../link/linker.js';
import { refuseToOverwrite, refuseToReplaceOtherCode, writeGenerated } from '../output/overwriting.js';
import { standaloneModule } from '../output/standalone-validator.js';
import { entryPointNamed } from '../project/named-schema.js';
import { Project } from '../project/project.js';

/**
 * Writes a validator that imports nothing, and its declarations; returns the two files. Without `out`, returns the
 * code.
 */
export async function compile(
  options: ProjectOptions,
  ref: string,
  { out }: { out?: string },
): Promise<string | string[]> {
  if (out && !/\.m?js$/.test(out)) {
    throw failure('invalid-config', `A validator is an ES module, so ${path.basename(out)} should end in .js or .mjs`, {
      hint: 'Its types are written beside it.',
    });
  }
  const project = await Project.open(options);
  const start = entryPointNamed(project, ref);
  const text = await standaloneModule(start, await validatorSetup(project), project.config);
  if (!out) return text;
  const file = resolvePath(project.config.cwd, out);
  const declarations = file.replace(/\.(m?)js$/, '.d.$1ts');
  refuseToOverwrite(project, [file]);
  refuseToReplaceOtherCode(project, file);
  writeGenerated(
    project,
    declarations,
    moduleDeclarations(new Linker(start.registry, { payload: project.config.validator?.payload }).link(start.place), {
      closedTypes: project.config.closedTypes,
    }),
  );
  writeGenerated(project, file, text);
  return [file, declarations].map((each) => project.own.shown(each));
}
