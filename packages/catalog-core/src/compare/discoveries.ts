import { detailsAt } from '../catalog/document.js';
import type { ValidationError } from '../compile/validator.js';
import { error, warning } from '../diagnostics/diagnostic.js';
import { closureOf } from '../link/graph.js';
import type { Node } from '../link/node.js';
import { cached } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { extend } from '../spec/pointer.js';
import { type Change, type Direction, subjectOf } from './changes.js';
import { Referee } from './examples.js';
import type { Finding } from './finding.js';
import type { Meanings } from './meanings.js';
import type { Key } from './sites.js';
import type { Term } from './terms.js';

const LONGEST_SHOWN = 1000;

/** Two versions of a schema. */
export interface Pair {
  first: Node;
  second: Node;
}

/** A finding, the pair that its example is for, and the schema that has its cause. */
export interface Discovery<Subject extends Pair> {
  finding: Finding;
  pair: Subject;
  node: Node;
  /** The way to the property that it is about, if that is newly declared or required. */
  property?: Key[] | undefined;
}

const pointerOf = (path: Key[]): string => path.map((key) => extend('', key)).join('');

function exampleInWords(
  example: unknown,
  { instanceLocation, message }: ValidationError,
  direction: Direction,
): string {
  const text = JSON.stringify(example);
  const [valid, invalid] = direction === 'forward' ? ['Valid now', 'Before'] : ['Valid before', 'Now'];
  return `${valid}: ${text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text}\n${invalid}: ${instanceLocation || 'the document'} ${message}`;
}

/** A change, and a document that it refuses at a path. */
export interface Evidence extends Pick<Discovery<Pair>, 'node' | 'property'> {
  change: Change;
  example: unknown;
  path: Key[];
}

/** The findings of one inquiry, each once. */
export class Discoveries<Subject extends Pair> {
  private readonly known = new Map<string, Discovery<Subject>>();
  private readonly referee: Referee;

  constructor(
    private readonly meanings: Meanings,
    private readonly direction: Direction,
  ) {
    this.referee = new Referee(meanings.settings);
  }

  get size(): number {
    return this.known.size;
  }

  all(): Discovery<Subject>[] {
    const all = [...this.known.values()];
    const isBreak = ({ finding }: Discovery<Subject>) => finding.code === 'breaking-change';
    // That a property is required says more than that it is declared.
    return all.filter(
      (each) =>
        isBreak(each) ||
        !each.property ||
        !all.some((other) => isBreak(other) && other.pair === each.pair && equal(other.property, each.property)),
    );
  }

  note(
    pair: Subject,
    code: 'breaking-change' | 'additive-change',
    { change, example, node, path, property }: Evidence,
  ): void {
    const { message, ...details } = change;
    const errors = this.referee.errorsOf(pair.first, pair.second, example);
    if (!errors) {
      this.giveUp(pair, node, '', 'a document seems to fail, but the validators could not confirm it');
      return;
    }
    const target = pointerOf(path);
    const isAt = ({ instanceLocation, cause }: ValidationError) =>
      `${instanceLocation}${cause === undefined ? '' : extend('', cause)}/`.startsWith(`${target}/`);
    const hint = exampleInWords(
      example,
      errors.find((each) => isAt(each) && details.pointer?.endsWith(`/${each.keyword}`)) ??
        errors.find(isAt) ??
        errors[0]!,
      this.direction,
    );
    const finding = {
      ...(code === 'breaking-change' ? error : warning)(code, message, { ...details, hint }),
      example,
      errors,
    };
    this.add({ finding, pair, node, property });
  }

  giveUpAt(pair: Subject, obstacle: Term | undefined, isSpent: boolean): void {
    const { meanings, direction } = this;
    // A term knows the last keyword that gave rise to it, which should be one of the new version.
    const roots = direction === 'forward' ? [pair.first, pair.second] : [pair.second, pair.first];
    for (const node of roots.flatMap((root) => closureOf([root])).reverse()) meanings.demands(meanings, node);
    const { node = roots[0]!, keyword = '' } = obstacle?.whence ?? obstacle?.negation?.whence ?? {};
    const holder = node.standsFor ? meanings.users.get(node)![0]! : node;
    const reason =
      isSpent || !obstacle
        ? 'it has too many cases to go through'
        : node.standsFor
          ? `${node.standsFor} is not at hand`
          : 'neither a proof nor a failing document was found';
    this.giveUp(pair, holder, keyword, `${keyword ? `${keyword} could not be compared: ` : ''}${reason}`);
  }

  private giveUp(pair: Subject, node: Node, keyword: string, reason: string): void {
    const details = detailsAt(node.place, node.written(keyword) === undefined ? '' : extend('', keyword), true);
    const finding = warning('undecided-change', `${subjectOf(node)}: ${reason}`, {
      ...details,
      hint: 'Judge this change by hand.',
    });
    this.add({ finding, pair, node });
  }

  private add(discovery: Discovery<Subject>): void {
    const { file, pointer, message } = discovery.finding;
    cached(this.known, `${file}#${pointer} ${message}`, () => discovery);
  }
}
