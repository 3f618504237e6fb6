// Fastify's serialiser reads draft-07, takes the first alternative that fits, and writes a tuple's further items as
// they are. Where that would drop valid data or send undeclared fields, objects and arrays are written here instead.

import { uriOf } from '../../catalog/document.js';
import { compileNode } from '../../compile/compile.js';
import { needsTracking } from '../../compile/keywords/unevaluated.js';
import { settingsFrom } from '../../compile/settings.js';
import type { Validator } from '../../compile/validator.js';
import { evaluatesAnything, marksContained } from '../../link/evaluated.js';
import { closureOf, leadingTo } from '../../link/graph.js';
import { defaultOf, edgesForProperty } from '../../link/members.js';
import type { Edge, Node } from '../../link/node.js';
import { cached } from '../../spec/collections.js';
import { isObject } from '../../spec/json.js';
import type { Serialize } from './factories.js';

const CHOICES = ['anyOf', 'oneOf', 'if'];
const BEYOND_OUTLINE = ['unevaluatedProperties', 'unevaluatedItems', 'minContains', 'maxContains'];

const hasAny = (node: Node, keywords: string[]): boolean => keywords.some((name) => name in node.keywords);

function isBeyondFastify(node: Node): boolean {
  const { prefix, rest } = node.items();
  const unevaluated = [node.edgeOf('unevaluatedProperties'), node.edgeOf('unevaluatedItems')].filter(
    (edge) => edge && edge.node.place.schema !== false,
  );
  return (
    unevaluated.length > 0 ||
    needsTracking(node) ||
    (prefix.length > 0 && Boolean(rest?.node.edges.length || rest?.node.types()?.includes('object'))) ||
    [...node.edgesOf('dependencies'), ...node.edgesOf('dependentSchemas')].some((edge) => evaluatesAnything(edge.node))
  );
}

/** Whether Fastify's serialiser would get some valid data wrong. */
export function needsExactSerializer(root: Node): boolean {
  const nodes = closureOf([root]);
  const inexact = leadingTo(
    nodes.filter((node) => hasAny(node, BEYOND_OUTLINE)),
    nodes,
  );
  return nodes.some(
    (node) =>
      isBeyondFastify(node) || node.edges.some((edge) => CHOICES.includes(edge.keyword) && inexact.has(edge.node)),
  );
}

const OBJECT_KEYWORDS = [
  'properties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'required',
];

const withoutToJson = (value: unknown): unknown =>
  (value as { toJSON?(): unknown } | null | undefined)?.toJSON?.() ?? value;

export class ExactSerializer {
  private readonly validators = new Map<Node, Validator>();
  private readonly leaves = new Map<string, Serialize>();
  /** The alternatives that have been chosen in one response. Finding them may take writing the value. */
  private choices = new Map<unknown, Map<Edge, Node[]>>();

  /** @param compileLeaf Fastify's compiler, which writes strings, numbers and dates as it does elsewhere */
  constructor(private readonly compileLeaf: (schema: object) => Serialize) {}

  serialize(root: Node, value: unknown): string {
    try {
      return this.write([root], value);
    } finally {
      this.choices = new Map();
    }
  }

  private matches(node: Node, text: () => string): boolean {
    try {
      return cached(this.validators, node, () => compileNode(node, settingsFrom({ formats: false }))).is(
        JSON.parse(text()),
      );
    } catch {
      // A field that is not to be sent may hold anything, a circle even.
      return false;
    }
  }

  /** Those that a value matches as it is; or else the one that it matches with the fewest fields left out. */
  private choose(edges: Edge[], value: unknown): Node[] {
    return cached(
      cached(this.choices, value, () => new Map<Edge, Node[]>()),
      edges[0]!,
      () => {
        const nodes = edges.map((edge) => edge.node);
        let whole: string | undefined;
        const matching = nodes.filter((node) => this.matches(node, () => (whole ??= JSON.stringify(value))));
        if (matching.length) return matching;
        const texts = new Map<Node, string>();
        const mended = nodes.filter((node) =>
          this.matches(node, () => cached(texts, node, () => this.write([node], value))),
        );
        if (!mended.length)
          throw new TypeError(
            `The value of '${uriOf(nodes[0]!.place).replace(/\/\w+\/0$/, '')}' does not match schema definition.`,
          );
        return mended.sort((left, right) => texts.get(right)!.length - texts.get(left)!.length).slice(0, 1);
      },
    );
  }

