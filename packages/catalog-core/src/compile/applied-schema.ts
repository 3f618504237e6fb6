import { localPointer } from '../catalog/document.js';
import { evaluatesAnything } from '../link/evaluated.js';
import { type Edge, isReference, type Node } from '../link/node.js';
import { equal, isPlainValue } from '../spec/json.js';
import { extend } from '../spec/pointer.js';
import { encodePath } from '../spec/uri.js';
import { and, Code, code, FALSE, join, not, or, TRUE, when } from './code.js';
import { isMovable, liesInside } from './compact.js';
import type { CompilationUnit } from './compilation-unit.js';
import { repeats } from './repetition.js';

/** A condition that valid data meets, and what to say when it does not. */
export interface Check {
  holds: Code;
  keyword?: string;
  /** Left for later, since the verdict never needs it. */
  message?: () => string | Code;
  cause?: string | number | Code;
}

/** What a keyword asks for. A `Check` becomes `return false` in the verdict, and an error in the report. */
export type Step = Check | Code;

/** Gives the steps for all the keywords of an applied schema. */
export type Definitions = (applied: AppliedSchema) => Step[];

/** The way from a value to one of its members: a known name or index, or the variable that holds it. */
export type Segment = string | number | { name: Code } | { index: Code };

interface Position {
  data: Code;
  /** In a report: the way here from the enclosing function's value and schema. */
  report?: {
    path: Code;
    via: string;
    /** In a compact one: the absolute location that `via` continues, and the name of the property that it leads to. */
    start?: Code | undefined;
    member?: Code | undefined;
  };
  /** Whether evaluated properties and items are being noted in `seen`. */
  tracking?: boolean;
  /** Whether `data` lies one level below the enclosing function's. */
  nested?: boolean;
}

/** Whether a schema is small enough to be written where it is used: it has no subschemas, refs aside. */
const isLeaf = (node: Node): boolean => node.edges.every((edge) => isReference(edge.keyword)) && !repeats(node);

export const absoluteLocation = ({ place }: Node, step = ''): string =>
  `${place.resource.uri}#${encodePath(localPointer(place) + step)}`;

/** One schema applied to one value. Keywords speak to it alike for the verdict and for the report. */
export class AppliedSchema {
  readonly data: Code;
  readonly reports: boolean;
  tracking: boolean;

  constructor(
    readonly unit: CompilationUnit,
    readonly node: Node,
    private readonly definitions: Definitions,
    private readonly position: Position,
  ) {
    this.data = position.data;
    this.reports = position.report !== undefined;
    this.tracking = position.tracking ?? false;
  }

  /** Whether it is part of a report that is to be small rather than quick. */
  get isCompact(): boolean {
    return this.position.report?.start !== undefined;
  }

  steps(): Step[] {
    if (this.node.place.schema === false) return [{ holds: FALSE, keyword: 'false', message: () => 'is not allowed' }];
    return this.definitions(this);
  }

  statements(steps: Step[]): Code[] {
    return steps.flatMap((step) => {
      if (step instanceof Code) return step;
      if (step.holds === TRUE) return [];
      const reaction = this.reports ? this.error(step) : code`return false;`;
      return step.holds === FALSE ? reaction : code`if (${not(step.holds)}) ${reaction}`;
    });
  }

  /** Steps that count only if a condition is met. In the verdict, mere checks stay one check. */
  when(condition: Code, steps: Step[]): Step[] {
    if (!steps.length || condition === FALSE) return [];
    if (condition === TRUE) return steps;
    if (this.reports || steps.some((step) => step instanceof Code)) return when(condition, this.statements(steps));
    const holds = and(steps.map((step) => (step as Check).holds));
    return holds === TRUE ? [] : [{ holds: or([not(condition), holds]) }];
  }

  /** The head of a loop over the data, which a report leaves once it has enough errors. */
  loopStart(): Code[] {
    return this.reports ? [code`if (errors && errors.length >= ${this.unit.errorsToGather}) return errors;`] : [];
  }

  /** Whether a value, by default the one at hand, matches a schema. It leaves no error and no annotation. */
  test(node: Node, member?: Code): Code {
    return this.verdict(node, { data: member ?? this.data, nested: member !== undefined || this.position.nested });
  }

  /** As `test` on the value at hand, but what a matching schema evaluates counts as evaluated. */
  branch({ node }: Edge): Code {
    if (!this.tracks(node)) return this.test(node);
    return code`${this.unit.helper('keepIfValid')}(seen, seen.length, ${this.call(node, 'is', { data: this.data, tracking: true })})`;
  }

  /** The value at hand has to match the schema. */
  apply(edge: Edge): Step[] {
    const { report, nested } = this.position;
    const position = { data: this.data, nested, tracking: this.tracks(edge.node) };
    if (report) return this.report(edge, position, report.path);
    const called = isReference(edge.keyword) || position.tracking;
    return [{ holds: called ? this.call(edge.node, 'is', position) : this.verdict(edge.node, position) }];
  }

  /**
   * A member of the value at hand, held in a variable, has to match the schema.
   * @param name gives the name of a declared property
   */
  descend(edge: Edge, member: Code, segment: Segment, name: Code = code`${edge.key}`): Step[] {
    if (!this.reports) return [{ holds: this.test(edge.node, member) }];
    return this.report(
      edge,
      { data: member, nested: true },
      this.pathTo(segment),
      edge.keyword === 'properties' && !/[~/]/.test(`${edge.key}`) ? name : undefined,
    );
  }

  /** Whether a schema lets everything pass, so that there is nothing to write for it. */
  isTrivial(node: Node): boolean {
    return node.acceptsAll() && !this.unit.customKeywordsOf(node).length;
  }

