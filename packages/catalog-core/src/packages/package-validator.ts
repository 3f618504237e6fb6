import path from 'node:path';
import { readForeignConfig } from '../config/foreign-config.js';
import { VALIDATOR_RULES, type ValidatorConfig } from '../config/options.js';
import { CONFIG_NAMES } from '../config/resolve-config.js';
import { failure } from '../diagnostics/diagnostic.js';
import { optionProblems } from '../diagnostics/options.js';
import { isFile, isInstalled, relativeTo } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { readCatalogFile } from '../read/catalog-file.js';
import { catalogCandidates } from './dependencies.js';
import type { Package } from './package-graph.js';

/**
 * The options for the `schema:` imports in another package's code: those of its JSON config, or else of its catalog.
 * @param inputs gains the files that they depend on
 */
export function validatorOptionsOf(owner: Package, cwd: string, inputs: Set<string>): ValidatorConfig {
  const shown = (file: string) => relativeTo(cwd, file);
  const catalogs = catalogCandidates(owner);
  if (!isInstalled(owner.root))
    for (const file of [...CONFIG_NAMES.map((name) => path.join(owner.root, name)), ...catalogs]) inputs.add(file);
  const { config, unread } = readForeignConfig(owner.root, cwd);
  const catalog = config ? undefined : catalogs.find(isFile);
  const options: ValidatorConfig =
    (catalog ? readCatalogFile(parseFile(catalog, shown(catalog))) : config)?.validator ?? {};
  const file = shown(catalog ?? unread ?? owner.root);
  const [problem] = optionProblems(options, VALIDATOR_RULES);
  if (problem)
    throw failure(
      'invalid-catalog',
      `${owner.name} has validator options that this version cannot apply: ${problem.message}`,
      { file },
    );
  if (!options.module) return options;
  throw failure(
    'invalid-config',
    `The schema: imports of ${owner.name} need its ${options.module}, and no dependency's code is run`,
    {
      file,
      hint: 'Build that package with the plugin, or have it import the modules of "schema-catalog compile --out-dir".',
    },
  );
}
