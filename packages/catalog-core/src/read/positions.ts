import { type Diagnostic, failure, messageOf } from '../diagnostics/diagnostic.js';
import { setMember } from '../spec/json.js';
import { tokensOf } from '../spec/pointer.js';
import { assertRoomForTree } from './heap.js';
import { type Parsed, type Text, tooDeep } from './text.js';

/** A value as it is being put together from a syntax tree, and where it and its members were written. */
export interface Positioned {
  value: unknown;
  offset: number;
  keyOffset?: number;
  members?: Map<string, Positioned>;
}

/** Adds a member to an object or an item to an array. */
export function addMember(parent: Positioned, key: string | number, member: Positioned): Positioned {
  setMember(parent.value as Record<string, unknown>, `${key}`, member.value);
  parent.members ??= new Map();
  parent.members.set(`${key}`, member);
  return member;
}

export function parsedFromPositions(text: Text, root: Positioned, duplicates: Diagnostic[] = []): Parsed {
  return {
    value: root.value,
    duplicateKeys: () => duplicates,
    locate(pointer, key) {
      let found = root;
      for (const token of tokensOf(pointer)) {
        const next = found.members?.get(token);
        if (!next) break;
        found = next;
      }
      return text.at((key ? found.keyOffset : undefined) ?? found.offset);
    },
  };
}

/**
 * Runs a library's parser, which recurs and holds a whole syntax tree. `offsetOf` reads the place from what it throws.
 */
export function syntaxTreeOf<Tree>(
  text: Text,
  language: string,
  parse: () => Tree,
  offsetOf: (thrown: never) => number | undefined,
): Tree {
  assertRoomForTree(text);
  try {
    return parse();
  } catch (thrown) {
    if (thrown instanceof RangeError) throw tooDeep(text, 0);
    const problem = messageOf(thrown).replace(/\.?( \(\d+:\d+\))?$/, '');
    throw failure('invalid-syntax', `Invalid ${language}: ${problem}`, text.at(offsetOf(thrown as never) ?? 0));
  }
}
