import { unitOf } from '../../catalog/description-places.js';
import { type Document, type Place, placeOf } from '../../catalog/document.js';
import type { Registry } from '../../catalog/registry.js';
import { block, type Code, code } from '../../compile/code.js';
import type { CompilationUnit, Need } from '../../compile/compilation-unit.js';
import { FORMAT_FILES } from '../../compile/formats.generated.js';
import type { Settings } from '../../compile/settings.js';
import { createUnit } from '../../compile/write-functions.js';
import { identifierFrom, wordsFor } from '../../link/names.js';
import { cached } from '../../spec/collections.js';
import { metaSchemaUri } from '../../spec/dialect.js';
import { compareText } from '../../spec/json.js';
import { definitionsKeyword } from '../../transform/translate.js';
import { type ModuleParts, moduleText, validatorParts } from '../module-text.js';
import { bundleLiteral } from '../schema-export.js';
import { type Flavour, type FolderEntry, SHARED, scriptOf, specifierBetween, withHeader } from './layout.js';
import { type BundleGroup, groupBundles } from './shared-bundles.js';

/** A module of the folder that holds no schema's code. */
export type Library = 'support' | 'custom' | `formats/${string}`;

/** Lest a schema's module have the path of one of those. */
export const LIBRARIES = `${SHARED}/_runtime`;

function libraryFor({ from, name }: Need): Library | undefined {
  return from === 'module' ? undefined : from === 'formats' ? `formats/${FORMAT_FILES[name]}` : from;
}

/**
 * The code of a folder of modules. Each entry is a validator and little else. The functions that it calls stand once,
 * in the shared module of the document that they are for.
 */
export class FolderScripts {
  private readonly modules = new Map<string, ModuleParts>();
  private readonly bundleParts = new Map<BundleGroup, Map<Document, Code>>();
  private readonly unwritten: (() => void)[] = [];

  /** @param homeOf the path of the shared module of a document, or of one schema in a description */
  constructor(
    registry: Registry,
    private readonly settings: Settings,
    entries: FolderEntry[],
    private readonly homeOf: (unit: Place) => string,
  ) {
    const groups = groupBundles(
      registry,
      entries.map(({ node }) => node.place),
    );
    for (const { path, node } of entries) {
      const { place } = node;
      const unit = this.unitAt(path);
      const group = groups.get(place);
      const schema = group ? this.assembly(unit, place, group) : bundleLiteral(unit, { registry, place });
      this.modules.set(path, validatorParts(unit, node, schema));
    }
    for (const write of this.unwritten) write();
    // Writing one module's functions may ask more of another that has had its turn.
    for (let busy = true; busy; ) {
      busy = false;
      for (const { unit } of this.modules.values()) busy = unit.writeAsked() || busy;
    }
  }

  libraries(): Library[] {
    return [
      ...new Set(
        [...this.modules.values()].flatMap(({ unit }) =>
          [...unit.needs.values()].flatMap((need) => libraryFor(need) ?? []),
        ),
      ),
    ];
  }

  /** The text of each module, by its file. */
  texts(flavour: Flavour): [file: string, text: string][] {
    return Array.from(this.modules, ([path, parts]) => {
      const specifierOf = (need: Need) =>
        specifierBetween(path, need.from === 'module' ? need.specifier : `${LIBRARIES}/${libraryFor(need)}`, flavour);
      const exports = parts.hoisted
        ? [...new Map(parts.exports)].sort(([left], [right]) => compareText(left, right))
        : parts.exports;
      return [scriptOf(path, flavour), withHeader(moduleText({ ...parts, exports }, flavour.system, specifierOf))];
    });
  }

  private unitAt(path: string): CompilationUnit {
    return createUnit(this.settings, (node, variant) => {
      const specifier = this.homeOf(unitOf(node.place));
      if (specifier === path) return undefined;
      const { unit, exports } = this.sharedAt(specifier);
      const name = unit.functionFor(node, variant);
      exports.push([name.text, name]);
      return { specifier, name: name.text };
    });
  }

  private sharedAt(path: string): ModuleParts {
    return cached(this.modules, path, () => ({ unit: this.unitAt(path), body: [], exports: [], hoisted: true }));
  }

  private assembly(unit: CompilationUnit, place: Place, group: BundleGroup): Code {
    const head = group.heads.get(place) ?? { $schema: metaSchemaUri(group.draft) };
    const first = this.partIn(unit, place.resource.document, group);
    return code`/* @__PURE__ */ ${unit.helper('assembled')}(${first}, ${head}, ${definitionsKeyword(group.draft)})`;
  }

  /** The name, in a unit, of the function that gives a document's part of a bundle. */
  private partIn(user: CompilationUnit, document: Document, group: BundleGroup): Code {
    const path = this.homeOf(unitOf(placeOf(document.root)));
    const { unit, body, exports } = this.sharedAt(path);
    const name = cached(
      cached(this.bundleParts, group, () => new Map<Document, Code>()),
      document,
      () => {
        const own = unit.reserve(`schema_${identifierFrom(wordsFor(placeOf(document.root)))}`);
        this.unwritten.push(() => {
          const references = group.references(document).map((each) => this.partIn(unit, each, group));
          body.push(
            block(code`function ${own}()`, [
              code`return ${[document.root.uri, JSON.stringify(group.documents.get(document)), references]};`,
            ]),
          );
        });
        return own;
      },
    );
    if (user === unit) return name;
    exports.push([name.text, name]);
    return user.imported(path, name.text);
  }
}
