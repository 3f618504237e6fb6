import { allowedTypes, alternativesIn, valuesOf } from '../../compile/branches.js';
import { closureOf, leadingTo } from '../../link/graph.js';
import { fillsDefaults } from '../../link/members.js';
import type { Node } from '../../link/node.js';
import type { TypeName } from '../../link/shapes.js';
import { cached, firstOf } from '../../spec/collections.js';
import { equal } from '../../spec/json.js';
import { type Conjunction, conjunction, type Fork, kindsOf, nextFork } from './conjunctions.js';
import { arrayType, type Context, objectType, type TypeOptions } from './containers.js';
import { intersection, keyword, literal, NEVER, type Shared, type Type, UNKNOWN, union } from './type-tree.js';

/** Beyond this many alternatives, further choices are not multiplied out, which only lets more values through. */
const MOST_WAYS = 128;
/**
 * Merged schemas have merged members. Past this many types for each schema, a member is typed by one of its schemas.
 */
const MOST_TYPES_PER_SCHEMA = 20;
/** TypeScript gives up on an intersection of unions that multiplies out too far. */
const WIDEST_INTERSECTION = 2000;

const STRUCTURE = ['properties', 'patternProperties', 'additionalProperties', 'required', 'items', 'prefixItems'];
const TELLING = [
  ...STRUCTURE,
  'type',
  'enum',
  'const',
  'anyOf',
  'oneOf',
  'if',
  'unevaluatedProperties',
  'unevaluatedItems',
  'minItems',
  'maxItems',
  'dependencies',
  'dependentSchemas',
];
const EVERY_TYPE: TypeName[] = ['object', 'array', 'string', 'number', 'boolean', 'null'];

const hasAny = (nodes: Node[], keywords: string[]): boolean =>
  nodes.some((node) => keywords.some((name) => name in node.keywords));

/** Turns schemas into types. What a type cannot say, such as `pattern` or `not`, is left to the validator. */
export class TypeBuilder {
  private readonly shared = new Map<string, Shared>();
  private readonly numbers = new Map<Node, number>();
  private readonly mostTypes: number;
  private readonly unbuilt: (() => void)[] = [];
  /** The schemas whose output is not what they are given. */
  private readonly withDefaults: Map<Node, Node>;

  constructor(
    private readonly names: Map<Node, string>,
    private readonly options: TypeOptions,
  ) {
    const all = closureOf([...names.keys()]);
    const filling = all.filter(fillsDefaults);
    this.mostTypes = 1000 + MOST_TYPES_PER_SCHEMA * all.length;
    this.withDefaults = leadingTo(filling, all);
  }

  /** The type of a named schema. Bodies are built by a queue, so that depth costs no stack. */
  declared(node: Node, isOutput: boolean): Shared {
    const tree = this.sharedFor([node], isOutput);
    while (this.unbuilt.length) this.unbuilt.pop()!();
    return tree;
  }

  private sharedFor(nodes: Node[], wantsOutput: boolean): Shared {
    const isOutput = wantsOutput && nodes.some((node) => this.withDefaults.has(node));
    const key = nodes
      .map((node) => cached(this.numbers, node, () => this.numbers.size))
      .sort()
      .join();
    return cached(this.shared, `${isOutput} ${key}`, () => {
      const [node] = nodes as [Node];
      const tree: Shared = {
        kind: 'shared',
        node,
        isOutput,
        body: UNKNOWN,
        name: nodes.length === 1 && !isOutput ? this.names.get(node) : undefined,
      };
      this.unbuilt.push(() => {
        tree.body = this.build(conjunction(nodes), isOutput, 1, node);
      });
      return tree;
    });
  }

  /** One of some schemas that says all that they say together, if there is such a one that is not `self`. */
  private standIn({ nodes, settled }: Conjunction, self?: Node): Node | undefined {
    const isTelling = (node: Node) =>
      node.place.schema === false ||
      Object.keys(node.keywords).some((name) => TELLING.includes(name) && !settled.has(node.edgesOf(name)[0]));
    const telling = nodes.filter(isTelling);
    return nodes.find((candidate) => {
      if (candidate === self || !this.names.has(candidate) || candidate.chain === Infinity) return false;
      const own = candidate.withConjuncts();
      const addsNothing = (node: Node) =>
        own.includes(node) ||
        (!TELLING.some((name) => name !== 'type' && name in node.keywords && !settled.has(node.edgesOf(name)[0])) &&
          node.place.schema !== false &&
          this.isWithin(candidate, node.types()!));
      return (
        !own.includes(self!) &&
        !own.some((node) => node.edges.some((edge) => settled.has(edge))) &&
        telling.every(addsNothing)
      );
    });
  }