  /** All the schemas that apply to a value. */
  private applying(start: Node[], value: unknown): Node[] {
    const nodes = new Set(start);
    for (const node of nodes) {
      const condition = node.edgeOf('if')?.node;
      const holds = condition && this.matches(condition, () => JSON.stringify(value));
      const edges = [
        ...node.conjuncts(),
        ...(condition ? (holds ? ['if', 'then'] : ['else']) : []).flatMap((keyword) => node.edgesOf(keyword)),
        ...['dependencies', 'dependentSchemas']
          .flatMap((keyword) => node.edgesOf(keyword))
          .filter(({ key }) => Object(value)[key!] !== undefined),
      ];
      const chosen = ['anyOf', 'oneOf']
        .map((keyword) => node.edgesOf(keyword))
        .flatMap((each) => (each.length ? this.choose(each, value) : []));
      for (const each of [...edges.map((edge) => edge.node), ...chosen]) nodes.add(each);
    }
    return [...nodes];
  }

  private write(start: Node[], original: unknown): string {
    const nodes = this.applying(start, original);
    const types = nodes.map((node) => node.types()).find(Boolean);
    const value = withoutToJson(original);
    if (Array.isArray(value) && (!types || types.includes('array'))) return this.array(nodes, value);
    if (isObject(value) && (types?.includes('object') ?? nodes.some((node) => hasAny(node, OBJECT_KEYWORDS))))
      return this.object(nodes, value);
    if (!types) return JSON.stringify(value) ?? 'null';
    const leaf = {
      type: types.length > 1 ? types : types[0],
      format: nodes.map((node) => node.keywords.format).find(Boolean),
    };
    return cached(this.leaves, JSON.stringify(leaf), () => this.compileLeaf(JSON.parse(JSON.stringify(leaf))))(
      original,
    );
  }

  private array(nodes: Node[], items: unknown[]): string {
    const lists = nodes.map((node) => node.items());
    const others = nodes.flatMap((node) => node.edgesOf('unevaluatedItems'));
    const texts = Array.from(items, (item, index) => {
      const own = lists.flatMap(({ prefix, rest }) => prefix[index] ?? rest ?? []);
      const isContained = nodes.some(
        (node) => marksContained(node) && this.matches(node.edgeOf('contains')!.node, () => JSON.stringify(item)),
      );
      const schemas = (own.length || isContained ? own : others).map((edge) => edge.node);
      if (schemas.some((node) => node.place.schema === false))
        throw new Error(`Item at ${index} does not match schema definition.`);
      return this.write(schemas, item);
    });
    return `[${texts}]`;
  }

  private object(nodes: Node[], object: Record<string, unknown>): string {
    const required = nodes.flatMap((node) => node.required());
    const named = nodes.flatMap((node) => node.edgesOf('properties').map((edge) => edge.key as string));
    const others = nodes.flatMap((node) => node.edgesOf('unevaluatedProperties'));
    const members = [...new Set([...required, ...named, ...Object.keys(object)])].flatMap((name) => {
      const own = nodes.flatMap((node) => edgesForProperty(node, name));
      const schemas = (own.length ? own : others).map((edge) => edge.node);
      const given = name in Object.prototype && !Object.hasOwn(object, name) ? undefined : object[name];
      const value =
        given !== undefined || !named.includes(name)
          ? given
          : schemas.map(defaultOf).find((each) => each !== undefined);
      if (value === undefined && required.includes(name)) throw new Error(`${JSON.stringify(name)} is required!`);
      const isDeclared = schemas.length > 0 && !schemas.some((node) => node.place.schema === false);
      return isDeclared && value !== undefined && typeof value !== 'function'
        ? `${JSON.stringify(name)}:${this.write(schemas, value)}`
        : [];
    });
    return `{${members}}`;
  }
}
