import type { ValueNode } from '@humanwhocodes/momoa';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { MAX_NESTING } from '../spec/limits.js';
import { addMember, type Positioned, parsedFromPositions, syntaxTreeOf } from './positions.js';
import { MOST_DUPLICATES, notFinite, type Parsed, type Text, tooDeep } from './text.js';

export async function parseJson5(text: Text): Promise<Parsed> {
  const { parse } = await import('@humanwhocodes/momoa');
  const { body } = syntaxTreeOf(
    text,
    'JSON5',
    () => parse(text.content, { mode: 'json5' }),
    (thrown: { offset?: number }) => thrown.offset,
  );
  const duplicates: Diagnostic[] = [];
  const convert = (node: ValueNode, depth: number): Positioned => {
    const { offset } = node.loc.start;
    if (node.type === 'Null') return { value: null, offset };
    if (node.type === 'NaN' || node.type === 'Infinity') throw notFinite(text, offset, node.type);
    if (node.type !== 'Object' && node.type !== 'Array') return { value: node.value, offset };
    if (depth >= MAX_NESTING) throw tooDeep(text, offset);
    const container: Positioned = { value: node.type === 'Array' ? [] : {}, offset };
    if (node.type === 'Array') {
      for (const [index, { value }] of node.elements.entries()) addMember(container, index, convert(value, depth + 1));
      return container;
    }
    for (const { name, value } of node.members) {
      const key = name.type === 'Identifier' ? name.name : name.value;
      const keyOffset = name.loc.start.offset;
      if (container.members?.has(key) && duplicates.length < MOST_DUPLICATES)
        duplicates.push(text.duplicateKey(key, keyOffset));
      addMember(container, key, { ...convert(value, depth + 1), keyOffset });
    }
    return container;
  };
  return parsedFromPositions(text, convert(body, 0), duplicates);
}
