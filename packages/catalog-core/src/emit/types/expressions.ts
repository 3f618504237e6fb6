import { allowedTypes } from '../../compile/branches.js';
import { code } from '../../compile/code.js';
import { hasType } from '../../compile/support/checks.js';
import { type Edge, isInPlace, isReference, type Node } from '../../link/node.js';
import type { TypeName } from '../../link/shapes.js';
import { cached } from '../../spec/collections.js';

/** A TypeScript type. `width` is how many members it has once multiplied out as a union. */
interface Type {
  text: string;
  operator?: '|' | '&';
  width: number;
}

const plain = (text: string, width = 1): Type => ({ text, width });
const UNKNOWN = plain('unknown');
const NEVER = plain('never');

/** TypeScript gives up on an intersection of unions that multiplies out too far. */
const WIDEST_INTERSECTION = 2000;

const distinct = (types: Type[]): Type[] => [...new Map(types.map((type) => [type.text, type])).values()];
const bracketed = (type: Type): string => (type.operator ? `(${type.text})` : type.text);

function union(types: Type[]): Type {
  const members = distinct(types).filter((type) => type !== NEVER);
  if (members.includes(UNKNOWN)) return UNKNOWN;
  if (members.length < 2) return members[0] ?? NEVER;
  return {
    text: members.map((type) => type.text).join(' | '),
    operator: '|',
    width: members.reduce((sum, type) => sum + type.width, 0),
  };
}

/** Leaves out what would make it too wide, which only lets more values through. */
function intersection(types: Type[]): Type {
  if (types.includes(NEVER)) return NEVER;
  let width = 1;
  const members = distinct(types).filter((type) => {
    if (type === UNKNOWN || (width > 1 && width * type.width > WIDEST_INTERSECTION)) return false;
    width *= type.width;
    return true;
  });
  if (members.length < 2) return members[0] ?? UNKNOWN;
  return {
    text: members.map((type) => (type.operator === '|' ? bracketed(type) : type.text)).join(' & '),
    operator: '&',
    width,
  };
}

