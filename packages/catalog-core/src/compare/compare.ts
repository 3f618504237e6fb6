import type { Catalog } from '../catalog/catalog.js';
import type { CompileOptions } from '../compile/options.js';
import { COMPILE_RULES, settingsFrom } from '../compile/settings.js';
import { failure } from '../diagnostics/diagnostic.js';
import { assertOptions } from '../diagnostics/options.js';
import { entryPointFrom } from '../link/entry-point.js';
import { Linker } from '../link/linker.js';
import type { Node } from '../link/node.js';
import type { SchemaInput } from '../spec/json.js';
import { type Comparison, verdictOf } from './finding.js';

/** One version of a schema: a ref or a schema, and the catalog that its refs are looked up in. */
export interface SchemaVersion {
  catalog: Catalog;
  schema: string | SchemaInput;
}

export type CompareOptions = Pick<CompileOptions, 'formats' | 'keywords' | 'payload'>;

function linked(version: SchemaVersion, { payload }: CompareOptions): Node {
  if (!version?.catalog || version.schema === undefined)
    throw failure('invalid-config', 'compare() takes two versions, each as { catalog, schema }', {
      hint: 'For a schema that stands alone, pass createCatalog().',
    });
  const { registry, place } = entryPointFrom(version.catalog, version.schema);
  return new Linker(registry, { payload }).link(place);
}

/** Whether every document that is valid under the first version is valid under the second. */
export async function compare(
  first: SchemaVersion,
  second: SchemaVersion,
  options: CompareOptions = {},
): Promise<Comparison> {
  const { formats, keywords, payload } = COMPILE_RULES;
  assertOptions(options, { formats, keywords, payload });
  const pair = { first: linked(first, options), second: linked(second, options) };
  const { Inquiry } = await import('./inquiry.js');
  const findings = new Inquiry([pair], settingsFrom(options)).discover().map(({ finding }) => finding);
  return { verdict: verdictOf(findings), findings };
}
