import type * as Yaml from 'yaml';
import { type CatalogError, type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { cached } from '../spec/collections.js';
import { isObject, setMember } from '../spec/json.js';
import { MAX_ALIAS_VALUES, MAX_NESTING, MAX_YAML_TOKENS } from '../spec/limits.js';
import { tokensOf } from '../spec/pointer.js';
import { yamlLibrary } from './libraries.generated.js';
import { MOST_DUPLICATES, type Parsed, type Text } from './text.js';

const offsetOf = (node: unknown): number => (node as Yaml.Node | null)?.range?.[0] ?? 0;

const tooDeep = (text: Text, offset: number): CatalogError =>
  failure(
    'limit-exceeded',
    `The file nests more than ${MAX_NESTING} levels deep, or an alias contains itself`,
    text.at(offset),
  );

/** The syntax tree. Runaway nesting and length are refused here, before the library's recursive part meets them. */
function parseTokens(text: Text): Yaml.CST.Token[] {
  const { Lexer, Parser } = yamlLibrary();
  const parser = new Parser();
  const tokens: Yaml.CST.Token[] = [];
  let count = 0;
  // YAML counts a lone carriage return as a line break, and the library does not.
  for (const lexeme of new Lexer().lex(text.content.replace(/\r(?!\n)/g, '\n'))) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    // The document and a scalar are on the stack too.
    if (parser.stack.length > MAX_NESTING + 2) throw tooDeep(text, parser.offset);
    if (++count <= MAX_YAML_TOKENS) continue;
    throw failure('limit-exceeded', `The YAML file has more than ${MAX_YAML_TOKENS} tokens`, {
      file: text.file,
      hint: 'Split it, or save it as JSON.',
    });
  }
  return [...tokens, ...parser.end()];
}

function parseOneDocument(text: Text): Yaml.Document.Parsed {
  const yaml = yamlLibrary();
  // The core schema is forced so that a `%YAML 1.1` file has no dates or yes/no booleans either.
  const options = { schema: 'core', resolveKnownTags: false, uniqueKeys: false, merge: false };
  const isBlank = ({ contents }: Yaml.Document.Parsed) =>
    !contents || (yaml.isScalar(contents) && contents.source === '' && contents.value === null);
  const documents = [...new yaml.Composer(options).compose(parseTokens(text))];
  const problem = documents.flatMap((each) => each.errors)[0];
  if (problem?.code === 'RESOURCE_EXHAUSTION') throw tooDeep(text, problem.pos[0]);
  if (problem) throw failure('invalid-syntax', `Invalid YAML: ${problem.message}`, text.at(problem.pos[0]));
  const [document, second] = documents.filter((each) => !isBlank(each));
  if (!document) throw failure('invalid-syntax', 'The file is empty but for comments', text.at(0));
  if (!second) return document;
  throw failure('invalid-syntax', 'The file holds several YAML documents', {
    ...text.at(second.range[0]),
    hint: 'Put each document in a file of its own.',
  });
}

/** Turns YAML nodes into plain JSON values. The library's own `toJS` neither copies aliases nor keeps to JSON. */
class Conversion {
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
    if (depth >= MAX_NESTING) throw tooDeep(text, offsetOf(alias ?? node));
    if (yaml.isSeq(node)) return node.items.map((item) => this.convert(item, depth + 1, alias));
    return this.mapping(node as Yaml.YAMLMap, depth, alias);
  }

  private scalar({ value, source, range }: Yaml.Scalar, alias?: Yaml.Alias): unknown {
    // A long string costs as much as many values each time that it is written out.
    if (alias && typeof value === 'string') this.aliased += value.length >> 5;
    if (typeof value !== 'number' || Number.isFinite(value)) return value;
    throw failure('invalid-syntax', `JSON has no number ${source}`, {
      ...this.text.at(range?.[0] ?? 0),
      hint: 'Write a finite number, or put it in quotes.',
    });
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

export function parseYaml(text: Text): Parsed {
  const yaml = yamlLibrary();
  const { contents } = parseOneDocument(text);
  const conversion = new Conversion(text);
  const value = conversion.convert(contents, 0);

  const indexes = new Map<unknown, Map<string, Yaml.Pair>>();
  const child = (parent: unknown, token: string): { key?: unknown; value: unknown } | undefined => {
    const node = yaml.isAlias(parent) ? conversion.targets.get(parent) : parent;
    if (yaml.isSeq(node)) return node.items[Number(token)] ? { value: node.items[Number(token)] } : undefined;
    if (!yaml.isMap(node)) return undefined;
    const pairs = cached(indexes, node, () => new Map(node.items.map((pair) => [conversion.keyOf(pair.key), pair])));
    const merged = pairs.get('<<')?.value;
    const sources = yaml.isSeq(merged) ? merged.items : merged ? [merged] : [];
    return pairs.get(token) ?? sources.map((source) => child(source, token)).find(Boolean);
  };

  return {
    value,
    duplicateKeys: () => conversion.duplicates,
    locate(pointer, key) {
      let found: { key?: unknown; value: unknown } = { value: contents };
      for (const token of tokensOf(pointer)) {
        const next = child(found.value, token);
        if (!next) break;
        found = next;
      }
      return text.at(offsetOf((key && found.key) || found.value || found.key));
    },
  };
}
