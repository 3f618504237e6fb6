import type * as Yaml from 'yaml';
import { type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { isObject, setMember } from '../spec/json.js';
import { MAX_ALIAS_VALUES, MAX_NESTING } from '../spec/limits.js';
import { yamlLibrary } from './libraries.generated.js';
import { MOST_DUPLICATES, notFinite, type Text, tooDeep } from './text.js';

export const offsetOf = (node: unknown): number => (node as Yaml.Node | null)?.range?.[0] ?? 0;

/** Turns YAML nodes into plain JSON values. The library's own `toJS` neither copies aliases nor keeps to JSON. */
export class Conversion {
  readonly duplicates: Diagnostic[] = [];
  readonly targets = new Map<Yaml.Alias, unknown>();
  private readonly anchors = new Map<string, unknown>();
  private readonly yaml = yamlLibrary();
  private aliased = 0;

  constructor(private readonly text: Text) {}

  keyOf(key: unknown): string {
    const node = this.yaml.isAlias(key) ? this.targetOf(key) : key;
    if (!node) return '';
    if (this.yaml.isScalar(node)) return typeof node.value === 'string' ? node.value : (node.source ?? '');
    throw failure('invalid-syntax', 'A key must be text, not a list or a mapping', {
      ...this.text.at(offsetOf(key)),
      hint: 'Put it in quotes.',
    });
  }

  private targetOf(alias: Yaml.Alias): unknown {
    const target = this.targets.get(alias) ?? this.anchors.get(alias.source);
    if (!target)
      throw failure('invalid-syntax', `No anchor &${alias.source} precedes this alias`, this.text.at(offsetOf(alias)));
    this.targets.set(alias, target);
    return target;
  }

  /** @param alias the outermost alias that is being expanded */
  convert(node: unknown, depth: number, alias?: Yaml.Alias): unknown {
    const { yaml, text } = this;
    if (alias && ++this.aliased > MAX_ALIAS_VALUES) {
      throw failure('limit-exceeded', `The YAML aliases expand to more than ${MAX_ALIAS_VALUES} values`, {
        ...text.at(offsetOf(alias)),
        hint: 'Share the repeated part with $ref instead.',
      });
    }
    if (yaml.isAlias(node)) return this.convert(this.targetOf(node), depth, alias ?? node);
    if (!yaml.isNode(node)) return null;
    if (node.anchor && !alias) this.anchors.set(node.anchor, node);
    if (yaml.isScalar(node)) return this.scalar(node, alias);
    if (depth >= MAX_NESTING) throw tooDeep(text, offsetOf(alias ?? node), alias && ', or an alias contains itself');
    if (yaml.isSeq(node)) return node.items.map((item) => this.convert(item, depth + 1, alias));
    return this.mapping(node as Yaml.YAMLMap, depth, alias);
  }

  private scalar({ value, source, range }: Yaml.Scalar, alias?: Yaml.Alias): unknown {
    // A long string costs as much as many values each time that it is written out.
    if (alias && typeof value === 'string') this.aliased += value.length >> 5;
    if (typeof value !== 'number' || Number.isFinite(value)) return value;
    throw notFinite(this.text, range?.[0] ?? 0, `${source}`);
  }

  private mapping(node: Yaml.YAMLMap, depth: number, alias?: Yaml.Alias): unknown {
    const object: Record<string, unknown> = {};
    const written = new Set<string>();
    for (const pair of node.items) {
      const key = this.keyOf(pair.key);
      if ((pair.key as Yaml.Node | null)?.anchor) this.convert(pair.key, depth, alias);
      const value = this.convert(pair.value, depth + 1, alias);
      const merged = key === '<<' && (pair.key as Yaml.Scalar).type === 'PLAIN' ? [value].flat() : [];
      if (merged.length && merged.every(isObject)) {
        for (const [name, member] of merged.flatMap(Object.entries)) {
          if (!Object.hasOwn(object, name)) setMember(object, name, member);
        }
        continue;
      }
      if (written.has(key) && !alias && this.duplicates.length < MOST_DUPLICATES)
        this.duplicates.push(this.text.duplicateKey(key, offsetOf(pair.key)));
      written.add(key);
      setMember(object, key, value);
    }
    return object;
  }
}
