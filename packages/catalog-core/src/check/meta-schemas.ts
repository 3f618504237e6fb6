import { detailsAt, type Place } from '../catalog/document.js';
import { isMetaSchema } from '../catalog/open.js';
import type { Registry } from '../catalog/registry.js';
import { follow } from '../catalog/resolve.js';
import { compileNode } from '../compile/compile.js';
import { settingsFrom } from '../compile/settings.js';
import type { ValidationError, Validator } from '../compile/validator.js';
import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { Linker } from '../link/linker.js';
import { TYPE_NAMES } from '../link/shapes.js';
import { cached, groupBy } from '../spec/collections.js';
import { dialectName, metaSchemaUri } from '../spec/dialect.js';
import { equal } from '../spec/json.js';
import { extend, tokensOf } from '../spec/pointer.js';

/** A schema as its meta-schema is to see it: without the resources in it, which have meta-schemas of their own. */
function alone({ schema, pointer, resource: { document } }: Place): unknown {
  const without = (value: unknown, at: string): unknown => {
    if (typeof value !== 'object' || !value) return value;
    if (at !== pointer && document.embedded?.has(at)) return {};
    if (Array.isArray(value)) return value.map((item, index) => without(item, extend(at, index)));
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, without(member, extend(at, key))]));
  };
  return document.embedded ? without(schema, pointer) : schema;
}

/** Holds schemas against their meta-schemas. */
export class MetaSchemas {
  private readonly validators = new Map<unknown, Validator>();

  constructor(private readonly registry: Registry) {}

  /** @param place the root of a resource, or an outermost schema of a description */
  faultsOf(place: Place): Diagnostic[] {
    const { resource } = place;
    const { custom, draft, api } = resource.dialect;
    const named = custom ? follow(this.registry, custom, resource).place : undefined;
    const isMeta = named && isMetaSchema(this.registry, named.resource);
    const meta = (isMeta ? named : follow(this.registry, metaSchemaUri(draft)).place) as Place;
    const validator = cached(this.validators, meta.schema, () =>
      compileNode(new Linker(this.registry).link(meta), settingsFrom({ formats: false, maxErrors: Infinity })),
    );
    const { errors = [] } = validator.validate(alone(place));
    // An id shaped like a pointer is ignored, in any draft.
    const isAllowed = ({ instanceLocation, value }: ValidationError) =>
      (instanceLocation.endsWith('/$id') && `${value}`.startsWith('#/')) ||
      (api === 'swagger-2.0' && value === 'file' && instanceLocation.endsWith('/type'));
    const faults = errors.filter((each) => !isAllowed(each));
    return [...groupBy(faults, (each) => each.instanceLocation)].map(([pointer, [first]]) => {
      const { message, value } = first as ValidationError;
      const keyword = tokensOf(pointer).at(-1) ?? 'the schema';
      if (api && keyword === 'required' && equal(value, []))
        return warning('ignored-keyword', `An empty required has no effect, and ${api} forbids it`, {
          ...detailsAt(place, pointer),
          hint: 'Remove it.',
        });
      return error(
        'invalid-schema',
        `Not valid in ${isMeta ? custom : dialectName(resource.dialect)}: ${/^\d+$/.test(keyword) ? `item ${keyword}` : keyword} ${message}`,
        {
          ...detailsAt(place, pointer),
          hint: keyword === 'type' && typeof value === 'string' ? suggest(value, TYPE_NAMES) : undefined,
        },
      );
    });
  }
}