/** A schema's description as a doc comment, with a line break after it. */
export function docComment(node: Node, more: string[] = []): string {
  const text = [node.written('description'), node.written('title')].find((each) => typeof each === 'string') as
    | string
    | undefined;
  const fallback = node.written('default');
  const lines = [
    ...(text?.trim() ? text.trim().split(/\r\n?|[\n\u2028\u2029]/) : []),
    ...more,
    ...(fallback === undefined ? [] : [`@default ${JSON.stringify(fallback)}`]),
    ...(node.written('deprecated') === true ? ['@deprecated'] : []),
  ].map((line) => line.replaceAll('*/', '*\\/').trimEnd());
  if (lines.length < 2) return lines.length ? `/** ${lines[0]} */\n` : '';
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

export const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** The schemas for the properties of an object that has no entry in `properties`; none if there may be anything. */
function otherProperties(node: Node): Edge[] | undefined {
  const alone = !node.edges.some((edge) => isInPlace(edge.keyword));
  const rest = node.edgeOf('additionalProperties') ?? (alone ? node.edgeOf('unevaluatedProperties') : undefined);
  return rest && !rest.node.acceptsAll() ? [...node.edgesOf('patternProperties'), rest] : undefined;
}

/** The properties whose types an index signature repeats. They get names, or nested ones would double at each level. */
export function repeatedProperties(node: Node): Node[] {
  if (!otherProperties(node)?.some((edge) => edge.node.place.schema !== false)) return [];
  return node
    .edgesOf('properties')
    .map((edge) => edge.node)
    .filter((each) => each.edges.some((edge) => !isReference(edge.keyword)));
}

const STRUCTURE = ['properties', 'patternProperties', 'additionalProperties', 'required', 'items', 'prefixItems'];
const EVERY_TYPE: TypeName[] = ['object', 'array', 'string', 'number', 'boolean', 'null'];

/**
 * Whether a schema without `type` is taken for an object, as its author will have meant, though it lets all else pass.
 */
const impliesObject = ({ keywords }: Node): boolean => 'properties' in keywords || 'required' in keywords;

/** The types that the alternatives of a schema and of its conjuncts name. */
function alternativeTypes(node: Node): TypeName[] {
  const branches = node.withConjuncts().flatMap((each) => [...each.edgesOf('anyOf'), ...each.edgesOf('oneOf')]);
  return branches.flatMap((edge) => edge.node.withConjuncts()).flatMap((each) => allowedTypes(each) ?? []);
}

/** The types for which a schema's own keywords are written out; none if it has nothing to say. */
function typesFor(node: Node, around?: TypeName[]): TypeName[] | undefined {
  if (node.types() || !STRUCTURE.some((name) => name in node.keywords)) return node.types();
  const inherited =
    node
      .withConjuncts()
      .map((each) => each.types())
      .find(Boolean) ?? around;
  return (
    inherited ?? (impliesObject(node) ? [...new Set<TypeName>(['object', ...alternativeTypes(node)])] : EVERY_TYPE)
  );
}

/** Writes the types of nodes. What a type cannot say, such as `pattern`, `not` or `if`, is left to the validator. */
export class TypeWriter {
  private readonly widths = new Map<Node, number>();

  constructor(private readonly names: Map<Node, string>) {}

  /** What stands to the right of a named node's `=`. */
  body(node: Node): string {
    return this.expression(node).text;
  }

  /** Roughly how many members a node's type has as a union. */
  widthOf(node: Node): number {
    if (node.chain === Infinity) return 1;
    return cached(this.widths, node, () => {
      const sumOf = (keyword: string) =>
        node.edgesOf(keyword).reduce((sum, edge) => sum + this.widthOf(edge.node), 0) || 1;
      const own = ((node.values() ?? node.types())?.length || 1) * sumOf('anyOf') * sumOf('oneOf');
      return Math.min(
        WIDEST_INTERSECTION,
        node.conjuncts().reduce((product, edge) => product * this.widthOf(edge.node), own),
      );
    });
  }

  /** @param around the types that the enclosing schema allows for the same value */
  private reference(node: Node, around?: TypeName[], inPlace = false): Type {
    const name = this.names.get(node);
    if (!name) return this.expression(node, around);
    if (!inPlace) return plain(name);
    // An alias cannot be its own member.
    if (node.chain === Infinity) return UNKNOWN;
    const named = plain(name, this.widthOf(node));
    const conjuncts = node.withConjuncts();
    if (!around || conjuncts.some((each) => each.types() ?? each.values())) return named;
    // The name was declared as an object, but here it lets the other types pass.
    return conjuncts.some(impliesObject)
      ? union([named, ...around.filter((type) => type !== 'object').map(bare)])
      : named;
  }

  private expression(node: Node, around?: TypeName[]): Type {
    if (node.place.schema === false) return NEVER;
    const values = node.values();
    const declared = node.types();
    if (values)
      return union(
        values.filter((value) => !declared || hasType(value, declared)).map((value) => plain(code`${value}`.text)),
      );
    const context = declared ?? around;
    const inPlace = (edge: Edge) => this.reference(edge.node, context, true);
    const others = [
      ...node.conjuncts().map(inPlace),
      ...['anyOf', 'oneOf']
        .filter((keyword) => keyword in node.keywords)
        .map((keyword) => union(node.edgesOf(keyword).map(inPlace))),
    ];
    const own = typesFor(node, around)?.map((type) =>
      type === 'object' ? this.object(node) : type === 'array' ? this.array(node) : bare(type),
    );
    return intersection([own ? union(own) : UNKNOWN, ...others]);
  }

  private object(node: Node): Type {
    const required = new Set(node.required());
    const properties = node
      .edgesOf('properties')
      .map(({ key, node }) => ({ name: key as string, node, type: this.reference(node) }));
    const others = otherProperties(node);
    const other = others ? union(others.map((edge) => this.reference(edge.node))) : UNKNOWN;
    const keyText = (name: string) => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : code`${name}`.text);
    const members = properties.map(
      ({ name, node, type }) => `${docComment(node)}${keyText(name)}${required.delete(name) ? '' : '?'}: ${type.text};`,
    );
    const optional = properties.some(({ name }) => !node.required().includes(name));
    members.push(...[...required].map((name) => `${keyText(name)}: ${other.text};`));
    if (other !== NEVER || !members.length) {
      // Every property has to fit the index signature as well.
      const all = union([other, ...properties.map(({ type }) => type), ...(optional ? [plain('undefined')] : [])]);
      members.push(`[key: string]: ${all.text};`);
    }
    return plain(
      members.length === 1 && !members[0]?.includes('\n')
        ? `{ ${members[0]?.slice(0, -1)} }`
        : `{\n${indented(members.join('\n'))}\n}`,
    );
  }

  private array(node: Node): Type {
    const { prefix, rest } = node.items();
    const { minItems = 0, maxItems = Infinity } = node.keywords as { minItems?: number; maxItems?: number };
    const alone = !node.edges.some((edge) => isInPlace(edge.keyword) || edge.keyword === 'contains');
    const remaining = rest ?? (alone ? node.edgeOf('unevaluatedItems') : undefined);
    const other = remaining ? this.reference(remaining.node) : UNKNOWN;
    if (!prefix.length) return plain(`${bracketed(other)}[]`);
    const items = prefix.slice(0, maxItems).map(({ node }, index) => {
      const type = this.reference(node);
      return index < minItems ? type.text : `${bracketed(type)}?`;
    });
    return plain(
      `[${[...items, ...(other === NEVER || maxItems <= prefix.length ? [] : [`...${bracketed(other)}[]`])].join(', ')}]`,
    );
  }
}

function bare(type: TypeName): Type {
  return plain({ integer: 'number', array: 'unknown[]', object: '{ [key: string]: unknown }' }[type as string] ?? type);
}
