import { type Catalog, catalogOf } from '../catalog/catalog.js';
import { CATALOG_RULES, type LoaderOptions, type Schemas } from '../catalog/create.js';
import { checkOptions, PROJECT_RULES, type ProjectOptions } from '../config/options.js';
import { throwOnError } from '../diagnostics/diagnostic.js';
import type { Rule } from '../diagnostics/options.js';
import type { SchemaInput } from '../spec/json.js';
import { Project } from './project.js';

export interface LoadOptions extends Omit<ProjectOptions, 'schemas'>, LoaderOptions {
  /** Folders to scan, schemas as `createCatalog` takes them, or a list of both. */
  schemas?: string | readonly (string | SchemaInput)[] | Schemas;
}

const LOAD_RULES: Record<keyof LoadOptions, Rule> = {
  ...PROJECT_RULES,
  schemas: [
    'a list of folders or schemas, an object of schemas, or a function',
    (value) => Object(value) === value || typeof value === 'string',
  ],
  loaders: CATALOG_RULES.loaders,
  cache: CATALOG_RULES.cache,
};

/** The project's own schemas and those of its dependencies, which are read when they are first needed. */
export async function loadCatalog(options: LoadOptions = {}): Promise<Catalog> {
  throwOnError(checkOptions(options, LOAD_RULES));
  const { schemas, loaders, cache, ...config } = options;
  const list = typeof schemas === 'string' ? [schemas] : Array.isArray(schemas) ? schemas : undefined;
  const folders = list?.filter((each) => typeof each === 'string');
  const inMemory = list?.filter((each) => typeof each !== 'string') ?? (schemas as Schemas | undefined);
  const named = folders?.length || list?.length === 0 ? folders : undefined;
  return catalogOf(
    (await Project.open({ ...config, schemas: named }, { inMemory, loaders, cache, withoutSearch: true })).registry,
  );
}
