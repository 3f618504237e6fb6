import type * as Yaml from 'yaml';
import { type Diagnostic, failure, resultOrFaults, warning } from '../diagnostics/diagnostic.js';
import { cached, groupBy } from '../spec/collections.js';
import { MAX_NESTING, MAX_YAML_TOKENS } from '../spec/limits.js';
import { tokensOf } from '../spec/pointer.js';
import { yamlLibrary } from './libraries.generated.js';
import { type Parsed, type Text, tooDeep } from './text.js';
import { Conversion, offsetOf } from './yaml-values.js';

/** As the YAML language server and JetBrains' editors read it. */
const SCHEMA_COMMENT = /^#\s*(?:yaml-language-server\s*:.*?\$schema=|\$schema:\s*)(\S+)/;
/** What the lexer puts before a scalar, which may look like a comment. */
const SCALAR_MARK = '\x1f';

interface YamlDocument {
  document: Yaml.Document.Parsed;
  /** The last comment before its end that names a schema. */
  comment?: { ref: string; offset: number };
}

/**
 * The syntax tree, a document at a time. Runaway nesting and length are refused before the library's recursive part
 * meets them.
 */
function* tokensIn(text: Text, onComment: (comment: string, offset: number) => void): Generator<Yaml.CST.Token> {
  const { Lexer, Parser } = yamlLibrary();
  const parser = new Parser();
  let count = 0;
  let previous = '';
  // YAML counts a lone carriage return as a line break, and the library does not.
  for (const lexeme of new Lexer().lex(text.content.replace(/\r(?!\n)/g, '\n'))) {
    if (lexeme[0] === '#' && previous !== SCALAR_MARK) onComment(lexeme, parser.offset);
    previous = lexeme;
    for (const token of parser.next(lexeme)) {
      if (token.type === 'document') count = 0;
      yield token;
    }
    // The document and a scalar are on the stack too.
    if (parser.stack.length > MAX_NESTING + 2) throw tooDeep(text, parser.offset);
    if (++count <= MAX_YAML_TOKENS) continue;
    throw failure('limit-exceeded', `The YAML document has more than ${MAX_YAML_TOKENS} tokens`, {
      file: text.file,
      hint: 'Split it, or save it as JSON.',
    });
  }
  yield* parser.end();
}

/** The documents that hold something. Throws if there is none. */
function* documentsIn(text: Text): Generator<YamlDocument> {
  const yaml = yamlLibrary();
  // The core schema is forced so that a `%YAML 1.1` file has no dates or yes/no booleans either.
  const options = { schema: 'core', resolveKnownTags: false, uniqueKeys: false, merge: false };
  const comments: NonNullable<YamlDocument['comment']>[] = [];
  const tokens = tokensIn(text, (comment, offset) => {
    const ref = SCHEMA_COMMENT.exec(comment)?.[1];
    if (ref) comments.push({ ref, offset });
  });
  let count = 0;
  for (const document of new yaml.Composer(options).compose(tokens)) {
    const { contents, errors, range } = document;
    const isBlank = !contents || (yaml.isScalar(contents) && contents.source === '' && contents.value === null);
    if (isBlank && !errors.length) continue;
    count++;
    // One after the content belongs to the next document, if there is one.
    const end = range[2] < text.content.length ? (contents?.range[1] ?? 0) : range[2];
    yield { document, comment: comments.findLast(({ offset }) => offset < end) };
  }
  if (!count) throw failure('invalid-syntax', 'The file is empty but for comments', text.at(0));
}

/** One warning for each tag that means nothing here. */
function unknownTags(text: Text, { warnings }: Yaml.Document.Parsed): Diagnostic[] {
  const unresolved = warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED' || code === 'BAD_COLLECTION_TYPE');
  return Array.from(
    groupBy(unresolved, ({ pos }) => text.content.slice(...pos)),
    ([tag, [first, ...others]]) =>
      warning(
        'unknown-tag',
        `The YAML tag ${tag} is ignored, and its value read as it stands${others.length ? ` (${others.length + 1} times)` : ''}`,
        {
          ...text.at(first!.pos[0]),
          hint: 'Write the value that the tag stands for, or remove the tag.',
        },
      ),
  );
}

function parsedFrom(text: Text, { document, comment }: YamlDocument): Parsed {
  const yaml = yamlLibrary();
  const {
    contents,
    errors: [problem],
  } = document;
  if (problem?.code === 'RESOURCE_EXHAUSTION') throw tooDeep(text, problem.pos[0]);
  if (problem) throw failure('invalid-syntax', `Invalid YAML: ${problem.message}`, text.at(problem.pos[0]));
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
    warnings: unknownTags(text, document),
    schemaComment: comment && { ref: comment.ref, locate: () => text.at(comment.offset) },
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

/** A file that has to hold one document. */
export function parseYaml(text: Text): Parsed {
  const [first, second] = documentsIn(text);
  const parsed = parsedFrom(text, first!);
  if (!second) return parsed;
  throw failure('invalid-syntax', 'The file holds several YAML documents', {
    ...text.at(second.document.range[0]),
    hint: 'Put each document in a file of its own.',
  });
}

/** Each document of a file. One that is faulty comes as its diagnostics, and does not hide the others. */
export function* parseYamlDocuments(text: Text): Generator<Parsed | Diagnostic[]> {
  for (const each of documentsIn(text)) yield resultOrFaults(() => parsedFrom(text, each));
}
