// TypeScript types as values, before they are written.

import { code } from '../../compile/code.js';
import type { Node } from '../../link/node.js';
import { cached } from '../../spec/collections.js';
import { isObject } from '../../spec/json.js';

export interface Member {
  name: string;
  type: Type;
  optional: boolean;
  readonly: boolean;
  /** A doc comment, with a line break after it. */
  comment: string;
}

/** A type that may be used in several places, or inside itself. It gets a name if it needs one. */
export interface Shared {
  kind: 'shared';
  /** The schema that it is, or is named after. */
  node: Node;
  name?: string | undefined;
  /** Whether it is a type of the output of `form`. */
  isOutput: boolean;
  body: Type;
}

export type Type =
  | Shared
  | { kind: 'text'; text: string }
  | { kind: '|' | '&'; parts: Type[] }
  | { kind: 'object'; members: Member[]; signatures: [key: string, type: Type][] }
  | { kind: 'array'; prefix: Type[]; required: number; rest: Type };

const texts = /* @__PURE__ */ new Map<string, Type>();

/** A keyword type. The same text gives the same tree. */
export const keyword = (text: string): Type => cached(texts, text, () => ({ kind: 'text', text }));

export const UNKNOWN: Type = /* @__PURE__ */ keyword('unknown');
export const NEVER: Type = /* @__PURE__ */ keyword('never');

export function union(trees: Type[]): Type {
  const all = trees.flatMap((tree) => (tree.kind === '|' ? tree.parts : tree === NEVER ? [] : tree));
  const parts = [...new Map(all.map((tree) => [tree.kind === 'text' ? tree.text : tree, tree])).values()];
  if (parts.includes(UNKNOWN)) return UNKNOWN;
  return parts.length > 1 ? { kind: '|', parts } : (parts[0] ?? NEVER);
}

export function intersection(trees: Type[]): Type {
  const parts = [...new Set(trees)].filter((tree) => tree !== UNKNOWN);
  if (parts.includes(NEVER)) return NEVER;
  return parts.length > 1 ? { kind: '&', parts } : (parts[0] ?? UNKNOWN);
}

/** In TypeScript, `{}` would be anything but null. */
function literalText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalText).join(', ')}]`;
  if (!isObject(value)) return code`${value}`.text;
  const members = Object.entries(value).map(([key, member]) => `${code`${key}`.text}: ${literalText(member)}`);
  return `{ ${members.join('; ') || '[key: string]: never'} }`;
}

export const literal = (value: unknown): Type => ({ kind: 'text', text: literalText(value) });

/** The trees that one is made of, without entering a shared one. */
export function partsOf(tree: Type): Type[] {
  switch (tree.kind) {
    case 'object':
      return [...tree.members.map((member) => member.type), ...tree.signatures.map(([, type]) => type)];
    case 'array':
      return [...tree.prefix, tree.rest];
    default:
      return 'parts' in tree ? tree.parts : [];
  }
}
