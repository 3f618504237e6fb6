import { type Document, localPointer, type Place, placeOf, resourcesOf, walk } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import type { Settings } from '../compile/settings.js';
import { attempt, type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { Linker } from '../link/linker.js';
import type { Node } from '../link/node.js';
import { groupBy } from '../spec/collections.js';
import type { SchemaObject } from '../spec/json.js';
import { isRootDefinition } from '../spec/keywords.js';
import { type CheckedExamples, checkExamples, samplesOf } from './examples.js';
import { unknownFormatOf } from './formats.js';
import { type Finding, lintKeywords } from './keywords.js';
import { MetaSchemas } from './meta-schemas.js';

/** Holds schemas against their meta-schemas, their keywords against their draft, and their examples against them. */
export class Linter {
  /** The formats that nothing checks. Many are there for other tools, so they are no fault. */
  readonly unknownFormats = new Set<string>();
  private readonly linker: Linker;
  private readonly metaSchemas: MetaSchemas;
  private readonly sampled: Node[] = [];

  constructor(
    registry: Registry,
    private readonly settings: Settings,
  ) {
    // A ref that leads nowhere has been reported with all others to the same target.
    this.linker = new Linker(registry, { standsIn: () => true });
    this.metaSchemas = new MetaSchemas(registry);
  }

  /** @param targets the places in the document that refs lead to, which may lie in unknown keywords */
  lint(document: Document, targets: Place[]): Diagnostic[] {
    const faults: Diagnostic[] = [];
    const invalid = resourcesOf(document).flatMap(
      (resource) => attempt(faults, () => this.metaSchemas.faultsOf(resource)) ?? [],
    );
    const findings: Finding[] = [];
    const seen = new Set<SchemaObject>();
    const visit = (place: Place, schema: SchemaObject): void => {
      if (isEmpty(schema) || seen.size === seen.add(schema).size) return;
      findings.push(...lintKeywords(place, schema, this.settings));
      const format = unknownFormatOf(place, schema, this.settings);
      if (format) this.unknownFormats.add(format);
      // Linking finds what only a compiler would: a chain that is too long, or a dependency's malformed keyword.
      const hasSamples = samplesOf(schema).length > 0;
      const node = hasSamples || isDeclared(place) ? attempt(faults, () => this.linker.link(place)) : undefined;
      if (node && hasSamples) this.sampled.push(node);
    };
    for (const place of [placeOf(document.root), ...targets])
      if (!seen.has(place.schema as SchemaObject)) walk(place, visit);
    const warnings = [...groupBy(findings, (each) => each.message).values()].map(([first, ...others]) =>
      first!.report(others.length ? ` (${others.length + 1} times in this file)` : ''),
    );
    return [...invalid, ...faults.filter(isError), ...warnings];
  }

  /** What would keep a schema from being compiled. */
  faultsFrom(place: Place): Diagnostic[] {
    const faults: Diagnostic[] = [];
    attempt(faults, () => this.linker.link(place));
    return faults.filter(isError);
  }

  /** The findings about the examples and defaults of all the documents so far. */
  examples(verbose?: boolean): CheckedExamples {
    return checkExamples(this.sampled, this.settings, verbose);
  }
}

function isEmpty(schema: SchemaObject): boolean {
  for (const _ in schema) return false;
  return true;
}

/** Whether a schema is a root or a definition, which is where a validator is likely to start. */
const isDeclared = (place: Place): boolean => !localPointer(place) || isRootDefinition(localPointer(place));
