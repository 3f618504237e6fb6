// Looks for schemas where the project was not told to, so that a message can say which option is missing.

import path from 'node:path';
import type { ResolvedConfig } from '../config/resolve-config.js';
import { attempt } from '../diagnostics/diagnostic.js';
import { listFiles } from '../disk/list-files.js';
import { isInside } from '../disk/paths.js';
import { readText } from '../disk/read-file.js';
import { isDataName } from '../disk/schema-files.js';
import { holdsOwnSource } from '../disk/source-files.js';
import type { Dependencies } from '../packages/dependencies.js';
import { declaresItself } from '../read/classify.js';
import { parse } from '../read/parse.js';
import type { Text } from '../read/text.js';
import type { PackageScope } from '../sources/package-scope.js';
import { cached } from '../spec/collections.js';
import { descriptionField } from '../spec/description.js';
import { isObject } from '../spec/json.js';
import { encodePath, isAbsolute, resolveUri } from '../spec/uri.js';

/** A hint is not worth more reading than this. */
const MOST_FILES = 5000;
const MOST_FOLDERS = 2000;
const MOST_BYTES = 4_194_304;

const ID = /(?:"\$?id"\s*:\s*"|^\$?id:\s*["']?)([^"'\s#]+)/gm;

/** The JSON and YAML files below a folder, nearest first, with their text. */
function* textsIn(
  folder: string,
  enters: (folder: string) => boolean = () => true,
): Generator<[file: string, text: Text]> {
  let folders = 0;
  const listing = { enters: (each: string) => ++folders < MOST_FOLDERS && enters(each), onUnreadable() {} };
  for (const name of listFiles(folder, listing).filter(isDataName).slice(0, MOST_FILES)) {
    const text = attempt([], () => readText(path.join(folder, name), name, MOST_BYTES));
    if (text) yield [name, text];
  }
}

/** Which file below a folder has each id, by their look alone. */
function holdersIn(files: Iterable<[string, Text]>, prefix: string): Map<string, string> {
  const holders = new Map<string, string>();
  for (const [file, { content }] of files) {
    const fileUri = resolveUri(prefix + encodePath(file), '');
    const ids = Array.from(content.matchAll(ID), ([, id = '']) => resolveUri(id, isAbsolute(id) ? '' : fileUri));
    // A file that has the id at its top is a better guess than one that embeds a copy.
    for (const id of [fileUri, ...ids])
      if (!holders.has(id) || (id === ids[0] && ids.length === 1)) holders.set(id, file);
  }
  return holders;
}

/** The part of a project that is searched. */
interface Searched {
  config: ResolvedConfig;
  own: PackageScope;
  dependencies: Dependencies;
}

function isUnscanned({ config, own }: Searched, folder: string): boolean {
  return ![...own.folders, config.vendor].includes(folder) && holdsOwnSource(config.home, folder);
}

/**
 * Gives a hint for an id that a file has which takes no part: in a package without a catalog, or in a folder not
 * scanned.
 */
export function strayIdHints(project: Searched): (uri: string) => string | undefined {
  const { config, own, dependencies } = project;
  const indexes = new Map<string, Map<string, string>>();
  return (uri) => {
    for (const [name, each] of dependencies.graph.project.dependencies) {
      if (dependencies.scopes.has(each)) continue;
      const file = cached(indexes, each.root, () =>
        holdersIn(textsIn(each.root), `npm:/${encodePath(each.name)}/`),
      ).get(uri);
      if (!file) continue;
      const option = JSON.stringify({ [name]: { schemas: [path.posix.dirname(file)] } });
      return `The installed package ${name} has it, but no catalog. List it in the config: "packages": ${option}`;
    }
    const namedByPath = [...own.files.values()].filter((source) => !source.known && source.document);
    for (const folder of new Set([...namedByPath.map((source) => path.dirname(source.absolute)), config.home])) {
      const index = () =>
        holdersIn(
          textsIn(folder, (each) => isUnscanned(project, each)),
          'file:/',
        );
      const name = cached(indexes, folder, index).get(uri);
      const file = name && path.join(folder, name);
      if (!file || own.folders.some((scanned) => isInside(scanned, file))) continue;
      const flags = [...own.folders, path.dirname(file)].map((each) => `--schemas ${own.shown(each) || '.'}`);
      return `${own.shown(file)} has it, but its folder is not scanned. Pass ${flags.join(' ')}, or set "schemas" in the config.`;
    }
    return undefined;
  };
}

function looksLikeSchema(text: Text): boolean {
  const value = attempt([], () => parse(text).value);
  return (
    declaresItself(value) ||
    Boolean(descriptionField(value)) ||
    (isObject(value) && value.type === 'object' && isObject(value.properties))
  );
}

/** What to tell someone whose project has no schemas. */
export function hintForNoSchemas(project: Searched): string {
  const { config, own } = project;
  const folders = new Set<string>();
  for (const [file, text] of textsIn(config.home, (each) => isUnscanned(project, each))) {
    const folder = path.join(config.home, path.dirname(file));
    const isCovered = [...folders].some((each) => each !== config.home && isInside(each, folder));
    if (!isCovered && !own.folders.includes(folder) && looksLikeSchema(text)) folders.add(folder);
  }
  const shown = [...folders].slice(0, 5).map((each) => own.shown(each) || '.');
  const advice = shown.length
    ? `There seem to be some in ${shown.join(', ')}: pass --schemas ${shown[0]}, or set "schemas" in the config.`
    : 'Add one, name another folder with --schemas, or run "schema-catalog init".';
  const leftOut = [...own.leftOut].slice(0, 3).map((source) => source.file);
  return leftOut.length
    ? `${advice} Left out as data: ${leftOut.join(', ')}${own.leftOut.size > 3 ? ', and more' : ''}.`
    : advice;
}
