import { type Document, spellingIn } from '../catalog/document.js';
import type { ProjectOptions } from '../config/options.js';
import { resolvePath } from '../disk/paths.js';
import { writeAtomically } from '../disk/write-file.js';
import { yamlText } from '../emit/yaml-text.js';
import type { EntryPoint } from '../link/entry-point.js';
import { reach } from '../link/reach.js';
import { refuseToOverwrite } from '../output/overwriting.js';
import { entryPointNamed } from '../project/named-schema.js';
import { Project } from '../project/project.js';
import { isYamlName } from '../read/parse.js';
import { type Schema, stringify } from '../spec/json.js';
import { type BundleOptions, bundleFrom } from '../transform/bundle.js';
import { type DereferenceOptions, dereferenceFrom } from '../transform/dereference.js';

interface Destination {
  out?: string;
}

/** The text, unless it went to a file. */
async function transform(
  options: ProjectOptions,
  ref: string,
  { out }: Destination,
  make: (start: EntryPoint) => Schema,
): Promise<string | undefined> {
  const project = await Project.open(options);
  const start = entryPointNamed(project, ref);
  let documents: Document[] | undefined;
  const text = (out && isYamlName(out) ? yamlText : stringify)(make(start), (number) => {
    documents ??= reach(start.registry, [start.place]).documents;
    return spellingIn(documents, number);
  });
  if (!out || out === '-') return text;
  const file = resolvePath(project.config.cwd, out);
  project.inputs.add(project.config.out);
  refuseToOverwrite(project, [file]);
  writeAtomically(file, text, project.own.shown(file));
  return undefined;
}

export function bundle(
  options: ProjectOptions,
  ref: string,
  flags: BundleOptions & Destination,
): Promise<string | undefined> {
  return transform(options, ref, flags, (start) => bundleFrom(start, flags));
}

export function dereference(
  options: ProjectOptions,
  ref: string,
  flags: DereferenceOptions & Destination,
): Promise<string | undefined> {
  return transform(options, ref, flags, (start) => dereferenceFrom(start, flags));
}
