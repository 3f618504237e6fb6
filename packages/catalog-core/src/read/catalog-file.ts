import { failure } from '../diagnostics/diagnostic.js';
import { isMapOf, isObject } from '../spec/json.js';
import type { NullableMode } from '../spec/plain-form.js';
import type { Parsed } from './text.js';

export const CATALOG_NAME = 'schema_catalog.json';

/** How schemas are read where they do not say. */
export interface Reading {
  /** For those without `$schema`. */
  dialect?: string;
  /** With `"lenient"`, `nullable: true` always lets null pass. Default: `"strict"`. */
  nullable?: NullableMode;
}

/** Where to find the schemas of an installed package that has no catalog. */
export interface PackageOptions extends Reading {
  /** Folders inside the package. Default: `["schemas"]`. */
  schemas?: string | string[];
  include?: string | string[];
  exclude?: string | string[];
}

export interface CatalogGroup extends Reading {
  name: string;
  baseLocation: string;
  schemas: { id: string; location: string; declaredId?: string }[];
}

/** The content of `schema_catalog.json`. */
export interface CatalogFile {
  name: string;
  groups: CatalogGroup[];
  /** The locations of the files that are API descriptions. */
  descriptions?: string[];
  packages?: Record<string, PackageOptions>;
  mappings?: Record<string, string>;
  external?: string[];
  /** The options for the `schema:` imports in the package's own code. */
  validator?: object;
}

const isText = (value: unknown): value is string => typeof value === 'string';
export const isTextOrList = (value: unknown): boolean => isText(value) || (Array.isArray(value) && value.every(isText));

/** Checks a catalog's form. It may be the Java tool's older one, wrapped in `catalog` and with `group` for `groups`. */
export function readCatalogFile(parsed: Parsed): CatalogFile & { groupsPointer: string } {
  const wrapped = isObject(parsed.value) && !parsed.value.groups && isObject(parsed.value.catalog);
  const catalog = wrapped ? (parsed.value as { catalog: unknown }).catalog : parsed.value;
  const top = wrapped ? '/catalog' : '';
  function expect(holds: boolean, pointer: string, expected: string): asserts holds {
    if (holds) return;
    throw failure('invalid-catalog', `The catalog is damaged: expected ${expected}`, {
      ...parsed.locate(pointer),
      pointer,
      hint: 'Run "schema-catalog generate" in its package, or install that package again.',
    });
  }

  expect(isObject(catalog), top, 'an object');
  const key = catalog.groups === undefined && catalog.group ? 'group' : 'groups';
  const groupsPointer = `${top}/${key}`;
  const groups = catalog[key];
  expect(Array.isArray(groups), groupsPointer, 'a list of "groups"');
  for (const [index, group] of groups.entries()) {
    const pointer = `${groupsPointer}/${index}`;
    expect(isObject(group) && Array.isArray(group.schemas), pointer, 'a group with a list of "schemas"');
    group.baseLocation ??= '';
    expect(
      isText(group.baseLocation) && isText(group.dialect ?? ''),
      pointer,
      '"baseLocation" and "dialect" to be strings',
    );
    const bad = group.schemas.findIndex(
      (entry) => !isText(entry?.id) || !isText(entry.location) || !isText(entry.declaredId ?? ''),
    );
    expect(bad < 0, `${pointer}/schemas/${bad}`, 'an entry with an "id" and a "location"');
  }
  const { packages = {}, mappings = {}, external = [] } = catalog;
  const isListing = (each: unknown) =>
    isObject(each) &&
    [each.schemas, each.include, each.exclude].every((list) => isTextOrList(list ?? '')) &&
    isText(each.dialect ?? '');
  expect(isMapOf(packages, isListing), `${top}/packages`, 'an object of packages and their folders');
  expect(isMapOf(mappings, isText), `${top}/mappings`, 'an object of URIs');
  // Version 1 of the format lets `descriptions`, `external` and `validator` hold anything.
  const ids = Array.isArray(external) ? external.filter(isText) : [];
  return {
    name: `${catalog.name}`,
    groups,
    packages,
    mappings,
    external: ids,
    descriptions: Array.isArray(catalog.descriptions) ? catalog.descriptions.filter(isText) : [],
    validator: isObject(catalog.validator) ? catalog.validator : undefined,
    groupsPointer,
  } as CatalogFile & {
    groupsPointer: string;
  };
}
