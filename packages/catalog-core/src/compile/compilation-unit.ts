import { detailsAt } from '../catalog/document.js';
import { failure } from '../diagnostics/diagnostic.js';
import { identifierFrom, wordsFor } from '../link/names.js';
import type { Node } from '../link/node.js';
import { patternFlags } from '../link/shapes.js';
import { cached, uniqueNames } from '../spec/collections.js';
import { refHidesSiblings } from '../spec/dialect.js';
import { isObject } from '../spec/json.js';
import { type Code, code, identifier, join } from './code.js';
import { isInLargeDocument } from './compact.js';
import type { Settings } from './settings.js';
import type * as support from './support/index.js';

/**
 * The functions that a schema can have: the verdict; the errors, wanted only after the verdict says no; each of
 * those again, noting what it evaluates, beneath `unevaluated*`; and coercion and defaults, as the settings
 * say and for forms. `reportInside` is a report that leaves its own absolute location for its caller to add.
 */
export type Variant = 'is' | 'report' | 'reportInside' | 'isTracking' | 'reportTracking' | 'convert' | 'convertForm';

/** What generated code needs from outside. */
export type Need =
  { from: 'support' | 'formats' | 'custom'; name: string } | { from: 'module'; specifier: string; name: string };

export interface UnitOptions {
  settings: Settings;
  write(unit: CompilationUnit, node: Node, variant: Variant, name: Code): Code;
  /** Where a function is to be imported from, if not written here. */
  importOf?(node: Node, variant: Variant): { specifier: string; name: string } | undefined;
}

/** The calls that a chain of schemas may take before its functions have to count their depth. */
const SAFE_HEIGHT = 200;
/** How many functions may be in the writing at once, each inside the one that calls it. */
const MOST_NESTED = 16;

/** Whether a schema's meta-schema requires a vocabulary that is not built in, and no keywords were supplied for it. */
export function needsUnknownVocabulary({ place }: Node, { keywords }: Settings): boolean {
  return place.resource.dialect.unsupported !== undefined && !Object.keys(keywords).length;
}

/** The functions and constants of one piece of generated code. Each is written when first asked for. */
export class CompilationUnit {
  readonly settings: Settings;
  /** By the name that the code uses for it. */
  readonly needs = new Map<string, Need>();
  private readonly unique = uniqueNames('_');
  private readonly functions = new Map<Variant, Map<Node, Code>>();
  private readonly constants = new Map<string, { name: Code; value: Code }>();
  private readonly parameters = new Map<object, Code>();
  private readonly queue: [Node, Variant, Code][] = [];
  private readonly written: Code[] = [];
  private readonly byText = new Map<string, Code>();
  private nesting = 0;
  private readonly customKeywords: string[];

  constructor(private readonly options: UnitOptions) {
    this.settings = options.settings;
    this.customKeywords = Object.keys(this.settings.keywords);
  }

  /** Where a report may stop. With too few errors, alternatives could not be compared. */
  get errorsToGather(): number {
    return Math.max(this.settings.maxErrors, 32);
  }

  isCompact(node: Node): boolean {
    return this.options.importOf !== undefined && isInLargeDocument(node);
  }

  need(need: Need, local: string = need.name): Code {
    this.needs.set(local, need);
    return identifier(local);
  }

  helper(name: keyof typeof support): Code {
    return this.need({ from: 'support', name });
  }

  custom(name: 'formats' | 'keywords' | 'messages'): Code {
    return this.need({ from: 'custom', name });
  }

  functionFor(node: Node, variant: Variant): Code {
    const ofVariant = cached(this.functions, variant, () => new Map<Node, Code>());
    return cached(ofVariant, node, () => {
      const name = this.unique(`${variant}_${identifierFrom(wordsFor(node.place))}`);
      const imported = variant === 'reportInside' ? undefined : this.options.importOf?.(node, variant);
      if (imported) return this.need({ from: 'module', ...imported }, name);
      if (needsUnknownVocabulary(node, this.settings)) {
        throw failure(
          'unknown-dialect',
          `The meta-schema requires the vocabulary ${node.place.resource.dialect.unsupported}, which is not built in`,
          {
            ...detailsAt(node.place),
            hint: 'Supply its keywords with the "keywords" option.',
          },
        );
      }
      if (variant === 'reportInside' && this.nesting < MOST_NESTED) return this.shared(node, identifier(name));
      this.queue.push([node, variant, identifier(name)]);
      return identifier(name);
    });
  }

  /** A report that knows no location serves all schemas for which it reads the same. */
  private shared(node: Node, name: Code): Code {
    this.nesting++;
    const written = this.options.write(this, node, 'reportInside', name);
    this.nesting--;
    return cached(this.byText, written.text.replace(name.text, ''), () => {
      this.written.push(written);
      return name;
    });
  }

  /** The name here of something that another module exports. */
  imported(specifier: string, name: string): Code {
    return this.need({ from: 'module', specifier, name }, this.unique(name));
  }

  /** A name for a declaration that is not one of the unit's own. */
  reserve(name: string): Code {
    return identifier(this.unique(name));
  }

  /** A value that is made once, when the code loads. */
  constant(kind: 'pattern' | 'values' | 'names' | 'parameter' | 'choice', value: Code): Code {
    return cached(this.constants, value.text, () => ({ name: identifier(this.unique(kind)), value })).name;
  }

  /** A keyword's value. A long list is written once, however many errors name it. */
  parameter(value: unknown): Code {
    if (typeof value !== 'object' || !value) return code`${value}`;
    return cached(this.parameters, value, () => this.constant('parameter', code`${value}`));
  }

  pattern(source: string): Code {
    return this.constant('pattern', code`/* @__PURE__ */ new RegExp(${source}, ${patternFlags(source)})`);
  }

  /** Whether a node's functions take a `depth`. */
  countsDepth(node: Node): boolean {
    return (node.height ?? 0) > Math.min(SAFE_HEIGHT, this.settings.maxDepth);
  }

  /** The depth to call a node with. It grows on a step into the data, and round a loop of refs. */
  depthFor(node: Node, descends: boolean): Code[] {
    if (!this.countsDepth(node)) return [];
    return [descends || node.chain === Infinity ? code`depth + 1` : code`depth`];
  }

  /** A call of a node's verdict, from a function that converts. */
  verdictOn(node: Node, value: Code, descends: boolean): Code {
    return code`${this.functionFor(node, 'is')}(${join([value, ...this.depthFor(node, descends)], ', ')})`;
  }

  depthGuard(node: Node): Code[] {
    const { maxDepth } = this.settings;
    return this.countsDepth(node) ? [code`if (depth > ${maxDepth}) ${this.helper('tooDeep')}(${maxDepth});`] : [];
  }

  customKeywordsOf(node: Node): string[] {
    const { schema, resource } = node.place;
    if (!this.customKeywords.length || !isObject(schema) || refHidesSiblings(schema, resource.dialect)) return [];
    return this.customKeywords.filter((name) => node.written(name) !== undefined);
  }

  /** Writes the functions that have been asked for, and those that they ask for. Returns whether there were any. */
  writeAsked(): boolean {
    for (const [node, variant, name] of this.queue) this.written.push(this.options.write(this, node, variant, name));
    return this.queue.splice(0).length > 0;
  }

  /** All constants and functions. */
  finish(): Code {
    this.writeAsked();
    const constants = [...this.constants.values()].map(({ name, value }) => code`const ${name} = ${value};`);
    return join([...(constants.length ? [join(constants, '\n')] : []), ...this.written], '\n\n');
  }
}
