import type { CatalogFile, CatalogGroup } from '../read/catalog-file.js';
import { groupBy } from '../spec/collections.js';
import { compareText } from '../spec/json.js';
import type { NullableMode } from '../spec/plain-form.js';
import { withPointer } from '../spec/pointer.js';
import { encodePath } from '../spec/uri.js';

/** One id of a catalog. */
export interface Listing {
  id: string;
  declaredId?: string;
  /** From the folder that the catalog's locations are relative to. */
  path: string;
  pointer: string;
  group: string;
  /** The dialect that the schema needs to be told, having no `$schema`. */
  dialect?: string;
  nullable?: NullableMode;
  isDescription?: boolean;
}

/** A colon is encoded too, or a first segment could be read as a scheme. */
const locationOf = (path: string): string => encodePath(path).replaceAll(':', '%3A');

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

function sortedObject<Value>(object: Record<string, Value> | undefined): Record<string, Value> | undefined {
  const entries = Object.entries(object ?? {}).sort(([left], [right]) => compareText(left, right));
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** A catalog that is the same, byte for byte, whatever the order of the listings. */
export function catalogFileOf(
  name: string,
  listings: Listing[],
  { packages, mappings, external, validator }: Partial<CatalogFile> = {},
): CatalogFile {
  const groups = [...groupBy(listings, (listing) => folderOf(listing.path))].map(([folder, members]): CatalogGroup => {
    members.sort((left, right) => compareText(left.id, right.id) || compareText(left.path, right.path));
    const dialect = members.find((member) => member.dialect)?.dialect;
    return {
      name: members[0]?.group ?? '',
      baseLocation: locationOf(folder),
      ...(dialect && { dialect }),
      ...(members.some((member) => member.nullable === 'lenient') && { nullable: 'lenient' }),
      schemas: members.map(({ id, path, pointer, declaredId }) => {
        const location = withPointer(locationOf(path.slice(folder.length)), pointer);
        return declaredId ? { id, location, declaredId } : { id, location };
      }),
    };
  });
  groups.sort(
    (left, right) => compareText(left.name, right.name) || compareText(left.baseLocation, right.baseLocation),
  );
  const catalog: CatalogFile = { name, groups };
  const descriptions = listings.flatMap((each) => (each.isDescription ? locationOf(each.path) : []));
  if (descriptions.length) catalog.descriptions = [...new Set(descriptions)].sort();
  if (sortedObject(packages)) catalog.packages = sortedObject(packages);
  if (sortedObject(mappings)) catalog.mappings = sortedObject(mappings);
  if (external?.length) catalog.external = [...new Set(external)].sort();
  if (sortedObject({ ...validator })) catalog.validator = sortedObject({ ...validator });
  return catalog;
}
