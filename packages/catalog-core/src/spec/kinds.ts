import { type Family, objectsOfFamily } from './api-objects.js';
import { cached, groupBy } from './collections.js';
import { standardDialect } from './dialect.js';
import { isObject, isSchema } from './json.js';
import { member, tokensOf } from './pointer.js';
import { isAbsolute, splitFragment } from './uri.js';
import type { SubschemaVisitor } from './walk.js';

/** What a value in an API description is, unless it is a schema. It tells the walker where the schemas lie. */
export interface Kind {
  readonly family: Family;
  /**
   * A name from api-objects.ts; `foreign` for a schema in another language; or `unknown` for what an extension holds,
   * which is whatever a ref takes it for.
   */
  readonly name: string;
  /** The kind of a member of `holder`, which is none if that is a schema. */
  member(key: string, holder: unknown): Kind | undefined;
  /** As `eachSubschema`, for the members that are or may hold schemas, and for the references. */
  each(value: object, visit: SubschemaVisitor, visitReference: (keyword: string, value: unknown) => void): void;
}

/** The format of the schema in a message or a multi-format schema, if it names one. */
export function schemaFormatOf(holder: unknown): string | undefined {
  const { traits } = Object(holder);
  return [holder, ...(Array.isArray(traits) ? traits.toReversed() : [])]
    .map((each) => member(each, 'schemaFormat'))
    .find((format) => typeof format === 'string');
}

/** The name of the dialect that a `schemaFormat` stands for, unless that is no JSON Schema. */
export function dialectOfFormat(format = 'application/vnd.aai.asyncapi'): string | undefined {
  const [, type, version = ''] =
    /^application\/([\w.]+)(?:\+json|\+yaml)?\s*(?:;\s*version="?([^";]*).*)?$/i.exec(format) ?? [];
  switch (type?.toLowerCase()) {
    case 'vnd.aai.asyncapi':
      return 'asyncapi';
    case 'vnd.oai.openapi':
      return /^3\.[1-9]/.test(version) ? 'openapi-3.1' : 'openapi-3.0';
    case 'schema':
      return !version || version === 'draft-07' ? 'asyncapi' : version.replace(/^draft[-/](?=20)/, '');
    default:
      return undefined;
  }
}

/** Whether a ref in an extension names a file that is not JSON or YAML, such as a code sample. */
export function namesText(ref: unknown): boolean {
  return /\.(?!(?:jsonc?|ya?ml)$)[a-z]\w*$/i.test(splitFragment(`${ref}`)[0].replace(/^\w+:\/\/[^/]*|\?.*/g, ''));
}

class ApiKind implements Kind {
  constructor(
    readonly family: Family,
    readonly name: string,
    private readonly fields: Record<string, string> = {},
  ) {}

  member(key: string, holder: unknown): Kind | undefined {
    const { family, name, fields } = this;
    if (this.isOpaque()) return this;
    const field = name.endsWith('[]')
      ? name.slice(0, -2)
      : (member(fields, key) ?? (key.startsWith('x-') ? undefined : fields['*']));
    const value = member(holder, key);
    switch (field) {
      case 'anySchema':
        return isObject(value) && 'schema' in value ? kindNamed(family, 'multiFormatSchema') : undefined;
      case 'payload':
        return dialectOfFormat(schemaFormatOf(holder)) ? undefined : kindNamed(family, 'foreign');
      case 'setting':
        return isObject(value) && value.type !== 'record' ? undefined : kindNamed(family, 'data');
      default:
        return kindNamed(family, (field as string | undefined) ?? (/example/i.test(key) ? 'data' : 'unknown'));
    }
  }

  each(value: object, visit: SubschemaVisitor, visitReference: (keyword: string, value: unknown) => void): void {
    if (this.isOpaque()) return;
    for (const [key, each] of Object.entries(value)) {
      if (this.isReference(key, each)) visitReference(key, each);
      else if (this.member(key, value) ? typeof each === 'object' && each : isSchema(each)) visit(each, key);
    }
  }

  private isOpaque(): boolean {
    return this.name === 'data' || this.name === 'foreign';
  }

  private isReference(key: string, value: unknown): boolean {
    if (this.name === 'unknown') return key === '$ref' && typeof value === 'string' && !namesText(value);
    // An absolute one names an operation of another API, which is no part of this one.
    if (key === 'operationRef') return this.name === 'link' && typeof value === 'string' && !isAbsolute(value);
    return key === '$ref';
  }
}

const families = /* @__PURE__ */ new Map<
  Family,
  { rows: ReturnType<typeof objectsOfFamily>; kinds: Map<string, Kind> }
>();

/** There is none for `schema`. */
export function kindNamed(family: Family, name: string): Kind | undefined {
  if (name === 'schema') return undefined;
  const { rows, kinds } = cached(families, family, () => ({ rows: objectsOfFamily(family), kinds: new Map() }));
  return cached(kinds, name, () => new ApiKind(family, name, rows[name]));
}

/** What a file holds for a description: the names of kinds, by pointer. */
export interface Parts {
  family: Family;
  kinds: Record<string, string>;
}

/** A kind like `base`, but for what lies at some paths below it. */
function overlaid(base: Kind, parts: [tokens: string[], name: string][]): Kind {
  const byKey = groupBy(parts, ([tokens]) => tokens[0]);
  const overlays = new Map<string, Kind>();
  const memberOf: Kind['member'] = (key, holder) => {
    const inner = byKey.get(key);
    const usual = base.member(key, holder);
    if (!inner) return usual;
    const named = inner.find(([tokens]) => tokens.length === 1)?.[1];
    const kind = named === undefined || named === 'unknown' ? usual : partKind(base.family, named, member(holder, key));
    const below = inner.flatMap(([[, ...rest], name]): typeof parts => (rest.length ? [[rest, name]] : []));
    return kind && below.length ? cached(overlays, key, () => overlaid(kind, below)) : kind;
  };
  return Object.assign(Object.create(base), { member: memberOf });
}

/** Where AsyncAPI 3 expects a schema, one that is wrapped with its format will do. */
export function partKind(family: Family, name: string, value: unknown): Kind | undefined {
  return family === 'asyncapi3' && name === 'schema'
    ? kindNamed(family, 'anySchema[]')!.member('0', [value])
    : kindNamed(family, name);
}

/** The kind of the root of a file that holds parts of a description. There is none if the file is a schema. */
export function kindOfFile(value: unknown, { family, kinds }: Parts): Kind | undefined {
  const { '': whole, ...others } = kinds;
  const parts = Object.entries(others).map(([pointer, name]): [string[], string] => [tokensOf(pointer), name]);
  const { structure } = standardDialect(2020);
  // A member of a map of schemas may be named as a keyword is, but then it is all that the pointer has.
  const isInSchema = ([tokens, name]: [string[], string]) =>
    name === 'schema' && tokens.length > 1 && structure.has(tokens[0]!);
  if (whole === undefined && parts.every(isInSchema)) return undefined;
  const root =
    whole === undefined
      ? Object.assign(Object.create(kindNamed(family, 'description')!), { name: 'collection' })
      : partKind(family, whole, value);
  return root && parts.length ? overlaid(root, parts) : root;
}
