import { unitOf } from '../catalog/description-places.js';
import { type Document, type Place, walk } from '../catalog/document.js';
import { isReading } from '../catalog/readings.js';
import type { Registry } from '../catalog/registry.js';
import type { Code } from '../compile/code.js';
import type { CompilationUnit, Variant } from '../compile/compilation-unit.js';
import type { Settings } from '../compile/settings.js';
import { convertsData, createUnit } from '../compile/write-functions.js';
import { attempt } from '../diagnostics/diagnostic.js';
import { Linker } from '../link/linker.js';
import { identifierFrom, wordsFor } from '../link/names.js';
import type { Node } from '../link/node.js';
import { cached, uniqueNames } from '../spec/collections.js';
import { withPointer } from '../spec/pointer.js';
import { type ModuleParts, moduleText, validatorParts } from './module-text.js';
import { bundleLiteral } from './schema-export.js';
import { specifierFor } from './specifiers.js';

/**
 * Validators as ES modules. Each document is a module that exports the functions for its root and its
 * definitions, so that a bundler has each once and drops those that nothing calls. In an API description, each named
 * schema is such a module.
 */
export class ValidatorModules {
  private readonly linker: Linker;
  private readonly exports = new Map<Place, Map<Node, string>>();

  /**
   * @param uriOf what tells a document from all others; without it, each entry holds all that it needs
   * @param owner the package that the settings are of, if they are not the project's
   */
  constructor(
    private readonly registry: Registry,
    private readonly settings: Settings,
    private readonly uriOf?: (document: Document) => string,
    private readonly owner?: string,
  ) {
    this.linker = new Linker(registry, { payload: settings.payload });
  }

  /** What `schema:<ref>` is. */
  entry(place: Place): string {
    const root = this.linker.link(place);
    const unit = this.unit();
    return this.text(validatorParts(unit, root, bundleLiteral(unit, { registry: this.registry, place })));
  }

  /** The module of a document's root, or of one schema in a description. */
  shared(place: Place): string {
    const home = unitOf(place);
    const unit = this.unit(home);
    const variants: Variant[] = [
      'is',
      'report',
      ...(convertsData(this.settings) ? (['convert'] as const) : []),
      'convertForm',
    ];
    const exports = [...this.exportsOf(home)].flatMap(([node, name]) =>
      variants.map((variant): [string, Code] => [`${variant}_${name}`, unit.functionFor(node, variant)]),
    );
    return this.text({ unit, body: [], exports });
  }

  private text(parts: ModuleParts): string {
    return moduleText(parts, 'esm', (need) =>
      need.from === 'module'
        ? need.specifier
        : specifierFor(need.from === 'custom' ? ['custom', '', this.owner] : [need.from]),
    );
  }

  private unit(own?: Place): CompilationUnit {
    return createUnit(this.settings, (node, variant) => {
      const home = this.uriOf && unitOf(node.place);
      if (!home || home === own || isReading(home.resource.document) || variant.endsWith('Tracking')) return undefined;
      const name = this.exportsOf(home).get(node);
      return name === undefined
        ? undefined
        : {
            specifier: specifierFor([
              'document',
              withPointer(this.uriOf!(home.resource.document), home.pointer),
              this.owner,
            ]),
            name: `${variant}_${name}`,
          };
    });
  }

  /** A definition that cannot be compiled is left out, so that it fails only those who use it. */
  private exportsOf(home: Place): Map<Node, string> {
    return cached(this.exports, home, () => {
      const places = [home];
      walk(home, (place) => {
        if (place !== home && /\/(\$defs|definitions)\/[^/]*$/.test(place.pointer)) places.push(place);
      });
      const unique = uniqueNames('_');
      const nodes = places.flatMap((place) => attempt([], () => this.linker.link(place)) ?? []);
      return new Map(nodes.map((node) => [node, unique(identifierFrom(wordsFor(node.place)))]));
    });
  }
}
