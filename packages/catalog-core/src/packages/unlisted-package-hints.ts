import path from 'node:path';
import type { Miss } from '../catalog/resolve.js';
import { attempt } from '../diagnostics/diagnostic.js';
import { listFiles } from '../disk/list-files.js';
import { readText } from '../disk/read-file.js';
import { isDataName } from '../disk/schema-files.js';
import { encodePath, isAbsolute, resolveUri } from '../spec/uri.js';
import type { Dependencies } from './dependencies.js';
import type { Package } from './package-graph.js';

/** A hint is not worth more reading than this. */
const MOST_FILES = 5000;
const MOST_BYTES = 4_194_304;

const ID = /(?:"\$?id"\s*:\s*"|^\$?id:\s*["']?)([^"'\s#]+)/gm;

interface Holder {
  name: string;
  file: string;
}

/** The ids in the files of direct dependencies that do not take part, by their look alone. */
function indexUnlisted(packages: [string, Package][]): Map<string, Holder> {
  const holders = new Map<string, Holder>();
  let budget = MOST_FILES;
  for (const [name, { root, name: realName }] of packages) {
    const files = attempt([], () => listFiles(root).filter(isDataName)) ?? [];
    for (const file of files.slice(0, Math.max(0, budget))) {
      const fileUri = resolveUri(`npm:/${encodePath(`${realName}/${file}`)}`, '');
      const text = attempt([], () => readText(path.join(root, file), file, MOST_BYTES).content) ?? '';
      const ids = Array.from(text.matchAll(ID), ([, id = '']) => resolveUri(id, isAbsolute(id) ? '' : fileUri));
      // A file that has the id at its top is a better guess than one that embeds a copy.
      for (const id of [fileUri, ...ids])
        if (!holders.has(id) || (id === ids[0] && ids.length === 1)) holders.set(id, { name, file });
    }
    budget -= files.length;
  }
  return holders;
}

/** Gives a hint for an id that an installed package has, when that package has no catalog and is not listed. */
export function unlistedPackageHints(dependencies: Dependencies): (miss: Miss) => string | undefined {
  let holders: Map<string, Holder> | undefined;
  return ({ uri }) => {
    if (!uri) return undefined;
    holders ??= indexUnlisted(
      [...dependencies.graph.project.dependencies].filter(([, each]) => !dependencies.scopes.has(each)),
    );
    const holder = holders.get(uri);
    if (!holder) return undefined;
    const option = JSON.stringify({ [holder.name]: { schemas: [path.posix.dirname(holder.file)] } });
    return `The installed package ${holder.name} has it, but no catalog. List it in the config: "packages": ${option}`;
  };
}
