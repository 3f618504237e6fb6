import { eachPart } from '../catalog/description-places.js';
import { type Document, localPointer, type Place, placeOf, resourcesOf, walk } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import type { Settings } from '../compile/settings.js';
import { attempt, type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { Linker } from '../link/linker.js';
import { groupBy } from '../spec/collections.js';
import type { SchemaObject } from '../spec/json.js';
import { isRootDefinition } from '../spec/keywords.js';
import { nullableKeyword } from '../spec/plain-form.js';
import { lintMapping, lintPart } from './description-parts.js';
import { checkDiscriminators } from './discriminators.js';
import { type CheckedExamples, checkExamples } from './examples.js';
import { unknownFormatOf } from './formats.js';
import { type Finding, lintKeywords } from './keywords.js';
import { MetaSchemas } from './meta-schemas.js';
import { checkNullable } from './nullable.js';
import { DescriptionSamples, type Sample, samplesOfSchema } from './samples.js';

/** Holds schemas against their meta-schemas, their keywords against their draft, and their examples against them. */
export class Linter {
  /** The formats that nothing checks. Many are there for other tools, so they are no fault. */
  readonly unknownFormats = new Set<string>();
  private readonly linker: Linker;
  private readonly metaSchemas: MetaSchemas;
  private readonly samples: Sample[] = [];
  private readonly nullable: Place[] = [];

  constructor(
    private readonly registry: Registry,
    private readonly settings: Settings,
  ) {
    // A ref that leads nowhere has been reported with all others to the same target.
    this.linker = new Linker(registry, { standsIn: () => true });
    this.metaSchemas = new MetaSchemas(registry);
  }

  /** @param targets the places in the document that refs lead to, which may lie in unknown keywords */
  lint(document: Document, targets: Place[]): Diagnostic[] {
    const faults: Diagnostic[] = [];
    const outermost = new Map(
      resourcesOf(document).flatMap((resource) => (resource.kind ? [] : [[resource.pointer, placeOf(resource)]])),
    );
    const ofParts: Diagnostic[] = [];
    const described = new DescriptionSamples(this.registry);
    if (document.root.kind)
      eachPart(placeOf(document.root), (place, holder) => {
        if (!place.kind) outermost.set(place.pointer, place);
        ofParts.push(...lintPart(this.registry, place, holder));
        this.samples.push(...described.of(place));
      });
    const invalid = [...outermost.values()].flatMap(
      (place) => attempt(faults, () => this.metaSchemas.faultsOf(place)) ?? [],
    );
    const findings: Finding[] = [];
    const choices: Place[] = [];
    const seen = new Set<SchemaObject>();
    const visit = (place: Place, schema: SchemaObject): void => {
      if (isEmpty(schema) || seen.size === seen.add(schema).size) return;
      findings.push(...lintKeywords(place, schema, this.settings));
      const format = unknownFormatOf(place, schema, this.settings);
      if (format) this.unknownFormats.add(format);
      ofParts.push(...lintMapping(this.registry, place, schema));
      if (schema.oneOf || schema.anyOf) choices.push(place);
      const { dialect } = place.resource;
      if (!dialect.lenient && nullableKeyword(schema, dialect)) this.nullable.push(place);
      // Linking finds what only a compiler would: a chain that is too long, or a dependency's malformed keyword.
      const samples = samplesOfSchema(place, schema);
      const isStart = isDeclared(place) || outermost.has(place.pointer);
      const node = samples.length || isStart ? attempt(faults, () => this.linker.link(place)) : undefined;
      if (node) this.samples.push(...samples);
    };
    for (const place of [placeOf(document.root), ...targets.filter((target) => !target.kind)])
      if (!seen.has(place.schema as SchemaObject)) walk(place, visit);
    const warnings = [...groupBy(findings, (each) => each.message).values()].map(([first, ...others]) =>
      first!.report(others.length ? ` (${others.length + 1} times in this file)` : ''),
    );
    return [
      ...invalid,
      ...faults.filter(isError),
      ...ofParts,
      ...warnings,
      ...checkDiscriminators(choices, this.linker),
    ];
  }

  /** What would keep a schema from being compiled. */
  faultsFrom(place: Place): Diagnostic[] {
    const faults: Diagnostic[] = [];
    attempt(faults, () => this.linker.link(place));
    return faults.filter(isError);
  }

  /** The findings that take a validator: about the examples, defaults and `nullable`s of all the documents so far. */
  examples(verbose?: boolean): CheckedExamples {
    const { diagnostics, beyondReach } = checkExamples(this.samples, this.linker, this.settings, verbose);
    return { diagnostics: [...checkNullable(this.nullable, this.linker, this.settings), ...diagnostics], beyondReach };
  }
}

function isEmpty(schema: SchemaObject): boolean {
  for (const _ in schema) return false;
  return true;
}

/** Whether a schema is a root or a definition, which is where a validator is likely to start. */
const isDeclared = (place: Place): boolean => !localPointer(place) || isRootDefinition(localPointer(place));