  private tracks(node: Node): boolean {
    return this.tracking && evaluatesAnything(node);
  }

  private verdict(node: Node, position: Position): Code {
    if (!isLeaf(node)) return this.call(node, 'is', position);
    // Most subschemas of a large graph are only a ref, and need none of the definitions.
    const isRef =
      node.edges.length === 1 && Object.keys(node.keywords).length === 1 && !this.unit.customKeywordsOf(node).length;
    if (isRef) return this.call(node.edges[0]!.node, 'is', position);
    return and(
      new AppliedSchema(this.unit, node, this.definitions, position).steps().map((step) => (step as Check).holds),
    );
  }

  /**
   * A function reports locations from its own value and schema. Only if it finds errors is the way there put before
   * them.
   */
  private report(edge: Edge, position: Position, path: Code, name?: Code): Code[] {
    const { keyword, key, node } = edge;
    const { unit } = this;
    if (this.isTrivial(node)) return [];
    const outer = this.position.report!;
    const step = this.node.isImplied ? '' : extend('', keyword, key);
    const via = outer.via + step;
    const start = outer.start && liesInside(this.node, edge) ? outer.start : undefined;
    const member = start && name;
    if (isLeaf(node) && !isReference(keyword) && !position.tracking) {
      const applied = new AppliedSchema(unit, node, this.definitions, {
        ...position,
        report: { path, via, start, member },
      });
      return applied.statements(applied.steps());
    }
    const isInside = start && !position.tracking && isMovable(node);
    const call = this.call(node, isInside ? 'reportInside' : 'report', position);
    const nesting = member
      ? code`${unit.helper('nestIn')}(errors, inner, ${start}, ${member})`
      : outer.member
        ? code`${unit.helper('nestIn')}(errors, inner, ${outer.start}, ${outer.member}, ${step})`
        : isInside
          ? code`${unit.helper('nestInside')}(errors, inner, ${start}, ${path}, ${via})`
          : code`${unit.helper('nest')}(errors, inner, ${path}, ${via})`;
    return [code`if ((inner = ${call})) errors = ${nesting};`];
  }

  /** In a compact report, one statement for all of `required`. */
  lacking(names: string[]): Code | undefined {
    const { start, via } = this.position.report ?? {};
    const isPlain = equal(names, this.node.written('required')) && !names.some((name) => name in Object.prototype);
    return start && !via && isPlain
      ? code`errors = ${this.unit.helper('lacking')}(errors, ${start}, ${this.data}, ${this.unit.parameter(this.node.written('required'))});`
      : undefined;
  }

  /** In a compact report, a property's `enum` of plain values, which are then written only as the parameter. */
  among(values: unknown[]): Code | undefined {
    const { start, member } = this.position.report ?? {};
    const isPlain = member && values === this.node.written('enum') && values.every(isPlainValue);
    return isPlain
      ? code`errors = ${this.unit.helper('enumIn')}(errors, ${start}, ${member}, ${this.data}, ${this.unit.parameter(values)});`
      : undefined;
  }

  private call(
    node: Node,
    purpose: 'is' | 'report' | 'reportInside',
    { data, tracking, nested = false }: Position,
  ): Code {
    if (this.isTrivial(node)) return TRUE;
    const { unit } = this;
    const name = unit.functionFor(node, tracking ? (purpose === 'is' ? 'isTracking' : 'reportTracking') : purpose);
    const depth = unit.depthFor(node, nested);
    if (!repeats(node)) return code`${name}(${join([data, ...(tracking ? [code`seen`] : []), ...depth], ', ')})`;
    if (purpose === 'is' && !tracking)
      return code`${unit.helper('verdictOnce')}(${join([name, data, ...depth], ', ')})`;
    const seen = tracking ? code`seen` : code`undefined`;
    return code`${unit.helper('outcomeOnce')}(${join([name, data, seen, code`${unit.errorsToGather}`, ...depth], ', ')})`;
  }

  /** Only a function's own schema has members to descend into, so the path to them starts here. */
  private pathTo(segment: Segment): Code {
    if (typeof segment !== 'object') return code`${extend('', segment)}`;
    return 'index' in segment
      ? code`"/" + ${segment.index}`
      : code`"/" + ${this.unit.helper('escapeToken')}(${segment.name})`;
  }

  private error({ keyword = '', message, cause }: Check): Code {
    const { unit, node, data } = this;
    const isFalse = node.place.schema === false;
    const parameter = unit.parameter(!isFalse && node.written(keyword));
    const { path, via, start, member } = this.position.report!;
    const step = isFalse ? '' : extend('', keyword);
    const location = via + step;
    const last = cause === undefined ? [] : [cause];
    const callOf = (helper: 'fail' | 'failIn', fields: unknown[]) =>
      code`errors = ${unit.helper(helper)}(errors, ${join(
        fields.map((field) => code`${field}`),
        ', ',
      )});`;
    const isCompact = start && encodePath(step) === step;
    if (isCompact && member && step === `/${keyword}`)
      return callOf('failIn', [start, member, data, keyword, message?.(), parameter, ...last]);
    const fields = [location, keyword, message?.(), parameter, path, data];
    if (isCompact) return callOf('fail', [start, ...fields, ...last]);
    // Both locations usually end alike, and then the ending is written once.
    const uri = absoluteLocation(node, step);
    return callOf(
      'fail',
      uri.endsWith(location)
        ? [uri.slice(0, uri.length - location.length), ...fields, ...last]
        : ['', ...fields, cause, uri],
    );
  }
}
