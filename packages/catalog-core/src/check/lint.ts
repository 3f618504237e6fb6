import {
  type Document,
  detailsAt,
  type Place,
  placeOf,
  type Resource,
  resourcesOf,
  walk,
} from '../catalog/document.js';
import { isMetaSchema } from '../catalog/open.js';
import type { Registry } from '../catalog/registry.js';
import { follow } from '../catalog/resolve.js';
import { compileNode, compileReports } from '../compile/compile.js';
import { type Settings, settingsFrom } from '../compile/settings.js';
import type { ValidationError, Validator } from '../compile/validator.js';
import { attempt, type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { Linker } from '../link/linker.js';
import { checkPatterns, TYPE_NAMES } from '../link/shapes.js';
import { cached, groupBy } from '../spec/collections.js';
import { draftName, metaSchemaUri } from '../spec/dialect.js';
import { clone, type SchemaObject } from '../spec/json.js';
import { extend, tokensOf, valueAt } from '../spec/pointer.js';
import { type Finding, lintKeywords } from './keywords.js';

/** A resource as its meta-schema is to see it: without the resources in it, which have meta-schemas of their own. */
function alone(resource: Resource): unknown {
  const inner = resourcesOf(resource.document).filter(({ pointer }) => pointer.startsWith(`${resource.pointer}/`));
  if (!inner.length) return resource.schema;
  const copy = clone(resource.schema);
  for (const { pointer } of inner) {
    const local = pointer.slice(resource.pointer.length);
    const parent = valueAt(copy, local.slice(0, local.lastIndexOf('/')));
    if (parent) Object.defineProperty(parent, tokensOf(local).at(-1)!, { value: {} });
  }
  return copy;
}

/** A schema's examples and its default, each with the way to it. */
function samplesOf({ examples, default: fallback }: SchemaObject): [suffix: string, value: unknown][] {
  const samples = Array.isArray(examples)
    ? examples.map((value, index): [string, unknown] => [extend('', 'examples', index), value])
    : [];
  return fallback === undefined ? samples : [...samples, ['/default', fallback]];
}

/** Holds schemas against their meta-schemas, their examples against them, and their keywords against their draft. */
export class Linter {
  private readonly linker: Linker;
  private readonly metaValidators = new Map<unknown, Validator>();

  constructor(
    private readonly registry: Registry,
    private readonly settings: Settings,
  ) {
    this.linker = new Linker(registry);
  }

  /** @param targets the places in the document that refs lead to, which may lie in unknown keywords */
  lint(document: Document, targets: Place[]): Diagnostic[] {
    const diagnostics: Diagnostic[] = [];
    for (const resource of resourcesOf(document))
      attempt(diagnostics, () => diagnostics.push(...this.againstMetaSchema(resource)));
    const findings: Finding[] = [];
    const sampled: Place[] = [];
    const seen = new Set<SchemaObject>();
    const visit = (place: Place, schema: SchemaObject): void => {
      if (seen.size === seen.add(schema).size) return;
      findings.push(...lintKeywords(place, schema, Object.keys(this.settings.keywords)));
      attempt(diagnostics, () => checkPatterns(place, schema));
      if (samplesOf(schema).length) sampled.push(place);
    };
    for (const place of [placeOf(document.root), ...targets])
      if (!seen.has(place.schema as SchemaObject)) walk(place, visit);
    // A schema that cannot be compiled has been reported for that already.
    attempt([], () => diagnostics.push(...this.examples(sampled)));
    for (const [first, ...others] of groupBy(findings, (each) => each.message).values()) {
      diagnostics.push(first!.report(others.length ? ` (${others.length + 1} times in this file)` : ''));
    }
    return diagnostics;
  }

  private againstMetaSchema(resource: Resource): Diagnostic[] {
    const { custom, draft } = resource.dialect;
    const named = custom ? follow(this.registry, custom, resource).place : undefined;
    const isMeta = named && isMetaSchema(this.registry, named.resource);
    const meta = (isMeta ? named : follow(this.registry, metaSchemaUri(draft)).place) as Place;
    const validator = cached(this.metaValidators, meta.schema, () =>
      compileNode(this.linker.link(meta), settingsFrom({ formats: false })),
    );
    const { errors = [] } = validator.validate(alone(resource));
    // An id shaped like a pointer is ignored, in any draft.
    const faults = errors.filter(
      ({ instanceLocation, value }) => !(instanceLocation.endsWith('/$id') && `${value}`.startsWith('#/')),
    );
    return [...groupBy(faults, (each) => each.instanceLocation)].map(([pointer, [first]]) => {
      const { message, value } = first as ValidationError;
      const keyword = tokensOf(pointer).at(-1) ?? 'the schema';
      return error(
        'invalid-schema',
        `Not valid in ${isMeta ? custom : draftName(draft)}: ${/^\d+$/.test(keyword) ? `item ${keyword}` : keyword} ${message}`,
        {
          ...detailsAt(placeOf(resource), pointer),
          hint: keyword === 'type' && typeof value === 'string' ? suggest(value, TYPE_NAMES) : undefined,
        },
      );
    });
  }

  private examples(places: Place[]): Diagnostic[] {
    const nodes = places.flatMap((place) => attempt([], () => this.linker.link(place)) ?? []);
    const reports = nodes.length ? compileReports(nodes, this.settings) : [];
    return nodes.flatMap(({ place }, index) =>
      samplesOf(place.schema as SchemaObject).flatMap(([suffix, value]) => {
        const [first] = attempt([], () => reports[index]?.(value)) ?? [];
        if (!first) return [];
        const what = suffix === '/default' ? 'The default' : 'The example';
        return warning(
          'invalid-example',
          `${what} does not match its schema: ${first.instanceLocation || 'it'} ${first.message}`,
          {
            ...detailsAt(place, suffix + first.instanceLocation),
            hint: 'Correct the value, or the schema.',
          },
        );
      }),
    );
  }
}
