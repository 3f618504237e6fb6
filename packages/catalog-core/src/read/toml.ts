import type { AST } from 'toml-eslint-parser';
import { MAX_NESTING } from '../spec/limits.js';
import { addMember, type Positioned, parsedFromPositions, syntaxTreeOf } from './positions.js';
import { notFinite, type Parsed, type Text, tooDeep } from './text.js';

/** As Taplo reads it. */
const SCHEMA_COMMENT = /^:schema\s+(\S+)/;

/** JSON has no dates, so each becomes the text that `format` expects of it. */
function scalarOf(text: Text, node: AST.TOMLValue): unknown {
  if ('datetime' in node) return node.datetime.replace(' ', 'T');
  if (node.kind === 'float' && !Number.isFinite(node.value))
    throw notFinite(text, node.range[0], text.content.slice(...node.range));
  return node.value;
}

/** The table at some keys below another, made if it is new. A number is an index in an array of tables. */
function tableAt(start: Positioned, keys: (string | number)[], offset: number): Positioned {
  let table = start;
  for (const [index, key] of keys.entries()) {
    const value = typeof keys[index + 1] === 'number' ? [] : {};
    table = table.members?.get(`${key}`) ?? addMember(table, key, { value, offset });
  }
  return table;
}

function addPairs(text: Text, table: Positioned, pairs: AST.TOMLKeyValue[], depth: number): Positioned {
  for (const { key, value } of pairs) {
    const names = key.keys.map((each) => (each.type === 'TOMLBare' ? each.name : each.value));
    const member = { ...convert(text, value, depth + names.length), keyOffset: key.keys.at(-1)!.range[0] };
    addMember(tableAt(table, names.slice(0, -1), key.range[0]), names.at(-1)!, member);
  }
  return table;
}

function convert(text: Text, node: AST.TOMLContentNode, depth: number): Positioned {
  const [offset] = node.range;
  if (depth > MAX_NESTING) throw tooDeep(text, offset);
  if (node.type === 'TOMLValue') return { value: scalarOf(text, node), offset };
  if (node.type === 'TOMLInlineTable') return addPairs(text, { value: {}, offset }, node.body, depth);
  const array: Positioned = { value: [], offset };
  for (const [index, item] of node.elements.entries()) addMember(array, index, convert(text, item, depth + 1));
  return array;
}

export async function parseToml(text: Text): Promise<Parsed> {
  const { parseTOML } = await import('toml-eslint-parser');
  const { body, comments } = syntaxTreeOf(
    text,
    'TOML',
    () => parseTOML(text.content, { tomlVersion: '1.1' }),
    (thrown: { index?: number }) => thrown.index,
  );
  const root: Positioned = { value: {}, offset: 0 };
  for (const node of body[0].body) {
    if (node.type === 'TOMLKeyValue') addPairs(text, root, [node], 0);
    else addPairs(text, tableAt(root, node.resolvedKey, node.range[0]), node.body, node.resolvedKey.length);
  }
  const comment = comments.find(({ value }) => SCHEMA_COMMENT.test(value));
  return {
    ...parsedFromPositions(text, root),
    schemaComment: comment && { ref: SCHEMA_COMMENT.exec(comment.value)![1]!, locate: () => text.at(comment.range[0]) },
  };
}
