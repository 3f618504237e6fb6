import { uriOf } from '../../catalog/document.js';
import { code } from '../../compile/code.js';
import { wordsFor } from '../../link/names.js';
import type { Node } from '../../link/node.js';
import { uniqueNames } from '../../spec/collections.js';
import { compareText } from '../../spec/json.js';
import { docComment, indented } from './comments.js';
import { pascalCase } from './names.js';
import { type Member, NEVER, partsOf, type Shared, type Type } from './type-tree.js';

/** One `export type`, and the others that its text names. */
export interface Declaration {
  node: Node;
  name: string;
  text: string;
  mentions: Shared[];
}

/** The members that all alternatives have alike are written once, if there are at least this many to be saved. */
const FEWEST_SAVED = 12;
/** A type that is used more often than once gets a name if it has more parts than this. */
const MOST_REPEATED = 6;
/** Nesting costs stack, here and in TypeScript. */
const DEEPEST = 60;

const keyText = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : code`${name}`.text);

type ObjectType = Type & { kind: 'object' };

/** `A & (B | C)` for a union of objects that differ in few members. */
function factored(parts: Type[]): Type | undefined {
  if (!parts.every((part): part is ObjectType => part.kind === 'object')) return undefined;
  const same = (left: Type, right: Type): boolean =>
    left === right ||
    (left.kind === 'text'
      ? right.kind === 'text' && left.text === right.text
      : left.kind === '|' &&
        right.kind === '|' &&
        left.parts.length === right.parts.length &&
        left.parts.every((part, index) => same(part, right.parts[index]!)));
  const byName = parts.map(({ members }) => new Map(members.map((member) => [member.name, member])));
  const common = parts[0]!.members.flatMap((member) => {
    const all = byName.map((members) => members.get(member.name));
    return all.every((each) => each && same(each.type, member.type))
      ? { ...member, optional: all.some((each) => each!.optional) }
      : [];
  });
  if (common.length * (parts.length - 1) < FEWEST_SAVED) return undefined;
  const isOwn = (member: Member) =>
    !common.some(({ name, optional }) => name === member.name && optional === member.optional);
  const rests = parts.map(
    (part): ObjectType => ({
      ...part,
      members: part.members
        .filter(isOwn)
        .map((member) => (common.some(({ name }) => name === member.name) ? { ...member, comment: '' } : member)),
    }),
  );
  // One with nothing of its own would be `{}`, which takes any object.
  if (rests.some(({ members, signatures }) => !members.length && !signatures.length)) return undefined;
  return {
    kind: '&',
    parts: [
      { kind: 'object', members: common, signatures: [] },
      { kind: '|', parts: rests },
    ],
  };
}

/** Writes types. One without a name of its own is written in place, unless that would repeat it or never end. */
export class TypePrinter {
  private readonly uses = new Map<Shared, number>();
  private readonly waiting: Shared[] = [];
  private readonly declared = new Set<Shared>();
  private readonly unique: (name: string) => string;
  private mentions = new Set<Shared>();

  constructor(roots: Shared[], taken: Iterable<string>) {
    this.unique = uniqueNames('_', taken);
    const trees: Type[] = [];
    const use = (tree: Type): void => {
      if (tree.kind !== 'shared')
        return void trees.push(...(tree.kind === '|' ? partsOf(factored(tree.parts) ?? tree) : partsOf(tree)));
      if (!this.uses.has(tree)) trees.push(tree.body);
      this.uses.set(tree, (this.uses.get(tree) ?? 0) + 1);
    };
    for (const root of roots) use(root);
    for (const tree of trees) use(tree);
  }

  /** The name of a type, which is declared from then on. Names that begin with `_` are not for users. */
  nameOf(tree: Shared): string {
    tree.name ??= this.unique(`_${pascalCase(wordsFor(tree.node.place)).slice(-80)}${tree.isOutput ? 'Output' : ''}`);
    if (this.declared.size < this.declared.add(tree).size) this.waiting.push(tree);
    this.mentions.add(tree);
    return tree.name;
  }

  /** All that has been named, and all that those name. */
  declarations(): Declaration[] {
    const all: Declaration[] = [];
    for (const tree of this.waiting) {
      this.mentions = new Set();
      const { node, name } = tree;
      const text = `${docComment(node, [`@see ${uriOf(node.place)}`])}export type ${name} = ${this.text(tree.body, 0)};\n`;
      all.push({ node, name: name!, text, mentions: [...this.mentions] });
    }
    return all.sort((left, right) => compareText(left.name, right.name));
  }

  private isSmall(start: Type): boolean {
    const trees = [start];
    for (const tree of trees) {
      if (trees.length > MOST_REPEATED) return false;
      trees.push(...(tree.kind !== 'shared' ? partsOf(tree) : tree.name ? [] : [tree.body]));
    }
    return true;
  }

  /** What is written for a tree: its body if that stands in place. */
  private resolved(tree: Type, depth: number): Type {
    if (tree.kind === '|') return factored(tree.parts) ?? tree;
    const standsInPlace =
      tree.kind === 'shared' && !tree.name && depth < DEEPEST && (this.uses.get(tree) === 1 || this.isSmall(tree.body));
    return standsInPlace ? this.resolved(tree.body, depth) : tree;
  }

  private bracketed(tree: Type, depth: number, kinds = ['|', '&']): string {
    const text = this.text(tree, depth);
    return kinds.includes(this.resolved(tree, depth).kind) ? `(${text})` : text;
  }

  private text(start: Type, depth: number): string {
    const tree = this.resolved(start, depth);
    switch (tree.kind) {
      case 'text':
        return tree.text;
      case 'shared':
        return this.nameOf(tree);
      case '|':
        return [...new Set(tree.parts.map((part) => this.text(part, depth + 1)))].join(' | ');
      case '&':
        return tree.parts.map((part) => this.bracketed(part, depth + 1, ['|'])).join(' & ');
      case 'object':
        return this.object(tree, depth + 1);
      default:
        return this.array(tree, depth + 1);
    }
  }

  private object({ members, signatures }: ObjectType, depth: number): string {
    const lines = [
      ...members.map(
        ({ name, type, optional, readonly, comment }) =>
          `${comment}${readonly ? 'readonly ' : ''}${keyText(name)}${optional ? '?' : ''}: ${this.text(type, depth)};`,
      ),
      ...signatures.map(([key, type]) => `[key: ${key}]: ${this.text(type, depth)};`),
    ];
    return lines.length === 1 && !lines[0]!.includes('\n')
      ? `{ ${lines[0]!.slice(0, -1)} }`
      : `{\n${indented(lines.join('\n'))}\n}`;
  }

  private array({ prefix, required, rest }: Type & { kind: 'array' }, depth: number): string {
    if (!prefix.length) return `${this.bracketed(rest, depth)}[]`;
    // TypeScript puts off resolving a tuple only if it names an alias, and takes one that recurs otherwise for
    // circular.
    const item = (tree: Type) =>
      tree.kind === 'shared' && tree.node.height === Infinity ? this.nameOf(tree) : this.bracketed(tree, depth);
    const items = prefix.map((tree, index) => item(tree) + (index < required ? '' : '?'));
    return `[${[...items, ...(rest === NEVER ? [] : [`...${item(rest)}[]`])].join(', ')}]`;
  }
}
