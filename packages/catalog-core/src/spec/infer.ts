import { createDialect, type Dialect, DRAFTS, draftName } from './dialect.js';
import { isObject, type Schema } from './json.js';
import type { Draft } from './keywords.js';
import { eachSubschema } from './walk.js';

/** Whether a URI is on the specification's own host. */
export function isOfficial(uri: string): boolean {
  return /^https?:\/\/(www\.)?json-schema\.org\//i.test(uri);
}

/** The draft that a name or a meta-schema URI stands for; `latest` for the URI that has no version. */
export function namedDraft(name: string): Draft | 'latest' | undefined {
  const official = /^https?:\/\/json-schema\.org\/(?:(?:draft\/)?([^/]+)\/)?(?:hyper-)?schema#?$/i.exec(name);
  if (official && !official[1]) return 'latest';
  return DRAFTS.find((draft) => draftName(draft) === (official?.[1] ?? name));
}

let joined: Dialect | undefined;

/** A dialect in which the walker finds the subschemas and references of any draft. */
export function everyDraft(): Dialect {
  joined ??= { draft: 2019, structure: new Map([...createDialect(2020).structure, ...createDialect(2019).structure]) };
  return joined;
}

/** The newest draft that a schema's keywords fit. */
export function inferDraft(root: Schema): Draft {
  const dialect = everyDraft();
  const spellsIdPlainly = !isObject(root) || root.$id === undefined;
  let draft: Draft = 2020;
  const visit = (schema: Schema): void => {
    if (typeof schema === 'boolean' || draft === 4 || (schema !== root && schema.$schema && schema.$id)) return;
    const booleanBound = typeof schema.exclusiveMinimum === 'boolean' || typeof schema.exclusiveMaximum === 'boolean';
    if (booleanBound || (spellsIdPlainly && typeof schema.id === 'string')) draft = 4;
    else if (Array.isArray(schema.items) || isObject(schema.dependencies) || /^#[^/]/.test(`${schema.$id}`)) draft = 7;
    eachSubschema(schema, dialect, visit);
  };
  visit(root);
  return draft;
}
