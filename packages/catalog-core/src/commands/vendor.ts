import { catalogOf } from '../catalog/catalog.js';
import { follow } from '../catalog/resolve.js';
import type { ProjectOptions } from '../config/options.js';
import { attempt, CatalogError, failure, throwOnError } from '../diagnostics/diagnostic.js';
import { parseUrl } from '../download/allow-list.js';
import { type VendorFlags, vendorLoader } from '../download/vendor-loader.js';
import { writeVendored } from '../output/vendor-folder.js';
import { inspect } from '../project/inspect.js';
import { Project } from '../project/project.js';
import { findImports } from '../project/schema-imports.js';
import { isOfficial } from '../spec/infer.js';
import { isObject } from '../spec/json.js';
import { resolveWithoutFragment } from '../spec/uri.js';

/** The http(s) URLs that refs, `$schema`s, imports and the `data` option name and that nothing has. */
function unresolved(project: Project): string[] {
  const refs = inspect(project).misses.flatMap(({ miss }) => miss.uri ?? []);
  const dialects = project
    .ownSources()
    .flatMap(({ document, value }) =>
      !document && isObject(value) && typeof value.$schema === 'string' ? value.$schema : [],
    );
  const { registry, config } = project;
  const named = [...findImports(project), ...config.data].flatMap(({ ref }) => {
    const found = parseUrl(ref) && attempt([], () => follow(registry, ref));
    return found && !found.place && found.uri && !registry.externalEntry(found.uri) ? found.uri : [];
  });
  return [...refs, ...named, ...dialects.filter((uri) => !isOfficial(uri))].filter((uri) =>
    parseUrl(project.registry.mapped(uri)),
  );
}

/** Copies hosted schemas into the project. Nothing is written unless every download succeeds. */
export async function vendor(
  options: ProjectOptions,
  urls: string[],
  flags: VendorFlags,
): Promise<{ url: string; file: string }[]> {
  const project = await Project.open(options);
  const bad = urls.find((url) => !parseUrl(url));
  if (bad)
    throw failure('invalid-config', `${bad} is not an http or https URL without a password`, {
      hint: 'Pass credentials with --header.',
    });
  const misses = flags.missing ? unresolved(project) : [];
  const wanted = [...new Set([...urls, ...misses].map((url) => resolveWithoutFragment(url, '')))];
  const named = wanted.flatMap((url) => parseUrl(project.registry.mapped(url)) ?? []);

  // A URL that is named again is fetched again, with all that it refers to.
  const fetched = new Set<string>();
  const loaders = [vendorLoader(flags.allow?.length && flags.missing ? [] : named, flags, fetched)];
  const { registry } = await Project.open({ ...options, strict: false }, { loaders, withoutVendored: urls.length > 0 });
  const catalog = catalogOf(registry);
  const outcomes = await Promise.allSettled(wanted.map((url) => catalog.load(url)));
  throwOnError(
    outcomes.flatMap((outcome) => {
      if (outcome.status === 'fulfilled') return [];
      if (outcome.reason instanceof CatalogError) return outcome.reason.diagnostics;
      throw outcome.reason;
    }),
  );

  return writeVendored(
    project,
    new Map([...fetched].sort().map((url) => [url, registry.loaded(url)!.resource.document])),
  );
}