  /** Whether all that a schema's type admits is of some types. */
  private isWithin(node: Node, types: TypeName[]): boolean {
    return alternativesIn(node).every((nodes) => {
      const declared = firstOf(nodes, allowedTypes);
      if (declared)
        return declared.every((type) => types.includes(type) || (type === 'integer' && types.includes('number')));
      return (
        equal(types, ['object']) && hasAny(nodes, ['properties', 'required']) && !hasAny(nodes, ['anyOf', 'oneOf'])
      );
    });
  }

  private typeOf(schemas: Node[], isOutput: boolean): Type {
    const nodes = [...new Set(schemas)].filter((node) => !node.acceptsAll() || this.names.has(node));
    if (!nodes.length) return UNKNOWN;
    const whole = conjunction(nodes);
    const named = this.standIn(whole);
    if (whole.nodes.some((node) => node.place.schema === false)) return NEVER;
    if (named) return this.sharedFor([named], isOutput);
    // Without subschemas it cannot be inside itself.
    const isPlain = whole.nodes.every((node) => node.edges.length === node.conjuncts().length);
    return isPlain
      ? this.merged(whole, isOutput)
      : this.sharedFor(this.shared.size < this.mostTypes ? nodes : nodes.slice(0, 1), isOutput);
  }

  /** @param width how many alternatives there are already */
  private build(whole: Conjunction, isOutput: boolean, width: number, self?: Node): Type {
    const named = this.standIn(whole, self);
    if (named) return this.sharedFor([named], isOutput);
    const fork = nextFork(whole);
    if (!fork || whole.nodes.some((node) => node.place.schema === false)) return this.merged(whole, isOutput);
    const settled = [...whole.settled, ...fork.keys];
    if (width > 1 && width * fork.ways.length > MOST_WAYS)
      return this.besideChoice({ ...whole, settled: new Set(settled) }, fork, isOutput, width, self);
    const ways = fork.ways.map((way) =>
      this.build(
        { ...conjunction([...whole.nodes, ...way], settled), unmade: whole.unmade },
        isOutput,
        width * fork.ways.length,
        self,
      ),
    );
    return union(ways);
  }

  /** For a choice that is not multiplied out. */
  private besideChoice(rest: Conjunction, { ways }: Fork, isOutput: boolean, width: number, self?: Node): Type {
    const isTyped = ways.every(
      ([way]) => way!.chain !== Infinity && (kindsOf(way!.withConjuncts()) ?? valuesOf(way!.withConjuncts())),
    );
    const choice =
      isTyped && width * ways.length <= WIDEST_INTERSECTION && !this.options.closedTypes
        ? union(ways.map((way) => this.typeOf(way, isOutput)))
        : UNKNOWN;
    const open = { ...rest, unmade: [...(rest.unmade ?? []), ...ways.flat()] };
    return intersection([this.build(open, isOutput, choice === UNKNOWN ? width : WIDEST_INTERSECTION, self), choice]);
  }

  private merged(whole: Conjunction, isOutput: boolean): Type {
    const { nodes } = whole;
    if (nodes.some((node) => node.place.schema === false)) return NEVER;
    const values = valuesOf(nodes);
    if (values) return union(values.map(literal));
    // A schema with properties and no type is taken for an object, as its author will have meant.
    const isObjectMeant = hasAny(nodes, ['properties', 'required']) && !whole.unmade;
    const types =
      kindsOf(nodes) ?? (isObjectMeant ? (['object'] as const) : hasAny(nodes, STRUCTURE) ? EVERY_TYPE : undefined);
    const context: Context = { ...this.options, isOutput, typeOf: (schemas, output) => this.typeOf(schemas, output) };
    return types
      ? union(
          types.map((type) =>
            type === 'object'
              ? objectType(whole, context)
              : type === 'array'
                ? arrayType(nodes, context)
                : keyword(type),
          ),
        )
      : UNKNOWN;
  }
}
