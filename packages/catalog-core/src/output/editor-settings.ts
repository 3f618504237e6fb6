// The entries of .vscode/settings.json that are ours. All else in that file is the user's, and stays as it is.

import fs from 'node:fs';
import path from 'node:path';
import type { JSONPath } from 'jsonc-parser';
import { attempt, failure } from '../diagnostics/diagnostic.js';
import { JsonEditor } from '../disk/edit-json.js';
import { listFiles } from '../disk/list-files.js';
import { isFolder } from '../disk/paths.js';
import { parseFile } from '../disk/read-file.js';
import { writeAtomically } from '../disk/write-file.js';
import type { Project } from '../project/project.js';
import { listOf } from '../spec/collections.js';
import { compareText, equal, isObject, type SchemaObject, stringify } from '../spec/json.js';
import { member } from '../spec/pointer.js';

/** Tells the schemas that are ours to replace from the user's own. */
const MARK = 'Written by "schema-catalog editor", which replaces it.';
/** Keeps, in a schema of ours, those globs of its entry that are ours too. */
const OUR_GLOBS = 'x-schema-catalog-data';

const JSON_SETTING = 'json.schemas';
const YAML_SETTING = 'yaml.schemas';
/** The YAML extension takes no schema inline, only a file. */
const YAML_FOLDER = './.vscode/schema-catalog/';

/** A schema, and the data files that it is for. */
export interface Association {
  schema: SchemaObject;
  globs: string[];
}

interface JsonEntry {
  url: string;
  schema: SchemaObject;
  fileMatch?: string | string[];
}

const isOurs = (schema: unknown): boolean => isObject(schema) && schema.$comment === MARK;

/** Our globs in a list of the settings, beside those that the user has added. */
function merged(present: string | string[] | undefined, earlierSchema: unknown, globs: string[]): string[] {
  const earlier = listOf(member(earlierSchema, OUR_GLOBS) as string[] | undefined);
  return [...new Set([...listOf(present).filter((glob) => globs.includes(glob) || !earlier.includes(glob)), ...globs])];
}

export class EditorSettings {
  readonly shown: string;
  private readonly editor: JsonEditor;
  private readonly jsonEntries = new Map<string, { index: number; entry: JsonEntry }>();
  private readonly yamlSetting: Record<string, unknown>;
  private yamlFiles = new Map<string, string>();

  constructor(private readonly project: Project) {
    const file = path.join(project.config.home, '.vscode', 'settings.json');
    this.shown = project.own.shown(file);
    this.editor = new JsonEditor(file, this.shown);
    const { [JSON_SETTING]: json = [], [YAML_SETTING]: yaml = {} } = this.editor.read();
    if (!Array.isArray(json)) throw failure('invalid-config', `"${JSON_SETTING}" must be a list`, { file: this.shown });
    if (!isObject(yaml)) throw failure('invalid-config', `"${YAML_SETTING}" must be an object`, { file: this.shown });
    for (const [index, entry] of json.entries())
      if (isOurs(entry?.schema)) this.jsonEntries.set(entry.url, { index, entry });
    this.yamlSetting = yaml;
  }

  /** The URLs that earlier runs wrote. */
  urls(): string[] {
    return [...this.jsonEntries.keys()];
  }

  /** @param keeps whether an entry that is not among `wanted` is to stay all the same */
  setJson(wanted: Map<string, Association>, keeps: (url: string) => boolean): void {
    const { editor, jsonEntries } = this;
    const added: JsonEntry[] = [];
    const changes: [JSONPath, unknown][] = [];
    for (const [url, { schema: plain, globs }] of [...wanted].sort(([left], [right]) => compareText(left, right))) {
      const schema = { ...plain, $comment: MARK, ...(globs.length > 0 && { [OUR_GLOBS]: globs }) };
      const { index, entry } = jsonEntries.get(url) ?? {};
      if (!entry || index === undefined) {
        added.push({ url, ...(globs.length > 0 && { fileMatch: globs }), schema });
        continue;
      }
      if (!equal(entry.schema, schema)) changes.push([[JSON_SETTING, index, 'schema'], schema]);
      const fileMatch = merged(entry.fileMatch, entry.schema, globs);
      if (!equal(fileMatch, listOf(entry.fileMatch))) editor.set([JSON_SETTING, index, 'fileMatch'], fileMatch);
    }
    editor.replaceEach(changes);
    if (added.length && !editor.read()[JSON_SETTING]) editor.set([JSON_SETTING], []);
    editor.remove(
      [JSON_SETTING],
      [...jsonEntries].flatMap(([url, { index }]) => (wanted.has(url) || keeps(url) ? [] : index)),
    );
    editor.append([JSON_SETTING], added);
  }

  /** @param wanted by a name for the file of each */
  setYaml(wanted: Map<string, Association>): void {
    const { editor, yamlSetting } = this;
    const entries = new Map([...wanted].map(([name, each]) => [`${YAML_FOLDER}${name}.json`, each]));
    this.yamlFiles = new Map(
      [...entries].map(([key, { schema, globs }]) => [
        key,
        stringify({ ...schema, $comment: MARK, [OUR_GLOBS]: globs }),
      ]),
    );
    const gone = Object.keys(yamlSetting).flatMap((key, index) =>
      key.startsWith(YAML_FOLDER) && !entries.has(key) ? index : [],
    );
    editor.remove([YAML_SETTING], gone);
    if (entries.size && !editor.read()[YAML_SETTING]) editor.set([YAML_SETTING], {});
    for (const [key, { globs }] of entries) {
      const earlier = attempt([], () => parseFile(path.join(this.project.config.home, key), key).value);
      const all = merged(yamlSetting[key] as string[] | undefined, earlier, globs);
      if (!equal(yamlSetting[key], all)) editor.set([YAML_SETTING, key], all);
    }
  }

  /** Returns whether anything changed. */
  save(): boolean {
    const { config, own } = this.project;
    const written = [...this.yamlFiles].map(([key, text]) => {
      const file = path.join(config.home, key);
      return writeAtomically(file, text, own.shown(file));
    });
    const changed = this.editor.save() || written.includes(true);
    const folder = path.join(config.home, YAML_FOLDER);
    for (const name of isFolder(folder) ? listFiles(folder) : []) {
      const file = path.join(folder, name);
      if (!this.yamlFiles.has(YAML_FOLDER + name) && isOurs(attempt([], () => parseFile(file, name).value)))
        fs.rmSync(file);
    }
    return changed;
  }
}
