// How a schema gets into a bundled description: as it is written, or translated into the description's dialect.

import { type Place, type Reference, type Resource, setReference, walk } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import type { Node } from '../link/node.js';
import { descriptionField } from '../spec/description.js';
import type { Dialect } from '../spec/dialect.js';
import { IDENTITY_KEYWORDS } from '../spec/identifiers.js';
import { clone, equal, type SchemaObject } from '../spec/json.js';
import { isDefinitions } from '../spec/keywords.js';
import { sayInOpenApi } from './openapi-forms.js';
import { SeparateSchemas } from './separate-schemas.js';
import { untranslatable } from './translate.js';

/** Whether a schema means the same anywhere in a description, once its refs have been made pointers. */
export function fitsAsWritten(start: Place, description: Resource): boolean {
  const isOwn = start.resource.document === description.document;
  let fits = start.resource.dialect === description.dialect || isOwn;
  let hasId = false;
  const references = walk(start, ({ resource }, schema) => {
    hasId ||= resource.pointer !== '';
    if (!isOwn)
      fits &&=
        !Object.keys(schema).some((name) => IDENTITY_KEYWORDS.includes(name) || isDefinitions(name)) &&
        !equal(schema.required, []);
    else fits &&= resource.dialect === description.dialect || !('$ref' in schema);
  });
  const movesBase = hasId && description.dialect.api !== 'asyncapi';
  return (
    fits && !references.some(({ keyword }) => movesBase || keyword === '$dynamicRef' || keyword === '$recursiveRef')
  );
}

/** What only API descriptions have, which is kept where both spell it alike. */
function keepAnnotations(
  output: SchemaObject,
  node: Node,
  { api }: Dialect,
  refToPlace: (reference: Reference) => string,
): void {
  const { dialect } = node.place.resource;
  if (dialect.api?.split('-')[0] !== api!.split('-')[0]) return;
  for (const name of ['discriminator', 'xml', 'externalDocs'])
    if (node.written(name) !== undefined) output[name] = clone(node.written(name));
  dialect.eachMapping?.(output, (keyword, value) =>
    setReference(output, keyword, refToPlace({ place: node.place, keyword, value })),
  );
}

/** What translates schemas for a description. */
export function translatorFor(
  registry: Registry,
  { dialect, schema: description }: Resource,
  refTo: (node: Node) => string,
  refForMapping: (reference: Reference) => string,
): SeparateSchemas {
  const { api, draft } = dialect;
  const field = descriptionField(description)!;
  const isOld = api === 'swagger-2.0' || api === 'openapi-3.0';
  return new SeparateSchemas(registry, {
    lacksBooleans: isOld,
    draft: api === 'openapi-3.1' ? draft : 7,
    refTo,
    // These were idle where they stood, and must not come to life.
    accepts: (keyword) => !['nullable', 'x-nullable', 'discriminator'].includes(keyword),
    finish(output, node, beyondDraft) {
      const [unsaid] = [...beyondDraft, ...(isOld ? sayInOpenApi(output, api) : [])];
      keepAnnotations(output, node, dialect, refForMapping);
      if (!unsaid) return;
      const keyword = unsaid === 'items' && 'prefixItems' in node.keywords ? 'prefixItems' : unsaid;
      const version = `${field} ${(description as SchemaObject)[field]}`;
      throw untranslatable(
        node.place,
        keyword,
        version,
        'OpenAPI 3.1 can say it. Or refer to a schema that does without it.',
      );
    },
  });
}
