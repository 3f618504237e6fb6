import { type Document, type Place, placeOf, walk } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { type Code, code, identifier, indent, join } from '../compile/code.js';
import type { CompilationUnit, Variant } from '../compile/compilation-unit.js';
import type { Settings } from '../compile/settings.js';
import { convertsData, createUnit, writeErrorsOf, writeValidator } from '../compile/write-functions.js';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { Linker } from '../link/linker.js';
import { identifierFrom, wordsFor } from '../link/names.js';
import type { Node } from '../link/node.js';
import { cached, groupBy, uniqueNames } from '../spec/collections.js';
import { bundleFrom } from '../transform/bundle.js';
import { specifierFor } from './specifiers.js';

function moduleText(unit: CompilationUnit, body: Code[]): string {
  const declarations = unit.finish();
  const bySpecifier = groupBy(unit.needs, ([, need]) =>
    need.from === 'module' ? need.specifier : specifierFor([need.from]),
  );
  const imports = [...bySpecifier].map(([specifier, needs]) => {
    const names = needs.map(([local, { name }]) =>
      local === name ? identifier(name) : code`${identifier(name)} as ${identifier(local)}`,
    );
    return code`import { ${join(names, ', ')} } from ${specifier};`;
  });
  return indent(
    join(
      [join(imports, '\n'), declarations, ...body].filter((part) => part.text),
      '\n\n',
    ),
  );
}

/**
 * Validators as ES modules. Each document is a module that exports the functions for its root and its
 * definitions, so that a bundler has each once and drops those that nothing calls.
 */
export class ValidatorModules {
  private readonly linker: Linker;
  private readonly exports = new Map<Document, Map<Node, string>>();

  /** @param uriOf what tells a document from all others; without it, each entry holds all that it needs */
  constructor(
    private readonly registry: Registry,
    private readonly settings: Settings,
    private readonly uriOf?: (document: Document) => string,
  ) {
    this.linker = new Linker(registry);
  }

  /** What `schema:<ref>` is. */
  entry(place: Place): string {
    const root = this.linker.link(place);
    const unit = this.unit();
    return moduleText(unit, [
      writeErrorsOf(unit, root),
      writeValidator(unit, root),
      code`const schema = ${this.bundled(unit, place)};`,
      code`export { is, validate, assert, schema, validator as default };`,
    ]);
  }

  document(document: Document): string {
    const unit = this.unit(document);
    const variants: Variant[] = convertsData(this.settings) ? ['is', 'report', 'convert'] : ['is', 'report'];
    const names = [...this.exportsOf(document)].flatMap(([node, name]) =>
      variants.map((variant) => code`${unit.functionFor(node, variant)} as ${identifier(`${variant}_${name}`)}`),
    );
    return moduleText(unit, [code`export { ${join(names, ', ')} };`]);
  }

  private unit(own?: Document): CompilationUnit {
    return createUnit(this.settings, (node, variant) => {
      const { document } = node.place.resource;
      if (!this.uriOf || document === own || variant.endsWith('Tracking')) return undefined;
      const name = this.exportsOf(document).get(node);
      return name === undefined
        ? undefined
        : { specifier: specifierFor(['document', this.uriOf(document)]), name: `${variant}_${name}` };
    });
  }

  /** A definition that cannot be compiled is left out, so that it fails only those who use it. */
  private exportsOf(document: Document): Map<Node, string> {
    return cached(this.exports, document, () => {
      const places = [placeOf(document.root)];
      walk(places[0]!, (place) => {
        if (/\/(\$defs|definitions)\/[^/]*$/.test(place.pointer)) places.push(place);
      });
      const unique = uniqueNames('_');
      const nodes = places.flatMap((place) => attempt([], () => this.linker.link(place)) ?? []);
      return new Map(nodes.map((node) => [node, unique(identifierFrom(wordsFor(node.place)))]));
    });
  }

  /** The bundle; with pointers if it needs two bodies for one id. One that cannot be made fails only when it is used. */
  private bundled(unit: CompilationUnit, place: Place): Code {
    const faults: Diagnostic[] = [];
    const make = (pointers: boolean) =>
      attempt(faults, () => bundleFrom({ registry: this.registry, place }, { pointers }));
    const schema = make(false) ?? make(true);
    if (schema !== undefined) return code`/* @__PURE__ */ JSON.parse(${JSON.stringify(schema)})`;
    return code`/* @__PURE__ */ ${unit.helper('unavailable')}(${faults[0]?.code}, ${faults[0]?.message})`;
  }
}
