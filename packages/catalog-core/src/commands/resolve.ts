import { spellingIn, uriOf } from '../catalog/document.js';
import type { ProjectOptions } from '../config/options.js';
import { failure } from '../diagnostics/diagnostic.js';
import { entryPointNamed } from '../project/named-schema.js';
import { Project } from '../project/project.js';
import type { FileSource } from '../sources/file-source.js';
import { stringify } from '../spec/json.js';

/** The schema that a ref names, as JSON text; or the absolute path of its file. */
export async function resolve(options: ProjectOptions, ref: string, { path }: { path?: boolean }): Promise<string> {
  const { place } = entryPointNamed(await Project.open(options), ref);
  if (!path) return stringify(place.schema, (number) => spellingIn([place.resource.document], number));
  const { absolute } = place.resource.document.origin as Partial<FileSource>;
  if (absolute) return absolute;
  throw failure('missing-file', `${uriOf(place)} is built in, so it has no file`, {
    hint: 'Leave out --path to print it.',
  });
}
